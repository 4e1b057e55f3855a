package dev.cinnabar.library.internal.jdk;

import java.util.Arrays;

/** A string with code units added to its end. Unlike a StringBuilder, it starts without a copy. */
public final class TextBuilder {
  private static final int FIRST_ROOM = 16;

  /** A first piece of this length is kept as it is, since it may be the only one. */
  private static final int LONG_PIECE = 256;

  private static final int MOST_ROOM = Integer.MAX_VALUE - 8;

  private String start;
  private char[] units = new char[FIRST_ROOM];
  private int count;

  public TextBuilder(String start) {
    this.start = start;
  }

  public TextBuilder add(String text) {
    int length = text.length();
    if (length >= LONG_PIECE && extent() == 0) {
      start = text;
      return this;
    }
    makeRoom(length);
    if (length == 1) {
      units[count] = text.charAt(0);
    } else {
      text.getChars(0, length, units, count);
    }
    count += length;
    return this;
  }

  public TextBuilder addCodePoint(int codePoint) {
    if (!Character.isBmpCodePoint(codePoint)) {
      return add(Character.toString(codePoint));
    }
    makeRoom(1);
    units[count++] = (char) codePoint;
    return this;
  }

  public TextBuilder addDecimal(long number) {
    if (number < 0) {
      return add(Long.toString(number));
    }
    int length = NumberText.width(number);
    makeRoom(length);
    long rest = number;
    for (int at = count + length - 1; at >= count; at--) {
      units[at] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    count += length;
    return this;
  }

  public long extent() {
    return (long) start.length() + count;
  }

  public void rewind(long extent) {
    if (extent == 0) {
      start = "";
    }
    count = (int) (extent - start.length());
  }

  @Override
  public String toString() {
    if (count == 0) {
      return start;
    }
    String added = new String(units, 0, count);
    return start.isEmpty() ? added : start.concat(added);
  }

  private void makeRoom(int more) {
    if (more > units.length - count) {
      grow((long) count + more);
    }
  }

  private void grow(long needed) {
    if (needed > MOST_ROOM) {
      throw new OutOfMemoryError("a string of " + needed + " code units is too long");
    }
    units = Arrays.copyOf(units, (int) Math.min(MOST_ROOM, Math.max(needed, 2L * units.length)));
  }
}
