package dev.cinnabar.optimizer.unrolling;

import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.facts.Facts;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Routines;
import dev.cinnabar.routines.walk.Splicing;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Replaces a fold or a map of a known closure over a short known list by a copy of its body for
 * each cell. The simplifier decides the tests on the cells, and the list need never be built.
 *
 * <pre>{@code
 * Near := build [|](Left, [Right])
 * Sum := foldl(closure add, Near, 0)
 * }</pre>
 *
 * <p>then becomes
 *
 * <pre>{@code
 * Some := add(Left, 0)
 * Sum := add(Right, Some)
 * }</pre>
 */
public final class Unrolling {
  private static final int LENGTH_LIMIT = 8;
  private static final int LOOP_LIMIT = 8;

  /** For the loop and its closure together, times the length of the list. */
  private static final int SIZE_LIMIT = 250;

  private final Bodies bodies;

  public Unrolling(Bodies bodies) {
    this.bodies = bodies;
  }

  /**
   * The call, inlined once more than its list has cells. A constant list is worth that only in a
   * loop.
   */
  public Optional<Step> run(Step.Apply call, boolean inLoop, Facts facts, LocalSupply supply) {
    List<Tag> tags =
        call.reads().stream().flatMap(each -> Stream.ofNullable(facts.tag(each))).toList();
    if (call.outcome().backtracks()
        || tags.stream().noneMatch(Tag.Closure.class::isInstance)
        || call.reads().stream()
            .noneMatch(
                each ->
                    facts.tag(each) instanceof Tag.Variant && (inLoop || each instanceof Local))) {
      return Optional.empty();
    }
    return bodies
        .finishedLoop(call.callee().orElseThrow().id())
        .filter(
            loop -> !loop.is(Routine.Trait.NO_INLINE) && Routines.size(loop.body()) <= LOOP_LIMIT)
        .flatMap(
            loop ->
                length(loop, call, facts)
                    .filter(length -> length * size(loop, tags) <= SIZE_LIMIT)
                    .map(length -> unroll(loop, call, length, supply)));
  }

  private int size(Routine loop, List<Tag> tags) {
    int size = Routines.size(loop.body());
    for (Tag tag : tags) {
      if (tag instanceof Tag.Closure closure) {
        size += bodies.inlinable(closure.target().id()).map(Bodies.Body::size).orElse(1);
      }
    }
    return size;
  }

  /** The length of the list that a loop walks, if it has one recursive call and that is known. */
  private static Optional<Integer> length(Routine loop, Step.Apply call, Facts facts) {
    List<Step> steps = Routines.steps(loop.body());
    List<Step> recursions =
        steps.stream().filter(step -> Routines.calls(step, loop.header())).toList();
    if (recursions.size() != 1) {
      return Optional.empty();
    }
    for (Step step : steps) {
      if (step instanceof Step.Apply apply && apply.operation() instanceof Operation.Field link) {
        int position = loop.inputs().indexOf(apply.reads().get(0));
        if (position >= 0 && recursions.get(0).reads().get(position).equals(apply.binds().get(0))) {
          return length(call.reads().get(position), link, facts);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Integer> length(Operand list, Operation.Field link, Facts facts) {
    Optional<Operand> rest = Optional.of(list);
    for (int length = 0; length <= LENGTH_LIMIT && rest.isPresent(); length++) {
      Operand cell = facts.resolve(rest.get());
      if (!link.tag().equals(facts.tag(cell))) {
        return cell instanceof Constant end && end.arguments().isEmpty()
            ? Optional.of(length)
            : Optional.empty();
      }
      rest = facts.field(cell, link.index());
    }
    return Optional.empty();
  }

  private static Step unroll(Routine loop, Step.Apply call, int length, LocalSupply supply) {
    Step turns = call;
    for (int turn = 0; turn <= length; turn++) {
      turns =
          Routines.mapOperations(
              turns,
              step ->
                  Routines.calls(step, loop.header())
                      ? Splicing.inline(loop, step.at(call.position()), supply)
                      : step);
    }
    return turns;
  }
}
