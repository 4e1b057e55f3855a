package dev.cinnabar.driver.build;

import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.render.DiagnosticRenderer;
import java.nio.file.Path;
import java.util.List;

/** Translates the standard library in this project's own build. It is not for users. */
public final class LibraryBuild {
  private static final String PACKAGE = "dev.cinnabar.library";

  private LibraryBuild() {}

  /** Takes the folders of the Mercury sources, of the generated Java and of the classes. */
  public static void main(String[] folders) {
    Path classRoot = Path.of(folders[2]);
    BuildStep step =
        new BuildStep(
            Path.of(folders[0]),
            new ClassPath(List.of()),
            new BuildStep.Settings(CompileOptions.defaults(PACKAGE), false),
            new BuildStep.Targets(
                Path.of(folders[1]),
                classRoot,
                classRoot.resolveSibling("mercury.record"),
                BuildCache.NONE));
    Diagnostics diagnostics = new Diagnostics();
    try {
      step.run(diagnostics);
    } finally {
      diagnostics
          .sorted()
          .forEach(each -> System.err.println(DiagnosticRenderer.render(each, false)));
    }
    if (diagnostics.hasErrors()) {
      System.exit(1);
    }
  }
}
