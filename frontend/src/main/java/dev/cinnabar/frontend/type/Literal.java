package dev.cinnabar.frontend.type;

import dev.cinnabar.frontend.term.IntegerType;

/** A constant of a primitive type. */
public sealed interface Literal {
  Type type();

  /** What stands for the constant in a bound inst. */
  String key();

  /** An integer; an unsigned one of 64 bits is held as its bit pattern. */
  record IntegerValue(long value, IntegerType integerType) implements Literal {
    @Override
    public Type type() {
      return Type.integer(integerType);
    }

    @Override
    public String key() {
      return (integerType.isSigned() ? Long.toString(value) : Long.toUnsignedString(value))
          + integerType.suffix();
    }
  }

  /** A floating-point number. */
  record FloatValue(double value) implements Literal {
    @Override
    public Type type() {
      return Type.FLOAT;
    }

    @Override
    public String key() {
      // The two zeros are equal, and adding zero makes both positive.
      return Double.toString(value + 0.0);
    }
  }

  /** A string. */
  record StringValue(String value) implements Literal {
    @Override
    public Type type() {
      return Type.STRING;
    }

    @Override
    public String key() {
      return '"' + value + '"';
    }
  }

  /** A character. */
  record CharacterValue(int codePoint) implements Literal {
    @Override
    public Type type() {
      return Type.CHARACTER;
    }

    @Override
    public String key() {
      return Character.toString(codePoint);
    }
  }
}
