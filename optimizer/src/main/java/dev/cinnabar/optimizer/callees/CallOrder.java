package dev.cinnabar.optimizer.callees;

import dev.cinnabar.frontend.graph.Components;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Optimises each routine after those that it calls, so that it sees them at their best. */
public final class CallOrder {
  private final Map<RoutineId, Routine> waiting;
  private final Consumer<Routine> optimiser;
  private final Set<RoutineId> inCycles = new HashSet<>();

  public CallOrder(Map<RoutineId, Routine> sources, Consumer<Routine> optimiser) {
    this.waiting = new LinkedHashMap<>(sources);
    this.optimiser = optimiser;
  }

  public void run() {
    Map<RoutineId, Routine> sources = new LinkedHashMap<>(waiting);
    for (List<RoutineId> cycle :
        Components.of(
            sources.keySet(),
            id -> Routines.references(Objects.requireNonNull(sources.get(id)), sources))) {
      if (cycle.size() > 1) {
        inCycles.addAll(cycle);
      }
      cycle.forEach(this::start);
    }
  }

  /**
   * The order misses a call that was made through a dictionary or a type_info, until it is found.
   */
  public void bringForward(RoutineId callee) {
    if (!isInCycle(callee)) {
      start(callee);
    }
  }

  /** Whether a routine is mutually recursive with another. */
  public boolean isInCycle(RoutineId id) {
    return inCycles.contains(id);
  }

  private void start(RoutineId id) {
    Routine routine = waiting.remove(id);
    if (routine != null) {
      optimiser.accept(routine);
    }
  }
}
