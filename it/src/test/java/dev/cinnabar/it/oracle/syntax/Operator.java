package dev.cinnabar.it.oracle.syntax;

import java.util.List;
import java.util.function.Function;

/**
 * Something that the language or its library provides. Each spelling has {@code $1}, {@code $2} and
 * so on for the operands.
 */
public record Operator(
    List<String> spellings, List<Type> operands, Function<List<Object>, Object> meaning) {
  /** The spellings are separated by {@code #}. */
  public static Operator of(
      String spellings, Function<List<Object>, Object> meaning, Type... operands) {
    return new Operator(List.of(spellings.split(" # ")), List.of(operands), meaning);
  }

  public Term applyTo(Term... arguments) {
    return new Term.Apply(this, List.of(arguments));
  }
}
