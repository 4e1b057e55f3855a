package dev.cinnabar.runtime.internal.tabling;

import dev.cinnabar.runtime.internal.Closure;

/** A call of an incomplete subgoal, with its continuation and a cursor into the answers. */
final class Suspension {
  final Subgoal source;

  /** The subgoal whose clauses made the call. */
  final Subgoal owner;

  private final int ownersRun;
  private final Tuple outputs;
  private final Closure next;
  private int seen;

  Suspension(Subgoal source, Subgoal owner, Tuple outputs, Closure next) {
    this.source = source;
    this.owner = owner;
    this.ownersRun = owner.run;
    this.outputs = outputs;
    this.next = next;
  }

  boolean isObsolete() {
    return owner.run != ownersRun || owner.state == Subgoal.State.ENDED;
  }

  boolean isBehind() {
    return seen < source.answers.size();
  }

  /** Gives the continuation each answer that it has not seen, and says whether it stopped. */
  boolean catchUp() {
    Rows answers = source.answers;
    while (seen < answers.size()) {
      answers.load(seen++, outputs);
      if (next.call() != null) {
        return true;
      }
    }
    return false;
  }
}
