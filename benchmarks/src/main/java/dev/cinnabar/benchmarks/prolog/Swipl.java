package dev.cinnabar.benchmarks.prolog;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** SWI-Prolog, with the programs in {@code src/main/prolog}. */
public final class Swipl {
  private Swipl() {}

  public static boolean isInstalled() throws InterruptedException {
    try {
      return !output(List.of("swipl", "--version")).isEmpty();
    } catch (IOException missing) {
      return false;
    }
  }

  /** The time that a program prints on its second line. Throws unless its first is the answer. */
  public static double time(String file, String job, Object answer)
      throws IOException, InterruptedException {
    String program = Path.of("src", "main", "prolog", file).toString();
    List<String> lines = output(List.of("swipl", "-O", program, job));
    if (lines.size() < 2 || !lines.get(0).equals(answer.toString())) {
      throw new IllegalStateException(job + " gives another answer in Prolog: " + lines);
    }
    return Double.parseDouble(lines.get(1));
  }

  private static List<String> output(List<String> command)
      throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output.lines().toList();
  }
}
