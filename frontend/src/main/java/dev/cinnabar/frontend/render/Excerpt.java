package dev.cinnabar.frontend.render;

import dev.cinnabar.frontend.source.Span;

/**
 * The first line of a span as a terminal shows it, cut to a window if it is long.
 *
 * @param indent the columns before the span
 * @param width the columns of the span, at least one
 * @param continues whether the span goes on beyond what is shown
 */
record Excerpt(String text, int indent, int width, boolean continues) {
  private static final int WINDOW = 120;
  private static final int CONTEXT_BEFORE = 40;
  private static final int TAB_STOP = 4;
  private static final String ELLIPSIS = "...";

  static Excerpt of(Span span) {
    String line = span.file().line(span.line());
    int lineStart = span.file().startOfLine(span.line());
    int start = span.start() - lineStart;
    boolean fits = line.length() <= WINDOW;
    int from = fits ? 0 : boundary(line, Math.max(0, start - CONTEXT_BEFORE));
    int to = boundary(line, Math.min(line.length(), from + WINDOW));
    int end = Math.min(span.end() - lineStart, to);

    StringBuilder text = new StringBuilder(from > 0 ? ELLIPSIS : "");
    int indent = append(text, line.substring(from, start), text.length());
    int afterSpan = append(text, line.substring(start, end), indent);
    append(text, line.substring(end, to), afterSpan);
    text.append(to < line.length() ? ELLIPSIS : "");
    return new Excerpt(
        text.toString(), indent, Math.max(1, afterSpan - indent), span.end() - lineStart > to);
  }

  /** Text that cannot steer the terminal, with its later lines indented under the first. */
  static String printable(String message) {
    StringBuilder text = new StringBuilder();
    for (String line : message.split("\n", -1)) {
      append(text.append(text.isEmpty() ? "" : "\n  "), line, 0);
    }
    return text.toString();
  }

  private static int boundary(String line, int offset) {
    return offset < line.length() && Character.isLowSurrogate(line.charAt(offset))
        ? offset + 1
        : offset;
  }

  /** Returns the column after the piece. */
  private static int append(StringBuilder text, String piece, int startColumn) {
    int column = startColumn;
    for (int c : piece.codePoints().toArray()) {
      if (c == '\t') {
        int spaces = TAB_STOP - column % TAB_STOP;
        text.append(" ".repeat(spaces));
        column += spaces;
      } else {
        boolean isHidden = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
        text.appendCodePoint(isHidden ? 0xFFFD : c);
        column += columns(c);
      }
    }
    return column;
  }

  private static int columns(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean isWide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || Character.isIdeographic(c);
    return isWide ? 2 : 1;
  }
}
