package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.stream.Stream;

/** Adds to a type error the hint for a common slip that would explain it. */
final class TypeHints {
  private static final Symbol BOOL = new Symbol(ModuleName.of("bool"), "bool", 0);

  private final Environment environment;

  TypeHints(Environment environment) {
    this.environment = environment;
  }

  static boolean isBool(Type type) {
    return type instanceof Type.Named named && named.symbol().equals(BOOL);
  }

  private static boolean isGoal(Type type) {
    return type instanceof Type.HigherOrder closure
        && closure.kind() == CallableKind.PREDICATE
        && type.arguments().isEmpty();
  }

  /** The text of a term that can go in a hint, on one line. */
  static String typed(Span term) {
    String text = term.text().strip();
    return text.contains("\n") ? "..." : text;
  }

  /** For a term that has one type where it needs another. */
  Rejection ofMismatch(
      Diagnostic error, Type found, Type expected, Span term, ClauseTyping.Site site) {
    if (isGoal(found) && isBool(expected)) {
      return new Rejection(error.withHint(TypeError.GOAL_AS_VALUE.text(typed(term))));
    } else if (isBool(found) && isGoal(expected)) {
      return new Rejection(error.withHint(TypeError.VALUE_AS_GOAL.text(typed(term))));
    } else if (site.number() > 0 && hides(site.owner(), site.number() - 1)) {
      return new Rejection(
          Diagnostic.error(error.span(), error.message())
              .withHint(TypeError.BUILD_WITH_NEW.text(site.owner().name())));
    }
    return among(error, List.of(found, expected));
  }

  private boolean hides(QualifiedName constructor, int field) {
    return environment.values.lookup(constructor).constructors().stream()
        .map(ValueScope.Member::constructor)
        .anyMatch(
            each ->
                field < each.arity()
                    && each.fields()
                        .get(field)
                        .type()
                        .variables()
                        .anyMatch(each.existential().variables()::contains));
  }

  /** For any error that involves some types. */
  Rejection among(Diagnostic error, List<Type> types) {
    return new Rejection(
        types.stream()
            .flatMap(this::meantAsEquivalence)
            .findFirst()
            .map(type -> error.withHint(TypeError.MEANT_EQUIVALENCE.text(type.symbol().name())))
            .orElse(error));
  }

  /**
   * The types within one whose only constructor is spelt like another type, as in {@code ---> int}.
   */
  private Stream<TypeDefinition> meantAsEquivalence(Type type) {
    return Stream.concat(
        environment.program.definitionOf(type).filter(this::spellsOtherType).stream(),
        type.arguments().stream().flatMap(this::meantAsEquivalence));
  }

  private boolean spellsOtherType(TypeDefinition type) {
    if (type.constructors().size() != 1 || !type.span().isKnown()) {
      return false;
    }
    Constructor only = type.constructors().get(0);
    return !only.name().equals(type.symbol().name())
        && (only.name().equals("{}") || environment.scope.hasType(only.name(), only.arity()));
  }
}
