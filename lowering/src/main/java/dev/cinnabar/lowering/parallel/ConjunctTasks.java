package dev.cinnabar.lowering.parallel;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Variables;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Makes tasks of the conjuncts in one procedure, joined by futures. */
final class ConjunctTasks {
  /** The goals that make the tasks, and a future for each value that outlives its conjunct. */
  record Forked(List<Goal> goals, Map<Variable, Variable> futures) {}

  private final GoalWriter writer;
  private final Futures futures;
  private final EffectOrdering ordering;
  private final Shapes shapes;
  private final UnaryOperator<Goal> expand;

  /** {@code expand} deals with the parallel conjunctions inside a conjunct. */
  ConjunctTasks(
      GoalWriter writer, ProcedureCopies copies, Program program, UnaryOperator<Goal> expand) {
    this.writer = writer;
    this.futures = new Futures(writer, copies);
    this.ordering = new EffectOrdering(writer, copies, program);
    this.shapes = new Shapes(program);
    this.expand = expand;
  }

  /**
   * {@code isNeeded} says which variables occur after the conjuncts. In a loop, each task starts as
   * soon as it is made, and even the first has tasks before it.
   */
  Forked fork(List<Goal> conjuncts, Variable fork, boolean isLoop, Predicate<Variable> isNeeded) {
    List<Goal> goals = new ArrayList<>();
    Map<Variable, Variable> shared = new LinkedHashMap<>();
    for (int index = 0; index < conjuncts.size(); index++) {
      Goal conjunct = conjuncts.get(index);
      Goal later =
          new Goal.Conjunction(conjuncts.subList(index + 1, conjuncts.size()), Determinism.DET);
      Goal body = waiting(index > 0 && !isLoop ? ordering.order(conjunct) : conjunct, shared);
      Variable task = writer.fresh("Task", LibraryType.PARALLEL_TASK.of());
      goals.add(writer.call(LibraryPredicate.PARALLEL_ADD_TASK, fork, task));
      for (Variable value : outputs(conjunct)) {
        boolean isPassedOn = Variables.mentions(later, value);
        if (isPassedOn || isNeeded.test(value)) {
          Variable future = futures.futureFor(value);
          shared.put(value, future);
          goals.add(writer.call(LibraryPredicate.PARALLEL_NEW_FUTURE, task, future));
          body =
              isPassedOn || isLoop
                  ? futures.signalEarly(body, value, future)
                  : Goals.conjunction(body, futures.signal(value, future));
        }
      }
      Variable closure = writer.freshClosure("Conjunct");
      goals.add(writer.thunk(closure, Determinism.DET, expand.apply(body)));
      goals.add(writer.call(LibraryPredicate.PARALLEL_DEFINE, task, closure));
      if (isLoop) {
        goals.add(writer.call(LibraryPredicate.PARALLEL_START, fork, task));
      }
    }
    return new Forked(goals, shared);
  }

  /** A goal that waits for those of some values that it needs. */
  Goal waiting(Goal goal, Map<Variable, Variable> shared) {
    Goal result = goal;
    for (Map.Entry<Variable, Variable> each : shared.entrySet()) {
      result = futures.waitLate(result, each.getKey(), each.getValue());
    }
    return result;
  }

  private List<Variable> outputs(Goal conjunct) {
    return Variables.bound(conjunct).stream()
        .filter(each -> !shapes.of(each.type()).isErased())
        .toList();
  }
}
