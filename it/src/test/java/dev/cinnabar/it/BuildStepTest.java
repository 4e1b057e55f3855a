package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.jvm.Installation;
import dev.cinnabar.driver.pipeline.BuildStep;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the Maven plugin relies on from one build to the next. */
class BuildStepTest {
  private final Scratch sources = new Scratch();
  private final Scratch target = new Scratch();

  BuildStepTest() throws IOException {
    sources.write("one.m", Programs.answer("one", 1));
    sources.write("deeper/two.m", Programs.answer("two", 2));
  }

  @AfterEach
  void deleteFolders() throws IOException {
    sources.close();
    target.close();
  }

  private boolean build() {
    Diagnostics diagnostics = new Diagnostics();
    CompiledModules compiled =
        new CompiledModules(Installation.library(), new ClassPath(List.of()));
    BuildStep.run(
        sources.path(),
        compiled,
        "p",
        target.path().resolve("java"),
        target.path().resolve("classes"),
        diagnostics);
    return !diagnostics.hasErrors();
  }

  private boolean hasOutputsOf(String module) throws IOException {
    return target.list().stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(module));
  }

  @Test
  void theOutputsOfDeletedModulesGoAway() throws IOException {
    assertTrue(build() && hasOutputsOf("two"));
    Files.delete(sources.path().resolve("deeper/two.m"));
    assertTrue(build() && hasOutputsOf("one"));
    assertFalse(hasOutputsOf("two"));
    Files.delete(sources.path().resolve("one.m"));
    assertTrue(build());
    assertEquals(List.of(), target.list());
  }

  @Test
  void anErrorLeavesTheLastOutputsAlone() throws IOException {
    build();
    List<String> before = target.list();
    sources.write("one.m", ":- module one.\n:- interface.\n:- func missing = int.\n");
    assertFalse(build());
    assertEquals(before, target.list());
  }
}
