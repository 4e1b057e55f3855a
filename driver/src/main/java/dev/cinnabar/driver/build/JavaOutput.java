package dev.cinnabar.driver.build;

import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.files.AtomicFiles;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.graph.ModuleCode;
import dev.cinnabar.driver.graph.Translation;
import dev.cinnabar.driver.jvm.Javac;
import dev.cinnabar.frontend.term.Terms;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Brings the generated Java up to date for a build tool that compiles it afterwards. Such a tool
 * compiles everything again if any source is newer than its class. So when only internal sources
 * change, which no hand-written Java can refer to, their classes are made here, and the tool finds
 * nothing to do.
 */
final class JavaOutput {
  /** A class file's major version is this much more than its release of Java. */
  private static final int VERSION_OFFSET = 44;

  private static final int VERSION_POSITION = 6;

  private final Path javaRoot;
  private final Path classRoot;
  private final ClassPath classPath;

  JavaOutput(Path javaRoot, Path classRoot, ClassPath classPath) {
    this.javaRoot = javaRoot;
    this.classRoot = classRoot;
    this.classPath = classPath;
  }

  /** Writes the sources that have changed, and deletes some files that are no longer made. */
  void update(Translation translation, Map<String, Content> sources, List<Path> obsolete) {
    Map<String, Content> changed = AtomicFiles.changedIn(javaRoot, sources);
    Set<String> internal = new HashSet<>();
    for (ModuleCode module : translation.modules()) {
      // javac copies constants into a class, so it is out of date when the facts in its link are,
      // though its text is not.
      if (!Collections.disjoint(module.internal(), changed.keySet())) {
        module
            .internal()
            .forEach(name -> changed.put(name, Objects.requireNonNull(sources.get(name))));
        internal.addAll(module.internal());
      }
    }
    boolean canCompile =
        !changed.isEmpty()
            && obsolete.isEmpty()
            && internal.containsAll(changed.keySet())
            && sources.keySet().stream().allMatch(this::isCompiled);
    Optional<Map<String, Map<String, Content>>> classes =
        canCompile ? compile(changed) : Optional.empty();
    Set<String> replaced = new HashSet<>(internal);
    obsolete.stream()
        .filter(file -> file.startsWith(javaRoot.normalize()))
        .forEach(file -> replaced.add(javaRoot.normalize().relativize(file).toString()));
    deleteClassesOf(replaced);
    obsolete.forEach(BuildStep::delete);
    changed.forEach(
        (name, content) ->
            AtomicFiles.write(javaRoot.resolve(name), out -> out.write(content.bytes())));
    classes.ifPresent(all -> all.forEach(this::writeClasses));
  }

  /** Whether the tool has made a class of a generated file since that last changed. */
  boolean isCompiled(Path source) {
    return isCompiled(javaRoot.normalize().relativize(source).toString());
  }

  private boolean isCompiled(String source) {
    long written = javaRoot.resolve(source).toFile().lastModified();
    return written > 0 && classRoot.resolve(classOf(source)).toFile().lastModified() >= written;
  }

  private Optional<Map<String, Map<String, Content>>> compile(Map<String, Content> sources) {
    ClassPath all = new ClassPath(Terms.append(List.of(classRoot), classPath.entries()));
    return optionsOfTheTool(sources.keySet())
        .flatMap(options -> Javac.tryToCompile(sources, Javac.Context.of(all, List.of()), options));
  }

  /**
   * The options that gave the present classes of some sources, as far as their bytes show, so that
   * the new ones are what the tool would make.
   */
  private Optional<List<String>> optionsOfTheTool(Set<String> sources) {
    StringBuilder names = new StringBuilder();
    int release = 0;
    try {
      for (String source : sources) {
        byte[] bytes = Files.readAllBytes(classRoot.resolve(classOf(source)));
        release =
            bytes.length < VERSION_POSITION + Short.BYTES
                ? 0
                : ByteBuffer.wrap(bytes).getShort(VERSION_POSITION) - VERSION_OFFSET;
        names.append(new String(bytes, StandardCharsets.ISO_8859_1));
      }
    } catch (IOException unreadable) {
      return Optional.empty();
    }
    String debug =
        Stream.of("SourceFile source", "LineNumberTable lines", "LocalVariableTable vars")
            .map(pair -> pair.split(" ", 2))
            .filter(pair -> names.indexOf(pair[0]) >= 0)
            .map(pair -> pair[1])
            .collect(Collectors.joining(","));
    List<String> options = new ArrayList<>(Javac.forRelease(release));
    options.add("-g:" + (debug.isEmpty() ? "none" : debug));
    if (names.indexOf("MethodParameters") >= 0) {
      options.add("-parameters");
    }
    return release >= Javac.RELEASE && release <= Runtime.version().feature()
        ? Optional.of(options)
        : Optional.empty();
  }

  /** The tool does not know of a nested class that was made here, and so would never delete it. */
  private void deleteClassesOf(Set<String> sources) {
    Set<Path> stems =
        sources.stream()
            .map(source -> classRoot.resolve(source.replaceFirst("\\.java$", "")).normalize())
            .collect(Collectors.toSet());
    for (Path folder :
        stems.stream().map(stem -> stem.resolveSibling("")).collect(Collectors.toSet())) {
      for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
        if (name.endsWith(".class") && isOfOneOf(stems, folder, name)) {
          BuildStep.delete(folder.resolve(name));
        }
      }
    }
  }

  private static boolean isOfOneOf(Set<Path> stems, Path folder, String classFile) {
    return IntStream.range(1, classFile.length())
        .filter(at -> "$.".indexOf(classFile.charAt(at)) >= 0)
        .anyMatch(at -> stems.contains(folder.resolve(classFile.substring(0, at))));
  }

  /**
   * The tool looks only at the outermost class, so that comes last, in case the build is killed.
   */
  private void writeClasses(String source, Map<String, Content> classes) {
    Map<String, Content> nested = new TreeMap<>(classes);
    Content outermost = Objects.requireNonNull(nested.remove(classOf(source)));
    AtomicFiles.writeAll(classRoot, nested);
    AtomicFiles.writeAll(classRoot, Map.of(classOf(source), outermost));
  }

  private static String classOf(String source) {
    return source.replaceFirst("\\.java$", ".class");
  }
}
