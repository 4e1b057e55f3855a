package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.jvm.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Goes through the usual kinds of build, so that the start script can archive the classes that they
 * load. It is not for users.
 */
public final class Rehearsal {
  private static final String IMPORTER =
      """
      :- module importer.
      :- interface.
      :- import_module io.
      :- type pair ---> pair(int, string) ; none.
      :- pred main(io::di, io::uo) is det.
      :- func twice(int) = pair.
      :- implementation.
      :- import_module int, list, solutions, string, word_count.
      main(!IO) :- word_count.main(!IO), io.print(twice(%d), !IO).
      twice(N) = pair(2 * N, string(solutions((pred(X::out) is nondet :- member(X, 1 .. N), X > 1)))).
      """;

  private Rehearsal() {}

  /** Takes the folder of samples, and an empty one to work in. */
  public static void main(String[] folders) throws IOException {
    Path work = Path.of(folders[1]);
    System.setProperty("cinnabar.cache", work.toString());
    String importer = work.resolve("importer.m").toString();
    Javac.warmUp();
    Files.writeString(Path.of(importer), IMPORTER.formatted(1));
    int status =
        Main.run(
            Terminal.ofProcess(),
            "build",
            "-o",
            work.resolve("importer.jar").toString(),
            "-I",
            folders[0],
            importer);
    Files.writeString(Path.of(importer), IMPORTER.formatted(2));
    status |=
        Main.run(
            Terminal.ofProcess(),
            "build",
            "-o",
            work.resolve("importer.jar").toString(),
            "-I",
            folders[0],
            importer);
    System.exit(status | Main.run(Terminal.ofProcess(), "run", "-I", folders[0], importer));
  }
}
