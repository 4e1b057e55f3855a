package dev.cinnabar.frontend.lexer;

import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.lexer.Token.Kind;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import java.util.regex.Pattern;

/** Hands out the tokens of one file, one at a time. */
public final class Lexer {
  /**
   * The {@code u} of {@code <<u}. With no term after it, it is still the name that it used to be.
   */
  private static final Pattern UNSIGNED_SHIFT = Pattern.compile("u\\s+[\\w(!]");

  private static final int MAX_LINE_DIGITS = 9;

  private final SourceFile file;
  private final Cursor cursor;

  public Lexer(SourceFile file) {
    this(file, 0);
  }

  /** Starts at an offset where a token or layout begins. */
  public Lexer(SourceFile file, int offset) {
    this.file = file;
    this.cursor = new Cursor(file);
    cursor.moveTo(offset);
  }

  /**
   * The next token.
   *
   * @throws Rejection for a malformed token, which is then consumed
   */
  public Token next() {
    int afterPrevious = cursor.offset();
    skipLayout();
    int start = cursor.offset();
    int first = cursor.peek();
    if (Characters.isLower(first)) {
      return name(cursor.takeWhile(Characters::isAlphanumeric), start);
    }
    if (Characters.startsVariable(first)) {
      String name = cursor.takeWhile(Characters::isAlphanumeric);
      return Token.of(new Term.Variable(name, cursor.spanFrom(start)));
    }
    if (Characters.isDigit(first, 10)) {
      return Token.of(NumberLiterals.read(cursor));
    }
    if (first == '"') {
      return Token.of(new Term.StringLiteral(QuotedText.read(cursor), cursor.spanFrom(start)));
    }
    if (first == '\'') {
      return name(QuotedText.read(cursor), start);
    }
    if (first == '$' && Characters.isLower(cursor.peek(1))) {
      cursor.take();
      String name = cursor.takeWhile(Characters::isAlphanumeric);
      int line = file.claimedLine(start);
      return Token.of(new Term.ImplementationLiteral(name, line, cursor.spanFrom(start)));
    }
    if (Characters.isGraphic(first) && !atFullStop()) {
      String symbol = cursor.takeWhile(Characters::isGraphic);
      boolean isUnsignedShift =
          (symbol.equals("<<") || symbol.equals(">>"))
              && cursor.lookingAt(UNSIGNED_SHIFT)
              && cursor.accept('u');
      return name(isUnsignedShift ? symbol + "u" : symbol, start);
    }
    if (cursor.accept(';')) {
      return name(";", start);
    }
    Kind kind = punctuation(start, start == afterPrevious);
    return new Token(kind, cursor.spanFrom(start), "", null);
  }

  /**
   * Goes on at the first line after an offset that is not indented, where an item likely begins.
   */
  public void resumeAfterLineOf(int offset) {
    cursor.moveTo(offset);
    do {
      cursor.skipWhile(c -> c != '\n');
      cursor.take();
    } while (Characters.isWhitespace(cursor.peek()));
  }

  private Token name(String name, int start) {
    return new Token(Kind.NAME, cursor.spanFrom(start), name, null);
  }

  private Kind punctuation(int start, boolean touchesPrevious) {
    return switch (cursor.take()) {
      case '(' -> touchesPrevious ? Kind.OPEN_ARGUMENTS : Kind.OPEN;
      case ')' -> Kind.CLOSE;
      case '[' -> Kind.OPEN_LIST;
      case ']' -> Kind.CLOSE_LIST;
      case '{' -> Kind.OPEN_CURLY;
      case '}' -> Kind.CLOSE_CURLY;
      case '|' -> Kind.BAR;
      case ',' -> Kind.COMMA;
      case '`' -> Kind.BACKQUOTE;
      case '.' -> Kind.FULL_STOP;
      case Cursor.END -> Kind.END_OF_FILE;
      default -> throw new Rejection(LexicalErrors.strayCharacter(cursor.spanFrom(start)));
    };
  }

  private boolean atFullStop() {
    int after = cursor.peek(1);
    return cursor.peek() == '.'
        && (after == Cursor.END || after == '%' || Characters.isWhitespace(after));
  }

  private void skipLayout() {
    while (true) {
      cursor.skipWhile(Characters::isWhitespace);
      if (cursor.peek() == '%') {
        cursor.skipWhile(c -> c != '\n');
      } else if (cursor.peek() == '/' && cursor.peek(1) == '*') {
        skipBlockComment();
      } else if (!skipLineDirective()) {
        return;
      }
    }
  }

  private void skipBlockComment() {
    int start = cursor.offset();
    int close = file.text().indexOf("*/", start + 2);
    if (close < 0) {
      cursor.moveTo(file.text().length());
      throw new Rejection(LexicalErrors.unclosedComment(new Span(file, start, start + 2)));
    }
    cursor.moveTo(close + 2);
  }

  private boolean skipLineDirective() {
    int start = cursor.offset();
    if (cursor.peek() != '#' || !Characters.isDigit(cursor.peek(1), 10)) {
      return false;
    }
    cursor.take();
    String digits = cursor.takeWhile(c -> Characters.isDigit(c, 10));
    int line = digits.length() > MAX_LINE_DIGITS ? 0 : Integer.parseInt(digits);
    if (line == 0 || cursor.peek() != '\n') {
      throw new Rejection(LexicalErrors.badLineDirective(cursor.spanFrom(start)));
    }
    file.claimNextLine(start, line);
    return true;
  }
}
