package dev.cinnabar.codegen.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.NameTable;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The Java types that callers see, and the code that converts values to and from them. */
final class ApiTypes {
  static final ClassName BOUNDARY = RuntimeClasses.named("Boundary");
  private static final String API_PACKAGE = "dev.cinnabar.runtime";

  private final Target target;
  private final ApiNames names;
  private final Map<Expression, String> typeInfos = new LinkedHashMap<>();

  ApiTypes(Target target, ApiNames names) {
    this.target = target;
    this.names = names;
  }

  static ClassName runtimeApi(String simpleName) {
    return ClassName.get(API_PACKAGE, simpleName);
  }

  /** Java's type variables for Mercury's, none of which hides a class of {@code taken}. */
  static Map<String, TypeVariableName> variables(List<String> declared, Collection<String> taken) {
    NameTable table = new NameTable(taken.toArray(String[]::new));
    Map<String, TypeVariableName> variables = new LinkedHashMap<>();
    declared.forEach(
        name -> variables.put(name, TypeVariableName.get(table.claim(Identifiers.pascal(name)))));
    return variables;
  }

  static TypeName applied(ClassName raw, Collection<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(
            raw, arguments.stream().map(TypeName::box).toArray(TypeName[]::new));
  }

  /** The Java type of an expanded type, which is primitive where it can be. */
  TypeName of(Type type, Map<String, TypeVariableName> variables) {
    if (type instanceof Type.Variable variable) {
      return variables.containsKey(variable.name())
          ? variables.get(variable.name())
          : ClassName.OBJECT;
    } else if (type instanceof Type.HigherOrder) {
      throw new NotOffered("only a direct input can be a closure");
    } else if (type.equals(Type.IO) || type.equals(Type.VOID)) {
      throw new NotOffered("Java has no value of type " + type);
    }
    List<TypeName> arguments = type.arguments().stream().map(each -> of(each, variables)).toList();
    if (!(type instanceof Type.Named named)) {
      if (arguments.size() != 2 && arguments.size() != 3) {
        throw new NotOffered("only tuples of two and three have a Java class");
      }
      return applied(runtimeApi("Tuple" + arguments.size()), arguments);
    } else if (isBool(type)) {
      return TypeName.BOOLEAN;
    }
    TypeDefinition definition = target.program().type(named.symbol()).orElse(null);
    if (definition == null) {
      return target.types().of(target.shapes().of(type));
    }
    return ApiNames.javaTypeOf(definition)
        .<TypeName>map(each -> each)
        .or(
            () ->
                names
                    .familiar(named.symbol())
                    .or(() -> names.typeClass(named.symbol()))
                    .map(raw -> applied(raw, TypeClass.isEnum(definition) ? List.of() : arguments)))
        .orElseThrow(
            () ->
                new NotOffered("the type " + named.symbol().qualifiedName() + " is not exported"));
  }

  private boolean isBool(Type type) {
    return type instanceof Type.Named named
        && names.familiar(named.symbol()).filter(TypeName::isBoxedPrimitive).isPresent();
  }

  private boolean isPrimitive(Type type) {
    return type instanceof Type.Named && target.program().definitionOf(type).isEmpty();
  }

  /** The shape of what {@link #toMercury} gives. */
  Shape shapeOfConverted(Type type) {
    return isPrimitive(type) || isBool(type) ? target.shapes().of(type) : Shape.Basic.OBJECT;
  }

  CodeBlock toMercury(Type type, CodeBlock value, String name) {
    if (type.equals(Type.STRING) || type.equals(Type.CHARACTER)) {
      return CodeBlock.of(
          "$T.$L($L, $S)",
          BOUNDARY,
          type.equals(Type.STRING) ? "notNull" : "codePoint",
          value,
          name);
    } else if (isPrimitive(type)) {
      return value;
    }
    return isBool(type)
        ? CodeBlock.of("$L ? 1 : 0", value)
        : CodeBlock.of("$T.toMercury($L, $L, $S)", BOUNDARY, typeInfo(type), value, name);
  }

  /** An expression whose type Java can tell without a context. */
  CodeBlock toJava(Type type, Value value, Map<String, TypeVariableName> variables) {
    if (isPrimitive(type) || isBool(type)) {
      Expression converted = target.types().convert(value, target.shapes().of(type));
      return code(isBool(type) ? converted.binary("!=", Expression.literal(0)) : converted);
    }
    return CodeBlock.of(
        "$T.<$T>toJava($L, $L)",
        BOUNDARY,
        of(type, variables),
        typeInfo(type),
        code(target.types().convert(value, Shape.Basic.OBJECT)));
  }

  CodeBlock code(Expression expression) {
    return target.methods().code(expression);
  }

  /** The name of a constant for a type, in which each variable stands for Java's objects. */
  String typeInfo(Type type) {
    return typeInfos.computeIfAbsent(describe(type), key -> "TYPE_" + (typeInfos.size() + 1));
  }

  Expression describe(Type type) {
    return type instanceof Type.Variable
        ? Expression.staticField(BOUNDARY, "JAVA_OBJECT")
        : target.layout().typeInfo(type, type.arguments().stream().map(this::describe).toList());
  }

  List<FieldSpec> constants() {
    List<FieldSpec> fields = new ArrayList<>();
    typeInfos.forEach(
        (value, name) ->
            fields.add(
                FieldSpec.builder(
                        RuntimeClasses.TYPE_INFO,
                        name,
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer(code(value))
                    .build()));
    return fields;
  }
}
