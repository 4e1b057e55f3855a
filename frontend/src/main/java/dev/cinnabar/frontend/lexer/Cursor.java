package dev.cinnabar.frontend.lexer;

import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** A place in a source file that moves forward as tokens are read. */
final class Cursor {
  static final int END = -1;

  private final SourceFile file;
  private final String text;
  private int offset;

  Cursor(SourceFile file) {
    this.file = file;
    this.text = file.text();
  }

  int offset() {
    return offset;
  }

  void moveTo(int newOffset) {
    offset = newOffset;
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : END;
  }

  boolean lookingAt(Pattern pattern) {
    return pattern.matcher(text).region(offset, text.length()).lookingAt();
  }

  /** Consumes one code point. */
  int take() {
    if (offset == text.length()) {
      return END;
    }
    int codePoint = text.codePointAt(offset);
    offset += Character.charCount(codePoint);
    return codePoint;
  }

  boolean accept(int expected) {
    boolean found = peek() == expected;
    if (found) {
      offset++;
    }
    return found;
  }

  void skipWhile(IntPredicate test) {
    while (offset < text.length() && test.test(text.charAt(offset))) {
      offset++;
    }
  }

  String takeWhile(IntPredicate test) {
    int start = offset;
    skipWhile(test);
    return text.substring(start, offset);
  }

  Span spanFrom(int start) {
    return new Span(file, start, offset);
  }
}
