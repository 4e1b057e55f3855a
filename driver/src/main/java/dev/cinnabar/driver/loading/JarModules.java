package dev.cinnabar.driver.loading;

import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.FileErrors;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Follows the imports of a program into its jars. A module there that has gone stale joins the
 * build, from the sources in its jar, and so does every compiled module that needs it.
 */
final class JarModules {
  private final Map<ModuleName, SourceModule> sources;
  private final Set<ModuleName> own;
  private final ProgramLoader.Setting setting;
  private final CompiledModules compiled;
  private final StaleModules staleness;
  private final Diagnostics diagnostics;

  /** The compiled modules that the program needs. */
  private final Set<ModuleName> reached = new LinkedHashSet<>();

  private final Set<ModuleName> stale = new HashSet<>();
  private final Set<Path> reported = new HashSet<>();
  private boolean isUsable = true;

  /** The stale modules are added to {@code sources}. */
  JarModules(
      Map<ModuleName, SourceModule> sources,
      ProgramLoader.Setting setting,
      Diagnostics diagnostics) {
    this.sources = sources;
    this.own = Set.copyOf(sources.keySet());
    this.setting = setting;
    this.compiled = setting.compiled();
    this.staleness = new StaleModules(compiled);
    this.diagnostics = diagnostics;
  }

  /** Whether the program can be built with some compiled modules that it imports. */
  boolean add(Set<ModuleName> imported) {
    if (imported.contains(ModuleName.BUILTIN) && compiled.libraryBuild().isEmpty()) {
      String reason = compiled.summary(ModuleName.BUILTIN).whyOutdated().orElseThrow();
      throw new Rejection(
          FileErrors.unreadableSummary(
              ModuleName.BUILTIN, compiled.originOf(ModuleName.BUILTIN), reason));
    }
    List.copyOf(sources.values()).forEach(this::noteIfOutdated);
    reach(imported);
    for (int known = -1; known < stale.size() && isUsable; ) {
      known = stale.size();
      for (ModuleName module : List.copyOf(reached)) {
        if (!stale.contains(module) && !compiled.isInLibrary(module) && isUsable) {
          staleness
              .whyStale(module, stale::contains)
              .ifPresent(reason -> recompile(module, reason));
        }
      }
    }
    return isUsable;
  }

  /** A source module may share a name with a compiled one only if no compiled one needs that. */
  private void reach(Collection<ModuleName> roots) {
    boolean mayHide = own.stream().anyMatch(name -> compiled.find(name).isPresent());
    Deque<ModuleName> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      ModuleName user = pending.remove();
      if (!stale.contains(user) && reached.add(user)) {
        ModuleSummary summary = compiled.summary(user);
        List<ModuleName> needed = new ArrayList<>(staleness.needsOf(user));
        if (mayHide && summary.whyOutdated().isEmpty()) {
          summary.declarations().imports().forEach(each -> needed.add(each.module()));
        }
        pending.addAll(withoutHidden(needed, user));
      }
    }
  }

  private List<ModuleName> withoutHidden(List<ModuleName> needed, ModuleName user) {
    for (ModuleName name : needed) {
      if (own.contains(name) && reached.add(name)) {
        diagnostics.report(
            FileErrors.hidesCompiledModule(
                Objects.requireNonNull(sources.get(name)).header().span(), name, user));
        isUsable = false;
      }
    }
    return needed.stream().filter(name -> !own.contains(name)).toList();
  }

  private void recompile(ModuleName module, String reason) {
    Path origin = compiled.originOf(module);
    Source source = JarSources.of(module, compiled, diagnostics).orElse(null);
    List<ModuleHeader> headers =
        source == null
            ? List.of()
            : source
                .staleBecause(reason)
                .open(setting.cache(), setting.compiler(), diagnostics)
                .headers();
    if (source == null || headers.stream().noneMatch(each -> each.name().equals(module))) {
      diagnostics.report(FileErrors.staleModule(module, origin, reason));
      isUsable = false;
      return;
    }
    for (ModuleHeader header : headers) {
      stale.add(header.name());
      sources.putIfAbsent(header.name(), new SourceModule(header, source));
    }
    if (compiled.summary(module).source().isEmpty()) {
      noteIfOutdated(new SourceModule(headers.get(0), source));
    }
    for (ModuleHeader header : headers) {
      reach(withoutHidden(header.visible(), header.name()));
      reach(
          header.submodules().stream()
              .map(Submodule::name)
              .filter(name -> !own.contains(name) && compiled.find(name).isPresent())
              .toList());
    }
  }

  /** An outdated jar that has no sources of its own works only while they are at hand. */
  private void noteIfOutdated(SourceModule module) {
    ModuleName name = module.name();
    compiled
        .find(name)
        .filter(each -> each.source().isEmpty() && !compiled.isInLibrary(name))
        .flatMap(ModuleSummary::whyOutdated)
        .filter(reason -> reported.add(compiled.originOf(name)))
        .ifPresent(
            reason ->
                diagnostics.report(
                    FileErrors.outdatedJar(
                        name, compiled.originOf(name), reason, module.source().file().name())));
  }
}
