package dev.cinnabar.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.graph.Compiler;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CompilerCommandTest {
  @CommandLine.Command(name = "crash")
  private static final class Crashing extends CompilerCommand {
    Crashing(Terminal terminal) {
      super(terminal);
    }

    @Override
    List<Path> files() {
      return List.of();
    }

    @Override
    int execute(Compiler compiler, CompiledModules compiled) {
      return CompilerFault.about("pass modes", () -> List.<Integer>of().iterator().next());
    }
  }

  private static String errorsOfCrash(String... flags) {
    StringWriter err = new StringWriter();
    PrintWriter writer = new PrintWriter(err, true);
    Terminal terminal = new Terminal(Path.of(""), writer, writer, false, program -> program);
    assertEquals(70, new CommandLine(new Crashing(terminal)).execute(flags));
    return err.toString();
  }

  @Test
  void aFaultNamesThePassAndSaysHowToReportIt() {
    String message = errorsOfCrash();
    assertTrue(message.startsWith("cinnabar: error: internal fault in pass modes: "), message);
    assertTrue(message.contains("--verbose"), message);
    assertFalse(message.contains("\tat "), message);
  }

  @Test
  void onlyVerboseShowsTheStackTrace() {
    assertTrue(errorsOfCrash("--verbose").contains("\tat dev.cinnabar"));
  }
}
