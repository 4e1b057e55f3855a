package dev.cinnabar.frontend.declaration;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The declarations of all modules, whatever their visibility, each loaded on first use. */
public final class Program {
  private final Function<ModuleName, ModuleDeclarations> loader;
  private final Map<ModuleName, Index> indexes = new ConcurrentHashMap<>();

  public Program(Function<ModuleName, ModuleDeclarations> loader) {
    this.loader = loader;
  }

  public ModuleDeclarations module(ModuleName name) {
    return index(name).declarations;
  }

  /** The definition of a type constructor; the primitive types have none. */
  public Optional<TypeDefinition> type(Symbol symbol) {
    return Optional.ofNullable(index(symbol.module()).types.get(symbol));
  }

  public Optional<TypeDefinition> definitionOf(Type type) {
    return type instanceof Type.Named named ? type(named.symbol()) : Optional.empty();
  }

  public InstDefinition inst(Symbol symbol) {
    return requireNonNull(index(symbol.module()).insts.get(symbol));
  }

  public ClassDefinition typeClass(Symbol symbol) {
    return requireNonNull(index(symbol.module()).classes.get(symbol));
  }

  public PredicateDeclaration predicate(PredicateId id) {
    return requireNonNull(index(id.module()).predicates.get(id), id::toString);
  }

  /** Expands every equivalence type, abstract or not, and drops the insts of closure types. */
  public Type expand(Type type) {
    return expand(type, definition -> true);
  }

  /** Expands the equivalence types that {@code isVisible} accepts. */
  public Type expand(Type type, Predicate<TypeDefinition> isVisible) {
    Type inner = type.mapArguments(argument -> expand(argument, isVisible));
    if (inner instanceof Type.HigherOrder closure) {
      return new Type.HigherOrder(closure.kind(), closure.purity(), closure.arguments(), null);
    }
    TypeDefinition definition = definitionOf(inner).orElse(null);
    if (definition != null
        && definition.body() instanceof TypeDefinition.Equivalence equivalence
        && isVisible.test(definition)) {
      return expand(equivalence.type(), isVisible)
          .substitute(Type.bind(definition.parameters(), inner.arguments()));
    }
    return inner;
  }

  /** The expanded type whose representation an expanded type has: itself, unless a subtype. */
  public Type baseType(Type type) {
    TypeDefinition definition = definitionOf(type).orElse(null);
    if (definition != null
        && definition.body() instanceof TypeDefinition.Union union
        && union.supertype() != null) {
      return baseType(
          expand(union.supertype())
              .substitute(Type.bind(definition.parameters(), type.arguments())));
    }
    return type;
  }

  /** The instances that a module can rely on: its own and those that its imports export. */
  public List<InstanceDefinition> instancesVisibleFrom(ModuleName viewer) {
    Set<ModuleName> reached = new LinkedHashSet<>();
    Deque<ModuleName> pending = new ArrayDeque<>(List.of(viewer));
    List<InstanceDefinition> visible = new ArrayList<>();
    while (!pending.isEmpty()) {
      ModuleName name = pending.remove();
      if (reached.add(name)) {
        boolean seesAll = viewer.isWithin(name);
        pending.addAll(name.ancestors());
        module(name).imports().stream()
            .filter(each -> seesAll || each.visibility() == Visibility.EXPORTED)
            .forEach(each -> pending.add(each.module()));
        module(name).instances().stream()
            .filter(each -> seesAll || each.visibility() == Visibility.EXPORTED)
            .forEach(visible::add);
      }
    }
    return visible;
  }

  private Index index(ModuleName name) {
    return indexes.computeIfAbsent(name, key -> new Index(loader.apply(key)));
  }

  private static final class Index {
    final ModuleDeclarations declarations;
    final Map<Symbol, TypeDefinition> types = new HashMap<>();
    final Map<Symbol, InstDefinition> insts = new HashMap<>();
    final Map<Symbol, ClassDefinition> classes = new HashMap<>();
    final Map<PredicateId, PredicateDeclaration> predicates = new HashMap<>();

    Index(ModuleDeclarations declarations) {
      this.declarations = declarations;
      declarations.types().forEach(each -> types.put(each.symbol(), each));
      declarations.insts().forEach(each -> insts.put(each.symbol(), each));
      declarations.classes().forEach(each -> classes.put(each.symbol(), each));
      declarations.predicates().forEach(each -> predicates.put(each.id(), each));
    }
  }
}
