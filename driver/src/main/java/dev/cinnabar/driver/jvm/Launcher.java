package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a compiled program in a JVM of its own, whose flags suit programs and not the compiler. */
public final class Launcher {
  /**
   * A small young generation stays in the cache, and spares the first touch of many pages. With
   * reserved pages, the JVM would search all of a large stack before it reports an overflow.
   */
  private static final List<String> JVM_FLAGS =
      List.of("-XX:+UseParallelGC", "-Xmn64m", "-XX:StackReservedPages=0", "-XX:-UsePerfData");

  private Launcher() {}

  /**
   * Runs {@code mainClass} and returns its exit status. {@code connect} gives the process its
   * streams and its working directory.
   */
  public static int run(
      Map<String, byte[]> classes,
      ClassPath classPath,
      Map<String, String> properties,
      String mainClass,
      List<String> arguments,
      UnaryOperator<ProcessBuilder> connect) {
    try {
      Path folder = Files.createTempDirectory("cinnabar");
      Path jar = folder.resolve("program.jar");
      folder.toFile().deleteOnExit();
      jar.toFile().deleteOnExit();
      Jars.write(jar, classes, Optional.empty());
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(JVM_FLAGS);
      properties.forEach((name, value) -> command.add("-D" + name + "=" + value));
      command.add("--class-path");
      command.add(
          Stream.concat(Stream.of(jar), classPath.entries().stream())
              .map(entry -> entry.toAbsolutePath().toString())
              .collect(Collectors.joining(File.pathSeparator)));
      command.add(mainClass);
      command.addAll(arguments);
      return await(connect.apply(new ProcessBuilder(command)).start());
    } catch (IOException failure) {
      throw new Rejection(JvmErrors.cannotStart(failure));
    }
  }

  /** The program does not outlive the compiler. */
  private static int await(Process program) {
    Thread stopper = new Thread(program::destroy);
    Runtime.getRuntime().addShutdownHook(stopper);
    try {
      return program.waitFor();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return program.destroyForcibly().onExit().join().exitValue();
    }
  }
}
