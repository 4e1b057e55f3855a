package dev.cinnabar.optimizer;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.graph.Components;
import dev.cinnabar.analysis.lowered.LoweredModule;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.RoutineId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Simplifies each routine after those that it calls, inlining and specialising them as it goes. */
public final class Optimizer {
  public static List<LoweredModule> run(List<LoweredModule> modules, CompiledRoutines compiled) {
    Map<RoutineId, Routine> sources = Routines.byId(modules);
    Callees callees = new Callees(sources, compiled::body);
    for (List<RoutineId> cycle :
        Components.of(
            sources.keySet(),
            id -> Routines.references(requireNonNull(sources.get(id)), sources))) {
      callees.optimise(cycle);
    }
    return Routines.regroup(modules, reachable(callees.results()));
  }

  private Optimizer() {}

  private static List<Routine> reachable(Map<RoutineId, Routine> routines) {
    Deque<RoutineId> pending = new ArrayDeque<>();
    routines.values().stream()
        .filter(each -> each.is(Routine.Trait.ENTRY))
        .forEach(each -> pending.add(each.id()));
    Set<RoutineId> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      RoutineId id = pending.remove();
      if (reached.add(id)) {
        pending.addAll(Routines.references(requireNonNull(routines.get(id)), routines));
      }
    }
    return routines.values().stream().filter(each -> reached.contains(each.id())).toList();
  }
}
