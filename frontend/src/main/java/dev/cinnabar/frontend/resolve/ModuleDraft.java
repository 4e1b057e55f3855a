package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.ModeDefinition;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.declaration.Obsolescence;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.TabledProcedure;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.diagnostic.Spelling;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.scope.Catalogue;
import dev.cinnabar.frontend.scope.ModeReader;
import dev.cinnabar.frontend.scope.Namespace;
import dev.cinnabar.frontend.scope.Outline;
import dev.cinnabar.frontend.scope.Scope;
import dev.cinnabar.frontend.scope.TypeReader;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** One source module, while the stages of resolution fill it in. */
final class ModuleDraft {
  final ModuleName name;
  final ParsedModule parsed;
  final Catalogue catalogue;
  final LanguageOptions options;
  final Diagnostics diagnostics;
  final LaterAdditions additions;

  final Map<Symbol, TypeDefinition> types = new LinkedHashMap<>();
  final Map<Symbol, InstDefinition> insts = new LinkedHashMap<>();
  final Map<Symbol, ModeDefinition> modes = new LinkedHashMap<>();
  final Map<Symbol, ClassDefinition> classes = new LinkedHashMap<>();
  final List<InstanceDefinition> instances = new ArrayList<>();
  final Map<PredicateId, PredicateDraft> predicates = new LinkedHashMap<>();
  final List<PredicateDraft> promises = new ArrayList<>();
  final List<PredicateId> initialisers = new ArrayList<>();
  final List<PredicateId> finalisers = new ArrayList<>();
  final List<ModuleStorage.Mutable> mutables = new ArrayList<>();
  final List<ModuleStorage.ForeignText> foreignDeclarations = new ArrayList<>();
  final List<ModuleStorage.ForeignText> foreignCode = new ArrayList<>();

  final List<ModuleStorage.ForeignField> foreignFields = new ArrayList<>();
  final List<ModuleStorage.ForeignConstant> foreignConstants = new ArrayList<>();
  final Map<PredicateId, String> foreignExports = new LinkedHashMap<>();
  final List<Obsolescence> obsolete = new ArrayList<>();
  final List<TabledProcedure> tables = new ArrayList<>();
  final List<ModuleStorage.TailRecursion> tailRecursions = new ArrayList<>();

  /** Whether {@code require_feature_set} names trailing. */
  boolean expectsTrailing;

  /** The types that have a {@code foreign_type} in any language. */
  final Set<Symbol> foreignTypes = new HashSet<>();

  /** The predicates that exported definitions name as their equality or comparison. */
  final Map<Term, Symbol> exportedComparisons = new LinkedHashMap<>();

  /** The mutables that the definitions of solver types hold. */
  final List<Item> constraintStores = new ArrayList<>();

  private final Map<Namespace, Map<Symbol, List<Definition>>> definitions =
      new EnumMap<>(Namespace.class);
  private final Map<Visibility, Scope> scopes = new EnumMap<>(Visibility.class);

  /** Enters the module's names in the catalogue, so that other modules can refer to them. */
  ModuleDraft(
      ParsedModule parsed, Catalogue catalogue, LanguageOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.name = parsed.name();
    this.parsed = parsed;
    this.catalogue = catalogue;
    this.diagnostics = diagnostics;
    this.additions = new LaterAdditions(parsed);
    parsed.brokenNames().forEach(catalogue::markBroken);
    Outline outline = new Outline(parsed.imports(), parsed.submodules());
    catalogue.add(name, outline);
    collect(Item.Kind.TYPE, Namespace.TYPE, outline);
    collect(Item.Kind.INST, Namespace.INST, outline);
    collect(Item.Kind.MODE_DEFINITION, Namespace.MODE, outline);
    collect(Item.Kind.TYPECLASS, Namespace.TYPECLASS, outline);
    ModeDefinitions.announce(this, outline);
  }

  private void collect(Item.Kind kind, Namespace namespace, Outline outline) {
    Map<Symbol, List<Definition>> found = new LinkedHashMap<>();
    forEach(
        kind,
        item -> {
          Definition definition = Definition.of(item, namespace, this);
          found.computeIfAbsent(definition.symbol(), key -> new ArrayList<>()).add(definition);
        });
    found.forEach(
        (symbol, all) ->
            outline.define(
                namespace, symbol, Definition.visibilityOf(all), additions.note(symbol, all)));
    definitions.put(namespace, found);
  }

  /** For each name, all the items that declare or define it. */
  Map<Symbol, List<Definition>> definitions(Namespace namespace) {
    return definitions.getOrDefault(namespace, Map.of());
  }

  /** Reads each item of a kind, and goes on after one that is rejected. */
  void forEach(Item.Kind kind, Consumer<Item> reader) {
    parsed.itemsOf(kind).forEach(item -> diagnostics.attempt(() -> reader.accept(item)));
  }

  Scope scope(Visibility section) {
    return scopes.computeIfAbsent(section, key -> new Scope(catalogue, name, key));
  }

  TypeReader typeReader(Item item) {
    return new TypeReader(scope(item.visibility()), diagnostics);
  }

  ModeReader modeReader(Item item) {
    return new ModeReader(scope(item.visibility()));
  }

  /** The symbol that an item of this module defines, whose qualifier must be this module. */
  Symbol own(QualifiedName defined, int arity, Span span) {
    if (!name.endsWith(defined.qualifier())) {
      throw DeclarationError.FOREIGN_QUALIFIER.reject(span, defined, name);
    }
    return new Symbol(name, defined.name(), arity);
  }

  PredicateId own(CallableKind kind, Application head) {
    return new PredicateId(kind, own(head.name(), kind.arity(head.arity()), head.span()));
  }

  PredicateDraft declare(PredicateDeclaration declaration) {
    PredicateDraft draft = new PredicateDraft(declaration);
    if (declaration.visibility() == Visibility.EXPORTED && additions.covers(declaration.span())) {
      draft.mark(PredicateDeclaration.Marker.LATER_ADDITION);
    }
    PredicateDraft earlier = predicates.putIfAbsent(declaration.id(), draft);
    if (earlier != null) {
      earlier.isBroken = true;
      throw twice(draft.toString(), declaration.span(), earlier.declaration.span());
    }
    return draft;
  }

  static Rejection twice(String what, Span second, Span first) {
    return new Rejection(
        DeclarationError.DEFINED_TWICE
            .at(second, what)
            .withLabel(first, DeclarationError.FIRST.text()));
  }

  /** The error for an item about a predicate that the module does not declare. */
  Rejection undeclared(String item, String what, Symbol symbol, Span span) {
    if (catalogue.isBroken(symbol.name())) {
      return Rejection.consequence();
    }
    Diagnostic error =
        DeclarationError.UNDECLARED.at(span, item, what, symbol.name(), symbol.arity());
    List<String> names = predicates.keySet().stream().map(PredicateId::name).toList();
    return new Rejection(
        predicates.values().stream()
            .filter(each -> each.declaration.id().name().equals(symbol.name()))
            .findFirst()
            .map(DeclarationError.THERE_IS::text)
            .or(
                () ->
                    Spelling.nearest(symbol.name(), names).map(DeclarationError.DID_YOU_MEAN::text))
            .map(error::withHint)
            .orElse(error));
  }

  ModuleDeclarations declarations() {
    return new ModuleDeclarations(
        name,
        parsed.imports(),
        parsed.submodules(),
        List.copyOf(types.values()),
        List.copyOf(insts.values()),
        List.copyOf(modes.values()),
        List.copyOf(classes.values()),
        List.copyOf(instances),
        predicates.values().stream().map(each -> each.declaration).toList(),
        List.copyOf(initialisers),
        List.copyOf(finalisers),
        additions.definitions(),
        List.copyOf(obsolete));
  }

  ResolvedModule finish(ModuleDeclarations declarations) {
    return new ResolvedModule(
        declarations,
        new ModuleStorage(
            parsed.span(),
            List.copyOf(mutables),
            List.copyOf(foreignDeclarations),
            List.copyOf(foreignCode),
            List.copyOf(foreignFields),
            List.copyOf(foreignConstants),
            Collections.unmodifiableMap(foreignExports),
            List.copyOf(tables),
            List.copyOf(tailRecursions),
            expectsTrailing),
        predicates.values().stream()
            .filter(each -> !each.isBroken)
            .map(PredicateDraft::finish)
            .toList(),
        promises.stream().map(PredicateDraft::finish).toList(),
        scope(Visibility.PRIVATE));
  }
}
