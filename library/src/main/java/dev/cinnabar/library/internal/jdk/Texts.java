package dev.cinnabar.library.internal.jdk;

import java.util.OptionalLong;

/** String operations whose loops are best left to the JDK. */
public final class Texts {
  private static final int DIGITS_THAT_ALWAYS_FIT = 12;

  private static final String[] ASCII = new String[0x80];

  static {
    for (int code = 0; code < ASCII.length; code++) {
      ASCII[code] = Character.toString(code);
    }
  }

  private Texts() {}

  /** The string of one code point. */
  public static String of(int codePoint) {
    return codePoint < ASCII.length ? ASCII[codePoint] : Character.toString(codePoint);
  }

  static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  static int utf8Width(int codePoint) {
    if (codePoint < 0x800) {
      return codePoint < 0x80 ? 1 : 2;
    }
    return codePoint < 0x10000 ? 3 : 4;
  }

  /** Upper or lower case for the ASCII letters alone. */
  public static String withCase(String text, boolean upper) {
    char first = upper ? 'a' : 'A';
    int start = 0;
    while (start < text.length() && (char) (text.charAt(start) - first) >= 26) {
      start++;
    }
    if (start == text.length()) {
      return text;
    }
    char[] units = text.toCharArray();
    for (int i = start; i < units.length; i++) {
      if (units[i] >= first && units[i] < first + 26) {
        units[i] = (char) (units[i] ^ 0x20);
      }
    }
    return new String(units);
  }

  /** FNV-1a over the code units; each seed gives another function. */
  public static long hash(String text, long seed) {
    long hash = 0xcbf29ce484222325L + seed * 0x9e3779b97f4a7c15L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return (hash ^ (hash >>> 32)) & Integer.MAX_VALUE;
  }

  /** Whether the text is one or more ASCII digits of the base, after a sign if one is allowed. */
  public static boolean isNumeral(String text, long base, boolean signed) {
    int start = signLength(text, signed);
    for (int i = start; i < text.length(); i++) {
      if (digit(text.charAt(i), (int) base) < 0) {
        return false;
      }
    }
    return start < text.length();
  }

  /** The 64 bits of a numeral; empty when the text is none or does not fit. */
  public static OptionalLong parse(String text, long base, boolean signed) {
    if (text.length() <= DIGITS_THAT_ALWAYS_FIT) {
      return parseShort(text, (int) base, signed);
    } else if (!isNumeral(text, base, signed)) {
      return OptionalLong.empty();
    }
    try {
      return OptionalLong.of(
          signed ? Long.parseLong(text, (int) base) : Long.parseUnsignedLong(text, (int) base));
    } catch (NumberFormatException tooLarge) {
      return OptionalLong.empty();
    }
  }

  private static OptionalLong parseShort(String text, int base, boolean signed) {
    int start = signLength(text, signed);
    long value = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = digit(text.charAt(i), base);
      if (digit < 0) {
        return OptionalLong.empty();
      }
      value = value * base + digit;
    }
    return start == text.length()
        ? OptionalLong.empty()
        : OptionalLong.of(text.charAt(0) == '-' ? -value : value);
  }

  private static int signLength(String text, boolean signed) {
    char first = text.isEmpty() ? '0' : text.charAt(0);
    return signed && (first == '-' || first == '+') ? 1 : 0;
  }

  private static int digit(char unit, int base) {
    if (unit >= '0' && unit <= '9') {
      return unit - '0' < base ? unit - '0' : -1;
    }
    return unit < 0x80 ? Character.digit(unit, base) : -1;
  }
}
