package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.encoding.Content;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Shows javac some files in memory ahead of those on the disk, and keeps what it writes. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<String, List<Map.Entry<String, Content>>> sources;
  private final Map<String, List<Map.Entry<String, Content>>> classes;
  private final Map<String, Map<String, Content>> written = new TreeMap<>();

  MemoryFiles(
      StandardJavaFileManager disk, Map<String, Content> sources, Map<String, Content> classes) {
    super(disk);
    this.sources = byPackage(sources);
    this.classes = byPackage(classes);
  }

  /** The classes by the path of their source, and then by their own. */
  Map<String, Map<String, Content>> written() {
    return written;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    Map<String, List<Map.Entry<String, Content>>> own =
        location == StandardLocation.SOURCE_PATH
            ? sources
            : location == StandardLocation.CLASS_PATH ? classes : Map.of();
    Iterable<JavaFileObject> onDisk = super.list(location, packageName, kinds, recurse);
    if (!own.containsKey(packageName)) {
      return onDisk;
    }
    List<JavaFileObject> files = new ArrayList<>();
    own.getOrDefault(packageName, List.of())
        .forEach(file -> files.add(new MemoryFile(file.getKey(), file.getValue())));
    onDisk.forEach(files::add);
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof MemoryFile inMemory
        ? inMemory.binaryName()
        : super.inferBinaryName(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    String path = className.replace('.', '/') + kind.extension;
    Map<String, Content> ofSource =
        written.computeIfAbsent(
            sibling instanceof MemoryFile source ? source.path() : "", key -> new TreeMap<>());
    return new SimpleJavaFileObject(MemoryFile.uri(path), kind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            ofSource.put(path, Content.of(toByteArray()));
          }
        };
      }
    };
  }

  private static Map<String, List<Map.Entry<String, Content>>> byPackage(
      Map<String, Content> files) {
    Map<String, List<Map.Entry<String, Content>>> packages = new HashMap<>();
    for (Map.Entry<String, Content> file : files.entrySet()) {
      String folder = file.getKey().substring(0, Math.max(0, file.getKey().lastIndexOf('/')));
      packages.computeIfAbsent(folder.replace('/', '.'), key -> new ArrayList<>()).add(file);
    }
    return packages;
  }
}
