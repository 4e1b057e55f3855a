package dev.cinnabar.driver.files;

import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.lexer.SourceDecoder;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Reads source files under the names that the user gave them. Each is read once, so that one build
 * sees one text of it, even if it is saved meanwhile.
 */
public final class SourceReader {
  private final Path workingDirectory;
  private final Map<Path, String> buffers = new HashMap<>();
  private final Map<Path, SourceFile> read = new ConcurrentHashMap<>();
  private final Set<Path> included = ConcurrentHashMap.newKeySet();

  public SourceReader(Path workingDirectory) {
    this(workingDirectory, Map.of());
  }

  /** The text of an editor's buffer stands in for its file, which need not exist. */
  public SourceReader(Path workingDirectory, Map<Path, String> buffers) {
    this.workingDirectory = workingDirectory;
    buffers.forEach((file, text) -> this.buffers.put(locate(file), text));
  }

  /** The files that pragmas have named so far. */
  public List<Path> included() {
    return included.stream().sorted().toList();
  }

  /** The one name that a file has however it is spelt. */
  public Path locate(Path file) {
    return workingDirectory.resolve(file).toAbsolutePath().normalize();
  }

  private boolean exists(Path file) {
    return buffers.containsKey(locate(file)) || Files.isRegularFile(workingDirectory.resolve(file));
  }

  /** The {@code .m} files of a folder, in order. */
  List<Path> sourcesIn(Path folder) {
    Stream<String> unsaved =
        buffers.keySet().stream()
            .filter(file -> locate(folder).equals(file.getParent()))
            .map(file -> file.getFileName().toString());
    String[] saved = workingDirectory.resolve(folder).toAbsolutePath().toFile().list();
    return Stream.concat(unsaved, Stream.of(Objects.requireNonNullElse(saved, new String[0])))
        .filter(name -> name.endsWith(".m"))
        .sorted()
        .distinct()
        .flatMap(name -> fileIn(folder, name).stream())
        .toList();
  }

  Optional<Path> fileIn(Path folder, String name) {
    try {
      return Optional.of(folder.resolve(name)).filter(this::exists);
    } catch (InvalidPathException notAFileName) {
      return Optional.empty();
    }
  }

  /** The text of a file, or nothing if the reason has been reported. */
  public Optional<SourceFile> read(Path file, Span wantedAt, Diagnostics diagnostics) {
    SourceFile known = read.get(file);
    if (known != null) {
      return Optional.of(known);
    }
    try {
      return SourceDecoder.decode(file.toString(), bytesOf(file), diagnostics)
          .map(text -> read.computeIfAbsent(file, key -> text));
    } catch (IOException failure) {
      diagnostics.report(FileErrors.unreadable(wantedAt, file, failure));
      return Optional.empty();
    }
  }

  /**
   * The text of a file that a pragma in another names, or nothing if the reason has been reported.
   */
  public Optional<SourceFile> readIncluded(
      String name, SourceFile includer, Span pragma, Diagnostics diagnostics) {
    try {
      Path file = Path.of(includer.name()).resolveSibling(name);
      included.add(file);
      return read(file, pragma, diagnostics);
    } catch (InvalidPathException invalid) {
      diagnostics.report(FileErrors.badFileName(pragma, name));
      return Optional.empty();
    }
  }

  private byte[] bytesOf(Path file) throws IOException {
    String buffer = buffers.get(locate(file));
    if (buffer != null) {
      return buffer.getBytes(StandardCharsets.UTF_8);
    }
    try (InputStream in = Files.newInputStream(workingDirectory.resolve(file))) {
      return in.readNBytes(SourceDecoder.MAX_BYTES + 1);
    }
  }
}
