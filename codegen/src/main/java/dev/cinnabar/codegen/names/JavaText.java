package dev.cinnabar.codegen.names;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.codegen.tree.Expression;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Quotes users' text so that it stays text, in ASCII, wherever generated code holds it. */
public final class JavaText {
  /** A class file holds 65,535 bytes of a string, and a character takes up to three. */
  private static final int PIECE_LENGTH = 20_000;

  private JavaText() {}

  public static boolean fitsLiteral(String text) {
    return text.length() <= PIECE_LENGTH;
  }

  /** An expression for any string. */
  public static Expression string(String text) {
    if (fitsLiteral(text)) {
      return literal(text);
    }
    List<Expression> arguments = new ArrayList<>(List.of(literal("")));
    arguments.addAll(pieces(text));
    return Expression.call(ClassName.get(String.class), "join", arguments);
  }

  /** Literals that together spell a string. */
  public static List<Expression> pieces(String text) {
    List<Expression> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start += PIECE_LENGTH) {
      pieces.add(literal(text.substring(start, Math.min(text.length(), start + PIECE_LENGTH))));
    }
    return pieces;
  }

  private static Expression literal(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char unit : text.toCharArray()) {
      int escape = "\"\\\n\r\t".indexOf(unit);
      if (escape >= 0) {
        quoted.append('\\').append("\"\\nrt".charAt(escape));
      } else if (isPrintable(unit)) {
        quoted.append(unit);
      } else {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(unit));
      }
    }
    return Expression.literal(quoted.append('"'));
  }

  /** Text in code font, for Javadoc. */
  public static String code(String text) {
    return escape(text).equals(text) ? "{@code " + text + "}" : "<code>" + escape(text) + "</code>";
  }

  /** Text for a comment, which it can neither end nor mark up. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              if (isPrintable(point) && "\\*@<>&{}".indexOf(point) < 0) {
                escaped.appendCodePoint(point);
              } else {
                escaped.append("&#").append(point).append(';');
              }
            });
    return escaped.toString();
  }

  /** The first sentence of the Javadoc of something that a routine or a declaration became. */
  public static String describe(Routine.Origin origin) {
    return code(origin.text())
        + (origin.place().isEmpty() ? "" : ", from " + escape(origin.place()))
        + ".";
  }

  private static boolean isPrintable(int point) {
    return point >= ' ' && point <= '~';
  }
}
