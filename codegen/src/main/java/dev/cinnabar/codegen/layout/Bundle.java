package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.routines.form.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How a list of values travels through Java's parameters: one each, or all in one array. */
public final class Bundle {
  /** A method has 255 slots for parameters, and a {@code long} takes two. */
  private static final int SPREAD_LIMIT = 100;

  private final JavaTypes types;
  private final List<Shape> shapes;
  private final List<Integer> held = new ArrayList<>();
  private final boolean packed;

  private Bundle(JavaTypes types, List<Shape> shapes, int spreadLimit) {
    this.types = types;
    this.shapes = shapes;
    for (int position = 0; position < shapes.size(); position++) {
      if (!shapes.get(position).isErased()) {
        held.add(position);
      }
    }
    this.packed = held.size() > spreadLimit;
  }

  /** Each value in its own type, and erased ones left out. */
  public static Bundle typed(JavaTypes types, List<Shape> shapes) {
    return new Bundle(types, shapes, SPREAD_LIMIT);
  }

  /** Every value boxed, for code that knows no types. */
  static Bundle boxed(JavaTypes types, int count, int spreadLimit) {
    return new Bundle(types, Collections.nCopies(count, Shape.Basic.OBJECT), spreadLimit);
  }

  /** The shapes of the Java parameters. */
  public List<Shape> carriers() {
    return packed ? List.of(Shape.Basic.TUPLE) : held.stream().map(shapes::get).toList();
  }

  public List<JavaVariable> parameters() {
    return carriers().stream().map(types::variable).toList();
  }

  boolean isPacked() {
    return packed;
  }

  public List<Expression> send(List<Value> values) {
    List<Expression> sent = new ArrayList<>();
    for (int position : held) {
      Shape shape = packed ? Shape.Basic.OBJECT : shapes.get(position);
      Value value = values.get(position);
      sent.add(
          value.equals(Value.HOLE) && packed
              ? JavaTypes.zero(types.of(shapes.get(position)))
              : value
                  .beforeWidening()
                  .filter(narrow -> shape == Shape.Basic.LONG)
                  .orElseGet(() -> types.convert(value, shape)));
    }
    return packed ? List.of(Expression.array(ClassName.OBJECT, sent)) : sent;
  }

  /** All the values, erased ones too, given an expression for each carrier. */
  public List<Value> receive(List<? extends Expression> carriers) {
    List<Value> values = new ArrayList<>(Collections.nCopies(shapes.size(), Value.DUMMY));
    for (int index = 0; index < held.size(); index++) {
      int position = held.get(index);
      values.set(
          position,
          packed
              ? Value.object(carriers.get(0).index(index))
              : new Value(carriers.get(index), shapes.get(position)));
    }
    return values;
  }
}
