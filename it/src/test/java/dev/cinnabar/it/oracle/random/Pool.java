package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/** Variables of which most are used just once, the newest first. */
final class Pool {
  private final Choices choices;
  private final List<Variable> all = new ArrayList<>();
  private final List<Variable> unused = new ArrayList<>();

  Pool(Choices choices, List<Variable> variables) {
    this.choices = choices;
    variables.forEach(this::add);
  }

  Variable add(Variable variable) {
    all.add(0, variable);
    unused.add(0, variable);
    return variable;
  }

  boolean hasUnused(Type type) {
    return !of(unused, type).isEmpty();
  }

  List<Variable> unused() {
    return unused;
  }

  /** There must be one of the type. */
  Variable look(Type type) {
    return hasUnused(type) && !choices.oneIn(10)
        ? of(unused, type).get(0)
        : choices.among(of(all, type));
  }

  /** Now and then it stays, to be used again. */
  Variable take(Type type) {
    return spend(look(type));
  }

  Variable spend(Variable variable) {
    if (!choices.oneIn(10)) {
      unused.remove(variable);
    }
    return variable;
  }

  private static List<Variable> of(List<Variable> variables, Type type) {
    return variables.stream().filter(each -> each.type().equals(type)).toList();
  }
}
