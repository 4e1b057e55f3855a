package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The outlines of all modules of one compilation, and the names that mistakes have spoilt. Once the
 * modules are resolved, their clauses can be checked against it on several threads.
 */
public final class Catalogue {
  private final Surroundings surroundings;
  private final Map<ModuleName, Outline> outlines = new ConcurrentHashMap<>();
  private final Set<ModuleName> beingResolved = new HashSet<>();
  private final Set<String> brokenNames = new HashSet<>();
  private final Map<ModuleName, Set<ModuleName>> used = new ConcurrentHashMap<>();

  public Catalogue(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  public void add(ModuleName module, Outline outline) {
    beingResolved.add(module);
    outlines.put(module, outline);
  }

  public boolean isFromSource(ModuleName module) {
    return beingResolved.contains(module) || surroundings.isFromSource(module);
  }

  /** From now on, the absence of anything with this name is not a new mistake. */
  public void markBroken(String name) {
    brokenNames.add(name);
  }

  public boolean isBroken(String name) {
    return brokenNames.contains(name);
  }

  /** Only a {@link Scope} reads an outline, so that each read is heard. */
  Outline outline(ModuleName module) {
    Outline known = outlines.get(module);
    return known != null
        ? known
        : outlines.computeIfAbsent(module, name -> Outline.of(surroundings.declarations(name)));
  }

  DeclarationReads readsOf(ModuleName module) {
    return surroundings.reads(module);
  }

  List<ModuleName> importable() {
    return surroundings.importable();
  }

  /** The modules whose names one module has used so far. */
  Set<ModuleName> usedBy(ModuleName module) {
    return used.computeIfAbsent(module, key -> new HashSet<>());
  }
}
