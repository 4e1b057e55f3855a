package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Text beyond ASCII between a built jar and the system, in the C locale. */
@EnabledOnOs(OS.LINUX)
class LocaleTest {
  private static final String ECHO =
      """
      command_line_arguments(Arguments, !IO), get_environment_var("GIVEN", Given, !IO),
      dir.current_directory(Here, !IO),
      call_system("test $RAW = $(printf '\\\\377')", Inherited, !IO),
      write({Arguments, Given, Inherited}, !IO),
      ( if Here = ok(Path) then write_string(det_basename(Path), !IO) else true )\
      """;

  private final Scratch folder = new Scratch();

  LocaleTest() throws IOException {}

  @AfterEach
  void deleteFolder() throws IOException {
    folder.close();
  }

  private void build(Path source) {
    assertEquals(
        new Outcome(0, "", ""),
        Outcome.of(folder.path(), "build", "-o", "app.jar", source.toAbsolutePath().toString()));
  }

  /** All that a script writes. The shell makes the bytes, since this JVM's locale is unknown. */
  private String inTheCLocale(String script) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder shell =
        new ProcessBuilder("/bin/sh", "-c", "E=$(printf '\\303\\251'); " + script, java);
    shell.environment().put("LC_ALL", "C");
    Process process = shell.directory(folder.path().toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  void namesAndCommandsAreUtf8WhateverTheCurrentDirectoryIsCalled() throws IOException {
    Path programs = GoldenCase.PROGRAMS.resolve("library");
    build(programs.resolve("system_text.m"));
    assertEquals(
        Files.readString(programs.resolve("system_text.out")).repeat(2),
        inTheCLocale("for d in e $E; do (mkdir $d; cd $d; \"$0\" -jar \"$OLDPWD/app.jar\"); done"));
  }

  @Test
  void argumentsAndVariablesAreUtf8AndOtherBytesAreInheritedWhole() throws IOException {
    build(folder.write("echo.m", Programs.main("echo", "dir", ECHO)));
    assertEquals(
        "{[\"é\", \"\", \"a é\"], yes(\"=é\"), ok(0)}é",
        inTheCLocale(
            "mkdir $E; cd $E; GIVEN==$E RAW=$(printf '\\377')"
                + " \"$0\" -jar \"$OLDPWD/app.jar\" $E '' \"a $E\""));
  }

  @Test
  void anArgumentThatCannotBeRecoveredIsAnError() throws IOException {
    build(folder.write("echo.m", Programs.main("echo", "dir", ECHO)));
    String output = inTheCLocale("echo -jar app.jar $E > words; \"$0\" @words");
    assertTrue(output.contains("an argument is not ASCII; run in a UTF-8 locale"), output);
  }
}
