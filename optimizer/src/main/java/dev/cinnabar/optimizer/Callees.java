package dev.cinnabar.optimizer;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.lowered.Constant;
import dev.cinnabar.analysis.lowered.Header;
import dev.cinnabar.analysis.lowered.Operand;
import dev.cinnabar.analysis.lowered.Operation;
import dev.cinnabar.analysis.lowered.Outcome;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.RoutineId;
import dev.cinnabar.analysis.lowered.Shape;
import dev.cinnabar.analysis.lowered.Step;
import dev.cinnabar.analysis.lowered.Tag;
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
import java.util.stream.IntStream;

/** The best known version of every routine, and the policy on which calls to inline. */
public final class Callees {
  /** No larger routine is ever copied, so a summary need not hold one. */
  private static final int COPY_LIMIT = 400;

  /**
   * The JIT inlines too. This is for what it cannot see through: tuples of outputs, boxes, tags.
   */
  private static final int INLINE_LIMIT = 6;

  private static final int INFORMED_INLINE_LIMIT = 14;
  private static final int REQUESTED_INLINE_LIMIT = 80;

  /** How much code the copies for one module may hold. */
  private static final int GROWTH_LIMIT = 2500;

  private record Candidate(Routine routine, int size, int calls, boolean isRecursive) {}

  private final Map<RoutineId, Routine> routines;
  private final Function<RoutineId, Optional<Routine>> compiled;
  private final Set<RoutineId> waiting;
  private final Set<RoutineId> unfinished;
  private final Set<RoutineId> inCycles = new HashSet<>();
  private final Map<RoutineId, Optional<Candidate>> candidates = new HashMap<>();
  private final Set<RoutineId> copies = new HashSet<>();
  private final Map<ModuleName, Integer> growth = new HashMap<>();
  private final Map<List<Object>, Integer> copyCounts = new HashMap<>();
  private final Specialiser specialiser = new Specialiser(this);
  private final ListFusion listFusion = new ListFusion(this);
  private final Repetition repetition = new Repetition(this::copyable);
  private final InputUse formatUse = new InputUse(this::copyable, Formats::interprets);

  Callees(Map<RoutineId, Routine> sources, Function<RoutineId, Optional<Routine>> compiled) {
    this.routines = new LinkedHashMap<>(sources);
    this.waiting = new HashSet<>(sources.keySet());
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

  Repetition repetition() {
    return repetition;
  }

  void optimise(List<RoutineId> cycle) {
    if (cycle.size() > 1) {
      inCycles.addAll(cycle);
    }
    cycle.forEach(this::start);
  }

  private void start(RoutineId id) {
    if (waiting.remove(id)) {
      add(requireNonNull(routines.get(id)));
    }
  }

  /** Optimises a routine, which may be a new one. */
  void add(Routine routine) {
    RoutineId id = routine.id();
    routines.put(id, routine);
    unfinished.add(id);
    routines.put(id, CompilerFault.about(id, () -> SearchFusion.run(improve(routine), this)));
    unfinished.remove(id);
    candidates.remove(id);
  }

  private Routine improve(Routine routine) {
    Routine simpler = DeadCode.run(Simplifier.run(routine, this));
    return Routines.size(simpler.body()) > COPY_LIMIT
        ? simpler
        : listFusion.fuseOne(simpler).map(this::improve).orElse(simpler);
  }

  boolean mayGrow(ModuleName module) {
    return growth.getOrDefault(module, 0) < GROWTH_LIMIT;
  }

  /** Names a new copy of a routine in some module, and counts it against the module's growth. */
  RoutineId nameCopy(ModuleName owner, Routine original, String kind) {
    String name = original.id().name();
    growth.merge(owner, 1 + Routines.size(original.body()), Integer::sum);
    RoutineId id =
        new RoutineId(
            owner, name, kind + copyCounts.merge(List.of(owner, name, kind), 1, Integer::sum));
    copies.add(id);
    return id;
  }

  /** A routine that calls itself, can be copied, and has been optimised. */
  Optional<Routine> finishedLoop(RoutineId id) {
    return unfinished.contains(id)
        ? Optional.empty()
        : candidate(id).filter(Candidate::isRecursive).map(Candidate::routine);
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

  /** The routine to put in place of a call in some module, if that is worth doing. */
  Optional<Routine> toInline(Step.Apply call, ModuleName caller) {
    RoutineId id = call.callee().orElseThrow().id();
    // The order of the call graph misses a call that was made through a dictionary or a type_info.
    if (!inCycles.contains(id)) {
      start(id);
    }
    if (unfinished.contains(id)) {
      return Optional.empty();
    }
    return candidate(id)
        .filter(each -> !each.isRecursive && !each.routine.is(Routine.Trait.NO_INLINE))
        .filter(each -> each.size <= limit(each, call, caller))
        .map(Candidate::routine);
  }

  /** Inlining one call for another gains little, and would show the inside of another module. */
  private int limit(Candidate callee, Step.Apply call, ModuleName caller) {
    RoutineId id = callee.routine.id();
    boolean hasNumber = call.reads().stream().anyMatch(Callees::isNumber);
    if (callee.routine.is(Routine.Trait.INLINE) || passesFormat(call, id)) {
      return REQUESTED_INLINE_LIMIT;
    } else if (boxesResult(callee.routine.header(), caller) && !inCycles.contains(id)) {
      return INFORMED_INLINE_LIMIT;
    } else if (callee.calls > 0 && !(callee.size <= 2 && hasNumber)) {
      return callee.calls == 1 && id.module().equals(caller) && !inCycles.contains(id)
          ? INLINE_LIMIT
          : -1;
    } else if (copies.contains(id) && endsByBuilding(callee.routine)) {
      return REQUESTED_INLINE_LIMIT;
    }
    return hasNumber ? INFORMED_INLINE_LIMIT : INLINE_LIMIT;
  }

  /**
   * The JIT cannot remove a record of outputs, or a box, that meets the null of a failure. A box is
   * too cheap to show the inside of another module for.
   */
  private static boolean boxesResult(Header callee, ModuleName caller) {
    List<Shape> held = callee.outputs().stream().filter(shape -> !shape.isErased()).toList();
    boolean isOwn = callee.id().module().equals(caller);
    return callee.outcome().equals(Outcome.SEMIDET)
        && (held.size() > 1 || (isOwn && held.stream().anyMatch(Shape::isPrimitive)));
  }

  private boolean passesFormat(Step.Apply call, RoutineId callee) {
    return IntStream.range(0, call.reads().size())
        .anyMatch(
            at -> Formats.text(call.reads().get(at)).isPresent() && formatUse.reaches(callee, at));
  }

  /** The caller may take such a result apart at once, and then it need never be made. */
  private static boolean endsByBuilding(Routine routine) {
    List<Step> steps =
        routine.body().asSequence().stream().filter(step -> Routines.size(step) > 0).toList();
    return !steps.isEmpty()
        && steps.get(steps.size() - 1) instanceof Step.Apply last
        && last.operation() instanceof Operation.Build;
  }

  private static boolean isNumber(Operand operand) {
    return operand instanceof Constant constant
        && constant.tag() instanceof Tag.Primitive
        && constant.shape().isPrimitive();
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
