package dev.cinnabar.frontend.clause;

import dev.cinnabar.frontend.source.Span;
import java.util.List;
import java.util.OptionalInt;

/**
 * One clause; a function's result is the last argument. {@code slots} gives the variable of each
 * slot. Slots can share one, as the last versions of a state variable in two branches do. A clause
 * that {@code isGenerated} marks goals as impure wherever they are allowed to be.
 */
public record Clause(
    List<Expression> arguments,
    ClauseGoal body,
    List<Local> slots,
    OptionalInt mode,
    boolean isGenerated,
    Span span) {

  /** A variable of one clause. Its name is empty if the user gave it none. */
  public record Local(int id, String name) {}

  public Local localOf(Expression.Variable variable) {
    return slots.get(variable.slot());
  }
}
