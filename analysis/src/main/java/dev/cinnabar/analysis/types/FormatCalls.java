package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Literal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns of a call of {@code format} whose text shows that it will throw. */
final class FormatCalls {
  private static final Set<String> FORMATTERS =
      Set.of("string.format", "io.format", "stream.string_writer.format");

  /** The groups are the width, the precision and the conversion, which is empty at the end. */
  private static final Pattern SPECIFIER =
      Pattern.compile("%[-+ #0]*+(\\*|\\d*+)(?:\\.(\\*|\\d*+))?(.?)", Pattern.DOTALL);

  /** A conversion, and the constructors of {@code poly_type} that it takes. */
  private record Kind(String conversions, String constructors, String example) {}

  private static final Kind COUNT = new Kind("*", "i", "i");
  private static final List<Kind> KINDS =
      List.of(
          new Kind("s", "s", "s"),
          new Kind("c", "c", "c"),
          new Kind("di", "i\\d*", "i"),
          new Kind("ouxXp", "[iu]\\d*", "u"),
          new Kind("eEfFgG", "f", "f"));

  private final ClauseTyping clause;
  private final Span format;
  private final Deque<Expression> values = new ArrayDeque<>();

  private FormatCalls(ClauseTyping clause, Span format) {
    this.clause = clause;
    this.format = format;
  }

  static Optional<Diagnostic> check(Use use, ClauseTyping clause) {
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
    while (isMadeBy(rest, "\\[\\|]")) {
      values.add(rest.operands().get(0));
      rest = rest.operands().get(1);
    }
    return isMadeBy(rest, "\\[]");
  }

  private boolean isMadeBy(Expression term, String constructors) {
    return term instanceof Expression.Apply apply
        && clause.useAt(apply).meaning() instanceof Meaning.Data
        && apply.name().name().matches(constructors);
  }

  private Optional<Diagnostic> firstMistake(String text) {
    Matcher specifier = SPECIFIER.matcher(text);
    while (specifier.find()) {
      Optional<Diagnostic> mistake =
          count(specifier, 1).or(() -> count(specifier, 2)).or(() -> conversion(specifier));
      if (mistake.isPresent()) {
        return mistake;
      }
    }
    return Optional.ofNullable(values.poll())
        .map(extra -> TypeError.FORMAT_EXTRA_VALUE.warningAt(extra.span()));
  }

  private Optional<Diagnostic> count(Matcher specifier, int group) {
    return "*".equals(specifier.group(group)) ? take(specifier.group(), COUNT) : Optional.empty();
  }

  private Optional<Diagnostic> conversion(Matcher specifier) {
    String letter = specifier.group(3);
    if (letter.equals("%")) {
      return Optional.empty();
    }
    Optional<Kind> kind =
        KINDS.stream()
            .filter(each -> !letter.isEmpty() && each.conversions.contains(letter))
            .findFirst();
    return kind.isPresent()
        ? take(specifier.group(), kind.get())
        : Optional.of(TypeError.FORMAT_UNKNOWN.warningAt(format, specifier.group().strip()));
  }

  private Optional<Diagnostic> take(String specifier, Kind kind) {
    Expression value = values.poll();
    if (value == null) {
      return Optional.of(TypeError.FORMAT_LACKS_VALUE.warningAt(format, specifier));
    }
    return isMadeBy(value, ".*") && !isMadeBy(value, kind.constructors)
        ? Optional.of(TypeError.FORMAT_WRONG_VALUE.warningAt(value.span(), specifier, kind.example))
        : Optional.empty();
  }
}
