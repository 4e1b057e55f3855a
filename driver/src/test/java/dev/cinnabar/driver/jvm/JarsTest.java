package dev.cinnabar.driver.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.driver.encoding.Content;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JarsTest {
  /** More than 65,534 entries need the larger form of the directory. */
  @ParameterizedTest
  @ValueSource(ints = {1, 65_533, 65_534, 70_000})
  void theJdkReadsWhatIsWritten(int count, @TempDir Path folder) throws IOException {
    Map<String, Content> files = new HashMap<>(Map.of("empty", Content.of("")));
    Content text = Content.of("naïve ".repeat(50));
    IntStream.range(1, count).forEach(index -> files.put("é/" + index, text));
    Path jar = folder.resolve("a.jar");
    Jars.write(jar, files, Optional.of("p.Main"));
    try (JarFile read = new JarFile(jar.toFile())) {
      assertEquals(count + 1, read.size());
      for (String name : List.of("empty", count == 1 ? "empty" : "é/" + (count - 1))) {
        assertEquals(
            files.get(name).text(),
            new String(
                read.getInputStream(read.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    try (JarInputStream stream = new JarInputStream(Files.newInputStream(jar))) {
      assertEquals("p.Main", stream.getManifest().getMainAttributes().getValue("Main-Class"));
      assertEquals("empty", stream.getNextEntry().getName());
    }
  }
}
