package dev.cinnabar.driver.pipeline;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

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

  /** Each module reports apart from the others, so that no result depends on their timing. */
  <N> Modules<N> map(Pass<M, N> pass, Diagnostics diagnostics) {
    List<Diagnostics> reports = new ArrayList<>();
    List<Supplier<N>> tasks = new ArrayList<>();
    for (M module : modules) {
      Diagnostics own = diagnostics.fork();
      reports.add(own);
      tasks.add(() -> pass.run(module, program, own));
    }
    List<N> results = LargeStack.runAll(tasks);
    reports.forEach(diagnostics::join);
    return new Modules<>(program, results);
  }
}
