package dev.cinnabar.optimizer.inputs;

import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.optimizer.deadcode.DeadCode;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Drops the inputs that a routine only hands on to others that do not need them. A routine whose
 * callers are not all known loses only type_infos and dictionaries. Summaries record what was
 * dropped, and every caller must follow, optimised or not.
 */
public final class UnusedInputs {
  /** The modules without the unused inputs, and where those were. */
  public record Result(List<LoweredModule> modules, Map<RoutineId, Set<Integer>> dropped) {}

  /** A local, with those that are needed if it is. */
  private static final class Holder {
    final List<Holder> sources = new ArrayList<>();
    boolean isNeeded;
  }

  /** Makes the calls of compiled routines match their methods. */
  public static List<LoweredModule> link(List<LoweredModule> modules, ImportedRoutines compiled) {
    InputRemoval removal = new InputRemoval(compiled::droppedInputs);
    return Routines.regroup(
        modules, Routines.byId(modules).values().stream().map(removal::fromCalls).toList());
  }

  public static Result run(List<LoweredModule> modules) {
    Map<RoutineId, Routine> routines = Routines.byId(modules);
    Map<RoutineId, Set<Integer>> dropped = new UnusedInputs(routines).find();
    InputRemoval removal = new InputRemoval(id -> dropped.getOrDefault(id, Set.of()));
    List<Routine> lean =
        routines.values().stream()
            .map(
                routine ->
                    removal.affects(routine) ? DeadCode.run(removal.fromCalls(routine)) : routine)
            .map(removal::fromDefinition)
            .toList();
    return new Result(Routines.regroup(modules, lean), dropped);
  }

  private final Map<RoutineId, Routine> routines;

  private final Map<Routine, Map<Local, Holder>> holders = new IdentityHashMap<>();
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
