package dev.cinnabar.it.oracle.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The types that a batch of programs shares. Two values of {@code hour} are equal if they leave the
 * same remainder by {@code hoursInDay}.
 */
public record Vocabulary(Set<Feature> features, List<Union> unions, int hoursInDay) {
  /** The constructor of {@code box}. Its argument can only be shown or weighed. */
  public static final Constructor BOXED = new Constructor("box", 0, List.of(Type.of("hidden")));

  /** The type whose fields have names. */
  public static final Type RECORD = Type.of("record");

  /** A declared type. Its first constructor is not recursive. */
  public record Union(Type head, List<Constructor> constructors, Optional<Type> supertype) {}

  public static String fieldName(int index) {
    return "field" + index;
  }

  public Optional<Union> union(Type type) {
    return unions.stream().filter(each -> each.head.is(type.name())).findFirst();
  }

  /** The constructors that a program can match, or none if the type is not made of those. */
  public List<Constructor> constructors(Type type) {
    return switch (type.name()) {
      case "list" ->
          List.of(
              new Constructor("[]", 0, List.of()),
              new Constructor("[|]", 1, List.of(type.argument(0), type)));
      case "maybe" ->
          List.of(new Constructor("no", 0, List.of()), new Constructor("yes", 1, type.arguments()));
      case "{}" -> List.of(new Constructor("{}", 0, type.arguments()));
      default ->
          union(type).map(Union::constructors).orElse(List.of()).stream()
              .map(each -> type.arguments().isEmpty() ? each : each.instantiate(type.argument(0)))
              .toList();
    };
  }

  /** Whether a value of a type can hold one of a type with one of the names. */
  public boolean holds(Type type, Set<String> names) {
    return names.contains(type.name())
        || type.arguments().stream().anyMatch(each -> holds(each, names))
        || union(type).stream()
            .flatMap(union -> union.constructors.stream())
            .flatMap(constructor -> constructor.fields().stream())
            .anyMatch(field -> !field.is(type.name()) && holds(field, names));
  }

  /** Equal maps can have trees of different shapes, so they are left out as well. */
  public boolean isComparable(Type type) {
    return !holds(type, Set.of("func", "box", "map"));
  }
}
