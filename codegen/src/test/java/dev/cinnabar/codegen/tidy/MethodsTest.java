package dev.cinnabar.codegen.tidy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Label;
import dev.cinnabar.codegen.tree.Statement;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MethodsTest {
  private final JavaVariable a = new JavaVariable(TypeName.LONG, "a");
  private final JavaVariable b = new JavaVariable(TypeName.LONG, "b");

  private String print(Statement... body) {
    MethodSpec method =
        new Methods(Set.of()).method("f", TypeName.LONG, List.of(a, b), List.of(body)).build();
    return method.code().toString().replaceAll("\\s+", " ").strip();
  }

  private static Expression call(String name) {
    return Expression.call(null, name, List.of()).acting();
  }

  @Test
  void callsAreSubstitutedOnlyWhereTheyKeepTheirOrder() {
    JavaVariable x = new JavaVariable(TypeName.LONG, "x");
    JavaVariable y = new JavaVariable(TypeName.LONG, "y");
    Statement first = new Statement.Declare(x, call("first"));
    Statement second = new Statement.Declare(y, call("second"));
    assertEquals(
        "return first() - second();", print(first, second, new Statement.Return(x.binary("-", y))));
    assertEquals(
        "long x = first(); return second() - x;",
        print(first, second, new Statement.Return(y.binary("-", x))));
    assertEquals("first(); return second();", print(first, second, new Statement.Return(y)));
  }

  @Test
  void aSwapNeedsOneTemporary() {
    assertEquals(
        "long a2 = b; b = a; a = a2; return a;",
        print(new Statement.Assign(List.of(a, b), List.of(b, a)), new Statement.Return(a)));
  }

  @Test
  void aBlockThatTestsLeaveBecomesAnIf() {
    Label label = new Label("condition");
    Statement leave = new Statement.Break(label);
    List<Statement> taken =
        List.of(
            Statement.when(a.binary("<", b), leave),
            Statement.when(a.binary("==", b), leave),
            new Statement.Return(a));
    assertEquals(
        "if (a >= b && a != b) { return a; } return b;",
        print(new Statement.Block(label, taken), new Statement.Return(b)));
  }

  @Test
  void parenthesesKeepTheTreeAsItIs() {
    Expression negated =
        Expression.of(Expression.Form.PREFIX, "-", null, List.of(Expression.literal("-1L")));
    assertEquals(
        "return (a - (b - a)) * -(-1L);",
        print(new Statement.Return(a.binary("-", b.binary("-", a)).binary("*", negated))));
  }
}
