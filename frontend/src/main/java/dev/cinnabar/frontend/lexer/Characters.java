package dev.cinnabar.frontend.lexer;

/** The classes of character that tokens are made of. All of them are ASCII. */
public final class Characters {
  private Characters() {}

  public static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  public static boolean isAlphanumeric(int c) {
    return isLower(c) || startsVariable(c) || isDigit(c, 10);
  }

  public static boolean isGraphic(int c) {
    return "!#$&*+-./:<=>?@^~\\".indexOf(c) >= 0;
  }

  static boolean startsVariable(int c) {
    return (c >= 'A' && c <= 'Z') || c == '_';
  }

  static boolean isDigit(int c, int radix) {
    return c < 128 && Character.digit(c, radix) >= 0;
  }

  static boolean isWhitespace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }
}
