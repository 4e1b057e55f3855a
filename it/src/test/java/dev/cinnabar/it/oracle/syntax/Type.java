package dev.cinnabar.it.oracle.syntax;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A type. The only type variable is {@code T}. */
public record Type(String name, List<Type> arguments) {
  public static final Type INT = of("int");
  public static final Type FLOAT = of("float");
  public static final Type STRING = of("string");
  public static final Type CHAR = of("char");
  public static final Type VARIABLE = of("T");

  /** The type with user-defined equality. */
  public static final Type HOUR = of("hour");

  /** The type with an existential constructor. */
  public static final Type BOX = of("box");

  /** The usual type of a variable that holds a closure. */
  public static final Type CLOSURE = function(INT, INT);

  public static final List<Type> SIZED =
      Stream.of("int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64", "uint")
          .map(Type::of)
          .toList();

  public static Type of(String name, Type... arguments) {
    return new Type(name, List.of(arguments));
  }

  public static Type listOf(Type element) {
    return of("list", element);
  }

  public static Type function(Type argument, Type result) {
    return of("func", argument, result);
  }

  public boolean is(String constructor) {
    return name.equals(constructor);
  }

  public Type argument(int index) {
    return arguments.get(index);
  }

  public Type instantiate(Type actual) {
    return equals(VARIABLE)
        ? actual
        : new Type(name, arguments.stream().map(each -> each.instantiate(actual)).toList());
  }

  public boolean mentions(Type part) {
    return equals(part) || arguments.stream().anyMatch(each -> each.mentions(part));
  }

  @Override
  public String toString() {
    String inner = arguments.stream().map(Type::toString).collect(Collectors.joining(", "));
    return switch (name) {
      case "func" -> "(func(" + argument(0) + ") = " + argument(1) + ")";
      case "{}" -> "{" + inner + "}";
      default -> arguments.isEmpty() ? name : name + "(" + inner + ")";
    };
  }
}
