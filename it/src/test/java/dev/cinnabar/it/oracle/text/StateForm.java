package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import java.util.List;
import java.util.function.Supplier;

/**
 * One way to write the states of a clause. Its goals are written in the order in which they run.
 */
interface StateForm {
  /** {@code field} is empty, or a field selector such as {@code " ^ field0"}. */
  String get(Variable state, String field, String output);

  String put(Variable state, String field, String value);

  String take(Variable state, String output);

  /** The arguments that pass a state to a call and take it back. */
  List<String> pass(Variable state);

  /** The arguments for a state in the head of a clause whose body has been written. */
  List<String> inHead(Variable state, boolean isTouched);

  /** Writes the branches of a goal, which all start from the same states. */
  default List<String> branches(Goal whole, List<Supplier<String>> branches) {
    return branches.stream().map(Supplier::get).toList();
  }

  /** Writes a goal whose changes are dropped. */
  default String aside(Supplier<String> goal) {
    return goal.get();
  }
}
