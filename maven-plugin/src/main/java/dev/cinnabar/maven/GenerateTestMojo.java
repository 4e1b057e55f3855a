package dev.cinnabar.maven;

import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/**
 * Translates the Mercury in src/test/mercury to Java, and adds the result as a test source root.
 */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class GenerateTestMojo extends TranslationMojo {
  /** Whether to skip the test sources, as Maven's own plugins do. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  private boolean skip;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Not translating the test sources.");
    } else {
      super.execute();
    }
  }

  @Override
  SourceSet sourceSet(MavenProject project) throws DependencyResolutionRequiredException {
    return new SourceSet(
        "test",
        "generated-test-sources",
        project.getBuild().getTestOutputDirectory(),
        project.getTestClasspathElements(),
        project.getTestCompileSourceRoots(),
        project::addTestCompileSourceRoot);
  }
}
