package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.cinnabar.tools.cli.Main;
import dev.cinnabar.tools.cli.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a command line gave. The compiler runs in this process, and a program in a child. */
public record Outcome(int status, String out, String err) {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  public static Outcome of(Path directory, String... arguments) {
    return of(directory, "", List.of(arguments));
  }

  static Outcome of(Path directory, String input, List<String> arguments) {
    return assertTimeoutPreemptively(LIMIT, () -> capture(directory, input, arguments));
  }

  /** Runs the compiler as a process of its own, in the C locale. */
  static Outcome ofCompilerProcess(Path directory, List<String> jvmFlags, String... arguments) {
    List<String> command = new ArrayList<>(jvmFlags);
    command.addAll(
        List.of("--class-path", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    return ofJava(directory, command.toArray(String[]::new));
  }

  /** Runs {@code java} in the C locale. */
  public static Outcome ofJava(Path directory, String... arguments) {
    return assertTimeoutPreemptively(LIMIT, () -> captureJava(directory, arguments));
  }

  private static Outcome captureJava(Path directory, String... arguments)
      throws IOException, InterruptedException {
    try (Scratch streams = new Scratch()) {
      Path out = streams.write("out", "");
      Path err = streams.write("err", "");
      ProcessBuilder java =
          new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      java.command().addAll(List.of(arguments));
      java.environment().put("LC_ALL", "C");
      int status =
          java.directory(directory.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start()
              .waitFor();
      return new Outcome(status, Files.readString(out), Files.readString(err));
    }
  }

  private static Outcome capture(Path directory, String input, List<String> arguments)
      throws IOException {
    try (Scratch streams = new Scratch();
        Scratch home = new Scratch()) {
      Path in = streams.write("in", input);
      Path programOut = streams.write("out", "");
      Path programErr = streams.write("err", "");
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      UnaryOperator<ProcessBuilder> connect =
          program ->
              program
                  .directory(home.path().toFile())
                  .redirectInput(in.toFile())
                  .redirectOutput(programOut.toFile())
                  .redirectError(programErr.toFile());
      Terminal terminal =
          new Terminal(directory, new PrintWriter(out), new PrintWriter(err), false, connect);
      int status = Main.run(terminal, arguments.toArray(String[]::new));
      return new Outcome(
          status, out + Files.readString(programOut), err + Files.readString(programErr));
    }
  }
}
