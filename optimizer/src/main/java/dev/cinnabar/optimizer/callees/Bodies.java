package dev.cinnabar.optimizer.callees;

import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The best known version of every routine that the optimiser can see. */
public final class Bodies {
  /** No larger routine is ever copied. */
  public static final int COPY_LIMIT = 400;

  /** A routine that can be copied. {@code calls} counts its steps that are not total. */
  public record Body(Routine routine, int size, int calls, boolean isRecursive) {
    public static Body of(Routine routine) {
      int calls =
          (int)
              Routines.steps(routine.body()).stream()
                  .filter(
                      step ->
                          step instanceof Step.Apply apply
                              && !apply.operation().isTotal()
                              && apply.outcome().canSucceed())
                  .count();
      return new Body(
          routine,
          Routines.size(routine.body()),
          calls,
          Routines.references(routine).contains(routine.id()));
    }
  }

  private final Map<RoutineId, Routine> own;
  private final ImportedRoutines imported;
  private final Set<RoutineId> unfinished = new HashSet<>();
  private final Map<RoutineId, Optional<Body>> copyable = new HashMap<>();

  public Bodies(Map<RoutineId, Routine> own, ImportedRoutines imported) {
    this.own = new LinkedHashMap<>(own);
    this.imported = imported;
  }

  /** Whether a routine could ever be inlined or specialised. */
  public static boolean isWorthCopying(Routine routine) {
    return routine.header().outcome().canSucceed()
        && Routines.size(routine.body()) <= COPY_LIMIT
        && Routines.canCopy(routine);
  }

  /** The routines that are being compiled, copies included. */
  public Map<RoutineId, Routine> own() {
    return Collections.unmodifiableMap(own);
  }

  /** Notes a routine that has still to be optimised. */
  public void putUnfinished(Routine routine) {
    own.put(routine.id(), routine);
    unfinished.add(routine.id());
  }

  public void putFinished(Routine routine) {
    own.put(routine.id(), routine);
    unfinished.remove(routine.id());
    copyable.remove(routine.id());
  }

  public Optional<Routine> copyable(RoutineId id) {
    return body(id).map(Body::routine);
  }

  /** A routine that calls itself, can be copied, and has been optimised. */
  public Optional<Routine> finishedLoop(RoutineId id) {
    return finished(id).filter(Body::isRecursive).map(Body::routine);
  }

  /** A routine that does not call itself, and that its module lets callers inline. */
  public Optional<Body> inlinable(RoutineId id) {
    return own.containsKey(id) || imported.mayInline(id)
        ? finished(id)
            .filter(each -> !each.isRecursive && !each.routine.is(Routine.Trait.NO_INLINE))
        : Optional.empty();
  }

  private Optional<Body> finished(RoutineId id) {
    return unfinished.contains(id) ? Optional.empty() : body(id);
  }

  private Optional<Body> body(RoutineId id) {
    return copyable.computeIfAbsent(
        id,
        key ->
            Optional.ofNullable(own.get(id))
                .or(() -> imported.body(id))
                .filter(Bodies::isWorthCopying)
                .map(Body::of));
  }
}
