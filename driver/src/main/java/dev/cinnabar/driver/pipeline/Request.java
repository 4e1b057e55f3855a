package dev.cinnabar.driver.pipeline;

import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.SourceReader;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.SourceVersion;

/** What to compile, and how. The first of the {@code files} holds {@code main}, if any does. */
public record Request(
    List<Path> files,
    List<Path> searchPath,
    SourceReader reader,
    CompiledModules compiled,
    LanguageOptions language,
    boolean optimise,
    String javaPackage,
    boolean javaApi,
    Observer observer) {
  public static final String DEFAULT_PACKAGE = "mercury";

  /** Whether classes can be generated into a package. The JVM keeps {@code java} to itself. */
  public static boolean isPackageName(String name) {
    return SourceVersion.isName(name) && !(name + ".").startsWith("java.");
  }
}
