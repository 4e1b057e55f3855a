package dev.cinnabar.lowering.effects;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.declaration.TabledProcedure;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * All that the effects of a program need to know of one module. {@code local} are the definite
 * effects that its own text brings in, and {@code mentioned} the procedures that it calls or makes
 * closures of.
 */
public record CallGraph(Set<Effect> local, List<Node> procedures, List<ProcedureId> mentioned) {
  /** A procedure, what it does itself, and what it calls when it runs. */
  public record Node(ProcedureId id, Set<Effect> own, List<ProcedureId> callees) {}

  /**
   * The effects of the modules that {@code isCompiledLibrary} are on their declarations, and are
   * taken in here.
   */
  public static CallGraph of(
      CheckedModule module,
      Program program,
      Predicate<ModuleName> isLibrary,
      Predicate<ModuleName> isCompiledLibrary) {
    Set<ProcedureId> models = new HashSet<>();
    for (TabledProcedure table : module.storage().tables()) {
      if (table.method() == TabledProcedure.Method.MINIMAL_MODEL) {
        models.add(new ProcedureId(table.predicate(), table.mode()));
      }
    }
    Set<Effect> local =
        module.storage().expectsTrailing() ? EnumSet.of(Effect.TRAILS) : Effect.none();
    Set<ProcedureId> mentioned = new LinkedHashSet<>();
    List<Node> nodes = new ArrayList<>();
    for (Procedure procedure : module.procedures()) {
      ProcedureId id = procedure.signature().id();
      Set<Effect> own = Effect.declaredBy(procedure.signature().declaration());
      if (models.contains(id)) {
        own.add(Effect.SUSPENDS);
      }
      Set<ProcedureId> callees = new LinkedHashSet<>();
      gather(procedure.body(), isCompiledLibrary, own, callees);
      nodes.add(new Node(id, own, List.copyOf(callees)));
      local.addAll(own);
      Goals.forEach(
          procedure.body(),
          goal ->
              calleeOf(goal)
                  .ifPresent(
                      callee -> {
                        local.addAll(Effect.declaredBy(callee.declaration()));
                        if (!isCompiledLibrary.test(callee.id().predicate().module())) {
                          mentioned.add(callee.id());
                        }
                      }));
    }
    for (Import each : module.declarations().imports()) {
      if (isLibrary.test(each.module()) && !each.module().equals(ModuleName.PRIVATE_BUILTIN)) {
        program
            .module(each.module())
            .predicates()
            .forEach(one -> local.addAll(Effect.declaredBy(one)));
      }
    }
    local.retainAll(Effect.DEFINITE);
    return new CallGraph(local, List.copyOf(nodes), List.copyOf(mentioned));
  }

  private static Optional<Signature> calleeOf(Goal goal) {
    return goal instanceof Goal.Call call
        ? Optional.of(call.callee())
        : goal instanceof Goal.Curry curry ? Optional.of(curry.callee()) : Optional.empty();
  }

  private static void gather(
      Goal goal,
      Predicate<ModuleName> isCompiledLibrary,
      Set<Effect> own,
      Set<ProcedureId> callees) {
    if (goal instanceof Goal.Call call
        && isCompiledLibrary.test(call.callee().id().predicate().module())) {
      own.addAll(Effect.declaredBy(call.callee().declaration()));
    } else if (goal instanceof Goal.Call call) {
      callees.add(call.callee().id());
    } else if (Effect.callsUnknown(goal)) {
      own.add(Effect.CALLS_UNKNOWN);
    }
    for (Goal part : Effect.partsThatRun(goal)) {
      gather(part, isCompiledLibrary, own, callees);
    }
  }
}
