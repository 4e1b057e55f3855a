package dev.cinnabar.benchmarks.twins;

/** The twin of {@code semirings.m}, generic over an interface as that is over a class. */
public final class Semirings {
  private interface Element<T> {
    T add(T other);

    T multiply(T other);
  }

  private record Modular(long value) implements Element<Modular> {
    @Override
    public Modular add(Modular other) {
      return new Modular((value + other.value) % 1000003);
    }

    @Override
    public Modular multiply(Modular other) {
      return new Modular(value * other.value % 1000003);
    }
  }

  private record Tropical(long value) implements Element<Tropical> {
    @Override
    public Tropical add(Tropical other) {
      return new Tropical(Math.min(value, other.value));
    }

    @Override
    public Tropical multiply(Tropical other) {
      return new Tropical(value + other.value);
    }
  }

  private record Matrix<T extends Element<T>>(T a, T b, T c, T d) implements Element<Matrix<T>> {
    @Override
    public Matrix<T> add(Matrix<T> other) {
      return new Matrix<>(a.add(other.a), b.add(other.b), c.add(other.c), d.add(other.d));
    }

    @Override
    public Matrix<T> multiply(Matrix<T> other) {
      return new Matrix<>(
          dot(a, other.a, b, other.c),
          dot(a, other.b, b, other.d),
          dot(c, other.a, d, other.c),
          dot(c, other.b, d, other.d));
    }
  }

  private Semirings() {}

  private static <T extends Element<T>> T dot(T a, T b, T c, T d) {
    return a.multiply(b).add(c.multiply(d));
  }

  private static <T extends Element<T>> T power(T base, long further) {
    T product = base;
    for (long left = further; left > 0; left--) {
      product = product.multiply(base);
    }
    return product;
  }

  public static long powers(long count) {
    Matrix<Modular> step =
        new Matrix<>(new Modular(1), new Modular(1), new Modular(1), new Modular(0));
    Matrix<Tropical> roads =
        new Matrix<>(new Tropical(7), new Tropical(2), new Tropical(3), new Tropical(9));
    return power(step, count).a.value + power(roads, count).a.value;
  }
}
