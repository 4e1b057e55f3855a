package dev.cinnabar.codegen.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.names.NameTable;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the class of one exported type: an enum, a final class or a sealed family. */
final class TypeClass {
  /** A method has 255 slots for parameters, and a {@code long} takes two. */
  static final int PARAMETER_LIMIT = 100;

  private static final ClassName WRAPPER = RuntimeClasses.named("Wrapper");
  private static final ClassName HELD = RuntimeClasses.named("TypedValue");
  private static final String TYPE = "TYPE";

  private final TypeDefinition type;
  private final ClassName name;
  private final Target target;
  private final ApiTypes types;
  private final List<Constructor> constructors;
  private final List<ClassName> cases = new ArrayList<>();
  private final Map<String, TypeVariableName> variables;

  private TypeClass(
      TypeDefinition type,
      ClassName name,
      Collection<String> classNames,
      Target target,
      ApiTypes types) {
    this.type = type;
    this.name = name;
    this.target = target;
    this.types = types;
    this.constructors = ApiNames.constructorsOf(type);
    NameTable table = new NameTable(name.simpleNames().toArray(String[]::new));
    constructors.forEach(
        each ->
            cases.add(
                constructors.size() == 1
                    ? name
                    : ApiNames.nested(name, each.name(), each.arity(), table)));
    this.variables =
        ApiTypes.variables(
            type.parameters(),
            Terms.append(
                List.copyOf(classNames), cases.stream().map(ClassName::simpleName).toList()));
  }

  /** {@code classNames} are those of the classes around and beside this one. */
  static TypeSpec of(
      TypeDefinition type,
      ClassName name,
      Collection<String> classNames,
      Target target,
      ApiTypes types) {
    TypeSpec.Builder builder =
        isEnum(type)
            ? enumeration(type, name)
            : new TypeClass(type, name, classNames, target, types).wrapper();
    return builder
        .addJavadoc(SourceComments.javadoc(type.span(), type.generic().toString()))
        .addModifiers(Modifier.PUBLIC)
        .build();
  }

  static boolean isEnum(TypeDefinition type) {
    List<Constructor> constructors = ApiNames.constructorsOf(type);
    return !constructors.isEmpty()
        && !type.isNoncanonical()
        && constructors.stream().allMatch(each -> each.arity() == 0);
  }

  private static TypeSpec.Builder enumeration(TypeDefinition type, ClassName name) {
    TypeSpec.Builder builder = TypeSpec.enumBuilder(name);
    NameTable constants = new NameTable();
    type.constructors()
        .forEach(
            each -> builder.addEnumConstant(constants.claim(Identifiers.constant(each.name()))));
    return builder;
  }

  private TypeSpec.Builder wrapper() {
    TypeSpec.Builder base =
        start(name)
            .superclass(
                ParameterizedTypeName.get(WRAPPER, ApiTypes.applied(name, variables.values())))
            .addField(
                FieldSpec.builder(
                        RuntimeClasses.TYPE_INFO,
                        TYPE,
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer(types.code(types.describe(type.generic())))
                    .build())
            .addStaticBlock(
                CodeBlock.of(
                    "$T.register($L.constructor(), (ordinal, held) -> $L);\n",
                    ApiTypes.BOUNDARY,
                    TYPE,
                    factory()));
    if (constructors.size() <= 1) {
      constructors.forEach(only -> addMembers(base, only));
      return base.addModifiers(Modifier.FINAL);
    }
    for (Constructor constructor : constructors) {
      TypeSpec.Builder subclass =
          start(cases.get(constructor.ordinal()))
              .superclass(ApiTypes.applied(name, variables.values()));
      subclass.addJavadoc(
          "Mercury's $L.\n", JavaText.code(constructor.name() + "/" + constructor.arity()));
      addMembers(subclass, constructor);
      base.addType(subclass.addModifiers(Modifier.PUBLIC, Modifier.FINAL).build());
    }
    return base.addModifiers(Modifier.ABSTRACT, Modifier.SEALED);
  }

  private TypeSpec.Builder start(ClassName className) {
    return TypeSpec.classBuilder(className)
        .addModifiers(Modifier.STATIC)
        .addTypeVariables(variables.values())
        .addField(
            FieldSpec.builder(
                    long.class,
                    "serialVersionUID",
                    Modifier.PRIVATE,
                    Modifier.STATIC,
                    Modifier.FINAL)
                .initializer("1L")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(HELD, "held")
                .addStatement("super(held)")
                .build());
  }

  private CodeBlock factory() {
    String diamond = variables.isEmpty() ? "" : "<>";
    if (constructors.size() <= 1) {
      return CodeBlock.of("new $T$L(held)", name, diamond);
    }
    CodeBlock.Builder choice = CodeBlock.builder().add("switch (ordinal) {\n").indent();
    for (int ordinal = 0; ordinal < cases.size(); ordinal++) {
      choice.add(
          "$L -> new $T$L(held);\n",
          ordinal + 1 < cases.size() ? "case " + ordinal : "default",
          cases.get(ordinal),
          diamond);
    }
    return choice.unindent().add("}").build();
  }

  private void addMembers(TypeSpec.Builder owner, Constructor constructor) {
    NameTable names = new NameTable(Identifiers.inheritedMethods());
    MethodSpec.Builder creator = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
    CodeBlock.Builder arguments = CodeBlock.builder();
    boolean canCreate =
        constructor.existential().variables().isEmpty() && constructor.arity() <= PARAMETER_LIMIT;
    for (int index = 0; index < constructor.arity(); index++) {
      Constructor.Field field = constructor.fields().get(index);
      String declared = Identifiers.camel(Objects.requireNonNullElse(field.name(), ""));
      String accessor = names.claim(declared.isEmpty() ? "arg" + (index + 1) : declared);
      try {
        TypeName fieldType = types.of(target.program().expand(field.type()), variables);
        owner.addMethod(
            MethodSpec.methodBuilder(accessor)
                .addModifiers(Modifier.PUBLIC)
                .returns(fieldType)
                .addStatement("return field($L)", index)
                .build());
        creator.addParameter(fieldType, accessor);
        arguments.add(",$W$S, $L", accessor, accessor);
      } catch (NotOffered reason) {
        canCreate = false;
        owner.addJavadoc(
            "<p>Argument $L cannot be read from Java: $L.\n",
            index + 1,
            JavaText.escape(String.valueOf(reason.getMessage())));
      }
    }
    if (canCreate) {
      owner.addMethod(
          creator
              .addStatement(
                  "this($T.construct($L, $L$L))",
                  ApiTypes.BOUNDARY,
                  TYPE,
                  constructor.ordinal(),
                  arguments.build())
              .build());
    }
  }
}
