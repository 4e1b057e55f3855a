package dev.cinnabar.driver.files;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.diagnostic.Rejection;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class AtomicFiles {
  /** Produces the content of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /** Replaces a file, or throws a {@link Rejection} and leaves the old one as it was. */
  public static void write(Path file, Content content) {
    try {
      replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
    } catch (IOException failure) {
      throw new Rejection(FileErrors.unwritable(file, failure));
    }
  }

  /** Writes files under a folder and lists them. One that would not change keeps its time stamp. */
  public static List<Path> writeAll(Path folder, Map<String, byte[]> files) {
    files.forEach(
        (name, bytes) -> {
          Path file = folder.resolve(name);
          if (!holds(file, bytes)) {
            write(file, out -> out.write(bytes));
          }
        });
    return files.keySet().stream().map(name -> folder.resolve(name).normalize()).toList();
  }

  private static boolean holds(Path file, byte[] bytes) {
    try {
      return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), bytes);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "it is not a regular file");
    }
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Not createTempFile, whose owner-only permissions the result would keep.
    Path draft = folder.resolve(".cinnabar-" + UUID.randomUUID());
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
