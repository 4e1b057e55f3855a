package dev.cinnabar.library.internal.maps;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.library.internal.Tree234Module.MTree234;
import dev.cinnabar.runtime.internal.KeyHashes;
import dev.cinnabar.runtime.internal.TypeInfo;
import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One version of a map that is held in a {@link Table}. The table has the entries of the newest
 * version. Each older one links to the next, and remembers what the entry that changed had been.
 * Nothing links back, so old values go with the versions that nobody holds.
 *
 * <p>An update records the change, then links it, and only then alters the table. A reader goes the
 * other way: it reads the table, and then looks for changes. So neither needs a lock, and an update
 * that is cut short by an overflow of the stack leaves every version right.
 *
 * <p>The note of a version is its tree, once that has been made, or else its twin: an equal version
 * in a table of its own.
 */
@SuppressWarnings("ReferenceEquality") // Links and threads are told apart by identity.
public final class HashedMap extends MTree234 {
  /** A version that more changes have followed is used through its twin or its tree. */
  private static final int MOST_RECENT_CHANGES = 32;

  private final Table table;

  /** Null for the newest version. An old one that has a note lets go, and links to itself. */
  private @Nullable HashedMap next;

  /** The entry in which the next version differs; its complement if it is vacant in this one. */
  private int changed;

  private long oldNumber;
  private @Nullable Object oldValue;

  HashedMap(Table table, @Nullable MTree234 root) {
    this.note = root;
    this.table = table;
  }

  private HashedMap(Table table) {
    this.table = table;
  }

  boolean isNewest() {
    return next == null;
  }

  boolean isWritable() {
    return next == null && table.owner == Thread.currentThread();
  }

  /** Whether the changes since this version are few enough to follow. */
  boolean isRecent() {
    HashedMap later = next;
    for (int links = 1; later != null && later != this && links <= MOST_RECENT_CHANGES; links++) {
      later = later.next;
      if (later == null) {
        return table.affordsDetour(links);
      }
    }
    return false;
  }

  /**
   * An equal version that is the newest, or else null. More changes undo those since this one, so a
   * loop that abandons an update now and then keeps its table.
   */
  @Nullable HashedMap revived() {
    if (isWritable()) {
      return this;
    } else if (table.owner != Thread.currentThread() || !isRecent()) {
      return null;
    }
    // The lock keeps other threads from cutting links.
    synchronized (table) {
      HashedMap end = this;
      for (HashedMap later = next; later != null; end = later, later = later.next) {
        if (later == end) {
          return null;
        }
      }
      HashedMap newest = end;
      for (HashedMap version = this; version != end; version = requireNonNull(version.next)) {
        newest = newest.restore(version.changedEntry(), recall(version.changedEntry()));
      }
      return newest;
    }
  }

  private HashedMap restore(int entry, @Nullable Object value) {
    if (value == null) {
      return table.isOccupied[entry] ? vacate(entry) : this;
    } else if (table.kind == Table.Kind.BOXED) {
      return storeBoxed(entry, value);
    }
    long number = Table.unbox(value);
    boolean isSame = table.isOccupied[entry] && table.numbers[entry] == number;
    return isSame ? this : storeNumber(entry, number);
  }

  /**
   * The twin of an old version, if it has one or its table can pay for one. So a loop can go on
   * reading the map that it began with, while it updates it.
   */
  @Nullable HashedMap twin() {
    if (note == null
        && next != null
        && table.owner == Thread.currentThread()
        && table.isPaidFor()) {
      fork();
    }
    HashedMap twin = null;
    for (Object known = note; known instanceof HashedMap further; known = further.note) {
      VarHandle.acquireFence();
      if (twin != null) {
        note = further;
      }
      twin = further;
    }
    return twin;
  }

  private void fork() {
    synchronized (table) {
      Deque<HashedMap> changes = changesSince();
      if (changes != null && note == null) {
        Table copy = table.fork();
        for (HashedMap change : changes) {
          copy.put(change.changedEntry(), change.valueBeforeChange());
        }
        keep(new HashedMap(copy));
      }
    }
  }

  /** The versions from this one on that were changed, latest first. Null if one has let go. */
  private @Nullable Deque<HashedMap> changesSince() {
    Deque<HashedMap> changes = new ArrayDeque<>();
    HashedMap version = this;
    for (HashedMap later = later(); later != null; version = later, later = later.later()) {
      if (later == version) {
        return null;
      }
      changes.push(version);
    }
    return changes;
  }

  /** One constant tree can be a map of several types, but its table is for one. */
  boolean serves(TypeInfo keyType) {
    return table.keyType.equals(keyType) && (isNewest() || isRecent());
  }

  public boolean hasIntKeys() {
    return table.hasIntKeys;
  }

  public boolean hasInts() {
    return table.kind == Table.Kind.INTS;
  }

  public boolean hasFloats() {
    return table.kind == Table.Kind.FLOATS;
  }

  /** Whether what was just read from the table is right for this version. */
  private boolean isStillNewest() {
    VarHandle.acquireFence();
    return next == null;
  }

  /** The number of entries, or -1 if they must be counted. */
  public int knownSize() {
    int size = table.size;
    return isStillNewest() ? size : -1;
  }

  /** The entry of a key that this version has, or a negative number. */
  public int findInt(long key) {
    int entry = table.findInt(key);
    return entry >= 0 && has(entry) ? entry : Table.NONE;
  }

  public int find(Object key) {
    int entry = table.find(key);
    return entry >= 0 && has(entry) ? entry : Table.NONE;
  }

  public boolean has(int entry) {
    boolean isOccupied = table.isOccupied[entry];
    return isStillNewest() ? isOccupied : recall(entry) != null;
  }

  public long intAt(int entry) {
    long number = table.numbers[entry];
    return isStillNewest() ? number : (Long) requireNonNull(recall(entry));
  }

  public double floatAt(int entry) {
    double number = Double.longBitsToDouble(table.numbers[entry]);
    return isStillNewest() ? number : (Double) requireNonNull(recall(entry));
  }

  public Object boxedAt(int entry) {
    Object value = table.values[entry];
    return isStillNewest() ? value : requireNonNull(recall(entry));
  }

  /** The value of an entry in this version, or null if it is vacant. */
  private @Nullable Object recall(int entry) {
    Object newest = table.value(entry);
    HashedMap version = this;
    for (HashedMap later = later(); later != null; version = later, later = later.later()) {
      if (later == version) {
        return Trees.search(table.keyType, version.nodes(), table.key(entry));
      } else if (version.changedEntry() == entry) {
        return version.valueBeforeChange();
      }
    }
    return newest;
  }

  /** Reads the link after all that was read before, and before the change that it publishes. */
  private @Nullable HashedMap later() {
    VarHandle.acquireFence();
    HashedMap later = next;
    VarHandle.acquireFence();
    return later;
  }

  private int changedEntry() {
    return changed < 0 ? ~changed : changed;
  }

  private @Nullable Object valueBeforeChange() {
    if (changed < 0) {
      return null;
    }
    return table.kind == Table.Kind.BOXED ? oldValue : table.box(oldNumber);
  }

  /** The entry of a key, which is vacant if the key is new, or negative if it can have none. */
  public int claimInt(long key) {
    int entry = table.findInt(key);
    return entry < 0 && isWritable() ? table.add(key, null) : entry;
  }

  public int claim(Object key) {
    int entry = table.find(key);
    return entry < 0 && isWritable() ? table.add(KeyHashes.of(key), key) : entry;
  }

  public MTree234 withInt(int entry, long value) {
    return withNumber(entry, value);
  }

  public MTree234 withFloat(int entry, double value) {
    return withNumber(entry, Double.doubleToRawLongBits(value));
  }

  private MTree234 withNumber(int entry, long number) {
    return isWritable() ? storeNumber(entry, number).withRoom() : inTree(entry, table.box(number));
  }

  public MTree234 withBoxed(int entry, Object value) {
    return isWritable() && table.kind == Table.Kind.BOXED
        ? storeBoxed(entry, value).withRoom()
        : inTree(entry, value);
  }

  public MTree234 without(int entry) {
    if (!isWritable()) {
      return inTree(entry, null);
    }
    return table.size == 1 ? EMPTY : vacate(entry).withRoom();
  }

  private HashedMap storeNumber(int entry, long number) {
    oldNumber = table.numbers[entry];
    HashedMap later = occupy(entry);
    table.numbers[entry] = number;
    return later;
  }

  private HashedMap storeBoxed(int entry, Object value) {
    Object old = table.values[entry];
    if (old == value) {
      return this;
    }
    oldValue = old;
    HashedMap later = occupy(entry);
    table.values[entry] = value;
    return later;
  }

  @SuppressWarnings("NullAway") // A vacant entry has no value, and nothing reads it.
  private HashedMap vacate(int entry) {
    boolean isBoxed = table.kind == Table.Kind.BOXED;
    if (isBoxed) {
      oldValue = table.values[entry];
    } else {
      oldNumber = table.numbers[entry];
    }
    HashedMap later = link(entry);
    table.isOccupied[entry] = false;
    table.size--;
    if (isBoxed) {
      table.values[entry] = null;
    }
    return later;
  }

  private HashedMap occupy(int entry) {
    boolean wasOccupied = table.isOccupied[entry];
    HashedMap later = link(wasOccupied ? entry : ~entry);
    if (!wasOccupied) {
      table.isOccupied[entry] = true;
      table.size++;
    }
    return later;
  }

  private HashedMap link(int change) {
    HashedMap later = new HashedMap(table);
    table.countChange();
    changed = change;
    VarHandle.releaseFence();
    next = later;
    VarHandle.storeStoreFence();
    return later;
  }

  /** This version, or an equal one in a new table if its own is spent. */
  private HashedMap withRoom() {
    return table.isSpent() ? moved() : this;
  }

  private HashedMap moved() {
    table.owner = null;
    Table successor = table.successor();
    return successor == null ? this : new HashedMap(successor);
  }

  private MTree234 inTree(int entry, @Nullable Object value) {
    return Trees.put(table.keyType, nodes(), table.key(entry), value);
  }

  @Override
  public int ordinal() {
    return nodes().ordinal();
  }

  @Override
  public Object[] fields() {
    return nodes().fields();
  }

  @Override
  public MTree234 nodes() {
    Object known = note;
    VarHandle.acquireFence();
    if (known instanceof HashedMap) {
      HashedMap twin = twin();
      return twin == null ? nodes() : twin.nodes();
    }
    return known == null ? settle() : (MTree234) known;
  }

  /**
   * Takes the tree of a later version and undoes the changes in between. Each version on the way
   * keeps its tree, so no change is undone twice.
   */
  private MTree234 settle() {
    synchronized (table) {
      Deque<HashedMap> pending = new ArrayDeque<>();
      HashedMap version = this;
      // The change that makes the last version may be under way, so that one is no start.
      for (HashedMap later = later();
          version.note == null && later != null && (later.note != null || later.later() != null);
          later = later.later()) {
        pending.push(version);
        version = later;
      }
      MTree234 known = (MTree234) version.note;
      MTree234 root = known == null ? version.sorted() : MapForms.settled(known);
      while (!pending.isEmpty()) {
        version.keep(root);
        version = pending.pop();
        Object key = table.key(version.changedEntry());
        root = Trees.put(table.keyType, root, key, version.valueBeforeChange());
      }
      if (known == null) {
        root.note = Credit.after(table);
      }
      keep(root);
      return root;
    }
  }

  private void keep(MTree234 equal) {
    VarHandle.releaseFence();
    note = equal;
    if (next != null) {
      VarHandle.releaseFence();
      next = this;
    }
  }

  /** Builds this version's tree afresh. The table takes no more changes, so that stays rare. */
  private MTree234 sorted() {
    table.owner = null;
    @Nullable Object[] values = new Object[table.used];
    for (int entry = 0; entry < values.length; entry++) {
      values[entry] = table.value(entry);
    }
    for (HashedMap change : requireNonNull(changesSince())) {
      if (change.changedEntry() < values.length) {
        values[change.changedEntry()] = change.valueBeforeChange();
      }
    }
    return Trees.build(table, values, KeyOrder.of(table, values));
  }
}
