package dev.cinnabar.driver.loading;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.FileErrors;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.driver.summary.SourceSection;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.lexer.SourceDecoder;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Finds the source of a compiled module: in its own jar, or in a {@code -sources} jar beside that.
 */
final class JarSources {
  private JarSources() {}

  static Optional<Source> of(ModuleName module, CompiledModules compiled, Diagnostics diagnostics) {
    Path origin = compiled.originOf(module);
    ModuleSummary summary = compiled.summary(module);
    Optional<SourceSection> section = summary.source();
    if (section.isPresent()) {
      return read(
              origin,
              SourceSection.resourceName(section.get().outermost()),
              section.get().fileName(),
              diagnostics)
          .map(
              file ->
                  new Source(
                      file,
                      section.get().options(),
                      Optional.of(origin),
                      (includer, name, pragma, own) ->
                          included(includer, name, pragma, compiled, own)));
    }
    // Maven puts the sources of an artifact beside it, and a project may have copied them among its
    // resources.
    Path beside =
        origin.resolveSibling(
            String.valueOf(origin.getFileName()).replaceFirst("\\.jar$", "-sources.jar"));
    String fileName = module + ".m";
    for (Path holder : List.of(origin, beside)) {
      Optional<SourceFile> file = read(holder, fileName, fileName, diagnostics);
      if (file.isPresent()) {
        return Optional.of(
            new Source(
                file.get(),
                CompileOptions.defaults(summary.javaPackage()),
                Optional.of(origin),
                (includer, name, pragma, own) ->
                    read(holder, name, name, own).or(() -> missing(name, pragma, own))));
      }
    }
    return Optional.empty();
  }

  private static Optional<SourceFile> included(
      ModuleName module,
      String name,
      Span pragma,
      CompiledModules compiled,
      Diagnostics diagnostics) {
    return compiled
        .find(module)
        .flatMap(ModuleSummary::source)
        .map(section -> section.included().get(name))
        .map(text -> new SourceFile(name, text))
        .or(() -> missing(name, pragma, diagnostics));
  }

  private static Optional<SourceFile> missing(String name, Span pragma, Diagnostics diagnostics) {
    diagnostics.report(FileErrors.notInJar(pragma, name));
    return Optional.empty();
  }

  private static Optional<SourceFile> read(
      Path holder, String resource, String fileName, Diagnostics diagnostics) {
    try {
      return Files.exists(holder)
          ? ClassPath.resource(holder, resource)
              .flatMap(
                  bytes ->
                      SourceDecoder.decode(
                          holder.getFileName() + "!/" + fileName, bytes, diagnostics))
          : Optional.empty();
    } catch (IOException failure) {
      throw new Rejection(FileErrors.unreadable(Span.NONE, holder, failure));
    }
  }
}
