package dev.cinnabar.runtime.internal;

import dev.cinnabar.runtime.MercuryValue;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated classes of the Java API, each of which holds one Mercury value.
 * Equality compares the Java forms of the arguments, so two maps with the same entries are equal.
 */
@SuppressWarnings("ComparableType") // Each subclass gives itself for S.
public abstract class Wrapper<S> implements MercuryValue, Comparable<S> {
  private static final long serialVersionUID = 1L;

  /** How many nested values a hash code takes in, so that a huge one is cheap to hash. */
  private static final int HASHED_VALUES = 64;

  final transient TypedValue held;

  protected Wrapper(TypedValue held) {
    this.held = held;
  }

  @SuppressWarnings(
      "TypeParameterUnusedInFormals") // The generator knows the Java form of the field.
  protected final <T> T field(int index) {
    TypedValue field = held.type().argumentsOf(held.value())[index];
    return Boundary.toJava(field.type(), field.value());
  }

  private boolean hasVisibleStructure() {
    return held.type().alternativeCount() > 0 && !held.type().constructor().isNoncanonical();
  }

  private Alternative alternative() {
    return held.type().alternativeOf(held.value());
  }

  private List<Object> arguments() {
    return Outgoing.arguments(held.type(), held.value());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof Wrapper<?>)) {
      return false;
    }
    Deque<Object> pending = new ArrayDeque<>(List.of(this, other));
    while (!pending.isEmpty()) {
      Object first = pending.pop();
      Object second = pending.pop();
      boolean agree =
          (first instanceof Wrapper<?> left && second instanceof Wrapper<?> right)
              ? left.matches(right, pending)
              : first.equals(second);
      if (!agree) {
        return false;
      }
    }
    return true;
  }

  /** Compares the tops of two values, and leaves the pairs of their arguments to the caller. */
  private boolean matches(Wrapper<?> other, Deque<Object> pending) {
    if (held.type().constructor().compareNames(other.held.type().constructor()) != 0) {
      return false;
    } else if (held.value() == other.held.value()) {
      return true;
    } else if (!hasVisibleStructure()) {
      TypeKind kind = held.type().kind();
      return kind != TypeKind.PREDICATE
          && kind != TypeKind.FUNCTION
          && held.type().equal(held.value(), Boundary.toMercury(held.type(), other, "other"));
    } else if (alternative().ordinal() != other.alternative().ordinal()) {
      return false;
    }
    Iterator<Object> others = other.arguments().iterator();
    arguments().forEach(argument -> Collections.addAll(pending, argument, others.next()));
    return true;
  }

  @Override
  public final int hashCode() {
    int hash = held.type().constructor().name().hashCode();
    Deque<Object> pending = new ArrayDeque<>(List.of(this));
    for (int seen = 0; seen < HASHED_VALUES && !pending.isEmpty(); seen++) {
      Object next = pending.remove();
      if (next instanceof Enum<?> constant) {
        // An enum's own hash code differs between JVMs.
        hash = 31 * hash + constant.ordinal();
      } else if (!(next instanceof Wrapper<?> wrapper)) {
        hash = 31 * hash + next.hashCode();
      } else if (wrapper.hasVisibleStructure()) {
        hash = 31 * hash + wrapper.alternative().ordinal();
        pending.addAll(wrapper.arguments());
      }
    }
    return hash;
  }

  /** Compares in Mercury's standard ordering. */
  @Override
  public final int compareTo(S other) {
    Object value = Boundary.toMercury(held.type(), other, "other");
    int order = LargeStack.retrying(() -> held.type().compare(held.value(), value));
    return order == Ordering.EQUAL ? 0 : order == Ordering.LESS ? -1 : 1;
  }

  /** The constructor and its arguments, as in {@code road("a", "b", 1)}. */
  @Override
  public final String toString() {
    return LargeStack.retrying(() -> show(this, new StringBuilder()).toString());
  }

  private static StringBuilder show(Object value, StringBuilder text) {
    if (value instanceof String string) {
      return text.append('"')
          .append(string.replace("\\", "\\\\").replace("\"", "\\\""))
          .append('"');
    } else if (value instanceof List<?> list) {
      return showAll(list, text.append('[')).append(']');
    } else if (!(value instanceof Wrapper<?> wrapper)) {
      return text.append(value);
    } else if (wrapper.held.type().alternativeCount() == 0) {
      return text.append("<<").append(wrapper.held.type()).append(">>");
    } else {
      text.append(wrapper.alternative().name());
      return wrapper.alternative().arity() == 0
          ? text
          : showAll(wrapper.arguments(), text.append('(')).append(')');
    }
  }

  private static StringBuilder showAll(List<?> values, StringBuilder text) {
    String separator = "";
    for (Object value : values) {
      show(value, text.append(separator));
      separator = ", ";
    }
    return text;
  }

  protected final Object writeReplace() {
    return new SerialValue(held);
  }
}
