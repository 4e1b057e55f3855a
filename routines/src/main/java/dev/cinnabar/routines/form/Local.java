package dev.cinnabar.routines.form;

import org.jspecify.annotations.Nullable;

/** A variable, identified within its routine by {@code id}. The compiler's own have no name. */
public record Local(int id, String name, Shape shape) implements Operand {
  /** What reading it gives. */
  public Operand read() {
    return shape.isErased() ? Constant.DUMMY : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Local that && id == that.id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return name + "_" + id;
  }
}
