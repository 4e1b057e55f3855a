package dev.cinnabar.driver.graph;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.optimizer.reuse.Cause;
import dev.cinnabar.optimizer.reuse.Copying;
import dev.cinnabar.optimizer.reuse.KeptCollections;
import dev.cinnabar.optimizer.reuse.Reuse;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.module.ProcedurePlace;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the updates that make copies from all the modules, on any thread, and words them for the
 * user.
 */
final class ReuseNotes {
  private record Procedure(SourceFile file, ProcedurePlace place) {}

  private final boolean isWanted;
  private final Map<RoutineId, Procedure> procedures = new ConcurrentHashMap<>();
  private final Set<Copying> copyings = ConcurrentHashMap.newKeySet();
  private final Set<Position> inPlace = ConcurrentHashMap.newKeySet();

  ReuseNotes(boolean isWanted) {
    this.isWanted = isWanted;
  }

  void addLowered(Unit unit, LoweredModule module) {
    if (isWanted && unit.module.source().jar().isEmpty()) {
      module
          .places()
          .forEach(place -> procedures.put(place.id(), new Procedure(unit.file(), place)));
      copyings.addAll(KeptCollections.of(module, unit::isLibrary));
    }
  }

  LoweredModule add(Reuse.Result result) {
    if (isWanted) {
      copyings.addAll(result.copyings().get());
      result.module().routines().forEach(routine -> routine.body().forEach(this::noteUpdate));
    }
    return result.module();
  }

  private void noteUpdate(Step step) {
    if (step instanceof Step.Apply apply
        && apply.operation() instanceof Operation.Update
        && apply.position() != null) {
      inPlace.add(apply.position());
    }
  }

  /** That an unseen caller would get a copy is no news where the callers in sight do not. */
  List<Diagnostic> sorted() {
    return copyings.stream()
        .filter(
            each ->
                each.cause().kind() != Cause.Kind.UNKNOWN_CALLER || !inPlace.contains(each.where()))
        .filter(each -> lineAt(each.where()).isKnown())
        .map(this::word)
        .distinct()
        .sorted(
            Comparator.comparing((Diagnostic each) -> each.span().file().name())
                .thenComparingInt(each -> each.span().start())
                .thenComparing(Diagnostic::message))
        .toList();
  }

  private Diagnostic word(Copying copying) {
    Span update = lineAt(copying.where());
    Span keeper = lineAt(copying.cause().where());
    ReuseNote note = ReuseNote.of(copying.cause().kind());
    if (!keeper.isKnown() || keeper.equals(update)) {
      return note.noteAt(update, copying.type(), "this update", "");
    }
    String place =
        update.file().claimedName(update.start()) + ":" + update.file().claimedLine(update.start());
    return note.noteAt(keeper, copying.type(), "the update at " + place, " here")
        .withLabel(update, ReuseNote.UPDATE.text());
  }

  private Span lineAt(@Nullable Position position) {
    Procedure procedure = position == null ? null : procedures.get(position.procedure());
    if (position == null || procedure == null || procedure.place.origin().line() == 0) {
      return Span.NONE;
    }
    int line =
        position.line() == 0
            ? procedure.place.origin().line()
            : procedure.place.firstLine() + position.line() - 1;
    String text = procedure.file.line(line);
    int start = procedure.file.startOfLine(line) + text.length() - text.stripLeading().length();
    return new Span(procedure.file, start, start + text.strip().length());
  }
}
