package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.lowering.hoisting.Hoisting;
import dev.cinnabar.optimizer.Optimizer;
import dev.cinnabar.optimizer.TextOptimizer;
import dev.cinnabar.optimizer.constants.GroundTerms;
import dev.cinnabar.optimizer.counters.NarrowCounters;
import dev.cinnabar.optimizer.inputs.UnusedInputs;
import dev.cinnabar.optimizer.offers.Offers;
import dev.cinnabar.optimizer.reuse.BrokenPromises;
import dev.cinnabar.optimizer.reuse.Contract;
import dev.cinnabar.optimizer.reuse.Promises;
import dev.cinnabar.optimizer.reuse.Reuse;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
    boolean isProgram = module.lifecycle().main() != null && !job.isImported();
    return trades(job) && !isProgram
        ? Offers.run(module, job.library(), contracts(module, job))
        : Offers.Result.ofNothing(module);
  }

  static LoweredModule takeOffers(LoweredModule module, ModuleJob job) {
    Predicate<Routine> callsAnOffer =
        routine -> Routines.references(routine).stream().anyMatch(job::isOffered);
    return trades(job)
        ? keepingPromises(
            module,
            Optimizer.run(List.of(module), job.libraryAndOffers(), job.program(), callsAnOffer)
                .get(0),
            job)
        : module;
  }

  private static LoweredModule keepingPromises(
      LoweredModule before, LoweredModule after, ModuleJob job) {
    return BrokenPromises.mend(before, after, job::promised, module -> promises(module, job));
  }

  /** Nothing is promised that the pass over text would take back, since that gains far more. */
  private static Function<Routine, Optional<Contract>> contracts(
      LoweredModule module, ModuleJob job) {
    LoweredModule later = TextOptimizer.runOnLists(module, job.library(), job.program());
    Promises now = promises(module, job);
    Promises then = later.routines().equals(module.routines()) ? now : promises(later, job);
    return routine -> now.contract(routine, then);
  }

  private static Promises promises(LoweredModule module, ModuleJob job) {
    return new Promises(module, job.libraryOwnership(), job.program());
  }

  static LoweredModule optimiseText(LoweredModule module, ModuleJob job) {
    return trades(job)
        ? keepingPromises(
            module, TextOptimizer.run(module, job.libraryAndOffers(), job.program()), job)
        : module;
  }

  static UnusedInputs.Result dropInputs(LoweredModule module, ModuleJob job) {
    return new UnusedInputs.Result(
        job.options().optimise() ? UnusedInputs.run(module) : module, Map.of());
  }

  static Reuse.Result reuse(LoweredModule module, ModuleJob job) {
    return trades(job)
        ? Reuse.run(module, job.ownership(), job.program())
        : Reuse.Result.unchanged(module);
  }

  static LoweredModule narrowCounters(LoweredModule module, ModuleJob job) {
    return trades(job) ? NarrowCounters.run(module, job.library(), job.program()) : module;
  }

  private static boolean trades(ModuleJob job) {
    return job.options().optimise() && !isLibrary(job);
  }

  private static boolean isLibrary(ModuleJob job) {
    return job.isLibrary(job.name());
  }
}
