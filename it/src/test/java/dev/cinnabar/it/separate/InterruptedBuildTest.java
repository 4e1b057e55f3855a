package dev.cinnabar.it.separate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.it.Outcome;
import dev.cinnabar.it.Seeds;
import dev.cinnabar.tools.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Builds in processes of their own, which share one cache, and are killed or run at once. */
class InterruptedBuildTest {
  @TempDir private Path folder;

  private Process start(String jar) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Dcinnabar.cache=" + folder.resolve("cache"),
            "--class-path",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "build",
            "-o",
            jar,
            "m0.m")
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve(jar + ".log").toFile())
        .start();
  }

  private void assertIsCleanBuild(Process build, String jar) throws Exception {
    assertTrue(build.waitFor(5, TimeUnit.MINUTES));
    assertEquals(0, build.exitValue(), Files.readString(folder.resolve(jar + ".log")));
    assertEquals(0, Outcome.of(folder, "build", "-o", "clean.jar", "m0.m").status());
    assertEquals(-1, Files.mismatch(folder.resolve("clean.jar"), folder.resolve(jar)));
  }

  /**
   * The ledger grows before each entry is written, so a kill just then is likely to cut one short.
   */
  private void killAfterWrites(Process build, int writes) throws InterruptedException {
    java.io.File ledger = folder.resolve("cache/build/blocks").toFile();
    long length = ledger.length();
    for (int seen = 0; seen < writes && !build.waitFor(1, TimeUnit.MILLISECONDS); ) {
      seen += ledger.length() == length ? 0 : 1;
      length = ledger.length();
    }
    build.destroyForcibly().waitFor();
  }

  @TestFactory
  Stream<DynamicTest> aBuildAfterSomeThatWereKilledIsThatOfACleanOne() {
    return Seeds.tests(
        1,
        seed -> {
          Random random = new Random(seed);
          RandomProject project = new RandomProject(folder, 4, seed);
          int killed = 0;
          for (int round = 0; round < 6; round++) {
            project.edit(
                random.nextInt(4),
                random.nextBoolean()
                    ? RandomProject.Aspect.SMALL_CLAUSE
                    : RandomProject.Aspect.ORDER_OF_CONSTANTS);
            Process build = start("killed.jar");
            killAfterWrites(build, 1 + random.nextInt(7));
            killed += build.exitValue() == 0 ? 0 : 1;
          }
          assertTrue(killed > 0);
          assertIsCleanBuild(start("last.jar"), "last.jar");
        });
  }

  @Test
  void twoBuildsCanFillOneCacheAtOnce() throws Exception {
    new RandomProject(folder, 4, 0);
    Process first = start("first.jar");
    Process second = start("second.jar");
    assertIsCleanBuild(first, "first.jar");
    assertIsCleanBuild(second, "second.jar");
  }
}
