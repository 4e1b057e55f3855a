package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.cinnabar.driver.build.BuildStep;
import dev.cinnabar.driver.build.BuildStep.Result;
import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the Maven plugin relies on from one build to the next. */
class BuildStepTest {
  private static final BuildStep.Settings PLAIN =
      new BuildStep.Settings(CompileOptions.defaults("p"), false);

  private final Scratch sources = new Scratch();
  private final Scratch target = new Scratch();
  private final List<Path> classPath = new ArrayList<>(Installation.library().entries());

  BuildStepTest() throws IOException {
    sources.write("one.m", Programs.answer("one", 1));
    sources.write("deeper/two.m", Programs.answer("two", 2));
  }

  @AfterEach
  void deleteFolders() throws IOException {
    sources.close();
    target.close();
  }

  private Result build(Path from, Path to, BuildStep.Settings settings) {
    BuildStep.Targets targets =
        new BuildStep.Targets(
            to.resolve("java"), to.resolve("classes"), to.resolve("record"), BuildCache.NONE);
    return new BuildStep(from, new ClassPath(classPath), settings, targets).run(new Diagnostics());
  }

  private Result build() {
    return build(sources.path(), target.path(), PLAIN);
  }

  private List<String> outputsOf(String module) throws IOException {
    return target.list().stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).contains(module))
        .toList();
  }

  @Test
  void onlyAChangeOfContentCounts() throws IOException {
    assertEquals(Result.TRANSLATED, build());
    sources.write("one.m", Programs.answer("one", 1));
    sources.write(".#one.m", "an editor's lock");
    assertEquals(Result.UP_TO_DATE, build());
    sources.write("one.m", Programs.answer("one", 7));
    assertEquals(Result.TRANSLATED, build());
  }

  @Test
  void foreignCodeIsCheckedAgainstTheProjectsJava() throws IOException {
    sources.write(
        "java/shop/Prices.java",
        "package shop; public class Prices { public static int tea = 3; }");
    String program =
        Programs.answer("one", 1)
            + """
        :- pragma foreign_proc("Java", answer = (N::out), [promise_pure], "
            N = shop.Prices.%s;
        ").
        """;
    Path root = target.path();
    BuildStep step =
        new BuildStep(
            sources.path(),
            new ClassPath(classPath),
            PLAIN,
            new BuildStep.Targets(
                root.resolve("java"),
                root.resolve("classes"),
                root.resolve("record"),
                BuildCache.NONE));
    List<Path> javaFolders =
        List.of(sources.path().resolve("java"), sources.path().resolve("missing"));

    sources.write("one.m", program.formatted("tea"));
    step.run(new Diagnostics());
    assertEquals(List.of(), step.checkForeignCode(javaFolders));
    assertEquals(Result.UP_TO_DATE, step.run(new Diagnostics()));

    Path file = sources.write("one.m", program.formatted("coffee"));
    step.run(new Diagnostics());
    assertEquals(
        List.of(file + ":7"),
        step.checkForeignCode(javaFolders).stream()
            .map(each -> each.span().file().name() + ":" + each.span().line())
            .toList());
    assertEquals(Result.TRANSLATED, step.run(new Diagnostics()));
  }

  @Test
  void aChangeOfSettingsCounts() {
    build();
    assertEquals(
        Result.TRANSLATED,
        build(
            sources.path(),
            target.path(),
            new BuildStep.Settings(CompileOptions.defaults("q"), false)));
    assertFalse(Files.exists(target.path().resolve("java/p/internal/OneModule.java")));
  }

  @Test
  void aChangeInAnIncludedFileCounts() throws IOException {
    sources.write(
        "one.m",
        Programs.answer("one", 1)
            + ":- pred n(int::out) is multi.\n:- pragma fact_table(n/1, \"n.facts\").\n");
    sources.write("n.facts", "n(1).\nn(2).\n");
    assertEquals(List.of(Result.TRANSLATED, Result.UP_TO_DATE), List.of(build(), build()));
    sources.write("n.facts", "n(1).\nn(3).\n");
    assertEquals(Result.TRANSLATED, build());
  }

  @Test
  void aChangeInADependencyCounts() throws IOException {
    try (Scratch other = new Scratch()) {
      Path lib = other.write("src/lib.m", Programs.answer("lib", 1)).getParent();
      build(lib, other.path(), PLAIN);
      classPath.add(other.path().resolve("classes"));
      sources.write("app.m", Programs.printsAnswerOf("lib"));
      assertEquals(List.of(Result.TRANSLATED, Result.UP_TO_DATE), List.of(build(), build()));
      other.write("src/lib.m", Programs.answer("lib", 2));
      build(lib, other.path(), PLAIN);
      assertEquals(Result.TRANSLATED, build());
    }
  }

  @Test
  void whatAKilledBuildLeftIsPutRight() throws IOException {
    build();
    List<String> whole = target.list();
    Files.delete(target.path().resolve(outputsOf("one").get(0)));
    target.write("java/p/.cinnabar-draft", "half a fi");
    assertEquals(Result.TRANSLATED, build());
    assertEquals(whole, target.list());
    target.write("record", "dama");
    assertEquals(Result.TRANSLATED, build());
  }

  @Test
  void theOutputsOfDeletedModulesGoAway() throws IOException {
    build();
    assertNotEquals(List.of(), outputsOf("two"));
    Files.delete(sources.path().resolve("deeper/two.m"));
    assertEquals(Result.TRANSLATED, build());
    assertEquals(List.of(), outputsOf("two"));
    Files.delete(sources.path().resolve("one.m"));
    assertEquals(Result.TRANSLATED, build());
    assertEquals(List.of("record"), target.list());
  }

  @Test
  void anErrorLeavesTheLastOutputsAloneAndIsReportedEachTime() throws IOException {
    build();
    List<String> before = outputsOf("one");
    sources.write("one.m", ":- module one.\n:- interface.\n:- func missing = int.\n");
    assertEquals(List.of(Result.FAILED, Result.FAILED), List.of(build(), build()));
    assertEquals(before, outputsOf("one"));
  }

  @Test
  void aWarningFailsTheBuildOnlyOnRequest() throws IOException {
    sources.write("lax.m", Programs.main("lax", "", "Single = 1, io.nl(!IO)"));
    assertEquals(Result.TRANSLATED, build());
    assertEquals(
        Result.FAILED,
        build(
            sources.path(),
            target.path(),
            new BuildStep.Settings(CompileOptions.defaults("p"), true)));
  }

  @Test
  void onlyAProjectThatIsNoNamedModuleGetsClassesInJmercury() throws IOException {
    String export = ":- pragma foreign_export(\"Java\", answer = out, \"answer\").\n";
    sources.write("main/mercury/one.m", Programs.answer("one", 1) + export);
    Path from = sources.path().resolve("main/mercury");
    BuildStep.Settings settings = new BuildStep.Settings(CompileOptions.defaults("mercury"), false);
    assertEquals(Result.TRANSLATED, build(from, target.path(), settings));
    assertEquals(1, outputsOf("jmercury").size());
    sources.write("main/java/module-info.java", "module shop {}");
    assertEquals(Result.TRANSLATED, build(from, target.path(), settings));
    assertEquals(List.of(), outputsOf("jmercury"));
  }
}
