package dev.cinnabar.benchmarks.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Prints what ten times the source costs in time and memory. The arguments can name some kinds. */
public final class Growth {
  private Growth() {}

  public static void main(String[] names) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target", "large-sources"));
    System.out.println(
        "| source | size | seconds | at a tenth | ratio | heap, MB | at a tenth | ratio |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    for (LargeSource kind : LargeSource.values()) {
      String name = kind.name().toLowerCase(Locale.ROOT);
      if (names.length == 0 || List.of(names).contains(name)) {
        Build tenth = Build.measure(kind, kind.fullSize / 10, folder);
        Build full = Build.measure(kind, kind.fullSize, folder);
        System.out.printf(
            Locale.ROOT,
            "| %s | %,d | %.1f | %.1f | %.1f | %.0f | %.0f | %.1f |%n",
            name,
            kind.fullSize,
            full.seconds(),
            tenth.seconds(),
            full.seconds() / tenth.seconds(),
            full.megabytes(),
            tenth.megabytes(),
            full.megabytes() / tenth.megabytes());
      }
    }
  }
}
