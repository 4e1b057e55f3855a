package dev.cinnabar.runtime.internal;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the keys of maps, with no need of their types. A term spends one of its budget on each
 * cell, gives the rest to its last field and a share to each other, and is cut off where that runs
 * out. So a hash takes bounded time, however large the term.
 */
public final class KeyHashes {
  private static final int BUDGET = 32;
  private static final long MULTIPLIER = 0xd6e8feb86659fd93L;

  private KeyHashes() {}

  public static long of(Object key) {
    return key instanceof String text ? text.hashCode() : of(key, BUDGET);
  }

  /** The fields of a constant such as the empty list are null. */
  public static long of(@Nullable Object part, int budget) {
    if (part instanceof Data cell) {
      return budget > 0 ? cell.hash(budget - 1) : 0;
    } else if (part instanceof Long number) {
      return number;
    } else if (part instanceof String text) {
      return text.hashCode();
    }
    return ofOther(part, budget);
  }

  private static long ofOther(@Nullable Object part, int budget) {
    if (part instanceof Integer number) {
      return number;
    } else if (part instanceof Object[] tuple) {
      return budget > 0 ? ofAll(0, tuple, budget - 1) : 0;
    }
    return part instanceof Byte || part instanceof Short || part instanceof BigInteger
        ? part.hashCode()
        : 0;
  }

  static long ofAll(int ordinal, Object[] fields, int budget) {
    long hash = ordinal + 1L;
    int last = fields.length - 1;
    for (int index = 0; index <= last; index++) {
      hash = join(hash, of(fields[index], index == last ? budget : budget / fields.length));
    }
    return hash;
  }

  public static long join(long earlier, long next) {
    return (Long.rotateLeft(earlier, 29) + next) * MULTIPLIER;
  }
}
