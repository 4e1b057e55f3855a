package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.routines.form.Shape;
import java.util.Optional;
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

  /** An {@code int} as a {@code long}. */
  public static Value widened(Expression number) {
    return new Value(number.cast(TypeName.LONG), Shape.Basic.LONG);
  }

  /** The variable that was {@link #widened}, for a place where Java would do that itself. */
  Optional<Expression> beforeWidening() {
    return Optional.of(expression)
        .filter(each -> shape == Shape.Basic.LONG && each.is(Expression.Form.CAST))
        .map(cast -> cast.operands().get(0))
        .filter(each -> each instanceof JavaVariable narrow && narrow.type().equals(TypeName.INT));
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
