package dev.cinnabar.optimizer.constants;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.DataFlow;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes each small ground term a constant, so that it is built once. This is for code that is not
 * optimised, whose use of memory would otherwise differ by more than a constant factor.
 */
public final class GroundTerms {
  private GroundTerms() {}

  public static LoweredModule run(LoweredModule module) {
    return module.withRoutines(module.routines().stream().map(GroundTerms::run).toList());
  }

  private static Routine run(Routine routine) {
    Routine folded = routine.withBody(fold(routine.body()));
    DataFlow flow = new DataFlow(folded);
    return folded.withBody(
        Routines.mapOperations(
            folded.body(),
            apply ->
                value(apply, Map.of()).isPresent() && !flow.isRead(apply.binds().get(0))
                    ? Step.SUCCEED
                    : apply));
  }

  /** The parts of a term are bound in the same sequence as the term. */
  private static Step fold(Step step) {
    Map<Operand, Operand> known = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (Step each : step.asSequence()) {
      Constant value = each instanceof Step.Apply apply ? value(apply, known).orElse(null) : null;
      if (value == null) {
        steps.add(each.mapChildren(GroundTerms::fold));
      } else {
        known.put(each.binds().get(0), value);
        steps.add(Step.move(each.binds().get(0), value));
      }
    }
    return Step.sequence(steps);
  }

  private static Optional<Constant> value(Step.Apply apply, Map<Operand, Operand> known) {
    List<Operand> parts =
        apply.reads().stream()
            .map(each -> each instanceof Local ? known.getOrDefault(each, each) : each)
            .toList();
    if (apply.operation() instanceof Operation.Build build && build.tag().isData()) {
      return Constant.from(build.tag(), parts)
          .filter(constant -> constant.size() <= Constant.FOLDED_SIZE_LIMIT);
    }
    return apply.operation() == Operation.Simple.MOVE && parts.get(0) instanceof Constant constant
        ? Optional.of(constant)
        : Optional.empty();
  }
}
