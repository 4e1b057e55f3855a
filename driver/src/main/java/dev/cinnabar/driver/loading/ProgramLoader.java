package dev.cinnabar.driver.loading;

import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.FileErrors;
import dev.cinnabar.driver.files.ModuleFinder;
import dev.cinnabar.driver.files.SourceReader;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.driver.threads.LargeStack;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Opens some files, and the source of every module that they need which has no usable compiled
 * form.
 */
public final class ProgramLoader {
  /**
   * Where modules are found, and how the user's own are to be compiled. {@code compiler} is its
   * fingerprint.
   */
  public record Setting(
      SourceReader reader,
      List<Path> searchPath,
      CompiledModules compiled,
      CompileOptions options,
      BuildCache cache,
      String compiler) {}

  /** A submodule that is only included can be absent, as nothing depends on it. */
  private record Need(ModuleName module, Span place, boolean canBeAbsent) {}

  private final Setting setting;
  private final CompiledModules compiled;
  private final ModuleFinder finder;
  private final Diagnostics diagnostics;
  private final Map<ModuleName, SourceModule> found = new LinkedHashMap<>();
  private final Set<Path> filesRead = new HashSet<>();
  private final Set<ModuleName> fromSummaries = new LinkedHashSet<>();
  private final Set<ModuleName> missing = new HashSet<>();
  private final Set<ModuleName> notFound = new HashSet<>();
  private final Deque<Need> needs = new ArrayDeque<>();
  private boolean complete = true;

  private ProgramLoader(Setting setting, List<Path> folders, Diagnostics diagnostics) {
    this.setting = setting;
    this.compiled = setting.compiled;
    this.finder = new ModuleFinder(folders, setting.reader);
    this.diagnostics = diagnostics;
  }

  /**
   * The modules to compile, the first file's first. If one is missing there are none, since every
   * use of its names would be a further error.
   */
  public static List<SourceModule> load(
      List<Path> files, Setting setting, Diagnostics diagnostics) {
    Stream<Path> beside = files.stream().map(file -> file.resolveSibling(""));
    ProgramLoader loader =
        new ProgramLoader(
            setting,
            Stream.concat(beside, setting.searchPath.stream()).distinct().toList(),
            diagnostics);
    loader.open(files.stream().map(file -> Map.entry(file, Span.NONE)).toList());
    while (!loader.needs.isEmpty()) {
      loader.satisfyNeeds();
    }
    if (!loader.complete) {
      return List.of();
    }
    return new JarModules(loader.found, setting, diagnostics).add(loader.fromSummaries)
        ? loader.found.values().stream().map(loader::withoutAbsentSubmodules).toList()
        : List.of();
  }

  private SourceModule withoutAbsentSubmodules(SourceModule module) {
    ModuleHeader header = module.header();
    List<Submodule> present =
        header.submodules().stream()
            .filter(
                each -> found.containsKey(each.name()) || compiled.find(each.name()).isPresent())
            .toList();
    return new SourceModule(
        new ModuleHeader(header.name(), header.span(), header.imports(), present), module.source());
  }

  /** Each file comes with the place that asked for it. */
  private void open(List<Map.Entry<Path, Span>> files) {
    SourceReader reader = setting.reader;
    List<Map.Entry<Path, Span>> unread = new ArrayList<>(files);
    unread.removeIf(file -> !filesRead.add(reader.locate(file.getKey())));
    BiFunction<Map.Entry<Path, Span>, Diagnostics, Optional<Source>> opener =
        (file, own) ->
            reader
                .read(file.getKey(), file.getValue(), own)
                .map(
                    text ->
                        new Source(
                                text,
                                setting.options,
                                Optional.empty(),
                                (module, name, pragma, report) ->
                                    reader.readIncluded(name, text, pragma, report))
                            .open(setting.cache, setting.compiler, own));
    for (Optional<Source> source : LargeStack.map(unread, opener, diagnostics)) {
      complete &= source.filter(each -> !each.headers().isEmpty()).isPresent();
      source.ifPresent(
          each -> each.headers().forEach(header -> add(new SourceModule(header, each))));
    }
  }

  private void add(SourceModule module) {
    ModuleHeader header = module.header();
    SourceModule earlier = found.putIfAbsent(header.name(), module);
    if (earlier != null) {
      fail(FileErrors.duplicateModule(header.span(), earlier.header().span(), header.name()));
      return;
    }
    need(header.name(), header.span());
    header.submodules().forEach(each -> needs.add(new Need(each.name(), each.span(), true)));
    header.imports().forEach(each -> need(each.module(), each.span()));
  }

  /** Ancestors come first, because a nested module is found in its parent's file. */
  private void need(ModuleName module, Span place) {
    module.ancestors().forEach(ancestor -> needs.add(new Need(ancestor, place, false)));
    needs.add(new Need(module, place, false));
  }

  /**
   * Opens at once all the files that are plainly needed so far, and then takes each need in turn.
   */
  private void satisfyNeeds() {
    List<Need> round = List.copyOf(needs);
    needs.clear();
    Map<ModuleName, Map.Entry<Path, Span>> plain = new LinkedHashMap<>();
    Set<ModuleName> tried = new HashSet<>();
    for (Need need : round) {
      ModuleName module = need.module;
      if (!isSettled(module)
          && module.ancestors().stream().allMatch(found::containsKey)
          && tried.add(module)) {
        finder
            .byFileName(module)
            .filter(file -> finder.declares(file, module))
            .ifPresent(file -> plain.put(module, Map.entry(file, need.place)));
      }
    }
    open(List.copyOf(plain.values()));
    round.forEach(this::satisfy);
  }

  private boolean isSettled(ModuleName module) {
    return found.containsKey(module)
        || fromSummaries.contains(module)
        || (!missing.isEmpty() && missing.stream().anyMatch(module::isWithin));
  }

  private void satisfy(Need need) {
    ModuleName module = need.module();
    if (notFound.contains(module) && need.place().isKnown() && !need.canBeAbsent()) {
      fail(FileErrors.missingModule(need.place(), module));
      return;
    } else if (isSettled(module)) {
      return;
    }
    Optional<Path> file = finder.byFileName(module);
    if (file.isEmpty() && compiled.established(module).isEmpty()) {
      file = finder.byDeclaration(module);
    }
    int errorsBefore = diagnostics.errorCount();
    if (file.isPresent()) {
      open(List.of(Map.entry(file.get(), need.place())));
    } else if (compiled.find(module).isPresent()) {
      fromSummaries.add(module);
      return;
    } else if (need.canBeAbsent()) {
      diagnostics.report(FileErrors.missingSubmodule(need.place(), module));
      return;
    }
    if (!found.containsKey(module)) {
      missing.add(module);
      complete = false;
      if (diagnostics.errorCount() == errorsBefore) {
        notFound.add(module);
        fail(
            need.place().isKnown()
                ? FileErrors.missingModule(need.place(), module)
                : FileErrors.missingLibrary());
      }
    }
  }

  private void fail(Diagnostic diagnostic) {
    diagnostics.report(diagnostic);
    complete = false;
  }
}
