package dev.cinnabar.driver.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.encoding.ByteReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
  private static final int CAPACITY = 100_000;

  @TempDir private Path folder;

  private BuildCache cache() {
    return new BuildCache(folder, CAPACITY);
  }

  @Test
  void anEntryThatIsCutShortOrDamagedIsAbsent() throws IOException {
    cache().put("key", out -> out.string("a result"));
    assertEquals(Optional.of("a result"), cache().get("key").map(ByteReader::string));
    byte[] whole = Files.readAllBytes(folder.resolve("key"));
    for (int index = 0; index < whole.length; index++) {
      Files.write(folder.resolve("key"), Arrays.copyOf(whole, index));
      assertEquals(Optional.empty(), cache().get("key"));
      byte[] damaged = whole.clone();
      damaged[index] ^= 1;
      Files.write(folder.resolve("key"), damaged);
      assertEquals(Optional.empty(), cache().get("key"));
    }
    Files.write(folder.resolve("another"), whole);
    assertEquals(Optional.empty(), cache().get("another"));
  }

  @Test
  void itStaysWithinItsCapacityAndKeepsWhatIsInUse() throws IOException {
    for (int index = 0; index < 100; index++) {
      cache().put("entry" + index, out -> out.bytes(new byte[5000]));
      Files.setLastModifiedTime(
          folder.resolve("entry" + index), FileTime.fromMillis(1000L * index));
      assertTrue(cache().get("entry0").isPresent());
      cache().trim();
      assertTrue(
          Stream.of(folder.toFile().listFiles()).mapToLong(file -> file.length()).sum()
              <= CAPACITY);
    }
    assertTrue(cache().get("entry99").isPresent());
  }

  @Test
  void aFolderThatCannotBeMadeIsPassedOver() throws IOException {
    BuildCache blocked =
        new BuildCache(Files.writeString(folder.resolve("file"), "").resolve("cache"), CAPACITY);
    blocked.put("key", out -> out.string("a result"));
    blocked.trim();
    assertEquals(Optional.empty(), blocked.get("key"));
  }
}
