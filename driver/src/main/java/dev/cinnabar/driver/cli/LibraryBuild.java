package dev.cinnabar.driver.cli;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.pipeline.BuildStep;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import java.nio.file.Path;
import java.util.List;

/** Translates the standard library in this project's own build. It is not for users. */
public final class LibraryBuild {
  private static final String PACKAGE = "dev.cinnabar.library";

  private LibraryBuild() {}

  /** Takes the folders of the Mercury sources, of the generated Java and of the classes. */
  public static void main(String[] folders) {
    ClassPath nothing = new ClassPath(List.of());
    Diagnostics diagnostics = new Diagnostics();
    try {
      BuildStep.run(
          Path.of(folders[0]),
          new CompiledModules(nothing, nothing),
          PACKAGE,
          Path.of(folders[1]),
          Path.of(folders[2]),
          diagnostics);
    } finally {
      diagnostics.sorted().forEach(Terminal.ofProcess()::show);
    }
    if (diagnostics.hasErrors()) {
      System.exit(ExitStatus.PROGRAM_ERRORS);
    }
  }
}
