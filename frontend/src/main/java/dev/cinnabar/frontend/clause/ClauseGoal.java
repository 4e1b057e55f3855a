package dev.cinnabar.frontend.clause;

import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.List;

/** A goal whose names are not resolved yet. A {@code marker} is the purity written before it. */
public sealed interface ClauseGoal {
  Span span();

  /** The goals directly inside this one, but not those inside its terms. */
  List<ClauseGoal> children();

  /** The conjunction of some goals, with no conjunction directly in it. */
  static ClauseGoal all(List<ClauseGoal> goals, Span span) {
    List<ClauseGoal> flat = new ArrayList<>();
    goals.forEach(
        goal -> flat.addAll(goal instanceof Conjunction ? goal.children() : List.of(goal)));
    return flat.size() == 1 ? flat.get(0) : new Conjunction(flat, span);
  }

  <R> R accept(Visitor<R> visitor);

  /** A goal with no goals inside it. */
  sealed interface Atomic extends ClauseGoal {
    @Override
    default List<ClauseGoal> children() {
      return List.of();
    }
  }

  /** A walk that handles every kind of goal, so that it stops compiling when one is added. */
  interface Visitor<R> {
    R visitUnify(Unify goal);

    R visitCall(Call goal);

    R visitCallClosure(CallClosure goal);

    R visitConjunction(Conjunction goal);

    R visitParallelConjunction(ParallelConjunction goal);

    R visitDisjunction(Disjunction goal);

    R visitNot(Not goal);

    R visitIfThenElse(IfThenElse goal);

    R visitScoped(Scoped goal);

    R visitTry(Try goal);
  }

  /** A unification. */
  record Unify(Expression left, Expression right, Purity marker, Span span) implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnify(this);
    }
  }

  /** A call of a predicate. */
  record Call(QualifiedName name, List<Expression> arguments, Purity marker, Span span)
      implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }
  }

  /** A call of a closure. */
  record CallClosure(Expression closure, List<Expression> arguments, Purity marker, Span span)
      implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCallClosure(this);
    }
  }

  /** Goals joined by commas. */
  record Conjunction(List<ClauseGoal> children, Span span) implements ClauseGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConjunction(this);
    }
  }

  /** Goals joined by {@code &}. */
  record ParallelConjunction(List<ClauseGoal> children, Span span) implements ClauseGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitParallelConjunction(this);
    }
  }

  /** Goals joined by semicolons. */
  record Disjunction(List<ClauseGoal> children, Span span) implements ClauseGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDisjunction(this);
    }
  }

  /** A negation, of a goal that is neither a negation nor a conjunction of them. */
  record Not(ClauseGoal goal, Span span) implements ClauseGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNot(this);
    }

    @Override
    public List<ClauseGoal> children() {
      return List.of(goal);
    }
  }

  /** An if-then-else. */
  record IfThenElse(ClauseGoal condition, ClauseGoal then, ClauseGoal otherwise, Span span)
      implements ClauseGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIfThenElse(this);
    }

    @Override
    public List<ClauseGoal> children() {
      return List.of(condition, then, otherwise);
    }
  }

  /** A goal under a quantifier, a promise or a requirement, with the variables that it lists. */
  record Scoped(ScopeKind kind, List<Expression.Variable> variables, ClauseGoal goal, Span span)
      implements ClauseGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitScoped(this);
    }

    @Override
    public List<ClauseGoal> children() {
      return List.of(goal);
    }
  }

  /**
   * A try goal. Its branches are the part after {@code then}, any {@code else}, and the handler.
   */
  record Try(ClauseGoal attempt, List<ClauseGoal> branches, Expression.Variable thrown, Span span)
      implements ClauseGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTry(this);
    }

    @Override
    public List<ClauseGoal> children() {
      return Terms.append(List.of(attempt), branches);
    }
  }
}
