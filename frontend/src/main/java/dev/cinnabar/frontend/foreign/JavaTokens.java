package dev.cinnabar.frontend.foreign;

import java.util.ArrayList;
import java.util.List;

/** Cuts Java text into tokens. Malformed text gives some tokens too, since javac will report it. */
final class JavaTokens {
  /** A token's class. A symbol is one character of an operator or of punctuation, or {@code ==}. */
  enum Kind {
    WORD,
    SYMBOL,
    LITERAL,
    COMMENT
  }

  record Token(Kind kind, String text) {}

  private static final String TEXT_BLOCK = "\"\"\"";

  private final String text;
  private int at;

  private JavaTokens(String text) {
    this.text = text;
  }

  static List<Token> of(String text) {
    JavaTokens scanner = new JavaTokens(text);
    List<Token> tokens = new ArrayList<>();
    while (scanner.at < text.length()) {
      int start = scanner.at;
      if (Character.isWhitespace(text.charAt(start))) {
        scanner.at++;
      } else {
        Kind kind = scanner.next();
        tokens.add(new Token(kind, text.substring(start, scanner.at)));
      }
    }
    return tokens;
  }

  private Kind next() {
    if (skips("//")) {
      while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
        at++;
      }
      return Kind.COMMENT;
    } else if (skips("/*")) {
      while (at < text.length() && !skips("*/")) {
        at++;
      }
      return Kind.COMMENT;
    }
    for (String quote : List.of(TEXT_BLOCK, "\"", "'")) {
      if (skips(quote)) {
        while (at < text.length() && !skips(quote)) {
          at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
        }
        return Kind.LITERAL;
      }
    }
    int start = at;
    while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
      at = text.offsetByCodePoints(at, 1);
    }
    if (at > start) {
      return Kind.WORD;
    } else if (!skips("==")) {
      at++;
    }
    return Kind.SYMBOL;
  }

  private boolean skips(String wanted) {
    boolean found = text.startsWith(wanted, at);
    at += found ? wanted.length() : 0;
    return found;
  }
}
