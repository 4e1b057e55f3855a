package dev.cinnabar.benchmarks.speed;

import dev.cinnabar.benchmarks.prolog.Swipl;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Runs the Prolog twins in SWI-Prolog. */
final class Prolog {
  private static final Set<Program> PROGRAMS =
      EnumSet.of(
          Program.QUEENS,
          Program.TRIPLES,
          Program.NAIVE_REVERSE,
          Program.QUICKSORT,
          Program.DERIVATIVE);

  private Prolog() {}

  /** The time of a program's twin, if it has one. Throws if the twin's answer differs. */
  static Optional<Double> microseconds(Program program) throws IOException, InterruptedException {
    if (!PROGRAMS.contains(program)) {
      return Optional.empty();
    }
    return Optional.of(Swipl.time("twins.pl", program.label(), program.inMercury().answer()));
  }
}
