package dev.cinnabar.codegen.layout;

import dev.cinnabar.analysis.lowered.Shape;
import dev.cinnabar.codegen.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * An expression with its shape. {@code boxed} is the same value as an {@code Object}, if that is at
 * hand, so that what was unboxed is never boxed again.
 */
public record Value(Expression expression, Shape shape, @Nullable Expression boxed) {
  public static final Value DUMMY = new Value(Expression.literal(0), Shape.Basic.ERASED);

  /** Becomes the zero or null of whatever place it is put in. */
  public static final Value HOLE = new Value(Expression.NULL, Shape.Basic.OBJECT);

  public Value(Expression expression, Shape shape) {
    this(expression, shape, null);
  }

  public static Value object(Expression expression) {
    return new Value(expression, Shape.Basic.OBJECT);
  }
}
