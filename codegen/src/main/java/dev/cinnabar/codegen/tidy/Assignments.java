package dev.cinnabar.codegen.tidy;

import dev.cinnabar.codegen.layout.OutputSlots;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Spells out each simultaneous assignment as single ones, with as few temporaries as it can. */
final class Assignments {
  private Assignments() {}

  static List<Statement> sequence(List<Statement> statements) {
    List<Statement> result = new ArrayList<>();
    for (Statement original : statements) {
      Statement statement = original.mapAllBodies(Assignments::sequence);
      if (statement instanceof Statement.Assign assignment && assignment.targets().size() > 1) {
        spellOut(assignment, result);
      } else if (!(statement instanceof Statement.Assign store && OutputSlots.restores(store))) {
        result.add(statement);
      }
    }
    return result;
  }

  private static void spellOut(Statement.Assign assignment, List<Statement> result) {
    List<Expression> targets = new ArrayList<>(assignment.targets());
    List<Expression> values = new ArrayList<>(assignment.values());
    List<Statement> delayed = new ArrayList<>();
    while (!targets.isEmpty()) {
      int ready = firstReady(targets, values);
      Expression target = targets.remove(Math.max(ready, 0));
      Expression value = values.remove(Math.max(ready, 0));
      if (ready >= 0) {
        result.add(new Statement.Assign(target, value));
      } else {
        JavaVariable variable = (JavaVariable) target;
        JavaVariable next = new JavaVariable(variable.type(), variable.preferredName());
        result.add(new Statement.Declare(next, value));
        delayed.add(new Statement.Assign(target, next));
      }
    }
    result.addAll(delayed);
  }

  /** The first target that no other value reads, unless its effect would overtake another. */
  private static int firstReady(List<Expression> targets, List<Expression> values) {
    boolean effectPending = false;
    for (int index = 0; index < targets.size(); index++) {
      boolean hasEffect = values.get(index).hasEffect();
      if (!(hasEffect && effectPending) && !isReadByOthers(targets.get(index), values, index)) {
        return index;
      }
      effectPending |= hasEffect;
    }
    return -1;
  }

  private static boolean isReadByOthers(Expression target, List<Expression> values, int own) {
    return IntStream.range(0, values.size())
        .anyMatch(index -> index != own && reads(values.get(index), target));
  }

  private static boolean reads(Expression expression, Expression variable) {
    return expression == variable
        || expression.operands().stream().anyMatch(operand -> reads(operand, variable));
  }
}
