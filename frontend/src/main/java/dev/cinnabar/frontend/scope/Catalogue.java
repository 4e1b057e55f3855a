package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The outlines of all modules of one compilation, and the names that mistakes have spoilt. */
public final class Catalogue {
  private final Function<ModuleName, ModuleDeclarations> compiled;
  private final Supplier<List<ModuleName>> importable;
  private final Map<ModuleName, Outline> outlines = new HashMap<>();
  private final Set<ModuleName> fromSource = new HashSet<>();
  private final Set<String> brokenNames = new HashSet<>();
  private final Map<ModuleName, Set<ModuleName>> used = new HashMap<>();

  /** {@code importable} lists the modules to search, in order, for a name that is not imported. */
  public Catalogue(
      Function<ModuleName, ModuleDeclarations> compiled, Supplier<List<ModuleName>> importable) {
    this.compiled = compiled;
    this.importable = importable;
  }

  public void add(ModuleName module, Outline outline) {
    fromSource.add(module);
    outlines.put(module, outline);
  }

  public boolean isFromSource(ModuleName module) {
    return fromSource.contains(module);
  }

  public Outline outline(ModuleName module) {
    return outlines.computeIfAbsent(module, name -> Outline.of(compiled.apply(name)));
  }

  /** From now on, the absence of anything with this name is not a new mistake. */
  public void markBroken(String name) {
    brokenNames.add(name);
  }

  public boolean isBroken(String name) {
    return brokenNames.contains(name);
  }

  List<ModuleName> importable() {
    return importable.get();
  }

  /** The modules whose names one module has used so far. */
  Set<ModuleName> usedBy(ModuleName module) {
    return used.computeIfAbsent(module, key -> new HashSet<>());
  }
}
