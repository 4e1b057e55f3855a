package dev.cinnabar.benchmarks.twins;

import java.util.ArrayList;
import java.util.List;

/** The twin of {@code script_lexer.m}. */
final class ScriptLexer {
  /** The kinds of token. An operator has a tightness above zero. */
  enum Kind {
    NUMERAL(0),
    NAME(0),
    LET(0),
    REC(0),
    IN(0),
    FUN(0),
    IF(0),
    THEN(0),
    ELSE(0),
    NIL(0),
    MATCH(0),
    WITH(0),
    OPEN(0),
    CLOSE(0),
    COMMA(0),
    ARROW(0),
    END(0),
    LESS(1),
    EQUAL(1),
    CONS(2),
    PLUS(3),
    MINUS(3),
    TIMES(4),
    DIVIDE(4),
    MODULO(4);

    final int tightness;

    Kind(int tightness) {
      this.tightness = tightness;
    }
  }

  record Token(Kind kind, String text) {}

  private ScriptLexer() {}

  static List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      char first = text.charAt(start);
      int end = start + 1;
      if (Character.isLetterOrDigit(first)) {
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
          end++;
        }
        String word = text.substring(start, end);
        tokens.add(new Token(Character.isDigit(first) ? Kind.NUMERAL : word(word), word));
      } else if (text.startsWith("->", start)) {
        tokens.add(new Token(Kind.ARROW, ""));
        end++;
      } else if (!Character.isWhitespace(first)) {
        tokens.add(new Token(symbol(first), ""));
      }
      start = end;
    }
    tokens.add(new Token(Kind.END, ""));
    return tokens;
  }

  private static Kind word(String word) {
    return switch (word) {
      case "let" -> Kind.LET;
      case "rec" -> Kind.REC;
      case "in" -> Kind.IN;
      case "fun" -> Kind.FUN;
      case "if" -> Kind.IF;
      case "then" -> Kind.THEN;
      case "else" -> Kind.ELSE;
      case "nil" -> Kind.NIL;
      case "match" -> Kind.MATCH;
      case "with" -> Kind.WITH;
      default -> Kind.NAME;
    };
  }

  private static Kind symbol(char symbol) {
    return switch (symbol) {
      case '(' -> Kind.OPEN;
      case ')' -> Kind.CLOSE;
      case ',' -> Kind.COMMA;
      case '+' -> Kind.PLUS;
      case '-' -> Kind.MINUS;
      case '*' -> Kind.TIMES;
      case '/' -> Kind.DIVIDE;
      case '%' -> Kind.MODULO;
      case '<' -> Kind.LESS;
      case '=' -> Kind.EQUAL;
      case ':' -> Kind.CONS;
      default -> throw new IllegalArgumentException("stray " + symbol);
    };
  }
}
