package dev.cinnabar.driver.pipeline;

import dev.cinnabar.frontend.declaration.Program;
import java.util.List;
import java.util.function.BiFunction;

/** The source modules of a program in one form, with the declarations of all modules. */
record Modules<M>(Program program, List<M> modules) {
  <N> Modules<N> map(BiFunction<M, Program, N> pass) {
    return new Modules<>(program, modules.stream().map(each -> pass.apply(each, program)).toList());
  }
}
