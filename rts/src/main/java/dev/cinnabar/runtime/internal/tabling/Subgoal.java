package dev.cinnabar.runtime.internal.tabling;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call whose answers one thread is working out. */
final class Subgoal {
  /** A subgoal is paused while its caller looks at an answer, and then is not its ancestor. */
  enum State {
    NEW,
    ACTIVE,
    PAUSED,
    ENDED
  }

  final TabledCall call;
  final Evaluation evaluation;
  final int row;
  final Rows answers = new Rows();
  private final Subgoals home;

  /** Another subgoal for the same call. */
  @Nullable Subgoal rival;

  State state = State.NEW;

  /** Its place on the completion stack. */
  int position;

  /** Counts the runs of its clauses. Only consumers from the latest run are resumed. */
  int run;

  /** The version of the trail when its latest run began. */
  long trailVersion;

  /** Whether it is listed as having answers that some of its consumers have not seen. */
  boolean isScheduled;

  List<Suspension> consumers = List.of();

  Subgoal(TabledCall call, Evaluation evaluation, Subgoals home, int row, @Nullable Subgoal rival) {
    this.call = call;
    this.evaluation = evaluation;
    this.home = home;
    this.row = row;
    this.rival = rival;
  }

  /** Records the outputs that its clauses have just given, and says whether they were new. */
  boolean addAnswer() {
    boolean isNew = answers.add(call.outputs);
    call.table.count(Table.Counter.ANSWERS, !isNew);
    return isNew;
  }

  void complete(Rows all) {
    home.complete(this, all);
    state = State.ENDED;
  }

  /** Ends it without a trace, unless it is complete. */
  void abandon() {
    if (state != State.ENDED) {
      home.abandon(this);
      state = State.ENDED;
    }
  }
}
