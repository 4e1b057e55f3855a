package dev.cinnabar.optimizer.callees;

import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import java.util.Optional;
import java.util.Set;

/**
 * What the optimiser can learn of the routines of other modules. Each answer is something that the
 * compiled code may then depend on, so the narrowest question is the best.
 */
public interface ImportedRoutines {
  /** The optimised routine, if its module lets others copy it. */
  Optional<Routine> body(RoutineId id);

  /** Whether the body is worth a look by a caller that wants only to inline it. */
  default boolean mayInline(RoutineId id) {
    return true;
  }

  /**
   * The positions of the inputs that lowering gives a routine and that its method does not take.
   */
  Set<Integer> droppedInputs(RoutineId id);
}
