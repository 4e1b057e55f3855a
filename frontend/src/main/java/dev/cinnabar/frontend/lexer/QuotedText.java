package dev.cinnabar.frontend.lexer;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads one string or quoted name, and decodes its escapes. */
final class QuotedText {
  private final Cursor cursor;
  private final StringBuilder value = new StringBuilder();

  /** Held back until the closing quote, so that the lexer goes on outside the quotes. */
  private @Nullable Diagnostic firstMistake;

  private QuotedText(Cursor cursor) {
    this.cursor = cursor;
  }

  static String read(Cursor cursor) {
    return new QuotedText(cursor).read();
  }

  private String read() {
    int start = cursor.offset();
    int quote = cursor.take();
    Span opening = cursor.spanFrom(start);
    while (true) {
      int at = cursor.offset();
      int next = cursor.take();
      if (next == Cursor.END) {
        throw new Rejection(LexicalErrors.unclosedQuote(opening));
      } else if (next == quote && !cursor.accept(quote)) {
        break;
      } else if (next == '\\') {
        escape(at);
      } else {
        append(next, at);
      }
    }
    if (firstMistake != null) {
      throw new Rejection(firstMistake);
    }
    return value.toString();
  }

  private void escape(int start) {
    if (Characters.isDigit(cursor.peek(), 8)) {
      numericEscape(8, start);
      return;
    }
    int letter = cursor.take();
    switch (letter) {
      case '\n', Cursor.END -> {}
      case '\\', '\'', '"', '`' -> value.append((char) letter);
      case 'a' -> value.append('\007');
      case 'b' -> value.append('\b');
      case 'f' -> value.append('\f');
      case 'n' -> value.append('\n');
      case 'r' -> value.append('\r');
      case 't' -> value.append('\t');
      case 'v' -> value.append('\013');
      case 'x' -> numericEscape(16, start);
      case 'u' -> unicodeEscape(4, start);
      case 'U' -> unicodeEscape(8, start);
      default -> note(LexicalErrors.unknownEscape(cursor.spanFrom(start)));
    }
  }

  private void numericEscape(int radix, int start) {
    int firstDigit = cursor.offset();
    long code = digits(radix, Integer.MAX_VALUE);
    if (cursor.offset() > firstDigit && cursor.accept('\\')) {
      append(code, start);
    } else {
      note(LexicalErrors.unclosedEscape(cursor.spanFrom(start)));
    }
  }

  private void unicodeEscape(int length, int start) {
    int firstDigit = cursor.offset();
    long code = digits(16, length);
    if (cursor.offset() - firstDigit < length) {
      note(LexicalErrors.shortUnicodeEscape(cursor.spanFrom(start), length));
    } else if (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE) {
      note(LexicalErrors.notACharacter(cursor.spanFrom(start)));
    } else {
      append(code, start);
    }
  }

  /** The value of the digits ahead, which saturates instead of overflowing. */
  private long digits(int radix, int most) {
    long code = 0;
    for (int count = 0; count < most && Characters.isDigit(cursor.peek(), radix); count++) {
      code = Math.min(code * radix + Character.digit(cursor.take(), radix), Integer.MAX_VALUE);
    }
    return code;
  }

  private void append(long code, int start) {
    if (code == 0) {
      note(LexicalErrors.nullCharacter(cursor.spanFrom(start)));
    } else if (code > Character.MAX_CODE_POINT) {
      note(LexicalErrors.notACharacter(cursor.spanFrom(start)));
    } else {
      value.appendCodePoint((int) code);
    }
  }

  private void note(Diagnostic mistake) {
    if (firstMistake == null) {
      firstMistake = mistake;
    }
  }
}
