package dev.cinnabar.optimizer.searches;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.optimizer.callees.Copies;
import dev.cinnabar.optimizer.deadcode.DeadCode;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.DataFlow;
import dev.cinnabar.routines.walk.PathEnds;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Takes apart a generator that builds on the solutions of its recursive call, as one does that
 * picks an element and gives the others. In Mercury,
 *
 * <pre>{@code
 * pick([X | Xs], X, Xs).
 * pick([Y | Ys], X, [Y | Rest]) :- pick(Ys, X, Rest).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * counted([X | Xs], Depth, X, Xs, Depth).
 * counted([_ | Ys], Depth0, X, Tail, Depth) :- counted(Ys, Depth0 + 1, X, Tail, Depth).
 *
 * rebuilt(List, Depth, Tail) =
 *     ( if Depth = 0 then Tail else [head(List) | rebuilt(tail(List), Depth - 1, Tail)] ).
 * }</pre>
 *
 * <p>What is left only counts how deep it is, and recurs on the right. The building goes to a
 * routine that walks that deep again, and is called for just the solutions that need it. All the
 * steps that move there are total, so running them later, or never, cannot be seen.
 */
final class DeferredBuilding {
  private final Routine generator;
  private final LocalSupply supply;

  /** The total steps before the recursive call, the call, and all the steps after it. */
  private final List<Step> before = new ArrayList<>();

  private final Step.Apply recursion;
  private final List<Step> after = new ArrayList<>();

  /** The positions of the outputs that are not simply those of the recursive call. */
  private final List<Integer> wrapped = new ArrayList<>();

  private final Routine rebuilder;

  /** Empty unless there is one recursive call, and all that follows it can be done later. */
  static Optional<DeferredBuilding> of(Routine generator) {
    List<Step> calls =
        Routines.steps(generator.body()).stream()
            .filter(step -> Routines.calls(step, generator.header()))
            .toList();
    return calls.size() == 1
        ? Optional.of(new DeferredBuilding(generator, (Step.Apply) calls.get(0)))
            .filter(DeferredBuilding::canWait)
        : Optional.empty();
  }

  private DeferredBuilding(Routine generator, Step.Apply recursion) {
    this.generator = generator;
    this.supply = LocalSupply.after(generator);
    this.recursion = recursion;
    follow(generator.body());
    for (int position = 0; position < generator.outputs().size(); position++) {
      Local output = generator.outputs().get(position);
      if (!output.shape().isErased() && !source(output).equals(recursion.binds().get(position))) {
        wrapped.add(position);
      }
    }
    this.rebuilder = DeadCode.run(rebuilder());
  }

  /** Gathers the steps on the path through the recursive call. */
  private void follow(Step step) {
    List<Step> parts = step instanceof Step.Sequence ? step.children() : DataFlow.paths(step);
    boolean isPast = false;
    for (Step part : parts) {
      if (part.contains(recursion::equals)) {
        follow(part);
        isPast = true;
      } else if (step instanceof Step.Sequence && isPast) {
        after.add(part);
      } else if (step instanceof Step.Sequence && isMovable(part)) {
        before.add(part);
      }
    }
  }

  private static boolean isMovable(Step step) {
    return step instanceof Step.Apply apply
        && apply.operation().isTotal()
        && !apply.outcome().canFail()
        && !apply.reads().contains(Constant.HOLE);
  }

  private Operand source(Local output) {
    Operand source = output;
    for (int index = after.size() - 1; index >= 0; index--) {
      if (after.get(index) instanceof Step.Apply move
          && move.operation() == Operation.Simple.MOVE
          && move.binds().contains(source)) {
        source = move.reads().get(0);
      }
    }
    return source;
  }

  private boolean canWait() {
    return !wrapped.isEmpty()
        && after.stream().allMatch(DeferredBuilding::isMovable)
        && isUnconditional(generator.body())
        && DataFlow.boundBy(rebuilder.body()).containsAll(rebuilder.outputs())
        && rebuilder.inputs().containsAll(DataFlow.inputsOf(rebuilder.body()));
  }

  /** Whether the recursive call is in no condition, commit or try. */
  private boolean isUnconditional(Step body) {
    return !body.contains(
        step ->
            (step instanceof Step.If || step instanceof Step.Commit || step instanceof Step.Try)
                && (step instanceof Step.If branch ? branch.condition() : step)
                    .contains(recursion::equals));
  }

  private <T> List<T> wrappedOf(List<T> outputs) {
    return wrapped.stream().map(outputs::get).toList();
  }

  private Routine rebuilder() {
    Local depth = supply.fresh("Turns", Shape.Basic.LONG);
    Local fewer = supply.fresh(Shape.Basic.LONG);
    List<Local> outputs = wrappedOf(generator.outputs());
    List<Local> innermost = outputs.stream().map(supply::copy).toList();
    List<Local> inputs = joined(generator.inputs(), depth, innermost);
    Header header = Header.of(generator.id().derived("rebuilt"), inputs, outputs, Outcome.DET);
    Step deeper =
        Step.sequence(
            Step.sequence(before),
            count(fewer, Operator.SUBTRACT, depth),
            Step.call(
                header, joined(recursion.reads(), fewer, innermost), wrappedOf(recursion.binds())),
            Step.sequence(after));
    Step isLast = Step.perform(new Operation.Is(number(0).tag()), depth);
    return generator.derive(
        header.id(),
        inputs,
        outputs,
        Outcome.DET,
        Step.ifThenElse(isLast, Step.moves(outputs, innermost), deeper));
  }

  /**
   * The generator without its building. It has a last input and output that count how deep it is.
   */
  Routine counter() {
    Local depth = supply.fresh("Turns", Shape.Basic.LONG);
    Local more = supply.fresh(Shape.Basic.LONG);
    List<Local> inputs = joined(generator.inputs(), depth, List.of());
    List<Local> solution = joined(generator.outputs(), depth, List.of());
    List<Local> outputs = solution.stream().map(supply::copy).toList();
    Outcome outcome = generator.header().outcome();
    Header header = Header.of(generator.id().derived("counted"), inputs, outputs, outcome);
    Step body =
        PathEnds.map(
            generator.body(),
            steps -> {
              int at = steps.indexOf(recursion);
              return at < 0
                  ? Step.sequence(Step.sequence(steps), Step.moves(outputs, solution))
                  : Step.sequence(
                      Step.sequence(steps.subList(0, at)),
                      count(more, Operator.ADD, depth),
                      Step.call(header, joined(recursion.reads(), more, List.of()), outputs));
            });
    return generator.derive(header.id(), inputs, outputs, outcome, body);
  }

  /** A call of the counter, and the step that then binds the rest of what the original call did. */
  record Parts(Step.Apply search, Step.Apply rebuild) {}

  /** Splits a call of the generator in another routine, and defines the rebuilder beside that. */
  Parts split(Step.Apply call, Header counter, Routine caller, LocalSupply locals, Copies copies) {
    List<Local> found = new ArrayList<>(call.binds());
    wrapped.forEach(position -> found.set(position, locals.copy(found.get(position))));
    Local depth = locals.fresh("Turns", Shape.Basic.LONG);
    RoutineId id =
        copies.name(caller.id().module(), rebuilder, List.of(rebuilder.id().name(), "rebuild"));
    Header header = Header.of(id, rebuilder.inputs(), rebuilder.outputs(), Outcome.DET);
    Step body =
        Routines.mapOperations(
            rebuilder.body(),
            apply ->
                Routines.calls(apply, rebuilder.header())
                    ? Step.call(header, apply.reads(), apply.binds())
                    : apply);
    copies.add(rebuilder.derive(id, rebuilder.inputs(), rebuilder.outputs(), Outcome.DET, body));
    return new Parts(
        Step.call(
                counter,
                joined(call.reads(), number(0), List.of()),
                joined(found, depth, List.of()))
            .at(call.position()),
        Step.call(header, joined(call.reads(), depth, wrappedOf(found)), wrappedOf(call.binds()))
            .at(call.position()));
  }

  private static Step count(Local result, Operator operator, Local depth) {
    return Step.compute(result, new Operation.Compute(operator, Type.INT), depth, number(1));
  }

  private static Constant number(long value) {
    return Constant.integer(value, IntegerType.INT);
  }

  private static <T> List<T> joined(List<? extends T> first, T middle, List<? extends T> last) {
    List<T> all = new ArrayList<>(first);
    all.add(middle);
    all.addAll(last);
    return all;
  }
}
