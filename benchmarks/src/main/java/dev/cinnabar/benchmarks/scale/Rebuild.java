package dev.cinnabar.benchmarks.scale;

import dev.cinnabar.driver.summary.Release;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Prints what a build after an edit costs, against the first. An argument can name one tool: {@code
 * cli}, or {@code maven}, which needs Cinnabar in the local repository.
 */
public final class Rebuild {
  private static final int ROUNDS = 5;

  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId><artifactId>departments</artifactId><version>1</version>
        <properties>
          <maven.compiler.release>17</maven.compiler.release>
          <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
        </properties>
        <dependencies><dependency>
          <groupId>dev.cinnabar</groupId><artifactId>cinnabar-library</artifactId><version>%1$s</version>
        </dependency></dependencies>
        <build><plugins>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
          %2$s
        </plugins></build>
      </project>
      """;

  private static final String PLUGIN =
      """
      <plugin>
        <groupId>dev.cinnabar</groupId><artifactId>cinnabar-maven-plugin</artifactId><version>%s</version>
        <executions><execution><goals><goal>generate</goal></goals></execution></executions>
      </plugin>
      """
          .formatted(Release.VERSION);

  private interface Action {
    void run() throws IOException, InterruptedException;
  }

  /**
   * {@code start} is the tool's own time, which is left out, and {@code launch} runs what it built.
   */
  private record Tool(
      String name, Departments program, Action build, double start, List<String> launch) {}

  private Rebuild() {}

  public static void main(String[] tools) throws IOException, InterruptedException {
    Path root = Files.createTempDirectory(Path.of("target"), "rebuild").toAbsolutePath();
    System.out.println("| tool | build | seconds | share of the first |");
    System.out.println("|---|---|--:|--:|");
    if (tools.length == 0 || tools[0].equals("cli")) {
      measure(commandLine(root.resolve("cli")));
    }
    if (tools.length == 0 || tools[0].equals("maven")) {
      measure(maven(root.resolve("maven")));
    }
  }

  private static Tool commandLine(Path folder) throws IOException, InterruptedException {
    Departments program = new Departments(folder);
    String jar = folder.resolve("departments.jar").toString();
    List<String> cinnabar = List.of("CINNABAR_CACHE=" + folder.resolve("cache"), "../cinnabar");
    // The first use of a cache folder makes the JVM's archive of classes, which is no part of a
    // build.
    Commands.run(Path.of("env"), joined(cinnabar, "--version"));
    return new Tool(
        "command line",
        program,
        () ->
            Commands.run(
                Path.of("env"), joined(cinnabar, "build", "-o", jar, program.main().toString())),
        0,
        List.of("-jar", jar));
  }

  /** Maven's own start is its time for a project with one Java file, and nothing to do. */
  private static Tool maven(Path folder) throws IOException, InterruptedException {
    Departments program = new Departments(folder.resolve("src/main/mercury"));
    Path empty = folder.resolveSibling("empty");
    Files.writeString(
        Files.createDirectories(empty.resolve("src/main/java")).resolve("A.java"), "class A {}");
    Files.writeString(empty.resolve("pom.xml"), POM.formatted(Release.VERSION, ""));
    Files.writeString(folder.resolve("pom.xml"), POM.formatted(Release.VERSION, PLUGIN));
    compile(empty);
    String classPath =
        folder.resolve("target/classes")
            + File.pathSeparator
            + System.getProperty("java.class.path");
    return new Tool(
        "Maven",
        program,
        () -> compile(folder),
        median(() -> {}, () -> compile(empty)),
        List.of("-cp", classPath, "mercury.Department0"));
  }

  private static void compile(Path project) throws IOException, InterruptedException {
    Commands.run(
        Path.of("mvn"),
        List.of("--batch-mode", "--quiet", "--offline", "--file", project.toString(), "compile"));
  }

  private static void measure(Tool tool) throws IOException, InterruptedException {
    double first = seconds(tool.build);
    long answer = Long.parseLong(Commands.jdk("java", tool.launch));
    print(tool, "the first, of %,d lines".formatted(tool.program.lines()), first, first);
    print(
        tool,
        "after one clause changes",
        median(tool.program::editOrdinaryClause, tool.build),
        first);
    print(
        tool,
        "after a clause that others inline changes",
        median(tool.program::editInlinedClause, tool.build),
        first);
    print(tool, "with no change", median(() -> {}, tool.build), first);
    if (Long.parseLong(Commands.jdk("java", tool.launch)) != answer + tool.program.increase()) {
      throw new IllegalStateException("the last build has missed an edit");
    }
  }

  private static void print(Tool tool, String build, double seconds, double first) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.2f | %.3f |%n",
        tool.name,
        build,
        seconds - tool.start,
        (seconds - tool.start) / (first - tool.start));
  }

  private static double median(Action before, Action timed)
      throws IOException, InterruptedException {
    double[] times = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      before.run();
      times[round] = seconds(timed);
    }
    Arrays.sort(times);
    return times[ROUNDS / 2];
  }

  private static double seconds(Action action) throws IOException, InterruptedException {
    long start = System.nanoTime();
    action.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static List<String> joined(List<String> first, String... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toList();
  }
}
