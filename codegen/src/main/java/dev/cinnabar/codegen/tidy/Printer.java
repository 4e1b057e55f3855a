package dev.cinnabar.codegen.tidy;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.lines.CallSites;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Hands the code of one method to JavaPoet, naming each variable and label as it is declared. */
final class Printer implements Statement.Visitor<CodeText>, Expression.Visitor<CodeText> {
  private static final Pattern SMALL_LONG = Pattern.compile("-?\\d{1,9}L");

  private final CodeText code = new CodeText();
  private final Set<String> reserved;
  private final CallSites sites;
  private final Map<Object, String> names = new HashMap<>();
  private final Set<String> namesInScope = new HashSet<>();
  private final Deque<String> declarations = new ArrayDeque<>();

  Printer(Set<String> reserved, CallSites sites) {
    this.sites = sites;
    this.reserved = reserved;
  }

  CodeBlock code() {
    return code.build();
  }

  String declare(JavaVariable variable) {
    return declare(variable, variable.preferredName());
  }

  private String declare(Object owner, String preferred) {
    String name = preferred;
    String separator = Character.isDigit(preferred.charAt(preferred.length() - 1)) ? "_" : "";
    for (int suffix = 2; !isFree(name); suffix++) {
      name = preferred + separator + suffix;
    }
    namesInScope.add(name);
    declarations.push(name);
    names.put(owner, name);
    return name;
  }

  private boolean isFree(String name) {
    return !namesInScope.contains(name)
        && !reserved.contains(name)
        && !SourceVersion.isKeyword(name)
        && !name.equals("yield");
  }

  private String nameOf(Object owner) {
    return requireNonNull(names.get(owner), "a variable or label is used out of its scope");
  }

  private CodeText scoped(Runnable printing) {
    int outer = declarations.size();
    printing.run();
    while (declarations.size() > outer) {
      namesInScope.remove(declarations.pop());
    }
    return code;
  }

  void statements(List<Statement> statements) {
    statements.forEach(statement -> statement.accept(this).text("\n"));
  }

  private void braces(List<Statement> body) {
    code.text("{\n").indent();
    scoped(() -> statements(body));
    code.unindent().text("}");
  }

  @Override
  public CodeText visit(Statement.Declare declaration) {
    code.type(declaration.variable().type()).text(" ").text(declare(declaration.variable()));
    return ending(" = ", declaration.value());
  }

  /** One with several targets has been spelt out. */
  @Override
  public CodeText visit(Statement.Assign assignment) {
    expression(assignment.targets().get(0));
    return ending(" = ", assignment.values().get(0));
  }

  @Override
  public CodeText visit(Statement.Evaluate evaluation) {
    return ending("", evaluation.call());
  }

  @Override
  public CodeText visit(Statement.Verbatim verbatim) {
    return code.text(verbatim.text());
  }

  @Override
  public CodeText visit(Statement.Return result) {
    code.text("return");
    return ending(" ", result.value());
  }

  @Override
  public CodeText visit(Statement.Throw raise) {
    return ending("throw ", raise.exception());
  }

  @Override
  public CodeText visit(Statement.Break jump) {
    return code.text("break ").text(nameOf(jump.label())).text(";");
  }

  @Override
  public CodeText visit(Statement.Continue jump) {
    return code.text("continue;");
  }

  @Override
  public CodeText visit(Statement.Block block) {
    return scoped(
        () -> {
          code.text(declare(block.label(), block.label().preferredName())).text(": ");
          braces(block.body());
        });
  }

  @Override
  public CodeText visit(Statement.Loop loop) {
    code.text("while ");
    return scoped(() -> guarded(loop.condition(), loop.body()));
  }

  @Override
  public CodeText visit(Statement.Try guarded) {
    code.text("try ");
    braces(guarded.body());
    code.text(" catch (").type(guarded.thrown().type());
    return scoped(
        () -> {
          code.text(" " + declare(guarded.thrown()) + ") ");
          braces(guarded.handler());
        });
  }

  /** Ends a statement, after a value and what leads up to it if there is one. */
  private CodeText ending(String lead, @Nullable Expression value) {
    if (value != null) {
      code.text(lead);
      expression(value);
    }
    return code.text(";");
  }

  @Override
  public CodeText visit(Statement.If branch) {
    code.text("if ");
    scoped(() -> guarded(branch.condition(), branch.then()));
    if (branch.otherwise().size() == 1 && branch.otherwise().get(0) instanceof Statement.If next) {
      code.text(" else ");
      visit(next);
    } else if (!branch.otherwise().isEmpty()) {
      code.text(" else ");
      braces(branch.otherwise());
    }
    return code;
  }

  /** A test of a class, whose body begins by casting to it, is written as a pattern. */
  private void guarded(Expression condition, List<Statement> body) {
    code.text("(");
    expression(condition);
    List<Statement> rest = body;
    if (condition instanceof Expression.Compound test
        && test.is(Expression.Form.INSTANCE_OF)
        && !body.isEmpty()
        && body.get(0) instanceof Statement.Declare first
        && first.variable().type().equals(test.type())
        && test.operands().get(0).cast(first.variable().type()).equals(first.value())) {
      code.text(" ").text(declare(first.variable()));
      rest = body.subList(1, body.size());
    }
    code.text(") ");
    braces(rest);
  }

  @Override
  public CodeText visit(Statement.Switch selection) {
    code.text("switch (");
    expression(selection.subject());
    code.text(") {\n").indent();
    for (Statement.Arm arm : selection.arms()) {
      code.text(arm.labels().isEmpty() ? "default" : "case ");
      list(arm.labels());
      code.text(" -> ");
      braces(arm.body());
      code.text("\n");
    }
    return code.unindent().text("}");
  }

  void expression(Expression expression) {
    expression(expression, Precedence.LOOSEST);
  }

  private void expression(Expression expression, int needed) {
    boolean parenthesised = Precedence.of(expression) < needed;
    code.text(parenthesised ? "(" : "");
    expression.accept(this).text(parenthesised ? ")" : "");
  }

  @Override
  public CodeText visit(JavaVariable variable) {
    return code.text(nameOf(variable));
  }

  @Override
  public CodeText visit(Expression.Lambda lambda) {
    return scoped(() -> lambda(lambda));
  }

  private void lambda(Expression.Lambda lambda) {
    List<String> parameters = lambda.parameters().stream().map(this::declare).toList();
    String list = String.join(", ", parameters);
    code.text(parameters.size() == 1 ? list : "(" + list + ")").text(" -> ");
    if (lambda.body().size() == 1 && lambda.body().get(0) instanceof Statement.Return result) {
      expression(result.expressions().get(0));
    } else {
      braces(lambda.body());
    }
  }

  @Override
  public CodeText visit(Expression.Compound compound) {
    String text = compound.text();
    TypeName type = compound.type();
    List<Expression> operands = compound.operands();
    switch (compound.form()) {
      case LITERAL -> code.text(text);
      case STATIC_FIELD -> code.type(type).text(".").text(text);
      case FIELD, METHOD -> {
        expression(operands.get(0), Precedence.PRIMARY);
        code.text(".").text(text);
        if (compound.is(Expression.Form.METHOD)) {
          enclosed(
              sites.open(text, compound.position()), operands.subList(1, operands.size()), ")");
        }
      }
      case INDEX -> {
        expression(operands.get(0), Precedence.PRIMARY);
        enclosed("[", operands.subList(1, 2), "]");
      }
      case CALL -> {
        (type == null ? code : code.type(type).text(".")).text(text);
        enclosed(sites.open(text, compound.position()), operands, ")");
      }
      case NEW -> {
        code.text("new ").type(type).text(text);
        enclosed(sites.open("new", compound.position()), operands, ")");
      }
      case ARRAY, EMPTY_ARRAY -> array(compound);
      case CAST -> {
        code.text("(").type(type).text(") ");
        boolean isLambda = operands.get(0) instanceof Expression.Lambda;
        expression(operands.get(0), isLambda ? Precedence.LOOSEST : Precedence.CAST);
      }
      case PREFIX -> {
        code.text(text);
        expression(operands.get(0), Precedence.CAST);
      }
      case BINARY -> binary(compound);
      case CONDITIONAL -> conditional(operands);
      case INSTANCE_OF -> {
        expression(operands.get(0), Precedence.PREFIX);
        code.text(" instanceof ").type(type);
      }
    }
    return code;
  }

  private void conditional(List<Expression> operands) {
    expression(operands.get(0));
    code.gap().text("? ");
    expression(operands.get(1));
    code.gap().text(": ");
    expression(operands.get(2));
  }

  private void array(Expression.Compound array) {
    if (array.is(Expression.Form.ARRAY)) {
      code.text("new ").type(array.type()).text("[] ");
      enclosed("{", array.operands(), "}");
    } else if (array.type() instanceof ArrayTypeName nested) {
      code.text("new ").type(nested.componentType());
      enclosed("[", array.operands(), "][]");
    } else {
      code.text("new ").type(array.type());
      enclosed("[", array.operands(), "]");
    }
  }

  /** Java widens a small right operand to the type of the left one, so it needs no suffix. */
  private void binary(Expression.Compound binary) {
    expression(binary.operands().get(0), Precedence.ofOperand(binary, 0));
    code.gap().text(binary.text()).text(" ");
    Expression right = binary.operands().get(1);
    if (right instanceof Expression.Compound literal
        && literal.is(Expression.Form.LITERAL)
        && SMALL_LONG.matcher(literal.text()).matches()) {
      code.text(literal.text().replace("L", ""));
    } else {
      expression(right, Precedence.ofOperand(binary, 1));
    }
  }

  private void enclosed(String open, List<Expression> expressions, String close) {
    code.text(open);
    list(expressions);
    code.text(close);
  }

  private void list(List<Expression> expressions) {
    for (int index = 0; index < expressions.size(); index++) {
      if (index > 0) {
        code.text(",").gap();
      }
      expression(expressions.get(index));
    }
  }
}
