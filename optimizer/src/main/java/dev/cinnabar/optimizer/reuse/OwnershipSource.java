package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import java.util.Optional;

/**
 * What the analysis can learn of the routines of other modules. Each answer is something that the
 * compiled code may then depend on.
 */
public interface OwnershipSource {
  /** Whether a module is in the compiled library, whose methods do just what their bodies say. */
  boolean isLibrary(ModuleName module);

  /** A body from the library, or one that its module lets others copy. */
  Optional<Routine> loan(RoutineId id);

  /** What another module of the build promises to a caller that gives up nothing. */
  Optional<Contract> contract(RoutineId id);
}
