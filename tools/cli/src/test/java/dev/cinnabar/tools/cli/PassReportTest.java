package dev.cinnabar.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PassReportTest {
  private static String progressAfter(Duration first, boolean onTerminal) {
    StringWriter err = new StringWriter();
    PrintWriter writer = new PrintWriter(err);
    PassReport report =
        new PassReport(
            new Terminal(Path.of(""), writer, writer, onTerminal, program -> program),
            Set.of(),
            false,
            false);
    report.starting("types");
    report.finished("types", first, () -> "");
    report.starting("modes");
    report.finished("modes", Duration.ZERO, () -> "");
    return err.toString();
  }

  @Test
  void onlyALongBuildOnATerminalShowsProgressAndThenErasesIt() {
    assertEquals(
        "cinnabar: modes (3 s so far)\r\033[K", progressAfter(Duration.ofSeconds(3), true));
    assertEquals("", progressAfter(Duration.ofSeconds(1), true));
    assertEquals("", progressAfter(Duration.ofSeconds(3), false));
  }
}
