package dev.cinnabar.maven;

import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/** Translates the Mercury in src/main/mercury to Java, and adds the result as a source root. */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class GenerateMojo extends TranslationMojo {
  @Override
  SourceSet sourceSet(MavenProject project) throws DependencyResolutionRequiredException {
    return new SourceSet(
        "main",
        "generated-sources",
        project.getBuild().getOutputDirectory(),
        project.getCompileClasspathElements(),
        project.getCompileSourceRoots(),
        project::addCompileSourceRoot);
  }
}
