package dev.cinnabar.analysis.switches;

import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.source.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functor tests that a disjunct makes before it does anything but unify. */
final class LeadingTests {
  /** The disjunct can succeed only if a variable has one of some functors. */
  record Test(Set<Functor> functors, Span span) {}

  private final Knowledge knowledge;
  private final Map<Variable, Test> tests = new LinkedHashMap<>();
  private final Map<Variable, Variable> testedEqual = new HashMap<>();
  private boolean fails;
  private boolean onlyUnifies;

  private LeadingTests(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  static LeadingTests of(ModedGoal disjunct, Knowledge knowledge) {
    LeadingTests leading = new LeadingTests(knowledge);
    leading.onlyUnifies = knowledge.within(() -> leading.scan(disjunct));
    return leading;
  }

  /** The test of a variable, which must be the original of its aliases. */
  @Nullable Test of(Variable variable) {
    return tests.get(variable);
  }

  /** Whether the disjunct is no obstacle to a switch: it tests the variable, or does nothing. */
  boolean suits(Variable variable) {
    return fails || tests.containsKey(variable);
  }

  boolean fails() {
    return fails;
  }

  /** Returns whether the search can go on past the goal. */
  private boolean scan(ModedGoal goal) {
    if (goal instanceof ModedGoal.Match match) {
      return scanMatch(match);
    } else if (goal instanceof ModedGoal.Step step) {
      scanStep(step.goal());
      return true;
    } else if (goal instanceof ModedGoal.Conjunction) {
      return goal.children().stream().allMatch(this::scan);
    } else if (goal instanceof ModedGoal.Disjunction) {
      return scanAlternatives(goal.children());
    } else if (goal instanceof ModedGoal.Scope scope) {
      return isTransparent(scope.kind()) && scan(scope.goal());
    }
    return goal instanceof ModedGoal.Curry || goal instanceof ModedGoal.Lambda;
  }

  /** A scope that makes a demand of its own goal must see that goal unchanged. */
  private static boolean isTransparent(ScopeKind kind) {
    return kind instanceof ScopeKind.Exists || kind instanceof ScopeKind.PromisePurity;
  }

  private void scanStep(Goal step) {
    if (step instanceof Goal.Assign assign) {
      knowledge.alias(assign.to(), assign.from());
    } else if (step instanceof Goal.Test test) {
      Variable left = knowledge.original(test.left());
      Variable right = knowledge.original(test.right());
      testedEqual.put(left, right);
      testedEqual.put(right, left);
    }
  }

  private boolean scanMatch(ModedGoal.Match match) {
    Goal.Deconstruct goal = match.goal();
    Knowledge.Fact fact = knowledge.about(goal.variable()).orElse(null);
    if (fact != null && !fact.functors().contains(goal.functor())) {
      fails = true;
      return false;
    } else if (fact != null) {
      fact.fields().forEach((index, field) -> knowledge.alias(goal.arguments().get(index), field));
    }
    record(knowledge.original(goal.variable()), new Test(Set.of(goal.functor()), match.span()));
    return true;
  }

  private void record(Variable variable, Test test) {
    tests.putIfAbsent(variable, test);
    Variable equal = testedEqual.get(variable);
    if (equal != null) {
      tests.putIfAbsent(equal, test);
    }
  }

  private boolean scanAlternatives(List<ModedGoal> disjuncts) {
    List<LeadingTests> all = disjuncts.stream().map(each -> of(each, knowledge)).toList();
    Map<Variable, Test> unions = new LinkedHashMap<>();
    for (LeadingTests alternative : all) {
      alternative.tests.forEach(
          (variable, test) ->
              unions
                  .computeIfAbsent(variable, key -> new Test(new LinkedHashSet<>(), test.span))
                  .functors
                  .addAll(test.functors));
    }
    unions.forEach(
        (variable, union) -> {
          if (all.stream().allMatch(alternative -> alternative.suits(variable))) {
            record(variable, union);
          }
        });
    fails = all.stream().allMatch(LeadingTests::fails);
    return !fails && all.stream().allMatch(each -> each.fails || each.onlyUnifies);
  }
}
