package dev.cinnabar.runtime.internal.tabling;

import java.util.Arrays;

/** A set of tuples of one shape, numbered in the order of their arrival. Numbers are unboxed. */
final class Rows {
  static final Rows NONE = new Rows();

  private static final int FIRST_INDEX_SIZE = 4;

  private long[] numbers = Tuple.NO_NUMBERS;
  private Object[] objects = Tuple.NO_OBJECTS;

  /**
   * An open-addressed index, at most three quarters full. A slot has a hash above a row's number
   * plus one.
   */
  private long[] index = Tuple.NO_NUMBERS;

  private int size;

  /** The sealed set of one tuple, which must not change afterwards. */
  static Rows of(Tuple only) {
    Rows rows = new Rows();
    rows.numbers = only.numbers;
    rows.objects = only.objects;
    rows.size = 1;
    return rows;
  }

  int size() {
    return size;
  }

  /** The number of a tuple's row, which is added if it is new. */
  int intern(Tuple tuple) {
    if (size >= index.length / 4 * 3) {
      growIndex();
    }
    int hash = tuple.hash();
    int mask = index.length - 1;
    int slot = hash & mask;
    for (long entry = index[slot]; entry != 0; entry = index[slot]) {
      if ((int) (entry >> Integer.SIZE) == hash && holds((int) entry - 1, tuple)) {
        return (int) entry - 1;
      }
      slot = (slot + 1) & mask;
    }
    append(tuple);
    index[slot] = (long) hash << Integer.SIZE | (size + 1);
    return size++;
  }

  /** Adds a tuple, and says whether it was new. */
  boolean add(Tuple tuple) {
    int before = size;
    return intern(tuple) == before;
  }

  void load(int row, Tuple into) {
    int width = into.numbers.length;
    for (int column = 0; column < width; column++) {
      into.numbers[column] = numbers[row * width + column];
    }
    width = into.objects.length;
    for (int column = 0; column < width; column++) {
      into.objects[column] = objects[row * width + column];
    }
  }

  /** Drops the index of a set that will only be read. */
  Rows seal() {
    index = Tuple.NO_NUMBERS;
    return size == 0 ? NONE : this;
  }

  private boolean holds(int row, Tuple tuple) {
    int width = tuple.numbers.length;
    for (int column = 0; column < width; column++) {
      if (numbers[row * width + column] != tuple.numbers[column]) {
        return false;
      }
    }
    width = tuple.objects.length;
    for (int column = 0; column < width; column++) {
      if (!tuple.hasAt(column, objects[row * width + column])) {
        return false;
      }
    }
    return true;
  }

  private void append(Tuple tuple) {
    int capacity = size + size / 2 + 1;
    int width = tuple.numbers.length;
    if (numbers.length < (size + 1) * width) {
      numbers = Arrays.copyOf(numbers, Math.multiplyExact(capacity, width));
    }
    System.arraycopy(tuple.numbers, 0, numbers, size * width, width);
    width = tuple.objects.length;
    if (objects.length < (size + 1) * width) {
      objects = Arrays.copyOf(objects, Math.multiplyExact(capacity, width));
    }
    System.arraycopy(tuple.objects, 0, objects, size * width, width);
  }

  private void growIndex() {
    long[] larger = new long[Math.max(FIRST_INDEX_SIZE, 2 * index.length)];
    int mask = larger.length - 1;
    for (long entry : index) {
      if (entry != 0) {
        int slot = (int) (entry >> Integer.SIZE) & mask;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = entry;
      }
    }
    index = larger;
  }
}
