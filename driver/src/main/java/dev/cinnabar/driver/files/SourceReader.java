package dev.cinnabar.driver.files;

import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.lexer.SourceDecoder;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads source files under the names that the user gave them. */
public final class SourceReader {
  private final Path workingDirectory;

  private final Set<Path> included = new LinkedHashSet<>();

  public SourceReader(Path workingDirectory) {
    this.workingDirectory = workingDirectory;
  }

  /** The files that pragmas have named so far. */
  public List<Path> included() {
    return List.copyOf(included);
  }

  Path locate(Path file) {
    return workingDirectory.resolve(file);
  }

  /** The text of a file, or nothing if the reason has been reported. */
  Optional<SourceFile> read(Path file, Span wantedAt, Diagnostics diagnostics) {
    try (InputStream in = Files.newInputStream(locate(file))) {
      byte[] bytes = in.readNBytes(SourceDecoder.MAX_BYTES + 1);
      return SourceDecoder.decode(file.toString(), bytes, diagnostics);
    } catch (IOException failure) {
      diagnostics.report(FileErrors.unreadable(wantedAt, file, failure));
      return Optional.empty();
    }
  }

  /** The text of a file that a pragma names; an empty text if the reason has been reported. */
  public SourceFile readIncluded(String name, Span pragma, Diagnostics diagnostics) {
    SourceFile empty = new SourceFile(name, "");
    try {
      Path file = Path.of(pragma.file().name()).resolveSibling(name);
      included.add(file);
      return read(file, pragma, diagnostics).orElse(empty);
    } catch (InvalidPathException invalid) {
      diagnostics.report(FileErrors.badFileName(pragma, name));
      return empty;
    }
  }
}
