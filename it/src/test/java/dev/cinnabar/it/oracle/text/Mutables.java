package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Term.Variable;
import java.util.List;

/** States as trailed mutables, which backtracking restores just as it would an argument. */
final class Mutables implements StateForm {
  private final Naming naming;
  private int temporaries;

  Mutables(Naming naming) {
    this.naming = naming;
  }

  private String temporary() {
    return "Old" + temporaries++;
  }

  @Override
  public String get(Variable state, String field, String output) {
    if (field.isEmpty()) {
      return "semipure get_%s(%s)".formatted(naming.mutable(state), output);
    }
    String whole = temporary();
    return get(state, "", whole) + ", " + output + " = " + whole + field;
  }

  @Override
  public String put(Variable state, String field, String value) {
    if (field.isEmpty()) {
      return "impure set_%s(%s)".formatted(naming.mutable(state), value);
    }
    String whole = temporary();
    return get(state, "", whole) + ", " + put(state, "", whole + field + " := " + value);
  }

  @Override
  public String take(Variable state, String output) {
    String rest = temporary();
    return get(state, "", "[" + output + " | " + rest + "]") + ", " + put(state, "", rest);
  }

  @Override
  public List<String> pass(Variable state) {
    return List.of();
  }

  @Override
  public List<String> inHead(Variable state, boolean isTouched) {
    return List.of();
  }

  /** Runs a call with a value of its own in a mutable, and then puts the old one back. */
  String around(String call, Variable state, String initial, String last) {
    String old = last + "_before";
    return String.join(
        ",\n",
        get(state, "", old),
        put(state, "", initial),
        call,
        get(state, "", last),
        put(state, "", old));
  }
}
