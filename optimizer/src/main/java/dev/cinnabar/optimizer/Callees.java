package dev.cinnabar.optimizer;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.lowered.Header;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.RoutineId;
import dev.cinnabar.analysis.lowered.Step;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.ArrayList;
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
  private static final int INLINE_LIMIT = 6;

  private static final int INFORMED_INLINE_LIMIT = 14;
  private static final int REQUESTED_INLINE_LIMIT = 60;

  private record Candidate(Routine routine, int size, int calls, boolean isRecursive) {}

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
                .map(Callees::assess));
  }

  /**
   * {@code informed} says that an argument is a constant, which could decide the callee's tests.
   */
  Optional<Routine> toInline(Header callee, ModuleName caller, boolean informed) {
    RoutineId id = callee.id();
    if (unfinished.contains(id)) {
      return Optional.empty();
    }
    return candidate(id)
        .filter(each -> !each.isRecursive && !each.routine.is(Routine.Trait.NO_INLINE))
        .filter(each -> each.size <= limit(each, caller, informed))
        .map(Candidate::routine);
  }

  /** Inlining one call for another gains little, and would show the inside of another module. */
  private int limit(Candidate callee, ModuleName caller, boolean informed) {
    RoutineId id = callee.routine.id();
    if (callee.routine.is(Routine.Trait.INLINE)) {
      return REQUESTED_INLINE_LIMIT;
    } else if (callee.calls == 0) {
      return informed ? INFORMED_INLINE_LIMIT : INLINE_LIMIT;
    }
    return callee.calls == 1 && id.module().equals(caller) && !inCycles.contains(id)
        ? INLINE_LIMIT
        : -1;
  }

  private static Candidate assess(Routine routine) {
    List<Step> calls = new ArrayList<>();
    routine
        .body()
        .forEach(
            step -> {
              if (step instanceof Step.Apply apply
                  && !apply.operation().isTotal()
                  && apply.outcome().canSucceed()) {
                calls.add(apply);
              }
            });
    boolean isRecursive = Routines.references(routine).contains(routine.id());
    return new Candidate(routine, Routines.size(routine.body()), calls.size(), isRecursive);
  }
}
