package dev.cinnabar.frontend.lexer;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One token.
 *
 * @param name the decoded text of a {@link Kind#NAME}, and otherwise empty
 * @param leaf the term that a {@link Kind#LEAF} stands for
 */
public record Token(Kind kind, Span span, String name, @Nullable Term leaf) {
  /** The kinds of token. */
  public enum Kind {
    NAME,
    /** A variable or a literal: a token that is a whole term. */
    LEAF,
    OPEN,
    /** A parenthesis that touches the token before it, and so can start a list of arguments. */
    OPEN_ARGUMENTS,
    CLOSE,
    OPEN_LIST,
    CLOSE_LIST,
    OPEN_CURLY,
    CLOSE_CURLY,
    BAR,
    COMMA,
    BACKQUOTE,
    FULL_STOP,
    END_OF_FILE
  }

  static Token of(Term leaf) {
    return new Token(Kind.LEAF, leaf.span(), "", leaf);
  }

  public boolean isName(String expected) {
    return kind == Kind.NAME && name.equals(expected);
  }

  public boolean startsTerm() {
    return switch (kind) {
      case NAME, LEAF, OPEN, OPEN_ARGUMENTS, OPEN_LIST, OPEN_CURLY -> true;
      default -> false;
    };
  }

  /** Whether this is in the first column, where by convention only items begin. */
  public boolean startsLine() {
    return span.start() == 0 || span.file().text().charAt(span.start() - 1) == '\n';
  }
}
