package dev.cinnabar.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * Holds the outputs that a method cannot return. The method fills the slots just before it returns,
 * and its caller empties them at once, so one object serves all the calls below the method that
 * made it. No other thread ever sees it.
 */
public final class Outputs {
  public @Nullable Object object1;
  public @Nullable Object object2;
  public @Nullable Object object3;
  public @Nullable Object object4;
  public @Nullable Object object5;
  public long number1;
  public long number2;
  public long number3;
  public long number4;

  /** Empties the slot, so that it keeps no garbage alive. */
  public @Nullable Object take1() {
    Object value = object1;
    object1 = null;
    return value;
  }

  /** Empties the slot, so that it keeps no garbage alive. */
  public @Nullable Object take2() {
    Object value = object2;
    object2 = null;
    return value;
  }

  /** Empties the slot, so that it keeps no garbage alive. */
  public @Nullable Object take3() {
    Object value = object3;
    object3 = null;
    return value;
  }

  /** Empties the slot, so that it keeps no garbage alive. */
  public @Nullable Object take4() {
    Object value = object4;
    object4 = null;
    return value;
  }

  /** Empties the slot, so that it keeps no garbage alive. */
  public @Nullable Object take5() {
    Object value = object5;
    object5 = null;
    return value;
  }
}
