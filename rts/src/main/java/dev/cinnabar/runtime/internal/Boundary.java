package dev.cinnabar.runtime.internal;

import dev.cinnabar.runtime.Solutions;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the generated Java API calls to pass values in and out, and to run a search. */
public final class Boundary {
  /** The type of whatever a Java caller passes for a type variable. */
  public static final TypeInfo JAVA_OBJECT = JavaObjectType.INFO;

  /** Makes the instance of a generated class for a value whose constructor has some ordinal. */
  @FunctionalInterface
  public interface WrapperFactory {
    Wrapper<?> wrap(int ordinal, TypedValue held);
  }

  /** Runs a search until the sink returns true, and says whether it did. */
  @FunctionalInterface
  public interface Producer<T> {
    boolean run(Predicate<T> sink);
  }

  private Boundary() {}

  public static void register(TypeConstructor type, WrapperFactory factory) {
    WrapperClass.of(type).register(type, factory);
  }

  public static <T> T notNull(@Nullable T value, String argument) {
    if (value == null) {
      throw new NullPointerException(
          "`" + argument + "` is or holds null, which Mercury has no value for");
    }
    return value;
  }

  public static int codePoint(int value, String argument) {
    if (!Character.isValidCodePoint(value)) {
      throw new IllegalArgumentException(
          "`" + argument + "` is not a Unicode code point: " + value);
    }
    return value;
  }

  public static Object toMercury(TypeInfo type, @Nullable Object value, String argument) {
    return new Incoming(argument).convert(type, value);
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The generator knows the Java form of the type.
  public static <T> T toJava(TypeInfo type, Object value) {
    return (T) Outgoing.convert(type, value);
  }

  /** Builds a value from each argument's name followed by its Java form. */
  public static TypedValue construct(TypeInfo type, int ordinal, Object... namesAndArguments) {
    Alternative alternative = type.alternative(ordinal);
    Object[] fields = new Object[alternative.arity()];
    for (int index = 0; index < fields.length; index++) {
      fields[index] =
          toMercury(
              type.fieldType(alternative, index),
              namesAndArguments[2 * index + 1],
              (String) namesAndArguments[2 * index]);
    }
    return new TypedValue(type, type.construct(alternative, fields));
  }

  /** Repeats a pure call that has overflowed the caller's stack. */
  public static <T extends @Nullable Object> T retry(Supplier<T> call) {
    return LargeStack.call(call);
  }

  /** A search that {@code isPure} can be repeated after an overflow. */
  public static <T> Solutions<T> solutions(boolean isPure, Producer<T> producer) {
    return new Search<>(isPure, producer);
  }

  /** Ends a search on an interrupted thread. Every recursive search calls it on each turn. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
  }
}
