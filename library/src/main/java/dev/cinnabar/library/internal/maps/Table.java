package dev.cinnabar.library.internal.maps;

import dev.cinnabar.runtime.internal.KeyHashes;
import dev.cinnabar.runtime.internal.TypeInfo;
import dev.cinnabar.runtime.internal.Types;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The entries of the newest version of a map, numbered as they came, with an open-addressed index.
 * An entry keeps its key for good, and is vacant while the map lacks that key. No array grows: a
 * table that is spent is succeeded by a copy.
 *
 * <p>Only the owner writes entries. Any thread may read them, and {@link HashedMap} corrects what
 * it read for the changes since its version.
 */
@SuppressWarnings("ReferenceEquality") // Primitive types are single objects.
final class Table {
  static final int NONE = -1;
  static final int MOST_ENTRIES = 1 << 28;

  private static final int LEAST_CAPACITY = 16;

  /** No key is further from its slot, or shares its hash with more, so a search is bounded. */
  private static final int MOST_PROBES = 128;

  private static final int MOST_NAMESAKES = 8;

  /** A version that is kept holds on to the later changes of its table, so they are limited. */
  private static final int BASE_CHANGES = 512;

  private static final int CHANGES_PER_ENTRY = 3;

  private static final int DETOURS_PER_ENTRY = 4;
  private static final int MOST_REMINDERS = 16;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;
  private static final Object[] NO_OBJECTS = {};
  private static final long[] NO_NUMBERS = {};

  /** How values are held. */
  enum Kind {
    INTS,
    FLOATS,
    BOXED;

    static Kind of(Object value) {
      return value instanceof Long ? INTS : value instanceof Double ? FLOATS : BOXED;
    }
  }

  final TypeInfo keyType;
  final boolean hasIntKeys;
  final Kind kind;
  final int patience;

  /** Zero for a free slot. Otherwise one more than an entry, with some of its hash above that. */
  private final int[] slots;

  private final int shift;

  /** One multiplication spaces consecutive ints evenly, but bunches some other series. */
  private final boolean isScrambled;

  /** An int key itself, or the hash of another. */
  private final long[] codes;

  private final Object[] keys;
  final boolean[] isOccupied;
  final long[] numbers;
  final Object[] values;

  /** Null once the table takes no more changes. Any thread may make it so. */
  @Nullable Thread owner = Thread.currentThread();

  int used;
  int size;
  private int changesLeft;
  private long displacement;

  /** The uses that have still to repay the table. Readers write it only until it is zero. */
  private int debt;

  /** The links that old versions have followed since the last change. */
  private int detours;

  /** What the owner found last. It stops noting that when it stops updating, as others may read. */
  private @Nullable Object lastKey;

  private int lastEntry;
  private int remindersLeft;

  private Table(TypeInfo keyType, Kind kind, int patience, int expected, boolean isScrambled) {
    int capacity = Math.max(LEAST_CAPACITY, 2 * Integer.highestOneBit(expected + expected / 2));
    this.keyType = keyType;
    this.hasIntKeys = keyType == Types.INT || keyType == Types.INT64;
    this.kind = kind;
    this.patience = patience;
    this.slots = new int[2 * capacity];
    this.shift = Long.numberOfLeadingZeros(slots.length - 1);
    this.isScrambled = isScrambled;
    this.codes = new long[capacity];
    this.keys = hasIntKeys ? NO_OBJECTS : new Object[capacity];
    this.isOccupied = new boolean[capacity];
    this.numbers = kind == Kind.BOXED ? NO_NUMBERS : new long[capacity];
    this.values = kind == Kind.BOXED ? new Object[capacity] : NO_OBJECTS;
    this.changesLeft = BASE_CHANGES + CHANGES_PER_ENTRY * expected;
  }

  private Table(Table original) {
    this.keyType = original.keyType;
    this.hasIntKeys = original.hasIntKeys;
    this.kind = original.kind;
    this.patience = original.patience;
    this.slots = original.slots.clone();
    this.shift = original.shift;
    this.isScrambled = original.isScrambled;
    this.codes = original.codes.clone();
    this.keys = original.keys.clone();
    this.isOccupied = original.isOccupied.clone();
    this.numbers = original.numbers.clone();
    this.values = original.values.clone();
    this.used = original.used;
    this.size = original.size;
    this.changesLeft = original.changesLeft;
    this.displacement = original.displacement;
    this.debt = original.debt;
  }

  /** An exact copy, for the owner. Both tables have to repay it. */
  Table fork() {
    debt = LEAST_CAPACITY + used / 2;
    return new Table(this);
  }

  /** The table of distinct keys, each followed by its value, or null if too many collide. */
  static @Nullable Table of(TypeInfo keyType, Object[] keysAndValues, int patience) {
    Kind kind = Kind.of(keysAndValues[1]);
    for (int at = 3; kind != Kind.BOXED && at < keysAndValues.length; at += 2) {
      kind = Kind.of(keysAndValues[at]) == kind ? kind : Kind.BOXED;
    }
    int size = keysAndValues.length / 2;
    Table table = new Table(keyType, kind, patience, size, false);
    if (!table.fill(keysAndValues)) {
      table = new Table(keyType, kind, patience, size, true);
      if (!table.fill(keysAndValues)) {
        return null;
      }
    }
    table.debt = LEAST_CAPACITY + size / 2;
    return table;
  }

  private boolean fill(Object[] keysAndValues) {
    for (int at = 0; at < keysAndValues.length; at += 2) {
      Object key = keysAndValues[at];
      int entry = add(hasIntKeys ? (Long) key : KeyHashes.of(key), key);
      if (entry == NONE || isBunched()) {
        return false;
      }
      put(entry, keysAndValues[at + 1]);
    }
    return true;
  }

  /** Charges for a walk along changes, and tells whether a tree would not be cheaper by now. */
  boolean affordsDetour(int links) {
    detours += links;
    return detours < BASE_CHANGES + (long) DETOURS_PER_ENTRY * size;
  }

  /** Sets or vacates an entry of a table that has no versions yet. */
  @SuppressWarnings("NullAway") // A vacant entry has no value, and nothing reads it.
  void put(int entry, @Nullable Object value) {
    size += (value == null ? 0 : 1) - (isOccupied[entry] ? 1 : 0);
    isOccupied[entry] = value != null;
    if (kind == Kind.BOXED) {
      values[entry] = value;
    } else if (value != null) {
      numbers[entry] = unbox(value);
    }
  }

  void countChange() {
    changesLeft--;
    remindersLeft = MOST_REMINDERS;
    detours = 0;
  }

  /** Whether it is time for a copy. */
  boolean isSpent() {
    return changesLeft <= 0 || used == codes.length;
  }

  /** A copy with room to spare and no vacant entries, or null if there can be none. */
  @Nullable Table successor() {
    if (size > MOST_ENTRIES) {
      return null;
    }
    Table copy = new Table(keyType, kind, patience, size, isScrambled || isBunched());
    if (!copy.fill(this)) {
      copy = new Table(keyType, kind, patience, size, true);
      if (!copy.fill(this)) {
        return null;
      }
    }
    copy.debt = debt;
    return copy;
  }

  private boolean fill(Table old) {
    for (int from = 0; from < old.used; from++) {
      if (old.isOccupied[from]) {
        int entry = add(old.codes[from], hasIntKeys ? null : old.keys[from]);
        if (entry == NONE || isBunched()) {
          return false;
        } else if (kind == Kind.BOXED) {
          values[entry] = old.values[from];
        } else {
          numbers[entry] = old.numbers[from];
        }
        isOccupied[entry] = true;
      }
    }
    size = used;
    return true;
  }

  private boolean isBunched() {
    return !isScrambled && displacement > LEAST_CAPACITY + 2L * used;
  }

  boolean isPaidFor() {
    return debt <= 0;
  }

  private long spread(long code) {
    long spread = code * GOLDEN_RATIO;
    return isScrambled ? (spread ^ (spread >>> 32)) * GOLDEN_RATIO : spread;
  }

  private void repay() {
    if (debt > 0) {
      debt--;
    }
  }

  /** The entry of an int key, vacant or not, or {@link #NONE}. */
  int findInt(long key) {
    repay();
    int mask = slots.length - 1;
    int home = (int) (spread(key) >>> shift);
    int slot = home;
    do {
      int held = slots[slot & mask];
      if (held == 0) {
        break;
      }
      VarHandle.acquireFence();
      int entry = (held & mask) - 1;
      if (codes[entry] == key) {
        return entry;
      }
    } while (++slot - home < MOST_PROBES);
    return NONE;
  }

  /** The same for any other key. An update that follows a search of its key does not probe. */
  int find(Object key) {
    boolean isOwner = owner == Thread.currentThread();
    if (isOwner && key == lastKey) {
      repay();
      return lastEntry;
    }
    int entry = probe(key);
    if (isOwner && entry != NONE && remindersLeft > 0) {
      remindersLeft--;
      lastEntry = entry;
      lastKey = key;
    }
    return entry;
  }

  private int probe(Object key) {
    repay();
    long hash = KeyHashes.of(key);
    long spread = spread(hash);
    int mask = slots.length - 1;
    int home = (int) (spread >>> shift);
    int slot = home;
    do {
      int held = slots[slot & mask];
      if (held == 0) {
        break;
      } else if (((held ^ (int) spread) & ~mask) == 0) {
        VarHandle.acquireFence();
        int entry = (held & mask) - 1;
        Object other = keys[entry];
        if (other == key
            || (key instanceof String text ? text.equals(other) : keyType.equal(key, other))) {
          return entry;
        }
      }
    } while (++slot - home < MOST_PROBES);
    return NONE;
  }

  /**
   * Adds a vacant entry for a key that has none, which changes no version. It gives {@link #NONE}
   * if there is no room, or if the key collides with too many.
   */
  int add(long code, @Nullable Object key) {
    long spread = spread(code);
    int mask = slots.length - 1;
    int home = (int) (spread >>> shift);
    int slot = home;
    int namesakes = 0;
    for (int held = slots[slot]; held != 0; held = slots[++slot & mask]) {
      boolean isNamesake = ((held ^ (int) spread) & ~mask) == 0 && codes[(held & mask) - 1] == code;
      if ((isNamesake && ++namesakes == MOST_NAMESAKES) || slot - home == MOST_PROBES - 1) {
        return NONE;
      }
    }
    int entry = used;
    if (entry == codes.length) {
      return NONE;
    }
    if (slot != home) {
      displacement += slot - home;
      changesLeft = isBunched() ? 0 : changesLeft;
    }
    codes[entry] = code;
    if (key != null && !hasIntKeys) {
      keys[entry] = key;
    }
    used = entry + 1;
    VarHandle.releaseFence();
    slots[slot & mask] = ((int) spread & ~mask) | (entry + 1);
    return entry;
  }

  long code(int entry) {
    return codes[entry];
  }

  Object key(int entry) {
    return hasIntKeys ? (Object) codes[entry] : keys[entry];
  }

  /** The newest value of an entry, or null if it is vacant. */
  @Nullable Object value(int entry) {
    if (!isOccupied[entry]) {
      return null;
    }
    return kind == Kind.BOXED ? values[entry] : box(numbers[entry]);
  }

  static long unbox(Object value) {
    return value instanceof Long number ? number : Double.doubleToRawLongBits((Double) value);
  }

  Object box(long number) {
    return kind == Kind.INTS ? (Object) number : (Object) Double.longBitsToDouble(number);
  }
}
