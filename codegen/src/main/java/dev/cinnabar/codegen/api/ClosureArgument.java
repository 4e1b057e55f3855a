package dev.cinnabar.codegen.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.ClosureConvention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.NameTable;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** A closure that a Java caller gives as a functional interface. */
final class ClosureArgument {
  private final Target target;
  private final ApiTypes types;
  private final Map<String, TypeVariableName> variables;
  private final Outcome outcome;

  /** These include the I/O state, which Java does not see. */
  private final List<Type> inputs = new ArrayList<>();

  private final List<Type> outputs = new ArrayList<>();

  private final List<TypeName> parameters;
  private final Optional<Type> result;

  ClosureArgument(
      Type.HigherOrder type,
      Mode mode,
      Target target,
      ApiTypes types,
      Map<String, TypeVariableName> variables) {
    this.target = target;
    this.types = types;
    this.variables = variables;
    ArgumentRules rules = new ArgumentRules(target.program());
    Inst.Closure inst = rules.closure(type, mode);
    this.outcome = Outcome.of(inst.determinism());
    for (int index = 0; index < inst.modes().size(); index++) {
      Type argument = type.arguments().get(index);
      Mode each = inst.modes().get(index);
      boolean isOutput =
          argument.equals(Type.IO) ? rules.isFree(each.before()) : rules.isOutputOfClosure(each);
      (isOutput ? outputs : inputs).add(argument);
    }
    this.parameters = visible(inputs).stream().map(each -> types.of(each, variables)).toList();
    this.result = visible(outputs).stream().findFirst();
    if (visible(outputs).size() > 1
        || (outcome.backtracks() && result.isEmpty())
        || !outcome.canSucceed()) {
      throw new NotOffered(
          "a closure has several outputs, or a determinism that Java cannot express");
    }
  }

  private static List<Type> visible(List<Type> all) {
    return all.stream().filter(each -> !each.equals(Type.IO)).toList();
  }

  private TypeName returned() {
    if (result.isEmpty()) {
      return outcome.canFail() ? TypeName.BOOLEAN : TypeName.VOID;
    }
    TypeName value = types.of(result.get(), variables).box();
    if (outcome.backtracks()) {
      return ApiTypes.applied(ClassName.get(Iterable.class), List.of(value));
    }
    return outcome.canFail()
        ? ApiTypes.applied(ClassName.get(Optional.class), List.of(value))
        : value;
  }

  /** The JDK's interface and its method for this shape, if there is one. */
  private Optional<Map.Entry<Class<?>, String>> standard() {
    List<Map.Entry<Class<?>, String>> byArity;
    if (result.isPresent()) {
      byArity =
          List.of(
              Map.entry(Supplier.class, "get"),
              Map.entry(Function.class, "apply"),
              Map.entry(BiFunction.class, "apply"));
    } else if (outcome.canFail()) {
      byArity =
          List.of(
              Map.entry(BooleanSupplier.class, "getAsBoolean"),
              Map.entry(Predicate.class, "test"),
              Map.entry(BiPredicate.class, "test"));
    } else {
      byArity =
          List.of(
              Map.entry(Runnable.class, "run"),
              Map.entry(Consumer.class, "accept"),
              Map.entry(BiConsumer.class, "accept"));
    }
    return byArity.stream().skip(parameters.size()).findFirst();
  }

  /** The type of the Java parameter. Where the JDK has none, {@code own} is declared. */
  TypeName javaType(Supplier<ClassName> own, Consumer<TypeSpec> declare) {
    if (standard().isPresent()) {
      return ApiTypes.applied(
          ClassName.get(standard().get().getKey()),
          Terms.append(parameters, result.stream().map(each -> returned()).toList()));
    }
    ClassName name = own.get();
    MethodSpec.Builder apply =
        MethodSpec.methodBuilder("apply")
            .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
            .returns(returned());
    IntStream.range(0, parameters.size())
        .forEach(index -> apply.addParameter(parameters.get(index), "arg" + (index + 1)));
    declare.accept(
        TypeSpec.interfaceBuilder(name)
            .addAnnotation(FunctionalInterface.class)
            .addModifiers(Modifier.PUBLIC)
            .addTypeVariables(variables.values())
            .addMethod(apply.build())
            .build());
    return ApiTypes.applied(name, variables.values());
  }

  /** Declares {@code local} as the Mercury closure that calls {@code parameter}. */
  CodeBlock adapter(String parameter, String local, NameTable locals) {
    ClosureConvention convention =
        new ClosureConvention(target.types(), inputs.size(), outputs.size(), outcome);
    List<String> carriers =
        convention.inputs().carriers().stream().map(each -> locals.claim("in")).toList();
    List<Value> received =
        convention.inputs().receive(carriers.stream().map(Expression::literal).toList());
    List<CodeBlock> arguments = new ArrayList<>();
    for (int index = 0; index < inputs.size(); index++) {
      if (!inputs.get(index).equals(Type.IO)) {
        arguments.add(types.toJava(inputs.get(index), received.get(index), variables));
      }
    }
    CodeBlock call =
        CodeBlock.of(
            "$L.$L($L)",
            parameter,
            standard().map(Map.Entry::getValue).orElse("apply"),
            CodeBlock.join(arguments, ",$W"));
    return CodeBlock.builder()
        .addStatement("$T.notNull($L, $S)", ApiTypes.BOUNDARY, parameter, parameter)
        .add("$T $L = ($L) -> {\n", convention.closureType(), local, String.join(", ", carriers))
        .indent()
        .add(answer(call, convention, received, parameter, locals))
        .unindent()
        .add("};\n")
        .build();
  }

  private CodeBlock answer(
      CodeBlock call,
      ClosureConvention convention,
      List<Value> received,
      String parameter,
      NameTable locals) {
    String given = locals.claim("given");
    String converted = locals.claim("out");
    List<Value> values =
        outputs.stream()
            .map(
                each ->
                    each.equals(Type.IO)
                        ? Value.DUMMY
                        : Value.object(Expression.literal(converted)))
            .toList();
    CodeBlock success = types.code(convention.success(values));
    CodeBlock failure = types.code(convention.failure());
    CodeBlock.Builder body = CodeBlock.builder();
    if (result.isEmpty()) {
      return (outcome.canFail()
              ? body.addStatement("return $L ? $L : $L", call, success, failure)
              : body.addStatement(call).addStatement("return $L", success))
          .build();
    }
    String subject = "the result of " + parameter;
    CodeBlock checked = CodeBlock.of("$T.notNull($L, $S)", ApiTypes.BOUNDARY, call, subject);
    Function<String, CodeBlock> convert =
        value ->
            CodeBlock.of(
                "$T $L = $T.toMercury($L, $L, $S);\n",
                Object.class,
                converted,
                ApiTypes.BOUNDARY,
                types.typeInfo(result.get()),
                value,
                subject);
    if (outcome.backtracks()) {
      String stop = locals.claim("stop");
      Expression next = target.types().convert(received.get(inputs.size()), Shape.Basic.CLOSURE);
      return body.beginControlFlow("for ($T $L : $L)", Object.class, given, checked)
          .add(convert.apply(given))
          .addStatement(
              "$T $L = $L", Object.class, stop, types.code(convention.resume(next, values)))
          .beginControlFlow("if ($L)", types.code(convention.isSuccess(Expression.literal(stop))))
          .addStatement("return $L", stop)
          .endControlFlow()
          .endControlFlow()
          .addStatement("return $L", failure)
          .build();
    }
    body.addStatement("$T $L = $L", returned(), given, checked);
    if (outcome.canFail()) {
      body.beginControlFlow("if ($L.isEmpty())", given)
          .addStatement("return $L", failure)
          .endControlFlow();
    }
    return body.add(convert.apply(given + (outcome.canFail() ? ".get()" : "")))
        .addStatement("return $L", success)
        .build();
  }
}
