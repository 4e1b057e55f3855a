package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.graph.Compiler;
import dev.cinnabar.driver.jvm.Jars;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Write one self-contained jar.")
final class BuildCommand extends CompilerCommand {
  @Option(names = "-o", paramLabel = "JAR", required = true, description = "The jar to write.")
  private Path jar = Path.of("");

  @Parameters(paramLabel = "FILE.m", description = "The main module, or a library's top module.")
  private Path file = Path.of("");

  BuildCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return List.of(file);
  }

  @Override
  void validate() {
    super.validate();
    if (jar.toString().endsWith(".m")) {
      throw misuse(
          "`%s`, given to -o, is the name of a source file and not of a jar".formatted(jar));
    }
  }

  @Override
  int execute(Compiler compiler, CompiledModules compiled) {
    return proceed(
        compiler.translate(),
        translation ->
            proceed(
                compiler.assemble(translation),
                classes -> {
                  Path target = terminal.directory().resolve(jar);
                  Jars.write(
                      target,
                      Jars.selfContained(classes, compiled, cache()),
                      translation.mainClass());
                  return ExitStatus.SUCCESS;
                }));
  }
}
