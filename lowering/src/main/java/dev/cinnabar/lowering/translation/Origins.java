package dev.cinnabar.lowering.translation;

import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.routines.form.Routine;
import java.util.List;
import java.util.Locale;

/** Describes where routines come from, for the readers of generated code. */
final class Origins {
  private Origins() {}

  /** The place has no directory, so that the output is the same wherever the source lies. */
  static Routine.Origin of(String text, Span span) {
    if (!span.isKnown()) {
      return new Routine.Origin(text, "", 0);
    }
    String path = span.file().name();
    int directory = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    return new Routine.Origin(text, path.substring(directory + 1), span.line());
  }

  /** Such as {@code append(in, in) = out is det}. */
  static String mode(String name, CallableKind kind, List<Flow> flows, Determinism determinism) {
    List<String> modes = flows.stream().map(flow -> flow.name().toLowerCase(Locale.ROOT)).toList();
    int arity = kind.arity(modes.size());
    return name
        + (arity == 0 ? "" : "(" + String.join(", ", modes.subList(0, arity)) + ")")
        + (kind == CallableKind.FUNCTION ? " = " + modes.get(arity) : "")
        + " is "
        + determinism;
  }
}
