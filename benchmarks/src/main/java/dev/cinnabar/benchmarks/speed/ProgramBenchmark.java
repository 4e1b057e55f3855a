package dev.cinnabar.benchmarks.speed;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** One version of one {@link Program}. */
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class ProgramBenchmark extends SideBenchmark {
  @Param public Program program = Program.QUEENS;

  @Override
  protected Twinned program() {
    return program;
  }
}
