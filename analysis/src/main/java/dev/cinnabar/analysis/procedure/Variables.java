package dev.cinnabar.analysis.procedure;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The variables of a goal: finding them, and replacing one. */
public final class Variables {
  private Variables() {}

  /** The variables that a goal itself names, leaving out its children. */
  public static List<Variable> own(Goal goal) {
    List<Variable> variables = new ArrayList<>();
    goal.accept(
        new Renaming(
            variable -> {
              variables.add(variable);
              return variable;
            }));
    return variables;
  }

  public static boolean mentions(Goal goal, Variable variable) {
    return Goals.contains(goal, each -> own(each).contains(variable));
  }

  public static Goal replace(Goal goal, Variable from, Variable to) {
    Goal inner = Goals.mapChildren(goal, child -> replace(child, from, to));
    return inner.accept(new Renaming(variable -> variable.equals(from) ? to : variable));
  }

  /** The variables that a goal binds on every path to its success, in order. */
  public static Set<Variable> bound(Goal goal) {
    return goal.accept(BoundVariables.FINDER);
  }

  /** The arguments that have a flow. */
  public static List<Variable> select(List<Variable> arguments, List<Flow> flows, Flow wanted) {
    return IntStream.range(0, arguments.size())
        .filter(index -> flows.get(index) == wanted)
        .mapToObj(arguments::get)
        .toList();
  }
}
