package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tidy.Methods;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the class that describes a type constructor at run time. */
final class Descriptors {
  /** How many constructors and fields one method describes or builds. */
  private static final int METHOD_CAPACITY = 400;

  static TypeSpec of(TypeDefinition type, Target target) {
    return new Descriptors(type, target).write();
  }

  private final TypeDefinition type;
  private final Target target;
  private final Methods methods;
  private final Tag.TypeOf tag;
  private final ClassName name;
  private final TypeSpec.Builder descriptor;

  private Descriptors(TypeDefinition type, Target target) {
    this.type = type;
    this.target = target;
    this.methods = target.methods();
    this.tag = target.shapes().typeTag(type.generic());
    this.name = target.names().descriptorClass(type.symbol());
    this.descriptor = TypeSpec.classBuilder(name.simpleName());
  }

  private TypeSpec write() {
    Symbol symbol = type.symbol();
    List<Expression> identity =
        List.of(
            JavaText.string(symbol.module().toString()),
            JavaText.string(symbol.name()),
            Expression.literal(symbol.arity()));
    Statement superCall = new Statement.Evaluate(Expression.call(null, "super", identity));
    descriptor
        .addJavadoc("Describes $L.\n", JavaText.code(type.generic().toString()))
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addField(methods.constant(name, "INFO", Expression.create(name, List.of())))
        .addMethod(methods.constructor(List.of(), List.of(superCall)));
    boolean isSolver = type.body() instanceof TypeDefinition.Solver;
    if (type.body() instanceof TypeDefinition.Union) {
      describeUnion();
    } else {
      descriptor.superclass(isSolver ? RuntimeClasses.SOLVER_TYPE : RuntimeClasses.FOREIGN_TYPE);
    }
    if (tag.comparison() == Tag.Comparison.ROUTINES) {
      addComparison("equal", TypeName.BOOLEAN, tag.unifier());
      addComparison("compare", TypeName.INT, tag.comparer());
    }
    if (!Shapes.isSubtype(type) && !isSolver && type.isNoncanonical()) {
      descriptor.addMethod(methods.getter("isNoncanonical", TypeName.BOOLEAN, Expression.TRUE));
    }
    target.apiClass(symbol).ifPresent(this::addJavaClass);
    return descriptor.build();
  }

  private void addJavaClass(ClassName apiClass) {
    TypeName anyClass =
        ParameterizedTypeName.get(
            ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class));
    // Spelt in full, as a module named `list` or `string` has a class that is best not imported.
    descriptor.addMethod(
        methods.getter(
            "javaClass", anyClass, Expression.literal(apiClass.canonicalName() + ".class")));
  }

  private void describeUnion() {
    List<List<Constructor>> groups = groups();
    addDescription(groups);
    if (Shapes.isSubtype(type)) {
      Expression base = template(target.program().baseType(type.generic()), List.of());
      descriptor.superclass(RuntimeClasses.SUBTYPE);
      descriptor.addMethod(methods.getter("base", RuntimeClasses.TYPE_INFO, base));
    } else if (tag.values() instanceof Shape.Union) {
      descriptor.superclass(RuntimeClasses.UNION_TYPE);
      addBuilders(groups);
    } else {
      descriptor.superclass(RuntimeClasses.ENUMERATION_TYPE);
    }
  }

  private List<List<Constructor>> groups() {
    List<List<Constructor>> groups = new ArrayList<>();
    int load = METHOD_CAPACITY;
    for (Constructor constructor : type.constructors()) {
      load += 1 + constructor.arity();
      if (load > METHOD_CAPACITY) {
        groups.add(new ArrayList<>());
        load = 1 + constructor.arity();
      }
      groups.get(groups.size() - 1).add(constructor);
    }
    return groups;
  }

  /** Each method describes one group, and then calls the next. */
  private void addDescription(List<List<Constructor>> groups) {
    for (int index = 0; index < groups.size(); index++) {
      JavaVariable alternatives = new JavaVariable(RuntimeClasses.ALTERNATIVES, "alternatives");
      List<Statement> body = new ArrayList<>();
      groups
          .get(index)
          .forEach(each -> body.add(new Statement.Evaluate(describe(each, alternatives))));
      if (index + 1 < groups.size()) {
        body.add(
            new Statement.Evaluate(
                Expression.call(null, "describe" + (index + 1), List.of(alternatives))));
      }
      addPart("describe", index, TypeName.VOID, List.of(alternatives), body);
    }
  }

  private void addPart(
      String method,
      int index,
      TypeName result,
      List<JavaVariable> parameters,
      List<Statement> body) {
    descriptor.addMethod(
        index == 0
            ? methods.override(method, result, parameters, body)
            : methods.method(method + index, result, parameters, body).build());
  }

  private Expression describe(Constructor constructor, Expression alternatives) {
    List<String> hidden = constructor.existential().variables();
    Expression description = alternatives.invoke("add", JavaText.string(constructor.name()));
    if (!hidden.isEmpty()) {
      description = description.invoke("hiding", Expression.literal(hidden.size()));
    }
    for (Constructor.Field field : constructor.fields()) {
      Expression template = template(target.program().expand(field.type()), hidden);
      description =
          field.name() == null
              ? description.invoke("field", template)
              : description.invoke("field", JavaText.string(field.name()), template);
    }
    return description;
  }

  private Expression template(Type part, List<String> hidden) {
    if (!(part instanceof Type.Variable variable)) {
      List<Expression> arguments =
          part.arguments().stream().map(each -> template(each, hidden)).toList();
      return target.layout().typeInfo(part, arguments);
    }
    boolean isHidden = hidden.contains(variable.name());
    int number = (isHidden ? hidden : type.parameters()).indexOf(variable.name()) + 1;
    return Expression.call(
        RuntimeClasses.TYPES, isHidden ? "hidden" : "parameter", Expression.literal(number));
  }

  /** Each method builds the constructors of one group, and leaves any other to the next. */
  private void addBuilders(List<List<Constructor>> groups) {
    for (int index = 0; index < groups.size(); index++) {
      JavaVariable ordinal = new JavaVariable(TypeName.INT, "ordinal");
      JavaVariable fields = new JavaVariable(JavaTypes.OBJECTS, "fields");
      List<Statement.Arm> arms = new ArrayList<>();
      for (Constructor constructor : groups.get(index)) {
        List<Value> values =
            IntStream.range(0, target.shapes().fieldShapes(constructor).size())
                .mapToObj(field -> Value.object(fields.index(field)))
                .toList();
        Expression built = target.layout().build(target.shapes().tag(type, constructor), values);
        arms.add(
            new Statement.Arm(
                List.of(Expression.literal(constructor.ordinal())),
                List.of(new Statement.Return(built))));
      }
      List<Statement> otherwise =
          index + 1 < groups.size()
              ? List.of(
                  new Statement.Return(
                      Expression.call(null, "build" + (index + 1), List.of(ordinal, fields))))
              : arms.remove(arms.size() - 1).body();
      arms.add(new Statement.Arm(List.of(), otherwise));
      List<Statement> body =
          arms.size() == 1 ? otherwise : List.of(new Statement.Switch(ordinal, arms));
      addPart("build", index, ClassName.OBJECT, List.of(ordinal, fields), body);
    }
  }

  private void addComparison(String method, TypeName result, Header routine) {
    JavaVariable typeInfo = new JavaVariable(RuntimeClasses.TYPE_INFO, "type");
    JavaVariable left = new JavaVariable(ClassName.OBJECT, "left");
    JavaVariable right = new JavaVariable(ClassName.OBJECT, "right");
    List<Value> inputs = new ArrayList<>();
    for (int index = 0; index < type.parameters().size(); index++) {
      inputs.add(
          new Value(typeInfo.invoke("argument", Expression.literal(index)), Shape.Basic.TYPE_INFO));
    }
    inputs.addAll(List.of(Value.object(left), Value.object(right)));
    Expression call =
        target.call(routine.id(), target.carriers().convention(routine).inputs().send(inputs));
    descriptor.addMethod(
        methods.override(
            method, result, List.of(typeInfo, left, right), List.of(new Statement.Return(call))));
  }
}
