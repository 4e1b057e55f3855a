package dev.cinnabar.optimizer;

import dev.cinnabar.analysis.lowered.Header;
import dev.cinnabar.analysis.lowered.Local;
import dev.cinnabar.analysis.lowered.LoweredModule;
import dev.cinnabar.analysis.lowered.Operation;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.RoutineId;
import dev.cinnabar.analysis.lowered.Shape;
import dev.cinnabar.analysis.lowered.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Drops the type_infos and dictionaries that a routine only hands on to others that do not need
 * them. Summaries record what was dropped, and every caller must follow, optimised or not.
 */
public final class UnusedEvidence {
  /** The modules without the unused inputs, and where those were. */
  public record Result(List<LoweredModule> modules, Map<RoutineId, Set<Integer>> dropped) {}

  private record Holder(RoutineId routine, Local local) {}

  /** Makes the calls of compiled routines match their methods. */
  public static List<LoweredModule> link(List<LoweredModule> modules, CompiledRoutines compiled) {
    InputRemoval removal = new InputRemoval(compiled::droppedInputs);
    return Routines.regroup(
        modules, Routines.byId(modules).values().stream().map(removal::fromCalls).toList());
  }

  public static Result run(List<LoweredModule> modules) {
    Map<RoutineId, Routine> routines = Routines.byId(modules);
    Map<RoutineId, Set<Integer>> dropped = new UnusedEvidence(routines).find();
    InputRemoval removal = new InputRemoval(id -> dropped.getOrDefault(id, Set.of()));
    List<Routine> lean =
        routines.values().stream()
            .map(routine -> removal.fromDefinition(DeadCode.run(removal.fromCalls(routine))))
            .toList();
    return new Result(Routines.regroup(modules, lean), dropped);
  }

  private final Map<RoutineId, Routine> routines;

  /** For each holder of evidence, those that are needed if it is. */
  private final Map<Holder, List<Holder>> sources = new HashMap<>();

  private final Deque<Holder> pending = new ArrayDeque<>();

  private UnusedEvidence(Map<RoutineId, Routine> routines) {
    this.routines = routines;
  }

  private Map<RoutineId, Set<Integer>> find() {
    for (Routine routine : routines.values()) {
      routine.outputs().forEach(output -> pending.add(new Holder(routine.id(), output)));
      if (routine.is(Routine.Trait.FIXED)) {
        routine.inputs().forEach(input -> pending.add(new Holder(routine.id(), input)));
      }
      routine.body().forEach(step -> survey(routine.id(), step));
    }
    Set<Holder> needed = new HashSet<>();
    while (!pending.isEmpty()) {
      Holder holder = pending.remove();
      if (needed.add(holder)) {
        pending.addAll(sources.getOrDefault(holder, List.of()));
      }
    }
    Map<RoutineId, Set<Integer>> dropped = new HashMap<>();
    for (Routine routine : routines.values()) {
      for (int index = 0; index < routine.inputs().size(); index++) {
        Local input = routine.inputs().get(index);
        if (isEvidence(input) && !needed.contains(new Holder(routine.id(), input))) {
          dropped.computeIfAbsent(routine.id(), id -> new TreeSet<>()).add(index);
        }
      }
    }
    return dropped;
  }

  private static boolean isEvidence(Local local) {
    return local.shape() == Shape.Basic.TYPE_INFO || local.shape() instanceof Shape.Dictionary;
  }

  private void survey(RoutineId owner, Step step) {
    for (int index = 0; index < step.reads().size(); index++) {
      if (step instanceof Step.Apply apply
          && step.reads().get(index) instanceof Local local
          && isEvidence(local)
          && !isIgnored(apply, index)) {
        Holder holder = new Holder(owner, local);
        receiver(owner, apply, index)
            .ifPresentOrElse(
                receiver -> sources.computeIfAbsent(receiver, key -> new ArrayList<>()).add(holder),
                () -> pending.add(holder));
      }
    }
  }

  private static boolean isIgnored(Step.Apply apply, int index) {
    return apply.operation() instanceof Operation.Foreign foreign
        && (foreign.inputs().get(index).name().equals("_")
            || !foreign.code().contains(foreign.inputs().get(index).name()));
  }

  /** The evidence that an operand goes into, unless the step uses it itself. */
  private Optional<Holder> receiver(RoutineId owner, Step.Apply apply, int index) {
    Optional<Header> target = Routines.target(apply);
    Optional<Holder> receiver =
        target.isPresent()
            ? Optional.ofNullable(routines.get(target.get().id()))
                .map(callee -> new Holder(callee.id(), callee.inputs().get(index)))
            : apply.binds().stream()
                .filter(output -> apply.operation().isTotal())
                .findFirst()
                .map(output -> new Holder(owner, output));
    return receiver.filter(holder -> isEvidence(holder.local));
  }
}
