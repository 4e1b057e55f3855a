package dev.cinnabar.optimizer.callees;

import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import java.util.Optional;

/**
 * What the optimiser can learn of the routines of other modules. Each answer is something that the
 * compiled code may then depend on, so the narrowest question is the best.
 */
public interface ImportedRoutines {
  /** The optimised routine, if its module lets others copy it. */
  Optional<Routine> body(RoutineId id);

  /** Whether the body is worth a look by a caller that wants only to inline it. */
  boolean mayInline(RoutineId id);
}
