package dev.cinnabar.optimizer.callees;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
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

  /** Copies of copies would otherwise get ever longer names. */
  private static final int NAME_LIMIT = 48;

  private final Bodies bodies;
  private final Consumer<Routine> optimiser;

  /** The routine from which each copy was made. */
  private final Map<RoutineId, RoutineId> made = new HashMap<>();

  private final Map<RoutineId, Integer> counts = new HashMap<>();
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

  /** How much is left of the budget. */
  public int room() {
    return budget;
  }

  public boolean hasRoom() {
    return budget > 0;
  }

  /**
   * Names a new copy of a routine in some module, and charges for it. The words say why it is made,
   * as {@code foldl} and {@code execute} do. Those that are operators, or that do not fit, are left
   * out.
   */
  public RoutineId name(ModuleName owner, Routine original, List<String> words) {
    budget -= 1 + Routines.size(original.body());
    StringJoiner name = new StringJoiner("_");
    for (String word : words) {
      if (word.matches("[a-z][a-z0-9_]*")
          && (name.length() == 0 || name.length() + word.length() < NAME_LIMIT)) {
        name.add(word);
      }
    }
    RoutineId first = new RoutineId(owner, name.setEmptyValue("copy").toString(), "");
    RoutineId id = first;
    while (made.containsKey(id) || bodies.own().containsKey(id)) {
      id = first.derived("v" + (1 + counts.merge(first, 1, Integer::sum)));
    }
    made.put(id, original.id());
    return id;
  }

  public void add(Routine copy) {
    optimiser.accept(copy);
  }

  public boolean isCopy(RoutineId id) {
    return made.containsKey(id);
  }

  /**
   * Whether a routine is another, or was copied from it, so that to call that one is to recurse.
   */
  public boolean standsFor(RoutineId routine, RoutineId other) {
    return routine.equals(other) || other.equals(made.get(routine));
  }
}
