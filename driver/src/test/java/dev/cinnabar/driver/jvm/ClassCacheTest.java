package dev.cinnabar.driver.jvm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.files.ClassPath;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassCacheTest {
  @TempDir Path folder;

  private int compilations;

  private byte[] compile(String source, Path... classPath) {
    Supplier<SortedMap<String, byte[]>> javac =
        () -> {
          compilations++;
          return new TreeMap<>(Map.of("A.class", source.getBytes(StandardCharsets.UTF_8)));
        };
    return new ClassCache(folder.resolve("cache"))
        .get(Map.of("A.java", source), new ClassPath(List.of(classPath)), javac)
        .get("A.class");
  }

  private List<File> entries() {
    return List.of(folder.resolve("cache").toFile().listFiles());
  }

  @Test
  void theSameSourcesAreCompiledOnce() {
    assertArrayEquals(compile("one"), compile("one"));
    assertEquals(1, compilations);
    assertArrayEquals("two".getBytes(StandardCharsets.UTF_8), compile("two"));
  }

  @Test
  void aJarCountsByItsContent() throws IOException {
    Path jar = folder.resolve("dependency.jar");
    for (String content : List.of("ab", "ba", "ab")) {
      compile("one", Files.writeString(jar, content));
    }
    assertEquals(2, compilations);
  }

  @Test
  void aDamagedEntryIsReplaced() throws IOException {
    byte[] first = compile("one");
    Files.writeString(entries().get(0).toPath(), "not a jar");
    assertArrayEquals(first, compile("one"));
    compile("one");
    assertEquals(2, compilations);
  }

  @Test
  void aCacheThatCannotBeWrittenDoesNoHarm() throws IOException {
    Files.writeString(folder.resolve("cache"), "a file in the folder's place");
    assertArrayEquals(compile("one"), compile("one"));
    assertEquals(2, compilations);
  }

  @Test
  void onlyItsOwnOldestEntriesAreDropped() throws IOException {
    compile("first");
    Path other = Files.writeString(folder.resolve("cache/notes.txt"), "");
    entries().forEach(file -> file.setLastModified(0));
    IntStream.range(0, 100).forEach(number -> compile("source " + number));
    assertEquals(101, entries().size());
    assertTrue(Files.exists(other));
    compile("first");
    assertEquals(102, compilations);
  }
}
