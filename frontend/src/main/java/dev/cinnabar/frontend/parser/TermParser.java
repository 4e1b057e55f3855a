package dev.cinnabar.frontend.parser;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.lexer.Lexer;
import dev.cinnabar.frontend.lexer.Token;
import dev.cinnabar.frontend.lexer.Token.Kind;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cuts a file into items at its full stops, reads each as a term, and recovers after mistakes. */
public final class TermParser {
  /** How deeply brackets and right operands can nest. The elements of a list do not count. */
  public static final int MAX_NESTING = 50_000;

  /** The items that could be read, and the places of those with a mistake. */
  public record Result(List<Term> terms, List<Span> broken) {}

  private final SourceFile file;
  private final Lexer lexer;
  private final Diagnostics diagnostics;
  private final List<Term> terms = new ArrayList<>();
  private final List<Span> broken = new ArrayList<>();

  private TermParser(SourceFile file, Diagnostics diagnostics) {
    this.file = file;
    this.lexer = new Lexer(file);
    this.diagnostics = diagnostics;
  }

  public static List<Term> parse(SourceFile file, Diagnostics diagnostics) {
    return read(file, diagnostics).terms();
  }

  public static Result read(SourceFile file, Diagnostics diagnostics) {
    TermParser parser = new TermParser(file, diagnostics);
    while (parser.readItem()) {
      // Each round consumes one item.
    }
    return new Result(List.copyOf(parser.terms), List.copyOf(parser.broken));
  }

  /** Returns false at the end of the file. */
  private boolean readItem() {
    List<Token> tokens = new ArrayList<>();
    Diagnostic malformed = readTokens(tokens);
    if (malformed != null) {
      skip(tokens, 0, malformed);
      return true;
    }
    if (tokens.get(0).kind() == Kind.END_OF_FILE) {
      return false;
    }
    parseItems(tokens);
    return true;
  }

  /** Collects tokens up to a full stop or the end of the file, and returns the first mistake. */
  private @Nullable Diagnostic readTokens(List<Token> tokens) {
    Diagnostic malformed = null;
    while (true) {
      try {
        Token token = lexer.next();
        tokens.add(token);
        if (token.kind() == Kind.FULL_STOP || token.kind() == Kind.END_OF_FILE) {
          return malformed;
        }
      } catch (Rejection rejection) {
        malformed = malformed == null ? rejection.diagnostic() : malformed;
      }
    }
  }

  /** The tokens hold more than one item only where full stops have been forgotten. */
  private void parseItems(List<Token> tokens) {
    int first = 0;
    try {
      while (true) {
        PrecedenceParser parser = new PrecedenceParser(tokens, first);
        Term term = parser.item();
        Token next = tokens.get(parser.position());
        if (next.kind() != Kind.FULL_STOP) {
          requireStartOfItem(tokens, parser.position());
          diagnostics.report(SyntaxErrors.missingFullStop(tokens.get(parser.position() - 1), next));
          // A comma may be what is missing, and then neither item is what the user meant.
          broken.add(term.span().to(next.span()));
        }
        terms.add(term);
        first = parser.position();
        if (first == tokens.size() - 1) {
          return;
        }
      }
    } catch (Rejection rejection) {
      skip(tokens, first, rejection.diagnostic());
    }
  }

  private static void requireStartOfItem(List<Token> tokens, int position) {
    Token next = tokens.get(position);
    boolean couldBeginItem =
        next.kind() == Kind.NAME && (next.isName(":-") || Operators.infix(next.name()) == null);
    if (next.kind() != Kind.END_OF_FILE && !(couldBeginItem && next.startsLine())) {
      throw new Rejection(SyntaxErrors.unexpectedAfterTerm(tokens.get(position - 1), next, null));
    }
  }

  private void skip(List<Token> tokens, int first, Diagnostic mistake) {
    int start = Math.min(tokens.get(first).span().start(), mistake.span().start());
    Optional<Token> runaway = runawayQuote(tokens.subList(first, tokens.size()), mistake);
    if (runaway.isPresent()) {
      Span quoted = runaway.get().span();
      diagnostics.report(SyntaxErrors.runawayQuote(quoted));
      broken.add(new Span(file, start, quoted.start()));
      lexer.resumeAfterLineOf(quoted.start());
    } else {
      diagnostics.report(mistake);
      broken.add(new Span(file, start, tokens.get(tokens.size() - 1).span().end()));
    }
  }

  /**
   * Quotes can span lines, so one left open runs to the next, and from there text and code change
   * places. The sign of it is quoted text that swallowed a line break and is followed at once by a
   * word or a mistake.
   */
  private Optional<Token> runawayQuote(List<Token> tokens, Diagnostic mistake) {
    String text = file.text();
    return tokens.stream()
        .filter(token -> token.span().end() <= mistake.span().start())
        .filter(token -> "\"'".indexOf(text.charAt(token.span().start())) >= 0)
        .filter(token -> token.span().text().contains("\n"))
        .filter(
            token ->
                text.substring(token.span().end(), mistake.span().start()).isBlank()
                    || !followsOperand(text.charAt(token.span().end())))
        .findFirst();
  }

  private static boolean followsOperand(char c) {
    return Character.isWhitespace(c) || ",.|)]}+".indexOf(c) >= 0;
  }
}
