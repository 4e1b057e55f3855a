package dev.cinnabar.frontend.term;

import dev.cinnabar.frontend.source.Span;
import java.math.BigInteger;
import java.util.List;

/**
 * A term in canonical form. Operators are compounds; lists are {@code '[|]'/2} and {@code '[]'/0};
 * tuples are {@code '{}'/N}; {@code F(A, B)} with a variable or other term for F is {@code ''(F, A,
 * B)}; and {@code m.f(A)} is {@code '.'(m, f(A))}.
 */
public sealed interface Term {
  Span span();

  default boolean is(String name, int arity) {
    return this instanceof Compound term && term.name.equals(name) && term.arity() == arity;
  }

  /** An argument, counted from 0, of what the caller knows to be a compound. */
  default Term argument(int index) {
    return ((Compound) this).arguments.get(index);
  }

  /** A variable. Every occurrence of the name {@code _} is a different one. */
  record Variable(String name, Span span) implements Term {}

  /** A name with its arguments; an atom has none. */
  record Compound(String name, List<Term> arguments, Span span) implements Term {
    public int arity() {
      return arguments.size();
    }
  }

  /** An integer as written, sign included. It may be out of its type's range. */
  record IntegerLiteral(BigInteger value, IntegerType type, int radix, Span span) implements Term {}

  /** A floating-point number, sign included. */
  record FloatLiteral(double value, Span span) implements Term {}

  /** A string with its escapes decoded. */
  record StringLiteral(String value, Span span) implements Term {}

  /** {@code $name}, with the line number in force there, which a directive can change. */
  record ImplementationLiteral(String name, int line, Span span) implements Term {}
}
