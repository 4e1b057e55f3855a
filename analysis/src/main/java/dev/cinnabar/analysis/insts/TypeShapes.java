package dev.cinnabar.analysis.insts;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.frontend.type.Type;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What insts need to know of types: their functors, their fields, and what they can hold. */
public final class TypeShapes {
  /** Stands for a type that is not known, as in a bound inst of a polymorphic argument. */
  static final Type UNKNOWN = new Type.Variable("?");

  private static final Symbol IO_STATE = new Symbol(ModuleName.of("io"), "state", 0);

  /** The types whose values are few enough for a switch to list them all. */
  private static final List<IntegerType> SMALL_INTEGERS =
      List.of(IntegerType.INT8, IntegerType.UINT8, IntegerType.INT16, IntegerType.UINT16);

  private final Program program;
  private final Map<IntegerType, Set<FunctorKey>> integers = new EnumMap<>(IntegerType.class);
  private final Map<Symbol, Map<FunctorKey, Constructor>> constructors = new HashMap<>();
  private final Map<Symbol, Boolean> holdsSolver = new HashMap<>();
  private final Map<Symbol, Boolean> holdsNoncanonical = new HashMap<>();

  private final Map<Symbol, Boolean> holdsFloat = new HashMap<>();

  public TypeShapes(Program program) {
    this.program = program;
  }

  public static boolean isIoState(Type type) {
    return type instanceof Type.Named named && named.symbol().equals(IO_STATE);
  }

  /** All the functors of a type, unless they are too many to list or are not known. */
  public Optional<Set<FunctorKey>> functors(Type type) {
    if (type instanceof Type.Tuple) {
      return Optional.of(Set.of(new FunctorKey("{}", type.arguments().size())));
    }
    for (IntegerType small : SMALL_INTEGERS) {
      if (type.equals(Type.integer(small))) {
        return Optional.of(integers.computeIfAbsent(small, TypeShapes::valuesOf));
      }
    }
    return Optional.of(constructors(type).keySet()).filter(keys -> !keys.isEmpty());
  }

  private static Set<FunctorKey> valuesOf(IntegerType type) {
    int count = 1 << type.bits();
    int least = type.isSigned() ? -count / 2 : 0;
    return IntStream.range(least, least + count)
        .mapToObj(value -> new FunctorKey(new Literal.IntegerValue(value, type).key(), 0))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The functors that a value can have by its type and its inst, if they can be listed. */
  public Optional<Stream<FunctorKey>> possibleFunctors(Type type, InstTree inst) {
    return inst.kind() == InstTree.Kind.BOUND
        ? Optional.of(inst.alternatives().keySet().stream().filter(key -> admits(type, key)))
        : functors(type).map(Set::stream);
  }

  /** Whether a functor of an inst can occur in a type. One of a supertype may not. */
  boolean admits(Type type, FunctorKey key) {
    return functors(type).map(keys -> keys.contains(key)).orElse(true);
  }

  /** The constructor or tuple functor with a key. */
  public Optional<Functor> functor(Type type, FunctorKey key) {
    if (type instanceof Type.Named named) {
      return Optional.ofNullable(constructors(type).get(key))
          .map(constructor -> new Functor.Data(named.symbol(), constructor));
    }
    return type instanceof Type.Tuple && admits(type, key)
        ? Optional.of(new Functor.Tuple(key.arity()))
        : Optional.empty();
  }

  public List<Type> fieldTypes(Type type, FunctorKey key) {
    if (type instanceof Type.Tuple && type.arguments().size() == key.arity()) {
      return type.arguments();
    }
    Constructor constructor = key.arity() == 0 ? null : constructors(type).get(key);
    if (constructor == null) {
      return Collections.nCopies(key.arity(), UNKNOWN);
    }
    Map<String, Type> bindings =
        Type.bind(program.definitionOf(type).orElseThrow().parameters(), type.arguments());
    return constructor.fields().stream()
        .map(field -> program.expand(field.type()).substitute(bindings))
        .toList();
  }

  static List<Type> parameterTypes(Type closure, int count) {
    return closure instanceof Type.HigherOrder && closure.arguments().size() == count
        ? closure.arguments()
        : Collections.nCopies(count, UNKNOWN);
  }

  /** Whether looking at the functor of a value chooses between equal representations. */
  public boolean isNoncanonical(Type type) {
    return program
        .definitionOf(program.baseType(type))
        .filter(TypeDefinition::isNoncanonical)
        .isPresent();
  }

  /** Whether values with different functors somewhere can be equal. */
  public boolean holdsNoncanonical(Type type) {
    return holds(type, TypeDefinition::isNoncanonical, holdsNoncanonical);
  }

  /** Whether {@code any} says less than {@code ground} of a value. */
  public boolean mayHoldSolver(Type type) {
    return type instanceof Type.HigherOrder
        || type.variables().findAny().isPresent()
        || holdsSolver(type);
  }

  public boolean holdsSolver(Type type) {
    return holds(type, each -> each.body() instanceof TypeDefinition.Solver, holdsSolver);
  }

  /** Whether a value can hold a float, other than through a type variable. */
  public boolean mayHoldFloat(Type type) {
    return holds(type, this::hasFloatField, holdsFloat);
  }

  private boolean hasFloatField(TypeDefinition type) {
    return type.constructors().stream()
        .anyMatch(
            each ->
                !each.existential().variables().isEmpty()
                    || each.fields().stream()
                        .anyMatch(field -> mentionsFloat(program.expand(field.type()))));
  }

  private static boolean mentionsFloat(Type type) {
    return type.equals(Type.FLOAT) || type.arguments().stream().anyMatch(TypeShapes::mentionsFloat);
  }

  /** {@code known} has the answers for type constructors, whatever their arguments. */
  private boolean holds(Type type, Predicate<TypeDefinition> wanted, Map<Symbol, Boolean> known) {
    return (type instanceof Type.Named named
            && known.computeIfAbsent(
                named.symbol(), key -> definitionHolds(type, wanted, new HashSet<>())))
        || type.arguments().stream().anyMatch(argument -> holds(argument, wanted, known));
  }

  private boolean definitionHolds(Type type, Predicate<TypeDefinition> wanted, Set<Symbol> seen) {
    TypeDefinition definition = program.definitionOf(program.baseType(type)).orElse(null);
    if (definition == null || !seen.add(definition.symbol())) {
      return false;
    }
    return wanted.test(definition)
        || definition.constructors().stream()
            .flatMap(constructor -> constructor.fields().stream())
            .anyMatch(field -> fieldHolds(program.expand(field.type()), wanted, seen));
  }

  private boolean fieldHolds(Type type, Predicate<TypeDefinition> wanted, Set<Symbol> seen) {
    return definitionHolds(type, wanted, seen)
        || type.arguments().stream().anyMatch(argument -> fieldHolds(argument, wanted, seen));
  }

  private Map<FunctorKey, Constructor> constructors(Type type) {
    return type instanceof Type.Named named
        ? constructors.computeIfAbsent(named.symbol(), this::index)
        : Map.of();
  }

  private Map<FunctorKey, Constructor> index(Symbol type) {
    Map<FunctorKey, Constructor> index = new LinkedHashMap<>();
    program.type(type).stream()
        .flatMap(definition -> definition.constructors().stream())
        .forEach(each -> index.put(new FunctorKey(each.name(), each.arity()), each));
    return index;
  }
}
