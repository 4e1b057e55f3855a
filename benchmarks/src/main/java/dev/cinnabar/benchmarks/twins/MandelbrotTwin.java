package dev.cinnabar.benchmarks.twins;

/** The twin of {@code mandelbrot.m}, with no objects for complex numbers. */
public final class MandelbrotTwin {
  private MandelbrotTwin() {}

  public static long total(int size) {
    long sum = 0;
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        sum += escape(3.0 * x / size - 2.0, 3.0 * y / size - 1.5);
      }
    }
    return sum;
  }

  private static int escape(double pointRe, double pointIm) {
    double re = 0;
    double im = 0;
    int steps = 0;
    while (steps < 100 && re * re + im * im <= 4.0) {
      double nextRe = re * re - im * im + pointRe;
      im = 2.0 * re * im + pointIm;
      re = nextRe;
      steps++;
    }
    return steps;
  }
}
