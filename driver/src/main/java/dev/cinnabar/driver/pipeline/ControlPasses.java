package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.lowering.effects.Effects;
import dev.cinnabar.lowering.parallel.Parallelisation;
import dev.cinnabar.lowering.parallel.TrailSharing;
import dev.cinnabar.lowering.tabling.Tabling;
import dev.cinnabar.lowering.trailing.Trailing;
import java.util.Set;

/** The passes that turn tabling, trailing and parallelism into calls of the library. */
final class ControlPasses {
  /** Procedures, with what their calls can lead to. */
  record Analysed(Modules<CheckedModule> modules, Effects effects) {
    String print() {
      return FormPrinter.print(modules);
    }
  }

  private ControlPasses() {}

  static Analysed findEffects(Modules<CheckedModule> checked, Job job) {
    Effects effects = Effects.of(checked.modules(), checked.program());
    return new Analysed(
        checked.mapInTurn(
            module -> TrailSharing.run(effects.annotate(module), effects, job.diagnostics())),
        effects);
  }

  static Analysed table(Analysed form, Job job) {
    return new Analysed(
        form.modules.map((module, program) -> Tabling.run(module, form.effects, program)),
        form.effects);
  }

  static Modules<CheckedModule> trail(Analysed form, Job job) {
    return form.modules.map((module, program) -> Trailing.run(module, form.effects, program));
  }

  static Modules<CheckedModule> parallelise(Modules<CheckedModule> form, Job job) {
    Set<ModuleName> affected = Parallelisation.affected(form.modules());
    return form.map(
        (module, program) ->
            affected.contains(module.declarations().name())
                ? Parallelisation.run(module, program)
                : module);
  }
}
