package dev.cinnabar.driver.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aWriteThatFailsHalfWayLeavesOnlyTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("app.jar"), "old");
    AtomicFiles.Writing failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    Rejection failure = assertThrows(Rejection.class, () -> AtomicFiles.write(file, failing));
    assertEquals("cannot write `" + file + "`: no space left on device", failure.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("app.jar"), List.of(folder.toFile().list()));
  }

  @Test
  void aFileThatWouldNotChangeIsNotTouched() throws IOException {
    Path same = Files.write(folder.resolve("Same.java"), new byte[] {1});
    Path changed = Files.write(folder.resolve("Changed.java"), new byte[] {1});
    Files.setLastModifiedTime(same, FileTime.fromMillis(0));
    AtomicFiles.writeAll(
        folder,
        Map.of(
            "Same.java", Content.of(new byte[] {1}), "Changed.java", Content.of(new byte[] {2})));
    assertEquals(0, Files.getLastModifiedTime(same).toMillis());
    assertEquals(2, Files.readAllBytes(changed)[0]);
  }
}
