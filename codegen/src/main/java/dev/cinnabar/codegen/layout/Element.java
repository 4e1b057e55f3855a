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
}
