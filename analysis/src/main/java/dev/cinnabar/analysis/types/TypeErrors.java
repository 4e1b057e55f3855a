package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the errors that show types. */
final class TypeErrors {
  private static final int LISTED_MEANINGS = 6;

  private TypeErrors() {}

  static String quoted(Span span) {
    return "`" + Syntax.excerpt(span) + "`";
  }

  static Diagnostic mismatch(
      String subject, Type found, Type expected, Span span, ClauseTyping.Site site) {
    boolean qualifies = show(found, false).equals(show(expected, false));
    String has = show(found, qualifies);
    String needs = show(expected, qualifies);
    Diagnostic error =
        site.number() == 0
            ? TypeError.MISMATCH.at(span, needs, subject, has)
            : TypeError.ARGUMENT_MISMATCH.at(span, position(site), needs, subject, has);
    if (contains(found, expected) || contains(expected, found)) {
      return error.withHint(TypeError.INFINITE.text());
    }
    Optional<String> suffix =
        expected.equals(Type.FLOAT)
            ? Optional.of(".0")
            : Arrays.stream(IntegerType.values())
                .filter(each -> expected.equals(Type.integer(each)))
                .map(IntegerType::suffix)
                .findFirst();
    if (suffix.isPresent() && span.text().matches("-?\\d+")) {
      return error.withHint(TypeError.WRITE.text(span.text() + suffix.get()));
    }
    return Stream.of(expected, found)
        .filter(
            type -> type instanceof Type.Variable variable && !Unifier.isUnknown(variable.name()))
        .findFirst()
        .map(
            type ->
                error.withHint(
                    (type.toString().contains("'") ? TypeError.HIDDEN_TYPE : TypeError.CALLERS_TYPE)
                        .text(type)))
        .orElse(error);
  }

  /** A variable on a later line than its call says little alone, so the call is shown too. */
  static Diagnostic variableMismatch(
      String name, Type found, Type expected, Span span, ClauseTyping.Site site) {
    if (!site.span().isKnown() || site.span().line() == span.line()) {
      return mismatch(name, found, expected, span, site);
    }
    return mismatch(name, found, expected, site.span(), site)
        .withLabel(span, TypeError.HAS_TYPE.text(show(found, false)));
  }

  private static boolean contains(Type whole, Type part) {
    return part instanceof Type.Variable it
        && Unifier.isUnknown(it.name())
        && whole.variables().anyMatch(it.name()::equals);
  }

  private static String position(ClauseTyping.Site site) {
    if (site.owner().name().equals("[|]")) {
      return site.number() == 1 ? "each element of this list" : "the tail of this list";
    }
    return "argument " + site.number() + " of `" + site.owner() + "`";
  }

  /** A name that can be a value is rarely meant as a closure. */
  static List<Candidate> likely(List<Candidate> candidates, Type expected) {
    List<Candidate> values =
        candidates.stream().filter(each -> !(each.meaning() instanceof Meaning.Curry)).toList();
    return values.isEmpty() || expected instanceof Type.HigherOrder ? candidates : values;
  }

  static Diagnostic noResultFits(
      Expression.Apply term, List<Candidate> likely, Type expected, ClauseTyping.Site site) {
    Candidate first = likely.get(0);
    Map<String, Type> unknown = new HashMap<>();
    first.chosen().variables().forEach(name -> unknown.put(name, new Type.Variable("?" + name)));
    Diagnostic error =
        mismatch(
            quoted(term.span()), first.result().substitute(unknown), expected, term.span(), site);
    return listing(error, likely.subList(1, likely.size()));
  }

  static Diagnostic noMeaningFits(NameUse use, List<Type> actuals) {
    boolean isGoal = use.meaning() instanceof Meaning.Call call && !call.callee().id().isFunction();
    return listing(
        TypeError.NO_MEANING.at(use.span, use.name, signature(actuals, isGoal)), use.remaining);
  }

  static Diagnostic ambiguous(NameUse use, List<Candidate> possible) {
    return listing(TypeError.AMBIGUOUS.at(use.span, use.name), possible)
        .withHint(TypeError.DISAMBIGUATE.text());
  }

  private static Diagnostic listing(Diagnostic error, List<Candidate> candidates) {
    Diagnostic listed = error;
    for (Candidate each : candidates.subList(0, Math.min(LISTED_MEANINGS, candidates.size()))) {
      boolean isGoal =
          each.meaning() instanceof Meaning.Call call && !call.callee().id().isFunction();
      listed =
          listed.withHint(
              TypeError.CAN_BE.text(
                  each.symbol().qualifiedName(), signature(each.formals(), isGoal)));
    }
    return listed;
  }

  private static String signature(List<Type> types, boolean isGoal) {
    List<Type> arguments = types.subList(0, types.size() - (isGoal ? 0 : 1));
    String shown =
        arguments.isEmpty()
            ? ""
            : arguments.stream()
                .map(each -> show(each, false))
                .collect(Collectors.joining(", ", "(", ")"));
    return isGoal ? shown : shown + " : " + show(types.get(arguments.size()), false);
  }

  static Diagnostic badCoercion(Type from, Type to, Span span) {
    return TypeError.COERCE.at(span, show(from, false), show(to, false));
  }

  static Diagnostic circular(Constraint constraint, Span span) {
    return TypeError.CIRCULAR_PROOF.at(span, constraint.map(each -> displayed(each, false)));
  }

  static Diagnostic unsatisfied(Constraint constraint, Span span) {
    return TypeError.NO_INSTANCE.at(span, constraint.map(each -> displayed(each, false)));
  }

  static Diagnostic unsatisfied(Constraint constraint, Span span, PredicateDeclaration within) {
    if (constraint.variables().findAny().isEmpty()) {
      return unsatisfied(constraint, span);
    }
    // With a variable in it, no instance is to blame: the declaration says too little.
    Diagnostic error =
        unsatisfied(constraint, within.span()).withLabel(span, TypeError.NEEDED_HERE.text());
    if (constraint.variables().anyMatch(Unifier::isUnknown)) {
      return error.withHint(TypeError.ANNOTATE.text());
    }
    return constraint.variables().allMatch(within.universal().variables()::contains)
        ? error.withHint(TypeError.ADD_CONSTRAINT.text(constraint))
        : error;
  }

  private static String show(Type type, boolean qualifies) {
    return displayed(type, qualifies).toString();
  }

  /** A type whose text has {@code _} for what is unknown, and names as users write them. */
  private static Type displayed(Type type, boolean qualifies) {
    if (type instanceof Type.Variable variable && Unifier.isUnknown(variable.name())) {
      return new Type.Variable("_");
    } else if (type.equals(Type.IO) || type.equals(Type.CHARACTER)) {
      return new Type.Variable(type.equals(Type.IO) ? "io" : "char");
    }
    Type inner = type.mapArguments(each -> displayed(each, qualifies));
    return qualifies && inner instanceof Type.Named named
        ? new Type.Named(
            new Symbol(
                named.symbol().module(), named.symbol().qualifiedName(), named.symbol().arity()),
            named.arguments())
        : inner;
  }
}
