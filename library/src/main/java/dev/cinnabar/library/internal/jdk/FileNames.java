package dev.cinnabar.library.internal.jdk;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.StringJoiner;

/**
 * Between file names and paths, in the encoding of {@link SystemText}. A file URI is the JDK's only
 * way to give a path's bytes, or to get them, past the locale.
 */
final class FileNames {
  private FileNames() {}

  /** The file that a name stands for. */
  static Path locate(String name) throws IOException {
    Path path = toPath(name);
    // The JDK resolves against its own reading of the current directory's name.
    return SystemText.isMangled(System.getProperty("user.dir", ""))
        ? Path.of("/proc/self/cwd").resolve(path)
        : path;
  }

  /** A name as it stands. To the JDK the empty one is the current directory; here it is none. */
  static Path toPath(String name) throws IOException {
    if (name.isEmpty()) {
      throw new IOException("No such file or directory");
    }
    if (SystemText.isPlain(name)) {
      return Path.of(name);
    }
    Path path = Path.of(name.startsWith("/") ? "/" : "");
    for (String part : name.split("/", -1)) {
      path = path.resolve(SystemText.isPlain(part) ? Path.of(part) : component(part));
    }
    return path;
  }

  private static Path component(String name) throws IOException {
    String escaped = HexFormat.of().withPrefix("%").formatHex(SystemText.encode(name));
    return Path.of(URI.create("file:///" + escaped)).getName(0);
  }

  static String toName(Path path) {
    if (!SystemText.isMangled(path.toString())) {
      return path.toString();
    }
    StringJoiner name = new StringJoiner("/", path.isAbsolute() ? "/" : "", "");
    for (Path part : path) {
      name.add(Path.of("/").resolve(part).toUri().getPath().replace("/", ""));
    }
    return name.toString();
  }
}
