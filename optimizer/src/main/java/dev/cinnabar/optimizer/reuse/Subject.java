package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.walk.Routines;
import java.util.Optional;
import java.util.function.Function;

/**
 * A routine with what is known of it whatever its callers own. Its steps are all distinct objects.
 */
record Subject(Routine routine, Places places, Liveness liveness) {
  /** The analysis is quadratic at worst. */
  private static final int SIZE_LIMIT = 1500;

  static Optional<Subject> of(
      Routine source, Function<RoutineId, Optional<Routine>> bodies, Cells cells) {
    if (Routines.size(source.body()) > SIZE_LIMIT) {
      return Optional.empty();
    }
    Routine routine =
        source.withBody(
            Routines.mapOperations(
                Sinking.run(Rebuilders.inline(source, bodies)),
                apply -> apply.at(apply.position())));
    Places places = new Places(routine, cells);
    return Optional.of(new Subject(routine, places, new Liveness(routine, places)));
  }
}
