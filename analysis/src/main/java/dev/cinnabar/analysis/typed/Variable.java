package dev.cinnabar.analysis.typed;

import dev.cinnabar.frontend.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * A variable, identified within its predicate by {@code id}. The name is the user's, {@code !IO}
 * for any version of a state variable, or empty if the compiler made the variable.
 */
public record Variable(int id, String name, Type type) {
  public boolean isNamed() {
    return !name.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable that && id == that.id;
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
