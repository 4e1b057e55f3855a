package dev.cinnabar.driver.build;

import dev.cinnabar.driver.files.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the last successful translation read and wrote: two fingerprints, and the files that the
 * sources included.
 */
record BuildRecord(String inputs, String results, List<Path> included) {
  /** Nothing if there is no record, or only a damaged one. */
  static Optional<BuildRecord> read(Path file) {
    try {
      List<String> lines = Files.readAllLines(file);
      return lines.size() < 2
          ? Optional.empty()
          : Optional.of(
              new BuildRecord(
                  lines.get(0), lines.get(1), lines.stream().skip(2).map(Path::of).toList()));
    } catch (IOException | IllegalArgumentException unusable) {
      return Optional.empty();
    }
  }

  void write(Path file) {
    String text =
        Stream.concat(Stream.of(inputs, results), included.stream().map(Path::toString))
            .collect(Collectors.joining("\n", "", "\n"));
    AtomicFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
