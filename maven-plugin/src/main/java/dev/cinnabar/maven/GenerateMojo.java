package dev.cinnabar.maven;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.pipeline.BuildStep;
import dev.cinnabar.driver.pipeline.Request;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.render.DiagnosticRenderer;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/** Translates the Mercury in src/main/mercury to Java, and adds the result as a source root. */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills in the fields
public final class GenerateMojo extends AbstractMojo {
  /** The Java package of the generated classes. */
  @Parameter(defaultValue = Request.DEFAULT_PACKAGE)
  private String packageName;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (!Request.isPackageName(packageName)) {
      throw new MojoFailureException(
          "packageName: `%s` cannot be the name of a Java package".formatted(packageName));
    }
    Path javaRoot = Path.of(project.getBuild().getDirectory(), "generated-sources", "mercury");
    Diagnostics diagnostics = new Diagnostics();
    try {
      BuildStep.run(
          project.getBasedir().toPath().resolve("src/main/mercury"),
          new CompiledModules(dependencies(), new ClassPath(List.of())),
          packageName,
          javaRoot,
          Path.of(project.getBuild().getOutputDirectory()),
          diagnostics);
    } catch (CompilerFault fault) {
      throw new MojoExecutionException(
          "This is a bug in Cinnabar, in "
              + fault.getMessage()
              + "; please report it with the output of `mvn -e`",
          fault);
    } finally {
      diagnostics.sorted().forEach(this::log);
    }
    if (diagnostics.hasErrors()) {
      throw new MojoFailureException("The Mercury sources have errors");
    }
    project.addCompileSourceRoot(javaRoot.toString());
  }

  /** Not the project's own classes, whose summaries are those of the last build. */
  private ClassPath dependencies() {
    return new ClassPath(
        project.getArtifacts().stream()
            .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
            .flatMap(artifact -> Stream.ofNullable(artifact.getFile()))
            .filter(File::exists)
            .map(File::toPath)
            .toList());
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
