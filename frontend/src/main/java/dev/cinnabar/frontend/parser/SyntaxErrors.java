package dev.cinnabar.frontend.parser;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.lexer.Token;
import dev.cinnabar.frontend.lexer.Token.Kind;
import dev.cinnabar.frontend.source.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The wording of syntax errors, with guesses at what was meant. */
final class SyntaxErrors {
  private static final int MAX_QUOTED_LENGTH = 30;

  /** Habits from other languages. */
  private static final Map<String, String> FOREIGN_OPERATORS =
      Map.of(
          "!=", "inequality is written `\\=`",
          "/=", "inequality is written `\\=`",
          "<>", "inequality is written `\\=`",
          "&&", "conjunction is written `,`",
          "*->", "`->` already keeps every solution of its condition",
          "#", "a comment starts with `%`",
          "//", "a comment starts with `%`");

  private SyntaxErrors() {}

  static Diagnostic missingFullStop(Token last, Token next) {
    if (next.kind() == Kind.END_OF_FILE) {
      return Diagnostic.error(last.span(), "the last item of the file has no full stop")
          .withHint("add `.` after " + describe(last));
    }
    return Diagnostic.error(next.span(), "a new item seems to start before the last one has ended")
        .withLabel(last.span(), "no full stop follows this")
        .withHint("end every clause and declaration with `.`");
  }

  static Diagnostic expectedTerm(@Nullable Token before, Token found) {
    String after = before == null ? "" : " after " + describe(before);
    Span place = found.kind() == Kind.END_OF_FILE && before != null ? before.span() : found.span();
    Diagnostic error =
        Diagnostic.error(place, "expected a term" + after + ", but found " + describe(found));
    if (before != null && before.kind() == Kind.COMMA) {
      return error.withHint("remove the comma, or add what should follow it");
    }
    if (before != null && before.kind() == Kind.OPEN_ARGUMENTS && found.kind() == Kind.CLOSE) {
      return error.withHint("a name without arguments has no parentheses");
    }
    return error;
  }

  /** A complete term is followed by something that neither continues it nor closes its bracket. */
  static Diagnostic unexpectedAfterTerm(Token last, Token found, @Nullable Token opening) {
    if (found.kind() == Kind.NAME && Operators.infix(found.name()) != null && !isItemStart(found)) {
      return Diagnostic.error(
              found.span(), describe(found) + " cannot follow the operator before it")
          .withHint("add parentheses to show which operator applies first");
    }
    if (found.kind() == Kind.BAR) {
      return Diagnostic.error(found.span(), "`|` can only stand before the tail of a list")
          .withHint("disjunction is written `;`");
    }
    if (found.startsTerm() && !isItemStart(found)) {
      return missingOperator(last, found);
    }
    if (opening == null) {
      return Diagnostic.error(found.span(), describe(found) + " closes no bracket");
    }
    String closing = closing(opening);
    Span place = found.kind() == Kind.END_OF_FILE ? last.span() : found.span();
    return Diagnostic.error(place, "expected `" + closing + "`, but found " + describe(found))
        .withLabel(opening.span(), "this is still open");
  }

  private static Diagnostic missingOperator(Token last, Token found) {
    Diagnostic error =
        Diagnostic.error(
            found.span(),
            "expected an operator or a comma between "
                + describe(last)
                + " and "
                + describe(found));
    String habit = FOREIGN_OPERATORS.get(found.name());
    if (habit != null) {
      return error.withHint(habit);
    }
    if (found.span().line() > last.span().line()) {
      return error.withLabel(last.span(), "a comma or a full stop may be missing after this");
    }
    if (found.kind() == Kind.OPEN) {
      return error.withHint("no space may stand between a name and its arguments");
    }
    if (found.name().length() > 1 && found.name().matches("\\p{Punct}+")) {
      return error.withHint("adjacent symbols form one name: separate operators with spaces");
    }
    return error;
  }

  static Diagnostic bareOperator(Token operator, Token next) {
    if (operator.span().text().equals("!") || operator.isName("!.")) {
      return Diagnostic.error(operator.span(), "Mercury has no cut")
          .withHint("choose between cases with `( if ... then ... else ... )`");
    }
    Diagnostic error =
        Diagnostic.error(
            operator.span(), "expected a term, but found the operator " + describe(operator));
    return next.startsTerm()
        ? error.withHint("look for a stray comma or a missing operand before it")
        : error.withHint("to use it as a name, write `(" + operator.span().text() + ")`");
  }

  static Diagnostic prefixNeedsParentheses(Token before, Token operator) {
    if (isItemStart(operator)) {
      return expectedTerm(before, operator).withLabel(before.span(), "this item is unfinished");
    }
    return Diagnostic.error(
            operator.span(), describe(operator) + " cannot directly follow " + describe(before))
        .withHint("put parentheses around `" + operator.name() + " ...`");
  }

  static Diagnostic badBackquote(Token opening) {
    return Diagnostic.error(
        opening.span(), "backquotes must enclose one name, qualified name or variable");
  }

  static Diagnostic runawayQuote(Span quoted) {
    Span opening = new Span(quoted.file(), quoted.start(), quoted.start() + 1);
    Span closing = new Span(quoted.file(), quoted.end() - 1, quoted.end());
    return Diagnostic.error(opening, "this quote is not closed on its line")
        .withLabel(closing, "so the quoted text runs on to here")
        .withHint("add the closing `" + opening.text() + "`");
  }

  static Diagnostic nestedTooDeeply(Token token) {
    return Diagnostic.error(
            token.span(), "terms nest beyond the limit of " + TermParser.MAX_NESTING + " levels")
        .withHint("split this item into several");
  }

  private static boolean isItemStart(Token token) {
    return token.isName(":-") && token.startsLine();
  }

  private static String closing(Token opening) {
    return switch (opening.kind()) {
      case OPEN_LIST -> "]";
      case OPEN_CURLY -> "}";
      default -> ")";
    };
  }

  private static String describe(Token token) {
    String text = token.span().text();
    return switch (token.kind()) {
      case END_OF_FILE -> "the end of the file";
      case FULL_STOP -> "a full stop";
      default ->
          text.length() > MAX_QUOTED_LENGTH || text.contains("\n")
              ? text.startsWith("\"") ? "a string" : "a long word"
              : "`" + text + "`";
    };
  }
}
