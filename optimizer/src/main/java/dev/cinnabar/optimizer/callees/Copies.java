package dev.cinnabar.optimizer.callees;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Names the routines that the optimiser makes, and has them optimised in their turn. Each is
 * charged to the source routine that led to it, so what one routine gets never depends on its
 * neighbours.
 */
public final class Copies {
  /** How much code the copies for one routine may hold, beside its allowance for each own step. */
  private static final int BASE_BUDGET = 2500;

  private static final int BUDGET_PER_STEP = 20;

  /** Why a copy is made. */
  public enum Reason {
    SPECIAL,
    FUSED,
    REBUILT
  }

  private record Family(ModuleName owner, String name, Reason reason) {}

  private final Bodies bodies;
  private final Consumer<Routine> optimiser;
  private final Set<RoutineId> made = new HashSet<>();
  private final Map<Family, Integer> counts = new HashMap<>();
  private int budget;

  public Copies(Bodies bodies, Consumer<Routine> optimiser) {
    this.bodies = bodies;
    this.optimiser = optimiser;
  }

  /** Optimises a routine that is not a copy, with a budget of its own. */
  public void optimiseSource(Routine source) {
    int outer = budget;
    budget = BASE_BUDGET + BUDGET_PER_STEP * Routines.size(source.body());
    optimiser.accept(source);
    budget = outer;
  }

  public boolean hasRoom() {
    return budget > 0;
  }

  /** Names a new copy of a routine in some module, and charges for it. */
  public RoutineId name(ModuleName owner, Routine original, Reason reason) {
    budget -= 1 + Routines.size(original.body());
    Family family = new Family(owner, original.id().name(), reason);
    RoutineId id;
    do {
      id =
          new RoutineId(
              owner,
              family.name,
              reason.name().toLowerCase(Locale.ROOT) + counts.merge(family, 1, Integer::sum));
    } while (bodies.own().containsKey(id));
    made.add(id);
    return id;
  }

  public void add(Routine copy) {
    optimiser.accept(copy);
  }

  public boolean isCopy(RoutineId id) {
    return made.contains(id);
  }
}
