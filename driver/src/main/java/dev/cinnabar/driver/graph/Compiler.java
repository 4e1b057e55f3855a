package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.driver.loading.ProgramLoader;
import dev.cinnabar.driver.loading.SourceModule;
import dev.cinnabar.driver.pipeline.FormPrinter;
import dev.cinnabar.driver.pipeline.Passes;
import dev.cinnabar.driver.threads.LargeStack;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;

/**
 * Compiles Mercury. Mistakes go to the diagnostics, and then there is no result; a bug in the
 * compiler is a {@link CompilerFault}.
 */
public final class Compiler {
  private final Request request;
  private final Diagnostics diagnostics;
  private final Lazy<String> fingerprint;

  public Compiler(Request request, Diagnostics diagnostics) {
    this.request = request;
    this.diagnostics = diagnostics;
    this.fingerprint =
        new Lazy<>(
            () ->
                request.cache().isOn()
                    ? Installation.fingerprint() + request.compiled().libraryBuild()
                    : "");
  }

  /** The names of the passes from Mercury to Java, in the order in which they run. */
  public static List<String> passNames() {
    return Passes.names();
  }

  public void check() {
    attempt(
        () ->
            checked()
                .map(
                    stages -> {
                      stages.checkEffects();
                      return stages;
                    }));
  }

  public Optional<Translation> translate() {
    return attempt(() -> checked().flatMap(CodeStages::run).map(Translation::new));
  }

  /** The class files and resources of a translation, by their names in a jar. */
  public Optional<SortedMap<String, Content>> assemble(Translation translation) {
    return attempt(
        () -> {
          ClassStage stage = new ClassStage(translation, request, fingerprint.get());
          SortedMap<String, Content> files =
              request
                  .observer()
                  .watch(
                      "javac",
                      () -> stage.run(diagnostics),
                      classes -> String.join("\n", classes.keySet()));
          files.putAll(translation.resources());
          return Optional.of(files);
        });
  }

  private Optional<CodeStages> checked() {
    ProgramLoader.Setting setting =
        new ProgramLoader.Setting(
            request.reader(),
            request.searchPath(),
            request.compiled(),
            request.options(),
            request.cache(),
            fingerprint.get());
    List<SourceModule> modules =
        request
            .observer()
            .watch(
                Passes.PARSE,
                () -> ProgramLoader.load(request.files(), setting, diagnostics),
                all -> FormPrinter.print(all.stream().map(SourceModule::parse).toList()));
    Workspace workspace = new Workspace(request, modules);
    CheckStage checks = new CheckStage(workspace, diagnostics);
    checks.run();
    return diagnostics.hasErrors()
        ? Optional.empty()
        : Optional.of(new CodeStages(workspace, checks, diagnostics));
  }

  private <T> Optional<T> attempt(Supplier<Optional<T>> work) {
    try {
      return LargeStack.run(work).filter(result -> !diagnostics.hasErrors());
    } catch (Rejection rejection) {
      diagnostics.report(rejection.diagnostic());
      return Optional.empty();
    } finally {
      request.cache().trim();
    }
  }
}
