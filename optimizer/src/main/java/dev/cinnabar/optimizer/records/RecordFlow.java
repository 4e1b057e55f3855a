package dev.cinnabar.optimizer.records;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.DataFlow;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Says where the value of a local comes from, and what becomes of it, looking through moves. */
public final class RecordFlow {
  /** What becomes of a value. */
  public enum Use {
    OPENED,
    KEPT_WHOLE
  }

  /**
   * One way in which a local gets its value: as an output of a step. The step is a move only if it
   * reads a constant, or a local that was bound earlier.
   */
  public record Source(Step.Apply step, int output) {}

  private RecordFlow() {}

  public static List<Source> sourcesOf(Local local, Step step) {
    List<Step> steps = Routines.steps(step);
    Set<Operand> bound = new HashSet<>();
    steps.forEach(each -> bound.addAll(each.binds()));
    List<Source> sources = new ArrayList<>();
    Set<Operand> feeding = new HashSet<>(Set.of(local));
    for (int index = steps.size() - 1; index >= 0; index--) {
      if (steps.get(index) instanceof Step.Apply apply) {
        for (int output = 0; output < apply.binds().size(); output++) {
          if (!feeding.contains(apply.binds().get(output))) {
            continue;
          }
          if (isMove(apply) && bound.contains(apply.reads().get(0))) {
            feeding.add(apply.reads().get(0));
          } else {
            sources.add(new Source(apply, output));
          }
        }
      }
    }
    return sources;
  }

  /**
   * The uses in part of a routine. Handing a record to the routine itself counts as opening it,
   * since a copy of the loop can then take its fields.
   */
  public static Set<Use> usesOf(Local local, Step later, Routine routine) {
    Set<Use> uses = EnumSet.noneOf(Use.class);
    Set<Operand> holders = new HashSet<>(Set.of(local));
    for (Step step : Routines.steps(later)) {
      if (Collections.disjoint(step.reads(), holders)) {
        continue;
      }
      if (isMove(step)) {
        holders.addAll(step.binds());
      } else {
        uses.add(
            isFieldRead(step) || reopens(step, holders, routine) ? Use.OPENED : Use.KEPT_WHOLE);
      }
    }
    DataFlow flow = new DataFlow(routine);
    if (holders.stream().anyMatch(holder -> flow.isReadOutside((Local) holder, later))) {
      uses.add(Use.KEPT_WHOLE);
    }
    return uses;
  }

  private static boolean reopens(Step step, Set<Operand> holders, Routine routine) {
    return Routines.calls(step, routine.header())
        && IntStream.range(0, step.reads().size())
            .filter(at -> holders.contains(step.reads().get(at)))
            .allMatch(at -> isOnlyOpened(routine, at));
  }

  /**
   * Whether a recursive routine reads the fields of an input, or of a record like it that it gets
   * from itself, and otherwise only hands the input on to itself or gives it back.
   */
  public static boolean isOnlyOpened(Routine loop, int position) {
    Local input = loop.inputs().get(position);
    Set<Operand> holders = new HashSet<>(Set.of(input));
    Set<Operand> results = new HashSet<>();
    boolean opens = false;
    for (Step step : Routines.steps(loop.body())) {
      boolean isRecursion = Routines.calls(step, loop.header());
      for (int index = 0; index < step.reads().size(); index++) {
        if (step.reads().get(index) instanceof Local local && holders.contains(local)) {
          opens |= isFieldRead(step);
          if (isMove(step)) {
            holders.addAll(step.binds());
          } else if (!isFieldRead(step) && !(index == position && isRecursion)) {
            return false;
          }
        }
      }
      if (isRecursion) {
        step.binds().stream()
            .filter(each -> each.shape().equals(input.shape()))
            .forEach(results::add);
      } else if (isFieldRead(step) && results.contains(step.reads().get(0))) {
        opens |= canReturnFields(loop, input.shape());
      }
    }
    return opens;
  }

  /** Otherwise a copy that took the fields would build a record where this hands one on. */
  private static boolean canReturnFields(Routine routine, Shape record) {
    return routine
        .body()
        .contains(
            step ->
                step instanceof Step.Apply apply
                    && apply.operation() instanceof Operation.Build build
                    && build.tag().shape().equals(record)
                    && Records.canReturn(routine.header(), apply.reads().size()));
  }

  /** Whether a step leaves a field to be filled later, or fills one. */
  public static boolean hasHoles(Step step) {
    return step instanceof Step.Apply apply
        && (apply.operation() instanceof Operation.Fill || apply.reads().contains(Constant.HOLE));
  }

  static boolean isMove(Step step) {
    return step instanceof Step.Apply apply && apply.operation() == Operation.Simple.MOVE;
  }

  private static boolean isFieldRead(Step step) {
    return step instanceof Step.Apply apply && apply.operation() instanceof Operation.Field;
  }
}
