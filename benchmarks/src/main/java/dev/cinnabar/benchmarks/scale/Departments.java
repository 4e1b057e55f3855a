package dev.cinnabar.benchmarks.scale;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A program of 200 modules, all in one cycle of imports. Each imports two others, and two import
 * it.
 */
final class Departments {
  static final int MODULES = 200;
  private static final int SECTIONS = 5;

  /** The module that is edited. The program's answer holds each of its two constants once. */
  private static final int EDITED = 1;

  private final Path folder;
  private int small;
  private int large;

  Departments(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    for (int index = 0; index < MODULES; index++) {
      save(index);
    }
  }

  Path main() {
    return folder.resolve("department0.m");
  }

  /** Changes a one-line function that its importers inline. */
  void editInlinedClause() throws IOException {
    small++;
    save(EDITED);
  }

  void editOrdinaryClause() throws IOException {
    large++;
    save(EDITED);
  }

  /** How much the edits so far add to what the program prints. */
  int increase() {
    return small + large;
  }

  long lines() throws IOException {
    return MODULES * Files.readString(main()).lines().count();
  }

  private void save(int index) throws IOException {
    String[] section = template("section").split("%IMPLEMENTATION%", -1);
    String text =
        (template("department").replace("%SECTIONS%", each(section[0], "")) + each(section[1], ""))
            .replace("%REVENUES%", each("revenue_~(orders_~(20))", " + "))
            .replace("SMALL_EDIT", Integer.toString(1 + (index == EDITED ? small : 0)))
            .replace("LARGE_EDIT", Integer.toString(1 + (index == EDITED ? large : 0)))
            .replace("#", Integer.toString(index))
            .replace("@", Integer.toString((index + 1) % MODULES))
            .replace("$", Integer.toString((index + 37) % MODULES));
    Files.writeString(folder.resolve("department" + index + ".m"), text);
  }

  private static String each(String template, String separator) {
    return IntStream.range(0, SECTIONS)
        .mapToObj(index -> template.replace("~", Integer.toString(index)))
        .collect(Collectors.joining(separator));
  }

  private static String template(String name) throws IOException {
    try (InputStream in = Departments.class.getResourceAsStream("/scale/" + name + ".template")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
