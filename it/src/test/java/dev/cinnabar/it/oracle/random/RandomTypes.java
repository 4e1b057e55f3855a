package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.syntax.Feature;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Type;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Chooses types. A program keeps to a few, so that most of its variables find a use. */
final class RandomTypes {
  private final Choices choices;
  private final List<Type> palette;

  RandomTypes(Choices choices, Vocabulary vocabulary, Set<Feature> features) {
    this.choices = choices;
    Supplier<Type> chosen =
        () -> choices.within("type", () -> any(choices, features, vocabulary.unions(), 2));
    palette =
        Scope.join(
            List.of(Type.INT, Type.listOf(Type.INT)),
            choices.within("palette", () -> choices.several(2, 4, chosen)));
  }

  /** A type that has an instance of the class {@code thing}. */
  static Type any(
      Choices choices, Set<Feature> features, List<Vocabulary.Union> unions, int depth) {
    Supplier<Type> inner = () -> any(choices, features, unions, Math.max(0, depth - 1));
    boolean isDeep = depth > 0;
    boolean hasStrings = features.contains(Feature.STRINGS);
    Supplier<Type> key = () -> hasStrings && choices.oneIn(2) ? Type.STRING : Type.INT;
    return new Menu<>(2, () -> Type.INT)
        .or(3, features.contains(Feature.FLOATS), () -> Type.FLOAT)
        .or(3, features.contains(Feature.SIZED_INTEGERS), () -> choices.among(Type.SIZED))
        .or(2, hasStrings, () -> Type.STRING)
        .or(1, hasStrings, () -> Type.CHAR)
        .or(2, features.contains(Feature.USER_EQUALITY), () -> Type.HOUR)
        .or(1, features.contains(Feature.EXISTENTIALS), () -> Type.BOX)
        .or(
            6,
            features.contains(Feature.USER_TYPES) && !unions.isEmpty(),
            () -> {
              Type head = choices.among(unions).head();
              return head.arguments().isEmpty() ? head : head.instantiate(inner.get());
            })
        .or(2, isDeep, () -> Type.listOf(inner.get()))
        .or(1, isDeep, () -> Type.of("maybe", inner.get()))
        .or(1, isDeep, () -> Type.of("{}", inner.get(), inner.get()))
        .or(2, isDeep && features.contains(Feature.ARRAYS), () -> Type.of("array", inner.get()))
        .or(
            2,
            isDeep && features.contains(Feature.MAPS),
            () -> Type.of("map", key.get(), inner.get()))
        .choose(choices);
  }

  /** Any type but that of a closure. */
  Type data(Scope scope) {
    return data(scope, type -> true);
  }

  /** The test must hold of {@code int}. */
  Type data(Scope scope, Predicate<Type> test) {
    List<Type> inUse = scope.variables().stream().limit(5).map(Term.Variable::type).toList();
    return choices.among(
        Scope.join(palette, inUse).stream().filter(type -> !type.is("func")).filter(test).toList());
  }

  Type ofVariable(Scope scope) {
    return choices.oneIn(12) ? Type.CLOSURE : data(scope);
  }
}
