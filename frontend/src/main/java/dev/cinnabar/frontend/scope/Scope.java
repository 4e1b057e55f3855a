package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.ModeDefinition;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.diagnostic.Spelling;
import dev.cinnabar.frontend.parser.TermPrinter;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The modules whose names one section of a module can see. */
public final class Scope {
  private final Catalogue catalogue;
  private final ModuleName module;
  private final Visibility section;
  private final DeclarationReads reads;

  /** For each visible module, whether its names can be used without a qualifier. */
  private final Map<ModuleName, Boolean> visible = new LinkedHashMap<>();

  public Scope(Catalogue catalogue, ModuleName module, Visibility section) {
    this.catalogue = catalogue;
    this.module = module;
    this.section = section;
    this.reads = catalogue.readsOf(module);
    for (ModuleName owner : Terms.append(List.of(module), module.ancestors())) {
      visible.put(owner, true);
      for (Import each : outline(owner, DeclarationReads.Part.IMPORTS).imports()) {
        if (sees(owner, each.visibility())) {
          visible.merge(each.module(), !each.qualifiedOnly(), Boolean::logicalOr);
        }
      }
    }
  }

  public ModuleName module() {
    return module;
  }

  public Set<ModuleName> visibleModules() {
    return visible.keySet();
  }

  /** Whether a declaration in one section of a module is within reach, imports apart. */
  public boolean sees(ModuleName owner, Visibility visibility) {
    return visibility == Visibility.EXPORTED
        || (module.isWithin(owner) && (section == Visibility.PRIVATE || !owner.equals(module)));
  }

  public boolean seesBodyOf(TypeDefinition type) {
    return sees(type.symbol().module(), type.bodyVisibility());
  }

  /** The visible modules that a name can belong to, given how it is qualified. */
  List<ModuleName> modulesFor(QualifiedName name) {
    return visible.keySet().stream().filter(each -> isDenoted(each, name.qualifier())).toList();
  }

  /** A qualifier can leave out the name of any module whose names need no qualifier. */
  private boolean isDenoted(ModuleName candidate, List<String> qualifier) {
    List<String> parts = candidate.parts();
    return candidate.endsWith(qualifier)
        && (visible.getOrDefault(candidate, false)
            || parts.size() == qualifier.size()
            || visible.getOrDefault(
                new ModuleName(parts.subList(0, parts.size() - qualifier.size())), false));
  }

  public void markUsed(ModuleName other) {
    catalogue.usedBy(module).add(other);
  }

  public boolean hasUsed(ModuleName other) {
    return catalogue.usedBy(module).stream().anyMatch(each -> each.isWithin(other));
  }

  /** Whether something, such as an instance, has been used that only some import's imports hold. */
  public boolean hasUsedIndirectly() {
    return !visible.keySet().containsAll(catalogue.usedBy(module));
  }

  Catalogue catalogue() {
    return catalogue;
  }

  public List<Submodule> submodulesOf(ModuleName parent) {
    return outline(parent, DeclarationReads.Part.IMPORTS).submodules();
  }

  public ModeDefinition mode(Symbol symbol) {
    return outline(symbol.module(), symbol.name()).mode(symbol);
  }

  private Outline outline(ModuleName owner, String name) {
    reads.name(owner, name);
    return catalogue.outline(owner);
  }

  private Outline outline(ModuleName owner, DeclarationReads.Part part) {
    reads.part(owner, part);
    return catalogue.outline(owner);
  }

  /** Whether a type of this name can be written here. */
  public boolean hasType(String name, int arity) {
    return (arity == 0 && TypeReader.PRIMITIVES.containsKey(name))
        || named(Namespace.TYPE, QualifiedName.of(name))
            .anyMatch(each -> each.symbol().arity() == arity);
  }

  /** The one visible definition that a term names. */
  public Symbol resolve(Namespace namespace, Application use) {
    return find(namespace, use).orElseThrow(() -> undefined(namespace, use));
  }

  Optional<Symbol> find(Namespace namespace, Application use) {
    List<Outline.Entry> all =
        named(namespace, use.name()).filter(each -> each.symbol().arity() == use.arity()).toList();
    boolean hasOlder = all.stream().anyMatch(each -> !each.isLaterAddition());
    List<Symbol> found =
        all.stream()
            .filter(each -> !(hasOlder && each.isLaterAddition()))
            .map(Outline.Entry::symbol)
            .toList();
    if (found.size() > 1) {
      List<String> qualifier = use.name().qualifier();
      found =
          List.of(
              found.stream()
                  .filter(each -> each.module().parts().equals(qualifier))
                  .findFirst()
                  .orElseThrow(ambiguous(namespace, use, found)));
    }
    found.forEach(symbol -> markUsed(symbol.module()));
    return found.stream().findFirst();
  }

  private static Supplier<Rejection> ambiguous(
      Namespace namespace, Application use, List<Symbol> found) {
    String choices =
        found.stream()
            .map(each -> "`" + each.qualifiedName() + "`")
            .collect(Collectors.joining(" or "));
    return () -> NameError.AMBIGUOUS.reject(use.span(), namespace, use, choices);
  }

  private Stream<Outline.Entry> named(Namespace namespace, QualifiedName name) {
    List<Outline.Entry> entries = new ArrayList<>();
    for (ModuleName each : modulesFor(name)) {
      for (Outline.Entry entry : outline(each, name.name()).spelt(name.name())) {
        if (entry.namespace() == namespace && sees(entry.symbol().module(), entry.visibility())) {
          entries.add(entry);
        }
      }
    }
    return entries.stream();
  }

  private Rejection undefined(Namespace namespace, Application use) {
    String name = use.name().name();
    if (catalogue.isBroken(name)) {
      return Rejection.consequence();
    }
    if (section == Visibility.EXPORTED) {
      Optional<Symbol> hidden =
          new Scope(catalogue, module, Visibility.PRIVATE).find(namespace, use);
      if (hidden.isPresent()) {
        ModuleName owner = hidden.get().module();
        return (owner.equals(module) ? NameError.NOT_EXPORTED : NameError.IMPORTED_PRIVATELY)
            .reject(use.span(), namespace, use, owner);
      }
    }
    Diagnostic error = NameError.UNDEFINED.at(use.span(), namespace, use);
    Predicate<ModuleName> defines =
        other ->
            outline(other, name)
                .named(namespace, name)
                .anyMatch(
                    each ->
                        each.symbol().arity() == use.arity()
                            && each.visibility() == Visibility.EXPORTED);
    Stream<String> names =
        visible.keySet().stream()
            .flatMap(each -> outline(each, DeclarationReads.Part.EVERYTHING).all(namespace))
            .map(entry -> entry.symbol().name());
    if (namespace == Namespace.TYPE) {
      names = Stream.concat(names, TypeReader.PRIMITIVES.keySet().stream());
    }
    List<String> known = names.toList();
    return new Rejection(
        named(namespace, use.name())
            .findFirst()
            .map(other -> NameError.OTHER_ARITY.text(name, other.symbol().arity()))
            .or(() -> hint(use.name(), defines, known))
            .map(error::withHint)
            .orElse(error));
  }

  /**
   * What to try for a name that nothing visible has: a qualifier, an import or another spelling.
   */
  Optional<String> hint(QualifiedName name, Predicate<ModuleName> defines, List<String> known) {
    Predicate<ModuleName> fits = each -> each.endsWith(name.qualifier()) && defines.test(each);
    return visible.keySet().stream()
        .filter(each -> !each.equals(ModuleName.PRIVATE_BUILTIN))
        .filter(defines)
        .findFirst()
        .map(each -> reaching(each, name.name()))
        .or(
            () ->
                catalogue.importable().stream()
                    .filter(fits)
                    .findFirst()
                    .map(NameError.IMPORT::text))
        .or(() -> RemovedNames.of(name, visible.keySet()))
        .or(() -> Spelling.nearest(name.name(), known).map(NameError.DID_YOU_MEAN::text));
  }

  /** An operator or a list would lose its syntax if it were qualified. */
  private String reaching(ModuleName owner, String name) {
    return name.matches("[a-z]\\w*") || visible.getOrDefault(owner, false)
        ? NameError.QUALIFY.text(owner, TermPrinter.printName(name))
        : NameError.IMPORT.text(owner);
  }
}
