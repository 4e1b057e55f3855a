package dev.cinnabar.analysis.procedure;

import dev.cinnabar.frontend.mode.Determinism;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Takes goals apart and puts them together. */
public final class Goals {
  public static final Goal TRUE = new Goal.Conjunction(List.of(), Determinism.DET);
  public static final Goal FAIL = new Goal.Disjunction(List.of(), Determinism.FAILURE);

  private Goals() {}

  /** The goals directly inside a goal, the body of a lambda included, in the order of the text. */
  public static List<Goal> children(Goal goal) {
    return goal.accept(Children.FINDER);
  }

  /** The same kind of goal around other children, which must have the determinisms of the old. */
  public static Goal withChildren(Goal goal, List<Goal> parts) {
    return parts.isEmpty() && children(goal).isEmpty()
        ? goal
        : goal.accept(new WithChildren(parts));
  }

  public static Goal mapChildren(Goal goal, UnaryOperator<Goal> rewrite) {
    List<Goal> rewritten = new ArrayList<>();
    for (Goal child : children(goal)) {
      rewritten.add(rewrite.apply(child));
    }
    return withChildren(goal, rewritten);
  }

  /** Visits a goal and all inside it, each before its children. */
  public static void forEach(Goal goal, Consumer<Goal> visitor) {
    visitor.accept(goal);
    for (Goal child : children(goal)) {
      forEach(child, visitor);
    }
  }

  public static boolean contains(Goal goal, Predicate<Goal> wanted) {
    if (wanted.test(goal)) {
      return true;
    }
    for (Goal child : children(goal)) {
      if (contains(child, wanted)) {
        return true;
      }
    }
    return false;
  }

  /** The goals that run one after another as this one. */
  public static List<Goal> conjuncts(Goal goal) {
    return goal instanceof Goal.Conjunction conjunction ? conjunction.goals() : List.of(goal);
  }

  public static Goal conjunction(Goal... parts) {
    return conjunction(List.of(parts));
  }

  /** A flat conjunction, which ends with the first goal that cannot succeed. */
  public static Goal conjunction(List<Goal> parts) {
    List<Goal> goals = new ArrayList<>();
    Determinism determinism = Determinism.DET;
    for (Goal part : parts) {
      if (determinism.canSucceed()) {
        goals.addAll(conjuncts(part));
        determinism = determinism.then(part.determinism());
      }
    }
    return goals.size() == 1
        ? goals.get(0)
        : new Goal.Conjunction(goals, holding(goals, determinism));
  }

  public static Goal ifThenElse(Goal condition, Goal then, Goal otherwise) {
    if (!condition.determinism().canFail()) {
      return conjunction(condition, then);
    } else if (!condition.determinism().canSucceed()) {
      return conjunction(new Goal.Not(condition, condition.determinism().negated()), otherwise);
    }
    Determinism determinism =
        condition.determinism().guarding(then.determinism(), otherwise.determinism());
    return new Goal.IfThenElse(
        condition, then, otherwise, holding(List.of(condition, then, otherwise), determinism));
  }

  /** A goal that holds one that backtracks counts as backtracking, even if it has no solution. */
  private static Determinism holding(List<Goal> parts, Determinism determinism) {
    return parts.stream().anyMatch(part -> part.determinism().backtracks())
        ? Determinism.of(determinism.canFail(), Determinism.Solutions.MANY)
        : determinism;
  }
}
