package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Routines;
import dev.cinnabar.routines.walk.Splicing;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Inlines the calls that put a cell together again from fields that the caller took out of one,
 * such as {@code balance(insert(X, Left), Key, Right)}. The dead cell and the building of the new
 * one are then in one routine.
 */
final class Rebuilders {
  /** How much one routine may grow. */
  private static final int BUDGET = 400;

  private static final int DEPTH_LIMIT = 3;

  private final Routine routine;
  private final Function<RoutineId, Optional<Routine>> bodies;
  private final LocalSupply supply;

  /** For a local that holds a field, the tag of the cell that it came from. */
  private final Map<Operand, Tag> origins = new HashMap<>();

  private int budget = BUDGET;

  static Routine inline(Routine routine, Function<RoutineId, Optional<Routine>> bodies) {
    return routine.withBody(new Rebuilders(routine, bodies).rewrite(routine.body(), DEPTH_LIMIT));
  }

  private Rebuilders(Routine routine, Function<RoutineId, Optional<Routine>> bodies) {
    this.routine = routine;
    this.bodies = bodies;
    this.supply = LocalSupply.after(routine);
  }

  private Step rewrite(Step step, int depth) {
    return Routines.mapOperations(
        step,
        apply -> {
          noteOrigin(apply);
          Routine callee = depth == 0 ? null : rebuilder(apply, depth).orElse(null);
          if (callee == null) {
            return apply;
          }
          budget -= Routines.size(callee.body());
          return rewrite(Splicing.inline(callee, apply, supply), depth - 1);
        });
  }

  private void noteOrigin(Step.Apply apply) {
    if (apply.operation() instanceof Operation.Field field && Cells.isCell(field.tag())) {
      origins.put(apply.binds().get(0), field.tag());
    } else if (apply.operation() == Operation.Simple.MOVE) {
      origins.compute(apply.binds().get(0), (local, old) -> origins.get(apply.reads().get(0)));
    }
  }

  /** One that takes a single field is more likely to be working on that. */
  private Optional<Routine> rebuilder(Step.Apply call, int depth) {
    List<Tag> tags =
        call.callee().isEmpty()
            ? List.of()
            : call.reads().stream().flatMap(each -> Stream.ofNullable(origins.get(each))).toList();
    return tags.stream()
        .filter(
            tag ->
                Collections.frequency(tags, tag) > 1
                    && call.binds().stream().anyMatch(each -> each.shape().equals(tag.shape())))
        .findFirst()
        .flatMap(tag -> inlinable(call).filter(callee -> builds(callee, tag, depth)));
  }

  private Optional<Routine> inlinable(Step.Apply call) {
    return call.callee()
        .filter(
            callee ->
                callee.id().module().equals(routine.id().module())
                    && !callee.equals(routine.header())
                    && !callee.outcome().backtracks())
        .flatMap(callee -> bodies.apply(callee.id()))
        .filter(
            callee ->
                !callee.is(Routine.Trait.NO_INLINE)
                    && Routines.size(callee.body()) <= budget
                    && Routines.canCopy(callee)
                    && Collections.disjoint(
                        Routines.references(callee), List.of(callee.id(), routine.id())));
  }

  private boolean builds(Routine callee, Tag tag, int depth) {
    return callee
        .body()
        .contains(
            step ->
                step instanceof Step.Apply apply
                    && (apply.operation().equals(new Operation.Build(tag))
                        || (depth > 1
                            && apply.binds().stream()
                                .anyMatch(each -> each.shape().equals(tag.shape()))
                            && inlinable(apply)
                                .filter(inner -> builds(inner, tag, depth - 1))
                                .isPresent())));
  }
}
