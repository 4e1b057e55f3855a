package dev.cinnabar.routines.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Part of a routine's body. Each compound step is made by a factory that works out its outcome and
 * drops what cannot be reached.
 */
public sealed interface Step extends EmptySteps {

  Outcome outcome();

  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new one is a compile error until it is handled too. */
  interface Visitor<R> {
    R visit(Apply apply);

    R visit(Sequence sequence);

    R visit(Choice choice);

    R visit(If branch);

    R visit(Switch selection);

    R visit(Commit commit);

    R visit(Try guarded);
  }

  /** The steps directly inside this one, in the order of the text. */
  List<Step> children();

  /** The same kind of step around other children. */
  Step withChildren(List<Step> children);

  /** What this step reads itself, leaving out its children. */
  default List<Operand> reads() {
    return List.of();
  }

  /** What this step binds itself, leaving out its children. */
  default List<Local> binds() {
    return List.of();
  }

  default Step mapChildren(UnaryOperator<Step> rewrite) {
    List<Step> rewritten = new ArrayList<>();
    for (Step child : children()) {
      rewritten.add(rewrite.apply(child));
    }
    return withChildren(rewritten);
  }

  /** Visits this step and all inside it, each before its children. */
  default void forEach(Consumer<Step> visitor) {
    visitor.accept(this);
    for (Step child : children()) {
      child.forEach(visitor);
    }
  }

  default boolean contains(Predicate<Step> wanted) {
    if (wanted.test(this)) {
      return true;
    }
    for (Step child : children()) {
      if (child.contains(wanted)) {
        return true;
      }
    }
    return false;
  }

  /** The steps that run one after another as this one. */
  default List<Step> asSequence() {
    return this instanceof Sequence ? children() : List.of(this);
  }

  static Apply apply(Operation operation, List<? extends Operand> inputs, List<Local> outputs) {
    return new Apply(operation, List.copyOf(inputs), List.copyOf(outputs));
  }

  static Apply call(Header callee, List<? extends Operand> inputs, List<Local> outputs) {
    return apply(new Operation.Call(callee), inputs, outputs);
  }

  static Apply compute(Local output, Operation operation, Operand... inputs) {
    return new Apply(operation, List.of(inputs), List.of(output));
  }

  static Apply perform(Operation operation, Operand... inputs) {
    return new Apply(operation, List.of(inputs), List.of());
  }

  static Step move(Local to, Operand from) {
    return to.shape().isErased() ? SUCCEED : compute(to, Operation.Simple.MOVE, from);
  }

  static Step moves(List<Local> to, List<Local> from) {
    return sequence(
        IntStream.range(0, to.size())
            .mapToObj(at -> move(to.get(at), from.get(at).read()))
            .toList());
  }

  static Step sequence(Step... steps) {
    return sequence(List.of(steps));
  }

  static Step sequence(List<Step> steps) {
    List<Step> flat = new ArrayList<>();
    Outcome outcome = Outcome.DET;
    for (Step step : steps) {
      if (outcome.canSucceed()) {
        if (step instanceof Sequence) {
          flat.addAll(step.children());
        } else {
          flat.add(step);
        }
        outcome = outcome.then(step.outcome());
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Sequence(List.copyOf(flat), outcome);
  }

  static Step choice(List<Step> alternatives) {
    List<Step> flat = new ArrayList<>();
    alternatives.forEach(
        each -> flat.addAll(each instanceof Choice ? each.children() : List.of(each)));
    if (flat.size() <= 1) {
      return flat.isEmpty() ? FAIL : flat.get(0);
    }
    boolean canFail = flat.stream().allMatch(each -> each.outcome().canFail());
    boolean canSucceed = flat.stream().anyMatch(each -> each.outcome().canSucceed());
    return new Choice(List.copyOf(flat), new Outcome(canFail, canSucceed, true));
  }

  static Step ifThenElse(Step condition, Step then, Step otherwise) {
    Outcome test = condition.outcome();
    if (!test.canFail()) {
      return sequence(condition, then);
    } else if (condition.equals(FAIL)) {
      return otherwise;
    } else if (otherwise.equals(FAIL)) {
      return sequence(condition, then);
    }
    Step reached = test.canSucceed() ? then : FAIL;
    Outcome taken = test.withFailure(false).then(reached.outcome());
    return new If(condition, reached, otherwise, taken.either(otherwise.outcome()));
  }

  static Step not(Step step) {
    return ifThenElse(commit(step), FAIL, SUCCEED);
  }

  /** Without {@code otherwise}, the subject has one of the tags of the cases. */
  static Step select(Operand subject, List<Case> cases, @Nullable Step otherwise) {
    if (cases.isEmpty()) {
      return otherwise == null ? FAIL : otherwise;
    } else if (cases.size() == 1 && otherwise == null) {
      return cases.get(0).body;
    }
    Outcome outcome = otherwise == null ? Outcome.ERRONEOUS : otherwise.outcome();
    for (Case each : cases) {
      outcome = outcome.either(each.body.outcome());
    }
    return new Switch(subject, List.copyOf(cases), otherwise, outcome);
  }

  static Step commit(Step step) {
    return step.outcome().backtracks() ? new Commit(step) : step;
  }

  /**
   * Commits as far inside as it can, which leaves a last alternative free to end in a tail call.
   */
  static Step firstSolution(Step step) {
    List<Step> children = new ArrayList<>(step.children());
    int last = children.size() - 1;
    if (!step.outcome().backtracks() || last < 0) {
      return commit(step);
    } else if (step instanceof Choice) {
      return ifThenElse(
          commit(choice(children.subList(0, last))), SUCCEED, firstSolution(children.get(last)));
    } else if (step instanceof Sequence
        && !sequence(children.subList(0, last)).outcome().backtracks()) {
      children.set(last, firstSolution(children.get(last)));
      return sequence(children);
    } else if (step instanceof Switch
        || (step instanceof If && !children.get(0).outcome().backtracks())) {
      return step.mapChildren(Step::firstSolution);
    }
    return commit(step);
  }

  /** One operation. Its position, if it has one, is no part of its equality. */
  record Apply(
      Operation operation, List<Operand> reads, List<Local> binds, @Nullable Position position)
      implements Step {
    public Apply(Operation operation, List<Operand> reads, List<Local> binds) {
      this(operation, reads, binds, null);
    }

    public Apply at(@Nullable Position other) {
      return new Apply(operation, reads, binds, other);
    }

    /** The same step, at the same position, on other operands. */
    public Apply withReads(List<Operand> others) {
      return new Apply(operation, others, binds, position);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Apply that
          && operation.equals(that.operation)
          && reads.equals(that.reads)
          && binds.equals(that.binds);
    }

    @Override
    public int hashCode() {
      return Objects.hash(operation, reads, binds);
    }

    @Override
    public Outcome outcome() {
      return operation.outcome();
    }

    @Override
    public List<Step> children() {
      return List.of();
    }

    @Override
    public Step withChildren(List<Step> children) {
      return this;
    }

    /** The routine that this step calls by name. */
    public Optional<Header> callee() {
      return operation instanceof Operation.Call call
          ? Optional.of(call.callee())
          : Optional.empty();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Runs steps in order. It holds no sequence directly. */
  record Sequence(List<Step> children, Outcome outcome) implements Step {
    @Override
    public Step withChildren(List<Step> others) {
      return sequence(others);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Gives the solutions of each step in turn. It holds no choice directly. */
  record Choice(List<Step> children, Outcome outcome) implements Step {
    @Override
    public Step withChildren(List<Step> others) {
      return choice(others);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Runs {@code then} for each solution of the condition, whose bindings outlive the step. */
  record If(Step condition, Step then, Step otherwise, Outcome outcome) implements Step {
    @Override
    public List<Step> children() {
      return List.of(condition, then, otherwise);
    }

    @Override
    public Step withChildren(List<Step> others) {
      return ifThenElse(others.get(0), others.get(1), others.get(2));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Runs the case for the subject's tag, or else {@code otherwise}. */
  record Switch(Operand subject, List<Case> cases, @Nullable Step otherwise, Outcome outcome)
      implements Step {
    @Override
    public List<Step> children() {
      List<Step> bodies = new ArrayList<>(cases.size() + 1);
      cases.forEach(each -> bodies.add(each.body));
      if (otherwise != null) {
        bodies.add(otherwise);
      }
      return bodies;
    }

    @Override
    public Step withChildren(List<Step> others) {
      List<Case> rebuilt = new ArrayList<>();
      for (Case each : cases) {
        rebuilt.add(new Case(each.tags, others.get(rebuilt.size())));
      }
      return select(subject, rebuilt, otherwise == null ? null : others.get(cases.size()));
    }

    @Override
    public List<Operand> reads() {
      return List.of(subject);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An arm of a switch. */
  record Case(List<Tag> tags, Step body) {}

  /** Takes only the first solution of a step that backtracks. */
  record Commit(Step body) implements Step {
    @Override
    public Outcome outcome() {
      return body.outcome().committed();
    }

    @Override
    public List<Step> children() {
      return List.of(body);
    }

    @Override
    public Step withChildren(List<Step> others) {
      return commit(others.get(0));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * An if-then-else on {@code attempt}, which does not backtrack. If that throws, {@code handler}
   * runs instead of either branch, with {@code thrown} bound.
   */
  record Try(Step attempt, Step then, Step otherwise, Local thrown, Step handler) implements Step {
    /** A branch that is never reached could read what the attempt no longer binds. */
    public Try {
      then = attempt.outcome().canSucceed() ? then : FAIL;
      otherwise = attempt.outcome().canFail() ? otherwise : FAIL;
    }

    @Override
    public Outcome outcome() {
      return ifThenElse(attempt, then, otherwise).outcome().either(handler.outcome());
    }

    @Override
    public List<Step> children() {
      return List.of(attempt, then, otherwise, handler);
    }

    @Override
    public Step withChildren(List<Step> others) {
      return new Try(others.get(0), others.get(1), others.get(2), thrown, others.get(3));
    }

    @Override
    public List<Local> binds() {
      return List.of(thrown);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
