package dev.cinnabar.driver.pipeline;

import dev.cinnabar.driver.threads.LargeStack;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some modules on their way through passes. Nothing runs until {@link #run}, which takes each
 * module as far as it can go alone. So the forms between die young, which halves the work of the
 * garbage collector.
 */
public final class Batch<F> {
  private final List<? extends ModuleJob> jobs;
  private final List<Supplier<F>> forms;
  private final PassLog log;

  private Batch(List<? extends ModuleJob> jobs, List<Supplier<F>> forms, PassLog log) {
    this.jobs = jobs;
    this.forms = forms;
    this.log = log;
  }

  /** The forms go with the jobs. The batch lets go of each as it starts on it. */
  public static <F> Batch<F> of(List<F> forms, List<? extends ModuleJob> jobs, Observer observer) {
    return new Batch<>(jobs, forms.stream().map(Batch::once).toList(), new PassLog(observer));
  }

  /** Adds a step that is no pass. It gets each module's form and its index. */
  public <N> Batch<N> map(BiFunction<F, Integer, N> step) {
    return new Batch<>(
        jobs,
        indexes()
            .<Supplier<N>>mapToObj(index -> () -> step.apply(forms.get(index).get(), index))
            .toList(),
        log);
  }

  public <N> Batch<N> through(Pipeline<F, N> passes) {
    return passes.appendTo(this);
  }

  /** The results, in the order of the jobs. */
  public List<F> run() {
    return jobs.isEmpty() ? List.of() : log.report(() -> LargeStack.map(forms, Supplier::get));
  }

  <N> Batch<N> pass(String name, BiFunction<F, ModuleJob, N> pass, Form<N> form) {
    PassLog.Entry entry = log.expect(name);
    return map(
        (input, index) ->
            entry.record(
                index,
                () -> form.checked(pass.apply(input, jobs.get(index)), jobs.get(index)),
                form.printer()));
  }

  /** Runs all that has been added, and then a pass on all the modules together. */
  <N> Batch<N> passOnAll(String name, Function<List<F>, List<N>> pass, Form<N> form) {
    List<F> inputs = run();
    return of(
        log.observer()
            .watch(
                name,
                () -> {
                  List<N> outputs = pass.apply(inputs);
                  return indexes()
                      .mapToObj(index -> form.checked(outputs.get(index), jobs.get(index)))
                      .toList();
                },
                form::print),
        jobs,
        log.observer());
  }

  /** The first job, if the modules are those of the standard library. */
  Optional<ModuleJob> ofLibrary() {
    return jobs.stream()
        .<ModuleJob>map(job -> job)
        .findFirst()
        .filter(job -> job.isLibrary(job.name()));
  }

  private IntStream indexes() {
    return IntStream.range(0, jobs.size());
  }

  private static <F> Supplier<F> once(F form) {
    AtomicReference<@Nullable F> held = new AtomicReference<>(form);
    return () -> Objects.requireNonNull(held.getAndSet(null));
  }
}
