package dev.cinnabar.routines.library;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The operators that are single instructions. {@code int} has them all, and the module of each
 * other type of number has those that suit it.
 */
public enum NumericOperator {
  PLUS("+", 2),
  MINUS("-", 2),
  TIMES("*", 2),
  UNCHECKED_QUOTIENT("unchecked_quotient", 2),
  UNCHECKED_REM("unchecked_rem", 2),
  UNARY_PLUS("+", 1),
  UNARY_MINUS("-", 1),
  AND("/\\", 2),
  OR("\\/", 2),
  XOR("xor", 2),
  COMPLEMENT("\\", 1),
  UNCHECKED_LEFT_SHIFT("unchecked_left_shift", 2),
  UNCHECKED_RIGHT_SHIFT("unchecked_right_shift", 2),
  LESS("<", 2),
  LESS_OR_EQUAL("=<", 2),
  GREATER(">", 2),
  GREATER_OR_EQUAL(">=", 2);

  private final String spelling;
  private final int arity;

  NumericOperator(String spelling, int arity) {
    this.spelling = spelling;
    this.arity = arity;
  }

  /** The operator that has the name and arity of a symbol, whatever its module. */
  public static Optional<NumericOperator> named(Symbol symbol) {
    return Stream.of(values())
        .filter(each -> each.arity == symbol.arity() && each.spelling.equals(symbol.name()))
        .findFirst();
  }

  public Symbol in(ModuleName module) {
    return new Symbol(module, spelling, arity);
  }
}
