package dev.cinnabar.frontend.diagnostic;

import dev.cinnabar.frontend.source.Span;
import java.util.List;
import java.util.stream.Stream;

/** One mistake: where it is, what is wrong, the other places involved, and what to try. */
public record Diagnostic(
    Severity severity, Span span, String message, List<Label> labels, List<String> hints) {

  /** Whether a diagnostic stops the build. */
  public enum Severity {
    ERROR,
    WARNING,
    /** Something that the user asked to be told. */
    NOTE
  }

  /** A further place, with its part in the mistake. */
  public record Label(Span span, String text) {}

  public static Diagnostic error(Span span, String message) {
    return new Diagnostic(Severity.ERROR, span, message, List.of(), List.of());
  }

  public static Diagnostic warning(Span span, String message) {
    return new Diagnostic(Severity.WARNING, span, message, List.of(), List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Adds a label, unless its place is unknown. */
  public Diagnostic withLabel(Span place, String text) {
    if (!place.isKnown()) {
      return this;
    }
    List<Label> more = Stream.concat(labels.stream(), Stream.of(new Label(place, text))).toList();
    return new Diagnostic(severity, span, message, more, hints);
  }

  public Diagnostic withHint(String hint) {
    List<String> more = Stream.concat(hints.stream(), Stream.of(hint)).toList();
    return new Diagnostic(severity, span, message, labels, more);
  }
}
