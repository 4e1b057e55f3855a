package dev.cinnabar.runtime.internal.tabling;

import dev.cinnabar.runtime.Trail;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The tabled calls that are under way on one thread. */
public final class Evaluation {
  private static final ThreadLocal<Evaluation> CURRENT = ThreadLocal.withInitial(Evaluation::new);

  final Trail trail = Trail.current();
  final Resolution resolution = new Resolution(trail);

  /** Keeps each table as this thread first saw it, so that no reset can restart a recursion. */
  private final IdentityHashMap<Table, Subgoals> pinned = new IdentityHashMap<>();

  /** The subgoals whose clauses are running, outermost first. */
  private final List<Subgoal> running = new ArrayList<>();

  private Evaluation() {}

  static Evaluation current() {
    return CURRENT.get();
  }

  /** A mark, taken before a goal whose failure or whose whole set of solutions is relied on. */
  public static int suspensions() {
    return current().resolution.suspensionCount();
  }

  /** Throws if the goal since a mark could still get more solutions. */
  public static void requireComplete(int mark) {
    current().resolution.requireComplete(mark);
  }

  /** A loop check needs only this thread's ancestors, so it never uses the shared table. */
  Subgoals subgoalsOf(Table table) {
    Subgoals known = running.isEmpty() ? null : pinned.get(table);
    if (known != null) {
      return known;
    }
    return table.method == Table.Method.LOOP_CHECK ? new Subgoals() : table.subgoals;
  }

  void unpin(Table table) {
    pinned.remove(table);
  }

  /** Starts a new subgoal, and returns the mark to leave it by. */
  int enter(Subgoal subgoal, Subgoals home) {
    running.add(subgoal);
    pinned.put(subgoal.call.table, home);
    subgoal.state = Subgoal.State.ACTIVE;
    return running.size() - 1;
  }

  /** More than one subgoal is left only if a stack overflow stopped the inner from leaving. */
  void leave(int mark) {
    while (running.size() > mark) {
      Subgoal last = running.get(running.size() - 1);
      if (last.call.table.method != Table.Method.MINIMAL_MODEL) {
        last.abandon();
      }
      running.remove(running.size() - 1);
    }
    if (mark == 0) {
      pinned.clear();
    }
  }
}
