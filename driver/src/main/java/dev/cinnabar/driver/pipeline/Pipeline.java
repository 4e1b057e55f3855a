package dev.cinnabar.driver.pipeline;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A list of named passes from one form to another, in which each takes what the last made. */
public final class Pipeline<I, O> {
  private final List<String> names;
  private final Function<Batch<I>, Batch<O>> passes;

  private Pipeline(List<String> names, Function<Batch<I>, Batch<O>> passes) {
    this.names = names;
    this.passes = passes;
  }

  static <I> Pipeline<I, I> start() {
    return new Pipeline<>(List.of(), batch -> batch);
  }

  <N> Pipeline<I, N> then(String name, BiFunction<O, ModuleJob, N> pass, Form<N> form) {
    return with(name, batch -> batch.pass(name, pass, form));
  }

  /**
   * Adds a pass that has another way with the standard library, all of whose modules it takes
   * together.
   */
  <N> Pipeline<I, N> then(
      String name,
      BiFunction<O, ModuleJob, N> pass,
      BiFunction<List<O>, ModuleJob, List<N>> onLibrary,
      Form<N> form) {
    return with(
        name,
        batch ->
            batch
                .ofLibrary()
                .map(job -> batch.passOnAll(name, all -> onLibrary.apply(all, job), form))
                .orElseGet(() -> batch.pass(name, pass, form)));
  }

  List<String> names() {
    return names;
  }

  Batch<O> appendTo(Batch<I> batch) {
    return passes.apply(batch);
  }

  private <N> Pipeline<I, N> with(String name, Function<Batch<O>, Batch<N>> pass) {
    return new Pipeline<>(
        Stream.concat(names.stream(), Stream.of(name)).toList(), passes.andThen(pass));
  }
}
