package dev.cinnabar.analysis.determinism;

import dev.cinnabar.analysis.insts.FunctorKey;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.Scopes;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Determinism.Solutions;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Checks what each scope promises or requires of the goal inside it. */
final class ScopeRules {
  private final PredicateDeclaration owner;
  private final TypeShapes shapes;
  private final Consumer<Diagnostic> report;

  /** The {@code promise_equivalent_solution_sets} scopes around the goal, innermost first. */
  private final Deque<ModedGoal.Scope> solutionSets = new ArrayDeque<>();

  ScopeRules(PredicateDeclaration owner, TypeShapes shapes, Consumer<Diagnostic> report) {
    this.owner = owner;
    this.shapes = shapes;
    this.report = report;
  }

  /** Whether a goal keeps all the promises of another determinism. */
  static boolean isWithin(Determinism actual, Determinism promised) {
    return actual.either(promised) == promised;
  }

  Determined inside(ModedGoal.Scope scope, Supplier<Determined> goal) {
    if (!(scope.kind() instanceof ScopeKind.EquivalentSolutionSets)) {
      return goal.get();
    }
    solutionSets.push(scope);
    Determined result = goal.get();
    solutionSets.pop();
    return result;
  }

  /** Returns the determinism to go on with: after a broken requirement, the required one. */
  Determinism check(
      ModedGoal.Scope scope, Dataflow flow, Determined inner, WantedSolutions context) {
    ScopeKind kind = scope.kind();
    if (kind instanceof ScopeKind.Trace) {
      if (!isWithin(inner.determinism(), Determinism.CC_MULTI)) {
        report.accept(
            new MismatchExplanation(shapes).ofForwardOnly("a trace goal", inner, scope.span()));
      }
      return Determinism.DET;
    } else if (kind instanceof ScopeKind.RequireDeterminism required) {
      Determinism wanted = inContext(required.determinism(), context);
      boolean met = inContext(inner.determinism(), context) == wanted;
      require(met, "this goal", required.determinism(), inner, scope.span());
      return met ? inner.determinism() : wanted;
    } else if (Scopes.requiresSwitch(kind)) {
      return checkSwitch(scope, flow, inner, context);
    } else if (Scopes.listsOutputs(kind)) {
      checkOutputs(scope, flow, inner);
    }
    return inner.determinism();
  }

  /** Where only one solution is wanted, a goal that has many is a committed choice. */
  private static Determinism inContext(Determinism determinism, WantedSolutions context) {
    return context.firstOnly() && determinism.backtracks()
        ? Determinism.of(determinism.canFail(), Solutions.FIRST_OF_MANY)
        : determinism;
  }

  private void require(
      boolean met, String subject, Determinism wanted, Determined goal, Span place) {
    if (!met) {
      report.accept(new MismatchExplanation(shapes).ofRequired(subject, wanted, goal, place));
    }
  }

  private Determinism checkSwitch(
      ModedGoal.Scope scope, Dataflow flow, Determined inner, WantedSolutions context) {
    Variable variable = scope.variables().get(0);
    Determined found = switchOn(variable, inner).orElse(null);
    if (found == null) {
      // In a mode that binds the variable there can be no switch, and the scope is for the others.
      if (owner.modes().size() <= 1 || flow.inputs().contains(variable)) {
        report.accept(
            DeterminismError.NOT_A_SWITCH.at(scope.span(), MismatchExplanation.name(variable)));
      }
      return inner.determinism();
    }
    ModedGoal.Switch choice = (ModedGoal.Switch) found.goal();
    if (scope.kind() instanceof ScopeKind.RequireSwitchArms arms) {
      for (int index = 0; index < found.parts().size(); index++) {
        Determined arm = found.part(index);
        String subject = "the arm for `" + FunctorKey.of(choice.functors().get(index).get(0)) + "`";
        require(
            isWithin(arm.determinism(), inContext(arms.determinism(), context)),
            subject,
            arms.determinism(),
            arm,
            arm.goal().span());
        if (!flow.outputs().isEmpty() && !isWithin(Determinism.CC_MULTI, arms.determinism())) {
          repeatedCase(variable, arm)
              .ifPresent(
                  again ->
                      report.accept(
                          DeterminismError.CASE_TWICE.at(
                              again.span(),
                              FunctorKey.of(again.goal().functor()),
                              arms.determinism())));
        }
      }
    } else if (!choice.complete()) {
      report.accept(
          DeterminismError.INCOMPLETE_SWITCH.at(
              scope.span(),
              MismatchExplanation.name(variable),
              MismatchExplanation.list(choice.missing())));
    }
    return inner.determinism();
  }

  /** An arm that lists one functor twice has two solutions, although no variable shows that. */
  private static Optional<ModedGoal.Match> repeatedCase(Variable variable, Determined goal) {
    List<ModedGoal.Match> matches = new ArrayList<>();
    for (Determined part : goal.parts()) {
      if (goal.goal() instanceof ModedGoal.Disjunction
          && part.goal() instanceof ModedGoal.Match match
          && match.goal().variable().equals(variable)
          && !part.determinism().canFail()) {
        matches.add(match);
      }
    }
    return matches.stream()
        .skip(1)
        .findFirst()
        .or(
            () ->
                goal.parts().stream()
                    .flatMap(part -> repeatedCase(variable, part).stream())
                    .findFirst());
  }

  /** Looks through other scopes, and past the assignments that state variables leave. */
  private static Optional<Determined> switchOn(Variable variable, Determined goal) {
    if (goal.goal() instanceof ModedGoal.Switch choice) {
      return Optional.of(goal).filter(found -> choice.variable().equals(variable));
    } else if (!(goal.goal() instanceof ModedGoal.Scope
        || goal.goal() instanceof ModedGoal.Conjunction)) {
      return Optional.empty();
    }
    List<Determined> rest =
        goal.parts().stream()
            .filter(
                part ->
                    !(part.goal() instanceof ModedGoal.Step step
                        && step.goal() instanceof Goal.Assign))
            .toList();
    return rest.size() == 1 ? switchOn(variable, rest.get(0)) : Optional.empty();
  }

  private void checkOutputs(ModedGoal.Scope scope, Dataflow flow, Determined inner) {
    List<Variable> listed = scope.variables();
    List<Variable> missing =
        flow.outputs().stream().filter(each -> !isListed(each, listed)).toList();
    List<Variable> extra =
        listed.stream()
            .filter(each -> !flow.outputs().contains(each))
            // `!X` lists two versions, of which the goal usually binds only the last.
            .filter(
                each ->
                    flow.outputs().stream()
                        .noneMatch(
                            it -> it.name().startsWith("!") && it.name().equals(each.name())))
            .filter(each -> !flow.inputs().contains(each) || !shapes.holdsSolver(each.type()))
            .toList();
    if (!missing.isEmpty()) {
      report.accept(DeterminismError.OUTPUT_NOT_LISTED.at(scope.span(), names(missing)));
    } else if (!extra.isEmpty() && inner.determinism().canSucceed()) {
      report.accept(DeterminismError.LISTED_NOT_OUTPUT.at(scope.span(), names(extra)));
    } else if (scope.kind() instanceof ScopeKind.Arbitrary) {
      checkArbitrary(scope);
    }
  }

  /** Listing a state variable covers whichever of its values the goal binds. */
  private static boolean isListed(Variable output, List<Variable> listed) {
    return listed.contains(output)
        || (output.name().startsWith("!")
            && listed.stream().anyMatch(each -> each.name().equals(output.name())));
  }

  private void checkArbitrary(ModedGoal.Scope scope) {
    ModedGoal.Scope outer = solutionSets.peek();
    if (outer == null) {
      report.accept(DeterminismError.STRAY_ARBITRARY.at(scope.span()));
      return;
    }
    List<Variable> both = scope.variables().stream().filter(outer.variables()::contains).toList();
    if (!both.isEmpty()) {
      report.accept(DeterminismError.ARBITRARY_OVERLAPS.at(scope.span(), names(both)));
    }
  }

  private static String names(List<Variable> variables) {
    return variables.stream()
        .map(MismatchExplanation::name)
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
