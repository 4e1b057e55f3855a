package dev.cinnabar.driver.pipeline;

import dev.cinnabar.driver.files.AtomicFiles;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.FileErrors;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Translates a folder of Mercury for a build tool, which then compiles and packs the result. */
public final class BuildStep {
  private BuildStep() {}

  /**
   * Translates every {@code .m} file under {@code sources}. {@code javaRoot} belongs to this step:
   * Java files that it no longer generates are deleted. After an error nothing is written.
   */
  public static void run(
      Path sources,
      CompiledModules compiled,
      String javaPackage,
      Path javaRoot,
      Path classRoot,
      Diagnostics diagnostics) {
    try {
      Request request = Request.of(filesUnder(sources, ".m"), compiled, javaPackage);
      Optional<Translation> translation = new Compiler(request, diagnostics).translate();
      if (translation.isPresent()) {
        replace(javaRoot, ".java", translation.get().sourceBytes());
        replace(classRoot, ".summary", translation.get().summaries());
      }
    } catch (Rejection rejection) {
      diagnostics.report(rejection.diagnostic());
    }
  }

  private static void replace(Path root, String extension, Map<String, byte[]> files) {
    AtomicFiles.writeAll(root, files);
    Set<Path> current = files.keySet().stream().map(root::resolve).collect(Collectors.toSet());
    for (Path file : filesUnder(root, extension)) {
      try {
        if (!current.contains(file)) {
          Files.delete(file);
        }
      } catch (IOException failure) {
        throw new Rejection(FileErrors.unwritable(file, failure));
      }
    }
  }

  private static List<Path> filesUnder(Path folder, String extension) {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(extension) && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new Rejection(FileErrors.unreadable(Span.NONE, folder, failure));
    }
  }
}
