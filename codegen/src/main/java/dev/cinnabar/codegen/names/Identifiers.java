package dev.cinnabar.codegen.names;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.RoutineId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Spells any Mercury name as an ASCII Java identifier. */
public final class Identifiers {
  private static final int READABLE_LENGTH_LIMIT = 48;
  private static final String SYMBOLS = "+-*/\\<>=!?:.,;|&^~@#$%'\"`()[]{} ";

  /** No word begins another, so a name spelt with them can be read back. */
  private static final List<String> SYMBOL_WORDS =
      List.of(
          ("Plus Minus Times Slash Backslash Less Greater Equal Bang Query Colon Dot Comma Semicolon"
                  + " Bar Ampersand Caret Tilde At Hash Dollar Percent Prime Quote Grave Open Close"
                  + " Bra Ket Begin End Space")
              .split(" "));

  private static final Set<String> RESERVED_METHODS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "yield");

  private Identifiers() {}

  /** Different routines of a module get different names. */
  public static String method(RoutineId id) {
    String name = id.name().isEmpty() ? "$Nothing" : exact(id.name(), "");
    if (!id.variant().isEmpty()) {
      return name + "$" + id.variant();
    }
    return SourceVersion.isKeyword(name) || RESERVED_METHODS.contains(name) ? name + "$" : name;
  }

  /** The underscores stay, for {@code a_b} and {@code ab} must differ in more than case. */
  static String moduleClass(ModuleName module) {
    return capitalise(moduleStem(module, part -> exact(part, "_"))) + "Module";
  }

  /** The public class of a module. Different modules get different ones. */
  public static String apiClass(ModuleName module) {
    return module.parts().stream()
        .map(part -> capitalise(exact(part, "")))
        .collect(Collectors.joining("_"));
  }

  /** The names that every object has already, or that Java forbids a method. */
  public static String[] inheritedMethods() {
    return Stream.concat(RESERVED_METHODS.stream(), Stream.of("writeReplace"))
        .sorted()
        .toArray(String[]::new);
  }

  /** The manual's name for the class that holds a module's foreign code. */
  static String foreignClass(ModuleName module) {
    String name = moduleStem(module, part -> exact(part, "_")).toLowerCase(Locale.ROOT);
    boolean isTaken =
        SourceVersion.isKeyword(name)
            || name.matches("java|dev|var|yield|record|sealed|permits|mr_.*");
    return (isTaken ? "mr_" : "") + name + (name.endsWith("module") ? "$" : "");
  }

  private static String moduleStem(ModuleName module, UnaryOperator<String> spell) {
    return module.parts().stream()
        .map(part -> spell.apply(part).replaceAll("^_|_$|_(?=_)", "\\$Low"))
        .collect(Collectors.joining("__"));
  }

  /**
   * Camel case that loses nothing: whatever is not plain becomes {@code $} and a capitalised word.
   */
  private static String exact(String name, String wordBreak) {
    StringBuilder spelt = new StringBuilder();
    int[] points = name.codePoints().toArray();
    for (int index = 0; index < points.length; index++) {
      int point = points[index];
      if (point == '_' && index > 0 && index + 1 < points.length && isLower(points[index + 1])) {
        spelt.append(wordBreak).appendCodePoint(Character.toUpperCase(points[++index]));
      } else if (isLower(point) || point == '_' || (isDigit(point) && index > 0)) {
        spelt.appendCodePoint(point);
      } else if (isUpper(point) || isDigit(point)) {
        spelt.append("$Lit").appendCodePoint(point);
      } else {
        spelt.append('$').append(word(point));
      }
    }
    return spelt.toString();
  }

  /** A readable name in Pascal case. Different names may give the same one. */
  public static String pascal(String name) {
    StringBuilder spelt = new StringBuilder();
    boolean startsWord = true;
    for (int point : conventional(name).codePoints().toArray()) {
      boolean isPlain = isLower(point) || isUpper(point) || isDigit(point);
      if (isPlain) {
        spelt.appendCodePoint(startsWord ? Character.toUpperCase(point) : point);
      } else if (point != '_' && point != ' ') {
        spelt.append(word(point));
      }
      startsWord = !isPlain;
    }
    if (spelt.isEmpty() || isDigit(spelt.charAt(0))) {
      spelt.insert(0, 'N');
    }
    return spelt.substring(0, Math.min(spelt.length(), READABLE_LENGTH_LIMIT));
  }

  /** A readable name in camel case; empty for a variable that has no name. */
  public static String camel(String name) {
    int start = 0;
    while (start < name.length() && "!_.:".indexOf(name.charAt(start)) >= 0) {
      start++;
    }
    if (start == name.length()) {
      return "";
    }
    String pascal = pascal(name.substring(start));
    return pascal.equals(pascal.toUpperCase(Locale.ROOT))
        ? pascal.toLowerCase(Locale.ROOT)
        : Character.toLowerCase(pascal.charAt(0)) + pascal.substring(1);
  }

  /** A readable name in upper case. */
  public static String constant(String name) {
    return pascal(name).replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
  }

  private static String conventional(String name) {
    return switch (name) {
      case "[]" -> "nil";
      case "[|]" -> "cons";
      default -> name;
    };
  }

  private static String word(int point) {
    int symbol = SYMBOLS.indexOf(point);
    return symbol >= 0 ? SYMBOL_WORDS.get(symbol) : "U" + "%06x".formatted(point);
  }

  private static String capitalise(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static boolean isLower(int point) {
    return point >= 'a' && point <= 'z';
  }

  private static boolean isUpper(int point) {
    return point >= 'A' && point <= 'Z';
  }

  private static boolean isDigit(int point) {
    return point >= '0' && point <= '9';
  }
}
