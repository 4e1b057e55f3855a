package dev.cinnabar.driver.pipeline;

import dev.cinnabar.driver.threads.LargeStack;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The source modules of a program in one form, with the declarations of all modules. */
record Modules<M>(Program program, List<M> modules) {
  /** A pass that looks at one module at a time, and shares nothing but the program. */
  interface Pass<I, O> {
    O run(I module, Program program, Diagnostics diagnostics);
  }

  /** For a pass that looks names up: the scopes of modules share tables that fill on demand. */
  <N> Modules<N> mapInTurn(Function<M, N> pass) {
    return new Modules<>(program, modules.stream().map(pass).toList());
  }

  /** Runs a pass on all modules at once. */
  <N> Modules<N> map(BiFunction<M, Program, N> pass) {
    return map((module, all, unused) -> pass.apply(module, all), new Diagnostics());
  }

  <N> Modules<N> map(Pass<M, N> pass, Diagnostics diagnostics) {
    return new Modules<>(
        program,
        LargeStack.map(modules, (module, own) -> pass.run(module, program, own), diagnostics));
  }
}
