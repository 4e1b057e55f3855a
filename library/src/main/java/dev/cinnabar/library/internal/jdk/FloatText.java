package dev.cinnabar.library.internal.jdk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Floats as text, rounded from their exact binary values as C's printf rounds them. */
public final class FloatText {
  /** Decimals of this many digits are all distinct as normal doubles. */
  private static final int SAFE_DIGITS = 15;

  /** Below this, every half of an integer is a double. */
  private static final double EXACT_HALVES = 0x1p52;

  private FloatText() {}

  /** The fewest digits that read back as the same float. */
  public static String shortest(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    String quick = Double.toString(value);
    if (isShortAndPlain(quick)) {
      return quick;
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

  /** Whether Java's text has no exponent, and too few digits for any to be spare. */
  private static boolean isShortAndPlain(String text) {
    return text.length() <= SAFE_DIGITS + 1
        && text.indexOf('.') >= 0
        && text.indexOf('E') < 0
        && (!text.endsWith("0") || text.endsWith(".0"));
  }

  /** Any float in the style of {@code %f}, with no flags. */
  public static String withPlaces(double value, long places) {
    if (!Double.isFinite(value)) {
      return shortest(value);
    }
    String digits = fixed(Math.abs(value), (int) places, false);
    return Double.compare(value, 0.0) < 0 ? "-".concat(digits) : digits;
  }

  /** A finite magnitude in the style of {@code %e}, {@code %f} or {@code %g}. */
  public static String format(double magnitude, int style, long precision, boolean alternate) {
    int digits = (int) precision;
    return switch (style) {
      case 'e' -> scientific(rounded(magnitude, digits + 1), digits, alternate);
      case 'f' -> fixed(magnitude, digits, alternate);
      default -> general(rounded(magnitude, Math.max(digits, 1)), Math.max(digits, 1), alternate);
    };
  }

  private static BigDecimal rounded(double magnitude, int digits) {
    return new BigDecimal(magnitude, new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal decimal) {
    return decimal.signum() == 0 ? 0 : decimal.precision() - decimal.scale() - 1;
  }

  /**
   * Rounding the product keeps it on the same side of every half, so only a product that lands on
   * one needs exact arithmetic.
   */
  private static String fixed(double magnitude, int places, boolean keepPoint) {
    if (places >= 0 && places <= SAFE_DIGITS && !keepPoint) {
      double scaled = magnitude * (double) NumberText.powerOfTen(places);
      double nearest = Math.rint(scaled);
      if (scaled < EXACT_HALVES && Math.abs(scaled - nearest) != 0.5) {
        return withPoint((long) nearest, places);
      }
    }
    return fixed(new BigDecimal(magnitude), places, keepPoint);
  }

  private static String withPoint(long scaled, int places) {
    if (places == 0) {
      return Long.toString(scaled);
    }
    char[] units = new char[Math.max(NumberText.width(scaled), places + 1) + 1];
    int point = units.length - places - 1;
    long rest = scaled;
    for (int at = units.length - 1; at >= 0; at--) {
      if (at == point) {
        units[at] = '.';
      } else {
        units[at] = (char) ('0' + rest % 10);
        rest /= 10;
      }
    }
    return new String(units);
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
    double plain = parsePlain(text);
    return Double.isNaN(plain) ? parseAny(text) : OptionalDouble.of(plain);
  }

  /**
   * A few digits with at most a point and a minus sign, or else NaN. Both numbers of the division
   * are exact, so it rounds correctly.
   */
  private static double parsePlain(String text) {
    boolean negative = text.startsWith("-");
    long digits = 0;
    int count = 0;
    int point = -1;
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit == '.' && point < 0) {
        point = count;
      } else if (unit >= '0' && unit <= '9' && count < SAFE_DIGITS) {
        digits = 10 * digits + (unit - '0');
        count++;
      } else {
        return Double.NaN;
      }
    }
    double scale = (double) NumberText.powerOfTen(point < 0 ? 0 : count - point);
    return count == 0 ? Double.NaN : (negative ? -1.0 : 1.0) * (double) digits / scale;
  }

  private static OptionalDouble parseAny(String text) {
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
