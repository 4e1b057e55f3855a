package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.analysis.lowered.ForeignVariable;
import dev.cinnabar.analysis.lowered.Header;
import dev.cinnabar.analysis.lowered.Operation;
import dev.cinnabar.analysis.lowered.Shape;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.Convention;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class that holds a module's foreign code. It has a file to itself, so that neither the
 * user's imports nor the user's members can meet a generated name.
 */
final class ForeignClass {
  private static final String SUCCESS = "SUCCESS_INDICATOR";

  private final ModuleStorage storage;
  private final Target target;
  private final JavaTypes types;
  private final List<MethodSpec> procedures = new ArrayList<>();

  ForeignClass(ModuleStorage storage, Target target) {
    this.storage = storage;
    this.target = target;
    this.types = target.types();
  }

  boolean isEmpty() {
    return procedures.isEmpty()
        && storage.foreignDeclarations().isEmpty()
        && storage.foreignCode().isEmpty();
  }

  /** Adds the method for a foreign procedure, and returns the statement that calls it. */
  Statement add(Header header, Operation.Foreign foreign, List<JavaVariable> arguments) {
    MethodConvention convention = target.carriers().convention(header);
    List<JavaVariable> parameters = convention.parameters();
    IntStream.range(0, parameters.size())
        .forEach(index -> parameters.get(index).suggest("in$" + index));
    List<Statement> body = new ArrayList<>();
    Set<String> declared = new HashSet<>();
    List<Value> inputs = convention.inputs().receive(parameters);
    for (int index = 0; index < inputs.size(); index++) {
      ForeignVariable variable = foreign.inputs().get(index);
      Shape shape = header.inputs().get(index);
      Expression value = toForeign(variable, types.convert(inputs.get(index), shape));
      declare(variable, shape, value, declared, body);
    }
    List<Value> outputs = new ArrayList<>();
    for (ForeignVariable variable : foreign.outputs()) {
      Shape shape = header.outputs().get(outputs.size());
      Expression zero =
          JavaTypes.zero(variable.javaType().equals("int") ? TypeName.INT : types.of(shape));
      declare(variable, shape, zero, declared, body);
      Expression result = isAnonymous(variable) ? zero : Expression.literal(variable.name());
      outputs.add(new Value(fromForeign(variable, shape, result), shape));
    }
    run(foreign, convention, outputs, body);
    String name = Identifiers.method(header.id().derived("foreign"));
    procedures.add(
        target
            .methods()
            .method(name, convention.resultType(), parameters, body)
            .addModifiers(Modifier.STATIC)
            .build());
    Expression call =
        Expression.call(target.names().foreignClass(), name, List.copyOf(arguments)).acting();
    return convention.resultType().equals(TypeName.VOID)
        ? new Statement.Evaluate(call)
        : new Statement.Return(call);
  }

  /** The {@code if} lets the code end in a {@code throw} without making the rest unreachable. */
  private static void run(
      Operation.Foreign foreign, Convention convention, List<Value> outputs, List<Statement> body) {
    Statement code = new Statement.Verbatim(foreign.code().strip());
    if (foreign.outcome().canFail()) {
      body.add(new Statement.Verbatim("boolean " + SUCCESS + " = false;"));
    }
    body.add(Statement.when(Expression.TRUE, code));
    if (foreign.outcome().canFail()) {
      body.add(
          Statement.when(
              Expression.literal(SUCCESS).negate(), new Statement.Return(convention.failure())));
    }
    body.add(new Statement.Return(convention.success(outputs)));
  }

  private static boolean isAnonymous(ForeignVariable variable) {
    return variable.name().isEmpty() || variable.name().equals("_");
  }

  private void declare(
      ForeignVariable variable,
      Shape shape,
      Expression value,
      Set<String> declared,
      List<Statement> body) {
    if (!isAnonymous(variable) && declared.add(variable.name())) {
      String type =
          variable.javaType().isEmpty() ? types.of(shape).toString() : variable.javaType();
      String cast = variable.passing() == ForeignVariable.Passing.OPAQUE ? "(" + type + ") " : "";
      body.add(
          new Statement.Assign(
              Expression.literal(type + " " + variable.name()),
              cast.isEmpty()
                  ? value
                  : Expression.of(Expression.Form.PREFIX, cast, null, List.of(value))));
    }
  }

  private static Expression toForeign(ForeignVariable variable, Expression value) {
    return switch (variable.passing()) {
      case UNCHANGED -> value;
      case NARROWED -> Expression.call(RuntimeClasses.FOREIGN_TYPE, "narrow", value);
      case NARROWED_UNSIGNED ->
          Expression.call(RuntimeClasses.FOREIGN_TYPE, "narrowUnsigned", value);
      case OPAQUE -> Expression.call(RuntimeClasses.FOREIGN_TYPE, "unwrap", value);
    };
  }

  private static Expression fromForeign(ForeignVariable variable, Shape shape, Expression value) {
    return switch (variable.passing()) {
      case NARROWED -> value.cast(TypeName.LONG);
      case NARROWED_UNSIGNED -> Expression.call(TypeName.INT.box(), "toUnsignedLong", value);
      case UNCHANGED, OPAQUE ->
          shape.isUnknown() ? Expression.call(RuntimeClasses.FOREIGN_TYPE, "wrap", value) : value;
    };
  }

  /** JavaPoet cannot place a user's text in a file, so this is joined from its pieces. */
  String source(String banner) {
    ClassName name = target.names().foreignClass();
    StringBuilder text =
        new StringBuilder("// " + banner + "\npackage " + name.packageName() + ";\n\n");
    List<String> lines =
        storage.foreignDeclarations().stream()
            .flatMap(each -> each.text().strip().lines())
            .toList();
    lines.stream()
        .filter(ForeignClass::isImport)
        .forEach(line -> text.append(line.strip()).append('\n'));
    lines.stream().filter(line -> !isImport(line)).forEach(line -> text.append(line).append('\n'));
    text.append("\n@SuppressWarnings({\"cast\", \"rawtypes\", \"unchecked\"})\n")
        .append("public final class ")
        .append(name.simpleName())
        .append(" {\n");
    storage.foreignCode().forEach(each -> text.append(each.text()).append('\n'));
    procedures.forEach(each -> text.append('\n').append(each.toString().indent(2)));
    return text.append("}\n").toString();
  }

  private static boolean isImport(String line) {
    return line.matches("\\s*import\\s.*;\\s*(//.*)?");
  }
}
