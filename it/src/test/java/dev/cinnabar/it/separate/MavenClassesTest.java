package dev.cinnabar.it.separate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.build.BuildStep;
import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.files.AtomicFiles;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.driver.jvm.Javac;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.term.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a build step does to the classes that Maven's compiler made, so that it need not run again.
 */
class MavenClassesTest {
  /** Those of a project that asks for the names of parameters. */
  private static final List<String> TOOL_OPTIONS = List.of("-g", "-parameters");

  @TempDir private Path folder;

  private BuildStep.Result translate() {
    BuildStep.Targets targets =
        new BuildStep.Targets(
            folder.resolve("java"),
            folder.resolve("classes"),
            folder.resolve("record"),
            new BuildCache(folder.resolve("cache"), BuildCache.DEFAULT_CAPACITY));
    return new BuildStep(
            folder.resolve("src"),
            Installation.library(),
            new BuildStep.Settings(CompileOptions.defaults("p"), false),
            targets)
        .run(new Diagnostics());
  }

  private Map<String, Content> files(String root, String extension) {
    Map<String, Content> files = new TreeMap<>();
    new ClassPath(List.of(folder.resolve(root)))
        .contents(name -> name.endsWith(extension))
        .forEach((name, bytes) -> files.put(name, Content.of(bytes)));
    return files;
  }

  private Map<String, Content> compileAll() {
    Map<String, Content> classes = new TreeMap<>();
    Javac.compile(
            files("java", ".java"),
            Javac.Context.of(Installation.library(), List.of()),
            Terms.append(TOOL_OPTIONS, Javac.forRelease(17)),
            true,
            new Diagnostics())
        .values()
        .forEach(classes::putAll);
    return classes;
  }

  private List<String> stale() {
    return files("java", ".java").keySet().stream()
        .filter(
            name ->
                folder.resolve("java").resolve(name).toFile().lastModified()
                    > folder
                        .resolve("classes")
                        .resolve(name.replace(".java", ".class"))
                        .toFile()
                        .lastModified())
        .toList();
  }

  private RandomProject builtProject() throws IOException {
    RandomProject project = new RandomProject(Files.createDirectories(folder.resolve("src")), 4, 0);
    translate();
    AtomicFiles.writeAll(folder.resolve("classes"), compileAll());
    return project;
  }

  @Test
  void afterAClauseChangesTheClassesAreAlreadyWhatTheToolWouldMake() throws IOException {
    builtProject().edit(3, RandomProject.Aspect.SMALL_CLAUSE);
    assertEquals(BuildStep.Result.TRANSLATED, translate());
    assertEquals(List.of(), stale());
    new Build(new TreeMap<>(files("classes", ".class")), List.of(), Set.of())
        .assertSameAs(new Build(new TreeMap<>(compileAll()), List.of(), Set.of()), "a new clause");
  }

  @Test
  void afterAChangeThatJavaCodeCouldSeeTheToolHasToCompile() throws IOException {
    builtProject().edit(3, RandomProject.Aspect.ORDER_OF_CONSTANTS);
    translate();
    assertTrue(
        stale().containsAll(List.of("p/internal/M2Module.java", "p/internal/M3Module.java")),
        stale()::toString);
  }
}
