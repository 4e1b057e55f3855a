package dev.cinnabar.optimizer.searches;

import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.callees.Copies;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.DataFlow;
import dev.cinnabar.routines.walk.PathEnds;
import dev.cinnabar.routines.walk.Routines;
import dev.cinnabar.routines.walk.Splicing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Copies a generator that recurs only on the right, or can be made to, with the code that follows
 * its call in place of its continuation. In Mercury,
 *
 * <pre>{@code
 * is_square(N) :- up_to(0, N, Root), Root * Root = N.
 * up_to(Low, High, X) :- Low =< High, ( X = Low ; up_to(Low + 1, High, X) ).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * is_square(N) :- fused(0, N, N).
 * fused(Low, High, N) :-
 *     Low =< High, ( if Low * Low = N then true else fused(Low + 1, High, N) ).
 * }</pre>
 *
 * <p>Generate-and-test then runs as nested loops, with no closure between them. The test still runs
 * once for each solution, in the same order. The generator must give its solutions at one place, so
 * that the test is not copied twice.
 */
public final class SearchFusion {
  private static final int GENERATOR_SIZE_LIMIT = 20;
  private static final int CONTINUATION_SIZE_LIMIT = 150;

  public static Routine run(Routine routine, Bodies bodies, Copies copies) {
    return routine.body().contains(step -> step.outcome().backtracks())
        ? routine.withBody(new SearchFusion(routine, bodies, copies).rewrite(routine.body(), false))
        : routine;
  }

  private final Routine routine;
  private final Bodies bodies;
  private final Copies copies;
  private final DataFlow flow;
  private final LocalSupply supply;

  private SearchFusion(Routine routine, Bodies bodies, Copies copies) {
    this.routine = routine;
    this.bodies = bodies;
    this.copies = copies;
    this.flow = new DataFlow(routine);
    this.supply = LocalSupply.after(routine);
  }

  /** {@code committed} says that only the step's first solution is wanted. */
  private Step rewrite(Step step, boolean committed) {
    List<Step> steps = step instanceof Step.Sequence ? step.children() : List.of();
    for (int index = Math.max(0, steps.size() - CONTINUATION_SIZE_LIMIT);
        index < steps.size();
        index++) {
      if (steps.get(index) instanceof Step.Apply call && call.outcome().backtracks()) {
        Optional<Step> fused =
            fuse(call, Step.sequence(steps.subList(index + 1, steps.size())), committed);
        if (fused.isPresent()) {
          return Step.sequence(rewrite(Step.sequence(steps.subList(0, index)), false), fused.get());
        }
      }
    }
    return step.mapChildren(child -> rewrite(child, step instanceof Step.Commit));
  }

  private Optional<Step> fuse(Step.Apply call, Step rest, boolean committed) {
    int size = Routines.size(rest);
    if (size == 0 || size > CONTINUATION_SIZE_LIMIT || !copies.hasRoom()) {
      return Optional.empty();
    }
    Routine generator =
        call.callee()
            .flatMap(callee -> bodies.finishedLoop(callee.id()))
            .filter(loop -> Routines.size(loop.body()) <= GENERATOR_SIZE_LIMIT)
            .orElse(null);
    if (generator == null) {
      return Optional.empty();
    }
    boolean succeeds = rest.outcome().canSucceed();
    List<Local> outputs = succeeds ? flow.outputsOf(Step.sequence(call, rest)) : List.of();
    if (isGenerator(generator)) {
      return Optional.of(define(generator, call, rest, outputs, committed || !succeeds));
    }
    DeferredBuilding deferred = DeferredBuilding.of(generator).orElse(null);
    Routine counter = deferred == null ? null : deferred.counter();
    if (deferred == null || counter == null || !isGenerator(counter)) {
      return Optional.empty();
    }
    DeferredBuilding.Parts parts = deferred.split(call, counter.header(), routine, supply, copies);
    Step later = postpone(parts.rebuild(), rest);
    return Optional.of(define(counter, parts.search(), later, outputs, committed || !succeeds));
  }

  /** Puts a total step after the tests that do not need it, where it runs no more often. */
  private Step postpone(Step.Apply total, Step rest) {
    if (total.binds().stream().noneMatch(flow::isRead)) {
      return rest;
    }
    List<Step> steps = new ArrayList<>(rest.asSequence());
    int at = 0;
    while (at < steps.size()
        && !steps.get(at).outcome().backtracks()
        && Collections.disjoint(DataFlow.inputsOf(steps.get(at)), total.binds())) {
      at++;
    }
    steps.add(at, total);
    return Step.sequence(steps);
  }

  /**
   * Whether a routine gives its solutions at one place, and otherwise only ends by calling itself.
   */
  private static boolean isGenerator(Routine routine) {
    List<Boolean> recurs = new ArrayList<>();
    PathEnds.map(
        routine.body(),
        steps -> {
          recurs.add(finalCall(steps, routine.header(), routine.outputs()) >= 0);
          return Step.SUCCEED;
        });
    long calls =
        Routines.steps(routine.body()).stream()
            .filter(step -> Routines.calls(step, routine.header()))
            .count();
    return Collections.frequency(recurs, false) == 1
        && Collections.frequency(recurs, true) == calls;
  }

  /** Where some steps call a routine and then only move its outputs to these, or -1. */
  private static int finalCall(List<Step> steps, Header callee, List<Local> outputs) {
    List<Operand> sources = new ArrayList<>(outputs.stream().map(Local::read).toList());
    int index = steps.size() - 1;
    while (index >= 0
        && steps.get(index) instanceof Step.Apply move
        && move.operation() == Operation.Simple.MOVE) {
      Collections.replaceAll(sources, move.binds().get(0), move.reads().get(0));
      index--;
    }
    return index >= 0
            && Routines.calls(steps.get(index), callee)
            && steps.get(index).binds().stream().map(Local::read).toList().equals(sources)
        ? index
        : -1;
  }

  private Step define(
      Routine generator, Step.Apply call, Step rest, List<Local> outputs, boolean committed) {
    List<Local> captured = new ArrayList<>(DataFlow.inputsOf(rest));
    captured.removeAll(call.binds());
    List<Local> own = new ArrayList<>();
    for (Local input : generator.inputs()) {
      Shape shape = input.shape().isUnknown() ? Shape.Basic.OBJECT : input.shape();
      own.add(supply.fresh(input.name(), shape));
    }
    List<Local> inputs = Stream.concat(own.stream(), captured.stream()).toList();
    RoutineId id =
        copies.name(
            routine.id().module(),
            generator,
            List.of(generator.id().name(), "in", routine.id().name()));
    Outcome outcome = call.outcome().then(rest.outcome());
    Header joint = Header.of(id, inputs, outputs, committed ? outcome.committed() : outcome);
    Step body =
        PathEnds.map(
            Splicing.inline(generator, call.withReads(List.copyOf(own)), supply),
            steps -> {
              int last = finalCall(steps, generator.header(), call.binds());
              return last < 0
                  ? Step.sequence(Step.sequence(steps), rest)
                  : Step.sequence(
                      Step.sequence(steps.subList(0, last)),
                      enter(joint, steps.get(last), captured, outputs));
            });
    copies.add(
        generator.derive(
            id, inputs, outputs, joint.outcome(), committed ? Step.firstSolution(body) : body));
    return enter(joint, call, captured, outputs);
  }

  /** The call has no position, since each step of the joint routine has its whole chain. */
  private static Step enter(Header joint, Step call, List<Local> captured, List<Local> outputs) {
    return Step.call(
        joint, Stream.concat(call.reads().stream(), captured.stream()).toList(), outputs);
  }
}
