package dev.cinnabar.optimizer.facts;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The steps that bind the locals of a routine. If a local has just one, then whatever that step
 * reads is bound wherever the local is.
 */
public final class Definitions {
  private final Map<Local, List<Step>> binders = new HashMap<>();
  private final Map<Local, Integer> reads = new HashMap<>();

  public Definitions(Routine routine) {
    routine.outputs().forEach(output -> reads.merge(output, 1, Integer::sum));
    routine
        .body()
        .forEach(
            step -> {
              step.binds()
                  .forEach(
                      local -> binders.computeIfAbsent(local, key -> new ArrayList<>(1)).add(step));
              for (Operand operand : step.reads()) {
                if (operand instanceof Local local) {
                  reads.merge(local, 1, Integer::sum);
                }
              }
            });
  }

  /** The only step that binds an operand. */
  public Optional<Step.Apply> of(Operand operand) {
    List<Step> steps = operand instanceof Local local ? binders.get(local) : null;
    return steps != null && steps.size() == 1 && steps.get(0) instanceof Step.Apply apply
        ? Optional.of(apply)
        : Optional.empty();
  }

  /** The only step that binds an operand, if it has some operation. */
  public Optional<Step.Apply> by(Operation operation, Operand operand) {
    return of(operand).filter(apply -> apply.operation().equals(operation));
  }

  /** What an operand is a copy of, or else itself. */
  public Operand original(Operand operand) {
    return by(Operation.Simple.MOVE, operand)
        .map(move -> original(move.reads().get(0)))
        .orElse(operand);
  }

  /** Whether just one step reads a local, and it is no output. */
  public boolean isReadOnce(Operand operand) {
    return operand instanceof Local local && reads.getOrDefault(local, 0) == 1;
  }
}
