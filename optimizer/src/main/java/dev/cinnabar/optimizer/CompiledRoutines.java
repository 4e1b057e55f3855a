package dev.cinnabar.optimizer;

import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.RoutineId;
import java.util.Optional;
import java.util.Set;

/** What the summaries of compiled modules tell of their routines. */
public interface CompiledRoutines {
  /** The routine as it was compiled, if its body is worth copying. */
  Optional<Routine> body(RoutineId id);

  /**
   * The positions of the inputs that lowering gives a routine and that its method does not take.
   */
  Set<Integer> droppedInputs(RoutineId id);
}
