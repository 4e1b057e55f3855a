package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.encoding.Content;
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
   * With reserved pages, the JVM would search all of a large stack before it reports an overflow.
   */
  private static final List<String> PORTABLE_FLAGS =
      List.of("-XX:+UseParallelGC", "-XX:StackReservedPages=0", "-XX:-UsePerfData");

  private static final long MOST_YOUNG_MEGABYTES = 256;

  private static final Path HUGE_PAGES = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");

  private Launcher() {}

  /**
   * The flags of a program's JVM. Programs allocate fast, so they gain from a large young
   * generation in huge pages.
   */
  public static List<String> jvmFlags() {
    List<String> flags = new ArrayList<>(PORTABLE_FLAGS);
    long heapMegabytes = Runtime.getRuntime().maxMemory() >> 20;
    flags.add("-Xmn" + Math.min(MOST_YOUNG_MEGABYTES, heapMegabytes / 3) + "m");
    if (offersHugePages()) {
      flags.add("-XX:+UseTransparentHugePages");
    }
    return flags;
  }

  /** Where they are not on offer, asking for them is a warning or an error. */
  private static boolean offersHugePages() {
    try {
      return !Files.readString(HUGE_PAGES).contains("[never]");
    } catch (IOException notLinux) {
      return false;
    }
  }

  /**
   * Runs {@code mainClass} and returns its exit status. {@code connect} gives the process its
   * streams and its working directory.
   */
  public static int run(
      Map<String, Content> classes,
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
      command.addAll(jvmFlags());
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
