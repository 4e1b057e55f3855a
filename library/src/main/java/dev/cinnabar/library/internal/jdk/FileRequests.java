package dev.cinnabar.library.internal.jdk;

import static dev.cinnabar.library.internal.jdk.FileNames.locate;
import static dev.cinnabar.library.internal.jdk.FileNames.toName;
import static dev.cinnabar.library.internal.jdk.FileNames.toPath;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Requests about files and directories by name. */
public final class FileRequests {
  /** The bits of a Unix mode that give a file's type. */
  private static final int TYPE_BITS = 0xf000;

  private FileRequests() {}

  private interface Change {
    void apply(Path path) throws IOException;
  }

  private static Outcome change(String name, Change change) {
    return Outcome.attempt(
        () -> {
          change.apply(locate(name));
          return Outcome.DONE;
        });
  }

  public static Outcome remove(String name) {
    return change(name, Files::delete);
  }

  /** Removes a tree without following its links. */
  public static Outcome removeRecursively(String name) {
    return change(
        name,
        root -> {
          try (Stream<Path> tree = Files.walk(root)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
              Files.delete(path);
            }
          }
        });
  }

  public static Outcome rename(String from, String to) {
    return change(from, path -> Files.move(path, locate(to), StandardCopyOption.ATOMIC_MOVE));
  }

  public static Outcome makeLink(String target, String name) {
    return change(name, path -> Files.createSymbolicLink(path, toPath(target)));
  }

  public static Outcome readLink(String name) {
    return Outcome.attempt(() -> Outcome.of(toName(Files.readSymbolicLink(locate(name)))));
  }

  public static Outcome makeDirectory(String name, boolean withParents) {
    return change(
        name,
        path -> {
          if (!withParents) {
            Files.createDirectory(path);
          } else if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
          }
        });
  }

  /** The names in a directory, sorted, each followed by a slash. */
  public static Outcome list(String name) {
    return Outcome.attempt(
        () -> {
          try (Stream<Path> entries = Files.list(locate(name))) {
            return Outcome.of(
                entries
                    .sorted()
                    .map(p -> toName(p.getFileName()) + "/")
                    .collect(Collectors.joining()));
          }
        });
  }

  public static Outcome realPath(String name) {
    return Outcome.attempt(() -> Outcome.of(toName(locate(name).toRealPath())));
  }

  /** The device and the inode, or the real path where the system has none. */
  public static Outcome identity(String name) {
    return Outcome.attempt(
        () -> {
          Object key = Files.readAttributes(locate(name), BasicFileAttributes.class).fileKey();
          return Outcome.of((key == null ? locate(name).toRealPath() : key).toString());
        });
  }

  /** Checks the access that the letters r, w and x ask for. */
  public static Outcome checkAccess(String name, String letters) {
    AccessMode[] modes =
        Stream.of(AccessMode.READ, AccessMode.WRITE, AccessMode.EXECUTE)
            .filter(mode -> letters.indexOf("rwx".charAt(mode.ordinal())) >= 0)
            .toArray(AccessMode[]::new);
    return change(name, path -> path.getFileSystem().provider().checkAccess(path, modes));
  }

  /** A file's type as the top four bits of a Unix mode, or 0 if it is unknown. */
  public static Outcome type(String name, boolean followLinks) {
    LinkOption[] options =
        followLinks ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
    return Outcome.attempt(
        () -> {
          Path path = locate(name);
          if (path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return Outcome.of(
                ((int) Files.getAttribute(path, "unix:mode", options) & TYPE_BITS) >> 12);
          }
          BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, options);
          if (file.isRegularFile() || file.isDirectory()) {
            return Outcome.of(file.isDirectory() ? 4 : 8);
          }
          return Outcome.of(file.isSymbolicLink() ? 10 : 0);
        });
  }

  public static Outcome modificationMillis(String name) {
    return Outcome.attempt(() -> Outcome.of(Files.getLastModifiedTime(locate(name)).toMillis()));
  }

  public static Outcome makeTemporaryFile(String directory, String prefix, String suffix) {
    return temporary(directory, prefix, suffix, folder -> Files.createTempFile(folder, "", ""));
  }

  public static Outcome makeTemporaryDirectory(String directory, String prefix, String suffix) {
    return temporary(directory, prefix, suffix, folder -> Files.createTempDirectory(folder, ""));
  }

  private interface Maker {
    Path makeIn(Path folder) throws IOException;
  }

  /** The prefix and the suffix are added by renaming, as the JDK may be unable to spell them. */
  private static Outcome temporary(String directory, String prefix, String suffix, Maker maker) {
    return Outcome.attempt(
        () -> {
          if (toPath(prefix + "0" + suffix).getParent() != null) {
            return Outcome.failed("Invalid prefix or suffix");
          }
          Path made = maker.makeIn(locate(directory));
          Path name = toPath(prefix + made.getFileName() + suffix);
          try {
            Files.move(made, made.resolveSibling(name));
          } catch (IOException failure) {
            Files.delete(made);
            throw failure;
          }
          return Outcome.of(toName(toPath(directory).resolve(name)));
        });
  }

  public static String temporaryDirectory() {
    return System.getProperty("java.io.tmpdir");
  }
}
