package dev.cinnabar.codegen.tidy;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.lines.CallSites;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Tidies and prints the code of one class's methods. */
public final class Methods {
  private final Set<String> reserved;
  private final CallSites sites = new CallSites();

  /** No variable gets a name that is in {@code reserved} when its method is printed. */
  public Methods(Set<String> reserved) {
    this.reserved = reserved;
  }

  /** The calls with a position in all that has been printed. */
  public CallSites sites() {
    return sites;
  }

  /** Starts a public method, or a constructor if there is no name. */
  public MethodSpec.Builder method(
      String name, TypeName result, List<JavaVariable> parameters, List<Statement> body) {
    MethodSpec.Builder method =
        name.isEmpty()
            ? MethodSpec.constructorBuilder()
            : MethodSpec.methodBuilder(name).returns(result);
    Printer printer = new Printer(reserved, sites);
    parameters.forEach(each -> method.addParameter(each.type(), printer.declare(each)));
    printer.statements(tidy(body));
    return method.addModifiers(Modifier.PUBLIC).addCode(printer.code());
  }

  public MethodSpec constructor(List<JavaVariable> parameters, List<Statement> body) {
    return method("", TypeName.VOID, parameters, body).build();
  }

  /** A public method that overrides another. */
  public MethodSpec override(
      String name, TypeName result, List<JavaVariable> parameters, List<Statement> body) {
    return method(name, result, parameters, body).addAnnotation(Override.class).build();
  }

  /** An overriding method that only returns a value. */
  public MethodSpec getter(String name, TypeName result, Expression value) {
    return override(name, result, List.of(), List.of(new Statement.Return(value)));
  }

  /** An expression that has no variables but literal names. */
  public CodeBlock code(Expression expression) {
    Printer printer = new Printer(reserved, sites);
    printer.expression(expression);
    return printer.code();
  }

  /** A public static final field. */
  public FieldSpec constant(TypeName type, String name, Expression value) {
    Printer printer = new Printer(reserved, sites);
    printer.expression(tidy(List.of(new Statement.Return(value))).get(0).expressions().get(0));
    return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .initializer(printer.code())
        .build();
  }

  /** Structuring needs conditions whole, and joins conditions into places that can take more. */
  static List<Statement> tidy(List<Statement> body) {
    List<Statement> structured = Structuring.run(Substitution.run(body));
    return Branches.shorten(
        Assignments.sequence(Captures.run(Structuring.run(Substitution.run(structured)))));
  }
}
