package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** States as chains of ordinary variables. */
final class NumberedStates implements StateForm {
  private final Map<Variable, String> current = new LinkedHashMap<>();
  private int versions;

  NumberedStates(List<Variable> states) {
    states.forEach(state -> current.put(state, state.name()));
  }

  private String next(Variable state) {
    current.put(state, state.name() + "_" + ++versions);
    return current.get(state);
  }

  @Override
  public String get(Variable state, String field, String output) {
    return output + " = " + current.get(state) + field;
  }

  @Override
  public String put(Variable state, String field, String value) {
    String whole =
        field.isEmpty() ? value : "(" + current.get(state) + field + " := " + value + ")";
    return next(state) + " = " + whole;
  }

  @Override
  public String take(Variable state, String output) {
    return "%s = [%s | %s]".formatted(current.get(state), output, next(state));
  }

  @Override
  public List<String> pass(Variable state) {
    return List.of(current.get(state), next(state));
  }

  @Override
  public List<String> inHead(Variable state, boolean isTouched) {
    return List.of(state.name(), current.get(state));
  }

  @Override
  public List<String> branches(Goal whole, List<Supplier<String>> branches) {
    Map<Variable, String> before = Map.copyOf(current);
    List<Variable> touched = current.keySet().stream().filter(whole::touches).toList();
    touched.forEach(this::next);
    Map<Variable, String> after = Map.copyOf(current);
    List<String> texts = new ArrayList<>();
    for (Supplier<String> branch : branches) {
      current.putAll(before);
      StringBuilder text = new StringBuilder(branch.get());
      touched.forEach(state -> text.append(",\n" + after.get(state) + " = " + current.get(state)));
      texts.add(text.toString());
    }
    current.putAll(after);
    return texts;
  }

  @Override
  public String aside(Supplier<String> goal) {
    Map<Variable, String> before = Map.copyOf(current);
    String text = goal.get();
    current.putAll(before);
    return text;
  }
}
