package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.ForeignPlace;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Terms;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac in this process, from text in memory to class files in memory. */
public final class Javac {
  /** The release of Java that the generated code is written in. */
  public static final int RELEASE = 17;

  private static final Predicate<String> ABOUT_TYPE_NAMES =
      Pattern.compile(
              "cant\\.(resolve|access)|doesnt\\.exist|not\\.def|report\\.access|expected|illegal|type\\.args|take\\.params|ambiguous")
          .asPredicate();

  /** Joining strings through invokedynamic would cost a short run tens of milliseconds to link. */
  public static final List<String> OWN_OPTIONS =
      Terms.append(List.of("-g", "-XDstringConcat=inline"), forRelease(RELEASE));

  /**
   * What the sources can refer to. {@code sources} and {@code classes} are keyed by their paths,
   * and come before anything on the disk. No class is written for a source that is only referred
   * to.
   */
  public record Context(
      ClassPath classPath,
      List<Path> sourceRoots,
      Map<String, Content> sources,
      Map<String, Content> classes) {
    public static Context of(ClassPath classPath, List<Path> sourceRoots) {
      return new Context(classPath, sourceRoots, Map.of(), Map.of());
    }
  }

  private record Attempt(
      Map<String, Map<String, Content>> classes,
      List<javax.tools.Diagnostic<? extends JavaFileObject>> errors) {}

  private Javac() {}

  /** Naming the running release changes nothing, but makes javac start more slowly. */
  public static List<String> forRelease(int release) {
    return Runtime.version().feature() == release
        ? List.of()
        : List.of("--release", Integer.toString(release));
  }

  /**
   * For each source, its class files by their names in a jar. Errors in foreign code are reported,
   * and then thrown as a {@link Rejection}. Any other error is a fault of the compiler.
   */
  public static Map<String, Map<String, Content>> compile(
      Map<String, Content> sources,
      Context context,
      List<String> options,
      boolean hasForeignCode,
      Diagnostics diagnostics) {
    Attempt attempt =
        attempt(sources, context, options).orElseThrow(() -> new Rejection(JvmErrors.noJavac()));
    if (!attempt.errors.isEmpty()) {
      List<Diagnostic> inForeignCode = inForeignCode(attempt);
      if (inForeignCode.isEmpty()) {
        throw failure(attempt.errors.get(0), hasForeignCode);
      }
      inForeignCode.forEach(diagnostics::report);
      throw Rejection.consequence();
    }
    return attempt.classes;
  }

  /**
   * The same, for a caller who has another way to compile the sources. It is empty if anything is
   * amiss.
   */
  public static Optional<Map<String, Map<String, Content>>> tryToCompile(
      Map<String, Content> sources, Context context, List<String> options) {
    return attempt(sources, context, options)
        .filter(each -> each.errors.isEmpty())
        .map(Attempt::classes);
  }

  /**
   * Warnings at the places in Mercury sources where javac rejects foreign code. They are not
   * errors, since the real compilation may have annotation processors that supply what is missing
   * here.
   */
  public static List<Diagnostic> checkForeignCode(Map<String, Content> sources, Context context) {
    return attempt(sources, context, OWN_OPTIONS)
        .map(Javac::inForeignCode)
        .orElse(List.of())
        .stream()
        .map(error -> Diagnostic.warning(error.span(), error.message()))
        .toList();
  }

  private static List<Diagnostic> inForeignCode(Attempt attempt) {
    return attempt.errors.stream()
        .flatMap(
            message ->
                placeInMercury(message)
                    .map(span -> JvmErrors.foreignCode(span, message.getMessage(Locale.ROOT)))
                    .stream())
        .toList();
  }

  /** Empty if this JVM has no javac. */
  private static Optional<Attempt> attempt(
      Map<String, Content> sources, Context context, List<String> options) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      return Optional.empty();
    }
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    StringWriter log = new StringWriter();
    List<MemoryFile> units =
        sources.entrySet().stream()
            .map(each -> new MemoryFile(each.getKey(), each.getValue()))
            .toList();
    List<String> all =
        Terms.append(
            List.of(
                "-proc:none", "-nowarn", "-implicit:none", "-Xprefer:source", "-Xmaxerrs", "1000"),
            options);
    try (StandardJavaFileManager disk =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, context.classPath.entries());
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, context.sourceRoots);
      MemoryFiles files = new MemoryFiles(disk, context.sources, context.classes);
      boolean succeeded = compiler.getTask(log, files, messages, all, null, units).call();
      List<javax.tools.Diagnostic<? extends JavaFileObject>> errors =
          messages.getDiagnostics().stream()
              .filter(each -> each.getKind() == javax.tools.Diagnostic.Kind.ERROR)
              .toList();
      if (!succeeded && errors.isEmpty()) {
        throw new IllegalStateException("javac failed: " + log);
      }
      return Optional.of(new Attempt(files.written(), errors));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Optional<Span> placeInMercury(
      javax.tools.Diagnostic<? extends JavaFileObject> message) {
    return message.getSource() instanceof MemoryFile source && message.getLineNumber() >= 1
        ? ForeignPlace.find(
            source.text().lines().limit(message.getLineNumber()).toList(),
            (int) message.getColumnNumber())
        : Optional.empty();
  }

  /** Has another core load javac's classes and read the JDK's, while this one runs the passes. */
  public static void warmUp() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Map<String, Content> sample =
          Map.of("A.java", Content.of("class A { Runnable r = () -> String.valueOf(1L + \"\"); }"));
      Thread thread =
          new Thread(
              () ->
                  tryToCompile(
                      sample, Context.of(new ClassPath(List.of()), List.of()), OWN_OPTIONS));
      thread.setUncaughtExceptionHandler((failed, reportedByTheRealRun) -> {});
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static RuntimeException failure(
      javax.tools.Diagnostic<? extends JavaFileObject> message, boolean hasForeignCode) {
    String text = message.getMessage(Locale.ROOT);
    if (!(message.getSource() instanceof MemoryFile source) || message.getLineNumber() < 1) {
      return new IllegalStateException(text);
    }
    String place = source.path() + ":" + message.getLineNumber();
    String line =
        source.text().lines().skip(message.getLineNumber() - 1).findFirst().orElse("").strip();
    // Outside the classes that hold foreign code, a user supplies only the names of foreign types.
    boolean isUsers =
        ForeignPlace.occursIn(source.text())
            || (hasForeignCode && ABOUT_TYPE_NAMES.test(message.getCode()));
    return isUsers
        ? new Rejection(JvmErrors.foreignCode(place, text, line))
        : new IllegalStateException("%s: %s: %s".formatted(place, text, line));
  }
}
