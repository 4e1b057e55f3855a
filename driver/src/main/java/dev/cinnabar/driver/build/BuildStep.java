package dev.cinnabar.driver.build;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.codegen.lines.LineMap;
import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.encoding.Fingerprint;
import dev.cinnabar.driver.files.AtomicFiles;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.FileErrors;
import dev.cinnabar.driver.files.SourceReader;
import dev.cinnabar.driver.graph.Compiler;
import dev.cinnabar.driver.graph.Request;
import dev.cinnabar.driver.graph.Translation;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.driver.pipeline.Observer;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Terms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Translates every {@code .m} file under a folder. The record of a translation covers its outputs
 * too, so a build that failed or was killed half way cannot pass for a finished one.
 */
public record BuildStep(Path sources, ClassPath classPath, Settings settings, Targets targets) {
  /** What a build can choose. */
  public record Settings(CompileOptions options, boolean failOnWarning) {}

  /**
   * Where the results go. All of {@code javaRoot} belongs to the step, and so does the folder of
   * summaries under {@code classRoot}: whatever else is found there is deleted.
   */
  public record Targets(Path javaRoot, Path classRoot, Path record, BuildCache cache) {}

  /** What came of a run. After {@code FAILED} the last outputs are still there. */
  public enum Result {
    UP_TO_DATE,
    TRANSLATED,
    FAILED
  }

  public List<Path> sourceFiles() {
    return filesUnder(sources).stream().filter(BuildStep::isSource).toList();
  }

  /** Editors keep their locks and drafts in hidden files beside the one that is open. */
  private static boolean isSource(Path file) {
    String name = file.getFileName().toString();
    return name.endsWith(".m") && !name.startsWith(".");
  }

  public Result run(Diagnostics diagnostics) {
    try {
      List<Path> files = sourceFiles();
      String inputs = inputs(files);
      boolean upToDate =
          BuildRecord.read(targets.record)
              .filter(
                  last ->
                      last.inputs().equals(inputs)
                          && last.results().equals(results(last.included())))
              .isPresent();
      return upToDate ? Result.UP_TO_DATE : translate(files, inputs, diagnostics);
    } catch (Rejection rejection) {
      diagnostics.report(rejection.diagnostic());
      return Result.FAILED;
    }
  }

  /**
   * Finds where javac rejects the foreign code of the last translation, which can use the Java
   * under some folders. If it does anywhere, the next run translates again, so that the places are
   * shown again.
   */
  public List<Diagnostic> checkForeignCode(List<Path> javaFolders) {
    List<Diagnostic> found =
        ForeignCodeCheck.run(
            filesUnder(targets.javaRoot).stream()
                .filter(file -> !javaOutput().isCompiled(file))
                .toList(),
            Terms.append(javaFolders, List.of(targets.javaRoot)),
            classPath,
            sourceFiles());
    if (!found.isEmpty()) {
      delete(targets.record);
    }
    return found;
  }

  private Result translate(List<Path> files, String inputs, Diagnostics diagnostics) {
    // Without it, undoing a mistake would count as no change, and the mistake's markers would stay.
    delete(targets.record);
    SourceReader reader = new SourceReader(Path.of(""));
    CompiledModules compiled = new CompiledModules(classPath, new ClassPath(List.of()));
    Request request =
        new Request(
            files, List.of(), reader, compiled, settings.options, targets.cache, Observer.NONE);
    Translation translation = new Compiler(request, diagnostics).translate().orElse(null);
    if (translation == null || (settings.failOnWarning && !diagnostics.sorted().isEmpty())) {
      return Result.FAILED;
    }
    Map<String, Content> java = translation.sources();
    if (isNamedModule()) {
      translation.modules().forEach(module -> java.keySet().removeAll(module.aliases()));
    }
    Map<String, Content> resources = translation.resources();
    Set<Path> wanted = new HashSet<>();
    java.keySet().forEach(name -> wanted.add(targets.javaRoot.resolve(name).normalize()));
    resources.keySet().forEach(name -> wanted.add(targets.classRoot.resolve(name).normalize()));
    List<Path> obsolete = outputs().stream().filter(file -> !wanted.contains(file)).toList();
    javaOutput().update(translation, java, obsolete);
    AtomicFiles.writeAll(targets.classRoot, resources);
    new BuildRecord(inputs, results(reader.included()), reader.included()).write(targets.record);
    return Result.TRANSLATED;
  }

  private String inputs(List<Path> files) {
    Fingerprint inputs =
        new Fingerprint()
            .add(Installation.fingerprint())
            .addBytes(ByteWriter.encode(settings.options::write))
            .add(List.of(settings.failOnWarning, isNamedModule()));
    return classPath.addTo(inputs, ModuleSummary.FOLDER).addFiles(files).finish();
  }

  private JavaOutput javaOutput() {
    return new JavaOutput(targets.javaRoot, targets.classRoot, classPath);
  }

  /** A named Java module cannot share a package with the runtime. */
  private boolean isNamedModule() {
    return Files.exists(sources.resolveSibling("java").resolve("module-info.java"));
  }

  private String results(List<Path> included) {
    return new Fingerprint().addFiles(included).addFiles(outputs()).finish();
  }

  private List<Path> outputs() {
    Stream<Path> resources = filesUnder(targets.classRoot).stream().filter(this::isOwnResource);
    return Stream.concat(filesUnder(targets.javaRoot).stream(), resources).toList();
  }

  /** Summaries have a folder of their own. The places for stack traces lie beside their classes. */
  private boolean isOwnResource(Path file) {
    return file.startsWith(targets.classRoot.resolve(ModuleSummary.FOLDER).normalize())
        || ((file.toString().endsWith(".origins") || file.toString().endsWith(LineMap.EXTENSION))
            && file.resolveSibling("").endsWith("internal"));
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException failure) {
      throw new Rejection(FileErrors.unwritable(file, failure));
    }
  }

  static List<Path> filesUnder(Path folder) {
    if (!Files.exists(folder)) {
      return List.of();
    }
    // The dot lets the folder itself be a link. Links within it are not followed.
    try (Stream<Path> files = Files.walk(folder.resolve("."))) {
      return files.filter(Files::isRegularFile).map(Path::normalize).sorted().toList();
    } catch (IOException failure) {
      throw new Rejection(FileErrors.unreadable(Span.NONE, folder, failure));
    } catch (UncheckedIOException failure) {
      throw new Rejection(
          FileErrors.unreadable(Span.NONE, folder, requireNonNull(failure.getCause())));
    }
  }
}
