package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.graph.Compiler;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands, flags and exit statuses of docs/command-line.md. */
class CommandLineTest {
  private final Scratch folder = new Scratch();

  CommandLineTest() throws IOException {
    folder.write("hello.m", Programs.hello("héllo ✓"));
  }

  @AfterEach
  void deleteFolder() throws IOException {
    folder.close();
  }

  private Outcome cinnabar(String... arguments) {
    return Outcome.of(folder.path(), arguments);
  }

  private byte[] bytes(String file) throws IOException {
    return Files.readAllBytes(folder.path().resolve(file));
  }

  @Test
  void runGivesTheProgramItsInputArgumentsAndExitStatus() throws IOException {
    String body =
        "io.command_line_arguments(Arguments, !IO), io.read_line_as_string(Line, !IO),"
            + " io.write({Arguments, Line}, !IO), io.set_exit_status(3, !IO)";
    folder.write("echo.m", Programs.main("echo", "", body));
    assertEquals(
        new Outcome(3, "{[\"--help\", \"a b\", \"@hello.m\", \"$(x)\"], ok(\"typed\")}", ""),
        Outcome.of(
            folder.path(),
            "typed",
            List.of("run", "echo.m", "--", "--help", "a b", "@hello.m", "$(x)")));
  }

  @Test
  void runAndCheckWriteNothingBesideTheSource() throws IOException {
    assertEquals(new Outcome(0, "héllo ✓", ""), cinnabar("run", "hello.m"));
    assertEquals(new Outcome(0, "", ""), cinnabar("check", "hello.m"));
    assertEquals(List.of("hello.m"), folder.list());
  }

  @Test
  void aJarRunsByItselfAndWritesUtf8InTheCLocale() throws IOException {
    assertEquals(new Outcome(0, "", ""), cinnabar("build", "-o", "out dir/app.jar", "hello.m"));
    assertEquals(
        new Outcome(0, "héllo ✓", ""), Outcome.ofJava(folder.path(), "-jar", "out dir/app.jar"));
  }

  @Test
  void diagnosticsAreUtf8InTheCLocale() throws IOException {
    folder.write("bad.m", Programs.main("bad", "", "io.write_int(\"é\", !IO)"));
    Outcome outcome = Outcome.ofCompilerProcess(folder.path(), List.of(), "check", "bad.m");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("io.write_int(\"é\", !IO)"), outcome.err());
  }

  @Test
  void aRuntimeWithoutJavacIsNamedAsSuch() {
    Outcome outcome =
        Outcome.ofCompilerProcess(
            folder.path(), List.of("--limit-modules", "java.se"), "run", "hello.m");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("this needs a Java compiler"), outcome.err());
  }

  @Test
  void buildsAreReproducible() throws IOException {
    cinnabar("build", "-o", "first.jar", "hello.m");
    Outcome.ofCompilerProcess(
        folder.path(),
        List.of("-Duser.timezone=Pacific/Auckland"),
        "build",
        "-o",
        "second.jar",
        "hello.m");
    assertArrayEquals(bytes("first.jar"), bytes("second.jar"));
  }

  @Test
  void aFailedBuildKeepsTheOldJar() throws IOException {
    cinnabar("build", "-o", "app.jar", "hello.m");
    byte[] old = bytes("app.jar");
    folder.write("hello.m", Programs.main("hello", "", "io.write_string(Unbound, !IO)"));
    assertEquals(1, cinnabar("build", "-o", "app.jar", "hello.m").status());
    assertArrayEquals(old, bytes("app.jar"));
    assertEquals(List.of("app.jar", "hello.m"), folder.list());
  }

  @Test
  void aModuleWithoutMainBuildsALibraryButCannotRun() throws IOException {
    folder.write("lib.m", Programs.answer("lib", 1));
    assertEquals(0, cinnabar("build", "-o", "lib.jar", "lib.m").status());
    try (JarFile jar = new JarFile(folder.path().resolve("lib.jar").toFile())) {

      assertNull(jar.getManifest().getMainAttributes().getValue("Main-Class"));
    }
    Outcome outcome = cinnabar("run", "lib.m");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("exports no `main/2`"), outcome.err());
  }

  @Test
  void translateWritesSourcesIntoThePackage() throws IOException {
    assertEquals(
        new Outcome(0, "", ""),
        cinnabar("translate", "hello.m", "-d", "src", "--package", "com.example"));
    assertTrue(
        folder.list().stream().anyMatch(name -> name.matches("src/com/example/.*\\.java")),
        folder.list().toString());
  }

  @Test
  void werrorFailsOnAWarningAndWritesNothing() throws IOException {
    folder.write("lax.m", Programs.main("lax", "", "Single = 1, io.nl(!IO)"));
    assertEquals(0, cinnabar("check", "lax.m").status());
    Outcome strict = cinnabar("build", "--werror", "-o", "lax.jar", "lax.m");
    assertEquals(1, strict.status());
    assertTrue(strict.err().startsWith("lax.m:7:14: warning: "), strict.err());
    assertEquals(List.of("hello.m", "lax.m"), folder.list());
  }

  @Test
  void badForeignCodeIsAnErrorOfTheProgram() throws IOException {
    folder.write(
        "java.m",
        Programs.main("java", "", "io.write_int(one, !IO)")
            + ":- func one = int.\n"
            + ":- pragma foreign_proc(\"Java\", one = (N::out), [promise_pure], \"N = nowhere;\").\n");
    Outcome outcome = cinnabar("run", "java.m");
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains("nowhere"), outcome.err());
  }

  static List<String> passes() {
    return Compiler.passNames();
  }

  @ParameterizedTest
  @MethodSource("passes")
  void everyPassCanBeDumped(String pass) {
    Outcome outcome = cinnabar("translate", "--dump-after", pass, "hello.m", "-d", "src");
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.out().contains("main"), outcome.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | compile hello.m | 'compile'",
        "2 | check | FILE.m",
        "2 | check --fast hello.m | '--fast'",
        "2 | build hello.m | -o",
        "2 | build -o hello.m hello.m | the name of a source file",
        "2 | check --dump-after nothing hello.m | there is no pass `nothing`",
        "2 | check -I nowhere hello.m | is not a folder",
        "2 | check --class-path nowhere.jar hello.m | does not exist",
        "2 | translate --package a.class -d out hello.m | cannot be the name of a Java package",
        "1 | check absent.m | cannot read `absent.m`: there is no such file",
        "1 | doc lsit | did you mean `list`?",
        "1 | check . | cannot read `.`",
        "1 | build -o . hello.m | it is not a regular file",
        "1 | translate -d hello.m hello.m | cannot write",
        "1 | build -o a.jar --class-path hello.m hello.m | hello.m"
      })
  void badInputIsNamed(int status, String commandLine, String message) {
    Outcome outcome = cinnabar(commandLine.split(" "));
    assertEquals(status, outcome.status(), outcome.err());
    assertEquals("", outcome.out());
    assertTrue(
        outcome.err().startsWith("cinnabar: error: ") && outcome.err().contains(message),
        outcome.err());
  }

  @Test
  void docPrintsAnInterfaceWithItsComments() throws IOException {
    String head =
        "% The whole truth.\n:- module lib.\n:- interface.\n    % Not \":- implementation.\"\n:- func answer = int.\n";
    folder.write("lib.m", head + "\n:- implementation.\nanswer = 1.\n");
    cinnabar("build", "-o", "lib.jar", "lib.m");
    assertEquals(new Outcome(0, head, ""), cinnabar("doc", "--class-path", "lib.jar", "lib"));
    assertTrue(cinnabar("doc", "string.builder").out().contains(":- module string.builder."));
  }

  @Test
  void timingsNameEveryPassOnStandardError() {
    Outcome outcome = cinnabar("run", "--timings", "hello.m");
    assertEquals("héllo ✓", outcome.out());
    assertEquals(
        Stream.concat(passes().stream(), Stream.of("javac")).toList(),
        outcome.err().lines().map(line -> line.replaceFirst(" +\\d+ ms", "")).toList());
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertTrue(cinnabar("--version").out().startsWith("cinnabar "));
    assertTrue(cinnabar("run", "--help").out().contains("--trace-flag"));
    assertEquals(2, cinnabar().status());
  }
}
