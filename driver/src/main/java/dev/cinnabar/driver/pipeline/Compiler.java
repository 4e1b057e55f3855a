package dev.cinnabar.driver.pipeline;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.jvm.ClassCache;
import dev.cinnabar.driver.jvm.Javac;
import dev.cinnabar.driver.summary.InterfaceText;
import dev.cinnabar.driver.threads.LargeStack;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.ParsedModule;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Compiles Mercury. Mistakes go to the diagnostics, and then there is no result; a bug in the
 * compiler is a {@link CompilerFault}.
 */
public final class Compiler {
  private final Job job;

  public Compiler(Request request, Diagnostics diagnostics) {
    job = new Job(request, diagnostics);
  }

  /** The names of the passes from Mercury to Java, in the order in which they run. */
  public static List<String> passNames() {
    return Stream.of(Passes.READING, Passes.CHECKS, Passes.TRANSLATION)
        .flatMap(passes -> passes.names().stream())
        .toList();
  }

  public void check() {
    attempt(() -> Passes.CHECKS.run(Passes.READING.run(job.request().files(), job), job));
  }

  public Optional<Translation> translate() {
    Map<String, byte[]> interfaces = new HashMap<>();
    Optional<Translation> translation =
        attempt(() -> Passes.CHECKS.run(read(interfaces), job))
            .flatMap(checked -> attempt(() -> Passes.TRANSLATION.run(checked, job)));
    translation.ifPresent(result -> result.summaries().putAll(interfaces));
    return translation;
  }

  /** Parses the program, and notes the text of its interfaces, which later forms do not have. */
  private List<ParsedModule> read(Map<String, byte[]> interfaces) {
    List<ParsedModule> modules = Passes.READING.run(job.request().files(), job);
    if (!job.diagnostics().hasErrors()) {
      for (ParsedModule module : modules) {
        interfaces.put(
            InterfaceText.resourceName(module.name()),
            InterfaceText.of(module).getBytes(StandardCharsets.UTF_8));
      }
    }
    return modules;
  }

  /** The class files and summaries of a translation, by their names in a jar. */
  public Optional<SortedMap<String, byte[]>> assemble(Translation translation, ClassCache cache) {
    ClassPath classPath = job.request().compiled().classes();
    Supplier<SortedMap<String, byte[]>> javac =
        () ->
            Javac.compile(
                translation.sources(), classPath, translation.hasForeignCode(), job.diagnostics());
    Optional<SortedMap<String, byte[]>> files =
        attempt(
            () ->
                job.run(
                    "javac",
                    () -> cache.get(translation.sources(), classPath, javac),
                    classes -> String.join("\n", classes.keySet())));
    files.ifPresent(classes -> classes.putAll(translation.summaries()));
    return files;
  }

  private <T> Optional<T> attempt(Supplier<T> work) {
    try {
      T result = LargeStack.run(work);
      return job.diagnostics().hasErrors() ? Optional.empty() : Optional.of(result);
    } catch (Rejection rejection) {
      job.diagnostics().report(rejection.diagnostic());
      return Optional.empty();
    }
  }
}
