package dev.cinnabar.library.internal.jdk;

import dev.cinnabar.runtime.internal.TypeInfo;
import dev.cinnabar.runtime.internal.TypeKind;
import java.util.Arrays;

/**
 * The storage of a Mercury array: {@code long[]} for ints, {@code double[]} for floats, else boxes.
 */
public final class Elements {
  private Elements() {}

  /** Storage whose elements must be set before they are read. */
  public static Object allocate(TypeInfo type, long size) {
    int length = Math.toIntExact(size);
    if (type.kind() == TypeKind.INT) {
      return new long[length];
    }
    return type.kind() == TypeKind.FLOAT ? new double[length] : new Object[length];
  }

  public static int length(Object array) {
    if (array instanceof long[] ints) {
      return ints.length;
    }
    return array instanceof Object[] boxes ? boxes.length : ((double[]) array).length;
  }

  public static Object get(Object array, long index) {
    if (array instanceof long[] ints) {
      return ints[(int) index];
    }
    if (array instanceof Object[] boxes) {
      return boxes[(int) index];
    }
    return ((double[]) array)[(int) index];
  }

  public static void set(Object array, long index, Object value) {
    if (array instanceof long[] ints) {
      ints[(int) index] = (Long) value;
    } else if (array instanceof Object[] boxes) {
      boxes[(int) index] = value;
    } else {
      ((double[]) array)[(int) index] = (Double) value;
    }
  }

  public static void fill(Object array, long start, long end, Object value) {
    if (array instanceof long[] ints) {
      Arrays.fill(ints, (int) start, (int) end, (Long) value);
    } else if (array instanceof Object[] boxes) {
      Arrays.fill(boxes, (int) start, (int) end, value);
    } else {
      Arrays.fill((double[]) array, (int) start, (int) end, (Double) value);
    }
  }

  /** Sorts by the standard ordering, keeping equal boxes in their order. */
  public static void sort(TypeInfo type, Object array) {
    if (array instanceof long[] ints) {
      Arrays.sort(ints);
    } else if (array instanceof double[] floats) {
      sortFloats(floats);
    } else if (type.kind() == TypeKind.STRING) {
      Arrays.sort((Object[]) array);
    } else {
      Arrays.sort((Object[]) array, (a, b) -> signOf(type.compare(a, b)));
    }
  }

  /** Mercury takes 0.0 and -0.0 for equal, so they keep their order, which the JDK would not do. */
  private static void sortFloats(double[] floats) {
    double[] zeros = Arrays.stream(floats).filter(each -> each == 0).toArray();
    int negatives = (int) Arrays.stream(floats).filter(each -> each < 0).count();
    Arrays.sort(floats);
    System.arraycopy(zeros, 0, floats, negatives, zeros.length);
  }

  /** From the ordinal of a comparison_result, which lists equal, less and greater. */
  private static int signOf(int order) {
    return order == 1 ? -1 : order;
  }
}
