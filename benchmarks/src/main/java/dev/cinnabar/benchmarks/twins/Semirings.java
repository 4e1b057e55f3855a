package dev.cinnabar.benchmarks.twins;

/**
 * The twin of {@code semirings.m}: nothing generic, and one matrix of numbers for both semirings.
 */
public final class Semirings {
  private static final long MODULUS = 1000003;

  private record Matrix(long a, long b, long c, long d) {
    Matrix timesModular(Matrix other) {
      return new Matrix(
          modular(a, other.a, b, other.c), modular(a, other.b, b, other.d),
          modular(c, other.a, d, other.c), modular(c, other.b, d, other.d));
    }

    Matrix timesTropical(Matrix other) {
      return new Matrix(
          Math.min(a + other.a, b + other.c), Math.min(a + other.b, b + other.d),
          Math.min(c + other.a, d + other.c), Math.min(c + other.b, d + other.d));
    }
  }

  private Semirings() {}

  private static long modular(long a, long b, long c, long d) {
    return (a * b % MODULUS + c * d % MODULUS) % MODULUS;
  }

  public static long powers(long count) {
    Matrix step = new Matrix(1, 1, 1, 0);
    Matrix fibonacci = step;
    for (long left = count; left > 0; left--) {
      fibonacci = fibonacci.timesModular(step);
    }
    Matrix roads = new Matrix(7, 2, 3, 9);
    Matrix distances = roads;
    for (long left = count; left > 0; left--) {
      distances = distances.timesTropical(roads);
    }
    return fibonacci.a + distances.a;
  }
}
