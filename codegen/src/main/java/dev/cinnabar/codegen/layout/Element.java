package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Tag;
import java.util.List;
import java.util.Locale;

/**
 * The element of a cell of a list-like type. A subclass holds it: one for each kind of number, and
 * one for anything boxed. Every cell can give its element in any of these ways, so code that knows
 * the type and code that does not can share a list.
 */
public record Element(Tag.Variant tag, Expression cell) {
  /** The shapes that have a subclass, the boxed one first. */
  public static final List<Shape> SHAPES =
      List.of(Shape.Basic.OBJECT, Shape.Basic.LONG, Shape.Basic.DOUBLE);

  public static final String FIELD = "head";

  /**
   * The method that makes a cell with the same element, held the same way, and new other fields.
   */
  public static final String COPY = "copy";

  /**
   * The method that overwrites the element and gives the cell. If that holds elements in another
   * way, it gives a new one.
   */
  public static final String REPLACE = "withHead";

  /** The method that calls {@link #REPLACE} on its argument, with the element of this cell. */
  public static final String MOVE = "moveHeadTo";

  /** The subclass that holds an element of some shape. */
  public static ClassName subclass(ClassName base, Shape shape) {
    return base.nestedClass("Of" + Identifiers.pascal(kind(shape)));
  }

  /** The method that gives the element in one of {@link #SHAPES}. */
  public static String accessor(Shape shape) {
    return shape.isPrimitive() ? kind(shape) + "Head" : FIELD;
  }

  private static String kind(Shape shape) {
    return (SHAPES.contains(shape) ? shape : Shape.Basic.OBJECT)
        .toString()
        .toLowerCase(Locale.ROOT);
  }

  Expression read(Shape shape) {
    return cell.invoke(accessor(shape));
  }

  /** The cell with another element. One that comes from a cell is held as it was there. */
  public Expression replace(Value element, JavaTypes types) {
    Element source = element.source();
    Shape held = SHAPES.contains(element.shape()) ? element.shape() : Shape.Basic.OBJECT;
    Expression replaced =
        source != null && source.tag.equals(tag)
            ? source.cell.invoke(MOVE, cell)
            : cell.invoke(
                REPLACE, held.isPrimitive() ? element.expression() : boxed(element, types));
    return replaced.acting();
  }

  /** Java would choose the overload for numbers if it saw a narrower one. */
  private static Expression boxed(Value element, JavaTypes types) {
    Expression value = types.convert(element, Shape.Basic.OBJECT);
    return element.shape().isPrimitive() ? value.cast(ClassName.OBJECT) : value;
  }
}
