package dev.cinnabar.analysis.procedure;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.GroundTerm;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Set;

/**
 * A goal whose data flow is known. A goal that does not backtrack holds one that does only under a
 * {@link Commit}. A goal that cannot succeed need not bind its outputs, and is the last of its
 * conjunction. A goal's outputs are all different and unbound before it.
 */
public sealed interface Goal {
  Determinism determinism();

  <R> R accept(Visitor<R> visitor);

  /**
   * A walk that treats alike the goals that hold no other and call no Mercury. A new kind is still
   * a compile error.
   */
  interface ControlVisitor<R> extends Visitor<R> {
    R visitPlain(Goal goal);

    @Override
    default R visitAssign(Assign goal) {
      return visitPlain(goal);
    }

    @Override
    default R visitConstruct(Construct goal) {
      return visitPlain(goal);
    }

    @Override
    default R visitConstant(Constant goal) {
      return visitPlain(goal);
    }

    @Override
    default R visitDeconstruct(Deconstruct goal) {
      return visitPlain(goal);
    }

    @Override
    default R visitNative(Native goal) {
      return visitPlain(goal);
    }

    @Override
    default R visitCoerce(Coerce goal) {
      return visitPlain(goal);
    }
  }

  /** A walk that handles every kind of goal, so that it stops compiling when one is added. */
  interface Visitor<R> {
    R visitAssign(Assign goal);

    R visitTest(Test goal);

    R visitConstruct(Construct goal);

    R visitConstant(Constant goal);

    R visitDeconstruct(Deconstruct goal);

    R visitCurry(Curry goal);

    R visitLambda(Lambda goal);

    R visitCall(Call goal);

    R visitCallClosure(CallClosure goal);

    R visitNative(Native goal);

    R visitCoerce(Coerce goal);

    R visitConjunction(Conjunction goal);

    R visitParallel(Parallel goal);

    R visitDisjunction(Disjunction goal);

    R visitSwitch(Switch goal);

    R visitNot(Not goal);

    R visitIfThenElse(IfThenElse goal);

    R visitCommit(Commit goal);

    R visitTry(Try goal);
  }

  /** Binds {@code to} to the value of {@code from}. */
  record Assign(Variable to, Variable from) implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssign(this);
    }

    @Override
    public Determinism determinism() {
      return Determinism.DET;
    }
  }

  /** Unifies two bound values of one type. It {@code constrains} them if either is {@code any}. */
  record Test(Variable left, Variable right, boolean constrains) implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTest(this);
    }

    @Override
    public Determinism determinism() {
      return Determinism.SEMIDET;
    }
  }

  /** Builds a value. The arguments at the positions in {@code holes} are unbound and not read. */
  record Construct(
      Variable variable,
      Functor functor,
      List<Variable> arguments,
      List<Type> existentialTypes,
      Set<Integer> holes,
      Span span)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstruct(this);
    }

    @Override
    public Determinism determinism() {
      return Determinism.DET;
    }
  }

  /** Binds a variable to a value known at compile time. */
  record Constant(Variable variable, GroundTerm term) implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstant(this);
    }

    @Override
    public Determinism determinism() {
      return Determinism.DET;
    }
  }

  /**
   * Tests a value's functor, if it {@code canFail}, and binds the type variables in {@code
   * existentialTypes}. Each argument is read from its field (OUT), left alone (UNUSED), or stored
   * in a field that was a hole (IN).
   */
  record Deconstruct(
      Variable variable,
      Functor functor,
      List<Variable> arguments,
      List<Flow> flows,
      List<Type> existentialTypes,
      boolean canFail,
      Span span)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDeconstruct(this);
    }

    @Override
    public Determinism determinism() {
      return canFail ? Determinism.SEMIDET : Determinism.DET;
    }
  }

  /**
   * Binds a variable to a procedure applied to its first few arguments, all inputs. A closure
   * {@code isGround} if it is pure, and neither holds nor passes a value that is {@code any}.
   */
  record Curry(
      Variable variable,
      Signature callee,
      List<Type> typeArguments,
      List<Variable> arguments,
      boolean isGround,
      Span span)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCurry(this);
    }

    public Curry binding(Variable other) {
      return new Curry(other, callee, typeArguments, arguments, isGround, span);
    }

    @Override
    public Determinism determinism() {
      return Determinism.DET;
    }
  }

  /** Binds a variable to a lambda, whose body may read whatever is bound here. */
  record Lambda(
      Variable variable,
      List<Variable> parameters,
      List<Flow> flows,
      Determinism declared,
      boolean isGround,
      Goal body,
      Span span)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLambda(this);
    }

    public Lambda binding(Variable other) {
      return new Lambda(other, parameters, flows, declared, isGround, body, span);
    }

    @Override
    public Determinism determinism() {
      return Determinism.DET;
    }
  }

  /** Calls a procedure, with a type for each of its declaration's {@code typeVariables()}. */
  record Call(Signature callee, List<Type> typeArguments, List<Variable> arguments, Span span)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }

    @Override
    public Determinism determinism() {
      return callee.determinism();
    }
  }

  /** Calls a closure, with the flows and determinism of its inst. */
  record CallClosure(
      Variable closure,
      List<Variable> arguments,
      List<Flow> flows,
      Determinism determinism,
      Span span)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCallClosure(this);
    }
  }

  /** The whole body of a procedure that has no clauses, applied to its parameters. */
  record Native(NativeBody body, List<Variable> arguments, Determinism determinism)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNative(this);
    }
  }

  /** Binds {@code to} to the value of {@code from}, whose type has the same base type. */
  record Coerce(Variable to, Variable from) implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCoerce(this);
    }

    @Override
    public Determinism determinism() {
      return Determinism.DET;
    }
  }

  /** Runs goals in order. */
  record Conjunction(List<Goal> goals, Determinism determinism) implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConjunction(this);
    }
  }

  /**
   * Runs goals, which neither fail nor backtrack, as if in order. No goal binds another's further.
   */
  record Parallel(List<Goal> goals, Determinism determinism, Span span) implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitParallel(this);
    }
  }

  /** Tries goals in order. If it does not backtrack, the first that succeeds ends it. */
  record Disjunction(List<Goal> goals, Determinism determinism) implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDisjunction(this);
    }
  }

  /**
   * Runs the case for a value's functor. A functor without a case fails, unless the switch is
   * {@code complete}, in which case it cannot occur.
   */
  record Switch(Variable variable, List<Case> cases, boolean complete, Determinism determinism)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSwitch(this);
    }
  }

  /** An arm of a switch. It gets at the value's arguments by deconstructing it again. */
  record Case(List<Functor> functors, Goal goal) {}

  /** Succeeds if a goal, which does not backtrack, fails. */
  record Not(Goal goal, Determinism determinism) implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNot(this);
    }
  }

  /** Runs {@code then} for each solution of the condition, or {@code otherwise} if it has none. */
  record IfThenElse(Goal condition, Goal then, Goal otherwise, Determinism determinism)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIfThenElse(this);
    }
  }

  /**
   * Takes only the first solution of a goal that has more. If its determinism is that of a
   * committed choice, the solution is not accepted yet: the goals after it belong to the choice.
   */
  record Commit(Goal goal, Determinism determinism) implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCommit(this);
    }
  }

  /**
   * An if-then-else whose condition, {@code attempt}, does not backtrack. If that throws, {@code
   * handler} runs instead of either branch, with {@code thrown} bound.
   */
  record Try(
      Goal attempt,
      Goal then,
      Goal otherwise,
      Variable thrown,
      Goal handler,
      Determinism determinism)
      implements Goal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTry(this);
    }
  }
}
