package dev.cinnabar.maven;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.source.Span;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.build.DefaultBuildContext;

/** Shows diagnostics in the editor of an IDE that runs the build. */
final class Markers {
  private final BuildContext context;

  /** On the command line a marker would only repeat a message in the log. */
  private final boolean inIde;

  /** An IDE replaces one of the two contexts. The default of the first passes on to the second. */
  @Inject
  Markers(BuildContext context, org.sonatype.plexus.build.incremental.BuildContext older) {
    this.context = context;
    this.inIde =
        !(context instanceof DefaultBuildContext
            && older instanceof org.sonatype.plexus.build.incremental.DefaultBuildContext);
  }

  void replace(List<Path> sources, List<Diagnostic> diagnostics) {
    if (inIde) {
      sources.forEach(file -> context.removeMessages(file.toFile()));
      diagnostics.stream().filter(each -> each.span().isKnown()).forEach(this::add);
    }
  }

  void refresh(Path generated) {
    context.refresh(generated.toFile());
  }

  private void add(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    Stream<String> details =
        Stream.concat(
            diagnostic.labels().stream().map(Diagnostic.Label::text), diagnostic.hints().stream());
    String message =
        Stream.concat(Stream.of(diagnostic.message()), details).collect(Collectors.joining("; "));
    int severity =
        diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
    context.addMessage(
        new File(span.file().name()), span.line(), span.column(), message, severity, null);
  }
}
