package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.encoding.Fingerprint;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What was installed beside the compiler, on its own class path. */
public final class Installation {
  private static final String RUNTIME = "dev/cinnabar/runtime/package-info.class";

  private Installation() {}

  /**
   * A fingerprint of the compiler itself, and of the JDK that it runs on. It goes by the classes,
   * since those of a snapshot change under one version.
   */
  public static String fingerprint() {
    return OwnClasses.FINGERPRINT;
  }

  /** Names the build of the runtime that the standard library is being compiled against. */
  public static String runtimeBuild() {
    try {
      return String.valueOf(
          Class.forName("dev.cinnabar.runtime.internal.RuntimeBuild").getMethod("id").invoke(null));
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(
          "the runtime is not on the class path of the library's build", failure);
    }
  }

  private static final class OwnClasses {
    static final String FINGERPRINT =
        holdersOf(
                Stream.concat(
                    Stream.of(
                            "frontend/source",
                            "analysis/typed",
                            "routines/form",
                            "lowering/translation",
                            "optimizer",
                            "codegen",
                            "driver/jvm")
                        .map(name -> "dev/cinnabar/" + name + "/package-info.class"),
                    Stream.of("com/palantir/javapoet/JavaFile.class")))
            .addTo(new Fingerprint().add(Runtime.version()))
            .finish();
  }

  /** The jars or folders of the standard library and the runtime, as far as they are there. */
  public static ClassPath library() {
    return holdersOf(Stream.of(ModuleSummary.resourceName(ModuleName.BUILTIN), RUNTIME));
  }

  private static ClassPath holdersOf(Stream<String> resources) {
    return new ClassPath(
        resources.flatMap(resource -> holderOf(resource).stream()).distinct().toList());
  }

  private static Optional<Path> holderOf(String resource) {
    URL found = Installation.class.getClassLoader().getResource(resource);
    if (found == null) {
      return Optional.empty();
    }
    try {
      if (found.openConnection() instanceof JarURLConnection jar) {
        return Optional.of(Path.of(jar.getJarFileURL().toURI()));
      }
      int depth = Path.of(resource).getNameCount();
      return Optional.of(Path.of(found.toURI()).resolve("../".repeat(depth)).normalize());
    } catch (IOException | URISyntaxException failure) {
      throw new IllegalStateException(found.toString(), failure);
    }
  }
}
