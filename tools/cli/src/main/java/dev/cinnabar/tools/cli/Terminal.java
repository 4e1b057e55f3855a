package dev.cinnabar.tools.cli;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.render.DiagnosticRenderer;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * Where a command runs: its working directory and its streams. {@code connect} gives a compiled
 * program its own streams.
 */
public record Terminal(
    Path directory,
    PrintWriter out,
    PrintWriter err,
    boolean coloured,
    UnaryOperator<ProcessBuilder> connect) {
  /** This process's. Java cannot tell whether stderr is a terminal, so the start script says. */
  static Terminal ofProcess() {
    boolean coloured =
        Boolean.getBoolean("cinnabar.terminal")
            && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        Path.of(""),
        new PrintWriter(System.out, true, StandardCharsets.UTF_8),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        coloured,
        ProcessBuilder::inheritIO);
  }

  void show(Diagnostic diagnostic) {
    err.print(DiagnosticRenderer.render(diagnostic, coloured));
    err.flush();
  }
}
