package dev.cinnabar.benchmarks.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints the compiler's time over the JDK's: for a run after an edit, and for the library. */
public final class Turnaround {
  private static final Path ROOT = Path.of("..");

  /** One whole command. The number is new for each call. */
  private interface Work {
    void run(long edition) throws IOException, InterruptedException;
  }

  private final Path folder;

  private Turnaround(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path target = Files.createDirectories(Path.of("target", "turnaround"));
    Turnaround jobs = new Turnaround(target);
    System.out.println("| job | Cinnabar, s | JDK, s | ratio |");
    System.out.println("|---|--:|--:|--:|");
    for (String sample : List.of("route_planner", "word_count")) {
      compare(
          "run `" + sample + ".m` after an edit",
          9,
          edition -> jobs.runEdited(sample, edition),
          jobs::runHello);
    }
    compare(
        "translate the library",
        3,
        jobs::translateLibrary,
        edition -> jobs.compileLibrary(edition, List.of()));
    compare(
        "the same, giving javac Cinnabar's JVM flags",
        3,
        jobs::translateLibrary,
        edition -> jobs.compileLibrary(edition, Build.COMPILER_FLAGS));
  }

  /** The two take turns, after a round that is not counted. */
  private static void compare(String job, int rounds, Work ours, Work jdk)
      throws IOException, InterruptedException {
    double[] ourSeconds = new double[rounds];
    double[] jdkSeconds = new double[rounds];
    for (int round = -1; round < rounds; round++) {
      long edition = System.currentTimeMillis();
      ourSeconds[Math.max(0, round)] = seconds(ours, edition);
      jdkSeconds[Math.max(0, round)] = seconds(jdk, edition);
    }
    Arrays.sort(ourSeconds);
    Arrays.sort(jdkSeconds);
    double mine = ourSeconds[rounds / 2];
    double theirs = jdkSeconds[rounds / 2];
    System.out.printf(
        Locale.ROOT, "| %s | %.2f | %.2f | %.2f |%n", job, mine, theirs, mine / theirs);
  }

  private static double seconds(Work work, long edition) throws IOException, InterruptedException {
    long start = System.nanoTime();
    work.run(edition);
    return (System.nanoTime() - start) / 1e9;
  }

  /** The edit reaches the generated Java, so no cache has the answer. */
  private void runEdited(String sample, long edition) throws IOException, InterruptedException {
    String name = sample + ".m";
    String edited =
        Files.readString(ROOT.resolve("samples").resolve(name))
            + ":- interface.\n:- func edition = int.\n:- implementation.\nedition = %d.\n"
                .formatted(edition);
    Path source = Files.writeString(folder.resolve(name), edited);
    Commands.run(ROOT.resolve("cinnabar"), List.of("run", source.toString()));
  }

  private void runHello(long edition) throws IOException, InterruptedException {
    String text =
        "class Hello { public static void main(String[] a) { System.out.println(%dL); } }";
    Path source = Files.writeString(folder.resolve("Hello.java"), text.formatted(edition));
    Commands.jdk("java", List.of(source.toString()));
  }

  private Path library(long edition, String part) {
    return folder.resolve("library" + edition).resolve(part);
  }

  private void translateLibrary(long edition) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("translate", "--package", "dev.cinnabar.library"));
    command.addAll(List.of("-d", library(edition, "java").toString()));
    command.addAll(files(ROOT.resolve("library/src/main/mercury"), ".m"));
    Commands.run(ROOT.resolve("cinnabar"), command);
  }

  private void compileLibrary(long edition, List<String> jvmFlags)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(jvmFlags);
    command.replaceAll("-J"::concat);
    command.addAll(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("-d", library(edition, "classes").toString()));
    command.addAll(files(library(edition, "java"), ".java"));
    Commands.jdk("javac", command);
  }

  private static List<String> files(Path root, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.map(Path::toString).filter(file -> file.endsWith(extension)).sorted().toList();
    }
  }
}
