package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.Carriers;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.ForeignVariable;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.module.ForeignExport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the members that let foreign code reach Mercury, as the manual's "Java data passing
 * conventions" say.
 */
final class ForeignExports {
  private final Target target;
  private final ForeignValues values;

  ForeignExports(Target target) {
    this.target = target;
    this.values = new ForeignValues(target);
  }

  String constant(ModuleStorage.ForeignConstant constant) {
    ForeignVariable variable =
        ForeignVariable.of(constant.name(), constant.type(), false, target.program());
    Shape shape = target.shapes().of(constant.type());
    Expression value =
        values.toForeign(
            variable,
            Shape.Basic.INT,
            new Value(Expression.literal(constant.ordinal()), Shape.Basic.INT));
    return "public static final %s %s = %s;\n"
        .formatted(values.typeOf(variable, shape), constant.name(), code(value));
  }

  String field(ModuleStorage.ForeignField field) {
    Type type = target.program().expand(field.type());
    ForeignVariable variable = ForeignVariable.of(field.name(), type, false, target.program());
    return "public static %s %s;\n"
        .formatted(values.typeOf(variable, target.shapes().of(type)), field.name());
  }

  String method(ForeignExport export) {
    Header header = export.header();
    List<Integer> held =
        IntStream.range(0, header.outputs().size())
            .filter(at -> !header.outputs().get(at).isErased())
            .boxed()
            .toList();
    boolean canFail = header.outcome().canFail();
    boolean returnsOutput = !canFail && held.size() == 1;

    List<Value> inputs = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    int evidence = header.inputs().size() - Collections.frequency(export.flows(), Flow.IN);
    int output = 0;
    for (Flow flow : Terms.append(Collections.nCopies(evidence, Flow.IN), export.flows())) {
      if (flow == Flow.IN) {
        inputs.add(input(export, inputs.size(), parameters));
      } else if (flow == Flow.OUT && held.contains(output++) && !returnsOutput) {
        parameters.add(
            "jmercury.runtime.Ref<%s> out$%d"
                .formatted(boxed(typeOf(export, output - 1)), output - 1));
      }
    }
    String result = canFail ? "boolean" : returnsOutput ? typeOf(export, held.get(0)) : "void";
    return "public static %s %s(%s) {\n%s}\n"
        .formatted(
            result,
            export.name(),
            String.join(", ", parameters),
            (initialisation() + body(export, inputs, held, returnsOutput)).indent(2));
  }

  /** The caller may be a Java program, which has run no initialiser. */
  private String initialisation() {
    return Lifecycle.initialisation(target).toString();
  }

  private Value input(ForeignExport export, int index, List<String> parameters) {
    Shape shape = export.header().inputs().get(index);
    if (shape.isErased()) {
      return Value.DUMMY;
    }
    ForeignVariable variable = export.inputs().get(index);
    parameters.add(values.typeOf(variable, shape) + " in$" + index);
    return values.fromForeign(variable, shape, Expression.literal("in$" + index));
  }

  private String body(
      ForeignExport export, List<Value> inputs, List<Integer> held, boolean returnsOutput) {
    Header header = export.header();
    MethodConvention declared = target.carriers().convention(header);
    MethodConvention convention =
        declared.takesCarrier() ? declared.through(Expression.literal("out$")) : declared;
    Expression call =
        Expression.call(
            target.names().moduleClass(target.module()),
            Identifiers.method(header.id()),
            convention.arguments(inputs));
    if (convention.resultType().equals(TypeName.VOID)) {
      return code(call) + ";\n";
    }
    Expression result = Expression.literal("result");
    StringBuilder body = new StringBuilder();
    if (convention.takesCarrier()) {
      body.append(RuntimeClasses.OUTPUTS + " out$ = " + code(Carriers.newCarrier()) + ";\n");
    }
    body.append(convention.resultType() + " result = " + code(call) + ";\n");
    if (header.outcome().canFail()) {
      body.append(
          "if (%s) {\n  return false;\n}\n".formatted(code(convention.isSuccess(result).negate())));
    }
    for (int index : held) {
      Expression value =
          values.toForeign(
              export.outputs().get(index),
              header.outputs().get(index),
              convention.lastOutputs(result).get(index));
      body.append(returnsOutput ? "return " : "out$" + index + ".val = ")
          .append(code(value))
          .append(";\n");
    }
    return body.append(header.outcome().canFail() ? "return true;\n" : "").toString();
  }

  private String typeOf(ForeignExport export, int output) {
    return values.typeOf(export.outputs().get(output), export.header().outputs().get(output));
  }

  private String code(Expression expression) {
    // JavaPoet holds back the text after the last place where it could wrap, until a line ends.
    return CodeBlock.of("$L\n", target.methods().code(expression)).toString().strip();
  }

  private static String boxed(String type) {
    return Stream.of(
            TypeName.BOOLEAN,
            TypeName.BYTE,
            TypeName.SHORT,
            TypeName.CHAR,
            TypeName.INT,
            TypeName.LONG,
            TypeName.FLOAT,
            TypeName.DOUBLE)
        .filter(primitive -> primitive.toString().equals(type))
        .map(primitive -> primitive.box().toString())
        .findFirst()
        .orElse(type);
  }
}
