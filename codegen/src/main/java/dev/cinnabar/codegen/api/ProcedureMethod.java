package dev.cinnabar.codegen.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.names.NameTable;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.module.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the static method for one exported mode, and any class that only it needs. */
final class ProcedureMethod {
  /**
   * What the class of the module gives to each of its methods, which first run {@code readying}.
   */
  record Owner(
      ClassName name,
      NameTable classes,
      Collection<String> classNames,
      CodeBlock readying,
      Target target,
      ApiTypes types) {}

  private record Output(int position, Type type, String name) {}

  private static final ClassName TRAILED_CALLS = RuntimeClasses.named("TrailedCalls");

  private final Owner owner;
  private final Target target;
  private final ApiTypes types;
  private final Entry entry;
  private final PredicateDeclaration declaration;
  private final Map<String, TypeVariableName> variables;
  private final NameTable locals;
  private final List<String> names;

  private final List<ParameterSpec> parameters = new ArrayList<>();
  private final CodeBlock.Builder conversions = CodeBlock.builder();
  private final List<Value> inputs = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private final List<TypeSpec> declared = new ArrayList<>();
  private final boolean trails;
  private boolean isPure;

  /** Throws {@link NotOffered} for a mode that Java cannot call. */
  ProcedureMethod(Entry entry, Owner owner) {
    this.owner = owner;
    this.target = owner.target;
    this.types = owner.types;
    this.entry = entry;
    this.declaration = entry.signature().declaration();
    this.variables = ApiTypes.variables(declaration.universal().variables(), owner.classNames);
    this.locals = new NameTable(target.names().reserved().toArray(String[]::new));
    conversions.add(owner.readying);
    this.trails = declaration.markers().contains(PredicateDeclaration.Marker.TRAILS);
    this.isPure = declaration.purity() != Purity.IMPURE;
    if (!declaration.universal().constraints().isEmpty()
        || !declaration.existential().variables().isEmpty()) {
      throw new NotOffered("it has a class constraint or an existential type");
    } else if (declaration.argumentTypes().size() > TypeClass.PARAMETER_LIMIT) {
      throw new NotOffered("it has too many arguments");
    }
    List<String> commented =
        SourceComments.parameterNames(declaration.span(), declaration.id().name());
    this.names =
        commented.size() == declaration.argumentTypes().size() ? commented : entry.parameterNames();
    variables
        .keySet()
        .forEach(
            each ->
                inputs.add(
                    new Value(types.describe(new Type.Variable(each)), Shape.Basic.TYPE_INFO)));
    readArguments();
  }

  private void readArguments() {
    ArgumentRules rules = new ArgumentRules(target.program());
    List<Mode> modes = declaration.modes().get(entry.signature().id().mode()).arguments();
    NameTable components = new NameTable(Identifiers.inheritedMethods());
    int outputCount = 0;
    for (int index = 0; index < modes.size(); index++) {
      Type type = target.program().expand(declaration.argumentTypes().get(index));
      Flow flow = entry.signature().flows().get(index);
      if (type.equals(Type.IO)) {
        isPure = false;
        inputs.addAll(flow == Flow.IN ? List.of(Value.DUMMY) : List.of());
      } else if (flow == Flow.IN) {
        readInput(type, modes.get(index), locals.claim(nameOf(index, type)), rules);
      } else if (flow == Flow.OUT) {
        rules.checkOutput(modes.get(index));
        types.of(type, variables);
        outputs.add(new Output(outputCount, type, components.claim(nameOf(index, type))));
      }
      outputCount += flow == Flow.OUT ? 1 : 0;
    }
  }

  private String nameOf(int index, Type type) {
    String written = Identifiers.camel(names.get(index));
    if (written.isEmpty()
        && type instanceof Type.Named named
        && target.program().definitionOf(type).isPresent()) {
      written = Identifiers.camel(named.symbol().name());
    }
    return written.isEmpty() ? "arg" + (index + 1) : written;
  }

  private void readInput(Type type, Mode mode, String name, ArgumentRules rules) {
    if (type instanceof Type.HigherOrder closureType) {
      ClosureArgument closure = new ClosureArgument(closureType, mode, target, types, variables);
      isPure &= !closureType.arguments().contains(Type.IO);
      parameters.add(
          ParameterSpec.builder(closure.javaType(() -> claimClass("_" + name), declared::add), name)
              .build());
      String local = locals.claim(name + "Closure");
      conversions.add(closure.adapter(name, local, locals));
      inputs.add(new Value(Expression.literal(local), Shape.Basic.CLOSURE));
      return;
    }
    rules.checkInput(mode);
    parameters.add(ParameterSpec.builder(types.of(type, variables), name).build());
    Shape shape = types.shapeOfConverted(type);
    CodeBlock converted = types.toMercury(type, CodeBlock.of("$L", name), name);
    String local = converted.toString().equals(name) ? name : locals.claim(name + "Value");
    if (!local.equals(name)) {
      conversions.addStatement("$T $L = $L", target.types().of(shape), local, converted);
    }
    inputs.add(new Value(Expression.literal(local), shape));
  }

  private ClassName claimClass(String suffix) {
    return owner.name.nestedClass(owner.classes.claim(Identifiers.pascal(baseName() + suffix)));
  }

  /** A later mode is told from the first by the flows of its arguments. */
  String baseName() {
    List<Flow> flows = entry.signature().flows();
    String suffix =
        IntStream.range(0, entry.signature().id().mode() == 0 ? 0 : flows.size())
            .filter(
                index ->
                    !target
                        .program()
                        .expand(declaration.argumentTypes().get(index))
                        .equals(Type.IO))
            .mapToObj(index -> Identifiers.pascal(flows.get(index).name().toLowerCase(Locale.ROOT)))
            .collect(Collectors.joining());
    String name = Identifiers.camel(declaration.id().name());
    return (name.isEmpty() ? Identifiers.camel("op " + declaration.id().name()) : name) + suffix;
  }

  int parameterCount() {
    return parameters.size();
  }

  List<TypeSpec> declaredClasses() {
    return declared;
  }

  MethodSpec write(String name, Header routine) {
    MethodConvention convention = withCarrier(target.carriers().convention(routine));

    Function<List<Expression>, CodeBlock> call =
        more ->
            types.code(
                Expression.call(
                    target.names().moduleClass(target.module()),
                    Identifiers.method(routine.id()),
                    Terms.append(convention.arguments(inputs), more)));
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc(SourceComments.javadoc(declaration.span(), entry.description()))
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(variables.values())
            .addParameters(parameters);
    TypeName value = valueType();
    Outcome outcome = routine.outcome();
    if (outcome.backtracks() && !outputs.isEmpty()) {
      return method
          .returns(ApiTypes.applied(ApiTypes.runtimeApi("Solutions"), List.of(value)))
          .addCode(conversions.build())
          .addCode(search(convention, call, value))
          .build();
    }
    boolean isTest = outputs.isEmpty() && (outcome.canFail() || outcome.backtracks());
    TypeName returned =
        isTest
            ? TypeName.BOOLEAN
            : outcome.canFail()
                ? ApiTypes.applied(ClassName.get(Optional.class), List.of(value))
                : value;
    CodeBlock body =
        conversions
            .add(
                outcome.backtracks()
                    ? firstSolution(convention, call)
                    : singleSolution(convention, guarded(convention, call.apply(List.of())), value))
            .build();
    return method
        .returns(returned)
        .addCode(isPure && !returned.equals(TypeName.VOID) ? retrying(body, name) : body)
        .build();
  }

  private MethodConvention withCarrier(MethodConvention convention) {
    if (!convention.takesCarrier()) {
      return convention;
    }
    String local = locals.claim("outputs");
    conversions.addStatement("$1T $2L = new $1T()", RuntimeClasses.OUTPUTS, local);
    return convention.through(Expression.literal(local));
  }

  /** A call that gives at most one solution, with a choice point around it if it needs one. */
  private CodeBlock guarded(MethodConvention convention, CodeBlock call) {
    Outcome outcome = convention.outcome();
    boolean isTest =
        convention.resultType().equals(TypeName.BOOLEAN)
            && (outcome.canFail() || outcome.backtracks());
    String method =
        convention.resultType().equals(TypeName.VOID) ? "perform" : isTest ? "test" : "compute";
    return trails ? CodeBlock.of("$T.$L(() -> $L)", TRAILED_CALLS, method, call) : call;
  }

  private CodeBlock retrying(CodeBlock body, String name) {
    String arguments =
        parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
    return CodeBlock.builder()
        .beginControlFlow("try")
        .add(body)
        .nextControlFlow("catch ($T $L)", StackOverflowError.class, locals.claim("overflow"))
        .addStatement("return $T.retry(() -> $L($L))", ApiTypes.BOUNDARY, name, arguments)
        .endControlFlow()
        .build();
  }

  /** The type of the one output, or of a record of several. */
  private TypeName valueType() {
    if (outputs.size() <= 1) {
      return outputs.isEmpty() ? TypeName.VOID : types.of(outputs.get(0).type, variables);
    }
    ClassName name = claimClass("_result");
    List<TypeVariableName> used =
        variables.entrySet().stream()
            .filter(
                each ->
                    outputs.stream()
                        .anyMatch(
                            output -> output.type.variables().anyMatch(each.getKey()::equals)))
            .map(Map.Entry::getValue)
            .toList();
    MethodSpec.Builder components = MethodSpec.constructorBuilder();
    outputs.forEach(
        output -> components.addParameter(types.of(output.type, variables), output.name));
    declared.add(
        TypeSpec.recordBuilder(name)
            .addJavadoc("The outputs of $L.\n", JavaText.code(entry.description()))
            .addModifiers(Modifier.PUBLIC)
            .addTypeVariables(used)
            .addSuperinterface(java.io.Serializable.class)
            .recordConstructor(components.build())
            .build());
    return ApiTypes.applied(name, used);
  }

  private CodeBlock value(List<Value> held, TypeName type) {
    List<CodeBlock> parts =
        outputs.stream()
            .map(output -> types.toJava(output.type, held.get(output.position), variables))
            .toList();
    return parts.size() == 1
        ? parts.get(0)
        : CodeBlock.of("new $T($L)", type, CodeBlock.join(parts, ",$W"));
  }

  private CodeBlock singleSolution(MethodConvention convention, CodeBlock call, TypeName type) {
    CodeBlock.Builder body = CodeBlock.builder();
    boolean canFail = convention.outcome().canFail();
    if (outputs.isEmpty() && !canFail) {
      return body.addStatement(call).build();
    }
    Expression result = Expression.literal(locals.claim("result"));
    if (convention.resultType().equals(TypeName.VOID)) {
      body.addStatement(call);
    } else {
      body.addStatement("$T $L = $L", convention.resultType(), types.code(result), call);
    }
    if (outputs.isEmpty()) {
      return body.addStatement("return $L", types.code(convention.isSuccess(result))).build();
    }
    CodeBlock value = value(convention.lastOutputs(result), type);
    return (canFail
            ? body.addStatement(
                "return $L$W? $T.of($L)$W: $T.empty()",
                types.code(convention.isSuccess(result)),
                Optional.class,
                value,
                Optional.class)
            : body.addStatement("return $L", value))
        .build();
  }

  private List<String> solutionNames(MethodConvention convention) {
    return convention.solution().carriers().stream().map(each -> locals.claim("out")).toList();
  }

  private CodeBlock firstSolution(
      MethodConvention convention, Function<List<Expression>, CodeBlock> call) {
    Expression stop =
        Expression.literal("(" + String.join(", ", solutionNames(convention)) + ") -> true");
    return CodeBlock.builder()
        .addStatement("return $L", guarded(convention, call.apply(List.of(stop))))
        .build();
  }

  private CodeBlock search(
      MethodConvention convention, Function<List<Expression>, CodeBlock> call, TypeName type) {
    List<String> found = solutionNames(convention);
    String sink = locals.claim("sink");
    String next = locals.claim("next");
    CodeBlock solution =
        value(
            convention.solution().receive(found.stream().map(Expression::literal).toList()), type);
    return CodeBlock.builder()
        .add(
            "return $T.solutions($L, $L$L -> {\n",
            ApiTypes.BOUNDARY,
            isPure,
            trails ? CodeBlock.of("$T.search(", TRAILED_CALLS) : "",
            sink)
        .indent()
        .addStatement(
            "$T $L = ($L) ->$W$L.test($L)",
            convention.continuationType(),
            next,
            String.join(", ", found),
            sink,
            solution)
        .addStatement("return $L", call.apply(List.of(Expression.literal(next))))
        .unindent()
        .add(trails ? "}));\n" : "});\n")
        .build();
  }
}
