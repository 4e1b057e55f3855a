package dev.cinnabar.library.internal.jdk;

import org.jspecify.annotations.Nullable;

/** A string, indexed by code point. An unpaired surrogate counts as one. */
public final class CharSource {
  private static final Object[] NO_CELLS = {};

  private final String text;
  private final int count;
  private final boolean hasNull;

  /** Needed only if the text has a surrogate pair. */
  private final int @Nullable [] codePoints;

  private volatile Object[] cells = NO_CELLS;

  public CharSource(String text) {
    this.text = text;
    this.count = text.codePointCount(0, text.length());
    this.hasNull = text.indexOf(0) >= 0;
    this.codePoints = count == text.length() ? null : text.codePoints().toArray();
  }

  public int count() {
    return count;
  }

  public boolean hasNull() {
    return hasNull;
  }

  public int at(int position) {
    return codePoints == null ? text.charAt(position) : codePoints[position];
  }

  public String between(int start, int end) {
    return codePoints == null
        ? text.substring(start, end)
        : new String(codePoints, start, end - start);
  }

  /** The list that starts at each position, or nothing until those have been kept. */
  public Object[] cells() {
    return cells;
  }

  public void keepCells(Object[] made) {
    cells = made;
  }
}
