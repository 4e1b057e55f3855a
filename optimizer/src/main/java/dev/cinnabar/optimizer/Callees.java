package dev.cinnabar.optimizer;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.lowered.Header;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.RoutineId;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The best known version of every routine, and the policy on which calls to inline. */
public final class Callees {
  /** No larger routine is ever copied, so a summary need not hold one. */
  private static final int COPY_LIMIT = 400;

  /**
   * The JIT inlines too. This is for what it cannot see through: tuples of outputs, boxes, tags.
   */
  private static final int INLINE_LIMIT = 4;

  private static final int INLINE_LIMIT_WITH_KNOWLEDGE = 14;
  private static final int REQUESTED_INLINE_LIMIT = 60;

  private record Candidate(Routine routine, int size, boolean isRecursive) {}

  private final Map<RoutineId, Routine> routines;
  private final Function<RoutineId, Optional<Routine>> compiled;
  private final Set<RoutineId> unfinished;
  private final Set<RoutineId> inCycles = new HashSet<>();
  private final Map<RoutineId, Optional<Candidate>> candidates = new HashMap<>();
  private final Specialiser specialiser = new Specialiser(this);

  Callees(Map<RoutineId, Routine> sources, Function<RoutineId, Optional<Routine>> compiled) {
    this.routines = new LinkedHashMap<>(sources);
    this.unfinished = new HashSet<>(sources.keySet());
    this.compiled = compiled;
  }

  /** Whether another module could ever inline or specialise a routine. */
  public static boolean isWorthCopying(Routine routine) {
    return routine.header().outcome().canSucceed()
        && Routines.size(routine.body()) <= COPY_LIMIT
        && Routines.canCopy(routine);
  }

  Map<RoutineId, Routine> results() {
    return routines;
  }

  Specialiser specialiser() {
    return specialiser;
  }

  void optimise(List<RoutineId> cycle) {
    if (cycle.size() > 1) {
      inCycles.addAll(cycle);
    }
    cycle.forEach(id -> add(requireNonNull(routines.get(id))));
  }

  /** Optimises a routine, which may be a new one. */
  void add(Routine routine) {
    RoutineId id = routine.id();
    routines.put(id, routine);
    unfinished.add(id);
    routines.put(id, CompilerFault.about(id, () -> DeadCode.run(Simplifier.run(routine, this))));
    unfinished.remove(id);
    candidates.remove(id);
  }

  Optional<Routine> copyable(RoutineId id) {
    return candidate(id).map(Candidate::routine);
  }

  private Optional<Candidate> candidate(RoutineId id) {
    return candidates.computeIfAbsent(
        id,
        key ->
            Optional.ofNullable(routines.get(id))
                .or(() -> compiled.apply(id))
                .filter(Callees::isWorthCopying)
                .map(
                    each ->
                        new Candidate(
                            each,
                            Routines.size(each.body()),
                            Routines.references(each).contains(id))));
  }

  /** {@code informed} says that something is known of an argument, which inlining could use. */
  Optional<Routine> toInline(Header callee, boolean informed) {
    RoutineId id = callee.id();
    if (unfinished.contains(id)) {
      return Optional.empty();
    }
    return candidate(id)
        .filter(each -> !each.isRecursive && !each.routine.is(Routine.Trait.NO_INLINE))
        .filter(each -> each.size <= limit(each.routine, informed))
        .map(Candidate::routine);
  }

  private int limit(Routine routine, boolean informed) {
    if (inCycles.contains(routine.id()) && !routine.is(Routine.Trait.INLINE)) {
      return 1;
    } else if (routine.is(Routine.Trait.INLINE)) {
      return REQUESTED_INLINE_LIMIT;
    }
    return informed ? INLINE_LIMIT_WITH_KNOWLEDGE : INLINE_LIMIT;
  }
}
