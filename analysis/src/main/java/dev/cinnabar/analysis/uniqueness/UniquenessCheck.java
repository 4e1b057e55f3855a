package dev.cinnabar.analysis.uniqueness;

import dev.cinnabar.analysis.determinism.Determined;
import dev.cinnabar.analysis.determinism.DeterminedModule;
import dev.cinnabar.analysis.determinism.DeterminedProcedure;
import dev.cinnabar.analysis.moded.CallMode;
import dev.cinnabar.analysis.moded.Head;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Finds the calls that would destroy a value which backtracking needs. Mode analysis looks only
 * forwards, so here it takes {@code S0} to be dead after the call, and picks the first mode:
 *
 * <pre>{@code
 * :- mode push(in, di, uo) is det.
 * :- mode push(in, in, out) is det.
 * ( if push(1, S0, S1), fits(S1)    % push(in, di, uo)
 * then S = S1
 * else S = S0 )
 * }</pre>
 *
 * <p>But {@code fits} can fail, and the else branch then reads {@code S0}. The call changes to a
 * mode that leaves the value alone, or is an error if there is none:
 *
 * <pre>{@code
 * ( if push(1, S0, S1), fits(S1)    % push(in, in, out)
 * then S = S1
 * else S = S0 )
 * }</pre>
 *
 * <p>The other mode has the same flows and determinism, so the order of the goals still holds. Its
 * outputs no longer count as unique.
 */
public final class UniquenessCheck implements Determined.Visitor<Determined> {
  private final ChoicePoints choices = new ChoicePoints();

  private UniquenessCheck() {}

  public static DeterminedModule run(DeterminedModule module, Diagnostics diagnostics) {
    List<DeterminedProcedure> procedures = new ArrayList<>();
    for (DeterminedProcedure procedure : module.procedures()) {
      ModedProcedure moded = procedure.moded();
      diagnostics.attempt(
          () -> {
            Determined body =
                CompilerFault.about(
                    moded.declaration().id(), () -> body(moded.head(), procedure.body()));
            procedures.add(new DeterminedProcedure(moded, procedure.determinism(), body));
          });
    }
    return new DeterminedModule(module.declarations(), module.storage(), procedures);
  }

  private static Determined body(Head head, Determined body) {
    UniquenessCheck check = new UniquenessCheck();
    Determined result = check.walk(body);
    for (Variable parameter : head.unique()) {
      Span choice = check.choices.needing(parameter).orElse(null);
      if (choice != null && body.determinism().canSucceed()) {
        String name = name(parameter, head.parameters().indexOf(parameter));
        throw reject(UniquenessError.RESULT_NOT_UNIQUE.at(head.span(), name), choice);
      }
    }
    return result;
  }

  private static String name(Variable variable, int position) {
    return variable.isNamed() ? "`" + variable.name() + "`" : "argument " + (position + 1);
  }

  private static Rejection reject(Diagnostic error, Span choice) {
    return new Rejection(
        choice.equals(error.span())
            ? error
            : error.withLabel(choice, UniquenessError.COMES_BACK.text()));
  }

  private Determined walk(Determined node) {
    ChoicePoints.Retry before = choices.latestRetry();
    int start = choices.now();
    Determined result = node.accept(this);
    ModedGoal goal = node.goal();
    if (!node.determinism().backtracks()) {
      choices.setLatestRetry(before);
    } else if (choices.latestRetry() == before) {
      choices.setLatestRetry(new ChoicePoints.Retry(start, goal.span()));
    }
    return result;
  }

  private static Determined withParts(Determined node, List<Determined> parts) {
    return new Determined(node.goal(), node.inputs(), node.determinism(), parts);
  }

  @Override
  public Determined visitStep(ModedGoal.Step goal, Determined node) {
    choices.bind(goal.binds(), goal.goal() instanceof Goal.Native ? List.of() : goal.reads());
    return node;
  }

  @Override
  public Determined visitMatch(ModedGoal.Match goal, Determined node) {
    choices.bind(goal.binds(), goal.reads());
    return node;
  }

  @Override
  public Determined visitCall(ModedGoal.Call goal, Determined node) {
    return new Determined(call(goal), node.inputs(), node.determinism(), List.of());
  }

  @Override
  public Determined visitCallClosure(ModedGoal.CallClosure goal, Determined node) {
    Conflict conflict = conflict(goal.mode(), goal.arguments()).orElse(null);
    if (conflict != null) {
      throw conflict.error(
          goal.closure().isNamed() ? name(goal.closure(), 0) : "this closure", goal);
    }
    choices.bind(goal.binds(), List.of());
    return node;
  }

  @Override
  public Determined visitCurry(ModedGoal.Curry goal, Determined node) {
    choices.bind(goal.binds(), List.of());
    return node;
  }

  @Override
  public Determined visitLambda(ModedGoal.Lambda goal, Determined node) {
    choices.bind(goal.binds(), List.of());
    return withParts(node, List.of(body(goal.head(), node.part(0))));
  }

  @Override
  public Determined visitConjunction(ModedGoal.Conjunction goal, Determined node) {
    return inOrder(node);
  }

  @Override
  public Determined visitParallel(ModedGoal.Parallel goal, Determined node) {
    return inOrder(node);
  }

  @Override
  public Determined visitDisjunction(ModedGoal.Disjunction goal, Determined node) {
    return withParts(node, disjuncts(node.parts(), node.determinism().backtracks()));
  }

  @Override
  public Determined visitSwitch(ModedGoal.Switch goal, Determined node) {
    return withParts(node, branches(node.parts().size(), index -> walk(node.part(index))));
  }

  @Override
  public Determined visitNot(ModedGoal.Not goal, Determined node) {
    Determined inner =
        choices.withAlternative(
            each -> goal.survivors().contains(each) ? goal.span() : null, () -> walk(node.part(0)));
    return withParts(node, List.of(inner));
  }

  @Override
  public Determined visitIfThenElse(ModedGoal.IfThenElse goal, Determined node) {
    return withParts(node, conditional(node.parts()));
  }

  @Override
  public Determined visitScope(ModedGoal.Scope goal, Determined node) {
    return inOrder(node);
  }

  @Override
  public Determined visitTry(ModedGoal.Try goal, Determined node) {
    return withParts(node, conditional(node.parts()));
  }

  private Determined inOrder(Determined node) {
    List<Determined> parts = new ArrayList<>();
    node.parts().forEach(part -> parts.add(walk(part)));
    return withParts(node, parts);
  }

  /** Walks each branch from the same choice points. Afterwards, those of any of them may remain. */
  private List<Determined> branches(int count, IntFunction<Determined> branch) {
    ChoicePoints.Retry before = choices.latestRetry();
    ChoicePoints.Retry earliest = before;
    List<Determined> parts = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      choices.setLatestRetry(before);
      parts.add(branch.apply(index));
      earliest = earliest == before ? choices.latestRetry() : earliest;
    }
    choices.setLatestRetry(earliest);
    return parts;
  }

  private List<Determined> disjuncts(List<Determined> disjuncts, boolean backtracks) {
    Map<Variable, Integer> lastUsers = new HashMap<>();

    for (int index = 0; index < disjuncts.size(); index++) {
      for (Variable input : disjuncts.get(index).inputs()) {
        lastUsers.put(input, index);
      }
    }
    return branches(
        disjuncts.size(),
        index -> {
          Determined disjunct = disjuncts.get(index);
          boolean comesBack = backtracks || disjunct.determinism().canFail();
          return choices.withAlternative(
              variable -> {
                int user = lastUsers.getOrDefault(variable, index);
                return comesBack && user > index ? disjuncts.get(user).goal().span() : null;
              },
              () -> walk(disjunct));
        });
  }

  private List<Determined> conditional(List<Determined> parts) {
    Determined otherwise = parts.get(2);
    boolean comesBack = parts.get(0).determinism().canFail();
    List<Determined> result = new ArrayList<>();
    IntFunction<Determined> branch =
        index -> {
          if (index == 0) {
            result.add(
                choices.withAlternative(
                    variable ->
                        comesBack && otherwise.inputs().contains(variable)
                            ? otherwise.goal().span()
                            : null,
                    () -> walk(parts.get(0))));
          }
          return walk(parts.get(index + 1));
        };
    result.addAll(branches(parts.size() - 1, branch));
    return result;
  }

  private ModedGoal.Call call(ModedGoal.Call call) {
    Conflict conflict = conflict(call.mode(), call.arguments()).orElse(null);
    List<Variable> outputs = ModedGoal.select(call.arguments(), call.mode().flows(), Flow.OUT);
    CallMode suited = call.mode();
    if (conflict != null) {
      suited =
          call.modes().stream()
              .filter(mode -> mode.determinism() == call.mode().determinism())
              .filter(mode -> conflict(mode, call.arguments()).isEmpty())
              .findFirst()
              .orElseThrow(() -> conflict.error("`" + call.callee().id().name() + "`", call));
      choices.weaken(outputs, conflict.choice);
    }
    choices.bind(outputs, List.of());
    return conflict == null ? call : call.preferring(suited);
  }

  /** An argument that a call destroys and a choice point needs. */
  private record Conflict(String argument, Span choice) {
    Rejection error(String callee, ModedGoal call) {
      return reject(UniquenessError.DESTROYS.at(call.span(), callee, argument), choice);
    }
  }

  private Optional<Conflict> conflict(CallMode mode, List<Variable> arguments) {
    for (int position : mode.consumed()) {
      Variable argument = arguments.get(position);
      Optional<Span> choice = choices.needing(argument);
      if (choice.isPresent()) {
        return Optional.of(new Conflict(name(argument, position), choice.get()));
      }
    }
    return Optional.empty();
  }
}
