package dev.cinnabar.analysis.moded;

import dev.cinnabar.analysis.insts.FunctorKey;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A goal whose data flow is known. One that cannot succeed need not bind its outputs. */
public sealed interface ModedGoal {
  Span span();

  /** The goals directly inside this one, in the order of the source. */
  default List<ModedGoal> children() {
    return List.of();
  }

  /** The bound variables that this goal itself uses, leaving its children aside. */
  default List<Variable> reads() {
    return List.of();
  }

  /** The variables that this goal itself binds. One that it also reads, it binds further. */
  default List<Variable> binds() {
    return List.of();
  }

  static ModedGoal succeed(Span span) {
    return new Conjunction(List.of(), span);
  }

  static ModedGoal fail(Span span) {
    return new Disjunction(List.of(), Map.of(), span);
  }

  /** The variables whose flow is the given one. */
  static List<Variable> select(List<Variable> variables, List<Flow> flows, Flow wanted) {
    List<Variable> selected = new ArrayList<>();
    for (int index = 0; index < variables.size(); index++) {
      if (flows.get(index) == wanted) {
        selected.add(variables.get(index));
      }
    }
    return selected;
  }

  private static List<Variable> concat(List<Variable> first, List<Variable> second) {
    return second.isEmpty() ? first : Stream.concat(first.stream(), second.stream()).toList();
  }

  <R> R accept(Visitor<R> visitor);

  /** A walk that handles every kind of goal, so that it stops compiling when one is added. */
  interface Visitor<R> {
    R visitStep(Step goal);

    R visitMatch(Match goal);

    R visitCall(Call goal);

    R visitCallClosure(CallClosure goal);

    R visitCurry(Curry goal);

    R visitLambda(Lambda goal);

    R visitConjunction(Conjunction goal);

    R visitParallel(Parallel goal);

    R visitDisjunction(Disjunction goal);

    R visitSwitch(Switch goal);

    R visitNot(Not goal);

    R visitIfThenElse(IfThenElse goal);

    R visitScope(Scope goal);

    R visitTry(Try goal);
  }

  /** A goal that later passes leave as it is: a native body, or a unification but a match. */
  record Step(Goal goal, List<Variable> reads, List<Variable> binds, Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStep(this);
    }

    public static Step assign(Variable to, Variable from, Span span) {
      return new Step(new Goal.Assign(to, from), List.of(from), List.of(to), span);
    }
  }

  /**
   * The deconstruction of a variable that had some {@code inst}. It is {@code switched} if a switch
   * around it has already looked at the functor.
   */
  record Match(Goal.Deconstruct goal, InstTree inst, boolean switched, Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMatch(this);
    }

    @Override
    public List<Variable> reads() {
      return concat(List.of(goal.variable()), select(goal.arguments(), goal.flows(), Flow.IN));
    }

    @Override
    public List<Variable> binds() {
      return concat(
          select(goal.arguments(), goal.flows(), Flow.OUT),
          goal.flows().contains(Flow.IN) ? List.of(goal.variable()) : List.of());
    }
  }

  /**
   * A call in the first of some modes. The others have the same flows, and can stand in for it in a
   * context that it does not suit. {@code refined} are inputs that the call binds further.
   */
  record Call(
      PredicateDeclaration callee,
      List<CallMode> modes,
      List<Type> typeArguments,
      List<Variable> arguments,
      List<Variable> refined,
      Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }

    public CallMode mode() {
      return modes.get(0);
    }

    /** This call with one of its modes put first. */
    public Call preferring(CallMode mode) {
      List<CallMode> reordered = Stream.concat(Stream.of(mode), modes.stream()).distinct().toList();
      return new Call(callee, reordered, typeArguments, arguments, refined, span);
    }

    @Override
    public List<Variable> reads() {
      return select(arguments, mode().flows(), Flow.IN);
    }

    @Override
    public List<Variable> binds() {
      return concat(select(arguments, mode().flows(), Flow.OUT), refined);
    }
  }

  /** The call of a closure. */
  record CallClosure(
      Variable closure, CallMode mode, List<Variable> arguments, List<Variable> refined, Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCallClosure(this);
    }

    @Override
    public List<Variable> reads() {
      return concat(List.of(closure), select(arguments, mode.flows(), Flow.IN));
    }

    @Override
    public List<Variable> binds() {
      return concat(select(arguments, mode.flows(), Flow.OUT), refined);
    }
  }

  /** Binds a variable to a procedure applied to its first few arguments. */
  record Curry(
      Variable variable,
      PredicateDeclaration callee,
      CallMode mode,
      List<Type> typeArguments,
      List<Variable> reads,
      boolean isGround,
      Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCurry(this);
    }

    @Override
    public List<Variable> binds() {
      return List.of(variable);
    }
  }

  /** Binds a variable to a lambda. */
  record Lambda(Variable variable, Head head, boolean isGround, ModedGoal body, Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLambda(this);
    }

    @Override
    public List<ModedGoal> children() {
      return List.of(body);
    }

    @Override
    public List<Variable> binds() {
      return List.of(variable);
    }
  }

  /** Runs goals in order. */
  record Conjunction(List<ModedGoal> children, Span span) implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConjunction(this);
    }
  }

  /**
   * Goals joined by {@code &}, in an order in which they can run one after another. They must do so
   * if they {@code useTrailedState} that outlives a conjunct.
   */
  record Parallel(List<ModedGoal> children, boolean useTrailedState, Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitParallel(this);
    }
  }

  /** Tries goals in order. {@code inputs} are the variables that are bound before it. */
  record Disjunction(List<ModedGoal> children, Map<Variable, InstTree> inputs, Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDisjunction(this);
    }
  }

  /**
   * Runs the child whose functors include the variable's. {@code missing} are the first few that
   * have no child, if the switch is not {@code complete} and they can be listed.
   */
  record Switch(
      Variable variable,
      List<List<Functor>> functors,
      List<ModedGoal> children,
      boolean complete,
      List<FunctorKey> missing,
      Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSwitch(this);
    }

    @Override
    public List<Variable> reads() {
      return List.of(variable);
    }
  }

  /** Succeeds if the goal fails. {@code survivors} are its variables that are used afterwards. */
  record Not(ModedGoal goal, Set<Variable> survivors, Span span) implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNot(this);
    }

    @Override
    public List<ModedGoal> children() {
      return List.of(goal);
    }
  }

  /** An if-then-else. */
  record IfThenElse(ModedGoal condition, ModedGoal then, ModedGoal otherwise, Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIfThenElse(this);
    }

    @Override
    public List<ModedGoal> children() {
      return List.of(condition, then, otherwise);
    }
  }

  /** A goal under a promise or a requirement. */
  record Scope(ScopeKind kind, List<Variable> variables, ModedGoal goal, Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitScope(this);
    }

    @Override
    public List<ModedGoal> children() {
      return List.of(goal);
    }
  }

  /** A try goal. Without an else part, {@code otherwise} fails and must not be needed. */
  record Try(
      ModedGoal attempt,
      ModedGoal then,
      ModedGoal otherwise,
      boolean hasElse,
      Variable thrown,
      ModedGoal handler,
      Span span)
      implements ModedGoal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTry(this);
    }

    @Override
    public List<ModedGoal> children() {
      return List.of(attempt, then, otherwise, handler);
    }
  }
}
