package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.files.AtomicFiles;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.summary.ModuleSummary;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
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

  /**
   * A program's files with all that it runs with. Whoever imports it has the library's summaries.
   */
  public static Map<String, byte[]> selfContained(
      Map<String, byte[]> files, CompiledModules compiled) {
    Predicate<String> merged = DESCRIBES_ITS_JAR.asMatchPredicate().negate();
    Map<String, byte[]> contents = compiled.dependencies().contents(merged);
    contents.putAll(
        compiled.library().contents(merged.and(name -> !name.startsWith(ModuleSummary.FOLDER))));
    contents.putAll(files);
    return contents;
  }

  public static void write(Path jar, Map<String, byte[]> files, Optional<String> mainClass) {
    SortedMap<String, byte[]> contents = new TreeMap<>(files);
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
