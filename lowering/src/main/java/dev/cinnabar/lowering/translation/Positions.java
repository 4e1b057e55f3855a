package dev.cinnabar.lowering.translation;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.RoutineId;
import org.jspecify.annotations.Nullable;

/** Gives the calls and terms of one procedure their positions. */
final class Positions {
  private final RoutineId routine;
  private final Span declaration;
  private int firstLine;

  Positions(RoutineId routine, Procedure procedure) {
    this.routine = routine;
    this.declaration = procedure.span();
    Goals.forEach(
        procedure.body(),
        goal -> {
          if (goal instanceof Goal.Call call) {
            note(call.span());
          } else if (goal instanceof Goal.CallClosure call) {
            note(call.span());
          } else if (goal instanceof Goal.Construct construct) {
            note(construct.span());
          } else if (goal instanceof Goal.Deconstruct deconstruct) {
            note(deconstruct.span());
          } else if (goal instanceof Goal.Lambda lambda) {
            note(lambda.span());
          } else if (goal instanceof Goal.Curry curry) {
            note(curry.span());
          }
        });
  }

  /** The line of the file that positions count as 1, or 0 if there is none. */
  int firstLine() {
    return firstLine;
  }

  /** A call that a pass added, or that was written in another file, is at the declaration. */
  @Nullable Position of(Span span) {
    if (!span.isKnown()) {
      return null;
    }
    return new Position(routine, isInClauses(span) ? span.line() - firstLine + 1 : 0, null);
  }

  private void note(Span span) {
    if (isInClauses(span) && (firstLine == 0 || span.line() < firstLine)) {
      firstLine = span.line();
    }
  }

  private boolean isInClauses(Span span) {
    return span.file().equals(declaration.file()) && !span.equals(declaration);
  }
}
