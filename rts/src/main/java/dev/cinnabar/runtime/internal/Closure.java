package dev.cinnabar.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * A predicate or function as a value. Its mode fixes the number of inputs, so it implements just
 * one of these methods.
 *
 * <p>The result is null for failure. Otherwise it is the one output, an array of several, or {@link
 * #SUCCESS} for none. A closure with many solutions takes a further closure, gives it the outputs
 * of each until it returns something other than null, and returns that.
 */
public interface Closure {
  Object SUCCESS = true;

  default @Nullable Object call() {
    throw wrongMode();
  }

  default @Nullable Object call(Object a) {
    throw wrongMode();
  }

  default @Nullable Object call(Object a, Object b) {
    throw wrongMode();
  }

  default @Nullable Object call(Object a, Object b, Object c) {
    throw wrongMode();
  }

  default @Nullable Object call(Object a, Object b, Object c, Object d) {
    throw wrongMode();
  }

  default @Nullable Object call(Object a, Object b, Object c, Object d, Object e) {
    throw wrongMode();
  }

  /** The call for more than five inputs. */
  default @Nullable Object callWith(Object[] inputs) {
    throw wrongMode();
  }

  private static SoftwareError wrongMode() {
    return new SoftwareError("a closure was called in a mode that it does not have");
  }

  /** A closure without inputs. */
  @FunctionalInterface
  interface Of0 extends Closure {
    @Override
    @Nullable Object call();
  }

  /** A closure of one input. */
  @FunctionalInterface
  interface Of1 extends Closure {
    @Override
    @Nullable Object call(Object a);
  }

  /** A closure of two inputs. */
  @FunctionalInterface
  interface Of2 extends Closure {
    @Override
    @Nullable Object call(Object a, Object b);
  }

  /** A closure of three inputs. */
  @FunctionalInterface
  interface Of3 extends Closure {
    @Override
    @Nullable Object call(Object a, Object b, Object c);
  }

  /** A closure of four inputs. */
  @FunctionalInterface
  interface Of4 extends Closure {
    @Override
    @Nullable Object call(Object a, Object b, Object c, Object d);
  }

  /** A closure of five inputs. */
  @FunctionalInterface
  interface Of5 extends Closure {
    @Override
    @Nullable Object call(Object a, Object b, Object c, Object d, Object e);
  }

  /** A closure of more than five inputs. */
  @FunctionalInterface
  interface OfMany extends Closure {
    @Override
    @Nullable Object callWith(Object[] inputs);
  }
}
