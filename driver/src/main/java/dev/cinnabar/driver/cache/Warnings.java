package dev.cinnabar.driver.cache;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.source.SourceFile;
import java.util.List;
import java.util.stream.Stream;

/**
 * Stores the warnings of a stage with its result, so that a build shows the same ones whatever it
 * has to redo.
 */
public final class Warnings {
  private Warnings() {}

  /** Whether there is no error, and no place that an edit to another file could move. */
  public static boolean canStore(Diagnostics diagnostics, SourceFile home) {
    return !diagnostics.hasErrors()
        && diagnostics.sorted().stream()
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(each.span()), each.labels().stream().map(Diagnostic.Label::span)))
            .allMatch(span -> !span.isKnown() || span.file().equals(home));
  }

  public static void write(List<Diagnostic> warnings, SourceFile home, ByteWriter out) {
    out.list(
        warnings,
        each -> {
          out.span(each.span(), home);
          out.string(each.message());
          out.list(
              each.labels(),
              label -> {
                out.span(label.span(), home);
                out.string(label.text());
              });
          out.list(each.hints(), out::string);
        });
  }

  public static List<Diagnostic> read(ByteReader in, SourceFile home) {
    return in.list(
        () ->
            new Diagnostic(
                Diagnostic.Severity.WARNING,
                in.span(home),
                in.string(),
                in.list(() -> new Diagnostic.Label(in.span(home), in.string())),
                in.list(in::string)));
  }
}
