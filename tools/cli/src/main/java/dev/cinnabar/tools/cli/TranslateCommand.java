package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.files.AtomicFiles;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.graph.Compiler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Write Java sources, to read or to compile.")
final class TranslateCommand extends CompilerCommand {
  @Option(names = "-d", paramLabel = "DIR", required = true, description = "The source root.")
  private Path folder = Path.of("");

  @Parameters(paramLabel = "FILE.m", arity = "1..*", description = "The modules to translate.")
  private List<Path> files = new ArrayList<>();

  TranslateCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  int execute(Compiler compiler, CompiledModules compiled) {
    return proceed(
        compiler.translate(),
        translation -> {
          AtomicFiles.writeAll(terminal.directory().resolve(folder), translation.sources());
          return ExitStatus.SUCCESS;
        });
  }
}
