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

  <R> R accept(Visitor<R> visitor);

  /** A walk that handles every kind of term, so that it stops compiling when one is added. */
  interface Visitor<R> {
    R visitVariable(Variable term);

    R visitCompound(Compound term);

    R visitIntegerLiteral(IntegerLiteral term);

    R visitFloatLiteral(FloatLiteral term);

    R visitStringLiteral(StringLiteral term);

    R visitImplementationLiteral(ImplementationLiteral term);
  }

  /** A variable. Every occurrence of the name {@code _} is a different one. */
  record Variable(String name, Span span) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }
  }

  /** A name with its arguments; an atom has none. */
  record Compound(String name, List<Term> arguments, Span span) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCompound(this);
    }

    public int arity() {
      return arguments.size();
    }
  }

  /** An integer as written, sign included. It may be out of its type's range. */
  record IntegerLiteral(BigInteger value, IntegerType type, int radix, Span span) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIntegerLiteral(this);
    }
  }

  /** A floating-point number, sign included. */
  record FloatLiteral(double value, Span span) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFloatLiteral(this);
    }
  }

  /** A string with its escapes decoded. */
  record StringLiteral(String value, Span span) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStringLiteral(this);
    }
  }

  /** {@code $name}, with the line number in force there, which a directive can change. */
  record ImplementationLiteral(String name, int line, Span span) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitImplementationLiteral(this);
    }
  }
}
