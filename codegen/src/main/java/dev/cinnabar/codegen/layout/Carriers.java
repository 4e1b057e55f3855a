package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * The records that return more outputs than {@link OutputSlots} can hold, and the interfaces of
 * continuations. A module has one of each for every pattern of primitives and references that its
 * methods use.
 */
public final class Carriers {
  static final String RESUME = "accept";

  private final JavaNames names;
  private final JavaTypes types;
  private final ModuleName current;
  private final SortedMap<String, TypeSpec> declared = new TreeMap<>();

  public Carriers(JavaNames names, JavaTypes types, ModuleName current) {
    this.names = names;
    this.types = types;
    this.current = current;
  }

  public MethodConvention convention(Header header) {
    return convention(header.id().module(), header.inputs(), header.outputs(), header.outcome());
  }

  /** A variable for the runtime's {@code Outputs}. */
  public static JavaVariable carrier() {
    return new JavaVariable(RuntimeClasses.OUTPUTS, "outputs").pin();
  }

  public static Expression newCarrier() {
    return Expression.create(RuntimeClasses.OUTPUTS, List.of());
  }

  /** The convention of a continuation that stays within this module. */
  public MethodConvention local(List<Shape> solution) {
    return convention(current, List.of(), solution, Outcome.NONDET);
  }

  private MethodConvention convention(
      ModuleName owner, List<Shape> inputs, List<Shape> outputs, Outcome outcome) {
    return new MethodConvention(
        types, this, owner, Bundle.typed(types, inputs), Bundle.typed(types, outputs), outcome);
  }

  /** Those of this module that have been asked for. */
  public Collection<TypeSpec> declarations() {
    return declared.values();
  }

  TypeName outputsType(ModuleName owner, List<Shape> shapes) {
    return type(
        owner,
        "Outputs",
        shapes,
        (name, components) ->
            TypeSpec.recordBuilder(name)
                .recordConstructor(
                    MethodSpec.constructorBuilder().addParameters(components).build()));
  }

  TypeName continuationType(ModuleName owner, List<Shape> shapes) {
    return type(
        owner,
        "Next",
        shapes,
        (name, components) ->
            TypeSpec.interfaceBuilder(name)
                .addMethod(
                    MethodSpec.methodBuilder(RESUME)
                        .addJavadoc("Takes a solution, and says whether to stop the search.\n")
                        .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                        .returns(TypeName.BOOLEAN)
                        .addParameters(components)
                        .build()));
  }

  static Expression create(TypeName record, List<Expression> components) {
    return record instanceof ParameterizedTypeName generic
        ? Expression.of(Expression.Form.NEW, "<>", generic.rawType(), components)
        : Expression.create(record, components);
  }

  static List<Expression> components(Expression record, int count) {
    return IntStream.range(0, count).mapToObj(index -> record.invoke(component(index))).toList();
  }

  private static String component(int index) {
    return "out" + (index + 1);
  }

  private TypeName type(
      ModuleName owner,
      String prefix,
      List<Shape> shapes,
      BiFunction<String, List<ParameterSpec>, TypeSpec.Builder> declare) {
    List<TypeName> parts = shapes.stream().map(types::of).toList();
    String name = prefix + parts.stream().map(Carriers::letter).collect(Collectors.joining());
    if (owner.equals(current) && !declared.containsKey(name)) {
      List<TypeVariableName> variables = new ArrayList<>();
      List<ParameterSpec> components = new ArrayList<>();
      for (TypeName part : parts) {
        TypeVariableName variable = TypeVariableName.get("T" + (components.size() + 1));
        if (!part.isPrimitive()) {
          variables.add(variable);
        }
        TypeName held = part.isPrimitive() ? part : variable;
        components.add(ParameterSpec.builder(held, component(components.size())).build());
      }
      TypeSpec.Builder builder = declare.apply(name, components);
      declared.put(name, builder.addModifiers(Modifier.PUBLIC).addTypeVariables(variables).build());
    }
    TypeName[] references =
        parts.stream().filter(part -> !part.isPrimitive()).toArray(TypeName[]::new);
    ClassName raw = names.nested(owner, name);
    return references.length == 0 ? raw : ParameterizedTypeName.get(raw, references);
  }

  /** The initial of a primitive type, with Z for boolean and O for any object. */
  private static String letter(TypeName type) {
    if (!type.isPrimitive() || type.equals(TypeName.BOOLEAN)) {
      return type.isPrimitive() ? "Z" : "O";
    }
    return type.toString().substring(0, 1).toUpperCase(Locale.ROOT);
  }
}
