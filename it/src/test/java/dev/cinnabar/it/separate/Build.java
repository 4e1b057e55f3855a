package dev.cinnabar.it.separate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.SourceReader;
import dev.cinnabar.driver.graph.Compiler;
import dev.cinnabar.driver.graph.Request;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.driver.pipeline.Observer;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.render.DiagnosticRenderer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One build in this process: its files, its messages, and the passes that had to run. */
record Build(SortedMap<String, Content> files, List<String> messages, Set<String> passes) {
  static Build of(Path folder, BuildCache cache, String... files) {
    return of(new SourceReader(folder), cache, files);
  }

  static Build of(SourceReader reader, BuildCache cache, String... files) {
    Set<String> passes = new LinkedHashSet<>();
    Observer observer =
        new Observer() {
          @Override
          public void finished(String pass, Duration time, Supplier<String> form) {
            passes.add(pass);
          }
        };
    CompiledModules compiled = new CompiledModules(LIBRARY, new ClassPath(List.of()));
    Diagnostics diagnostics = new Diagnostics();
    Compiler compiler =
        new Compiler(
            new Request(
                Stream.of(files).map(Path::of).toList(),
                List.of(),
                reader,
                compiled,
                CompileOptions.defaults("p"),
                cache,
                observer),
            diagnostics);
    SortedMap<String, Content> made = new TreeMap<>();
    compiler
        .translate()
        .ifPresent(
            translation -> {
              made.putAll(translation.sources());
              compiler.assemble(translation).ifPresent(made::putAll);
            });
    return new Build(
        made,
        diagnostics.sorted().stream().map(each -> DiagnosticRenderer.render(each, false)).toList(),
        passes);
  }

  private static final ClassPath LIBRARY = Installation.library();

  void assertSameAs(Build clean, String story) {
    assertEquals(clean.messages, messages, story);
    assertEquals(clean.files.keySet(), files.keySet(), story);
    clean.files.keySet().stream()
        .filter(name -> name.endsWith(".java"))
        .forEach(
            name ->
                assertEquals(
                    clean.files.get(name).text(),
                    files.get(name).text(),
                    name + " after " + story));
    clean.files.forEach(
        (name, content) ->
            assertArrayEquals(content.bytes(), files.get(name).bytes(), name + " after " + story));
  }
}
