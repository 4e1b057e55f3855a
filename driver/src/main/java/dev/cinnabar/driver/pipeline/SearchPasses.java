package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.effects.Effects;
import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.tabling.Tabling;
import dev.cinnabar.analysis.trailing.Trailing;

/** The passes that turn tabling and trailing into calls of the library. */
final class SearchPasses {
  /** Procedures, with what their calls can lead to. */
  record Analysed(Modules<CheckedModule> modules, Effects effects) {
    String print() {
      return FormPrinter.print(modules);
    }
  }

  private SearchPasses() {}

  static Analysed findEffects(Modules<CheckedModule> checked, Job job) {
    Effects effects = Effects.of(checked.modules(), checked.program());
    return new Analysed(checked.mapInTurn(effects::annotate), effects);
  }

  static Analysed table(Analysed form, Job job) {
    return new Analysed(
        form.modules.map((module, program) -> Tabling.run(module, form.effects, program)),
        form.effects);
  }

  static Modules<CheckedModule> trail(Analysed form, Job job) {
    return form.modules.map((module, program) -> Trailing.run(module, form.effects, program));
  }
}
