package dev.cinnabar.benchmarks.twins;

import java.util.Set;
import java.util.TreeSet;

/** The twin of {@code triples.m}. */
public final class TriplesTwin {
  private TriplesTwin() {}

  public static long perimeters(long limit) {
    Set<Long> perimeters = new TreeSet<>();
    for (long a = 1; a <= limit; a++) {
      for (long b = a; b <= limit; b++) {
        for (long c = b; c <= limit; c++) {
          if (a * a + b * b == c * c) {
            perimeters.add(a + b + c);
          }
        }
      }
    }
    long sum = 0;
    for (long perimeter : perimeters) {
      sum += perimeter;
    }
    return sum;
  }
}
