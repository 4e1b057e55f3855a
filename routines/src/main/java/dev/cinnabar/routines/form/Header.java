package dev.cinnabar.routines.form;

import java.util.List;

/** All that a caller needs to know of a routine, or of a slot in a dictionary. */
public record Header(RoutineId id, List<Shape> inputs, List<Shape> outputs, Outcome outcome) {
  public static Header of(RoutineId id, List<Local> inputs, List<Local> outputs, Outcome outcome) {
    return new Header(
        id,
        inputs.stream().map(Local::shape).toList(),
        outputs.stream().map(Local::shape).toList(),
        outcome);
  }
}
