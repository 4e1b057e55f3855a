package dev.cinnabar.frontend.lexer;

import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.term.Term;
import java.math.BigInteger;

/** Reads one integer or floating-point literal. A minus sign is the parser's business. */
final class NumberLiterals {
  /** Far more than any type holds; converting digits takes quadratic time. */
  private static final int MAX_DIGITS = 1000;

  private final Cursor cursor;
  private final int start;

  private NumberLiterals(Cursor cursor) {
    this.cursor = cursor;
    this.start = cursor.offset();
  }

  static Term read(Cursor cursor) {
    NumberLiterals reader = new NumberLiterals(cursor);
    if (cursor.peek() != '0') {
      return reader.decimal();
    }
    return switch (cursor.peek(1)) {
      case '\'' -> reader.characterCode();
      case 'b' -> reader.prefixed(2);
      case 'o' -> reader.prefixed(8);
      case 'x' -> reader.prefixed(16);
      default -> reader.decimal();
    };
  }

  private Term characterCode() {
    cursor.moveTo(start + 2);
    int code = cursor.take();
    if (code == Cursor.END) {
      throw malformed("`0'` must be followed by a character");
    }
    return new Term.IntegerLiteral(BigInteger.valueOf(code), IntegerType.INT, 10, span());
  }

  private Term prefixed(int radix) {
    cursor.moveTo(start + 2);
    return integer(digits(radix), radix);
  }

  private Term decimal() {
    String whole = digits(10);
    boolean hasFraction = cursor.peek() == '.' && Characters.isDigit(cursor.peek(1), 10);
    if (!hasFraction && !atExponent()) {
      return integer(whole, 10);
    }
    requireDigitAtBothEnds(whole);
    if (hasFraction) {
      cursor.take();
      requireDigitAtBothEnds(digits(10));
    }
    if (atExponent()) {
      cursor.take();
      if (!cursor.accept('-')) {
        cursor.accept('+');
      }
      String exponent = digits(10);
      if (exponent.isEmpty()) {
        throw malformed("its exponent has no digits");
      }
      requireDigitAtBothEnds(exponent);
    }
    double value = Double.parseDouble(span().text().replace("_", ""));
    if (Double.isInfinite(value)) {
      throw malformed("it is too large for a `float`");
    }
    return new Term.FloatLiteral(value, span());
  }

  private boolean atExponent() {
    return cursor.peek() == 'e' || cursor.peek() == 'E';
  }

  private void requireDigitAtBothEnds(String digits) {
    if (digits.startsWith("_") || digits.endsWith("_")) {
      throw malformed("in a float, `_` may stand only between two digits");
    }
  }

  private Term integer(String written, int radix) {
    String digits = written.replace("_", "");
    if (digits.isEmpty() || Characters.isDigit(cursor.peek(), 10)) {
      throw malformed("it must have digits of base " + radix + ", and no others");
    }
    if (digits.length() > MAX_DIGITS) {
      throw malformed("it has more than " + MAX_DIGITS + " digits");
    }
    boolean hasSuffix = cursor.peek() == 'i' || cursor.peek() == 'u';
    if (!hasSuffix && written.endsWith("_")) {
      throw malformed("`_` must be followed by a digit or a suffix");
    }
    IntegerType type = hasSuffix ? suffix() : IntegerType.INT;
    return new Term.IntegerLiteral(new BigInteger(digits, radix), type, radix, span());
  }

  private IntegerType suffix() {
    String suffix = cursor.takeWhile(Characters::isAlphanumeric);
    if (suffix.equals("i")) {
      return IntegerType.INT;
    }
    for (IntegerType type : IntegerType.values()) {
      if (type.suffix().equals(suffix)) {
        return type;
      }
    }
    throw malformed("a suffix is `i` or `u`, alone or followed by 8, 16, 32 or 64");
  }

  private String digits(int radix) {
    return cursor.takeWhile(c -> c == '_' || Characters.isDigit(c, radix));
  }

  private Span span() {
    return cursor.spanFrom(start);
  }

  private Rejection malformed(String reason) {
    cursor.skipWhile(Characters::isAlphanumeric);
    return new Rejection(LexicalErrors.malformedNumber(span(), reason));
  }
}
