package dev.cinnabar.frontend.parser;

import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.lexer.Token;
import dev.cinnabar.frontend.lexer.Token.Kind;
import dev.cinnabar.frontend.parser.Operators.Operator;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one term by precedence climbing, from tokens that end in a full stop or end of file. */
final class PrecedenceParser {
  /** Arguments and elements can hold operators of any priority, but a comma always ends them. */
  private enum Comma {
    OPERATOR,
    SEPARATOR
  }

  private static final Set<String> DECLARATIONS =
      Set.of(
          ("type solver pred func inst mode typeclass instance pragma promise mutable module"
                  + " initialise initialize finalise finalize interface implementation"
                  + " import_module use_module include_module end_module")
              .split(" "));

  private final List<Token> tokens;
  private int position;
  private int depth;

  PrecedenceParser(List<Token> tokens, int position) {
    this.tokens = tokens;
    this.position = position;
  }

  /** Reads as long a term as possible. What follows it is the caller's to judge. */
  Term item() {
    return term(Operators.UNRESTRICTED, Comma.OPERATOR);
  }

  /** The index of the first token not yet consumed. */
  int position() {
    return position;
  }

  private Term term(int limit, Comma comma) {
    Token first = peek();
    if (++depth > TermParser.MAX_NESTING) {
      throw new Rejection(SyntaxErrors.nestedTooDeeply(first));
    }
    Operator prefix = prefixAhead();
    Term term =
        prefix == null
            ? infixChain(first, applications(first, primary(limit)), 0, limit, comma)
            : infixChain(first, prefixed(prefix, limit, comma), prefix.priority(), limit, comma);
    depth--;
    return term;
  }

  private @Nullable Operator prefixAhead() {
    if (peek().kind() != Kind.NAME || negativeLiteralAhead()) {
      return null;
    }
    Token after = tokens.get(position + 1);
    boolean hasOperand = after.startsTerm() && after.kind() != Kind.OPEN_ARGUMENTS;
    return hasOperand ? Operators.prefix(peek().name()) : null;
  }

  private Term prefixed(Operator operator, int limit, Comma comma) {
    Token name = take();
    if (operator.priority() > limit) {
      throw new Rejection(SyntaxErrors.prefixNeedsParentheses(tokens.get(position - 2), name));
    }
    if (name.isName("!.") && name.span().end() < peek().span().start() && peek().startsLine()) {
      throw new Rejection(SyntaxErrors.bareOperator(name, peek()));
    }
    List<Term> operands =
        operator.isBinaryPrefix()
            ? List.of(term(operator.firstLimit(), comma), term(operator.lastLimit(), comma))
            : List.of(term(operator.lastLimit(), comma));
    return new Term.Compound(name.name(), operands, spanFrom(name));
  }

  private Term infixChain(Token first, Term start, int startPriority, int limit, Comma comma) {
    Term left = start;
    int priority = startPriority;
    while (true) {
      Operator operator = infixAhead(comma);
      if (operator == null || operator.priority() > limit || priority > operator.firstLimit()) {
        return left;
      }
      Token token = take();
      if (token.kind() == Kind.BACKQUOTE) {
        left = backquoted(first, left, comma);
      } else {
        Term right = term(operator.lastLimit(), comma);
        String name = token.kind() == Kind.COMMA ? "," : token.name();
        left = new Term.Compound(name, List.of(left, right), spanFrom(first));
      }
      priority = operator.priority();
    }
  }

  private @Nullable Operator infixAhead(Comma comma) {
    return switch (peek().kind()) {
      case NAME -> declarationAhead() ? null : Operators.infix(peek().name());
      case COMMA -> comma == Comma.OPERATOR ? Operators.infix(",") : null;
      case BACKQUOTE -> Operators.BACKQUOTED;
      default -> null;
    };
  }

  /** Keeps a fact without its full stop from taking the next declaration as its body. */
  private boolean declarationAhead() {
    return peek().isName(":-")
        && peek().startsLine()
        && DECLARATIONS.contains(tokens.get(position + 1).name());
  }

  /** {@code X `m.f` Y} is {@code m.f(X, Y)}, and {@code X `F` Y} is {@code F(X, Y)}. */
  private Term backquoted(Token first, Term left, Comma comma) {
    Token opening = previous();
    Term qualifier = null;
    while (peek().kind() == Kind.NAME && tokens.get(position + 1).isName(".")) {
      Term part = new Term.Compound(peek().name(), List.of(), take().span());
      qualifier = qualifier == null ? part : qualify(qualifier, part, qualifier.span());
      take();
    }
    Token operator = peek();
    boolean isVariable = qualifier == null && operator.leaf() instanceof Term.Variable;
    if (!(isVariable || operator.kind() == Kind.NAME)
        || tokens.get(position + 1).kind() != Kind.BACKQUOTE) {
      throw new Rejection(SyntaxErrors.badBackquote(opening));
    }
    position += 2;
    Term right = term(Operators.BACKQUOTED.lastLimit(), comma);
    Term variable = operator.leaf();
    List<Term> arguments = variable == null ? List.of(left, right) : List.of(variable, left, right);
    Term call = new Term.Compound(operator.name(), arguments, spanFrom(first));
    return qualifier == null ? call : qualify(qualifier, call, call.span());
  }

  private static Term qualify(Term qualifier, Term name, Span from) {
    return new Term.Compound(".", List.of(qualifier, name), from.to(name.span()));
  }

  private Term primary(int limit) {
    if (negativeLiteralAhead()) {
      return negativeLiteral();
    }
    if (!peek().startsTerm()) {
      throw new Rejection(SyntaxErrors.expectedTerm(position == 0 ? null : previous(), peek()));
    }
    Token first = take();
    if (first.leaf() != null) {
      return first.leaf();
    }
    return switch (first.kind()) {
      case NAME -> {
        boolean isBare = peek().kind() != Kind.OPEN_ARGUMENTS;
        if (isBare && limit < Operators.UNRESTRICTED && Operators.isOperator(first.name())) {
          throw new Rejection(SyntaxErrors.bareOperator(first, peek()));
        }
        yield named(first, first.name());
      }
      case OPEN_LIST -> accept(Kind.CLOSE_LIST) ? named(first, "[]") : list(first);
      case OPEN_CURLY ->
          accept(Kind.CLOSE_CURLY)
              ? named(first, "{}")
              : new Term.Compound("{}", arguments(Kind.CLOSE_CURLY), spanFrom(first));
      default -> {
        Term inner = item();
        close(first, Kind.CLOSE);
        yield inner;
      }
    };
  }

  private boolean negativeLiteralAhead() {
    if (!peek().isName("-")) {
      return false;
    }
    Term number = tokens.get(position + 1).leaf();
    return number instanceof Term.FloatLiteral
        || (number instanceof Term.IntegerLiteral integer && integer.type().isSigned());
  }

  private Term negativeLiteral() {
    Token sign = take();
    Term number = take().leaf();
    if (number instanceof Term.IntegerLiteral integer) {
      return new Term.IntegerLiteral(
          integer.value().negate(), integer.type(), integer.radix(), spanFrom(sign));
    }
    if (number instanceof Term.FloatLiteral real) {
      return new Term.FloatLiteral(-real.value(), spanFrom(sign));
    }
    throw new IllegalStateException("no number after the sign at " + sign.span());
  }

  private Term named(Token first, String name) {
    List<Term> arguments = accept(Kind.OPEN_ARGUMENTS) ? arguments(Kind.CLOSE) : List.of();
    return new Term.Compound(name, arguments, spanFrom(first));
  }

  private Term applications(Token first, Term closure) {
    Term term = closure;
    while (accept(Kind.OPEN_ARGUMENTS)) {
      List<Term> arguments = new ArrayList<>(List.of(term));
      arguments.addAll(arguments(Kind.CLOSE));
      term = new Term.Compound("", List.copyOf(arguments), spanFrom(first));
    }
    return term;
  }

  /** Reads what follows an opening bracket, up to and including the closing one. */
  private List<Term> arguments(Kind closing) {
    Token opening = previous();
    List<Term> arguments = new ArrayList<>();
    do {
      arguments.add(argument());
    } while (accept(Kind.COMMA));
    close(opening, closing);
    return List.copyOf(arguments);
  }

  private Term argument() {
    return term(Operators.UNRESTRICTED, Comma.SEPARATOR);
  }

  private Term list(Token opening) {
    List<Token> starts = new ArrayList<>();
    List<Term> elements = new ArrayList<>();
    do {
      starts.add(elements.isEmpty() ? opening : peek());
      elements.add(argument());
    } while (accept(Kind.COMMA));
    Term list = accept(Kind.BAR) ? argument() : new Term.Compound("[]", List.of(), peek().span());
    close(opening, Kind.CLOSE_LIST);
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Term.Compound("[|]", List.of(elements.get(i), list), spanFrom(starts.get(i)));
    }
    return list;
  }

  private void close(Token opening, Kind closing) {
    if (!accept(closing)) {
      throw new Rejection(SyntaxErrors.unexpectedAfterTerm(previous(), peek(), opening));
    }
  }

  private Token peek() {
    return tokens.get(position);
  }

  private Token previous() {
    return tokens.get(position - 1);
  }

  private Token take() {
    return tokens.get(position++);
  }

  private boolean accept(Kind kind) {
    boolean found = peek().kind() == kind;
    if (found) {
      position++;
    }
    return found;
  }

  private Span spanFrom(Token first) {
    return first.span().to(previous().span());
  }
}
