package dev.cinnabar.driver.files;

import dev.cinnabar.driver.threads.LargeStack;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.item.ItemParser;
import dev.cinnabar.frontend.item.ParsedModule;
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

/** Parses some files, and the source of every module that they need which is not compiled yet. */
public final class ProgramLoader {
  /** A submodule that is only included can be absent, as nothing depends on it. */
  private record Need(ModuleName module, Span place, boolean canBeAbsent) {}

  private final SourceReader reader;
  private final ModuleFinder finder;
  private final CompiledModules compiled;
  private final Diagnostics diagnostics;
  private final Map<ModuleName, ParsedModule> parsed = new LinkedHashMap<>();
  private final Set<Path> filesRead = new HashSet<>();
  private final Set<ModuleName> fromSummaries = new LinkedHashSet<>();
  private final Set<ModuleName> missing = new HashSet<>();
  private final Set<ModuleName> notFound = new HashSet<>();
  private final Deque<Need> needs = new ArrayDeque<>();
  private boolean complete = true;

  private ProgramLoader(
      SourceReader reader, List<Path> folders, CompiledModules compiled, Diagnostics diagnostics) {
    this.reader = reader;
    this.finder = new ModuleFinder(folders, reader);
    this.compiled = compiled;
    this.diagnostics = diagnostics;
  }

  /**
   * The source modules, the first file's first. If one is missing there are none, since every use
   * of its names would be a further error.
   */
  public static List<ParsedModule> load(
      List<Path> files,
      List<Path> searchPath,
      SourceReader reader,
      CompiledModules compiled,
      Diagnostics diagnostics) {
    Stream<Path> beside = files.stream().map(file -> file.resolveSibling(""));
    List<Path> folders = Stream.concat(beside, searchPath.stream()).distinct().toList();
    ProgramLoader loader = new ProgramLoader(reader, folders, compiled, diagnostics);
    loader.parse(files, Span.NONE);
    while (!loader.needs.isEmpty()) {
      loader.satisfy(loader.needs.remove());
    }
    loader.checkNothingIsHidden();
    return loader.complete
        ? loader.parsed.values().stream().map(loader::withoutAbsentSubmodules).toList()
        : List.of();
  }

  private ParsedModule withoutAbsentSubmodules(ParsedModule module) {
    List<Submodule> present =
        module.submodules().stream()
            .filter(each -> parsed.containsKey(each.name()) || fromSummaries.contains(each.name()))
            .toList();
    return new ParsedModule(
        module.name(),
        module.span(),
        module.imports(),
        present,
        module.items(),
        module.brokenNames());
  }

  private void parse(List<Path> files, Span wantedAt) {
    List<Path> unread = new ArrayList<>(files);
    unread.removeIf(file -> !filesRead.add(reader.locate(file).toAbsolutePath().normalize()));
    BiFunction<Path, Diagnostics, List<ParsedModule>> parser =
        (file, own) ->
            reader
                .read(file, wantedAt, own)
                .map(text -> ItemParser.parse(text, own))
                .orElse(List.of());
    for (List<ParsedModule> modules : LargeStack.map(unread, parser, diagnostics)) {
      complete &= !modules.isEmpty();
      modules.forEach(this::add);
    }
  }

  private void add(ParsedModule module) {
    ParsedModule earlier = parsed.putIfAbsent(module.name(), module);
    if (earlier != null) {
      fail(FileErrors.duplicateModule(module.span(), earlier.span(), module.name()));
      return;
    }
    need(module.name(), module.span());
    module.submodules().forEach(each -> needs.add(new Need(each.name(), each.span(), true)));
    module.imports().forEach(each -> need(each.module(), each.span()));
  }

  /** Ancestors come first, because a nested module is found in its parent's file. */
  private void need(ModuleName module, Span place) {
    module.ancestors().forEach(ancestor -> needs.add(new Need(ancestor, place, false)));
    needs.add(new Need(module, place, false));
  }

  private void satisfy(Need need) {
    ModuleName module = need.module();
    if (notFound.contains(module) && need.place().isKnown() && !need.canBeAbsent()) {
      fail(FileErrors.missingModule(need.place(), module));
      return;
    } else if (parsed.containsKey(module)
        || fromSummaries.contains(module)
        || missing.stream().anyMatch(module::isWithin)) {
      return;
    }
    Optional<Path> file = finder.byFileName(module);
    if (file.isEmpty() && compiled.established(module).isEmpty()) {
      file = finder.byDeclaration(module);
    }
    int errorsBefore = diagnostics.errorCount();
    if (file.isPresent()) {
      parse(List.of(file.get()), need.place());
    } else if (compiled.find(module).isPresent()) {
      complete &= diagnostics.attempt(() -> compiled.summary(module));
      fromSummaries.add(module);
      return;
    } else if (need.canBeAbsent()) {
      diagnostics.report(FileErrors.missingSubmodule(need.place(), module));
      return;
    }
    if (!parsed.containsKey(module)) {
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

  /** A source module may share a name with a compiled one only if no compiled one needs that. */
  private void checkNothingIsHidden() {
    if (parsed.keySet().stream().allMatch(name -> compiled.find(name).isEmpty())) {
      return;
    }
    Set<ModuleName> reached = new HashSet<>(fromSummaries);
    Deque<ModuleName> pending = new ArrayDeque<>(fromSummaries);
    while (!pending.isEmpty()) {
      ModuleName user = pending.remove();
      for (Import dependency : compiled.summary(user).declarations().imports()) {
        ModuleName name = dependency.module();
        ParsedModule hiding = parsed.get(name);
        if (!reached.add(name)) {
          continue;
        } else if (hiding == null) {
          pending.add(name);
        } else {
          fail(FileErrors.hidesCompiledModule(hiding.span(), name, user));
        }
      }
    }
  }

  private void fail(Diagnostic diagnostic) {
    diagnostics.report(diagnostic);
    complete = false;
  }
}
