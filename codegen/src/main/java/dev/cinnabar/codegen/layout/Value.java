package dev.cinnabar.codegen.layout;

import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.routines.form.Shape;
import org.jspecify.annotations.Nullable;

/**
 * An expression with its shape. {@code boxed} is the same value as an {@code Object}, if that is at
 * hand, so that what was unboxed is never boxed again. {@code source} is the list cell that the
 * value was read from, which may hold it unboxed.
 */
public record Value(
    Expression expression, Shape shape, @Nullable Expression boxed, @Nullable Element source) {
  public static final Value DUMMY = new Value(Expression.literal(0), Shape.Basic.ERASED);

  /** Becomes the zero or null of whatever place it is put in. */
  public static final Value HOLE = new Value(Expression.NULL, Shape.Basic.OBJECT);

  public Value(Expression expression, Shape shape) {
    this(expression, shape, null, null);
  }

  public static Value object(Expression expression) {
    return new Value(expression, Shape.Basic.OBJECT);
  }

  /** The same value, once a variable holds it. */
  public Value in(JavaVariable variable) {
    return new Value(variable, shape, boxed, source);
  }

  /** The same value, once a variable holds it converted to another shape. */
  public Value convertedIn(JavaVariable variable, Shape other) {
    boolean keepsBox = shape.isUnknown() && (source == null || other.isPrimitive());
    return new Value(variable, other, keepsBox ? expression : null, null);
  }
}
