package dev.cinnabar.runtime.internal;

import org.jspecify.annotations.Nullable;

/** A closure of any number of inputs, for one that stands in front of another. */
public abstract class UntypedClosure implements Closure {
  public static @Nullable Object apply(Closure closure, Object[] inputs) {
    return switch (inputs.length) {
      case 0 -> closure.call();
      case 1 -> closure.call(inputs[0]);
      case 2 -> closure.call(inputs[0], inputs[1]);
      case 3 -> closure.call(inputs[0], inputs[1], inputs[2]);
      case 4 -> closure.call(inputs[0], inputs[1], inputs[2], inputs[3]);
      case 5 -> closure.call(inputs[0], inputs[1], inputs[2], inputs[3], inputs[4]);
      default -> closure.callWith(inputs);
    };
  }

  @Override
  public abstract @Nullable Object callWith(Object[] inputs);

  @Override
  public final @Nullable Object call() {
    return callWith(new Object[0]);
  }

  @Override
  public final @Nullable Object call(Object a) {
    return callWith(new Object[] {a});
  }

  @Override
  public final @Nullable Object call(Object a, Object b) {
    return callWith(new Object[] {a, b});
  }

  @Override
  public final @Nullable Object call(Object a, Object b, Object c) {
    return callWith(new Object[] {a, b, c});
  }

  @Override
  public final @Nullable Object call(Object a, Object b, Object c, Object d) {
    return callWith(new Object[] {a, b, c, d});
  }

  @Override
  public final @Nullable Object call(Object a, Object b, Object c, Object d, Object e) {
    return callWith(new Object[] {a, b, c, d, e});
  }
}
