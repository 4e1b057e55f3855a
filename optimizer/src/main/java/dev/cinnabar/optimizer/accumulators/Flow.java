package dev.cinnabar.optimizer.accumulators;

import dev.cinnabar.optimizer.facts.Definitions;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Which locals of one routine hold an accumulator. */
final class Flow {
  final Routine routine;
  final Set<Integer> openInputs;
  final Definitions definitions;
  final Flows flows;

  private final Map<Local, Stage> stages = new HashMap<>();
  private boolean isChanged;

  Flow(Routine routine, Set<Integer> openInputs, Flows flows) {
    this.routine = routine;
    this.openInputs = openInputs;
    this.flows = flows;
    this.definitions = new Definitions(routine);
    openInputs.forEach(at -> stages.put(routine.inputs().get(at), Stage.OPEN));
  }

  Stage of(Operand operand) {
    return operand instanceof Local local ? stages.getOrDefault(local, Stage.PLAIN) : Stage.PLAIN;
  }

  boolean holds(Operand operand) {
    return of(operand) != Stage.PLAIN;
  }

  List<Stage> results() {
    return routine.outputs().stream().map(this::of).toList();
  }

  /** Goes over the routine once, and says whether it found anything new. */
  boolean advance() {
    isChanged = false;
    routine
        .body()
        .forEach(
            step -> {
              if (step instanceof Step.Apply apply) {
                raise(apply);
              }
            });
    return isChanged;
  }

  private void raise(Step.Apply apply) {
    List<Stage> results = resultsOf(apply);
    for (int index = 0; index < results.size(); index++) {
      Local local = apply.binds().get(index);
      if (results.get(index).compareTo(of(local)) > 0) {
        stages.put(local, results.get(index));
        isChanged = true;
      }
    }
  }

  private List<Stage> resultsOf(Step.Apply apply) {
    if (apply.operation() == Operation.Simple.MOVE) {
      return List.of(of(apply.reads().get(0)));
    } else if (additionBy(apply).isPresent()) {
      return List.of(Stage.OPEN);
    } else if (lists(apply)) {
      return List.of(Stage.LISTED);
    }
    return calleeOf(apply).map(Flow::results).orElse(List.of());
  }

  Optional<Accumulation.Addition> additionBy(Step.Apply apply) {
    return flows.kind.addition(apply).filter(addition -> of(addition.accumulator()) == Stage.OPEN);
  }

  boolean lists(Step.Apply apply) {
    return flows.kind.lists(apply) && of(apply.reads().get(0)) == Stage.OPEN;
  }

  /** The variant that a step calls. It may start an accumulator for some of the open inputs. */
  Optional<Flow> calleeOf(Step.Apply apply) {
    Header callee = apply.callee().orElse(null);
    if (callee == null) {
      return Optional.empty();
    }
    Set<Integer> open = new TreeSet<>();
    for (int index = 0; index < apply.reads().size(); index++) {
      if ((of(apply.reads().get(index)) == Stage.OPEN && flows.follows(callee, index))
          || flows.startsAt(this, apply, index)) {
        open.add(index);
      }
    }
    return flows
        .restartedBy(this, apply, open)
        .or(() -> open.isEmpty() ? Optional.empty() : flows.variant(callee, open));
  }

  /** Whether an accumulator can begin with an operand. */
  boolean canStart(Operand operand) {
    return flows.kind.isRecoverable() || flows.kind.piecesIn(operand, definitions).isPresent();
  }
}
