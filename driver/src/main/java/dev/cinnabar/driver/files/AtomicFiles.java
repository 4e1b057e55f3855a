package dev.cinnabar.driver.files;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all. */
public final class AtomicFiles {
  /** Produces the content of a file. */
  public interface Writing {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /** Replaces a file, or throws a {@link Rejection} and leaves the old one as it was. */
  public static void write(Path file, Writing content) {
    try {
      replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
    } catch (IOException failure) {
      throw new Rejection(FileErrors.unwritable(file, failure));
    }
  }

  /** Writes files under a folder. One that would not change keeps its time stamp. */
  public static void writeAll(Path folder, Map<String, Content> files) {
    changedIn(folder, files)
        .forEach((name, content) -> write(folder.resolve(name), out -> out.write(content.bytes())));
  }

  /** Those of some files that a folder does not hold as they are. */
  public static Map<String, Content> changedIn(Path folder, Map<String, Content> files) {
    Map<String, Content> changed = new TreeMap<>(files);
    changed.entrySet().removeIf(file -> holds(folder.resolve(file.getKey()), file.getValue()));
    return changed;
  }

  private static boolean holds(Path file, Content content) {
    try {
      return Files.isRegularFile(file)
          && Files.size(file) == content.size()
          && Arrays.equals(Files.readAllBytes(file), content.bytes());
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static void replace(Path file, Writing content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "it is not a regular file");
    }
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Not createTempFile, whose owner-only permissions the result would keep.
    Path draft =
        folder.resolve(".cinnabar-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
