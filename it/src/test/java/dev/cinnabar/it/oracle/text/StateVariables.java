package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Term.Variable;
import java.util.List;

/** States as {@code !S}, or as {@code !_} in a clause that leaves them alone. */
final class StateVariables implements StateForm {
  @Override
  public String get(Variable state, String field, String output) {
    return output + " = !." + state.name() + field;
  }

  @Override
  public String put(Variable state, String field, String value) {
    return (field.isEmpty() ? "!:" + state.name() + " = " : "!" + state.name() + field + " := ")
        + value;
  }

  @Override
  public String take(Variable state, String output) {
    return "!.%s = [%s | !:%1$s]".formatted(state.name(), output);
  }

  @Override
  public List<String> pass(Variable state) {
    return List.of("!" + state.name());
  }

  @Override
  public List<String> inHead(Variable state, boolean isTouched) {
    return isTouched ? pass(state) : List.of("!_");
  }
}
