package dev.cinnabar.driver.cache;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.driver.encoding.ShortHash;
import dev.cinnabar.driver.files.AtomicFiles;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder of results, each under a fingerprint. An entry appears whole or not at all, and has a
 * checksum, so builds can share the folder and be killed with no lock. A cache that cannot be read
 * or written is passed over in silence: it only ever saves time.
 */
public final class BuildCache {
  public static final BuildCache NONE = new BuildCache(null, 0);

  public static final long DEFAULT_CAPACITY = 1L << 30;

  /** Files take room in blocks. */
  private static final int BLOCK = 4096;

  /**
   * Its length is the number of blocks in use, or more. Builds add to it at once without losing a
   * count.
   */
  private static final String LEDGER = "blocks";

  private final @Nullable Path folder;
  private final long capacity;

  /** After each build the folder holds at most {@code capacity} bytes. */
  public BuildCache(@Nullable Path folder, long capacity) {
    this.folder = folder;
    this.capacity = capacity;
  }

  public boolean isOn() {
    return folder != null;
  }

  public Optional<ByteReader> get(String key) {
    if (folder == null) {
      return Optional.empty();
    }
    Path file = folder.resolve(key);
    try {
      byte[] bytes = Files.readAllBytes(file);
      if (bytes.length < Long.BYTES) {
        return Optional.empty();
      }
      byte[] content = Arrays.copyOfRange(bytes, Long.BYTES, bytes.length);
      if (ByteBuffer.wrap(bytes).getLong() != seal(key, content)) {
        return Optional.empty();
      }
      markUsed(file);
      return Optional.of(new ByteReader(content));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  public void put(String key, Consumer<ByteWriter> writing) {
    if (folder == null) {
      return;
    }
    byte[] content = ByteWriter.encode(writing);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // Counted first, so that a kill cannot leave a file that the ledger does not know of.
      Files.write(
          folder.resolve(LEDGER),
          new byte[(int) blocks(content.length + Long.BYTES)],
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      AtomicFiles.write(
          folder.resolve(key),
          out -> {
            out.write(ByteBuffer.allocate(Long.BYTES).putLong(seal(key, content)).array());
            out.write(content);
          });
    } catch (IOException | Rejection unwritable) {
      return;
    }
  }

  /**
   * If the folder is over its capacity, deletes what was used least lately until a quarter is free.
   */
  public void trim() {
    if (folder == null || folder.resolve(LEDGER).toFile().length() * BLOCK <= capacity) {
      return;
    }
    record Entry(File file, long lastUse, long blocks) {}
    List<Entry> newestFirst =
        Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
            .filter(file -> !file.getName().equals(LEDGER))
            .map(file -> new Entry(file, file.lastModified(), blocks(file.length())))
            .sorted(Comparator.comparingLong(Entry::lastUse).reversed())
            .toList();
    long kept = 0;
    for (Entry entry : newestFirst) {
      if ((kept + entry.blocks) * BLOCK <= capacity - capacity / 4 || !entry.file.delete()) {
        kept += entry.blocks;
      }
    }
    try {
      Files.write(folder.resolve(LEDGER), new byte[(int) kept]);
    } catch (IOException unwritable) {
      return;
    }
  }

  /** A cache that is only readable still serves. */
  private static void markUsed(Path file) {
    try {
      Files.setLastModifiedTime(file, FileTime.fromMillis(System.currentTimeMillis()));
    } catch (IOException readOnly) {
      return;
    }
  }

  private static long blocks(long bytes) {
    return (bytes + BLOCK - 1) / BLOCK;
  }

  private static long seal(String key, byte[] content) {
    return ShortHash.of(key) + ShortHash.of(content);
  }
}
