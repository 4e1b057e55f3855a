package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.lowering.hoisting.Hoisting;
import dev.cinnabar.optimizer.Optimizer;
import dev.cinnabar.optimizer.TextOptimizer;
import dev.cinnabar.optimizer.constants.GroundTerms;
import dev.cinnabar.optimizer.inputs.UnusedInputs;
import dev.cinnabar.optimizer.offers.Offers;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The passes that {@code -O0} leaves out. The standard library is optimised as a whole, since it
 * only ever changes as a whole; any other module is optimised alone, and then takes the others'
 * offers.
 */
final class Optimisations {
  private Optimisations() {}

  static CheckedModule hoist(CheckedModule module, ModuleJob job) {
    return job.options().optimise()
        ? Hoisting.run(module, other -> !isLibrary(job) && job.isLibrary(other))
        : module;
  }

  static LoweredModule optimise(LoweredModule module, ModuleJob job) {
    return job.options().optimise()
        ? Optimizer.run(List.of(module), job.library(), job.program()).get(0)
        : GroundTerms.run(module);
  }

  static Offers.Result offer(LoweredModule module, ModuleJob job) {
    return trades(job) ? Offers.run(module, job.library()) : new Offers.Result(module, List.of());
  }

  static LoweredModule takeOffers(LoweredModule module, ModuleJob job) {
    Predicate<Routine> callsAnOffer =
        routine -> Routines.references(routine).stream().anyMatch(job::isOffered);
    return trades(job)
        ? Optimizer.run(List.of(module), job.libraryAndOffers(), job.program(), callsAnOffer).get(0)
        : module;
  }

  static LoweredModule optimiseText(LoweredModule module, ModuleJob job) {
    return trades(job) ? TextOptimizer.run(module, job.libraryAndOffers(), job.program()) : module;
  }

  static UnusedInputs.Result dropInputs(LoweredModule module, ModuleJob job) {
    return new UnusedInputs.Result(
        job.options().optimise() ? UnusedInputs.run(module) : module, Map.of());
  }

  private static boolean trades(ModuleJob job) {
    return job.options().optimise() && !isLibrary(job);
  }

  private static boolean isLibrary(ModuleJob job) {
    return job.isLibrary(job.name());
  }
}
