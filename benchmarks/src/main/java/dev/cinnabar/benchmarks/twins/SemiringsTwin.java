package dev.cinnabar.benchmarks.twins;

/** The twin of {@code semirings.m}: a loop for each semiring, with the matrix in four variables. */
public final class SemiringsTwin {
  private static final long MODULUS = 1000003;

  private record Matrix(long a, long b, long c, long d) {}

  private SemiringsTwin() {}

  public static long powers(long count) {
    return modularCorner(new Matrix(1, 1, 1, 0), count)
        + tropicalCorner(new Matrix(7, 2, 3, 9), count);
  }

  private static long modularCorner(Matrix step, long count) {
    long a = step.a;
    long b = step.b;
    long c = step.c;
    long d = step.d;
    for (long left = count; left > 0; left--) {
      long nextA = modular(a, step.a, b, step.c);
      long nextC = modular(c, step.a, d, step.c);
      b = modular(a, step.b, b, step.d);
      d = modular(c, step.b, d, step.d);
      a = nextA;
      c = nextC;
    }
    return a;
  }

  private static long modular(long a, long b, long c, long d) {
    return (a * b % MODULUS + c * d % MODULUS) % MODULUS;
  }

  private static long tropicalCorner(Matrix step, long count) {
    long a = step.a;
    long b = step.b;
    long c = step.c;
    long d = step.d;
    for (long left = count; left > 0; left--) {
      long nextA = Math.min(a + step.a, b + step.c);
      long nextC = Math.min(c + step.a, d + step.c);
      b = Math.min(a + step.b, b + step.d);
      d = Math.min(c + step.b, d + step.d);
      a = nextA;
      c = nextC;
    }
    return a;
  }
}
