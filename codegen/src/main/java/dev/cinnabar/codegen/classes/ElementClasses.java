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
import dev.cinnabar.codegen.tidy.Methods;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Shape;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the subclasses that hold the element of a list-like type, and the methods that reach it.
 */
final class ElementClasses {
  private final ClassName base;
  private final Bundle others;
  private final JavaTypes types;
  private final Methods methods;

  ElementClasses(UnionLayout layout, Target target) {
    this.base = layout.base();
    this.types = target.types();
    this.methods = target.methods();
    this.others = Bundle.typed(types, layout.shapesBesideElement());
  }

  /** The base class has no element; its only instance is the type's constant. */
  void addTo(TypeSpec.Builder owner) {
    for (Shape shape : Element.SHAPES) {
      Expression boxed = Expression.THIS.invoke(Element.FIELD);
      Expression value = shape.isPrimitive() ? boxed.cast(types.of(shape)) : Expression.NULL;
      owner.addMethod(
          returning(Element.accessor(shape), types.of(shape), List.of(), value).build());
      owner.addType(subclass(shape));
    }
    owner.addMethod(returning(Element.COPY, base, others.parameters(), Expression.THIS).build());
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
                returning(Element.COPY, base, rest, copy).addAnnotation(Override.class).build());
    if (shape.isPrimitive()) {
      subclass.addMethod(methods.getter(Element.accessor(shape), element.type(), field));
    }
    return subclass.build();
  }
}
