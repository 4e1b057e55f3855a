package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.encoding.Fingerprint;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.jvm.Javac;
import dev.cinnabar.driver.threads.LargeStack;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs javac on the modules whose Java has changed, on several cores. A module's link lists all
 * that it relies on in others, so its own sources decide its classes, unless it meets Java that
 * users wrote.
 */
final class ClassStage {
  /** Each javac reads much of what the others compile, so small jobs are not shared out. */
  private static final int LEAST_BYTES_PER_BATCH = 150_000;

  private static final int MOST_BATCHES = 4;

  private final List<ModuleCode> modules;
  private final CompiledModules compiled;
  private final BuildCache cache;
  private final String compiler;
  private final Lazy<String> usersJava;

  ClassStage(Translation translation, Request request, String compiler) {
    this.modules = translation.modules();
    this.compiled = request.compiled();
    this.cache = request.cache();
    this.compiler = compiler;
    this.usersJava =
        new Lazy<>(
            () ->
                compiled
                    .dependencies()
                    .addTo(new Fingerprint())
                    .add(modules.stream().map(ModuleCode::visibleHash).toList())
                    .finish());
  }

  /** The class files by their names in a jar. */
  SortedMap<String, Content> run(Diagnostics diagnostics) {
    List<Optional<SortedMap<String, Content>>> stored =
        LargeStack.map(
            modules,
            module ->
                cache.isOn() ? cache.get(key(module)).map(Content::readAll) : Optional.empty());
    NavigableMap<String, Content> classes = new TreeMap<>();
    stored.forEach(each -> each.ifPresent(classes::putAll));
    List<ModuleCode> outdated =
        IntStream.range(0, modules.size())
            .filter(index -> stored.get(index).isEmpty())
            .mapToObj(modules::get)
            .toList();
    Javac.Context context =
        new Javac.Context(
            compiled.classes(), List.of(), new Translation(outdated).sources(), classes);
    LargeStack.map(batches(outdated), (batch, own) -> compile(batch, context, own), diagnostics)
        .forEach(classes::putAll);
    return classes;
  }

  private Map<String, Content> compile(
      List<ModuleCode> batch, Javac.Context context, Diagnostics diagnostics) {
    Map<String, Content> classes = new HashMap<>();
    diagnostics.attempt(
        () -> {
          Map<String, Map<String, Content>> bySource =
              Javac.compile(
                  new Translation(batch).sources(),
                  context,
                  Javac.OWN_OPTIONS,
                  batch.stream().anyMatch(ModuleCode::meetsUsersJava),
                  diagnostics);
          for (ModuleCode module : batch) {
            Map<String, Content> own = new HashMap<>();
            module
                .sources()
                .keySet()
                .forEach(source -> own.putAll(bySource.getOrDefault(source, Map.of())));
            own.values().forEach(Content::deflated);
            if (cache.isOn()) {
              cache.put(key(module), out -> Content.writeAll(own, out));
            }
            classes.putAll(own);
          }
        });
    return classes;
  }

  /**
   * Foreign code can declare classes that no file is named for, so all that meets it stays
   * together.
   */
  private static List<List<ModuleCode>> batches(List<ModuleCode> modules) {
    long total = modules.stream().mapToLong(ClassStage::size).sum();
    int count =
        (int)
            Math.min(
                Math.min(MOST_BATCHES, LargeStack.threads()),
                1 + total / (2 * LEAST_BYTES_PER_BATCH));
    List<List<ModuleCode>> batches =
        Stream.<List<ModuleCode>>generate(ArrayList::new).limit(count).toList();
    long[] loads = new long[count];
    Comparator<ModuleCode> order =
        Comparator.comparing(ModuleCode::meetsUsersJava)
            .thenComparingLong(ClassStage::size)
            .reversed();
    for (ModuleCode module : modules.stream().sorted(order).toList()) {
      int lightest =
          module.meetsUsersJava()
              ? 0
              : IntStream.range(0, count)
                  .boxed()
                  .min(Comparator.comparingLong(index -> loads[index]))
                  .orElseThrow();
      batches.get(lightest).add(module);
      loads[lightest] += size(module);
    }
    return batches.stream().filter(batch -> !batch.isEmpty()).toList();
  }

  private static long size(ModuleCode module) {
    return module.sources().values().stream().mapToLong(Content::size).sum();
  }

  private String key(ModuleCode module) {
    return new Fingerprint()
            .add(compiler)
            .add(module.hash())
            .add(module.meetsUsersJava() ? usersJava.get() : "")
            .finish()
        + ".classes";
  }
}
