package dev.cinnabar.frontend.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The decoded text of one file, under the name that diagnostics give it. */
public final class SourceFile {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  public SourceFile(String name, String text) {
    this.name = name;
    this.text = text;
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
            .toArray();
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The line that holds an offset, counted from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset in code points, counted from 1. */
  public int columnOf(int offset) {
    return text.codePointCount(startOfLine(lineOf(offset)), offset) + 1;
  }

  public int startOfLine(int line) {
    return lineStarts[line - 1];
  }

  /** The text of a line, without its line break. */
  public String line(int line) {
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return text.substring(startOfLine(line), end);
  }

  @Override
  public String toString() {
    return name;
  }
}
