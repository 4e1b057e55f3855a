package dev.cinnabar.benchmarks.scale;

import dev.cinnabar.tools.cli.Main;
import dev.cinnabar.tools.cli.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The cost of building one large source into a jar, javac included, in a fresh JVM. */
record Build(double seconds, double megabytes) {
  /** The flags of the start script. */
  static final List<String> COMPILER_FLAGS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC", "-Xms512m");

  /** Builds and runs the program in a folder, and throws unless it prints the right answer. */
  static Build measure(LargeSource kind, int size, Path folder, String... flags)
      throws IOException, InterruptedException {
    Path source = Files.writeString(folder.resolve("large.m"), kind.source(size));
    String jar = folder.resolve("large.jar").toString();
    List<String> build = new ArrayList<>(COMPILER_FLAGS);
    build.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Build.class.getName(),
            "build",
            "-o",
            jar));
    build.addAll(List.of(flags));
    build.add(source.toString());
    long start = System.nanoTime();
    long bytes = Long.parseLong(Commands.jdk("java", build));
    Build cost = new Build((System.nanoTime() - start) / 1e9, bytes / 1e6);
    String printed = Commands.jdk("java", List.of("-jar", jar));
    if (!printed.equals(Long.toString(kind.answer(size)))) {
      throw new IllegalStateException(kind + " printed " + printed + ", not " + kind.answer(size));
    }
    return cost;
  }

  /** Runs the compiler, and prints the most that its heap held. */
  public static void main(String[] arguments) {
    PrintWriter messages = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int status =
        Main.run(
            new Terminal(Path.of(""), messages, messages, false, ProcessBuilder::inheritIO),
            arguments);
    System.out.println(
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(MemoryPoolMXBean::getPeakUsage)
            .mapToLong(usage -> usage.getUsed())
            .sum());
    System.exit(status);
  }
}
