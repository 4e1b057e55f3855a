package dev.cinnabar.routines.inspect;

import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the invariants of routines, so that a faulty pass is caught where it ran. */
public final class RoutineChecker implements Step.Visitor<Collection<Local>> {
  /**
   * Throws {@link IllegalStateException} for the first routine of a module that is not well formed.
   */
  public static void check(List<Routine> routines) {
    Map<RoutineId, Header> headers = new HashMap<>();
    for (Routine routine : routines) {
      if (headers.put(routine.id(), routine.header()) != null) {
        throw new IllegalStateException(routine.id() + " is defined twice");
      }
    }
    routines.forEach(routine -> new RoutineChecker(routine, headers).check());
  }

  private final Routine routine;
  private final Map<RoutineId, Header> headers;
  private final Set<Local> bound = new HashSet<>();
  private final Deque<Local> trail = new ArrayDeque<>();

  private RoutineChecker(Routine routine, Map<RoutineId, Header> headers) {
    this.routine = routine;
    this.headers = headers;
  }

  private void check() {
    Header header = routine.header();
    require(
        header.equals(
            Header.of(header.id(), routine.inputs(), routine.outputs(), header.outcome())),
        "the parameters differ from the header");
    require(
        header.outcome().backtracks() || !routine.body().outcome().backtracks(),
        "the body backtracks");
    routine.inputs().forEach(this::bind);
    step(routine.body());
    if (routine.body().outcome().canSucceed()) {
      routine.outputs().stream().filter(each -> !each.shape().isErased()).forEach(this::read);
    }
  }

  /** A visit checks what is inside a step, and gives the locals that are then still to be bound. */
  private void step(Step step) {
    step.reads().forEach(this::read);
    step.accept(this).forEach(this::bind);
  }

  @Override
  public Collection<Local> visit(Step.Apply apply) {
    apply.callee().ifPresent(callee -> call(callee, apply));
    return apply.binds();
  }

  @Override
  public Collection<Local> visit(Step.Sequence sequence) {
    sequence.children().forEach(this::step);
    return List.of();
  }

  @Override
  public Collection<Local> visit(Step.Choice choice) {
    return eachPath(choice);
  }

  @Override
  public Collection<Local> visit(Step.If branch) {
    return eachPath(branch);
  }

  @Override
  public Collection<Local> visit(Step.Switch selection) {
    return eachPath(selection);
  }

  @Override
  public Collection<Local> visit(Step.Commit commit) {
    return eachPath(commit);
  }

  @Override
  public Collection<Local> visit(Step.Try guarded) {
    return eachPath(guarded);
  }

  private Set<Local> eachPath(Step step) {
    for (Step path : DataFlow.paths(step)) {
      int mark = trail.size();
      step.binds().forEach(this::bind);
      step(path);
      while (trail.size() > mark) {
        bound.remove(trail.pop());
      }
    }
    return DataFlow.boundBy(step);
  }

  private void call(Header callee, Step.Apply call) {
    require(
        callee.inputs().size() == call.reads().size()
            && callee.outputs().size() == call.binds().size(),
        "a call of " + callee.id() + " has the wrong number of arguments");
    require(
        !callee.id().module().equals(routine.id().module())
            || callee.equals(headers.get(callee.id())),
        "a call of " + callee.id() + " does not match its definition");
  }

  private void read(Operand operand) {
    if (operand instanceof Local local && !bound.contains(local)) {
      require(false, local + " is read before it is bound");
    }
  }

  private void bind(Local local) {
    if (bound.add(local)) {
      trail.push(local);
    } else {
      require(local.shape().isErased(), local + " is bound twice");
    }
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException(fault + " in\n" + RoutinePrinter.print(routine));
    }
  }
}
