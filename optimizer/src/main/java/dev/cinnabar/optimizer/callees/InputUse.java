package dev.cinnabar.optimizer.callees;

import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds whether an input reaches some kind of use, in its routine or in those that it is handed to.
 */
public final class InputUse {
  /** Says whether a step makes the use in question of its operand at a position. */
  public interface Use {
    boolean isMadeBy(Step.Apply step, int position);
  }

  private record Input(RoutineId routine, int position) {}

  private final Function<RoutineId, Optional<Routine>> bodies;
  private final Use use;
  private final Map<Input, Boolean> answers = new HashMap<>();

  public InputUse(Function<RoutineId, Optional<Routine>> bodies, Use use) {
    this.bodies = bodies;
    this.use = use;
  }

  public boolean reaches(RoutineId routine, int position) {
    Input input = new Input(routine, position);
    Set<Input> visited = new HashSet<>();
    boolean answer = search(input, visited);
    // Only a search that found nothing has seen all that each of its inputs reaches.
    (answer ? Set.of(input) : visited).forEach(each -> answers.put(each, answer));
    return answer;
  }

  private boolean search(Input input, Set<Input> visited) {
    if (answers.containsKey(input) || !visited.add(input)) {
      return answers.getOrDefault(input, false);
    }
    Routine routine = bodies.apply(input.routine).orElse(null);
    if (routine == null) {
      return false;
    }
    Set<Local> holders = new HashSet<>(Set.of(routine.inputs().get(input.position)));
    return routine
        .body()
        .contains(step -> step instanceof Step.Apply apply && uses(apply, holders, visited));
  }

  private boolean uses(Step.Apply apply, Set<Local> holders, Set<Input> visited) {
    Header target = Routines.target(apply).orElse(null);
    for (int index = 0; index < apply.reads().size(); index++) {
      if (apply.reads().get(index) instanceof Local local && holders.contains(local)) {
        if (use.isMadeBy(apply, index)
            || (target != null && search(new Input(target.id(), index), visited))) {
          return true;
        } else if (apply.operation() == Operation.Simple.MOVE) {
          holders.addAll(apply.binds());
        }
      }
    }
    return false;
  }
}
