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

  static Subject of(Routine source, Function<RoutineId, Optional<Routine>> bodies, Cells cells) {

    Routine routine =
        source.withBody(
            Routines.mapOperations(
                Sinking.run(Rebuilders.inline(source, bodies)),
                apply -> apply.at(apply.position())));
    Places places = new Places(routine, cells);
    return new Subject(routine, places, new Liveness(routine, places));
  }
}
