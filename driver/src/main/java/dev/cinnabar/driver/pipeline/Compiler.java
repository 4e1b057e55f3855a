package dev.cinnabar.driver.pipeline;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.jvm.Javac;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Compiles Mercury. Mistakes go to the diagnostics, and then there is no result; a bug in the
 * compiler is a {@link CompilerFault}.
 */
public final class Compiler {
  /** Passes recurse over goals and terms. Only the pages that they touch are ever committed. */
  private static final long STACK_BYTES = 1L << 30;

  private final Job job;

  public Compiler(Request request, Diagnostics diagnostics) {
    job = new Job(request, diagnostics);
  }

  /** The names that {@link Request#dumpAfter} can hold, in the order in which the passes run. */
  public static List<String> passNames() {
    return Stream.concat(Passes.CHECKS.names().stream(), Passes.TRANSLATION.names().stream())
        .toList();
  }

  public void check() {
    attempt(() -> Passes.CHECKS.run(job.request().files(), job));
  }

  public Optional<Translation> translate() {
    return attempt(() -> Passes.CHECKS.run(job.request().files(), job))
        .flatMap(checked -> attempt(() -> Passes.TRANSLATION.run(checked, job)));
  }

  /** The class files and summaries of a translation, by their names in a jar. */
  public Optional<SortedMap<String, byte[]>> assemble(Translation translation) {
    ClassPath classPath = job.request().compiled().classes();
    Supplier<SortedMap<String, byte[]>> javac =
        () -> Javac.compile(translation.sources(), classPath, translation.hasForeignCode());
    Optional<SortedMap<String, byte[]>> files = attempt(() -> CompilerFault.about("javac", javac));
    files.ifPresent(classes -> classes.putAll(translation.summaries()));
    return files;
  }

  private <T> Optional<T> attempt(Supplier<T> work) {
    try {
      T result = onLargeStack(work);
      return job.diagnostics().hasErrors() ? Optional.empty() : Optional.of(result);
    } catch (Rejection rejection) {
      job.diagnostics().report(rejection.diagnostic());
      return Optional.empty();
    }
  }

  private static <T> T onLargeStack(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "cinnabar", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(failure.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the compilation was interrupted", interrupted);
    }
  }
}
