package dev.cinnabar.benchmarks.scale;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the JDK's tools, and others, as processes. */
final class Commands {
  private Commands() {}

  /** What a tool of the running JDK prints. */
  static String jdk(String tool, List<String> arguments) throws IOException, InterruptedException {
    return run(Path.of(System.getProperty("java.home"), "bin", tool), arguments);
  }

  /** What a program prints. Throws unless it succeeds. */
  static String run(Path program, List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, program.toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(output);
    }
    return output;
  }
}
