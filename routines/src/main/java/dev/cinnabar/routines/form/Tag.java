package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What stands at the top of a value. Whatever has one can be built, known and made static alike.
 */
public sealed interface Tag {
  Shape shape();

  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new one is a compile error until it is handled too. */
  interface Visitor<R> {
    R visit(Primitive primitive);

    R visit(Variant variant);

    R visit(Tuple tuple);

    R visit(Closure closure);

    R visit(TypeOf type);

    R visit(Instance instance);

    R visit(Table table);

    R visit(Blank blank);
  }

  /** Whether it is a constructor of terms, and not of closures or evidence. */
  default boolean isData() {
    return this instanceof Variant || this instanceof Tuple;
  }

  /** A constant of a primitive type. */
  record Primitive(Literal literal) implements Tag {
    @Override
    public Shape shape() {
      if (literal instanceof Literal.IntegerValue integer) {
        return Shape.of(integer.integerType());
      } else if (literal instanceof Literal.FloatValue) {
        return Shape.Basic.DOUBLE;
      }
      return literal instanceof Literal.StringValue ? Shape.Basic.STRING : Shape.Basic.INT;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A constructor of a union that is not a subtype. Its fields are any hidden type_infos, then any
   * hidden dictionaries, then its arguments.
   */
  record Variant(Symbol type, int ordinal, String name, Shape shape) implements Tag {
    private static final Symbol ORDERING = LibraryType.COMPARISON_RESULT.symbol();

    public static final Variant EQUAL = new Variant(ORDERING, 0, "=", Shape.Basic.INT);
    public static final Variant LESS = new Variant(ORDERING, 1, "<", Shape.Basic.INT);
    public static final Variant GREATER = new Variant(ORDERING, 2, ">", Shape.Basic.INT);

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The constructor of tuples. Built from no fields at all, a tuple is all holes. */
  record Tuple(int arity) implements Tag {
    @Override
    public Shape shape() {
      return Shape.Basic.TUPLE;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A closure, whose fields are the first inputs of its target. */
  record Closure(Header target) implements Tag {
    @Override
    public Shape shape() {
      return Shape.Basic.CLOSURE;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A type_info, whose fields are those of its arguments. Only the outermost constructor of {@code
   * head} counts, and {@code values} is the shape of the type's values.
   */
  record TypeOf(Type head, Shape values, Comparison comparison) implements Tag {
    @Override
    public Shape shape() {
      return Shape.Basic.TYPE_INFO;
    }

    /** The routine that unifies two values, given the type_infos of the type's arguments. */
    public Header unifier() {
      return header("unify", List.of(), Outcome.SEMIDET);
    }

    /** The routine that compares two values, given the type_infos of the type's arguments. */
    public Header comparer() {
      return header("compare", List.of(Shape.Basic.INT), Outcome.DET);
    }

    private Header header(String job, List<Shape> outputs, Outcome outcome) {
      Symbol type = ((Type.Named) head).symbol();
      List<Shape> inputs = new ArrayList<>(Collections.nCopies(type.arity(), shape()));
      inputs.addAll(List.of(values, values));
      RoutineId id = new RoutineId(type.module(), type.name(), job + type.arity());
      return new Header(id, List.copyOf(inputs), outputs, outcome);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** What unifies and compares the values of a type. */
  enum Comparison {
    /** The operators of a primitive type. */
    OPERATORS,
    /** The operators of the integers that stand for an enumeration. */
    ORDINALS,
    /** Routines in the type's module. */
    ROUTINES,
    /** The type_info alone. */
    TYPE_INFO
  }

  /** A dictionary, whose fields are the type_infos and dictionaries that its instance needs. */
  record Instance(ModuleName module, String key, Symbol typeClass, List<Shape> fields)
      implements Tag {
    /** The key follows from the instance's head alone, and not from its place in its module. */
    public static Instance of(InstanceDefinition instance) {
      Constraint head = instance.head();
      List<String> variables = instance.universal().variables();
      String spelt =
          head.typeClass()
              + " "
              + head
                  .substitute(
                      Type.bind(variables, Collections.nCopies(variables.size(), Type.VOID)))
                  .arguments()
                  .stream()
                  .map(Instance::spell)
                  .toList();
      String types =
          head.arguments().stream()
              .map(type -> type instanceof Type.Named named ? named.symbol().name() : "other")
              .collect(Collectors.joining("_"));
      String key =
          types.replaceAll("[^a-z0-9_]", "")
              + "_"
              + Integer.toUnsignedString(spelt.hashCode(), Character.MAX_RADIX);
      return new Instance(
          instance.module(), key, head.typeClass(), Shapes.evidence(instance.universal()));
    }

    private static String spell(Type type) {
      return type instanceof Type.Named named
          ? named.symbol().toString() + type.arguments().stream().map(Instance::spell).toList()
          : type.toString();
    }

    @Override
    public Shape shape() {
      return new Shape.Dictionary(typeClass);
    }

    /** The routine that fills a slot of the class. It takes the fields, then the slot's inputs. */
    public Header member(Header slot) {
      RoutineId id = slot.id().derived("for_" + key);
      return new Header(
          new RoutineId(module, id.name(), id.variant()),
          Stream.concat(fields.stream(), slot.inputs().stream()).toList(),
          slot.outputs(),
          slot.outcome());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A table of facts. Its one field is a tuple of rows, each a tuple with its keys first. */
  record Table(int keyColumns) implements Tag {
    @Override
    public Shape shape() {
      return Shape.Basic.TABLE;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The values that carry no information. */
  enum Blank implements Tag {
    DUMMY,
    HOLE;

    @Override
    public Shape shape() {
      return this == DUMMY ? Shape.Basic.ERASED : Shape.Basic.OBJECT;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
