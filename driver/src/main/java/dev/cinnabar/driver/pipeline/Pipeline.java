package dev.cinnabar.driver.pipeline;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A list of named passes from one form to another, in which each takes what the last made. */
final class Pipeline<I, O> {
  private final List<String> names;
  private final BiFunction<I, Job, O> passes;

  private Pipeline(List<String> names, BiFunction<I, Job, O> passes) {
    this.names = names;
    this.passes = passes;
  }

  static <I> Pipeline<I, I> start() {
    return new Pipeline<>(List.of(), (input, job) -> input);
  }

  <N> Pipeline<I, N> then(String name, BiFunction<O, Job, N> pass) {
    return then(name, pass, FormPrinter::print);
  }

  /** Adds a pass whose result has a printer of its own. */
  <N> Pipeline<I, N> then(String name, BiFunction<O, Job, N> pass, Function<N, String> printer) {
    return new Pipeline<>(
        Stream.concat(names.stream(), Stream.of(name)).toList(),
        (input, job) -> {
          O before = passes.apply(input, job);
          return job.run(name, () -> pass.apply(before, job), printer);
        });
  }

  List<String> names() {
    return names;
  }

  O run(I input, Job job) {
    return passes.apply(input, job);
  }
}
