package dev.cinnabar.benchmarks.everyday;

import dev.cinnabar.benchmarks.speed.SideBenchmark;
import dev.cinnabar.benchmarks.speed.Twinned;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** One version of one everyday program. The larger ones keep the JIT busy for longer. */
@Warmup(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class JobBenchmark extends SideBenchmark {
  @Param public Job program = Job.WORD_COUNT;

  @Override
  protected Twinned program() {
    return program;
  }
}
