package dev.cinnabar.library.internal.jdk;

import dev.cinnabar.runtime.internal.Alternative;
import dev.cinnabar.runtime.internal.SoftwareError;
import dev.cinnabar.runtime.internal.Thrown;
import dev.cinnabar.runtime.internal.TypeConstructor;
import dev.cinnabar.runtime.internal.TypeInfo;
import dev.cinnabar.runtime.internal.TypedValue;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;

/** Operations on values of any type, guided by their run-time type information. */
public final class Values {
  /** A cell whose last argument is still to be copied. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Pending(TypeInfo type, Alternative alternative, Object[] arguments) {}

  private Values() {}

  /**
   * An equal value that shares no array or bitmap with the given one, except under an existential
   * type.
   */
  public static Object copy(TypeInfo type, Object value) {
    return mapLeaves(type, value, Values::copyLeaf);
  }

  /** Rebuilds a value, replacing each part that has no arguments or hides their types. */
  public static Object mapLeaves(
      TypeInfo type, Object value, BiFunction<TypeInfo, Object, Object> replace) {
    Deque<Pending> spine = new ArrayDeque<>();
    TypeInfo lastType = type;
    Object last = value;
    while (lastType.alternativeCount() > 0) {
      Alternative alternative = lastType.alternativeOf(last);
      if (alternative.arity() == 0 || alternative.isExistential()) {
        break;
      }
      TypedValue[] arguments = lastType.argumentsOf(last);
      Object[] copies = new Object[arguments.length];
      for (int i = 0; i < copies.length - 1; i++) {
        copies[i] = mapLeaves(arguments[i].type(), arguments[i].value(), replace);
      }
      spine.push(new Pending(lastType, alternative, copies));
      lastType = arguments[copies.length - 1].type();
      last = arguments[copies.length - 1].value();
    }
    Object result = replace.apply(lastType, last);
    for (Pending cell : spine) {
      cell.arguments()[cell.arguments().length - 1] = result;
      result = cell.type().construct(cell.alternative(), cell.arguments());
    }
    return result;
  }

  private static Object copyLeaf(TypeInfo type, Object value) {
    if (value instanceof Bits bits) {
      return bits.resized(bits.size());
    }
    if (!type.constructor().module().equals("array") || type.argumentCount() != 1) {
      return value;
    }
    int length = Elements.length(value);
    Object copy = Elements.allocate(type.argument(0), length);
    for (int i = 0; i < length; i++) {
      Elements.set(copy, i, copy(type.argument(0), Elements.get(value, i)));
    }
    return copy;
  }

  /** Whether {@code compare} is known to order all values of a type, and to agree with equality. */
  public static boolean hasTotalOrder(TypeInfo type) {
    return hasTotalOrder(type, new HashSet<>());
  }

  private static boolean hasTotalOrder(TypeInfo type, Set<TypeConstructor> seen) {
    boolean isOrdered =
        switch (type.kind()) {
          case FLOAT, PREDICATE, FUNCTION, FOREIGN, EXISTENTIAL_VARIABLE -> false;
          default -> !type.constructor().isNoncanonical();
        };
    for (int index = 0; isOrdered && index < type.argumentCount(); index++) {
      isOrdered = hasTotalOrder(type.argument(index), seen);
    }
    int count = isOrdered && seen.add(type.constructor()) ? type.alternativeCount() : 0;
    for (int ordinal = 0; ordinal < count; ordinal++) {
      Alternative alternative = type.alternative(ordinal);
      for (int index = 0; isOrdered && index < alternative.arity(); index++) {
        isOrdered = hasTotalOrder(type.fieldType(alternative, index), seen);
      }
    }
    return isOrdered;
  }

  /** Whether two values are one object, or the same number in two boxes. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean areIdentical(Object one, Object other) {
    boolean isBox = one instanceof Number && !(one instanceof BigInteger);
    return one == other || (isBox && one.equals(other));
  }

  /** The value with one argument of its constructor replaced. */
  public static Object withArgument(TypeInfo type, Object value, long index, Object argument) {
    Object[] arguments = Arrays.stream(type.argumentsOf(value)).map(TypedValue::value).toArray();
    arguments[(int) index] = argument;
    return type.construct(type.alternativeOf(value), arguments);
  }

  public static TypeInfo apply(TypeConstructor constructor, Object[] arguments) {
    return constructor.of(Arrays.copyOf(arguments, arguments.length, TypeInfo[].class));
  }

  /** The text of the software_error that stands for a Java exception; empty for a Mercury one. */
  public static String messageOfJavaException(RuntimeException exception) {
    if (exception instanceof Thrown) {
      return "";
    }
    return exception instanceof SoftwareError
        ? String.valueOf(exception.getMessage())
        : exception.toString();
  }
}
