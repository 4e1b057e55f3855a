package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.ForeignPlace;
import dev.cinnabar.frontend.source.Span;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac in this process, from text in memory to class files in memory. */
public final class Javac {
  private static final int RELEASE = 17;

  private static final Predicate<String> ABOUT_TYPE_NAMES =
      Pattern.compile(
              "cant\\.(resolve|access)|doesnt\\.exist|not\\.def|report\\.access|expected|illegal|type\\.args|take\\.params|ambiguous")
          .asPredicate();

  private Javac() {}

  /**
   * The class files by their names in a jar. Errors in foreign code are reported, and then thrown
   * as a {@link Rejection}. Any other error is a fault of the compiler.
   */
  public static SortedMap<String, byte[]> compile(
      Map<String, String> sources,
      ClassPath classPath,
      boolean hasForeignCode,
      Diagnostics diagnostics) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new Rejection(JvmErrors.noJavac());
    }
    Attempt attempt = attempt(compiler, sources, classPath, List.of());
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
   * Warnings at the places in Mercury sources where javac rejects foreign code. They are not
   * errors, since the real compilation may have annotation processors that supply what is missing
   * here.
   */
  public static List<Diagnostic> checkForeignCode(
      Map<String, String> sources, ClassPath classPath, List<Path> sourceRoots) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      return List.of();
    }
    return inForeignCode(attempt(compiler, sources, classPath, sourceRoots)).stream()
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

  private record Attempt(
      SortedMap<String, byte[]> classes,
      List<javax.tools.Diagnostic<? extends JavaFileObject>> errors) {}

  private static Attempt attempt(
      JavaCompiler compiler,
      Map<String, String> sources,
      ClassPath classPath,
      List<Path> sourceRoots) {
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    StringWriter log = new StringWriter();
    List<Source> units =
        sources.entrySet().stream()
            .map(each -> new Source(each.getKey(), each.getValue()))
            .toList();
    try (StandardJavaFileManager disk =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath.entries());
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, sourceRoots);
      ClassCollector classes = new ClassCollector(disk);
      boolean succeeded = compiler.getTask(log, classes, messages, options(), null, units).call();
      List<javax.tools.Diagnostic<? extends JavaFileObject>> errors =
          messages.getDiagnostics().stream()
              .filter(each -> each.getKind() == javax.tools.Diagnostic.Kind.ERROR)
              .toList();
      if (!succeeded && errors.isEmpty()) {
        throw new IllegalStateException("javac failed: " + log);
      }
      return new Attempt(classes.written, errors);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Optional<Span> placeInMercury(
      javax.tools.Diagnostic<? extends JavaFileObject> message) {
    return message.getSource() instanceof Source source && message.getLineNumber() >= 1
        ? ForeignPlace.find(
            source.text.lines().limit(message.getLineNumber()).toList(),
            (int) message.getColumnNumber())
        : Optional.empty();
  }

  /** Has another core load javac's classes and read the JDK's, while this one runs the passes. */
  public static void warmUp() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Map<String, String> sample =
          Map.of("A.java", "class A { Runnable r = () -> String.valueOf(1L + \"\"); }");
      Thread thread =
          new Thread(() -> compile(sample, new ClassPath(List.of()), false, new Diagnostics()));
      thread.setUncaughtExceptionHandler((failed, reportedByTheRealRun) -> {});
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static List<String> options() {
    // Joining strings through invokedynamic would cost a short run tens of milliseconds to link.
    List<String> options =
        new ArrayList<>(
            List.of("-proc:none", "-g", "-nowarn", "-XDstringConcat=inline", "-Xmaxerrs", "1000"));
    // Naming the running release changes nothing, but makes javac start more slowly.
    if (Runtime.version().feature() != RELEASE) {
      options.addAll(List.of("--release", Integer.toString(RELEASE)));
    }
    return options;
  }

  private static RuntimeException failure(
      javax.tools.Diagnostic<? extends JavaFileObject> message, boolean hasForeignCode) {
    String text = message.getMessage(Locale.ROOT);
    if (!(message.getSource() instanceof Source source) || message.getLineNumber() < 1) {
      return new IllegalStateException(text);
    }
    String place = source.path + ":" + message.getLineNumber();
    String line =
        source.text.lines().skip(message.getLineNumber() - 1).findFirst().orElse("").strip();
    // Outside the classes that hold foreign code, a user supplies only the names of foreign types.
    boolean isUsers =
        ForeignPlace.occursIn(source.text)
            || (hasForeignCode && ABOUT_TYPE_NAMES.test(message.getCode()));
    return isUsers
        ? new Rejection(JvmErrors.foreignCode(place, text, line))
        : new IllegalStateException("%s: %s: %s".formatted(place, text, line));
  }

  private static URI uri(String path) {
    return URI.create(
        "memory:/" + URLEncoder.encode(path, StandardCharsets.UTF_8).replace("%2F", "/"));
  }

  private static final class Source extends SimpleJavaFileObject {
    final String path;
    final String text;

    Source(String path, String text) {
      super(uri(path), Kind.SOURCE);
      this.path = path;
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  private static final class ClassCollector
      extends ForwardingJavaFileManager<StandardJavaFileManager> {
    final SortedMap<String, byte[]> written = new TreeMap<>();

    ClassCollector(StandardJavaFileManager disk) {
      super(disk);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      String path = className.replace('.', '/') + kind.extension;
      return new SimpleJavaFileObject(uri(path), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              written.put(path, toByteArray());
            }
          };
        }
      };
    }
  }
}
