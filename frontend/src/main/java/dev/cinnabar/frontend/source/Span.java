package dev.cinnabar.frontend.source;

/** The text from {@code start} up to, but not including, {@code end}. */
public record Span(SourceFile file, int start, int end) {
  /** The place of something whose source is not at hand, such as a compiled module's item. */
  public static final Span NONE = new Span(new SourceFile("", ""), 0, 0);

  public boolean isKnown() {
    return !equals(NONE);
  }

  public int line() {
    return file.lineOf(start);
  }

  public int column() {
    return file.columnOf(start);
  }

  public String text() {
    return file.text().substring(start, end);
  }

  /** The smallest span that covers this one and another of the same file. */
  public Span to(Span other) {
    return new Span(file, Math.min(start, other.start), Math.max(end, other.end));
  }

  @Override
  public String toString() {
    return file.claimedName(start) + ":" + file.claimedLine(start) + ":" + column();
  }
}
