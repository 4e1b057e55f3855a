package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.graph.Compiler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Make every static check, and write nothing.")
final class CheckCommand extends CompilerCommand {
  @Parameters(paramLabel = "FILE.m", arity = "1..*", description = "The modules to check.")
  private List<Path> files = new ArrayList<>();

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  int execute(Compiler compiler, CompiledModules compiled) {
    if (explainsReuse) {
      compiler.translate();
    } else {
      compiler.check();
    }
    return report() ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_ERRORS;
  }
}
