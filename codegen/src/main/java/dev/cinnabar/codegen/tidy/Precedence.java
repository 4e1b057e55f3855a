package dev.cinnabar.codegen.tidy;

import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;

/** How tightly Java's expressions bind; a higher number binds tighter. */
final class Precedence implements Expression.Visitor<Integer> {
  static final int LOOSEST = 0;
  static final int PREFIX = 12;
  static final int CAST = 13;
  static final int PRIMARY = 15;

  private static final int RELATION = 7;
  private static final int SHIFT = 8;

  private static final Precedence VISITOR = new Precedence();

  private Precedence() {}

  static int of(Expression expression) {
    return expression.accept(VISITOR);
  }

  @Override
  public Integer visit(JavaVariable variable) {
    return PRIMARY;
  }

  @Override
  public Integer visit(Expression.Compound compound) {
    return switch (compound.form()) {
      case LITERAL -> compound.text().startsWith("-") ? PREFIX : PRIMARY;
      case STATIC_FIELD, FIELD, INDEX, CALL, METHOD, NEW -> PRIMARY;
      case ARRAY, EMPTY_ARRAY, CAST -> CAST;
      case PREFIX -> PREFIX;
      case INSTANCE_OF -> RELATION;
      case CONDITIONAL -> LOOSEST;
      case BINARY -> ofOperator(compound.text());
    };
  }

  @Override
  public Integer visit(Expression.Lambda lambda) {
    return LOOSEST;
  }

  /** What an operand needs. Those of bit operators get parentheses that few could do without. */
  static int ofOperand(Expression.Compound binary, int position) {
    int own = of(binary);
    Expression operand = binary.operands().get(position);
    boolean isChain =
        operand instanceof Expression.Compound inner && inner.text().equals(binary.text());
    if (binary.isShortCircuit()) {
      return isChain ? own : ofOperator("&&") + 1;
    } else if (own == SHIFT || own < ofOperator("==")) {
      return isChain && position == 0 ? own : PREFIX;
    }
    return own + position;
  }

  private static int ofOperator(String operator) {
    return switch (operator) {
      case "||" -> 1;
      case "&&" -> 2;
      case "|" -> 3;
      case "^" -> 4;
      case "&" -> 5;
      case "==", "!=" -> 6;
      case "<", "<=", ">", ">=" -> RELATION;
      case "<<", ">>", ">>>" -> SHIFT;
      case "+", "-" -> 9;
      default -> 10;
    };
  }
}
