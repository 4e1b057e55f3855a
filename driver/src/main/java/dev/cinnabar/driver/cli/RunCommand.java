package dev.cinnabar.driver.cli;

import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.jvm.Launcher;
import dev.cinnabar.driver.pipeline.Compiler;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Compile a program and run it.",
    showEndOfOptionsDelimiterInUsageHelp = true)
final class RunCommand extends CompilerCommand {
  @Parameters(index = "0", paramLabel = "FILE.m", description = "The module that exports main/2.")
  private Path file = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "The program's arguments.")
  private List<String> arguments = new ArrayList<>();

  RunCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return List.of(file);
  }

  @Override
  int execute(Compiler compiler, CompiledModules compiled) {
    return proceed(
        compiler.translate(),
        translation -> {
          String mainClass =
              translation.mainClass().orElseThrow(() -> new Rejection(CommandErrors.noMain(file)));
          return proceed(
              compiler.assemble(translation, cache()),
              classes ->
                  Launcher.run(
                      classes, compiled.classes(), mainClass, arguments, terminal.connect()));
        });
  }

  @Override
  boolean wantsJavaApi() {
    return false;
  }
}
