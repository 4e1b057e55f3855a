package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Where imports come from. */
class FindingModulesTest {
  private final Scratch folder = new Scratch();

  FindingModulesTest() throws IOException {
    folder.write("app/app.m", Programs.printsAnswerOf("lib"));
  }

  @AfterEach
  void deleteFolder() throws IOException {
    folder.close();
  }

  private Outcome run(String... flags) {
    return Outcome.of(
        folder.path(), "", Stream.concat(Stream.of("run", "app/app.m"), Stream.of(flags)).toList());
  }

  private void buildLibraryJar() throws IOException {
    folder.write("lib/lib.m", Programs.answer("lib", 7));
    assertEquals(
        0,
        Outcome.of(folder.path(), "build", "--package", "other", "-o", "lib.jar", "lib/lib.m")
            .status());
  }

  @Test
  void besideTheFileComesBeforeTheSearchPath() throws IOException {
    folder.write("far/lib.m", Programs.answer("lib", 1));
    assertEquals(new Outcome(0, "1", ""), run("-I", "far"));
    folder.write("app/lib.m", Programs.answer("lib", 2));
    assertEquals(new Outcome(0, "2", ""), run("-I", "far"));
  }

  @Test
  void theDeclarationCountsWhereTheFileNameMisleads() throws IOException {
    folder.write("app/lib.m", Programs.answer("something_else", 1));
    folder.write("app/broken.m", "\"never closed");
    folder.write("app/renamed.m", "% A comment first.\n" + Programs.answer("lib", 3));
    assertEquals(new Outcome(0, "3", ""), run());
  }

  @Test
  void aSubmoduleCanLeaveItsParentOutOfItsFileName() throws IOException {
    folder.write("app/app.m", Programs.printsAnswerOf("lib, lib.part"));
    folder.write("app/lib.m", ":- module lib.\n:- interface.\n:- include_module part.\n");
    folder.write("app/part.m", Programs.answer("lib.part", 4));
    assertEquals("4", run().out());
  }

  @Test
  void aMissingModuleIsOneErrorAtItsImport() {
    Outcome outcome = run();
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().startsWith("app/app.m:6:18: error: cannot find module `lib`"), outcome.err());
    assertEquals(1, outcome.err().lines().filter(line -> line.contains("error")).count());
  }

  @Test
  void aModuleCannotReplaceOneThatTheLibraryNeeds() throws IOException {
    folder.write("app/app.m", Programs.printsAnswerOf("list"));
    folder.write("app/list.m", Programs.answer("list", 5));
    assertTrue(run().err().contains("`list` is also the name of a compiled module"));
  }

  @Test
  void aCompiledModuleComesFromItsJar() throws IOException {
    buildLibraryJar();
    assertEquals(new Outcome(0, "7", ""), run("--class-path", "lib.jar"));
    Outcome.of(folder.path(), "build", "-o", "app.jar", "--class-path", "lib.jar", "app/app.m");
    assertEquals(new Outcome(0, "7", ""), Outcome.ofJava(folder.path(), "-jar", "app.jar"));
  }

  @Test
  void everyImporterOfAMissingModuleIsReported() throws IOException {
    folder.write("app/app.m", Programs.printsAnswerOf("lib, other"));
    folder.write("app/other.m", Programs.answer("other", 1) + ":- import_module lib.\n");
    assertEquals(
        List.of("app/app.m", "app/other.m"),
        run()
            .err()
            .lines()
            .filter(line -> line.contains("cannot find module `lib`"))
            .map(line -> line.split(":")[0])
            .toList());
  }

  @Test
  void aProgramCanBringItsOwnSubmoduleOfALibraryModule() throws IOException {
    folder.write("app/app.m", Programs.printsAnswerOf("string, string.extra"));
    folder.write("app/string.extra.m", Programs.answer("string.extra", 6));
    assertEquals(new Outcome(0, "6", ""), run());
  }

  @Test
  void aModuleThatTheLibraryGainedLaterGivesWayToTheUsers() throws IOException {
    folder.write("app/app.m", Programs.printsAnswerOf("edit_distance"));
    folder.write("lib/mine.m", Programs.answer("edit_distance", 8));
    assertEquals(new Outcome(0, "8", ""), run("-I", "lib"));
    assertEquals(
        0,
        Outcome.of(folder.path(), "build", "--package", "other", "-o", "lib.jar", "lib/mine.m")
            .status());
    assertEquals(new Outcome(0, "8", ""), run("--class-path", "lib.jar"));
  }
}
