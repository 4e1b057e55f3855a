package dev.cinnabar.optimizer;

import dev.cinnabar.analysis.lowered.Header;
import dev.cinnabar.analysis.lowered.Local;
import dev.cinnabar.analysis.lowered.Operand;
import dev.cinnabar.analysis.lowered.Operation;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.RoutineId;
import dev.cinnabar.analysis.lowered.Step;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds whether knowing an input would let some routine call, dispatch or compare directly. */
final class EvidenceUse {
  private record Input(RoutineId routine, int position) {}

  private final Function<RoutineId, Optional<Routine>> bodies;
  private final Map<Input, Boolean> answers = new HashMap<>();

  EvidenceUse(Function<RoutineId, Optional<Routine>> bodies) {
    this.bodies = bodies;
  }

  boolean isActedOn(RoutineId routine, int position) {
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
    Set<Operand> holders = new HashSet<>(Set.of(routine.inputs().get(input.position)));
    return routine
        .body()
        .contains(step -> step instanceof Step.Apply apply && acts(apply, holders, visited));
  }

  private boolean acts(Step.Apply apply, Set<Operand> holders, Set<Input> visited) {
    Operation operation = apply.operation();
    Header target = Routines.target(apply).orElse(null);
    for (int index = 0; index < apply.reads().size(); index++) {
      if (!(apply.reads().get(index) instanceof Local local) || !holders.contains(local)) {
        continue;
      } else if (target != null && search(new Input(target.id(), index), visited)) {
        return true;
      } else if (index == 0 && isIndirect(operation)) {
        return true;
      } else if (operation == Operation.Simple.MOVE) {
        holders.addAll(apply.binds());
      }
    }
    return false;
  }

  private static boolean isIndirect(Operation operation) {
    return operation instanceof Operation.CallClosure
        || operation instanceof Operation.Dispatch
        || operation == Operation.Simple.UNIFY
        || operation == Operation.Simple.COMPARE;
  }
}
