package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.syntax.Constructor;
import dev.cinnabar.it.oracle.syntax.Feature;
import dev.cinnabar.it.oracle.syntax.Type;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Chooses the features of a batch, and declares its types. Each uses only earlier ones. */
public final class RandomVocabulary {
  private final Choices choices;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final List<Vocabulary.Union> unions = new ArrayList<>();

  private RandomVocabulary(Choices choices) {
    this.choices = choices;
  }

  public static Vocabulary of(Choices choices) {
    return new RandomVocabulary(choices).make();
  }

  private Vocabulary make() {
    for (Feature feature : Feature.values()) {
      if (choices.below(4) > 0) {
        features.add(feature);
      }
    }
    if (features.contains(Feature.USER_TYPES)) {
      declare(Type.of("colour"), 6, 0);
      declare(Type.of("token"), 3, 2);
      declare(Type.of("shape"), 5, 3);
      declare(Type.of("tree", Type.VARIABLE), 3, 3);
      List<Type> fields = choices.several(2, 3, this::field);
      unions.add(
          new Vocabulary.Union(
              Vocabulary.RECORD, List.of(new Constructor("record", 0, fields)), Optional.empty()));
      if (features.contains(Feature.SUBTYPES)) {
        declareSubtype(unions.get(0));
        declareSubtype(unions.get(2));
      }
    }
    return new Vocabulary(features, unions, choices.among(List.of(2, 3, 12)));
  }

  private void declare(Type head, int mostConstructors, int mostFields) {
    List<Constructor> constructors = new ArrayList<>();
    int count = 1 + choices.below(mostConstructors);
    for (int ordinal = 0; ordinal < count; ordinal++) {
      Menu<Type> field =
          new Menu<>(3, this::field)
              .or(2, ordinal > 0, () -> head)
              .or(4, !head.arguments().isEmpty(), () -> Type.VARIABLE);
      // The alphabet must not give the order of the constructors.
      String name = head.name() + "_" + "mzaqbk".charAt(ordinal);
      constructors.add(
          new Constructor(
              name, ordinal, choices.several(0, mostFields, () -> field.choose(choices))));
    }
    unions.add(new Vocabulary.Union(head, constructors, Optional.empty()));
  }

  private void declareSubtype(Vocabulary.Union whole) {
    List<Constructor> kept =
        new ArrayList<>(whole.constructors().stream().filter(each -> choices.oneIn(2)).toList());
    unions.add(
        new Vocabulary.Union(
            Type.of("some_" + whole.head()),
            kept.isEmpty() ? whole.constructors() : kept,
            Optional.of(whole.head())));
  }

  private Type field() {
    return RandomTypes.any(choices, features, unions, choices.oneIn(4) ? 1 : 0);
  }
}
