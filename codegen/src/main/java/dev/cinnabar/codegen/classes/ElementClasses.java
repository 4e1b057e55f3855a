package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.layout.Bundle;
import dev.cinnabar.codegen.layout.Element;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.UnionLayout;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.tidy.Methods;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.routines.form.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the subclasses that hold the element of a list-like type, and the methods that reach it.
 */
final class ElementClasses {
  private final ClassName base;
  private final Bundle others;
  private final List<Value> otherFields = new ArrayList<>();
  private final JavaTypes types;
  private final Methods methods;

  ElementClasses(UnionLayout layout, Target target) {
    this.base = layout.base();
    this.types = target.types();
    this.methods = target.methods();
    this.others = Bundle.typed(types, layout.shapesBesideElement());
    for (UnionLayout.Cell cell : layout.cells()) {
      for (UnionLayout.Field field : cell.fields()) {
        otherFields.add(new Value(Expression.THIS.field(field.name()), field.shape()));
      }
    }
  }

  /** The base class has no element; its only instance is the type's constant. */
  void addTo(TypeSpec.Builder owner) {
    for (Shape shape : Element.SHAPES) {
      Expression boxed = Expression.THIS.invoke(Element.FIELD);
      Expression value = shape.isPrimitive() ? boxed.cast(types.of(shape)) : Expression.NULL;
      owner.addMethod(
          returning(Element.accessor(shape), types.of(shape), List.of(), value).build());
      JavaVariable element = new JavaVariable(types.of(shape), Element.FIELD);
      Expression other =
          Expression.create(
              Element.subclass(base, shape),
              Terms.append(List.of(element), others.send(otherFields)));
      owner.addMethod(returning(Element.REPLACE, base, List.of(element), other).build());
      owner.addType(subclass(shape));
    }
    owner.addMethod(moving(Expression.THIS.invoke(Element.FIELD)).build());
    owner.addMethod(returning(Element.COPY, base, others.parameters(), Expression.THIS).build());
  }

  private MethodSpec.Builder moving(Expression element) {
    JavaVariable cell = new JavaVariable(base, "cell");
    return returning(Element.MOVE, base, List.of(cell), cell.invoke(Element.REPLACE, element));
  }

  private MethodSpec.Builder returning(
      String name, TypeName result, List<JavaVariable> parameters, Expression value) {
    return methods.method(name, result, parameters, List.of(new Statement.Return(value)));
  }

  private TypeSpec subclass(Shape shape) {
    ClassName name = Element.subclass(base, shape);
    Expression field = Expression.THIS.field(Element.FIELD);
    JavaVariable element = new JavaVariable(types.of(shape), Element.FIELD);
    List<JavaVariable> rest = others.parameters();
    List<Statement> stores =
        List.of(
            new Statement.Evaluate(Expression.call(null, "super", List.copyOf(rest))),
            new Statement.Assign(field, element));
    Expression copy =
        Expression.create(name, Stream.concat(Stream.of(field), rest.stream()).toList());
    TypeSpec.Builder subclass =
        TypeSpec.classBuilder(name.simpleName())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(base)
            .addField(element.type(), Element.FIELD, Modifier.PUBLIC)
            .addMethod(
                methods.constructor(
                    Stream.concat(Stream.of(element), rest.stream()).toList(), stores))
            .addMethod(methods.getter(Element.FIELD, ClassName.OBJECT, field))
            .addMethod(
                returning(Element.COPY, base, rest, copy).addAnnotation(Override.class).build())
            .addMethod(
                methods.override(
                    Element.REPLACE,
                    base,
                    List.of(element),
                    List.of(
                        new Statement.Assign(field, element),
                        new Statement.Return(Expression.THIS))));
    if (shape.isPrimitive()) {
      subclass.addMethod(methods.getter(Element.accessor(shape), element.type(), field));
      subclass.addMethod(moving(field).addAnnotation(Override.class).build());
    }
    return subclass.build();
  }
}
