package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the error for a name that means nothing, with the likeliest cause as a hint. */
final class UndefinedNames {
  private static final Map<String, String> PROLOG =
      Map.of(
          "is/2", "`X = Expression`",
          "==/2", "`=`",
          "=:=/2", "`=`",
          "\\==/2", "`\\=`",
          "=\\=/2", "`\\=`",
          "findall/3", "`solutions`, from module `solutions`",
          "write/1", "`io.write(X, !IO)`",
          "nl/0", "`io.nl(!IO)`");

  private static final Set<String> CONNECTIVES = Set.of("=/2", "\\=/2", ",/2", ";/2", "\\+/1");

  private UndefinedNames() {}

  static Rejection goal(ClauseGoal.Call call, Environment environment) {
    QualifiedName name = call.name();
    int arity = call.arguments().size();
    ValueScope values = environment.values;
    List<PredicateDeclaration> others = values.lookup(name).predicates();
    List<Integer> arities =
        others.stream()
            .filter(each -> !each.id().isFunction())
            .map(each -> each.id().symbol().arity())
            .toList();
    Diagnostic error =
        arities.isEmpty()
            ? TypeError.UNDEFINED.at(call.span(), "predicate", name, arity)
            : wrongArity(name, arity, arities, call.span());
    Optional<String> hint =
        Optional.ofNullable(PROLOG.get(name + "/" + arity))
            .map(TypeError.PROLOG_HABIT::text)
            .or(
                () ->
                    others.stream()
                        .filter(each -> needsIo(each, arity, environment))
                        .findFirst()
                        .map(each -> TypeError.ADD_IO.text()))
            .or(
                () ->
                    others.stream()
                        .filter(each -> arities.isEmpty())
                        .findFirst()
                        .map(each -> asValue(each, call, environment)))
            .or(
                () ->
                    values.hint(
                        name,
                        found ->
                            found.predicates().stream()
                                .anyMatch(each -> Candidates.isGoal(each, arity))));
    return rejection(name, error, hint, values);
  }

  private static String asValue(
      PredicateDeclaration function, ClauseGoal.Call call, Environment environment) {
    List<Type> types = function.argumentTypes();
    return TypeHints.isBool(environment.expand(types.get(types.size() - 1)))
        ? TypeError.VALUE_AS_GOAL.text(TypeHints.typed(call.span()))
        : TypeError.IS_FUNCTION.text(call.name());
  }

  private static boolean needsIo(
      PredicateDeclaration predicate, int given, Environment environment) {
    return Candidates.isGoal(predicate, given + 2)
        && environment.expand(predicate.argumentTypes().get(given)).equals(Type.IO);
  }

  static Rejection term(Expression.Apply apply, Environment environment) {
    QualifiedName name = apply.name();
    QualifiedName field = Candidates.fieldOf(name);
    int arity = apply.arguments().size();
    ValueScope values = environment.values;
    if (!field.equals(name) && arity == 2 && !values.lookup(field).fields().isEmpty()) {
      return TypeError.FIELD_UNSETTABLE.reject(apply.span(), field);
    }
    if (arity == 0 && !values.lookup(name).fields().isEmpty()) {
      return TypeError.FIELD_ALONE.reject(apply.span(), name);
    }
    if (CONNECTIVES.contains(name + "/" + arity)) {
      return new Rejection(
          TypeError.GOAL_IN_TERM
              .at(apply.span())
              .withHint(TypeError.GOAL_AS_VALUE.text(TypeHints.typed(apply.span()))));
    }
    List<Integer> arities = arities(values.lookup(name)).toList();
    Diagnostic error =
        arities.isEmpty()
            ? TypeError.UNDEFINED.at(apply.span(), "function or constructor", name, arity)
            : wrongArity(name, arity, arities, apply.span());
    if (!field.equals(name)) {
      error = TypeError.UNDEFINED_FIELD.at(apply.span(), field);
    }
    Optional<String> hint =
        name.name().startsWith("new ")
            ? Optional.of(TypeError.NEW_NEEDS_EXISTENTIAL.text())
            : values.hint(
                field,
                found ->
                    !found.fields().isEmpty() || arities(found).anyMatch(each -> each == arity));
    return rejection(field, error, hint, values);
  }

  private static Stream<Integer> arities(ValueScope.Meanings meanings) {
    return Stream.concat(
        meanings.constructors().stream().map(each -> each.constructor().arity()),
        meanings.predicates().stream()
            .filter(each -> each.id().isFunction())
            .map(each -> each.id().symbol().arity()));
  }

  private static Diagnostic wrongArity(
      QualifiedName name, int given, List<Integer> arities, Span span) {
    String allowed =
        arities.stream()
            .distinct()
            .sorted()
            .map(String::valueOf)
            .collect(Collectors.joining(" or "));
    return TypeError.WRONG_ARITY.at(
        span, name, allowed, allowed.equals("1") ? "argument" : "arguments", given);
  }

  private static Rejection rejection(
      QualifiedName name, Diagnostic error, Optional<String> hint, ValueScope values) {
    return values.isBroken(name)
        ? Rejection.consequence()
        : new Rejection(hint.map(error::withHint).orElse(error));
  }
}
