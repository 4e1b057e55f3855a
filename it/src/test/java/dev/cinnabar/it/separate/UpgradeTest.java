package dev.cinnabar.it.separate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.driver.summary.LinkSection;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.it.Outcome;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code mid.jar} is compiled against one {@code dep}, and then meets another. */
class UpgradeTest {
  private static final String DEP =
      """
      :- module dep.
      :- interface.
      :- import_module list.
      :- type level.
      :- type size ---> small ; large.
      :- inst usual ---> small.
      :- typeclass named(T) where [func name(T) = string].
      :- instance named(size).
      :- func top = level.
      :- func rate = int.
      :- func usual = (size::out(usual)) is det.
      :- func sum(list(T)) = int.
      :- impure pred visit is det.
      :- semipure func visits = int.
      :- implementation.
      :- import_module int.
      :- type level ---> low ; high.
      :- instance named(size) where [name(_) = "size"].
      :- mutable(seen, int, 0, ground, [untrailed]).
      top = high.
      rate = 5.
      usual = small.
      sum(Xs) = length(Xs).
      visit :- impure set_seen(1).
      visits = N :- semipure get_seen(N).
      """;

  private static final String MID =
      """
      :- module mid.
      :- interface.
      :- func answer = string.
      :- implementation.
      :- import_module dep, list, string.
      :- pragma promise_pure(answer/0).
      answer = string({rate, top, large, Usual, name(small), sum([1.5, 2.5]), Visits}) :-
          ( if usual = small then Usual = 1 else Usual = 0 ),
          ( if impure visit, sum([]) = 99 then true else true ),
          semipure Visits = visits.
      """;

  private static final String APP =
      """
      :- module app.
      :- interface.
      :- import_module io.
      :- pred main(io::di, io::uo) is det.
      :- implementation.
      :- import_module mid.
      main(!IO) :- io.write_string(answer, !IO).
      """;

  /**
   * Each has the answer that follows, what it breaks if anything, and pairs of old and new text.
   */
  enum Change {
    CONSTANT("{6, high, large, 1, \"size\", 2, 1}", null, "rate = 5", "rate = 6"),
    CLAUSE_THAT_NOW_NEEDS_ITS_TYPE(
        "{5, high, large, 1, \"size\", 1, 1}",
        null,
        "length(Xs)",
        "length(filter((pred(X::in) is semidet :- Xs = [X | _]), Xs))"),
    METHOD("{5, high, large, 1, \"other\", 2, 1}", null, "\"size\"]", "\"other\"]"),
    ADDITIONS_BEFORE_WHAT_IS_USED(
        "{5, high, large, 1, \"size\", 2, 1}",
        null,
        ":- type level.",
        ":- type more ---> more.\n:- func rate(int) = int.\n:- instance named(int).\n:- type level.",
        ":- type level --->",
        "rate(N) = N.\n:- instance named(int) where [name(_) = \"int\"].\n:- type level --->"),
    ORDER_OF_AN_ABSTRACT_ENUMERATION(
        "{5, high, large, 1, \"size\", 2, 1}",
        "the type `dep.level/0`",
        "low ; high",
        "high ; low"),
    ORDER_OF_AN_ENUMERATION(
        "{5, high, large, 1, \"size\", 2, 1}",
        "the type `dep.size/0`",
        "small ; large",
        "large ; small"),
    INST(
        "{5, high, large, 0, \"size\", 2, 1}",
        "the inst `dep.usual/0`",
        "usual ---> small",
        "usual ---> small ; large",
        "usual = small",
        "usual = large"),
    SIGNATURE(
        "{5u, high, large, 1, \"size\", 2, 1}",
        "the signature of the function `dep.rate/0`",
        "rate = int",
        "rate = uint",
        "rate = 5",
        "rate = 5u"),
    TRAIL(
        "{5, high, large, 1, \"size\", 2, 0}",
        "there being no trailing in `dep`",
        "[untrailed]",
        "[trailed]");

    final String answer;
    final String broken;
    final String source;

    Change(String answer, String broken, String... replacements) {
      String text = DEP;
      for (int index = 0; index < replacements.length; index += 2) {
        assertTrue(text.contains(replacements[index]));
        text = text.replace(replacements[index], replacements[index + 1]);
      }
      this.answer = answer;
      this.broken = broken;
      this.source = text;
    }
  }

  @TempDir private static Path folder;

  @BeforeAll
  static void buildTheFirstVersions() throws IOException {
    build("first", "dep", DEP);
    build("mid", "mid", MID, "--class-path", "first.jar");
    build("closed", "mid", MID, "--class-path", "first.jar", "--no-sources");
    Files.writeString(folder.resolve("app.m"), APP);
  }

  private static void build(String jar, String module, String source, String... flags)
      throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(folder.resolve(jar)).resolve(module + ".m"), source);
    Outcome outcome =
        Outcome.of(
            folder,
            Stream.concat(Stream.of("build", "-o", jar + ".jar", file.toString()), Stream.of(flags))
                .toArray(String[]::new));
    assertEquals(0, outcome.status(), outcome::err);
  }

  private static Outcome mercury(String command, String... jars) {
    return Outcome.of(
        folder, command, "--class-path", String.join(File.pathSeparator, jars), "app.m");
  }

  /** Calls {@code mid} as Java code would, with only these jars. */
  private static String java(String... jars) throws Throwable {
    URL[] path = new URL[jars.length];
    for (int index = 0; index < jars.length; index++) {
      path[index] = folder.resolve(jars[index]).toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      return (String) loader.loadClass("mercury.Mid").getMethod("answer").invoke(null);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    }
  }

  private static void assertHas(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), text));
  }

  @ParameterizedTest
  @EnumSource
  void importersGiveTheNewAnswerOrAreRefused(Change change) throws Throwable {
    String dep = change + ".jar";
    build(change.name(), "dep", change.source);
    Outcome outcome = mercury("run", dep, "mid.jar");
    assertEquals(change.answer, outcome.out(), outcome::err);
    Outcome withoutSources = mercury("check", dep, "closed.jar");
    if (change.broken == null) {
      assertEquals(new Outcome(0, "", ""), withoutSources);
      assertEquals(change.answer, java(dep, "mid.jar"));
    } else {
      assertEquals(1, withoutSources.status());
      assertHas(withoutSources.err(), "module `mid`", "closed.jar", change.broken, dep, "rebuild");
      assertHas(
          assertThrows(LinkageError.class, () -> java(dep, "mid.jar")).getMessage(),
          "`mid`",
          "`dep`",
          "rebuild");
    }
  }

  @Test
  void aDependencyThatMovesToAnotherPackageIsFollowed() throws IOException {
    build("moved", "dep", Change.CONSTANT.source, "--package", "elsewhere");
    assertEquals(Change.CONSTANT.answer, mercury("run", "moved.jar", "mid.jar").out());
  }

  @Test
  void anImporterThatNoLongerCompilesIsExplained() throws IOException {
    build("renamed", "dep", DEP.replace("rate", "tax"));
    Outcome outcome = mercury("check", "renamed.jar", "mid.jar");
    assertEquals(1, outcome.status());
    assertHas(
        outcome.err(),
        "`mid.jar!/mid.m` has to be compiled again, and that fails: it relies on the signature of the function `dep.rate/0`",
        "mid.jar!/mid.m:7:");
  }

  @Test
  void theWarningsOfAJarThatIsCompiledAgainAreNotItsImporters() throws IOException {
    build(
        "lax",
        "mid",
        MID + ":- pred lax is det.\nlax :- Single = 1.\n",
        "--class-path",
        "first.jar");
    build("trailed", "dep", Change.TRAIL.source);
    assertEquals(new Outcome(0, "", ""), mercury("check", "trailed.jar", "lax.jar"));
  }

  @Test
  void theFirstCopyOfAModuleWins() throws Throwable {
    build("later", "dep", Change.TRAIL.source);
    assertEquals(java("mid.jar"), java("mid.jar", "later.jar"));
    assertEquals(java("mid.jar"), mercury("run", "mid.jar", "later.jar").out());
  }

  @Test
  void aProgramIsRefusedBeforeItStartsIfAClauseThatItInlinedHasChanged() throws IOException {
    build("changed", "dep", Change.CONSTANT.source);
    build("whole", "app", APP, "-I", "first", "-I", "mid");
    Outcome outcome =
        Outcome.ofJava(
            folder, "-cp", "changed.jar" + File.pathSeparator + "whole.jar", "mercury.App");
    assertEquals(1, outcome.status());
    assertEquals("", outcome.out());
    assertTrue(
        outcome.err().matches("Cannot start: the Mercury module `mid` relies on .* of `dep` .*\n"),
        outcome.err());
  }

  @Test
  void anotherBuildOfTheLibraryOrTheRuntimeIsRefused() throws IOException {
    String library =
        new CompiledModules(Installation.library(), new ClassPath(List.of())).libraryBuild();
    restamp("library.jar", "dev/cinnabar/library/internal/LibraryStamp.class", library);
    restamp(
        "runtime.jar",
        "dev/cinnabar/runtime/internal/RuntimeBuild.class",
        Installation.runtimeBuild());
    for (String jar : List.of("library.jar", "runtime.jar")) {
      assertHas(
          assertThrows(LinkageError.class, () -> java(jar, "mid.jar")).getMessage(),
          "`mid`",
          "another build of cinnabar-library",
          "rebuild");
    }
  }

  @Test
  void aJarOfAnotherBuildOfTheLibraryIsCompiledAgain() throws Throwable {
    for (String jar : List.of("mid", "closed")) {
      Files.copy(folder.resolve(jar + ".jar"), folder.resolve("old-" + jar + ".jar"));
      try (FileSystem files = FileSystems.newFileSystem(folder.resolve("old-" + jar + ".jar"))) {
        Path summary = files.getPath("META-INF/cinnabar/mid.summary");
        Files.write(
            summary,
            ModuleSummary.decode(Files.readAllBytes(summary))
                .with(new LinkSection("other", Set.of(), List.of(), List.of()))
                .encode());
        Files.delete(files.getPath("mercury/internal/MidModule.class"));
      }
    }
    assertEquals(java("mid.jar"), mercury("run", "old-mid.jar").out());
    assertHas(
        mercury("check", "old-closed.jar").err(),
        "old-closed.jar`: it was compiled with another build of the standard library");
  }

  /** A copy of a jar in which one class names another build. */
  private static void restamp(String jar, String stamp, String build) throws IOException {
    Files.copy(folder.resolve("first.jar"), folder.resolve(jar));
    try (FileSystem files = FileSystems.newFileSystem(folder.resolve(jar))) {
      String bytes = Files.readString(files.getPath(stamp), StandardCharsets.ISO_8859_1);
      assertTrue(bytes.contains(build));
      Files.writeString(
          files.getPath(stamp),
          bytes.replace(build, "x".repeat(build.length())),
          StandardCharsets.ISO_8859_1);
    }
  }
}
