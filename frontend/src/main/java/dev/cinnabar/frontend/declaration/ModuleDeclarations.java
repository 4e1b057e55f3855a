package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.List;
import java.util.Set;

/**
 * Everything that one module declares. Each initialiser and finaliser is a generated impure det
 * predicate without arguments; they run in order, and those of mutables are among them. {@code
 * laterAdditions} are the types, insts, modes and classes under {@code pragma later_additions}.
 */
public record ModuleDeclarations(
    ModuleName name,
    List<Import> imports,
    List<Submodule> submodules,
    List<TypeDefinition> types,
    List<InstDefinition> insts,
    List<ModeDefinition> modes,
    List<ClassDefinition> classes,
    List<InstanceDefinition> instances,
    List<PredicateDeclaration> predicates,
    List<PredicateId> initialisers,
    List<PredicateId> finalisers,
    Set<Symbol> laterAdditions,
    List<Obsolescence> obsolete) {

  /**
   * Whether the library gained the whole module late, so that any other of its name comes first.
   */
  public boolean isLaterAddition() {
    List<PredicateDeclaration> exported =
        predicates.stream().filter(each -> each.visibility() == Visibility.EXPORTED).toList();
    return !exported.isEmpty()
        && exported.stream()
            .allMatch(each -> each.markers().contains(PredicateDeclaration.Marker.LATER_ADDITION));
  }

  public ModuleDeclarations withPredicates(List<PredicateDeclaration> other) {
    return new ModuleDeclarations(
        name,
        imports,
        submodules,
        types,
        insts,
        modes,
        classes,
        instances,
        other,
        initialisers,
        finalisers,
        laterAdditions,
        obsolete);
  }

  public List<Import> exportedImports() {
    return imports.stream().filter(each -> each.visibility() == Visibility.EXPORTED).toList();
  }

  public boolean hasLifecycle() {
    return !initialisers.isEmpty() || !finalisers.isEmpty();
  }
}
