package dev.cinnabar.driver.pipeline;

import dev.cinnabar.driver.threads.LargeStack;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list of named passes, in which each takes what the last made. It runs on many modules at once,
 * pass by pass.
 */
public final class Pipeline<I, O> {
  /** A pass on the forms of all the modules, which go with the jobs. */
  interface Pass<I, O> {
    List<O> run(List<I> forms, List<? extends ModuleJob> jobs);
  }

  private interface Passes<I, O> {
    List<O> run(List<I> forms, List<? extends ModuleJob> jobs, Observer observer);
  }

  private final List<String> names;
  private final Passes<I, O> passes;

  private Pipeline(List<String> names, Passes<I, O> passes) {
    this.names = names;
    this.passes = passes;
  }

  static <I> Pipeline<I, I> start() {
    return new Pipeline<>(List.of(), (forms, jobs, observer) -> forms);
  }

  /** Adds a pass that looks at one module at a time. */
  <N> Pipeline<I, N> then(String name, BiFunction<O, ModuleJob, N> pass, Form<N> form) {
    return thenAll(name, (inputs, jobs) -> onEach(inputs, jobs, pass), form);
  }

  <N> Pipeline<I, N> thenAll(String name, Pass<O, N> pass, Form<N> form) {
    return new Pipeline<>(
        Stream.concat(names.stream(), Stream.of(name)).toList(),
        (inputs, jobs, observer) -> {
          List<O> before = passes.run(inputs, jobs, observer);
          return observer.watch(
              name, () -> form.checked(pass.run(before, jobs), jobs), form::print);
        });
  }

  static <I, O> List<O> onEach(
      List<I> forms, List<? extends ModuleJob> jobs, BiFunction<I, ModuleJob, O> pass) {
    return LargeStack.map(
        IntStream.range(0, forms.size()).boxed().toList(),
        index -> pass.apply(forms.get(index), jobs.get(index)));
  }

  List<String> names() {
    return names;
  }

  /** The results are in the order of the jobs. */
  public List<O> run(List<I> forms, List<? extends ModuleJob> jobs, Observer observer) {
    return forms.isEmpty() ? List.of() : passes.run(forms, jobs, observer);
  }
}
