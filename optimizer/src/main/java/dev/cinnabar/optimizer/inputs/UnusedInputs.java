package dev.cinnabar.optimizer.inputs;

import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Drops the inputs that a routine only hands on to others that do not need them. A routine whose
 * callers are not all known loses only type_infos and dictionaries. The library's summaries record
 * what was dropped, and every caller must follow, optimised or not. The entries of any other module
 * keep their headers, and hand on to lean copies:
 *
 * <pre>
 * size#f1(type_T, Tree) -> (N)          size#f1(type_T, Tree) -> (N)
 *   ...                                   N := size#f1_lean(Tree)
 *   M := size#f1(type_T, Left)          size#f1_lean(Tree) -> (N)
 *                                         ...
 *                                         M := size#f1_lean(Left)
 * </pre>
 */
public final class UnusedInputs {
  /** A module without the unused inputs, and those that its callers must leave out. */
  public record Result(LoweredModule module, Map<RoutineId, Set<Integer>> dropped) {}

  /** A local, with those that are needed if it is. */
  private static final class Holder {
    final List<Holder> sources = new ArrayList<>();
    boolean isNeeded;
  }

  /** Makes the calls of the library match its methods, given the inputs that each has lost. */
  public static LoweredModule matchLibrary(
      LoweredModule module, Function<RoutineId, Set<Integer>> dropped) {
    return module.withRoutines(
        module.routines().stream().map(new InputRemoval(dropped, id -> id)::fromCalls).toList());
  }

  public static List<Result> ofLibrary(List<LoweredModule> modules) {
    Map<RoutineId, Routine> routines = Routines.byId(modules);
    Map<RoutineId, Set<Integer>> dropped = new UnusedInputs(routines).find();
    InputRemoval removal = new InputRemoval(id -> dropped.getOrDefault(id, Set.of()), id -> id);
    return Routines.regroup(modules, routines.values().stream().map(removal::from).toList())
        .stream()
        .map(each -> new Result(each, dropped))
        .toList();
  }

  public static LoweredModule run(LoweredModule module) {
    Map<RoutineId, Routine> routines = Routines.byId(List.of(module));
    Map<RoutineId, Set<Integer>> dropped = new UnusedInputs(routines).find();
    Predicate<RoutineId> keepsHeader =
        id ->
            dropped.containsKey(id)
                && Objects.requireNonNull(routines.get(id)).is(Routine.Trait.ENTRY);
    InputRemoval removal =
        new InputRemoval(
            id -> dropped.getOrDefault(id, Set.of()),
            id -> keepsHeader.test(id) ? id.derived("lean") : id);
    List<Routine> all = new ArrayList<>();
    for (Routine routine : module.routines()) {
      if (keepsHeader.test(routine.id())) {
        Step call =
            Step.call(
                routine.header(),
                routine.inputs().stream().map(Local::read).toList(),
                routine.outputs());
        all.add(removal.fromCalls(routine.withBody(call)));
      }
      all.add(removal.from(routine));
    }
    return module.withRoutines(List.copyOf(all));
  }

  private final Map<RoutineId, Routine> routines;

  private final IdentityHashMap<Routine, Map<Local, Holder>> holders = new IdentityHashMap<>();
  private final Deque<Holder> pending = new ArrayDeque<>();

  private UnusedInputs(Map<RoutineId, Routine> routines) {
    this.routines = routines;
  }

  private Map<RoutineId, Set<Integer>> find() {
    Set<RoutineId> inClosures = new HashSet<>();
    routines.values().forEach(routine -> inClosures.addAll(Routines.closures(routine)));
    for (Routine routine : routines.values()) {
      routine.outputs().forEach(output -> pending.add(holder(routine, output)));
      boolean isOpen = routine.is(Routine.Trait.ENTRY) || inClosures.contains(routine.id());
      for (Local input : routine.inputs()) {
        if (routine.is(Routine.Trait.FIXED) || (isOpen && !isEvidence(input))) {
          pending.add(holder(routine, input));
        }
      }
      routine.body().forEach(step -> survey(routine, step));
    }
    while (!pending.isEmpty()) {
      Holder holder = pending.remove();
      if (!holder.isNeeded) {
        holder.isNeeded = true;
        pending.addAll(holder.sources);
      }
    }
    Map<RoutineId, Set<Integer>> dropped = new HashMap<>();
    for (Routine routine : routines.values()) {
      for (int index = 0; index < routine.inputs().size(); index++) {
        Local input = routine.inputs().get(index);
        if (!input.shape().isErased() && !holder(routine, input).isNeeded) {
          dropped.computeIfAbsent(routine.id(), id -> new TreeSet<>()).add(index);
        }
      }
    }
    return dropped;
  }

  private Holder holder(Routine owner, Local local) {
    return holders
        .computeIfAbsent(owner, key -> new HashMap<>())
        .computeIfAbsent(local, key -> new Holder());
  }

  private static boolean isEvidence(Local local) {
    return local.shape() == Shape.Basic.TYPE_INFO || local.shape() instanceof Shape.Dictionary;
  }

  private void survey(Routine owner, Step step) {
    for (int index = 0; index < step.reads().size(); index++) {
      if (step.reads().get(index) instanceof Local local && !isIgnored(step, index)) {
        Holder holder = holder(owner, local);
        receiver(owner, step, index)
            .ifPresentOrElse(receiver -> receiver.sources.add(holder), () -> pending.add(holder));
      }
    }
  }

  private static boolean isIgnored(Step step, int index) {
    return step instanceof Step.Apply apply
        && apply.operation() instanceof Operation.Foreign foreign
        && isEvidence((Local) apply.reads().get(index))
        && (foreign.inputs().get(index).name().equals("_")
            || !foreign.code().contains(foreign.inputs().get(index).name()));
  }

  /** What an operand goes into, unless the step uses it itself. */
  private Optional<Holder> receiver(Routine owner, Step step, int index) {
    if (!(step instanceof Step.Apply apply)) {
      return Optional.empty();
    }
    Optional<Header> target = Routines.target(apply);
    return target.isPresent()
        ? Optional.ofNullable(routines.get(target.get().id()))
            .filter(callee -> !callee.inputs().get(index).shape().isErased())
            .map(callee -> holder(callee, callee.inputs().get(index)))
        : Optional.of(apply.binds())
            .filter(outputs -> apply.operation().isTotal() && !outputs.isEmpty())
            .map(outputs -> holder(owner, outputs.get(0)));
  }
}
