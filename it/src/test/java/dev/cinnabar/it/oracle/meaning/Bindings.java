package dev.cinnabar.it.oracle.meaning;

import dev.cinnabar.it.oracle.syntax.Term;
import java.util.List;

/** The values of variables and states, newest first, and what is known of the logic variables. */
record Bindings(Term.Variable variable, Object value, Bindings older, Constraints constraints) {
  static final Bindings NONE = new Bindings(null, null, null, Constraints.NONE);

  Object get(Term.Variable wanted) {
    return wanted.equals(variable) ? value : older.get(wanted);
  }

  List<Object> getAll(List<Term.Variable> wanted) {
    return wanted.stream().map(this::get).toList();
  }

  Bindings with(Term.Variable bound, Object to) {
    return new Bindings(bound, to, this, constraints);
  }

  Bindings withAll(List<? extends Term> variables, List<?> values) {
    Bindings all = this;
    for (int index = 0; index < variables.size(); index++) {
      all = all.with((Term.Variable) variables.get(index), values.get(index));
    }
    return all;
  }

  Bindings with(Constraints changed) {
    return new Bindings(variable, value, older, changed);
  }
}
