package dev.cinnabar.codegen.tidy;

import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Drops the variables that nothing reads, and replaces those read once by their values. */
final class Substitution {
  /** Above these sizes a value is clearer with a name. */
  private static final int NAMED_SIZE_LIMIT = 9;

  private static final int UNNAMED_SIZE_LIMIT = 24;

  private enum Search {
    FOUND,
    BLOCKED,
    ABSENT
  }

  static List<Statement> run(List<Statement> body) {
    Substitution substitution = new Substitution();
    return substitution.substitute(substitution.prune(body));
  }

  private final Map<JavaVariable, Integer> reads = new HashMap<>();
  private final Map<JavaVariable, Integer> readDepths = new HashMap<>();
  private final Set<JavaVariable> readOnce = new HashSet<>();
  private final Map<JavaVariable, Expression> replaced = new HashMap<>();
  private int lambdaDepth;

  private Substitution() {}

  /** Walks backwards, so that every read of a variable is counted before it is declared. */
  private List<Statement> prune(List<Statement> statements) {
    Deque<Statement> kept = new ArrayDeque<>();
    for (int index = statements.size() - 1; index >= 0; index--) {
      Statement statement = statements.get(index);
      if (statement instanceof Statement.Declare declaration) {
        JavaVariable variable = declaration.variable();
        int count = reads.getOrDefault(variable, 0);
        Expression value = count == 0 ? effectOf(declaration.value()) : declaration.value();
        if (count == 0 && (value == null || !value.hasEffect())) {
          continue;
        } else if (count == 0 && value != null && isCall(value)) {
          statement = new Statement.Evaluate(value);
        } else if (count == 1 && readDepths.getOrDefault(variable, -1) == lambdaDepth) {
          readOnce.add(variable);
        }
      }
      kept.addFirst(statement.map(this::count, this::prune));
    }
    return List.copyOf(kept);
  }

  /** What is left to do of a value that nothing reads. Reading or casting does nothing itself. */
  private static @Nullable Expression effectOf(@Nullable Expression value) {
    return value instanceof Expression.Compound compound
            && compound.operands().size() == 1
            && (!compound.acts() || compound.is(Expression.Form.FIELD))
        ? effectOf(compound.operands().get(0))
        : value;
  }

  private static boolean isCall(Expression value) {
    return value.is(Expression.Form.CALL) || value.is(Expression.Form.METHOD);
  }

  private Expression count(Expression expression) {
    if (expression instanceof JavaVariable variable) {
      reads.merge(variable, 1, Integer::sum);
      readDepths.put(variable, lambdaDepth);
    }
    int inside = expression instanceof Expression.Lambda ? 1 : 0;
    lambdaDepth += inside;
    Expression pruned = expression.map(this::count, this::prune);
    lambdaDepth -= inside;
    return pruned;
  }

  private List<Statement> substitute(List<Statement> statements) {
    List<Statement> result = new ArrayList<>();
    for (Statement original : statements) {
      Statement statement = original.map(this::substitute, this::substitute);
      while (!result.isEmpty() && canMerge(result.get(result.size() - 1), statement)) {
        Statement.Declare merged = (Statement.Declare) result.remove(result.size() - 1);
        replaced.put(merged.variable(), merged.expressions().get(0));
        statement = statement.map(this::substituteOutsideLambdas, UnaryOperator.identity());
      }
      if (statement instanceof Statement.Declare declaration
          && isReplaceable(declaration)
          && !declaration.expressions().get(0).hasEffect()) {
        replaced.put(declaration.variable(), declaration.expressions().get(0));
      } else {
        result.add(statement);
      }
    }
    return result;
  }

  private Expression substitute(Expression expression) {
    return expression instanceof JavaVariable variable
        ? replaced.getOrDefault(variable, variable)
        : expression.map(this::substitute, this::substitute);
  }

  private Expression substituteOutsideLambdas(Expression expression) {
    return expression instanceof JavaVariable variable
        ? replaced.getOrDefault(variable, variable)
        : expression.map(this::substituteOutsideLambdas, UnaryOperator.identity());
  }

  private boolean isReplaceable(Statement.Declare declaration) {
    JavaVariable variable = declaration.variable();
    Expression value = declaration.value();
    return value != null
        && readOnce.contains(variable)
        && !variable.isPinned()
        && value.size() <= (variable.hasUserName() ? NAMED_SIZE_LIMIT : UNNAMED_SIZE_LIMIT);
  }

  /** A value with an effect can move only into the next statement, ahead of its other effects. */
  private boolean canMerge(Statement previous, Statement next) {
    if (!(previous instanceof Statement.Declare declaration) || next instanceof Statement.Loop) {
      return false;
    }
    JavaVariable variable = declaration.variable();
    if (next.equals(new Statement.Return(variable))) {
      return declaration.value() != null && readOnce.contains(variable);
    }
    return isReplaceable(declaration) && search(next.expressions(), variable) == Search.FOUND;
  }

  private static Search search(List<Expression> expressions, JavaVariable variable) {
    for (Expression expression : expressions) {
      Search result = search(expression, variable);
      if (result != Search.ABSENT) {
        return result;
      }
    }
    return Search.ABSENT;
  }

  private static Search search(Expression expression, JavaVariable variable) {
    if (!(expression instanceof Expression.Compound compound)) {
      return expression == variable ? Search.FOUND : Search.ABSENT;
    } else if (compound.is(Expression.Form.NEW)) {
      // Java allocates before it evaluates the arguments, and the JIT initialises an object
      // cheaply only if no call comes between.
      return Search.BLOCKED;
    }
    List<Expression> operands = compound.operands();
    Search result = search(compound.isShortCircuit() ? operands.subList(0, 1) : operands, variable);
    return result == Search.ABSENT && (compound.acts() || compound.isShortCircuit())
        ? Search.BLOCKED
        : result;
  }
}
