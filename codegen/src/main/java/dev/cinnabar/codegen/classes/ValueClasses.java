package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.Bundle;
import dev.cinnabar.codegen.layout.Element;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.UnionLayout;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tidy.Methods;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes the classes whose instances are the values of a discriminated union. */
final class ValueClasses {
  static TypeSpec of(TypeDefinition type, Target target) {
    boolean isMap = LibraryType.TREE234.symbol().equals(type.symbol());
    return new ValueClasses(target.layout().union(type.symbol()), target)
        .base(isMap ? RuntimeClasses.MAP_VALUE : RuntimeClasses.DATA)
        .addMethods(HashMethod.ofContents(type.symbol(), target.methods()).stream().toList())
        .addJavadoc("The values of $L.\n", JavaText.code(type.generic().toString()))
        .build();
  }

  private final UnionLayout layout;
  private final Target target;
  private final JavaTypes types;
  private final Methods methods;
  private final List<UnionLayout.Cell> constants;
  private final List<UnionLayout.Cell> compounds;

  private ValueClasses(UnionLayout layout, Target target) {
    this.layout = layout;
    this.target = target;
    this.types = target.types();
    this.methods = target.methods();
    this.constants = layout.cells().stream().filter(UnionLayout.Cell::isConstant).toList();
    this.compounds = layout.cells().stream().filter(cell -> !cell.isConstant()).toList();
  }

  private TypeSpec.Builder base(ClassName parent) {
    TypeSpec.Builder base =
        TypeSpec.classBuilder(layout.base().simpleName())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC);
    switch (layout.style()) {
      case ENUMERATION -> addOrdinals(base.addModifiers(Modifier.FINAL));
      case ONE_CLASS -> oneClass(base.superclass(parent));
      case SUBCLASSES -> untagged(base.superclass(parent));
      case TAGGED -> tagged(base.superclass(parent));
    }
    return base;
  }

  private void addOrdinals(TypeSpec.Builder base) {
    for (UnionLayout.Cell cell : layout.cells()) {
      base.addField(methods.constant(TypeName.INT, layout.ordinalName(cell), ordinal(cell)));
    }
  }

  private static Expression ordinal(UnionLayout.Cell cell) {
    return Expression.literal(cell.constructor().ordinal());
  }

  private void addConstants(
      TypeSpec.Builder base, Function<UnionLayout.Cell, List<Expression>> arguments) {
    for (UnionLayout.Cell cell : constants) {
      Expression instance = Expression.create(layout.base(), arguments.apply(cell));
      base.addField(methods.constant(layout.base(), cell.constant(), instance));
    }
  }

  private void oneClass(TypeSpec.Builder base) {
    UnionLayout.Cell cell = compounds.get(0);
    List<Value> holes = Collections.nCopies(cell.fields().size(), Value.HOLE);
    addConstants(base, constant -> Bundle.typed(types, layout.shapesBesideElement()).send(holes));
    List<Statement> constantCase = new ArrayList<>();
    for (UnionLayout.Cell constant : constants) {
      constantCase.add(whenIs(constant, Expression.call(null, "super.fields", List.of())));
    }
    addCell(base, cell, List.of(), constantCase);
    base.addMethod(ordinalByIdentity(constants, cell));
    HashMethod.ofCell(layout, cell, methods).ifPresent(base::addMethod);
    if (layout.element() < 0) {
      base.addModifiers(Modifier.FINAL);
    } else {
      new ElementClasses(layout, target).addTo(base);
    }
  }

  private void untagged(TypeSpec.Builder base) {
    addConstants(base, constant -> List.of());
    if (constants.isEmpty()) {
      base.addModifiers(Modifier.ABSTRACT);
    } else {
      int last = constants.size() - 1;
      base.addMethod(ordinalByIdentity(constants.subList(0, last), constants.get(last)));
    }
    for (UnionLayout.Cell cell : compounds) {
      base.addType(subclass(cell, List.of()).addMethod(ordinalByIdentity(List.of(), cell)).build());
    }
  }

  private void tagged(TypeSpec.Builder base) {
    addOrdinals(base);
    if (layout.hasConstantTable()) {
      addConstantTable(base);
    } else {
      addConstants(base, constant -> List.of(layout.ordinal(constant)));
    }
    JavaVariable tag = new JavaVariable(TypeName.INT, UnionLayout.TAG_FIELD);
    Expression field = Expression.THIS.field(UnionLayout.TAG_FIELD);
    base.addField(TypeName.INT, UnionLayout.TAG_FIELD, Modifier.PUBLIC, Modifier.FINAL)
        .addMethod(methods.constructor(List.of(tag), List.of(new Statement.Assign(field, tag))))
        .addMethod(methods.getter("ordinal", TypeName.INT, field));
    for (UnionLayout.Cell cell : compounds) {
      Expression tagging = Expression.call(null, "super", List.of(layout.ordinal(cell)));
      base.addType(subclass(cell, List.of(new Statement.Evaluate(tagging))).build());
    }
  }

  private void addConstantTable(TypeSpec.Builder base) {
    Expression size = Expression.literal(layout.cells().size());
    Expression table = Expression.of(Expression.Form.EMPTY_ARRAY, "", layout.base(), List.of(size));
    base.addField(
            methods.constant(ArrayTypeName.of(layout.base()), UnionLayout.CONSTANT_TABLE, table))
        .addStaticBlock(
            CodeBlock.of(
                "$T.setAll($L, $T::new);\n",
                Arrays.class,
                UnionLayout.CONSTANT_TABLE,
                layout.base()));
  }

  private TypeSpec.Builder subclass(UnionLayout.Cell cell, List<Statement> superCall) {
    TypeSpec.Builder subclass =
        TypeSpec.classBuilder(cell.javaClass().simpleName())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(layout.base());
    addCell(subclass, cell, superCall, List.of());
    return subclass;
  }

  /** No field is final, for any may be a hole that is filled later. */
  private void addCell(
      TypeSpec.Builder owner,
      UnionLayout.Cell cell,
      List<Statement> superCall,
      List<Statement> constantCase) {
    Bundle bundle =
        Bundle.typed(types, layout.element() < 0 ? cell.shapes() : layout.shapesBesideElement());
    List<JavaVariable> parameters = bundle.parameters();
    List<Value> arguments = bundle.receive(parameters);
    List<Statement> stores = new ArrayList<>(superCall);
    List<Expression> boxed = new ArrayList<>();
    for (UnionLayout.Field field : cell.fields()) {
      if (boxed.size() == layout.element()) {
        boxed.add(Expression.THIS.invoke(Element.FIELD));
        continue;
      }
      Value argument = arguments.get(boxed.size());
      Expression place = Expression.THIS.field(field.name());
      boxed.add(field.shape().isErased() ? Value.DUMMY.expression() : place);
      if (!field.shape().isErased()) {
        owner.addField(types.of(field.shape()), field.name(), Modifier.PUBLIC);
        stores.add(new Statement.Assign(place, types.convert(argument, field.shape())));
      }
      if (argument.expression() instanceof JavaVariable parameter) {
        parameter.suggest(field.name());
      }
    }
    List<Statement> listing = new ArrayList<>(constantCase);
    listing.add(new Statement.Return(Expression.array(ClassName.OBJECT, boxed)));
    owner
        .addMethod(methods.constructor(parameters, stores))
        .addMethod(methods.override("fields", JavaTypes.OBJECTS, List.of(), listing));
  }

  private MethodSpec ordinalByIdentity(List<UnionLayout.Cell> tested, UnionLayout.Cell otherwise) {
    List<Statement> body = new ArrayList<>();
    tested.forEach(cell -> body.add(whenIs(cell, ordinal(cell))));
    body.add(new Statement.Return(ordinal(otherwise)));
    return methods.override("ordinal", TypeName.INT, List.of(), body);
  }

  private Statement whenIs(UnionLayout.Cell constant, Expression result) {
    return Statement.when(
        Expression.THIS.binary("==", layout.constant(constant)), new Statement.Return(result));
  }
}
