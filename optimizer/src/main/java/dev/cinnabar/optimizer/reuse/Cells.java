package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.library.LibraryType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Knows which values are made of cells that could be reused: tuples and discriminated unions. The
 * nodes of a map are not, since maps have their own way to change in place.
 */
final class Cells {
  private static final Shape MAP = new Shape.Union(LibraryType.TREE234.symbol());

  private final Shapes shapes;
  private final Map<Tag, List<Shape>> fields = new HashMap<>();

  Cells(Shapes shapes) {
    this.shapes = shapes;
  }

  static boolean mayHold(Shape shape) {
    return shape.isUnknown()
        || shape == Shape.Basic.TUPLE
        || (shape instanceof Shape.Union && !isMap(shape));
  }

  static boolean isMap(Shape shape) {
    return shape.equals(MAP);
  }

  static boolean isCell(Tag tag) {
    return tag.isData() && mayHold(tag.shape());
  }

  /** Whether an operand is a constant with cells, which every run of its step shares. */
  static boolean isStatic(Operand operand) {
    return operand instanceof Constant constant
        && isCell(constant.tag())
        && !constant.arguments().isEmpty();
  }

  Selector selector(Tag tag, int index) {
    boolean recurs =
        tag instanceof Tag.Variant variant
            && fields
                .computeIfAbsent(
                    tag,
                    key ->
                        shapes.fieldShapes(
                            shapes
                                .baseDefinition(variant.type())
                                .constructors()
                                .get(variant.ordinal())))
                .get(index)
                .equals(tag.shape());
    return new Selector(tag, index, recurs);
  }

  boolean isLink(Tag tag, int index) {
    return tag instanceof Tag.Variant variant && shapes.isLink(variant, index);
  }
}
