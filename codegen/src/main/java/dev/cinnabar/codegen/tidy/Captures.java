package dev.cinnabar.codegen.tidy;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Meets Java's rule that a lambda sees only variables that never change. One that a lambda assigns
 * moves into an array; any other that is assigned is copied for the lambdas that read it.
 */
final class Captures {
  static List<Statement> run(List<Statement> body) {
    Captures captures = new Captures();
    captures.survey(body, 0);
    return captures.assigned.isEmpty() ? body : captures.rewrite(body, Map.of());
  }

  private final Map<JavaVariable, Integer> depths = new HashMap<>();
  private final Set<JavaVariable> assigned = new HashSet<>();
  private final Map<JavaVariable, JavaVariable> cells = new HashMap<>();
  private int depth;

  private Captures() {}

  private void survey(List<Statement> statements, int lambdaDepth) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Declare declaration) {
        depths.put(declaration.variable(), lambdaDepth);
      } else if (statement instanceof Statement.Assign assignment) {
        for (Expression target : assignment.targets()) {
          if (target instanceof JavaVariable variable) {
            assigned.add(variable);
            if (depthOf(variable) < lambdaDepth) {
              cells.computeIfAbsent(
                  variable,
                  key -> new JavaVariable(ArrayTypeName.of(key.type()), key.preferredName()));
            }
          }
        }
      }
      statement.expressions().forEach(expression -> survey(expression, lambdaDepth));
      statement.bodies().forEach(body -> survey(body, lambdaDepth));
    }
  }

  private void survey(Expression expression, int lambdaDepth) {
    expression.operands().forEach(operand -> survey(operand, lambdaDepth));
    if (expression instanceof Expression.Lambda lambda) {
      survey(lambda.body(), lambdaDepth + 1);
    }
  }

  private int depthOf(JavaVariable variable) {
    return depths.getOrDefault(variable, 0);
  }

  /** {@code copies} are those made for the lambdas around these statements. */
  private List<Statement> rewrite(
      List<Statement> statements, Map<JavaVariable, JavaVariable> copies) {
    List<Statement> result = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Declare declaration
          && cells.containsKey(declaration.variable())) {
        JavaVariable variable = declaration.variable();
        Expression array =
            declaration.value() == null
                ? Expression.of(
                    Expression.Form.EMPTY_ARRAY,
                    "",
                    variable.type(),
                    List.of(Expression.literal(1)))
                : Expression.array(variable.type(), declaration.expressions());
        result.add(new Statement.Declare(requireNonNull(cells.get(variable)), array));
      } else {
        result.add(
            statement.map(
                expression -> rewrite(expression, copies, result), body -> rewrite(body, copies)));
      }
    }
    return result;
  }

  private Expression rewrite(
      Expression expression, Map<JavaVariable, JavaVariable> copies, List<Statement> before) {
    if (expression instanceof JavaVariable variable) {
      JavaVariable cell = cells.get(variable);
      return cell != null ? cell.index(0) : copies.getOrDefault(variable, variable);
    } else if (!(expression instanceof Expression.Lambda lambda)) {
      return expression.map(operand -> rewrite(operand, copies, before), UnaryOperator.identity());
    } else {
      Map<JavaVariable, JavaVariable> inner = new HashMap<>(copies);
      lambda.forEach(
          part -> {
            if (part instanceof JavaVariable variable && needsCopy(variable, inner)) {
              JavaVariable copy = new JavaVariable(variable.type(), variable.preferredName());
              inner.put(variable, copy);
              before.add(new Statement.Declare(copy, variable));
            }
          });
      depth++;
      List<Statement> body = rewrite(lambda.body(), inner);
      depth--;
      return new Expression.Lambda(lambda.parameters(), body);
    }
  }

  private boolean needsCopy(JavaVariable variable, Map<JavaVariable, JavaVariable> copies) {
    return assigned.contains(variable)
        && depthOf(variable) <= depth
        && !cells.containsKey(variable)
        && !copies.containsKey(variable);
  }
}
