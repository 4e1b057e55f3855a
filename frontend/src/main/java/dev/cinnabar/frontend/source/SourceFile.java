package dev.cinnabar.frontend.source;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one file, under the name that diagnostics give it. */
public final class SourceFile {
  private final String name;
  private final String text;

  /** Found on first use, as most files of a build that changes little are never looked into. */
  private volatile int @Nullable [] lineStarts;

  /**
   * What {@code pragma source_file} and {@code #line} say, by the offset where each takes effect.
   */
  private final NavigableMap<Integer, String> claimedNames = new TreeMap<>();

  private final NavigableMap<Integer, Integer> lineShifts = new TreeMap<>(Map.of(0, 0));

  public SourceFile(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The line that holds an offset, counted from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset in code points, counted from 1. */
  public int columnOf(int offset) {
    return text.codePointCount(startOfLine(lineOf(offset)), offset) + 1;
  }

  /** Notes that the text from an offset on was generated from another file. */
  public void claimName(int offset, String original) {
    claimedNames.put(offset, original);
  }

  /** Notes that the line after the one at an offset has some number in the original. */
  public void claimNextLine(int offset, int line) {
    lineShifts.put(offset, line - (lineOf(offset) + 1));
  }

  /** Whether any of the text says that it was generated from another. */
  public boolean hasClaims() {
    return !claimedNames.isEmpty() || !lineShifts.equals(Map.of(0, 0));
  }

  public String claimedName(int offset) {
    Map.Entry<Integer, String> claim = claimedNames.floorEntry(offset);
    return claim == null ? name : claim.getValue();
  }

  public int claimedLine(int offset) {
    return lineOf(offset) + requireNonNull(lineShifts.floorEntry(offset)).getValue();
  }

  public int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  /** The text of a line, without its line break. */
  public String line(int line) {
    int end = line < lineStarts().length ? lineStarts()[line] - 1 : text.length();
    return text.substring(startOfLine(line), end);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      IntStream.Builder found = IntStream.builder().add(0);
      for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
        found.add(end + 1);
      }
      starts = found.build().toArray();
      lineStarts = starts;
    }
    return starts;
  }

  @Override
  public String toString() {
    return name;
  }
}
