package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.jvm.Installation;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flag {@code --class-path}. */
@SuppressWarnings("NullAway.Init") // picocli fills in the fields
final class ClassPathOption {
  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "Jars and folders with compiled modules, or with classes for foreign code.")
  private List<String> paths = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** The standard library, followed by what the flag names. */
  CompiledModules modules(Path directory) {
    List<Path> entries =
        paths.stream()
            .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
            .filter(name -> !name.isEmpty())
            .map(name -> entry(directory, name))
            .toList();
    return new CompiledModules(Installation.library(), new ClassPath(entries));
  }

  private Path entry(Path directory, String name) {
    if (!Files.exists(directory.resolve(name))) {
      throw new ParameterException(
          command.commandLine(), "`%s`, given to --class-path, does not exist".formatted(name));
    }
    return directory.resolve(name);
  }
}
