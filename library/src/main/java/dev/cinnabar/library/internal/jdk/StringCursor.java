package dev.cinnabar.library.internal.jdk;

/** A position in a string. Only what was read may be pushed back. */
public final class StringCursor implements CodePoints {
  private final String text;
  private final int limit;
  private final int start;
  private final long startOfFirstLine;
  private int offset;
  private long line;

  public StringCursor(String text, long limit, long line, long startOfLine, long offset) {
    this.text = text;
    this.limit = (int) Math.min(limit, text.length());
    this.line = line;
    this.startOfFirstLine = startOfLine;
    this.start = (int) offset;
    this.offset = start;
  }

  @Override
  public int read() {
    if (offset >= limit) {
      return END;
    }
    int codePoint = text.codePointAt(offset);
    offset += Character.charCount(codePoint);
    if (codePoint == '\n') {
      line++;
    }
    return codePoint;
  }

  @Override
  public void unread(int codePoint) {
    offset -= Character.charCount(codePoint);
    if (codePoint == '\n') {
      line--;
    }
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void setLine(long line) {
    this.line = line;
  }

  @Override
  public String problem() {
    return "";
  }

  public long offset() {
    return offset;
  }

  public long startOfLine() {
    for (int at = offset; at > start; at--) {
      if (text.charAt(at - 1) == '\n') {
        return at;
      }
    }
    return startOfFirstLine;
  }
}
