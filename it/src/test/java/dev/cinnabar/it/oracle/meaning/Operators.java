package dev.cinnabar.it.oracle.meaning;

import dev.cinnabar.it.oracle.syntax.Constructor;
import dev.cinnabar.it.oracle.syntax.Operator;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Type;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** The functions, tests and generators that programs can use, each with its meaning. */
public final class Operators {
  public static final Operator SHOWN_AFTER =
      Operator.of("shown_after($1, $2)", x -> x.get(0) + " " + Values.show(x.get(1)));

  public static final Operator PREDECESSOR =
      Operator.of("($1 - 1)", x -> (Long) x.get(0) - 1, Type.INT);

  public static final Operator IS_SMALL_AND_POSITIVE =
      Operator.of("$1 > 0, $1 < 6", x -> (Long) x.get(0) > 0 && (Long) x.get(0) < 6, Type.INT);

  /** One of three, by a number that the compiler cannot know. */
  public static final Operator PICK =
      Operator.of("pick($1, $2, $3, $4)", x -> x.get(1 + ((Long) x.get(0)).intValue()));

  /** Changes a map of numbers often enough for it to be worth hashing. */
  public static final Operator RESTOCKED = CollectionOperators.restocked();

  private static final Operator ADDER =
      Operator.of(
          "int.plus($1)",
          x -> (Values.Closure) given -> (Long) x.get(0) + (Long) given[0],
          Type.INT);

  private Operators() {}

  /** What follows the digits of a literal. */
  public static String suffix(Type sized) {
    return sized.name().replace("uint", "u").replace("int", "i");
  }

  public static List<Operator> arithmetic() {
    return ScalarOperators.ofInt();
  }

  public static Operator modulo(long divisor) {
    return Operator.of(
        "($1 mod " + divisor + ")", x -> Math.floorMod((Long) x.get(0), divisor), Type.INT);
  }

  private static Operator show(Type type) {
    return Operator.of("show($1)", x -> Values.show(x.get(0)), type);
  }

  /** Makes a number or a list of numbers depend on a value of any type. */
  public static Term blend(Term base, Type type, Term.Variable value) {
    Term weight = value.type().equals(Type.INT) ? value : weight(value.type()).applyTo(value);
    return type.equals(Type.INT)
        ? sum(base, weight)
        : new Term.Construct(
            type, new Constructor("[|]", 1, List.of(Type.INT, type)), List.of(weight, base));
  }

  public static Term sum(Term left, Term right) {
    return Operator.of("($1 + $2)", x -> (Long) x.get(0) + (Long) x.get(1)).applyTo(left, right);
  }

  public static Operator weight(Type type) {
    return Operator.of("weight($1)", x -> Values.weight(x.get(0)), type);
  }

  public static Operator apply(Type function) {
    return Operator.of(
        "apply($1, $2)",
        x -> CollectionOperators.call(x.get(0), x.get(1)),
        function,
        function.argument(0));
  }

  /** How to make a value of a type that has neither literals nor constructors to match. */
  public static Operator maker(Type type, Type other, Vocabulary vocabulary) {
    return switch (type.name()) {
      case "array" -> CollectionOperators.arrayOfList(type);
      case "map" -> CollectionOperators.singletonMap(type);
      case "box" -> Operator.of("'new box'($1)", x -> Data.wrap("box", x.get(0)), other);
      default ->
          Operator.of(
              "hour($1)",
              x ->
                  Data.wrap("hour", (long) Math.floorMod((Long) x.get(0), vocabulary.hoursInDay())),
              Type.INT);
    };
  }

  /** The functions whose result has a type. Those that take any other type take {@code other}. */
  public static List<Operator> giving(Type type, Type other, Vocabulary vocabulary) {
    List<Operator> all = new ArrayList<>();
    switch (type.name()) {
      case "int" -> {
        all.addAll(Collections.nCopies(4, weight(other)));
        all.addAll(ScalarOperators.ofInt());
      }
      case "string" -> {
        all.addAll(Collections.nCopies(2, show(other)));
        all.addAll(ScalarOperators.ofString());
      }
      case "float" -> all.addAll(ScalarOperators.ofFloat());
      case "func" -> all.addAll(type.equals(Type.CLOSURE) ? List.of(ADDER) : List.of());
      case "list" -> all.addAll(CollectionOperators.ofList(type, other));
      case "array" -> all.addAll(CollectionOperators.ofArray(type, other));
      case "map" -> all.addAll(CollectionOperators.ofMap(type));
      default -> all.addAll(Type.SIZED.contains(type) ? ScalarOperators.ofSized(type) : List.of());
    }
    if (type.equals(Type.INT) || type.equals(other)) {
      all.add(CollectionOperators.fold(type, other));
    }
    if (other.equals(Type.of("array", type))) {
      all.addAll(Collections.nCopies(all.size(), CollectionOperators.elementOfArray(type)));
    } else if (other.is("map") && other.argument(1).equals(type)) {
      all.addAll(Collections.nCopies(all.size(), CollectionOperators.valueInMap(other)));
    }
    addFieldAccess(type, vocabulary, all);
    addCoercions(type, vocabulary, all);
    return all;
  }

  private static void addFieldAccess(Type type, Vocabulary vocabulary, List<Operator> all) {
    for (Constructor only : vocabulary.constructors(Vocabulary.RECORD)) {
      for (int index = 0; index < only.fields().size(); index++) {
        int at = index;
        String name = Vocabulary.fieldName(at);
        if (type.equals(Vocabulary.RECORD)) {
          all.add(
              Operator.of(
                  "($1 ^ " + name + " := $2) # '" + name + " :='($1, $2)",
                  x -> ((Data) x.get(0)).with(at, x.get(1)),
                  type,
                  only.fields().get(at)));
        } else if (type.equals(only.fields().get(at))) {
          all.add(
              Operator.of(
                  "($1 ^ " + name + ") # " + name + "($1)",
                  x -> ((Data) x.get(0)).arguments().get(at),
                  Vocabulary.RECORD));
        }
      }
    }
  }

  private static void addCoercions(Type type, Vocabulary vocabulary, List<Operator> all) {
    for (Vocabulary.Union union : vocabulary.unions()) {
      if (union.supertype().equals(Optional.of(type))) {
        all.add(Operator.of("(coerce($1) : " + type + ")", x -> x.get(0), union.head()));
      } else if (union.supertype().isPresent() && union.head().equals(type)) {
        Predicate<Object> isWithin =
            value ->
                union.constructors().stream().anyMatch(c -> c.name().equals(((Data) value).name()));
        all.add(
            Operator.of(
                "as_" + type + "($1, $2)",
                x -> x.get(isWithin.test(x.get(0)) ? 0 : 1),
                union.supertype().get(),
                type));
      }
    }
  }

  /** The tests of two values of a type. The first two are unification and its negation. */
  public static List<Operator> tests(Type type) {
    List<Operator> all = new ArrayList<>();
    BiFunction<String, BiPredicate<Object, Object>, Operator> test =
        (spellings, holds) ->
            Operator.of(spellings, x -> holds.test(x.get(0), x.get(1)), type, type);
    all.add(test.apply("$1 = $2 # $1 = $2 # unify($1, $2)", Values::unify));
    all.add(test.apply("$1 \\= $2 # not $1 = $2", (a, b) -> !Values.unify(a, b)));
    if (type.equals(Type.FLOAT)) {
      all.add(test.apply("$1 < $2", (a, b) -> (Double) a < (Double) b));
      all.add(test.apply("$1 >= $2", (a, b) -> (Double) a >= (Double) b));
    } else if (type.equals(Type.INT) || Type.SIZED.contains(type)) {
      all.add(test.apply("$1 < $2 # $2 > $1", (a, b) -> Values.compare(a, b) < 0));
      all.add(test.apply("$1 >= $2 # $2 =< $1", (a, b) -> Values.compare(a, b) >= 0));
    }
    all.add(test.apply("compare((<), $1, $2) # $1 @< $2", (a, b) -> Values.compare(a, b) < 0));
    all.add(test.apply("$1 @>= $2", (a, b) -> Values.compare(a, b) >= 0));
    return all;
  }

  /** The goals with many solutions. {@code $0} is the output. */
  public static List<Operator> generators(Type type, Type other) {
    Operator member =
        Operator.of("list.member($0, $1)", x -> Data.elements(x.get(0)), Type.listOf(type));
    if (!type.equals(Type.INT)) {
      return List.of(member);
    }
    return List.of(
        Operator.of(
            "nondet_int_in_range(0, $1 mod 3, $0)",
            x -> LongStream.rangeClosed(0, Math.floorMod((Long) x.get(0), 3)).boxed().toList(),
            Type.INT),
        member,
        Operator.of("measure($1, $0)", x -> List.of(Values.weight(x.get(0)), 1L), other));
  }
}
