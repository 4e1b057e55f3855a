package dev.cinnabar.it.separate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.it.Outcome;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code tariff.jar} is {@code tariff.m} as commit 2a0100c compiled it, without that release's
 * library.
 */
class FirstFormatTest {
  @TempDir private Path folder;

  @BeforeEach
  void layOutTheJarAndAnImporter() throws IOException {
    copy("tariff.jar", folder.resolve("tariff.jar"));
    Files.writeString(
        folder.resolve("app.m"),
        """
        :- module app.
        :- interface.
        :- import_module io.
        :- pred main(io::di, io::uo) is det.
        :- implementation.
        :- import_module tariff.
        main(!IO) :- io.write_int(total, !IO).
        """);
  }

  private static void copy(String fixture, Path to) throws IOException {
    try (InputStream in = FirstFormatTest.class.getResourceAsStream("/format1/" + fixture)) {
      Files.copy(in, to);
    }
  }

  private Outcome run() {
    return Outcome.of(folder, "run", "--class-path", "tariff.jar", "app.m");
  }

  private static void assertSaysWhatToRebuildAndWhy(Outcome outcome) {
    assertTrue(
        outcome.err().matches("(?s).*its summary has format 1.*rebuild `[^`]*tariff.jar`.*"),
        outcome.err());
  }

  @Test
  void itsInterfaceOpens() {
    assertTrue(
        Outcome.of(folder, "doc", "--class-path", "tariff.jar", "tariff")
            .out()
            .contains("% What one unit costs.\n:- func answer = int."));
  }

  @Test
  void importingItSaysWhatToRebuild() {
    Outcome outcome = run();
    assertEquals(1, outcome.status());
    assertSaysWhatToRebuildAndWhy(outcome);
  }

  @Test
  void aSourceBesideTheImporterIsUsed() throws IOException {
    copy("tariff.m", folder.resolve("tariff.m"));
    Outcome outcome = run();
    assertEquals("7", outcome.out());
    assertSaysWhatToRebuildAndWhy(outcome);
  }

  @Test
  void aJarOfSourcesBesideItIsUsed() throws IOException {
    try (FileSystem sources =
        FileSystems.newFileSystem(folder.resolve("tariff-sources.jar"), Map.of("create", "true"))) {
      copy("tariff.m", sources.getPath("tariff.m"));
    }
    Outcome outcome = run();
    assertEquals("7", outcome.out());
    assertSaysWhatToRebuildAndWhy(outcome);
  }

  @Test
  void itRunsUntilItReachesALibraryThatItWasNotCompiledWith() throws IOException {
    Files.writeString(
        folder.resolve("Caller.java"),
        "class Caller { public static void main(String[] a) { System.out.print(mercury.Tariff.answer()); System.out.print(mercury.Tariff.total()); } }");
    String path =
        Stream.concat(
                Stream.of(folder.resolve("tariff.jar")), Installation.library().entries().stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    Outcome outcome = Outcome.ofJava(folder, "-cp", path, "Caller.java");
    assertEquals("7", outcome.out());
    assertTrue(
        outcome
            .err()
            .contains(
                "`mercury.internal.TariffModule` was compiled with another build of cinnabar-library"),
        outcome.err());
  }
}
