package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.library.LibraryType;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Knows which values are made of cells that could be reused: tuples and discriminated unions. The
 * nodes of a map are not, since maps have their own way to change in place.
 */
final class Cells {
  private static final Symbol MAP = LibraryType.TREE234.symbol();

  private final Shapes shapes;
  private final Map<Tag, List<Selector>> selectors = new HashMap<>();

  /** The same, without the cost of hashing a tag. */
  private final IdentityHashMap<Tag, List<Selector>> seen = new IdentityHashMap<>();

  Cells(Shapes shapes) {
    this.shapes = shapes;
  }

  static boolean mayHold(Shape shape) {
    return shape.isUnknown()
        || shape == Shape.Basic.TUPLE
        || (shape instanceof Shape.Union union && !isMap(union.type()));
  }

  /** Names differ sooner than modules do. */
  private static boolean isMap(Symbol type) {
    return type.name().equals(MAP.name()) && type.equals(MAP);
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
    return seen.computeIfAbsent(tag, key -> selectors.computeIfAbsent(tag, this::selectorsOf))
        .get(index);
  }

  private List<Selector> selectorsOf(Tag tag) {
    List<Shape> fields =
        tag instanceof Tag.Variant variant
            ? shapes.fieldShapes(
                shapes.baseDefinition(variant.type()).constructors().get(variant.ordinal()))
            : Collections.nCopies(((Tag.Tuple) tag).arity(), Shape.Basic.OBJECT);
    return IntStream.range(0, fields.size())
        .mapToObj(index -> new Selector(tag, index, fields.get(index).equals(tag.shape())))
        .toList();
  }

  boolean isLink(Tag tag, int index) {
    return tag instanceof Tag.Variant variant && shapes.isLink(variant, index);
  }
}
