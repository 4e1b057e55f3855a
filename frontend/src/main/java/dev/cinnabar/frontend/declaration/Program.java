package dev.cinnabar.frontend.declaration;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.declaration.DeclarationReads.Part;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of all modules, whatever their visibility, each loaded on first use. Every
 * question is told to some {@link DeclarationReads}, so the narrowest one keeps the most compiled
 * code valid.
 */
public final class Program {
  /** A constructor, or unless {@code field} is -1 one of its named fields. */
  public record Member(TypeDefinition type, Constructor constructor, int field) {}

  /** What one name can mean in a clause, as far as one module declares it. */
  public record Values(List<PredicateDeclaration> predicates, List<Member> members) {
    static final Values NONE = new Values(List.of(), List.of());
  }

  private final Function<ModuleName, ModuleDeclarations> loader;
  private final Map<ModuleName, DeclarationIndex> indexes;
  private final DeclarationReads reads;

  public Program(Function<ModuleName, ModuleDeclarations> loader) {
    this(loader, new ConcurrentHashMap<>(), DeclarationReads.NONE);
  }

  private Program(
      Function<ModuleName, ModuleDeclarations> loader,
      Map<ModuleName, DeclarationIndex> indexes,
      DeclarationReads reads) {
    this.loader = loader;
    this.indexes = indexes;
    this.reads = reads;
  }

  /** The same declarations, with the questions told to another listener. */
  public Program readBy(DeclarationReads reader) {
    return new Program(loader, indexes, reader);
  }

  public ModuleDeclarations module(ModuleName name) {
    return part(name, Part.EVERYTHING);
  }

  public List<Import> imports(ModuleName module) {
    return part(module, Part.IMPORTS).imports();
  }

  public List<Submodule> submodules(ModuleName module) {
    return part(module, Part.IMPORTS).submodules();
  }

  public List<TypeDefinition> types(ModuleName module) {
    return part(module, Part.TYPES).types();
  }

  public List<ClassDefinition> classes(ModuleName module) {
    return part(module, Part.TYPES).classes();
  }

  public List<InstanceDefinition> instances(ModuleName module) {
    return part(module, Part.INSTANCES).instances();
  }

  public boolean hasLifecycle(ModuleName module) {
    return part(module, Part.LIFECYCLE).hasLifecycle();
  }

  /** The types, insts, modes and classes under {@code pragma later_additions}. */
  public Set<Symbol> laterAdditions(ModuleName module) {
    return part(module, Part.LATER_ADDITIONS).laterAdditions();
  }

  public Values values(ModuleName module, String name) {
    reads.name(module, name);
    return index(module).values(name);
  }

  /** The definition of a type constructor; the primitive types have none. */
  public Optional<TypeDefinition> type(Symbol symbol) {
    reads.definition(DeclarationReads.Definition.TYPE, symbol);
    return Optional.ofNullable(index(symbol.module()).types.get(symbol));
  }

  public Optional<TypeDefinition> definitionOf(Type type) {
    return type instanceof Type.Named named ? type(named.symbol()) : Optional.empty();
  }

  public InstDefinition inst(Symbol symbol) {
    reads.definition(DeclarationReads.Definition.INST, symbol);
    return requireNonNull(index(symbol.module()).insts.get(symbol));
  }

  public ClassDefinition typeClass(Symbol symbol) {
    reads.definition(DeclarationReads.Definition.CLASS, symbol);
    return requireNonNull(index(symbol.module()).classes.get(symbol));
  }

  public PredicateDeclaration predicate(PredicateId id) {
    reads.name(id.module(), id.name());
    return requireNonNull(index(id.module()).predicates.get(id), id::toString);
  }

  /** The pragma that makes a whole predicate obsolete, or else one mode of it. */
  public Optional<Obsolescence> obsolescence(PredicateId predicate, @Nullable Integer mode) {
    reads.name(predicate.module(), predicate.name());
    return index(predicate.module()).declarations.obsolete().stream()
        .filter(each -> each.predicate().equals(predicate) && Objects.equals(each.mode(), mode))
        .findFirst();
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
        (seesAll ? imports(name) : part(name, Part.EXPORTED_IMPORTS).exportedImports())
            .forEach(each -> pending.add(each.module()));
        instances(name).stream()
            .filter(each -> seesAll || each.visibility() == Visibility.EXPORTED)
            .forEach(visible::add);
      }
    }
    return visible;
  }

  private ModuleDeclarations part(ModuleName module, Part part) {
    reads.part(module, part);
    return index(module).declarations;
  }

  private DeclarationIndex index(ModuleName name) {
    DeclarationIndex known = indexes.get(name);
    return known != null
        ? known
        : indexes.computeIfAbsent(name, key -> new DeclarationIndex(loader.apply(key)));
  }
}
