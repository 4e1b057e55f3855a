package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The twin of {@code tokeniser.m}. */
public final class TokeniserTwin {
  private enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    QUOTED,
    SYMBOL
  }

  private record Token(Kind kind, String text, long value) {
    long weight() {
      return switch (kind) {
        case KEYWORD -> 100 + text.length();
        case NAME -> 200 + text.length();
        case NUMBER -> 300 + value;
        case QUOTED -> 400 + text.length();
        case SYMBOL -> value;
      };
    }
  }

  private static final Set<String> KEYWORDS = Set.of("else", "if", "let", "return", "while");

  private TokeniserTwin() {}

  public static long digest(String source) {
    long hash = 0;
    for (Token token : tokens(source)) {
      hash = 31 * hash + token.weight();
    }
    return hash;
  }

  private static List<Token> tokens(String source) {
    List<Token> tokens = new ArrayList<>();
    int next = 0;
    while (next < source.length()) {
      int start = next++;
      char first = source.charAt(start);
      if (Character.isWhitespace(first)) {
        continue;
      }
      if (first == '#') {
        next = find('\n', source, next);
      } else if (Character.isDigit(first)) {
        while (next < source.length() && Character.isDigit(source.charAt(next))) {
          next++;
        }
        tokens.add(new Token(Kind.NUMBER, "", Long.parseLong(source, start, next, 10)));
      } else if (isInName(first)) {
        while (next < source.length() && isInName(source.charAt(next))) {
          next++;
        }
        String word = source.substring(start, next);
        tokens.add(new Token(KEYWORDS.contains(word) ? Kind.KEYWORD : Kind.NAME, word, 0));
      } else if (first == '"') {
        int closing = find('"', source, next);
        tokens.add(new Token(Kind.QUOTED, source.substring(next, closing), 0));
        next = closing + 1;
      } else {
        tokens.add(new Token(Kind.SYMBOL, "", first));
      }
    }
    return tokens;
  }

  private static boolean isInName(char character) {
    return Character.isLetterOrDigit(character) || character == '_';
  }

  private static int find(char wanted, String source, int from) {
    int index = source.indexOf(wanted, from);
    return index < 0 ? source.length() : index;
  }
}
