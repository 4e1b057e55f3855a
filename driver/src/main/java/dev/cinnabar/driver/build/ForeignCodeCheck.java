package dev.cinnabar.driver.build;

import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.FileErrors;
import dev.cinnabar.driver.jvm.Javac;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.ForeignPlace;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Runs javac on the generated files that hold users' Java, only to find the places of its errors.
 */
final class ForeignCodeCheck {
  private ForeignCodeCheck() {}

  static List<Diagnostic> run(
      List<Path> generated, List<Path> javaFolders, ClassPath classPath, List<Path> mercuryFiles) {
    Map<String, Content> foreign = new TreeMap<>();
    for (Path file : generated) {
      String text = read(file);
      if (ForeignPlace.occursIn(text)) {
        foreign.put(file.getFileName().toString(), Content.of(text));
      }
    }
    List<Path> folders = javaFolders.stream().filter(Files::isDirectory).toList();
    return foreign.isEmpty()
        ? List.of()
        : Javac.checkForeignCode(foreign, Javac.Context.of(classPath, folders)).stream()
            .map(each -> withFullPath(each, mercuryFiles))
            .toList();
  }

  /** Generated Java names only the file, so that it is the same wherever it is built. */
  private static Diagnostic withFullPath(Diagnostic warning, List<Path> mercuryFiles) {
    Span span = warning.span();
    List<Path> named =
        mercuryFiles.stream()
            .filter(file -> file.getFileName().toString().equals(span.file().name()))
            .toList();
    if (named.size() != 1) {
      return warning;
    }
    SourceFile file = new SourceFile(named.get(0).toString(), span.file().text());
    return Diagnostic.warning(new Span(file, span.start(), span.end()), warning.message());
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new Rejection(FileErrors.unreadable(Span.NONE, file, failure));
    }
  }
}
