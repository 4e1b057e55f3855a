package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.Fingerprint;
import dev.cinnabar.driver.summary.Release;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what javac made of some sources, under a fingerprint of all that it was given. A cache that
 * cannot be read or written is passed over in silence: it only ever saves time.
 */
public final class ClassCache {
  public static final ClassCache NONE = new ClassCache(null);

  private static final int CAPACITY = 100;
  private static final Pattern ENTRY = Pattern.compile("\\p{XDigit}{64}\\.jar");

  private final @Nullable Path folder;

  public ClassCache(@Nullable Path folder) {
    this.folder = folder;
  }

  public SortedMap<String, byte[]> get(
      Map<String, String> sources, ClassPath classPath, Supplier<SortedMap<String, byte[]>> javac) {
    if (folder == null) {
      return javac.get();
    }
    Fingerprint key =
        new Fingerprint().add(Runtime.version()).add(Release.VERSION).addClasses(classPath);
    new TreeMap<>(sources).forEach((path, text) -> key.add(path).add(text));
    Path entry = folder.resolve(key.finish() + ".jar");
    SortedMap<String, byte[]> classes = load(entry);
    if (classes.isEmpty()) {
      classes = javac.get();
      store(folder, entry, classes);
    }
    return classes;
  }

  private static SortedMap<String, byte[]> load(Path entry) {
    try {
      Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
      return new ClassPath(List.of(entry)).contents(name -> name.endsWith(".class"));
    } catch (IOException | Rejection absentOrDamaged) {
      return new TreeMap<>();
    }
  }

  private static void store(Path folder, Path entry, Map<String, byte[]> classes) {
    try {
      Jars.write(entry, classes, Optional.empty());
    } catch (Rejection unwritable) {
      return;
    }
    Map<File, Long> lastUses = new HashMap<>();
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (ENTRY.matcher(file.getName()).matches()) {
        lastUses.put(file, file.lastModified());
      }
    }
    lastUses.entrySet().stream()
        .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
        .skip(CAPACITY)
        .forEach(oldest -> oldest.getKey().delete());
  }
}
