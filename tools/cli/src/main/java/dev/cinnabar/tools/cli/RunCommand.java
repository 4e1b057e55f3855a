package dev.cinnabar.tools.cli;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.graph.Compiler;
import dev.cinnabar.driver.jvm.Launcher;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Compile a program and run it.",
    showEndOfOptionsDelimiterInUsageHelp = true)
final class RunCommand extends CompilerCommand {
  @Parameters(index = "0", paramLabel = "FILE.m", description = "The module that exports main/2.")
  private Path file = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "The program's arguments.")
  private List<String> arguments = new ArrayList<>();

  private final Map<String, String> properties = new TreeMap<>();

  @Spec private @Nullable CommandSpec spec;

  RunCommand(Terminal terminal) {
    super(terminal);
  }

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Run parallel conjunctions on N threads. The default is one for each core.")
  void setWorkers(int count) {
    if (count < 1 || count > Short.MAX_VALUE) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(),
          "--workers takes a number from 1 to " + Short.MAX_VALUE);
    }
    properties.put("cinnabar.workers", Integer.toString(count));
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
              compiler.assemble(translation),
              classes ->
                  Launcher.run(
                      classes,
                      compiled.classes(),
                      properties,
                      mainClass,
                      arguments,
                      terminal.connect()));
        });
  }

  @Override
  boolean wantsJavaApi() {
    return false;
  }
}
