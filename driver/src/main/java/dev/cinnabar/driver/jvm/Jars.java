package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.files.AtomicFiles;
import dev.cinnabar.driver.files.ClassPath;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes jars whose bytes depend on their content alone. */
public final class Jars {
  private static final LocalDateTime TIME_STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** What describes a jar that is merged in, and would be wrong of the whole. */
  private static final Pattern DESCRIBES_ITS_JAR =
      Pattern.compile(
          "META-INF/(MANIFEST\\.MF|INDEX\\.LIST|maven/.*|[^/]*\\.(SF|DSA|RSA|EC))"
              + "|(.*/)?module-info\\.class");

  private Jars() {}

  /** Writes some files together with everything on {@code merged}. */
  public static void write(
      Path jar, Map<String, byte[]> files, ClassPath merged, Optional<String> mainClass) {
    SortedMap<String, byte[]> contents = merged.contents();
    contents.keySet().removeIf(DESCRIBES_ITS_JAR.asMatchPredicate());
    contents.putAll(files);
    AtomicFiles.write(
        jar,
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            begin(zip, JarFile.MANIFEST_NAME);
            manifest(mainClass).write(zip);
            for (Map.Entry<String, byte[]> file : contents.entrySet()) {
              begin(zip, file.getKey());
              zip.write(file.getValue());
            }
          }
        });
  }

  private static void begin(ZipOutputStream zip, String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(TIME_STAMP);
    zip.putNextEntry(entry);
  }

  private static Manifest manifest(Optional<String> mainClass) {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    mainClass.ifPresent(name -> attributes.put(Attributes.Name.MAIN_CLASS, name));
    return manifest;
  }
}
