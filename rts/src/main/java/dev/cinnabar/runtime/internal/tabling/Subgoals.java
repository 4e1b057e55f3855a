package dev.cinnabar.runtime.internal.tabling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a table knows of each call: its complete answers, or who is working on them. */
final class Subgoals {
  private final Rows keys = new Rows();

  /** For each key, sealed rows, or a chain of the subgoals under evaluation, or null. */
  private @Nullable Object[] entries = Tuple.NO_OBJECTS;

  /** The complete answers of a call, or the subgoal that stands for it on the caller's thread. */
  synchronized Object find(TabledCall call, Evaluation evaluation) {
    int row = keys.intern(call.inputs);
    if (row >= entries.length) {
      entries = Arrays.copyOf(entries, row + row / 2 + 1);
    }
    if (entries[row] instanceof Rows complete) {
      return complete;
    }
    Subgoal first = (Subgoal) entries[row];
    for (Subgoal each = first; each != null; each = each.rival) {
      if (each.evaluation == evaluation && each.state == Subgoal.State.ACTIVE) {
        return each;
      }
    }
    Subgoal made = new Subgoal(call, evaluation, this, row, first);
    entries[row] = made;
    return made;
  }

  synchronized void complete(Subgoal subgoal, Rows answers) {
    entries[subgoal.row] = answers;
  }

  /** Forgets a subgoal, so that the next call evaluates it afresh. */
  synchronized void abandon(Subgoal subgoal) {
    Object entry = entries[subgoal.row];
    if (entry == subgoal) {
      entries[subgoal.row] = subgoal.rival;
    } else if (entry instanceof Subgoal first) {
      for (Subgoal each = first; each != null; each = each.rival) {
        if (each.rival == subgoal) {
          each.rival = subgoal.rival;
        }
      }
    }
  }
}
