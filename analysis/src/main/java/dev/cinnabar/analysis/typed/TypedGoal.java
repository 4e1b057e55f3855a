package dev.cinnabar.analysis.typed;

import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A goal whose direction of data flow is not known yet. A variable is local to the smallest goal
 * that holds all its occurrences; quantifiers have been renamed away.
 *
 * <p>A call of an existentially typed predicate, or the deconstruction of an existentially typed
 * constructor, binds type variables that no other goal binds.
 */
public sealed interface TypedGoal {
  Span span();

  /** The goals directly inside this one, a lambda's body among them. */
  List<TypedGoal> children();

  /** How many of the first children run one after another. The rest are alternatives. */
  int sequentialChildren();

  <R> R accept(Visitor<R> visitor);

  <N, R> R accept(NodeVisitor<N, R> visitor, N node);

  /** A goal with no goals inside it. */
  sealed interface Atomic extends TypedGoal {
    @Override
    default List<TypedGoal> children() {
      return List.of();
    }

    @Override
    default int sequentialChildren() {
      return 0;
    }
  }

  /** A walk that handles every kind of goal, so that it stops compiling when one is added. */
  interface Visitor<R> {
    R visitUnify(Unify goal);

    R visitUnifyFunctor(UnifyFunctor goal);

    R visitUnifyGround(UnifyGround goal);

    R visitCurry(Curry goal);

    R visitLambda(Lambda goal);

    R visitCall(Call goal);

    R visitCallClosure(CallClosure goal);

    R visitCoerce(Coerce goal);

    R visitConjunction(Conjunction goal);

    R visitParallelConjunction(ParallelConjunction goal);

    R visitDisjunction(Disjunction goal);

    R visitNot(Not goal);

    R visitIfThenElse(IfThenElse goal);

    R visitScope(Scope goal);

    R visitTry(Try goal);
  }

  /** The same for a tree of facts about goals: each goal comes with its {@code node} there. */
  interface NodeVisitor<N, R> {
    R visitUnify(Unify goal, N node);

    R visitUnifyFunctor(UnifyFunctor goal, N node);

    R visitUnifyGround(UnifyGround goal, N node);

    R visitCurry(Curry goal, N node);

    R visitLambda(Lambda goal, N node);

    R visitCall(Call goal, N node);

    R visitCallClosure(CallClosure goal, N node);

    R visitCoerce(Coerce goal, N node);

    R visitConjunction(Conjunction goal, N node);

    R visitParallelConjunction(ParallelConjunction goal, N node);

    R visitDisjunction(Disjunction goal, N node);

    R visitNot(Not goal, N node);

    R visitIfThenElse(IfThenElse goal, N node);

    R visitScope(Scope goal, N node);

    R visitTry(Try goal, N node);
  }

  /** Unifies two different variables. */
  record Unify(Variable left, Variable right, Span span) implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnify(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitUnify(this, node);
    }
  }

  /**
   * Unifies a variable with a functor. The variables are all different. With {@code packs}, written
   * {@code 'new f'}, it can only construct and {@code existentialTypes} are the types that it
   * hides; without, such a functor can only deconstruct and they are the type variables that it
   * binds.
   */
  record UnifyFunctor(
      Variable variable,
      Functor functor,
      List<Variable> arguments,
      List<Type> existentialTypes,
      boolean packs,
      Span span)
      implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnifyFunctor(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitUnifyFunctor(this, node);
    }
  }

  /** Unifies a variable with a large ground term. Small ones are spelt out, for switches to see. */
  record UnifyGround(Variable variable, GroundTerm term, Span span) implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnifyGround(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitUnifyGround(this, node);
    }
  }

  /** Binds a variable to a predicate applied to its first few arguments. */
  record Curry(
      Variable variable,
      PredicateDeclaration callee,
      List<Type> typeArguments,
      List<Variable> arguments,
      Span span)
      implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCurry(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitCurry(this, node);
    }
  }

  /** Binds a variable to a lambda. {@code any} is for {@code any_pred} and {@code any_func}. */
  record Lambda(
      Variable variable,
      List<Variable> parameters,
      Inst.Closure inst,
      boolean any,
      TypedGoal body,
      Span span)
      implements TypedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLambda(this);
    }

    @Override
    public int sequentialChildren() {
      return 1;
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitLambda(this, node);
    }

    @Override
    public List<TypedGoal> children() {
      return List.of(body);
    }
  }

  /**
   * Calls a predicate or function, with a type for each of its {@code typeVariables()}. The
   * arguments are all different, and {@code argumentSpans} are the places of their terms.
   */
  record Call(
      PredicateDeclaration callee,
      List<Type> typeArguments,
      List<Variable> arguments,
      List<Span> argumentSpans,
      Span span)
      implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitCall(this, node);
    }
  }

  /** Calls a closure, whose type gives its kind and purity. The arguments are all different. */
  record CallClosure(Variable closure, List<Variable> arguments, Span span) implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCallClosure(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitCallClosure(this, node);
    }
  }

  /** Converts between types of one base type. Whether the value fits is for its inst to show. */
  record Coerce(Variable from, Variable to, Span span) implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCoerce(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitCoerce(this, node);
    }
  }

  /** Succeeds if all the goals do; {@code true} has none. It holds no conjunction directly. */
  record Conjunction(List<TypedGoal> children, Span span) implements TypedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConjunction(this);
    }

    @Override
    public int sequentialChildren() {
      return children.size();
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitConjunction(this, node);
    }
  }

  /** Goals joined by {@code &}. */
  record ParallelConjunction(List<TypedGoal> children, Span span) implements TypedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitParallelConjunction(this);
    }

    @Override
    public int sequentialChildren() {
      return children.size();
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitParallelConjunction(this, node);
    }
  }

  /** Succeeds for each solution of each goal; {@code fail} has none. */
  record Disjunction(List<TypedGoal> children, Span span) implements TypedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDisjunction(this);
    }

    @Override
    public int sequentialChildren() {
      return 0;
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitDisjunction(this, node);
    }
  }

  /** Succeeds if the goal fails. */
  record Not(TypedGoal goal, Span span) implements TypedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNot(this);
    }

    @Override
    public int sequentialChildren() {
      return 1;
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitNot(this, node);
    }

    @Override
    public List<TypedGoal> children() {
      return List.of(goal);
    }
  }

  /** An if-then-else. */
  record IfThenElse(TypedGoal condition, TypedGoal then, TypedGoal otherwise, Span span)
      implements TypedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIfThenElse(this);
    }

    @Override
    public int sequentialChildren() {
      return 2;
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitIfThenElse(this, node);
    }

    @Override
    public List<TypedGoal> children() {
      return List.of(condition, then, otherwise);
    }
  }

  /** A goal under a promise or a requirement. The variables are those that the scope lists. */
  record Scope(ScopeKind kind, List<Variable> variables, TypedGoal goal, Span span)
      implements TypedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitScope(this);
    }

    @Override
    public int sequentialChildren() {
      return 1;
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitScope(this, node);
    }

    @Override
    public List<TypedGoal> children() {
      return List.of(goal);
    }
  }

  /**
   * An if-then-else on the first solution of {@code attempt}, which must not fail if there is no
   * {@code otherwise}. If it throws, {@code handler} runs instead of either branch, with {@code
   * thrown} bound and none of the attempt's bindings. The choice is a committed one.
   */
  record Try(
      TypedGoal attempt,
      TypedGoal then,
      @Nullable TypedGoal otherwise,
      Variable thrown,
      TypedGoal handler,
      Span span)
      implements TypedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTry(this);
    }

    @Override
    public int sequentialChildren() {
      return 2;
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitTry(this, node);
    }

    @Override
    public List<TypedGoal> children() {
      return otherwise == null
          ? List.of(attempt, then, handler)
          : List.of(attempt, then, otherwise, handler);
    }
  }
}
