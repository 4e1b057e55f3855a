package dev.cinnabar.runtime.internal.tabling;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.SoftwareError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * SLG resolution with local scheduling. A new subgoal runs its clauses to the end. If it then
 * depends on nothing older, it leads a component: it resumes consumers until no answer is new, and
 * completes every subgoal from itself up.
 */
final class Resolution {
  private static final int NO_DEPENDENCY = Integer.MAX_VALUE;
  private static final Closure.Of0 STOP = () -> Closure.SUCCESS;

  private final Trail trail;

  /** The completion stack: the incomplete subgoals, oldest first. */
  private final List<Subgoal> incomplete = new ArrayList<>();

  /** Subgoals with answers that some consumer has not seen. */
  private final List<Subgoal> scheduled = new ArrayList<>();

  private final List<Suspension> suspensions = new ArrayList<>();

  /** The subgoal whose clauses, or a continuation of them, are running. */
  private @Nullable Subgoal current;

  /** The position of the oldest subgoal that the innermost new one is known to depend on. */
  private int oldestNeeded = NO_DEPENDENCY;

  Resolution(Trail trail) {
    this.trail = trail;
  }

  void evaluate(Subgoal subgoal) {
    Subgoal caller = current;
    int callerNeeds = oldestNeeded;
    int firstScheduled = scheduled.size();
    int firstSuspension = suspensions.size();
    int position = incomplete.size();
    subgoal.position = position;
    oldestNeeded = NO_DEPENDENCY;
    try {
      incomplete.add(subgoal);
      runClauses(subgoal);
      while (oldestNeeded >= position && scheduled.size() > firstScheduled) {
        resumeConsumers(firstScheduled);
      }
      if (oldestNeeded >= position) {
        for (int index = position; index < incomplete.size(); index++) {
          incomplete.get(index).complete(incomplete.get(index).answers.seal());
        }
        pop(position, firstScheduled, firstSuspension);
      }
    } catch (RuntimeException | Error failure) {
      for (int index = position; index < incomplete.size(); index++) {
        incomplete.get(index).abandon();
      }
      pop(position, firstScheduled, firstSuspension);
      throw failure;
    } finally {
      current = caller;
      oldestNeeded = Math.min(callerNeeds, oldestNeeded);
    }
  }

  private void pop(int position, int firstScheduled, int firstSuspension) {
    truncate(incomplete, position);
    truncate(scheduled, firstScheduled);
    truncate(suspensions, firstSuspension);
    oldestNeeded = NO_DEPENDENCY;
  }

  private static void truncate(List<?> list, int size) {
    while (list.size() > size) {
      list.remove(list.size() - 1);
    }
  }

  private void runClauses(Subgoal subgoal) {
    current = subgoal;
    subgoal.run++;
    subgoal.trailVersion = trail.version();
    TabledCall call = subgoal.call;
    call.startRun(trail);
    if (call.backtracks()) {
      call.clauses().call((Closure.Of0) () -> addAnswer(subgoal));
    } else if (call.clauses().call() != null) {
      addAnswer(subgoal);
    }
  }

  /** Always asks for the next answer. */
  private @Nullable Object addAnswer(Subgoal subgoal) {
    boolean isNew = subgoal.call.detachOutputs(trail) && subgoal.addAnswer();
    if (isNew && !subgoal.isScheduled && !subgoal.consumers.isEmpty()) {
      subgoal.isScheduled = true;
      scheduled.add(subgoal);
    }
    return null;
  }

  /** The owner of a consumer that cannot be resumed runs again, and finds the answers waiting. */
  private void resumeConsumers(int firstScheduled) {
    List<Subgoal> round = new ArrayList<>(scheduled.subList(firstScheduled, scheduled.size()));
    truncate(scheduled, firstScheduled);
    Set<Subgoal> stopped = new LinkedHashSet<>();
    for (Subgoal source : round) {
      source.isScheduled = false;
      source.consumers.removeIf(Suspension::isObsolete);
      for (int index = 0; index < source.consumers.size(); index++) {
        Suspension consumer = source.consumers.get(index);
        current = consumer.owner;
        if (!consumer.isObsolete() && consumer.isBehind() && !resume(consumer)) {
          consumer.owner.run++;
          stopped.add(consumer.owner);
        }
      }
    }
    for (Subgoal owner : stopped) {
      if (owner.call.backtracks() || owner.answers.size() == 0) {
        runClauses(owner);
      }
    }
  }

  /**
   * Says whether a consumer could be brought up to date. One that stops has reached a commit whose
   * frame is gone. The choice points of its clauses are gone too, and with them any trailed state
   * that it relied on, and the check that no goal flounders.
   */
  private boolean resume(Suspension consumer) {
    long version = consumer.owner.trailVersion;
    if (trail.version() != version) {
      return false;
    }
    int mark = trail.open();
    boolean hasStopped = consumer.catchUp();
    trail.backtrack(mark);
    return !hasStopped && trail.version() == version;
  }

  /** Gives a caller the answers so far. Unless it stops, it is kept for those to come. */
  @Nullable Object consume(Subgoal source, Tuple outputs, @Nullable Closure next) {
    Suspension consumer =
        new Suspension(source, requireNonNull(current), outputs, next == null ? STOP : next);
    if (consumer.catchUp()) {
      return Closure.SUCCESS;
    } else if (source.consumers.isEmpty()) {
      source.consumers = new ArrayList<>(1);
    }
    source.consumers.add(consumer);
    suspensions.add(consumer);
    oldestNeeded = Math.min(oldestNeeded, source.position);
    return null;
  }

  int suspensionCount() {
    return suspensions.size();
  }

  void requireComplete(int mark) {
    if (suspensions.size() > mark) {
      Set<String> loop = new LinkedHashSet<>();
      List<Suspension> waiting = suspensions.subList(mark, suspensions.size());
      int oldest = waiting.stream().mapToInt(each -> each.source.position).min().orElseThrow();
      incomplete.subList(oldest, incomplete.size()).forEach(each -> loop.add(each.call.table.name));
      throw new SoftwareError(
          "a loop through a negation, a condition or `solutions` has no minimal model: it passes "
              + String.join(", ", loop));
    }
  }
}
