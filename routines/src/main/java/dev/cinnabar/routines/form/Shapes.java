package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides the shape of each type, and so which tags and fields its values have. */
public final class Shapes {
  /** A larger union is compared through its description, which costs no code. */
  private static final int GENERATED_COMPARISON_LIMIT = 150;

  private static final Map<String, Shape> JAVA_PRIMITIVES =
      Map.of(
          "boolean", Shape.Basic.BOOLEAN,
          "byte", Shape.Basic.BYTE,
          "short", Shape.Basic.SHORT,
          "char", Shape.Basic.CHAR,
          "int", Shape.Basic.INT,
          "long", Shape.Basic.LONG,
          "float", Shape.Basic.FLOAT,
          "double", Shape.Basic.DOUBLE);
  private static final Map<Type, IntegerType> INTEGERS =
      Arrays.stream(IntegerType.values())
          .collect(Collectors.toUnmodifiableMap(Type::integer, Function.identity()));

  private final Program program;
  private final Map<Symbol, Shape> shapes = new HashMap<>();
  private final Map<Symbol, Tag.TypeOf> typeTags = new HashMap<>();

  public Shapes(Program program) {
    this.program = program;
  }

  public static Optional<IntegerType> integerType(Type type) {
    return Optional.ofNullable(INTEGERS.get(type));
  }

  /** The shape of a type as a declaration has it, with equivalences unexpanded. */
  public Shape ofDeclared(Type type) {
    return of(program.expand(type));
  }

  /** The shape of an expanded type. */
  public Shape of(Type type) {
    if (type instanceof Type.Variable variable) {
      return new Shape.Generic(variable.name());
    } else if (!(type instanceof Type.Named named)) {
      return type instanceof Type.Tuple ? Shape.Basic.TUPLE : Shape.Basic.CLOSURE;
    } else {
      Shape known = shapes.get(named.symbol());
      if (known == null) {
        // A solver type may be represented by itself; then it is held boxed.
        shapes.put(named.symbol(), Shape.Basic.OBJECT);
        known = program.definitionOf(named).map(this::define).orElseGet(() -> primitive(named));
        shapes.put(named.symbol(), known);
      }
      return known;
    }
  }

  private static Shape primitive(Type type) {
    if (type.equals(Type.FLOAT)) {
      return Shape.Basic.DOUBLE;
    } else if (type.equals(Type.STRING)) {
      return Shape.Basic.STRING;
    } else if (type.equals(Type.CHARACTER)) {
      return Shape.Basic.INT;
    }
    return integerType(type).map(Shape::of).orElse(Shape.Basic.OBJECT);
  }

  private Shape define(TypeDefinition definition) {
    if (definition.body() instanceof TypeDefinition.Foreign foreign) {
      return JAVA_PRIMITIVES.getOrDefault(foreign.javaType().strip(), Shape.Basic.OBJECT);
    } else if (definition.body() instanceof TypeDefinition.Solver solver) {
      return ofField(solver.representation());
    } else if (isSubtype(definition)) {
      return of(program.baseType(definition.generic()));
    } else if (!definition.constructors().stream().allMatch(each -> fields(each).isEmpty())) {
      return new Shape.Union(definition.symbol());
    }
    return definition.constructors().size() == 1 ? Shape.Basic.ERASED : Shape.Basic.INT;
  }

  public static boolean isSubtype(TypeDefinition definition) {
    return definition.body() instanceof TypeDefinition.Union union && union.supertype() != null;
  }

  private Shape ofField(Type declared) {
    Shape shape = ofDeclared(declared);
    return shape.isUnknown() ? Shape.Basic.OBJECT : shape;
  }

  /** The shapes of the type_infos and dictionaries that stand for a quantifier. */
  public static List<Shape> evidence(Quantifier quantifier) {
    List<Shape> evidence =
        new ArrayList<>(Collections.nCopies(quantifier.variables().size(), Shape.Basic.TYPE_INFO));
    quantifier.constraints().forEach(each -> evidence.add(new Shape.Dictionary(each.typeClass())));
    return List.copyOf(evidence);
  }

  /** The shapes of all that a constructor holds, in the order of {@link Tag.Variant}. */
  public List<Shape> fieldShapes(Constructor constructor) {
    return Stream.concat(
            evidence(constructor.existential()).stream(),
            constructor.fields().stream().map(field -> ofField(field.type())))
        .toList();
  }

  private static List<?> fields(Constructor constructor) {
    return constructor.arity() > 0 ? constructor.fields() : evidence(constructor.existential());
  }

  /** The definition whose constructors the values of a union or subtype really have. */
  public TypeDefinition baseDefinition(Symbol type) {
    Type generic = program.type(type).orElseThrow().generic();
    return program.definitionOf(program.baseType(generic)).orElseThrow();
  }

  public Tag tag(TypeDefinition base, Constructor constructor) {
    Shape shape = of(base.generic());
    return shape.isErased()
        ? Tag.Blank.DUMMY
        : new Tag.Variant(base.symbol(), constructor.ordinal(), constructor.name(), shape);
  }

  /** The tag of the type_info of an expanded type that is not a variable. */
  public Tag.TypeOf typeTag(Type type) {
    return type instanceof Type.Named named
        ? typeTags.computeIfAbsent(named.symbol(), symbol -> describe(type))
        : describe(type);
  }

  private Tag.TypeOf describe(Type type) {
    return new Tag.TypeOf(type.mapArguments(argument -> Type.VOID), of(type), comparison(type));
  }

  private Tag.Comparison comparison(Type type) {
    TypeDefinition definition = program.definitionOf(type).orElse(null);
    if (definition == null) {
      boolean hasOperators = type instanceof Type.Named && !of(type).isUnknown();
      return hasOperators ? Tag.Comparison.OPERATORS : Tag.Comparison.TYPE_INFO;
    } else if (isSubtype(definition)) {
      return Tag.Comparison.TYPE_INFO;
    } else if (definition.isNoncanonical() || definition.body() instanceof TypeDefinition.Solver) {
      return Tag.Comparison.ROUTINES;
    } else if (!(definition.body() instanceof TypeDefinition.Union)) {
      return Tag.Comparison.TYPE_INFO;
    } else if (!(of(type) instanceof Shape.Union)) {
      return Tag.Comparison.ORDINALS;
    }
    List<Constructor> constructors = definition.constructors();
    int size = constructors.stream().mapToInt(each -> 1 + each.arity()).sum();
    boolean hides = constructors.stream().anyMatch(each -> !evidence(each.existential()).isEmpty());
    return hides || size > GENERATED_COMPARISON_LIMIT
        ? Tag.Comparison.TYPE_INFO
        : Tag.Comparison.ROUTINES;
  }

  /** Whether a field links the cells of a list-like type, in which no cell has two such fields. */
  public boolean isLink(Tag.Variant tag, int field) {
    List<Constructor> constructors = program.type(tag.type()).orElseThrow().constructors();
    return fieldShapes(constructors.get(tag.ordinal())).get(field).equals(tag.shape())
        && constructors.stream()
            .allMatch(each -> Collections.frequency(fieldShapes(each), tag.shape()) <= 1);
  }
}
