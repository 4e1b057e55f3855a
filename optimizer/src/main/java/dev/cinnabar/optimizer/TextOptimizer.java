package dev.cinnabar.optimizer;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.optimizer.accumulators.Accumulators;
import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.optimizer.callees.Variants;
import dev.cinnabar.optimizer.concatenation.Concatenations;
import dev.cinnabar.optimizer.positions.CharPositions;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.List;

/**
 * Changes how text and appended lists are held. It runs once the optimiser has made calls direct,
 * and after the offers have been chosen, so that those keep the lists that an importer expects.
 */
public final class TextOptimizer {
  private TextOptimizer() {}

  public static LoweredModule run(
      LoweredModule module, ImportedRoutines imported, Program program) {
    LoweredModule joined =
        module.withRoutines(module.routines().stream().map(Concatenations::run).toList());
    return runOnLists(joined, imported, program);
  }

  /** Just the part that changes how lists are held. */
  public static LoweredModule runOnLists(
      LoweredModule module, ImportedRoutines imported, Program program) {
    Variants variants = new Variants(Routines.byId(List.of(module)), imported);
    CharPositions.run(variants);
    Accumulators.run(variants);
    if (!variants.hasChanges()) {
      return module;
    }
    LoweredModule changed = module.withRoutines(List.copyOf(variants.own().values()));
    return Optimizer.run(List.of(changed), imported, program, variants::isChanged).get(0);
  }
}
