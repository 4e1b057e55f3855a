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
  List<ModedGoal> children();

  /** How many of the first children run one after another. The rest are alternatives. */
  int sequentialChildren();

  /** The bound variables that this goal itself uses, leaving its children aside. */
  List<Variable> reads();

  /** The variables that this goal itself binds. One that it also reads, it binds further. */
  List<Variable> binds();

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

  <N, R> R accept(NodeVisitor<N, R> visitor, N node);

  /** A goal with no goals inside it. */
  sealed interface Atomic extends ModedGoal {
    @Override
    default List<ModedGoal> children() {
      return List.of();
    }

    @Override
    default int sequentialChildren() {
      return 0;
    }
  }

  /** A goal that only decides which of its children run, and when. */
  sealed interface Control extends ModedGoal {
    @Override
    default List<Variable> reads() {
      return List.of();
    }

    @Override
    default List<Variable> binds() {
      return List.of();
    }
  }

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

  /** The same for a tree of facts about goals: each goal comes with its {@code node} there. */
  interface NodeVisitor<N, R> {
    R visitStep(Step goal, N node);

    R visitMatch(Match goal, N node);

    R visitCall(Call goal, N node);

    R visitCallClosure(CallClosure goal, N node);

    R visitCurry(Curry goal, N node);

    R visitLambda(Lambda goal, N node);

    R visitConjunction(Conjunction goal, N node);

    R visitParallel(Parallel goal, N node);

    R visitDisjunction(Disjunction goal, N node);

    R visitSwitch(Switch goal, N node);

    R visitNot(Not goal, N node);

    R visitIfThenElse(IfThenElse goal, N node);

    R visitScope(Scope goal, N node);

    R visitTry(Try goal, N node);
  }

  /** A goal that later passes leave as it is: a native body, or a unification but a match. */
  record Step(Goal goal, List<Variable> reads, List<Variable> binds, Span span) implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStep(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitStep(this, node);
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
      implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMatch(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitMatch(this, node);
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
      implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitCall(this, node);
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
      implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCallClosure(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitCallClosure(this, node);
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
      implements Atomic {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCurry(this);
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitCurry(this, node);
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
    public int sequentialChildren() {
      return 1;
    }

    @Override
    public List<Variable> reads() {
      return List.of();
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitLambda(this, node);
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
  record Conjunction(List<ModedGoal> children, Span span) implements Control {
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

  /**
   * Goals joined by {@code &}, in an order in which they can run one after another. They must do so
   * if they {@code useTrailedState} that outlives a conjunct.
   */
  record Parallel(List<ModedGoal> children, boolean useTrailedState, Span span) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitParallel(this);
    }

    @Override
    public int sequentialChildren() {
      return children.size();
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitParallel(this, node);
    }
  }

  /** Tries goals in order. {@code inputs} are the variables that are bound before it. */
  record Disjunction(List<ModedGoal> children, Map<Variable, InstTree> inputs, Span span)
      implements Control {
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
      implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSwitch(this);
    }

    @Override
    public int sequentialChildren() {
      return 0;
    }

    @Override
    public <N, R> R accept(NodeVisitor<N, R> visitor, N node) {
      return visitor.visitSwitch(this, node);
    }

    @Override
    public List<Variable> reads() {
      return List.of(variable);
    }
  }

  /** Succeeds if the goal fails. {@code survivors} are its variables that are used afterwards. */
  record Not(ModedGoal goal, Set<Variable> survivors, Span span) implements Control {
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
    public List<ModedGoal> children() {
      return List.of(goal);
    }
  }

  /** An if-then-else. */
  record IfThenElse(ModedGoal condition, ModedGoal then, ModedGoal otherwise, Span span)
      implements Control {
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
    public List<ModedGoal> children() {
      return List.of(condition, then, otherwise);
    }
  }

  /** A goal under a promise or a requirement. */
  record Scope(ScopeKind kind, List<Variable> variables, ModedGoal goal, Span span)
      implements Control {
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
      implements Control {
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
    public List<ModedGoal> children() {
      return List.of(attempt, then, otherwise, handler);
    }
  }
}
