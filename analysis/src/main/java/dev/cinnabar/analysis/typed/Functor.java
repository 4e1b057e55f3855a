package dev.cinnabar.analysis.typed;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Literal;
import org.jspecify.annotations.Nullable;

/** What can stand at the top of a value. */
public sealed interface Functor {
  /** What stands for the functor in a bound inst. With the arity, it is unique within a type. */
  String key();

  int arity();

  /** The one functor that stands for all those that a test cannot tell from this. */
  default Functor asTest() {
    return this;
  }

  /** A constructor of a discriminated union, which may be a subtype. */
  record Data(Symbol type, Constructor constructor) implements Functor {
    @Override
    public String key() {
      return constructor.name();
    }

    @Override
    public int arity() {
      return constructor.arity();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Data that
          && constructor.ordinal() == that.constructor.ordinal()
          && type.equals(that.type);
    }

    @Override
    public int hashCode() {
      return 31 * type.hashCode() + constructor.ordinal();
    }
  }

  /** The constructor of tuples. */
  record Tuple(int arity) implements Functor {
    @Override
    public String key() {
      return "{}";
    }
  }

  /** A constant of a primitive type. */
  record Primitive(Literal literal) implements Functor {
    @Override
    public String key() {
      return literal.key();
    }

    @Override
    public int arity() {
      return 0;
    }

    /** The two zeros are equal, and adding zero makes both positive. */
    @Override
    public Functor asTest() {
      return literal instanceof Literal.FloatValue number
          ? new Primitive(new Literal.FloatValue(number.value() + 0.0))
          : this;
    }
  }
}
