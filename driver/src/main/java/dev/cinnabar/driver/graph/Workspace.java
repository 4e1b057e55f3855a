package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.cache.DeclarationTopics;
import dev.cinnabar.driver.cache.Topics;
import dev.cinnabar.driver.encoding.ShortHash;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.loading.SourceModule;
import dev.cinnabar.driver.summary.RoutineTable;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.lowering.effects.Effect;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The modules of one build, and where each module that they can name comes from. */
final class Workspace {
  private static final Topics OF_THE_LIBRARY = Topics.of(Map.of()).placed(1);

  final Request request;
  final BuildCache cache;

  private final CompiledModules compiled;
  private final Map<ModuleName, Unit> units = new LinkedHashMap<>();
  private final Map<ModuleName, Boolean> inLibrary = new ConcurrentHashMap<>();
  private final Map<ModuleName, Optional<Topics>> compiledTopics = new ConcurrentHashMap<>();
  private final Set<ModuleName> imported = new HashSet<>();
  private final Program program = new Program(this::declarations);

  Workspace(Request request, List<SourceModule> modules) {
    this.request = request;

    this.compiled = request.compiled();
    modules.forEach(module -> units.put(module.name(), new Unit(module, this)));
    modules.forEach(module -> imported.addAll(module.header().visible()));
    this.cache = buildsLibrary() ? BuildCache.NONE : request.cache();
  }

  List<Unit> units() {
    return List.copyOf(units.values());
  }

  Optional<Unit> unit(ModuleName module) {
    return Optional.ofNullable(units.get(module));
  }

  /** To be asked only when the declarations of every unit are final. */
  Program program() {
    return program;
  }

  ModuleDeclarations declarations(ModuleName module) {
    return unit(module)
        .map(unit -> unit.declared().declarations())
        .orElseGet(() -> compiled.summary(module).declarations());
  }

  boolean isImported(ModuleName module) {
    return imported.contains(module);
  }

  boolean buildsLibrary() {
    return units.containsKey(ModuleName.BUILTIN);
  }

  boolean isCompiledLibrary(ModuleName module) {
    return inLibrary.computeIfAbsent(
        module, name -> !units.containsKey(name) && compiled.isInLibrary(name));
  }

  String packageOf(ModuleName module) {
    return unit(module)
        .map(unit -> unit.options().javaPackage())
        .orElseGet(() -> compiled.summary(module).javaPackage());
  }

  RoutineTable libraryRoutines(ModuleName module) {
    return isCompiledLibrary(module) ? compiled.summary(module).routines() : RoutineTable.EMPTY;
  }

  /** The effects that a compiled module outside the library takes account of. */
  Set<Effect> awarenessOfJar(ModuleName module) {
    return units.containsKey(module) || isCompiledLibrary(module)
        ? Set.of()
        : compiled.summary(module).links().awareness();
  }

  /**
   * What a module's declarations now say. Those of the library are covered by the key of every
   * entry.
   */
  Optional<Topics> declarationTopics(ModuleName module) {
    Unit unit = units.get(module);
    return unit != null
        ? Optional.of(unit.declared().topics())
        : compiledTopics.computeIfAbsent(module, this::topicsOfCompiled);
  }

  Optional<Topics> offerTopics(ModuleName module) {
    return unit(module).map(unit -> unit.offered().topics());
  }

  private Optional<Topics> topicsOfCompiled(ModuleName module) {
    return isCompiledLibrary(module)
        ? Optional.of(OF_THE_LIBRARY)
        : compiled
            .find(module)
            .filter(each -> each.whyOutdated().isEmpty())
            .map(
                each ->
                    DeclarationTopics.of(each.declarations())
                        .placed(ShortHash.of("jar " + each.javaPackage())));
  }
}
