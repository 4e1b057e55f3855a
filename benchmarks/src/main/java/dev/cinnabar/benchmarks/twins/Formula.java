package dev.cinnabar.benchmarks.twins;

/** The twin of {@code derivative.m}. */
public sealed interface Formula {
  Formula X = new Unknown();
  Formula ZERO = new Numeral(0);
  Formula ONE = new Numeral(1);

  Formula derivative();

  long fingerprint();

  static Formula example() {
    return new Quotient(
        new Product(new Sum(X, ONE), new Logarithm(X)),
        new Difference(new Power(X, 3), new Numeral(2)));
  }

  default Formula differentiate(int times) {
    Formula result = this;
    for (int left = times; left > 0; left--) {
      result = result.derivative();
    }
    return result;
  }

  /** The variable. */
  record Unknown() implements Formula {
    @Override
    public Formula derivative() {
      return ONE;
    }

    @Override
    public long fingerprint() {
      return 1;
    }
  }

  /** A constant. */
  record Numeral(long value) implements Formula {
    @Override
    public Formula derivative() {
      return ZERO;
    }

    @Override
    public long fingerprint() {
      return 2 + value;
    }
  }

  /** {@code u + v}. */
  record Sum(Formula u, Formula v) implements Formula {
    @Override
    public Formula derivative() {
      return new Sum(u.derivative(), v.derivative());
    }

    @Override
    public long fingerprint() {
      return 3 * u.fingerprint() + v.fingerprint();
    }
  }

  /** {@code u - v}. */
  record Difference(Formula u, Formula v) implements Formula {
    @Override
    public Formula derivative() {
      return new Difference(u.derivative(), v.derivative());
    }

    @Override
    public long fingerprint() {
      return 5 * u.fingerprint() + v.fingerprint();
    }
  }

  /** {@code u * v}. */
  record Product(Formula u, Formula v) implements Formula {
    @Override
    public Formula derivative() {
      return new Sum(new Product(u.derivative(), v), new Product(u, v.derivative()));
    }

    @Override
    public long fingerprint() {
      return 7 * u.fingerprint() + v.fingerprint();
    }
  }

  /** {@code u / v}. */
  record Quotient(Formula u, Formula v) implements Formula {
    @Override
    public Formula derivative() {
      return new Quotient(
          new Difference(new Product(u.derivative(), v), new Product(u, v.derivative())),
          new Power(v, 2));
    }

    @Override
    public long fingerprint() {
      return 11 * u.fingerprint() + v.fingerprint();
    }
  }

  /** {@code u} to a constant power. */
  record Power(Formula u, long n) implements Formula {
    @Override
    public Formula derivative() {
      return new Product(new Product(new Numeral(n), new Power(u, n - 1)), u.derivative());
    }

    @Override
    public long fingerprint() {
      return 13 * u.fingerprint() + n;
    }
  }

  /** The natural logarithm of {@code u}. */
  record Logarithm(Formula u) implements Formula {
    @Override
    public Formula derivative() {
      return new Quotient(u.derivative(), u);
    }

    @Override
    public long fingerprint() {
      return 17 * u.fingerprint();
    }
  }
}
