package dev.cinnabar.it.oracle.syntax;

import java.util.List;

/** One alternative of a type. That of a subtype has the ordinal that it has in the supertype. */
public record Constructor(String name, int ordinal, List<Type> fields) {
  public Constructor instantiate(Type actual) {
    return new Constructor(
        name, ordinal, fields.stream().map(each -> each.instantiate(actual)).toList());
  }

  public String applyTo(List<String> arguments) {
    return switch (name) {
      case "[|]" -> "[" + arguments.get(0) + " | " + arguments.get(1) + "]";
      case "{}" -> "{" + String.join(", ", arguments) + "}";
      default -> arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
    };
  }
}
