package dev.cinnabar.optimizer.callees;

import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The routines of a module while a pass gives some of them variants, which hold certain arguments
 * in another way.
 */
public final class Variants {
  private final Bodies bodies;
  private final Copies copies;
  private final Set<RoutineId> changed = new HashSet<>();
  private final Deque<RoutineId> waiting = new ArrayDeque<>();
  private Function<Routine, Optional<Routine>> pass = routine -> Optional.empty();

  public Variants(Map<RoutineId, Routine> routines, ImportedRoutines imported) {
    bodies = new Bodies(routines, imported);
    copies = new Copies(bodies, this::rewriteWithItsVariants);
  }

  /**
   * Rewrites each routine for as long as the pass finds something in it, and then the variants that
   * this has made, all on that routine's budget.
   */
  public void rewriteAll(Function<Routine, Optional<Routine>> next) {
    pass = next;
    List.copyOf(bodies.own().values()).forEach(copies::optimiseSource);
  }

  private void rewriteWithItsVariants(Routine source) {
    waiting.add(source.id());
    while (!waiting.isEmpty()) {
      RoutineId id = waiting.remove();
      CompilerFault.about(id, () -> pass.apply(Objects.requireNonNull(bodies.own().get(id))))
          .ifPresent(this::put);
    }
  }

  /** Adds a variant, or replaces a routine. */
  public void put(Routine routine) {
    bodies.putFinished(routine);
    changed.add(routine.id());
    waiting.add(routine.id());
  }

  public Map<RoutineId, Routine> own() {
    return bodies.own();
  }

  public boolean isChanged(Routine routine) {
    return changed.contains(routine.id());
  }

  public boolean hasChanges() {
    return !changed.isEmpty();
  }

  /** A routine of this module may be large, since its variant mostly takes its place. */
  public Optional<Routine> copyable(RoutineId id) {
    Routine own = bodies.own().get(id);
    return own == null
        ? bodies.copyable(id)
        : Optional.of(own)
            .filter(each -> each.header().outcome().canSucceed() && Routines.canCopy(each));
  }

  /** The size that new variants may have in all. */
  public int room() {
    return copies.room();
  }

  /** Names a variant after its original and a word, and charges for it. */
  public RoutineId name(ModuleName owner, Routine original, String word) {
    return copies.name(owner, original, List.of(original.id().name(), word));
  }
}
