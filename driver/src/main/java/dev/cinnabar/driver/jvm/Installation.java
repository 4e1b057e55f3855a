package dev.cinnabar.driver.jvm;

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

  /** The jars or folders of the compiler itself. */
  public static ClassPath compiler() {
    return holdersOf(
        Stream.of(
                "frontend/source",
                "analysis/typed",
                "routines/form",
                "lowering/translation",
                "optimizer",
                "codegen",
                "driver/jvm")
            .map(name -> "dev/cinnabar/" + name + "/package-info.class"));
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
