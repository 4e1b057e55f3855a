package dev.cinnabar.lowering.hoisting;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Makes a call that gives the same result in every iteration of a recursion only in the first.
 *
 * <pre>{@code
 * total(N, Base, Sum) =
 *     ( if N = 0 then Sum else total(N - 1, Base, Sum + cube(Base)) ).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * total(N, Base, Sum) = Total :-
 *     ( if N = 0 then Total = Sum
 *     else C = cube(Base), Total = again(N - 1, Base, Sum + C, C) ).
 * again(N, Base, Sum, C) =
 *     ( if N = 0 then Sum else again(N - 1, Base, Sum + C, C) ).
 * }</pre>
 *
 * <p>The call stays where it was in the first iteration, so it runs only if it would have. Only
 * calls over numbers, characters and strings qualify, since any other value may be an array or a
 * buffer that changes, and only calls that are {@link EffectFreeCalls}.
 */
public final class Hoisting {
  private final Procedure procedure;
  private final Goal.Call invariant;
  private final List<Variable> results;
  private final Signature continuation;

  private Hoisting(Procedure procedure, Goal.Call invariant) {
    this.procedure = procedure;
    this.invariant = invariant;
    this.results = argumentsOf(invariant, Flow.OUT);
    this.continuation = continuationOf(procedure.signature(), results);
  }

  public static CheckedModule run(CheckedModule module, Predicate<ModuleName> isLibrary) {
    EffectFreeCalls effectFree = new EffectFreeCalls(module, isLibrary);
    List<Procedure> procedures = new ArrayList<>();
    for (Procedure procedure : module.procedures()) {
      procedures.addAll(
          find(procedure.body(), procedure, effectFree)
              .map(call -> new Hoisting(procedure, call).split())
              .orElse(List.of(procedure)));
    }
    return new CheckedModule(module.declarations(), module.storage(), List.copyOf(procedures));
  }

  /** The first invariant call that a recursive one follows in its conjunction. */
  private static Optional<Goal.Call> find(Goal goal, Procedure within, EffectFreeCalls effectFree) {
    List<Goal> parts = partsOf(goal);
    int lastRecursion = goal instanceof Goal.Conjunction ? parts.size() - 1 : 0;
    while (lastRecursion > 0 && !isRecursive(parts.get(lastRecursion), within)) {
      lastRecursion--;
    }
    for (Goal part : parts.subList(0, Math.max(0, lastRecursion))) {
      if (part instanceof Goal.Call call
          && isCandidate(call, within)
          && keepsInputsOf(call, parts.get(lastRecursion), within)
          && effectFree.test(call)) {
        return Optional.of(call);
      }
    }
    return parts.stream().flatMap(part -> find(part, within, effectFree).stream()).findFirst();
  }

  /** A library call is left to the JIT, as most are arithmetic and not worth a copy of the loop. */
  private static boolean isCandidate(Goal.Call call, Procedure within) {
    Signature callee = call.callee();
    return callee.determinism() == Determinism.DET
        && callee.declaration().purity() == Purity.PURE
        && callee.id().predicate().module().equals(within.signature().id().predicate().module())
        && !isRecursive(call, within)
        && call.typeArguments().isEmpty()
        && call.arguments().stream().map(Variable::type).allMatch(EffectFreeCalls::isScalar)
        && !argumentsOf(call, Flow.IN).isEmpty()
        && !argumentsOf(call, Flow.OUT).isEmpty()
        && within.existentialTypes().isEmpty();
  }

  private static boolean isRecursive(Goal goal, Procedure within) {
    return goal instanceof Goal.Call call && call.callee().id().equals(within.signature().id());
  }

  /** Whether a goal is a recursive call that passes on the inputs of another call unchanged. */
  private static boolean keepsInputsOf(Goal.Call call, Goal goal, Procedure within) {
    return isRecursive(goal, within)
        && argumentsOf(call, Flow.IN).stream()
            .map(within.parameters()::indexOf)
            .allMatch(
                at ->
                    at >= 0
                        && within.signature().flows().get(at) == Flow.IN
                        && ((Goal.Call) goal)
                            .arguments()
                            .get(at)
                            .equals(within.parameters().get(at)));
  }

  private static List<Variable> argumentsOf(Goal.Call call, Flow flow) {
    return IntStream.range(0, call.arguments().size())
        .filter(at -> call.callee().flows().get(at) == flow)
        .mapToObj(call.arguments()::get)
        .toList();
  }

  private static List<Goal> partsOf(Goal goal) {
    if (goal instanceof Goal.IfThenElse choice) {
      return List.of(choice.then(), choice.otherwise());
    } else if (goal instanceof Goal.Switch choice) {
      return choice.cases().stream().map(Goal.Case::goal).toList();
    }
    return goal instanceof Goal.Conjunction conjunction ? conjunction.goals() : List.of();
  }

  private static Signature continuationOf(Signature original, List<Variable> results) {
    PredicateDeclaration from = original.declaration();
    List<Type> types =
        Terms.append(from.argumentTypes(), results.stream().map(Variable::type).toList());
    String name =
        "%s_again_%s%d_%d"
            .formatted(
                from.id().name(),
                from.id().kind().keyword(),
                from.id().symbol().arity(),
                original.id().mode());
    return original.derived(
        name, types, Terms.append(original.flows(), Collections.nCopies(results.size(), Flow.IN)));
  }

  private List<Procedure> split() {
    int count = procedure.variableCount();
    List<Variable> given = new ArrayList<>();
    List<Goal> reuse = new ArrayList<>();
    for (Variable result : results) {
      given.add(new Variable(count + given.size(), result.name(), result.type()));
      reuse.add(new Goal.Assign(result, given.get(given.size() - 1)));
    }
    return List.of(
        new Procedure(
            procedure.signature(),
            procedure.parameters(),
            List.of(),
            rewrite(procedure.body(), List.of(invariant)),
            count,
            procedure.span()),
        new Procedure(
            continuation,
            Terms.append(procedure.parameters(), given),
            List.of(),
            rewrite(procedure.body(), reuse),
            count + given.size(),
            procedure.span()));
  }

  /** Puts some goals in the place of the invariant call, and redirects the recursion after it. */
  private Goal rewrite(Goal goal, List<Goal> replacement) {
    if (goal instanceof Goal.IfThenElse choice) {
      return new Goal.IfThenElse(
          choice.condition(),
          rewrite(choice.then(), replacement),
          rewrite(choice.otherwise(), replacement),
          goal.determinism());
    } else if (goal instanceof Goal.Switch choice) {
      List<Goal.Case> cases =
          choice.cases().stream()
              .map(each -> new Goal.Case(each.functors(), rewrite(each.goal(), replacement)))
              .toList();
      return new Goal.Switch(choice.variable(), cases, choice.complete(), goal.determinism());
    } else if (!(goal instanceof Goal.Conjunction)) {
      return goal;
    }
    List<Goal> goals = new ArrayList<>();
    boolean hasResults = false;
    for (Goal part : partsOf(goal)) {
      if (part instanceof Goal.Call call && call.equals(invariant)) {
        goals.addAll(replacement);
        hasResults = true;
      } else if (hasResults
          && part instanceof Goal.Call call
          && keepsInputsOf(invariant, call, procedure)) {
        goals.add(
            new Goal.Call(
                continuation,
                call.typeArguments(),
                Terms.append(call.arguments(), results),
                call.span()));
      } else {
        goals.add(rewrite(part, replacement));
      }
    }
    return new Goal.Conjunction(List.copyOf(goals), goal.determinism());
  }
}
