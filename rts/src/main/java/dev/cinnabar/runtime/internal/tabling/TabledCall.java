package dev.cinnabar.runtime.internal.tabling;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.SoftwareError;
import org.jspecify.annotations.Nullable;

/**
 * One call of a tabled procedure. Generated code fills in {@code inputs}, and calls this as a
 * closure, with a closure for the clauses that leaves each solution in {@code outputs}. Whenever
 * this succeeds, an answer is in {@code outputs}.
 */
public final class TabledCall implements Closure {
  public final Tuple inputs;
  public final Tuple outputs;
  final Table table;
  private @Nullable Closure clauses;
  private boolean backtracks;

  /** While the trail has no more entries than this, backtracking can change no answer. */
  private int harmlessEntries;

  private boolean canKeepAnswers = true;

  public TabledCall(Table table, int numbersIn, int objectsIn, int numbersOut, int objectsOut) {
    this.table = table;
    this.inputs = new Tuple(numbersIn, objectsIn);
    this.outputs = new Tuple(numbersOut, objectsOut);
  }

  Closure clauses() {
    return requireNonNull(clauses);
  }

  boolean backtracks() {
    return backtracks;
  }

  @Override
  public @Nullable Object call(Object body) {
    return answer((Closure) body, null);
  }

  @Override
  public @Nullable Object call(Object body, Object next) {
    backtracks = true;
    return answer((Closure) body, (Closure) next);
  }

  private @Nullable Object answer(Closure body, @Nullable Closure next) {
    Evaluation evaluation = Evaluation.current();
    if (!detachInputs(evaluation.trail)) {
      return next == null ? body.call() : body.call(next);
    }
    Subgoals subgoals = evaluation.subgoalsOf(table);
    Object found = subgoals.find(this, evaluation);
    boolean isNew = found instanceof Subgoal made && made.state == Subgoal.State.NEW;
    table.count(Table.Counter.CALLS, !isNew);
    if (found instanceof Rows complete) {
      return replay(complete, next);
    }
    Subgoal subgoal = (Subgoal) found;
    if (isNew) {
      clauses = body;
      int mark = evaluation.enter(subgoal, subgoals);
      try {
        if (table.method != Table.Method.MINIMAL_MODEL) {
          return next == null ? runOnce(subgoal) : runForEach(subgoal, next);
        }
        evaluation.resolution.evaluate(subgoal);
      } finally {
        evaluation.leave(mark);
      }
    } else if (table.method != Table.Method.MINIMAL_MODEL) {
      throw new SoftwareError("detected infinite recursion in " + table.name);
    }
    return subgoal.state == Subgoal.State.ENDED
        ? replay(subgoal.answers, next)
        : evaluation.resolution.consume(subgoal, outputs, next);
  }

  /** A closure is equal only to itself, and what it holds stays bound for as long as it is used. */
  private boolean detachInputs(Trail trail) {
    harmlessEntries = trail.size();
    if (harmlessEntries == 0 || table.method == Table.Method.LOOP_CHECK) {
      return true;
    }
    Tuple.Detached outcome = inputs.detach(table.snapshots, true);
    if (outcome == Tuple.Detached.COPIED) {
      harmlessEntries = 0;
    }
    return isKept(outcome);
  }

  /** The clauses can run again after some of their caller's entries have been undone. */
  void startRun(Trail trail) {
    harmlessEntries = Math.min(harmlessEntries, trail.size());
  }

  /**
   * Says whether the table can keep the answer that the clauses have just given, and the others.
   */
  boolean detachOutputs(Trail trail) {
    if (trail.size() > harmlessEntries && canKeepAnswers) {
      canKeepAnswers = isKept(outputs.detach(table.snapshots, false));
    }
    return canKeepAnswers;
  }

  /** A memo can do without its table, but a minimal model cannot. */
  private boolean isKept(Tuple.Detached outcome) {
    if (outcome == Tuple.Detached.IMPOSSIBLE && table.method == Table.Method.MINIMAL_MODEL) {
      throw new SoftwareError(
          "the minimal_model of "
              + table.name
              + " cannot keep an argument that backtracking could change, and that it cannot copy");
    }
    return outcome != Tuple.Detached.IMPOSSIBLE;
  }

  private @Nullable Object replay(Rows answers, @Nullable Closure next) {
    for (int row = 0; row < answers.size(); row++) {
      answers.load(row, outputs);
      if (next == null || next.call() != null) {
        return SUCCESS;
      }
    }
    return null;
  }

  private @Nullable Object runOnce(Subgoal subgoal) {
    int suspensions = subgoal.evaluation.resolution.suspensionCount();
    Object result = clauses().call();
    if (mayRemember(subgoal, suspensions)
        && (result == null || detachOutputs(subgoal.evaluation.trail))) {
      subgoal.complete(result == null ? Rows.NONE : Rows.of(outputs));
    }
    return result;
  }

  /** Passes on each answer as it is found, so that a commit can end an endless search. */
  private @Nullable Object runForEach(Subgoal subgoal, Closure next) {
    int suspensions = subgoal.evaluation.resolution.suspensionCount();
    Object stop = clauses().call((Closure.Of0) () -> pass(subgoal, next));
    if (stop == null && mayRemember(subgoal, suspensions)) {
      subgoal.complete(subgoal.answers.seal());
    }
    return stop;
  }

  private @Nullable Object pass(Subgoal subgoal, Closure next) {
    if (table.method == Table.Method.MEMO
        && detachOutputs(subgoal.evaluation.trail)
        && !subgoal.addAnswer()) {
      return null;
    }
    Subgoal.State before = subgoal.state;
    subgoal.state = Subgoal.State.PAUSED;
    Object stop = next.call();
    subgoal.state = before;
    return stop;
  }

  /** Answers that rest on an incomplete minimal model may not be all. */
  private boolean mayRemember(Subgoal subgoal, int suspensions) {
    return table.method == Table.Method.MEMO
        && canKeepAnswers
        && subgoal.evaluation.resolution.suspensionCount() == suspensions;
  }
}
