package dev.cinnabar.library.internal.jdk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Floats as text, rounded from their exact binary values as C's printf rounds them. */
public final class FloatText {
  /** Decimals of this many digits are all distinct as normal doubles. */
  private static final int SAFE_DIGITS = 15;

  private FloatText() {}

  /** The fewest digits that read back as the same float. */
  public static String shortest(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    String sign = Math.copySign(1.0, value) < 0 ? "-" : "";
    double magnitude = Math.abs(value);
    if (Double.isInfinite(value)) {
      return sign + "infinity";
    }
    int precision = SAFE_DIGITS;
    BigDecimal decimal = BigDecimal.valueOf(magnitude).stripTrailingZeros();
    if (decimal.precision() > SAFE_DIGITS) {
      decimal = rounded(magnitude, precision);
      while (Double.parseDouble(decimal.toString()) != magnitude) {
        decimal = rounded(magnitude, ++precision);
      }
    }
    String text = general(decimal, precision, false);
    return sign + text + (text.contains(".") || text.contains("e") ? "" : ".0");
  }

  /** A finite magnitude in the style of {@code %e}, {@code %f} or {@code %g}. */
  public static String format(double magnitude, int style, long precision, boolean alternate) {
    int digits = (int) precision;
    return switch (style) {
      case 'e' -> scientific(rounded(magnitude, digits + 1), digits, alternate);
      case 'f' -> fixed(new BigDecimal(magnitude), digits, alternate);
      default -> general(rounded(magnitude, Math.max(digits, 1)), Math.max(digits, 1), alternate);
    };
  }

  private static BigDecimal rounded(double magnitude, int digits) {
    return new BigDecimal(magnitude, new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal decimal) {
    return decimal.signum() == 0 ? 0 : decimal.precision() - decimal.scale() - 1;
  }

  private static String fixed(BigDecimal decimal, int places, boolean keepPoint) {
    String text = decimal.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    return keepPoint && places == 0 ? text + "." : text;
  }

  private static String scientific(BigDecimal decimal, int places, boolean keepPoint) {
    int exponent = exponent(decimal);
    return fixed(decimal.scaleByPowerOfTen(-exponent), places, keepPoint)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String general(BigDecimal decimal, int precision, boolean keepZeros) {
    int exponent = exponent(decimal);
    int digits = keepZeros ? precision : decimal.stripTrailingZeros().precision();
    return exponent < -4 || exponent >= precision
        ? scientific(decimal, digits - 1, keepZeros)
        : fixed(decimal, Math.max(digits - 1 - exponent, 0), keepZeros);
  }

  /** A decimal float, an infinity or a NaN; empty for any other text. */
  public static OptionalDouble parse(String text) {
    boolean negative = text.startsWith("-");
    String unsigned = negative || text.startsWith("+") ? text.substring(1) : text;
    if (unsigned.equalsIgnoreCase("inf") || unsigned.equalsIgnoreCase("infinity")) {
      return OptionalDouble.of(negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    if (unsigned.equalsIgnoreCase("nan")) {
      return OptionalDouble.of(Double.NaN);
    }
    // The JDK alone would also take spaces, hexadecimal and a suffix such as f.
    for (int i = 0; i < unsigned.length(); i++) {
      if ("0123456789.eE+-".indexOf(unsigned.charAt(i)) < 0) {
        return OptionalDouble.empty();
      }
    }
    try {
      return OptionalDouble.of(Double.parseDouble(text));
    } catch (NumberFormatException malformed) {
      return OptionalDouble.empty();
    }
  }
}
