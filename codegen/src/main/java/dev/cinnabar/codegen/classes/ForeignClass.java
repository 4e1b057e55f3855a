package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.Convention;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.source.ForeignPlace;
import dev.cinnabar.routines.form.ForeignVariable;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.module.ForeignExport;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class that holds a module's foreign code. It has a file to itself, so that neither the
 * user's imports nor the user's members can meet a generated name.
 */
final class ForeignClass {
  private static final String SUCCESS = NativeBody.Foreign.SUCCESS;

  /** The manual's names for library modules, which foreign code uses without an import. */
  private static final List<String> HELPER_CLASSES = List.of("bool", "builtin", "list");

  private final ModuleStorage storage;
  private final List<ForeignExport> exports;
  private final Target target;
  private final ForeignValues values;
  private final List<MethodSpec> procedures = new ArrayList<>();

  ForeignClass(LoweredModule module, Target target) {
    this.storage = module.storage();
    this.exports = module.foreignExports();
    this.target = target;
    this.values = new ForeignValues(target);
  }

  boolean isEmpty() {
    return procedures.isEmpty() && !storage.hasForeignMembers();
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
      declare(
          variable, shape, values.toForeign(variable, shape, inputs.get(index)), declared, body);
    }
    List<Value> outputs = new ArrayList<>();
    for (ForeignVariable variable : foreign.outputs()) {
      Shape shape = header.outputs().get(outputs.size());
      Expression zero = values.initial(variable, shape);
      declare(variable, shape, zero, declared, body);
      Expression result = isAnonymous(variable) ? zero : Expression.literal(variable.name());
      outputs.add(values.fromForeign(variable, shape, result));
    }
    run(foreign, convention.within(parameters), outputs, body);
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
    if (foreign.outcome().canFail() || NativeBody.Foreign.setsSuccess(foreign.code())) {
      body.add(new Statement.Verbatim("boolean " + SUCCESS + " = false;"));
    }
    body.add(Statement.when(Expression.TRUE, code));
    if (foreign.outcome().canFail()) {
      body.add(
          Statement.when(
              Expression.literal(SUCCESS).negate(), new Statement.Return(convention.failure())));
    }
    body.addAll(convention.answer(outputs));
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
      body.add(
          new Statement.Assign(
              Expression.literal(values.typeOf(variable, shape) + " " + variable.name()), value));
    }
  }

  /** JavaPoet cannot place a user's text in a file, so this is joined from its pieces. */
  String source(String banner) {
    ClassName name = target.names().foreignClass();
    StringBuilder imports = new StringBuilder();
    StringBuilder text = new StringBuilder();
    storage.foreignDeclarations().forEach(each -> addDeclaration(each, imports, text));
    text.append("\n" + ForeignPlace.CLASS_START + "\n")
        .append("public class ")
        .append(name.simpleName())
        .append(" {\n");
    ForeignExports members = new ForeignExports(target);
    storage.foreignConstants().forEach(each -> text.append(members.constant(each).indent(2)));
    storage.foreignFields().forEach(each -> text.append(members.field(each).indent(2)));
    exports.forEach(each -> text.append('\n').append(members.method(each).indent(2)));
    storage
        .foreignCode()
        .forEach(each -> text.append(ForeignPlace.mark(each.text(), each.span())).append('\n'));
    procedures.forEach(each -> text.append('\n').append(each.toString().indent(2)));
    for (String helper : HELPER_CLASSES) {
      if (!helper.equals(name.simpleName())
          && Pattern.compile("(?<![\\w.])" + helper + "\\.\\w").matcher(text).find()) {
        imports.append("import jmercury.").append(helper).append(";\n");
      }
    }
    // Existing programs keep Java helpers in this package, and name them without it.
    imports.append("import jmercury.*;\n");
    return "// "
        + banner
        + "\npackage "
        + name.packageName()
        + ";\n\n"
        + JmercuryNames.resolve(imports.toString() + text, target)
        + "}\n";
  }

  /**
   * Java wants every import first, so those leave blank lines behind to keep the others' places.
   */
  private static void addDeclaration(
      ModuleStorage.ForeignText declaration, StringBuilder imports, StringBuilder rest) {
    List<String> lines = new ArrayList<>(declaration.text().lines().toList());
    for (int index = 0; index < lines.size(); index++) {
      if (isImport(lines.get(index))) {
        imports
            .append(ForeignPlace.of(declaration.span(), index))
            .append('\n')
            .append(lines.set(index, "").strip())
            .append('\n');
      }
    }
    String others = String.join("\n", lines);
    if (!others.isBlank()) {
      rest.append(ForeignPlace.mark(others, declaration.span())).append('\n');
    }
  }

  private static boolean isImport(String line) {
    return line.matches("\\s*import\\s.*;\\s*(//.*)?");
  }
}
