package dev.cinnabar.frontend.diagnostic;

import dev.cinnabar.frontend.source.Span;
import java.util.List;
import java.util.Locale;

/** The text of one kind of mistake. Each pass has an enum of these, apart from its logic. */
public interface Wording {
  /** A format for {@link String#format}: the message, then a line for each hint. */
  String template();

  default Diagnostic at(Span span, Object... arguments) {
    return fill(Diagnostic.Severity.ERROR, span, arguments);
  }

  default Diagnostic warningAt(Span span, Object... arguments) {
    return fill(Diagnostic.Severity.WARNING, span, arguments);
  }

  default Diagnostic noteAt(Span span, Object... arguments) {
    return fill(Diagnostic.Severity.NOTE, span, arguments);
  }

  default Rejection reject(Span span, Object... arguments) {
    return new Rejection(at(span, arguments));
  }

  /** The first line alone, for a wording that serves as a hint or a label. */
  default String text(Object... arguments) {
    return at(Span.NONE, arguments).message();
  }

  private Diagnostic fill(Diagnostic.Severity severity, Span span, Object... arguments) {
    List<String> lines =
        template().lines().map(line -> String.format(Locale.ROOT, line, arguments)).toList();
    return new Diagnostic(severity, span, lines.get(0), List.of(), lines.subList(1, lines.size()));
  }
}
