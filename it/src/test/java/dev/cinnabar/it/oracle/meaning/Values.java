package dev.cinnabar.it.oracle.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What all values can do. A value is a {@code Long}, {@code Sized}, {@code Double}, {@code String},
 * {@code Character}, {@code Data} or {@code Closure}.
 */
public final class Values {
  /** A function, or a test whose result is a boolean. */
  public interface Closure {
    Object call(Object... arguments);
  }

  private Values() {}

  /** A NaN differs from every other. Whether it equals its own copy is left open. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean unify(Object left, Object right) {
    if (left instanceof Data first && right instanceof Data second) {
      return first.ordinal() == second.ordinal()
          && IntStream.range(0, first.arguments().size())
              .allMatch(at -> unify(first.arguments().get(at), second.arguments().get(at)));
    }
    if (!(left instanceof Double number)) {
      return left.equals(right);
    } else if (number.isNaN() && left == right) {
      throw new Unspecified();
    }
    return number == (double) right;
  }

  public static int compare(Object left, Object right) {
    if (left instanceof Data first && right instanceof Data second) {
      if (first.name().equals("array") && length(first) != length(second)) {
        throw new Unspecified();
      }
      int order = Integer.compare(first.ordinal(), second.ordinal());
      for (int at = 0; order == 0 && at < first.arguments().size(); at++) {
        order = compare(first.arguments().get(at), second.arguments().get(at));
      }
      return order;
    } else if (left instanceof Double first && right instanceof Double second) {
      if (first.isNaN() || second.isNaN()) {
        throw new Unspecified();
      }
      return unify(first, second) ? 0 : first.compareTo(second);
    } else if (left instanceof Sized first) {
      return first.compareTo((Sized) right);
    }
    return left instanceof Long first
        ? first.compareTo((Long) right)
        : left.toString().compareTo(right.toString());
  }

  private static int length(Data array) {
    return Data.elements(Data.content(array)).size();
  }

  /** Of two values that are equal and yet differ, as the zeros do, either could be kept. */
  public static List<Object> sortedSet(List<Object> values) {
    List<Object> kept = new ArrayList<>();
    for (Object value : values) {
      if (!unify(value, value)) {
        throw new Unspecified();
      }
      List<Object> alike = kept.stream().filter(each -> compare(each, value) == 0).toList();
      if (alike.isEmpty()) {
        kept.add(value);
      } else if (!alike.get(0).equals(value)) {
        throw new Unspecified();
      }
    }
    kept.sort(Values::compare);
    return kept;
  }

  /** The method {@code show}. */
  public static String show(Object value) {
    if (value instanceof Data data) {
      return data.name().startsWith("[")
          ? showAll("[", Data.elements(data), "]")
          : showAll(data.name() + "(", data.arguments(), ")");
    } else if (value instanceof Double number) {
      return number.isNaN() ? "nan" : "f" + Double.doubleToLongBits(number);
    }
    return value instanceof Sized sized ? Long.toString(sized.bits()) : value.toString();
  }

  private static String showAll(String before, List<Object> values, String after) {
    return values.stream().map(Values::show).collect(Collectors.joining(",", before, after));
  }

  /** The method {@code weight}. */
  public static long weight(Object value) {
    if (value instanceof Data data) {
      long sum = data.ordinal();
      for (int at = 0; at < data.arguments().size(); at++) {
        sum += (at + 1) * weight(data.arguments().get(at));
      }
      return sum;
    } else if (value instanceof Double number) {
      return number > 1 ? 2 : number < 0 ? 1 : 0;
    } else if (value instanceof String text) {
      return text.length();
    } else if (value instanceof Character letter) {
      return letter;
    }
    return value instanceof Sized sized ? sized.bits() : (Long) value;
  }
}
