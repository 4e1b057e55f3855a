package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.syntax.Definition;
import dev.cinnabar.it.oracle.syntax.Feature;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Type;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A program that is being made. It joins the makers of its parts, which call each other. */
final class Draft {
  final Choices choices;
  final Vocabulary vocabulary;
  final Set<Feature> features;
  final RandomTypes types;
  final RandomTerms terms = new RandomTerms(this);
  final RandomGoals goals = new RandomGoals(this);
  final RandomSteps steps = new RandomSteps(this);
  final RandomCalls calls = new RandomCalls(this);
  final RandomSwitches switches = new RandomSwitches(this);
  final List<Definition> definitions = new ArrayList<>();
  private int variables;

  Draft(Choices choices, Vocabulary vocabulary, Set<Feature> features) {
    this.choices = choices;
    this.vocabulary = vocabulary;
    this.features = features;
    types = new RandomTypes(choices, vocabulary, features);
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }

  Term.Variable fresh(Type type) {
    return new Term.Variable("V" + variables++, type);
  }

  List<Term.Variable> fresh(List<Type> wanted) {
    return wanted.stream().map(this::fresh).toList();
  }
}
