package dev.cinnabar.runtime.internal.tabling;

import dev.cinnabar.runtime.internal.TermKeys;
import dev.cinnabar.runtime.internal.TypeInfo;
import dev.cinnabar.runtime.internal.TypedValue;
import org.jspecify.annotations.Nullable;

/** The inputs or the outputs of a call, while they are put together or taken apart. */
public final class Tuple {
  static final long[] NO_NUMBERS = {};
  static final Object[] NO_OBJECTS = {};
  private static final TypeInfo[] NO_TYPES = {};
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  public final long[] numbers;
  public final Object[] objects;

  /** What {@link #detach} had to do. */
  enum Detached {
    UNCHANGED,
    COPIED,
    IMPOSSIBLE
  }

  /** The type of each object that is compared by value, and null for one compared by address. */
  private final @Nullable TypeInfo[] types;

  /** The type of each Mercury value that is compared by address, if there is any. */
  private @Nullable TypeInfo[] addressTypes = NO_TYPES;

  Tuple(int numberCount, int objectCount) {
    numbers = numberCount == 0 ? NO_NUMBERS : new long[numberCount];
    objects = objectCount == 0 ? NO_OBJECTS : new Object[objectCount];
    types = objectCount == 0 ? NO_TYPES : new TypeInfo[objectCount];
  }

  /** A type_info must come before the values whose type depends on it. */
  public void putTerm(int index, TypeInfo type, Object value) {
    objects[index] = value;
    types[index] = type;
  }

  public void putAddress(int index, TypeInfo type, Object value) {
    if (addressTypes.length == 0) {
      addressTypes = new TypeInfo[objects.length];
    }
    objects[index] = value;
    addressTypes[index] = type;
  }

  /** Replaces each value that backtracking could change by a copy, which is compared by value. */
  Detached detach(Snapshots snapshots, boolean trustsClosures) {
    Detached outcome = Detached.UNCHANGED;
    for (int index = 0; index < objects.length; index++) {
      TypeInfo type =
          types[index] == null && addressTypes.length > 0 ? addressTypes[index] : types[index];
      if (type != null) {
        Object kept = snapshots.of(new TypedValue(type, objects[index]), trustsClosures);
        if (kept == null) {
          return Detached.IMPOSSIBLE;
        } else if (kept != objects[index]) {
          putTerm(index, type, kept);
          outcome = Detached.COPIED;
        }
      }
    }
    return outcome;
  }

  int hash() {
    long hash = 0;
    for (long number : numbers) {
      hash = (Long.rotateLeft(hash, 29) ^ number) * MIXER;
    }
    for (int index = 0; index < objects.length; index++) {
      hash = (Long.rotateLeft(hash, 29) ^ hashAt(index)) * MIXER;
    }
    return (int) (((hash ^ (hash >>> 29)) * MIXER) >>> Integer.SIZE);
  }

  private int hashAt(int index) {
    TypeInfo type = types[index];
    Object value = objects[index];
    if (type != null) {
      return TermKeys.hash(type, value);
    }
    return hasNoAddress(value) ? value.hashCode() : System.identityHashCode(value);
  }

  boolean hasAt(int index, Object other) {
    TypeInfo type = types[index];
    Object value = objects[index];
    if (type != null) {
      return TermKeys.equal(type, value, other);
    }
    return value == other || (hasNoAddress(value) && value.equals(other));
  }

  /** These are made afresh wherever they are needed. */
  private static boolean hasNoAddress(Object value) {
    return value instanceof TypeInfo || value instanceof Number;
  }
}
