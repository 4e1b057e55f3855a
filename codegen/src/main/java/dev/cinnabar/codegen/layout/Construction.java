package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.List;

/** Builds the value of a tag from its fields. */
record Construction(Layout layout, JavaNames names, JavaTypes types, List<Value> fields)
    implements Tag.Visitor<Expression> {
  @Override
  public Expression visit(Tag.Primitive primitive) {
    return Literals.of(primitive.literal());
  }

  @Override
  public Expression visit(Tag.Variant variant) {
    UnionLayout union = layout.union(variant.type());
    UnionLayout.Cell cell = union.cells().get(variant.ordinal());
    if (cell.isConstant()) {
      return union.constant(cell);
    }
    return union.element() >= 0
        ? withElement(variant, union)
        : Expression.create(cell.javaClass(), Bundle.typed(types, cell.shapes()).send(fields));
  }

  @Override
  public Expression visit(Tag.Tuple tuple) {
    return fields.size() < tuple.arity()
        ? Expression.of(
            Expression.Form.EMPTY_ARRAY,
            "",
            ClassName.OBJECT,
            List.of(Expression.literal(tuple.arity())))
        : Expression.array(ClassName.OBJECT, fieldsAs(Shape.Basic.OBJECT));
  }

  @Override
  public Expression visit(Tag.Closure closure) {
    throw new IllegalArgumentException("a closure is code, and has no layout");
  }

  @Override
  public Expression visit(Tag.TypeOf type) {
    return layout.typeInfo(type.head(), fieldsAs(Shape.Basic.TYPE_INFO));
  }

  @Override
  public Expression visit(Tag.Instance instance) {
    ClassName javaClass = names.instanceClass(instance);
    return fields.isEmpty()
        ? Expression.staticField(javaClass, "INSTANCE")
        : Expression.create(javaClass, Bundle.typed(types, instance.fields()).send(fields));
  }

  @Override
  public Expression visit(Tag.Table table) {
    return Expression.create(
        RuntimeClasses.FACT_TABLE,
        List.of(
            Expression.literal(table.keyColumns()),
            types.convert(fields.get(0), Shape.Basic.TUPLE)));
  }

  @Override
  public Expression visit(Tag.Blank blank) {
    return (blank == Tag.Blank.DUMMY ? Value.DUMMY : Value.HOLE).expression();
  }

  /** An element of unknown type that comes from another cell is held as it was there. */
  private Expression withElement(Tag.Variant tag, UnionLayout union) {
    Value element = fields.get(union.element());
    List<Expression> arguments =
        new ArrayList<>(Bundle.typed(types, union.shapesBesideElement()).send(fields));
    Element source = element.source();
    if (source != null && source.tag().equals(tag)) {
      return source.cell().invoke(Element.COPY, arguments);
    }
    Shape held = Element.SHAPES.contains(element.shape()) ? element.shape() : Shape.Basic.OBJECT;
    arguments.add(0, types.convert(element, held));
    return Expression.create(Element.subclass(union.base(), held), arguments);
  }

  private List<Expression> fieldsAs(Shape shape) {
    return fields.stream().map(value -> types.convert(value, shape)).toList();
  }
}
