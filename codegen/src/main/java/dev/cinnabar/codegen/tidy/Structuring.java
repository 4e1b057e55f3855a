package dev.cinnabar.codegen.tidy;

import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns jumps into structure: blocks into if-else, guards into conditions, loops into whiles.
 *
 * <pre>{@code
 * condition: {
 *   if (a < b) { break condition; }
 *   if (a == b) { break condition; }
 *   return a;
 * }
 * return b;
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * if (a >= b && a != b) { return a; }
 * return b;
 * }</pre>
 *
 * <p>A jump goes only where falling off the end of its statements leads to the same place.
 */
final class Structuring {
  /** Conditions are joined only while the result stays about a line long. */
  private static final int CONDITION_SIZE_LIMIT = 26;

  private Structuring() {}

  static List<Statement> run(List<Statement> body) {
    return structure(dropFinal(structure(body), Statement.RETURN));
  }

  private static List<Statement> structure(List<Statement> statements) {
    List<Statement> result = new ArrayList<>();
    for (int index = 0; index < statements.size() && Statement.completes(result); index++) {
      Statement statement = statements.get(index);
      if (statement instanceof Statement.Block block
          && index + 1 < statements.size()
          && isTrivialJump(statements.get(index + 1))) {
        statement = replace(block, new Statement.Break(block.label()), statements.get(index + 1));
      }
      add(statement.mapAllBodies(Structuring::structure), result);
    }
    return result;
  }

  private static boolean isTrivialJump(Statement statement) {
    return statement instanceof Statement.Jump
        && statement.expressions().stream().allMatch(each -> each.is(Expression.Form.LITERAL));
  }

  private static Statement replace(Statement statement, Statement jump, Statement other) {
    return statement.equals(jump)
        ? other
        : statement.mapBodies(
            body -> body.stream().map(each -> replace(each, jump, other)).toList());
  }

  private static void addAll(List<Statement> statements, List<Statement> result) {
    for (Statement statement : statements) {
      if (Statement.completes(result)) {
        add(statement, result);
      }
    }
  }

  /** Adds a statement whose bodies are already structured. */
  private static void add(Statement statement, List<Statement> result) {
    if (statement instanceof Statement.Block block) {
      Statement exit = new Statement.Break(block.label());
      List<Statement> body = dropFinal(block.body(), exit);
      if (Statement.contains(body, exit)) {
        result.add(new Statement.Block(block.label(), body));
      } else {
        addAll(body, result);
      }
    } else if (statement instanceof Statement.Loop loop) {
      addLoop(loop, result);
    } else if (statement instanceof Statement.If branch) {
      addIf(branch, result);
    } else if (!joinReturn(statement, result)) {
      result.add(statement);
    }
  }

  private static void addIf(Statement.If branch, List<Statement> result) {
    Expression condition = branch.condition();
    List<Statement> then = branch.then();
    List<Statement> otherwise = branch.otherwise();
    if (then.isEmpty() && otherwise.isEmpty()) {
      if (condition.hasEffect()) {
        result.add(branch);
      }
    } else if (then.isEmpty()) {
      addIf(new Statement.If(condition.negate(), otherwise, List.of()), result);
    } else if (!otherwise.isEmpty() && !Statement.completes(then)) {
      addIf(new Statement.If(condition, then, List.of()), result);
      addAll(otherwise, result);
    } else if (!Statement.completes(otherwise)) {
      addIf(new Statement.If(condition.negate(), otherwise, then), result);
    } else if (otherwise.isEmpty()
        && then.size() == 1
        && then.get(0) instanceof Statement.If inner
        && inner.otherwise().isEmpty()
        && fit(condition, inner.condition())) {
      addIf(
          new Statement.If(condition.binary("&&", inner.condition()), inner.then(), List.of()),
          result);
    } else if (otherwise.isEmpty()
        && lastGuard(result) instanceof Statement.If earlier
        && earlier.then().equals(then)
        && fit(earlier.condition(), condition)) {
      result.set(
          result.size() - 1,
          new Statement.If(earlier.condition().binary("||", condition), then, List.of()));
    } else {
      result.add(branch);
    }
  }

  /** The last statement, if it only jumps when a condition holds. */
  private static @Nullable Statement lastGuard(List<Statement> statements) {
    return !statements.isEmpty()
            && statements.get(statements.size() - 1) instanceof Statement.If guard
            && guard.otherwise().isEmpty()
            && guard.then().size() == 1
            && guard.then().get(0) instanceof Statement.Jump
        ? guard
        : null;
  }

  private static boolean fit(Expression left, Expression right) {
    return left.size() + right.size() <= CONDITION_SIZE_LIMIT;
  }

  /** Makes one return of a guard that returns a truth value and of the return after it. */
  private static boolean joinReturn(Statement statement, List<Statement> result) {
    if (!(statement instanceof Statement.Return last)
        || last.value() == null
        || !(lastGuard(result) instanceof Statement.If guard)) {
      return false;
    }
    Expression value = last.value();
    Expression joined = null;
    if (guard.then().get(0).equals(new Statement.Return(Expression.TRUE))) {
      joined = join(guard.condition(), "||", value, Expression.FALSE);
    } else if (guard.then().get(0).equals(new Statement.Return(Expression.FALSE))) {
      joined = join(guard.condition().negate(), "&&", value, Expression.TRUE);
    }
    if (joined != null) {
      result.remove(result.size() - 1);
      add(new Statement.Return(joined), result);
    }
    return joined != null;
  }

  private static @Nullable Expression join(
      Expression left, String operator, Expression right, Expression unit) {
    if (right.equals(unit)) {
      return left;
    }
    return fit(left, right) && !right.is(Expression.Form.LITERAL)
        ? left.binary(operator, right)
        : null;
  }

  /** A first test, one of whose branches never loops, becomes the loop's condition. */
  private static void addLoop(Statement.Loop loop, List<Statement> result) {
    List<Statement> body = loop.body();
    if (loop.condition().equals(Expression.TRUE)
        && body.size() > 1
        && body.get(0) instanceof Statement.If first
        && first.otherwise().isEmpty()
        && !Statement.completes(first.then())
        && readsVariable(first.condition())
        && !hasLambda(first.condition())) {
      List<Statement> rest = body.subList(1, body.size());
      if (!Statement.contains(first.then(), Statement.CONTINUE)) {
        addLoop(new Statement.Loop(first.condition().negate(), rest), result);
        addAll(first.then(), result);
        return;
      } else if (!Statement.contains(rest, Statement.CONTINUE) && !Statement.completes(rest)) {
        addLoop(new Statement.Loop(first.condition(), first.then()), result);
        addAll(rest, result);
        return;
      }
    }
    result.add(new Statement.Loop(loop.condition(), dropFinal(body, Statement.CONTINUE)));
  }

  /** Java has its own view of what a loop on a constant can reach. */
  private static boolean readsVariable(Expression expression) {
    return expression instanceof JavaVariable
        || expression.operands().stream().anyMatch(Structuring::readsVariable);
  }

  /**
   * A lambda needs copies of the loop's variables, made in each iteration by the statement before.
   */
  private static boolean hasLambda(Expression expression) {
    return expression instanceof Expression.Lambda
        || expression.operands().stream().anyMatch(Structuring::hasLambda);
  }

  /** Removes a jump wherever falling off the end of the statements would do the same. */
  private static List<Statement> dropFinal(List<Statement> statements, Statement jump) {
    List<Statement> result = new ArrayList<>();
    for (int index = 0; index < statements.size(); index++) {
      Statement statement = statements.get(index);
      List<Statement> rest = statements.subList(index + 1, statements.size());
      if (statement instanceof Statement.If branch && !rest.isEmpty() && branch.contains(jump)) {
        if (!Statement.completes(branch.then())) {
          statement =
              new Statement.If(branch.condition(), branch.then(), concat(branch.otherwise(), rest));
          rest = List.of();
        } else if (!Statement.completes(branch.otherwise())) {
          statement =
              new Statement.If(branch.condition(), concat(branch.then(), rest), branch.otherwise());
          rest = List.of();
        }
      }
      if (rest.isEmpty() || rest.equals(List.of(jump))) {
        if (statement instanceof Statement.Loop || !statement.contains(jump)) {
          result.add(statement);
        } else if (!statement.equals(jump)) {
          add(statement.mapBodies(body -> dropFinal(body, jump)), result);
        }
        break;
      }
      result.add(statement);
    }
    return result;
  }

  private static List<Statement> concat(List<Statement> first, List<Statement> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
