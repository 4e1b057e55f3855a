package dev.cinnabar.maven;

import dev.cinnabar.driver.build.BuildStep;
import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.driver.summary.Release;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.render.DiagnosticRenderer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What the goals share: their parameters, and how they report. */
@SuppressWarnings("NullAway.Init") // Maven fills in the fields
abstract class TranslationMojo extends AbstractMojo {
  private static final String LIBRARY = "dev.cinnabar:cinnabar-library";

  /** The Java package of the generated classes. */
  @Parameter(defaultValue = CompileOptions.DEFAULT_PACKAGE)
  private String packageName;

  /** Whether a warning about the Mercury sources fails the build. */
  @Parameter(property = "cinnabar.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Whether to infer the types and modes of predicates that do not declare them. */
  @Parameter(defaultValue = "false")
  private boolean inferAll;

  /** The flags that enable trace goals which ask for them with {@code compile_time(flag(...))}. */
  @Parameter(property = "cinnabar.traceFlags")
  private List<String> traceFlags = List.of();

  /**
   * Whether to leave the Mercury sources out of the jar. Its importers then cannot compile it again
   * when it goes stale.
   */
  @Parameter(property = "cinnabar.noSources", defaultValue = "false")
  private boolean noSources;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Inject private Markers markers;

  /** One of Maven's two sets of sources, with the places that go with it. */
  record SourceSet(
      String name,
      String generatedFolder,
      String classRoot,
      List<String> classPath,
      List<String> javaRoots,
      Consumer<String> addSourceRoot) {}

  abstract SourceSet sourceSet(MavenProject of) throws DependencyResolutionRequiredException;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    checkSetup();
    try {
      SourceSet set = sourceSet(project);
      BuildStep step = step(set);
      translate(step, set.javaRoots.stream().map(Path::of).toList());
      set.addSourceRoot.accept(step.targets().javaRoot().toString());
    } catch (DependencyResolutionRequiredException | Rejection failure) {
      throw new MojoExecutionException(failure.getMessage(), failure);
    } catch (CompilerFault fault) {
      throw new MojoExecutionException(
          "This is a bug in Cinnabar, in %s; please report it with the output of `mvn -e`"
              .formatted(fault.getMessage()),
          fault);
    }
  }

  private void checkSetup() throws MojoFailureException {
    if (!CompileOptions.isPackageName(packageName)) {
      throw new MojoFailureException(
          "packageName: `%s` cannot be the name of a Java package".formatted(packageName));
    }
    Artifact library = project.getArtifactMap().get(LIBRARY);
    if (library != null && !library.getBaseVersion().equals(Release.VERSION)) {
      throw new MojoFailureException(
          "cinnabar-maven-plugin has version %s, but cinnabar-library has version %s; they must be the same"
              .formatted(Release.VERSION, library.getBaseVersion()));
    }
  }

  private BuildStep step(SourceSet set) {
    Path target = Path.of(project.getBuild().getDirectory());
    // Not the set's own classes, whose summaries are those of the last build.
    List<Path> dependencies =
        set.classPath.stream()
            .filter(entry -> !entry.equals(set.classRoot))
            .map(Path::of)
            .filter(Files::exists)
            .toList();
    return new BuildStep(
        project.getBasedir().toPath().resolve(Path.of("src", set.name, "mercury")),
        new ClassPath(dependencies),
        new BuildStep.Settings(
            new CompileOptions(
                packageName,
                new LanguageOptions(inferAll, inferAll, false, Set.copyOf(traceFlags)),
                true,
                true,
                !noSources),
            failOnWarning),
        new BuildStep.Targets(
            target.resolve(set.generatedFolder).resolve("mercury"),
            Path.of(set.classRoot),
            target.resolve("maven-status").resolve("cinnabar-" + set.name + ".record"),
            new BuildCache(
                target.resolve("maven-status").resolve("cinnabar-cache"),
                BuildCache.DEFAULT_CAPACITY)));
  }

  private void translate(BuildStep step, List<Path> javaRoots) throws MojoFailureException {
    Diagnostics diagnostics = new Diagnostics();
    BuildStep.Result result;
    try {
      result = step.run(diagnostics);
      if (result == BuildStep.Result.TRANSLATED) {
        step.checkForeignCode(javaRoots).forEach(diagnostics::report);
      }
    } finally {
      diagnostics.sorted().forEach(this::log);
    }
    List<Path> files = step.sourceFiles();
    if (result == BuildStep.Result.UP_TO_DATE) {

      getLog().info("Nothing to translate: the generated Java is up to date.");
      return;
    }
    markers.replace(files, diagnostics.sorted());
    if (result == BuildStep.Result.FAILED) {
      throw new MojoFailureException(
          diagnostics.hasErrors()
              ? "The Mercury sources have errors"
              : "The Mercury sources have warnings, and failOnWarning is set");
    }
    markers.refresh(step.targets().javaRoot());
    getLog()
        .info(
            "Translated %d Mercury %s."
                .formatted(files.size(), files.size() == 1 ? "file" : "files"));
  }

  private void log(Diagnostic diagnostic) {
    String text = DiagnosticRenderer.render(diagnostic, false).stripTrailing();
    if (diagnostic.isError()) {
      getLog().error(text);
    } else {
      getLog().warn(text);
    }
  }
}
