package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.encoding.Fingerprint;
import dev.cinnabar.driver.files.AtomicFiles;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.driver.threads.LargeStack;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** Writes jars whose bytes depend on their content alone. */
public final class Jars {

  /** What describes a jar that is merged in, and would be wrong of the whole. */
  private static final Pattern DESCRIBES_ITS_JAR =
      Pattern.compile(
          "META-INF/(MANIFEST\\.MF|INDEX\\.LIST|maven/.*|[^/]*\\.(SF|DSA|RSA|EC))"
              + "|(.*/)?module-info\\.class");

  private Jars() {}

  /**
   * A program's files with all that it runs with. Whoever imports it has the library's summaries.
   */
  public static Map<String, Content> selfContained(
      Map<String, Content> files, CompiledModules compiled, BuildCache cache) {
    Predicate<String> merged = DESCRIBES_ITS_JAR.asMatchPredicate().negate();
    Map<String, Content> contents =
        contents(compiled.dependencies(), merged, "dependencies", cache);
    contents.putAll(
        contents(
            compiled.library(),
            merged.and(name -> !name.startsWith(ModuleSummary.FOLDER)),
            "library",
            cache));
    contents.putAll(files);
    cache.trim();
    return contents;
  }

  public static void write(Path jar, Map<String, Content> files, Optional<String> mainClass) {
    AtomicFiles.write(
        jar,
        out -> {
          ByteArrayOutputStream manifest = new ByteArrayOutputStream();
          manifest(mainClass).write(manifest);
          ZipWriter zip = new ZipWriter(out);
          zip.add(JarFile.MANIFEST_NAME, Content.of(manifest.toByteArray()));
          for (Map.Entry<String, Content> file : new TreeMap<>(files).entrySet()) {
            zip.add(file.getKey(), file.getValue());
          }
          zip.finish();
        });
  }

  /** They are cached, to be deflated only once. */
  private static SortedMap<String, Content> contents(
      ClassPath path, Predicate<String> wanted, String role, BuildCache cache) {
    String key =
        cache.isOn()
            ? path.addTo(new Fingerprint().add(Installation.fingerprint())).finish() + "." + role
            : "";
    return cache
        .get(key)
        .map(Content::readAll)
        .orElseGet(
            () -> {
              SortedMap<String, Content> contents = new TreeMap<>();
              path.contents(wanted).forEach((name, bytes) -> contents.put(name, Content.of(bytes)));
              LargeStack.forEach(List.copyOf(contents.values()), Content::deflated);
              cache.put(key, out -> Content.writeAll(contents, out));
              return contents;
            });
  }

  private static Manifest manifest(Optional<String> mainClass) {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    mainClass.ifPresent(name -> attributes.put(Attributes.Name.MAIN_CLASS, name));
    return manifest;
  }
}
