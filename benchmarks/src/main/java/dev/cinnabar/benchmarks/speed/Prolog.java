package dev.cinnabar.benchmarks.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the Prolog twins in SWI-Prolog. */
final class Prolog {
  private static final Path TWINS = Path.of("src", "main", "prolog", "twins.pl");
  private static final Set<Program> PROGRAMS =
      EnumSet.of(
          Program.QUEENS,
          Program.TRIPLES,
          Program.NAIVE_REVERSE,
          Program.QUICKSORT,
          Program.DERIVATIVE);

  private Prolog() {}

  static boolean isInstalled() throws InterruptedException {
    try {
      return !swipl("--version").isEmpty();
    } catch (IOException missing) {
      return false;
    }
  }

  /** The time of a program's twin, if it has one. Throws if the twin's answer differs. */
  static Optional<Double> microseconds(Program program) throws IOException, InterruptedException {
    if (!PROGRAMS.contains(program)) {
      return Optional.empty();
    }
    List<String> lines = swipl("-O", TWINS.toString(), program.toString());
    if (!lines.get(0).equals(Long.toString(program.inMercury().answer()))) {
      throw new IllegalStateException(program + " gives another answer in Prolog: " + lines);
    }
    return Optional.of(Double.parseDouble(lines.get(1)));
  }

  private static List<String> swipl(String... arguments) throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of("swipl"), Arrays.stream(arguments)).toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output.lines().toList();
  }
}
