package dev.cinnabar.analysis.pragmas;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.ModuleStorage.TailRecursion;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.graph.Components;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reports the recursive calls that are not tail calls, in the procedures that ask for it. A tail
 * call is the last thing that its caller does, and its outputs are the caller's, in order. The
 * check is of the source, so it does not count on the loops that later passes can also make. Of two
 * recursive calls in a row, as on the branches of a tree, only the last can be a tail call, and
 * only that is asked to be.
 */
public final class TailRecursionCheck {
  private final Set<ProcedureId> recursive;
  private final List<Goal.Call> calls = new ArrayList<>();
  private final List<Goal.Call> offenders = new ArrayList<>();

  private TailRecursionCheck(Set<ProcedureId> recursive) {
    this.recursive = recursive;
  }

  public static void check(CheckedModule module, Diagnostics diagnostics) {
    List<TailRecursion> pragmas = module.storage().tailRecursions();
    Map<ProcedureId, Set<ProcedureId>> cycles = pragmas.isEmpty() ? Map.of() : cyclesOf(module);
    for (TailRecursion pragma : pragmas) {
      for (Procedure procedure : module.procedures()) {
        ProcedureId id = procedure.signature().id();
        if (id.predicate().equals(pragma.predicate())
            && (pragma.modes().isEmpty() || pragma.modes().contains(id.mode()))) {
          new TailRecursionCheck(requireNonNull(cycles.get(id)))
              .check(procedure, pragma, diagnostics);
        }
      }
    }
  }

  private static Map<ProcedureId, Set<ProcedureId>> cyclesOf(CheckedModule module) {
    Map<ProcedureId, Set<ProcedureId>> callees = new HashMap<>();
    module.procedures().forEach(each -> callees.put(each.signature().id(), new HashSet<>()));
    for (Procedure each : module.procedures()) {
      TailRecursionCheck walk = new TailRecursionCheck(callees.keySet());
      walk.visit(each.body(), null);
      walk.calls.forEach(
          call -> requireNonNull(callees.get(each.signature().id())).add(call.callee().id()));
    }
    Map<ProcedureId, Set<ProcedureId>> cycles = new HashMap<>();
    for (List<ProcedureId> cycle :
        Components.of(callees.keySet(), id -> requireNonNull(callees.get(id)))) {
      Set<ProcedureId> members = Set.copyOf(cycle);
      cycle.forEach(id -> cycles.put(id, members));
    }
    return cycles;
  }

  private void check(Procedure procedure, TailRecursion pragma, Diagnostics diagnostics) {
    visit(procedure.body(), outputs(procedure.signature(), procedure.parameters()));
    if (calls.isEmpty()) {
      diagnostics.report(
          PragmaFinding.NOT_RECURSIVE.warningAt(pragma.span(), pragma.predicate().name()));
    }
    for (Goal.Call call : offenders) {
      if (pragma.includesMutual() || call.callee().id().equals(procedure.signature().id())) {
        String callee = call.callee().id().predicate().name();
        Diagnostic found =
            pragma.isError()
                ? PragmaFinding.NOT_A_TAIL_CALL.at(call.span(), callee)
                : PragmaFinding.NOT_A_TAIL_CALL.warningAt(call.span(), callee);
        diagnostics.report(found.withLabel(pragma.span(), PragmaFinding.REQUIRED_HERE.text()));
      }
    }
  }

  private static List<Variable> outputs(Signature signature, List<Variable> arguments) {
    return IntStream.range(0, arguments.size())
        .filter(index -> signature.flows().get(index) == Flow.OUT)
        .mapToObj(arguments::get)
        .toList();
  }

  /** {@code results} are what the procedure returns after the goal, or null if it does more. */
  private void visit(Goal goal, @Nullable List<Variable> results) {
    List<Goal> parts = goal instanceof Goal.Lambda ? List.of() : Goals.children(goal);
    if (goal instanceof Goal.Call call && recursive.contains(call.callee().id())) {
      calls.add(call);
      if (results == null
          || (call.determinism().canSucceed()
              && !results.equals(outputs(call.callee(), call.arguments())))) {
        offenders.add(call);
      }
    } else if (goal instanceof Goal.Conjunction) {
      List<Variable> wanted = results;
      int known = calls.size();
      for (int index = parts.size() - 1; index >= 0; index--) {
        boolean isFollowed = calls.size() > known;
        int reported = offenders.size();
        visit(parts.get(index), wanted);
        if (isFollowed) {
          offenders.subList(reported, offenders.size()).clear();
        }
        wanted = before(parts.get(index), wanted);
      }
    } else {
      for (int index = 0; index < parts.size(); index++) {
        visit(parts.get(index), endsWith(goal, index, parts.size()) ? results : null);
      }
    }
  }

  /** A goal that only renames a result leaves the one before it in tail position. */
  private static @Nullable List<Variable> before(Goal goal, @Nullable List<Variable> results) {
    if (results != null && goal instanceof Goal.Assign assign) {
      return results.stream().map(each -> each.equals(assign.to()) ? assign.from() : each).toList();
    }
    return goal instanceof Goal.Conjunction && Goals.children(goal).isEmpty() ? results : null;
  }

  /** Whether nothing of a goal is left to do, or to try, after one of its parts. */
  private static boolean endsWith(Goal goal, int part, int parts) {
    return goal instanceof Goal.Switch
        || (goal instanceof Goal.IfThenElse && part > 0)
        || (goal instanceof Goal.Try && part > 0)
        || (goal instanceof Goal.Disjunction && part == parts - 1);
  }
}
