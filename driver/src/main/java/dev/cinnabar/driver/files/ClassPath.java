package dev.cinnabar.driver.files;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.driver.encoding.Fingerprint;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.driver.summary.UnreadableSummaryException;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Jars and folders of classes, with the summaries of the modules that were compiled into them. */
public final class ClassPath {
  private final List<Path> entries;
  private final Map<ModuleName, Optional<ModuleSummary>> summaries = new ConcurrentHashMap<>();

  private final Map<ModuleSummary, Path> origins = new ConcurrentHashMap<>();

  /** Most modules that are looked for are in no jar, and opening one is slow. */
  private final Map<Path, Set<String>> summaryNames = new ConcurrentHashMap<>();

  public ClassPath(List<Path> entries) {
    this.entries = List.copyOf(entries);
  }

  public List<Path> entries() {
    return entries;
  }

  /**
   * The first summary of a module, but a later addition to the library comes last. Throws a {@link
   * Rejection} if one is unreadable.
   */
  public Optional<ModuleSummary> summary(ModuleName module) {
    return summaries.computeIfAbsent(module, this::load);
  }

  /** The jar or folder that a summary was read from, if it is one of these. */
  public Optional<Path> originOf(ModuleSummary summary) {
    return Optional.ofNullable(origins.get(summary));
  }

  private Optional<ModuleSummary> load(ModuleName module) {
    Optional<ModuleSummary> found = Optional.empty();
    for (Path entry : entries) {
      try {
        String name = ModuleSummary.resourceName(module);
        Optional<byte[]> bytes = mayHold(entry, name) ? resource(entry, name) : Optional.empty();
        if (bytes.isPresent()) {
          ModuleSummary summary = ModuleSummary.decode(bytes.get());
          origins.put(summary, entry);
          if (!summary.isLaterAddition()) {
            return Optional.of(summary);
          }
          found = found.or(() -> Optional.of(summary));
        }
      } catch (IOException failure) {
        throw new Rejection(FileErrors.unreadable(Span.NONE, entry, failure));
      } catch (UnreadableSummaryException failure) {
        String reason = requireNonNull(failure.getMessage());
        throw new Rejection(FileErrors.unreadableSummary(module, entry, reason));
      }
    }
    return found;
  }

  private boolean mayHold(Path entry, String summary) throws IOException {
    if (!summaryNames.containsKey(entry) && !Files.isDirectory(entry)) {
      try (ZipFile jar = new ZipFile(entry.toFile())) {
        summaryNames.put(
            entry,
            jar.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.startsWith(ModuleSummary.FOLDER))
                .collect(Collectors.toSet()));
      }
    }
    return summaryNames.getOrDefault(entry, Set.of(summary)).contains(summary);
  }

  /** A file of one jar or folder. */
  public static Optional<byte[]> resource(Path entry, String name) throws IOException {
    if (Files.isDirectory(entry)) {
      Path file = entry.resolve(name);
      return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      ZipEntry found = jar.getEntry(name);
      return found == null
          ? Optional.empty()
          : Optional.of(jar.getInputStream(found).readAllBytes());
    }
  }

  /** The names of all the modules that have a summary here. */
  public List<String> modules() {
    return contents(name -> name.startsWith(ModuleSummary.FOLDER)).keySet().stream()
        .flatMap(name -> ModuleSummary.moduleOf(name).stream())
        .toList();
  }

  /** The files on the path that have a wanted name; of two with one name, the first. */
  public SortedMap<String, byte[]> contents(Predicate<String> wanted) {
    NavigableMap<String, byte[]> contents = new TreeMap<>();
    for (Path entry : entries) {
      try {
        (Files.isDirectory(entry) ? folderContents(entry, wanted) : jarContents(entry, wanted))
            .forEach(contents::putIfAbsent);
      } catch (IOException failure) {
        throw new Rejection(FileErrors.unreadable(Span.NONE, entry, failure));
      }
    }
    return contents;
  }

  /**
   * Adds all that is on the path to a fingerprint. A jar counts by a checksum, which is far quicker
   * than the hash.
   */
  public Fingerprint addTo(Fingerprint fingerprint) {
    return addTo(fingerprint, "");
  }

  /** The same, but of a folder only the files whose names start with a prefix count. */
  public Fingerprint addTo(Fingerprint fingerprint, String prefix) {
    for (Path entry : entries) {
      try {
        if (Files.isDirectory(entry)) {
          new TreeMap<>(folderContents(entry, name -> name.startsWith(prefix)))
              .forEach((name, bytes) -> fingerprint.add(name).addBytes(bytes));
        } else {
          fingerprint.add(checksum(entry));
        }
      } catch (IOException failure) {
        throw new Rejection(FileErrors.unreadable(Span.NONE, entry, failure));
      }
    }
    return fingerprint;
  }

  private static List<Long> checksum(Path jar) throws IOException {
    try (CheckedInputStream first = new CheckedInputStream(Files.newInputStream(jar), new CRC32());
        CheckedInputStream second = new CheckedInputStream(first, new CRC32C())) {
      return List.of(
          second.transferTo(OutputStream.nullOutputStream()),
          first.getChecksum().getValue(),
          second.getChecksum().getValue());
    }
  }

  private static Map<String, byte[]> folderContents(Path folder, Predicate<String> wanted)
      throws IOException {
    Map<String, byte[]> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (wanted.test(name)) {
          contents.put(name, Files.readAllBytes(file));
        }
      }
    }
    return contents;
  }

  private static Map<String, byte[]> jarContents(Path file, Predicate<String> wanted)
      throws IOException {
    Map<String, byte[]> contents = new HashMap<>();
    try (ZipFile jar = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && wanted.test(entry.getName())) {
          contents.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
    return contents;
  }
}
