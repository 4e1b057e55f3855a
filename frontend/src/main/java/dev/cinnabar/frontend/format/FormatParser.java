package dev.cinnabar.frontend.format;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Cuts a format into pieces. A specifier is {@code %[flags][width][.precision]conversion}. */
public final class FormatParser {
  private static final String FLAGS = "-+ #0";

  private final String format;
  private int at;

  private FormatParser(String format) {
    this.format = format;
  }

  public static List<FormatPiece> parse(String format) {
    FormatParser parser = new FormatParser(format);
    List<FormatPiece> pieces = new ArrayList<>();
    while (parser.at < format.length()) {
      pieces.add(parser.sees("%") ? parser.specifier() : parser.text());
    }
    return List.copyOf(pieces);
  }

  private FormatPiece text() {
    int start = at;
    int percent = format.indexOf('%', at);
    at = percent < 0 ? format.length() : percent;
    return new FormatPiece.Text(format.substring(start, at));
  }

  private FormatPiece specifier() {
    int start = at++;
    FormatPiece.Layout layout = layout();
    if (at == format.length()) {
      return new FormatPiece.Mistake(format.substring(start), layout);
    }
    int letter = format.codePointAt(at);
    at += Character.charCount(letter);
    String written = format.substring(start, at);
    ValueKind value = convertedBy(letter);
    if (value != null) {
      return new FormatPiece.Conversion(written, layout, (char) letter, value);
    }
    return letter == '%'
        ? new FormatPiece.Percent(written, layout)
        : new FormatPiece.Mistake(written, layout);
  }

  private static @Nullable ValueKind convertedBy(int letter) {
    return switch (letter) {
      case 's' -> ValueKind.STRING;
      case 'c' -> ValueKind.CHARACTER;
      case 'd', 'i' -> ValueKind.SIGNED;
      case 'o', 'u', 'x', 'X', 'p' -> ValueKind.UNSIGNED;
      case 'e', 'E', 'f', 'F', 'g', 'G' -> ValueKind.FLOAT;
      default -> null;
    };
  }

  private FormatPiece.Layout layout() {
    int start = at;
    while (sees(FLAGS)) {
      at++;
    }
    String flags = format.substring(start, at);
    OptionalLong width = count();
    OptionalLong precision =
        skips(".") ? count() : OptionalLong.of(FormatPiece.Layout.NO_PRECISION);
    return new FormatPiece.Layout(flags, width, precision);
  }

  /** Too many digits overflow, as they do in the library. */
  private OptionalLong count() {
    if (skips("*")) {
      return OptionalLong.empty();
    }
    long count = 0;
    while (sees("0123456789")) {
      count = 10 * count + (format.charAt(at++) - '0');
    }
    return OptionalLong.of(count);
  }

  private boolean sees(String characters) {
    return at < format.length() && characters.indexOf(format.charAt(at)) >= 0;
  }

  private boolean skips(String characters) {
    boolean found = sees(characters);
    at += found ? 1 : 0;
    return found;
  }
}
