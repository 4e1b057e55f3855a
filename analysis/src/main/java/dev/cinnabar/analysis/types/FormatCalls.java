package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.format.FormatParser;
import dev.cinnabar.frontend.format.FormatPiece;
import dev.cinnabar.frontend.format.ValueKind;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Literal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;

/** Warns of a call of {@code format} whose text shows that it will throw. */
final class FormatCalls {
  private static final Set<String> FORMATTERS =
      Set.of("string.format", "io.format", "stream.string_writer.format");

  private final ClauseTyping clause;
  private final Span format;
  private final Deque<Expression> values = new ArrayDeque<>();

  private FormatCalls(ClauseTyping clause, Span format) {
    this.clause = clause;
    this.format = format;
  }

  static Optional<Diagnostic> check(NameUse use, ClauseTyping clause) {
    if (use.isOpen()
        || use.meaning()
            .predicate()
            .filter(callee -> FORMATTERS.contains(callee.id().symbol().qualifiedName()))
            .isEmpty()) {
      return Optional.empty();
    }
    for (int at = 0; at + 1 < use.arguments.size(); at++) {
      if (use.arguments.get(at) instanceof Expression.Constant constant
          && constant.literal() instanceof Literal.StringValue text) {
        FormatCalls call = new FormatCalls(clause, constant.span());
        if (call.gather(use.arguments.get(at + 1))) {
          return call.firstMistake(text.value());
        }
      }
    }
    return Optional.empty();
  }

  /** Finds the elements of a list, and says whether its end is written out. */
  private boolean gather(Expression list) {
    Expression rest = list;
    while (constructorOf(rest).equals(Optional.of("[|]"))) {
      values.add(rest.operands().get(0));
      rest = rest.operands().get(1);
    }
    return constructorOf(rest).equals(Optional.of("[]"));
  }

  private Optional<String> constructorOf(Expression term) {
    return term instanceof Expression.Apply apply
            && clause.useAt(apply).meaning() instanceof Meaning.Data
        ? Optional.of(apply.name().name())
        : Optional.empty();
  }

  private Optional<Diagnostic> firstMistake(String text) {
    for (FormatPiece piece : FormatParser.parse(text)) {
      for (ValueKind kind : piece.values()) {
        Optional<Diagnostic> mistake = take(piece.written(), kind);
        if (mistake.isPresent()) {
          return mistake;
        }
      }
      if (piece instanceof FormatPiece.Mistake) {
        return Optional.of(TypeError.FORMAT_UNKNOWN.warningAt(format, piece.written().strip()));
      }
    }
    return Optional.ofNullable(values.poll())
        .map(extra -> TypeError.FORMAT_EXTRA_VALUE.warningAt(extra.span()));
  }

  private Optional<Diagnostic> take(String specifier, ValueKind kind) {
    Expression value = values.poll();
    if (value == null) {
      return Optional.of(TypeError.FORMAT_LACKS_VALUE.warningAt(format, specifier));
    }
    return constructorOf(value)
        .filter(constructor -> !kind.accepts(constructor))
        .map(
            wrong ->
                TypeError.FORMAT_WRONG_VALUE.warningAt(
                    value.span(), specifier, kind.usualConstructor()));
  }
}
