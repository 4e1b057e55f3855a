package dev.cinnabar.frontend.parser;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.lexer.Lexer;
import dev.cinnabar.frontend.lexer.Token;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Braces have two readings, and only their place tells which is meant. In a tuple, each comma ends
 * an element. In a DCG goal it is an operator, so that {@code { A ; B, C }} is {@code A ; (B, C)}.
 */
public final class Braces {
  private Braces() {}

  /** The one term inside braces that were read as a tuple with at least one element. */
  public static Term content(Term tuple) {
    List<Term> elements = Terms.argumentsOf(tuple);
    if (elements.size() > 1 && elements.stream().anyMatch(Braces::isLooserThanComma)) {
      Optional<Term> whole = readAgain(tuple.span());
      if (whole.isPresent()) {
        return whole.get();
      }
    }
    Term rest = elements.get(elements.size() - 1);
    for (int index = elements.size() - 2; index >= 0; index--) {
      Term first = elements.get(index);
      rest = Terms.compound(",", first.span().to(rest.span()), first, rest);
    }
    return rest;
  }

  private static boolean isLooserThanComma(Term term) {
    String name = Terms.nameOf(term);
    int comma = requireNonNull(Operators.infix(",")).priority();
    return Stream.of(Operators.infix(name), Operators.prefix(name))
        .anyMatch(operator -> operator != null && operator.priority() > comma);
  }

  /** Empty if the text is a term only with its commas as separators: {@code {A, if B then C}}. */
  private static Optional<Term> readAgain(Span braces) {
    Lexer lexer = new Lexer(braces.file(), braces.start());
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.next());
    } while (tokens.get(tokens.size() - 1).span().end() < braces.end());
    if (tokens.get(0).kind() != Token.Kind.OPEN_CURLY) {
      return Optional.empty();
    }
    PrecedenceParser parser = new PrecedenceParser(tokens, 1);
    try {
      return Optional.of(parser.item()).filter(whole -> parser.position() == tokens.size() - 1);
    } catch (Rejection notOneTerm) {
      return Optional.empty();
    }
  }
}
