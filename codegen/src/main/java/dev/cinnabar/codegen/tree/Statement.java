package dev.cinnabar.codegen.tree;

import dev.cinnabar.frontend.term.Terms;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A Java statement. A method has at most one loop, around all else that it does. */
public sealed interface Statement extends PlainJumps {

  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new one is a compile error until it is handled too. */
  interface Visitor<R> {
    R visit(Declare declaration);

    R visit(Assign assignment);

    R visit(Evaluate evaluation);

    R visit(Verbatim verbatim);

    R visit(Return result);

    R visit(Throw raise);

    R visit(Break jump);

    R visit(Continue jump);

    R visit(If branch);

    R visit(Switch selection);

    R visit(Block block);

    R visit(Loop loop);

    R visit(Try guarded);
  }

  /** The expressions that the statement itself holds, in the order of evaluation. */
  default List<Expression> expressions() {
    return List.of();
  }

  /** The lists of statements directly inside it, leaving out those of lambdas. */
  default List<List<Statement>> bodies() {
    return List.of();
  }

  /** Rewrites its own expressions, then its bodies. */
  default Statement map(UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> body) {
    return this;
  }

  default Statement mapBodies(UnaryOperator<List<Statement>> body) {
    return map(UnaryOperator.identity(), body);
  }

  /** Rewrites its bodies and those of the lambdas that it holds. */
  default Statement mapAllBodies(UnaryOperator<List<Statement>> body) {
    return map(expression -> mapLambdas(expression, body), body);
  }

  private static Expression mapLambdas(Expression expression, UnaryOperator<List<Statement>> body) {
    return expression.map(operand -> mapLambdas(operand, body), body);
  }

  default void forEachExpression(Consumer<Expression> visitor) {
    expressions().forEach(expression -> expression.forEach(visitor));
    bodies().forEach(body -> body.forEach(statement -> statement.forEachExpression(visitor)));
  }

  /** Whether it is or holds a jump, outside any lambda. */
  default boolean contains(Statement jump) {
    for (List<Statement> body : bodies()) {
      if (contains(body, jump)) {
        return true;
      }
    }
    return equals(jump);
  }

  static boolean contains(List<Statement> statements, Statement jump) {
    for (Statement statement : statements) {
      if (statement.contains(jump)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the statement after it can be reached, as in section 14.22 of Java's specification. */
  default boolean completes() {
    return accept(Completion.RULES);
  }

  static boolean completes(List<Statement> statements) {
    return statements.isEmpty() || statements.get(statements.size() - 1).completes();
  }

  static Statement when(Expression condition, Statement then) {
    return new If(condition, List.of(then), List.of());
  }

  /** A statement after which control is elsewhere. */
  sealed interface Jump extends Statement {}

  /** Declares a variable. One with an initialiser is assigned again only if it is pinned. */
  record Declare(JavaVariable variable, @Nullable Expression value) implements Statement {
    @Override
    public List<Expression> expressions() {
      return value == null ? List.of() : List.of(value);
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> body) {
      return value == null ? this : new Declare(variable, expression.apply(value));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Evaluates all the values, then stores each in its target. */
  record Assign(List<Expression> targets, List<Expression> values) implements Statement {
    public Assign(Expression target, Expression value) {
      this(List.of(target), List.of(value));
    }

    @Override
    public List<Expression> expressions() {
      return Terms.append(targets, values);
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> body) {
      return new Assign(
          Expression.mapEach(targets, expression), Expression.mapEach(values, expression));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Makes a call for its effect. */
  record Evaluate(Expression call) implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of(call);
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> body) {
      return new Evaluate(expression.apply(call));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Text that a user wrote, or that has no structure worth knowing. */
  record Verbatim(String text) implements Statement {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Leaves the method or the lambda. */
  record Return(@Nullable Expression value) implements Jump {
    @Override
    public List<Expression> expressions() {
      return value == null ? List.of() : List.of(value);
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> body) {
      return value == null ? this : new Return(expression.apply(value));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Throws an exception. */
  record Throw(Expression exception) implements Jump {
    @Override
    public List<Expression> expressions() {
      return List.of(exception);
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> body) {
      return new Throw(expression.apply(exception));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Leaves a block. */
  record Break(Label label) implements Jump {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Starts the next iteration of the loop. */
  record Continue() implements Jump {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Runs one of two bodies. */
  record If(Expression condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of(condition);
    }

    @Override
    public List<List<Statement>> bodies() {
      return List.of(then, otherwise);
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> body) {
      return new If(expression.apply(condition), body.apply(then), body.apply(otherwise));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Runs one of several bodies. The last arm is the default, and has no labels. */
  record Switch(Expression subject, List<Arm> arms) implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of(subject);
    }

    @Override
    public List<List<Statement>> bodies() {
      return arms.stream().map(Arm::body).toList();
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> body) {
      return new Switch(
          expression.apply(subject),
          arms.stream().map(arm -> new Arm(arm.labels, body.apply(arm.body))).toList());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An arm of a switch. None falls through to the next. */
  record Arm(List<Expression> labels, List<Statement> body) {}

  /** A body that a break can leave. */
  record Block(Label label, List<Statement> body) implements Statement {
    @Override
    public List<List<Statement>> bodies() {
      return List.of(body);
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> inner) {
      return new Block(label, inner.apply(body));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A while loop. Its condition holds no lambda. */
  record Loop(Expression condition, List<Statement> body) implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of(condition);
    }

    @Override
    public List<List<Statement>> bodies() {
      return List.of(body);
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> inner) {
      return new Loop(expression.apply(condition), inner.apply(body));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Catches exceptions of the type of {@code thrown}. */
  record Try(List<Statement> body, JavaVariable thrown, List<Statement> handler)
      implements Statement {
    @Override
    public List<List<Statement>> bodies() {
      return List.of(body, handler);
    }

    @Override
    public Statement map(
        UnaryOperator<Expression> expression, UnaryOperator<List<Statement>> inner) {
      return new Try(inner.apply(body), thrown, inner.apply(handler));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
