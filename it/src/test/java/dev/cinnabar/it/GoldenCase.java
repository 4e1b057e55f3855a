package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One program and its expectations, which share the path {@code stem}. See it/README.md. */
record GoldenCase(Path stem) {
  static final Path PROGRAMS = Path.of("programs");
  static final Path SAMPLES = Path.of("..", "samples");

  private static final boolean UPDATE =
      !System.getProperty("golden.update", "false").equalsIgnoreCase("false");

  String name() {
    return PROGRAMS.relativize(stem).toString().replace(File.separatorChar, '/');
  }

  boolean has(String extension) {
    return Files.exists(file(extension));
  }

  /** Only the optimised run may rewrite expectations: the other must agree with it. */
  void run() throws IOException {
    run(true);
    run(false);
  }

  private void run(boolean optimised) throws IOException {
    List<String> command = command(optimised ? List.of("run") : List.of("run", "-O0"));
    command.add("--");
    command.addAll(setting("args"));
    Outcome outcome = Outcome.of(source().getParent(), read(".in"), command);
    int status = setting("exit").stream().mapToInt(Integer::parseInt).findFirst().orElse(0);
    assertEquals(status, outcome.status(), () -> command + "\n" + outcome.err());
    expect(".err", outcome.err(), optimised);
    expect(".out", outcome.out(), optimised);
  }

  /** Builds a jar, and runs the Java program that is beside it against that. */
  void call(boolean optimised) throws IOException {
    try (Scratch built = new Scratch()) {
      String jar = built.path().resolve("module.jar").toString();
      List<String> build =
          optimised ? List.of("build", "-o", jar) : List.of("build", "-O0", "-o", jar);
      Outcome compiled = Outcome.of(source().getParent(), "", command(build));
      assertEquals(new Outcome(0, "", ""), compiled);
      String caller = file(".caller").toAbsolutePath().toString();
      Outcome outcome = Outcome.ofJava(built.path(), "--class-path", jar, "--source", "17", caller);
      assertEquals(0, outcome.status(), outcome.err());
      expect(".out", outcome.out(), optimised);
    }
  }

  void check() throws IOException {
    Outcome outcome = Outcome.of(source().getParent(), "", command(List.of("check")));
    assertEquals(outcome.err().contains(" error: ") ? 1 : 0, outcome.status(), outcome.err());
    assertEquals("", outcome.out());
    expect(".err", outcome.err(), true);
  }

  void translate() throws IOException {
    try (Scratch java = new Scratch()) {
      List<String> command = command(List.of("translate", "-d", java.path().toString()));
      Outcome outcome = Outcome.of(source().getParent(), "", command);
      assertEquals(0, outcome.status(), outcome.err());
      StringJoiner all = new StringJoiner("\n");
      for (String name : java.list()) {
        // A link holds only hashes, one of which changes with every edit of the library.
        if (!name.endsWith("ModuleLink.java")) {
          all.add("// " + name + "\n" + Files.readString(java.path().resolve(name)));
        }
      }
      expect(".java", all.toString(), true);
    }
  }

  private List<String> command(List<String> start) throws IOException {
    List<String> command = new ArrayList<>(start);
    command.addAll(setting("flags"));
    command.add(source().getFileName().toString());
    return command;
  }

  private void expect(String extension, String actual, boolean mayRewrite) throws IOException {
    if (UPDATE && mayRewrite && !actual.equals(read(extension))) {
      Files.writeString(file(extension), actual);
    }
    assertEquals(read(extension), actual, () -> file(extension) + (mayRewrite ? "" : " with -O0"));
  }

  /** The words of the comment line {@code % key: ...}. */
  private List<String> setting(String key) throws IOException {
    String text = new String(Files.readAllBytes(source()), StandardCharsets.UTF_8);
    Matcher line = Pattern.compile("(?m)^% " + key + ": (.*)").matcher(text);
    return line.find() ? List.of(line.group(1).strip().split(" +")) : List.of();
  }

  private Path source() {
    return stem.startsWith(PROGRAMS.resolve("samples"))
        ? SAMPLES.resolve(stem.getFileName() + ".m")
        : file(".m");
  }

  private String read(String extension) throws IOException {
    return has(extension) ? Files.readString(file(extension)) : "";
  }

  private Path file(String extension) {
    return stem.resolveSibling(stem.getFileName() + extension);
  }
}
