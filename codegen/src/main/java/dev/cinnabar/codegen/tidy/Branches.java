package dev.cinnabar.codegen.tidy;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Shortens an if-else whose branches assign the same variables.
 *
 * <pre>{@code
 * long most;
 * if (a < b) { most = b; } else { most = a; }
 * if (most > 0) { list = rest; sum = sum + most; } else { list = rest; }
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * long most = a < b ? b : a;
 * if (most > 0) { sum = sum + most; }
 * list = rest;
 * }</pre>
 */
final class Branches {
  /** A larger choice is clearer as a statement. */
  private static final int CHOICE_SIZE_LIMIT = 18;

  private Branches() {}

  static List<Statement> shorten(List<Statement> statements) {
    List<Statement> result = new ArrayList<>();
    for (Statement original : statements) {
      Statement statement = original.mapAllBodies(Branches::shorten);
      if (!(statement instanceof Statement.If branch) || branch.otherwise().isEmpty()) {
        result.add(statement);
      } else if (!joinDeclaration(branch, result)) {
        addWithoutCommonEnd(branch, result);
      }
    }
    return result;
  }

  /**
   * Java would convert two numbers to one type before it boxed them, so an Object is left alone.
   */
  private static boolean joinDeclaration(Statement.If branch, List<Statement> result) {
    if (result.isEmpty()
        || !(result.get(result.size() - 1) instanceof Statement.Declare declaration)
        || declaration.value() != null
        || declaration.variable().type().equals(ClassName.OBJECT)) {
      return false;
    }
    List<Expression> operands = new ArrayList<>(List.of(branch.condition()));
    for (List<Statement> body : branch.bodies()) {
      if (body.size() != 1
          || !(body.get(0) instanceof Statement.Assign assignment)
          || !assignment.targets().contains(declaration.variable())) {
        return false;
      }
      operands.addAll(assignment.values());
    }
    Expression choice = Expression.of(Expression.Form.CONDITIONAL, "", null, operands);
    if (choice.size() > CHOICE_SIZE_LIMIT) {
      return false;
    }
    result.set(result.size() - 1, new Statement.Declare(declaration.variable(), choice));
    return true;
  }

  private static void addWithoutCommonEnd(Statement.If branch, List<Statement> result) {
    List<Statement> common = new ArrayList<>(couldBeLast(branch.then()));
    common.retainAll(couldBeLast(branch.otherwise()));
    List<Statement> then = without(branch.then(), common);
    List<Statement> otherwise = without(branch.otherwise(), common);
    result.add(
        then.isEmpty() && !otherwise.isEmpty()
            ? new Statement.If(branch.condition().negate(), otherwise, List.of())
            : new Statement.If(branch.condition(), then, otherwise));
    result.addAll(common);
  }

  private static List<Statement> without(List<Statement> body, List<Statement> moved) {
    List<Statement> rest = new ArrayList<>(body);
    moved.forEach(each -> rest.remove(rest.lastIndexOf(each)));
    return rest;
  }

  /** The assignments that end a body, and that have nothing to do with those after them. */
  private static List<Statement> couldBeLast(List<Statement> body) {
    List<Statement> found = new ArrayList<>();
    Set<Expression> assigned = new HashSet<>();
    Set<Expression> read = new HashSet<>();
    for (int at = body.size() - 1; at >= 0; at--) {
      if (!(body.get(at) instanceof Statement.Assign assignment)
          || !(assignment.targets().get(0) instanceof JavaVariable variable)
          || assignment.values().get(0).hasEffect()) {
        break;
      }
      Set<Expression> own = new HashSet<>();
      assignment.values().get(0).forEach(own::add);
      if (!read.contains(variable)
          && !assigned.contains(variable)
          && Collections.disjoint(own, assigned)) {
        found.add(0, assignment);
      }
      assigned.add(variable);
      read.addAll(own);
    }
    return found;
  }
}
