package dev.cinnabar.analysis.switches;

import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functor tests that a disjunct makes before it does anything but unify. */
final class LeadingTests implements ModedGoal.Visitor<Boolean> {
  /** The disjunct can succeed only if a variable has one of some functors. */
  record Test(Set<Functor> functors, Span span) {}

  private final KnownValues knowledge;
  private final TypeShapes shapes;
  private final Map<Variable, Test> tests = new LinkedHashMap<>();
  private final Map<Variable, Variable> testedEqual = new HashMap<>();

  private final Set<KnownValues.Field> testedFields = new HashSet<>();
  private boolean fails;
  private boolean onlyUnifies;

  private LeadingTests(KnownValues knowledge, TypeShapes shapes) {
    this.shapes = shapes;
    this.knowledge = knowledge;
  }

  static LeadingTests of(ModedGoal disjunct, KnownValues knowledge, TypeShapes shapes) {
    LeadingTests leading = new LeadingTests(knowledge, shapes);
    leading.onlyUnifies = knowledge.within(() -> leading.scan(disjunct));
    return leading;
  }

  /** The test of a value, as {@link KnownValues#valueOf} names it. */
  @Nullable Test of(Variable variable) {
    return tests.get(variable);
  }

  /** Whether the disjunct is no obstacle to a switch: it tests the variable, or does nothing. */
  boolean suits(Variable variable) {
    return fails || tests.containsKey(variable);
  }

  /** Whether the disjunct goes on to test a field of a value, if that has some functor. */
  boolean looksInside(Variable value, Functor functor) {
    return IntStream.range(0, functor.arity())
        .anyMatch(index -> testedFields.contains(new KnownValues.Field(value, functor, index)));
  }

  boolean fails() {
    return fails;
  }

  /** Returns whether the search can go on past the goal. */
  private boolean scan(ModedGoal goal) {
    return goal.accept(this);
  }

  @Override
  public Boolean visitStep(ModedGoal.Step goal) {
    scanStep(goal.goal());
    return true;
  }

  @Override
  public Boolean visitMatch(ModedGoal.Match goal) {
    return scanMatch(goal);
  }

  @Override
  public Boolean visitCall(ModedGoal.Call goal) {
    return false;
  }

  @Override
  public Boolean visitCallClosure(ModedGoal.CallClosure goal) {
    return false;
  }

  @Override
  public Boolean visitCurry(ModedGoal.Curry goal) {
    return true;
  }

  @Override
  public Boolean visitLambda(ModedGoal.Lambda goal) {
    return true;
  }

  @Override
  public Boolean visitConjunction(ModedGoal.Conjunction goal) {
    return goal.children().stream().allMatch(this::scan);
  }

  @Override
  public Boolean visitParallel(ModedGoal.Parallel goal) {
    return false;
  }

  @Override
  public Boolean visitDisjunction(ModedGoal.Disjunction goal) {
    return scanAlternatives(goal.children());
  }

  @Override
  public Boolean visitSwitch(ModedGoal.Switch goal) {
    return false;
  }

  @Override
  public Boolean visitNot(ModedGoal.Not goal) {
    return false;
  }

  @Override
  public Boolean visitIfThenElse(ModedGoal.IfThenElse goal) {
    return false;
  }

  @Override
  public Boolean visitScope(ModedGoal.Scope goal) {
    return isTransparent(goal.kind()) && scan(goal.goal());
  }

  @Override
  public Boolean visitTry(ModedGoal.Try goal) {
    return false;
  }

  /** A scope that makes a demand of its own goal must see it unchanged, unless a switch helps. */
  private static boolean isTransparent(ScopeKind kind) {
    return kind instanceof ScopeKind.Exists
        || kind instanceof ScopeKind.PromisePurity
        || (kind instanceof ScopeKind.RequireDeterminism required
            && !required.determinism().canFail());
  }

  private void scanStep(Goal step) {
    if (step instanceof Goal.Assign assign) {
      knowledge.learn(assign);
    } else if (step instanceof Goal.Test test && !shapes.isNoncanonical(test.left().type())) {
      Variable left = knowledge.valueOf(test.left());
      Variable right = knowledge.valueOf(test.right());
      testedEqual.put(left, right);
      testedEqual.put(right, left);
    }
  }

  private boolean scanMatch(ModedGoal.Match match) {
    Goal.Deconstruct goal = match.goal();
    if (knowledge.rulesOut(goal)) {
      fails = true;
      return false;
    }
    knowledge.learn(goal);
    Variable value = knowledge.valueOf(goal.variable());
    knowledge.placeOf(value).ifPresent(testedFields::add);
    record(value, new Test(Set.of(goal.functor()), match.span()));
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
    List<LeadingTests> all = disjuncts.stream().map(each -> of(each, knowledge, shapes)).toList();
    Map<Variable, Test> unions = new LinkedHashMap<>();
    for (LeadingTests alternative : all) {
      testedFields.addAll(alternative.testedFields);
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
