package dev.cinnabar.codegen.fitting;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Moves one iteration of a loop into a routine that returns where it would have jumped.
 *
 * <pre>{@code
 * run(State) -> (R)
 *   switch ...
 *   case a: repeat(Next)
 *   case b: R := move(Answer)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * run(State) -> (R)
 *   Ending, Next, Answer := iteration(State)
 *   switch Ending
 *   case 1: repeat(Next)
 *   case 0: R := move(Answer)
 * }</pre>
 *
 * <p>Having no jumps, that routine can be split anywhere, and the loop that is left around its call
 * is small.
 */
final class LoopBodyOutlining {
  /** The small loop, and the routine for its iteration. */
  record Parts(Routine loop, Routine iteration) {}

  static Parts separate(Routine looping) {
    return new LoopBodyOutlining(looping).separate();
  }

  private final Routine looping;
  private final LocalSupply supply;

  /** An iteration says how it ended: zero for an answer, or else the number of a kind of jump. */
  private final Local ending;

  private final List<Operation.Repeat> jumps = new ArrayList<>();
  private final List<Local> arguments;
  private final List<Local> answers;

  /**
   * For each output that is built from the front, the first and last cells that an iteration adds.
   */
  private final SortedMap<Integer, List<Local>> cells = new TreeMap<>();

  private final List<Local> results = new ArrayList<>();

  private LoopBodyOutlining(Routine looping) {
    this.looping = looping;
    this.supply = LocalSupply.after(looping);
    this.ending = supply.fresh("Ending", Shape.Basic.INT);
    this.arguments = looping.inputs().stream().map(supply::copy).toList();
    this.answers = looping.outputs().stream().map(supply::copy).toList();
    looping.body().forEach(this::survey);
    results.add(ending);
    results.addAll(arguments);
    cells.values().forEach(results::addAll);
    results.addAll(answers);
  }

  private void survey(Step step) {
    if (step instanceof Step.Apply apply
        && apply.operation() instanceof Operation.Repeat jump
        && !jumps.contains(jump)) {
      jumps.add(jump);
      for (Operation.Link link : jump.links()) {
        Shape shape = link.tag().shape();
        cells.computeIfAbsent(link.output(), output -> supply.fresh(List.of(shape, shape)));
      }
    }
  }

  private Parts separate() {
    Outcome outcome = new Outcome(looping.header().outcome().canFail(), true, false);
    Routine iteration =
        looping.derive(
            looping.id().derived("turn"),
            looping.inputs(),
            results,
            outcome,
            returning(looping.body(), Step.SUCCEED));
    List<Step.Case> cases = new ArrayList<>();
    for (Operation.Repeat jump : jumps) {
      List<Operand> operands = places(jump).stream().map(Local::read).toList();
      cases.add(
          new Step.Case(
              List.of(number(cases.size() + 1).tag()), Step.apply(jump, operands, List.of())));
    }
    if (looping.body().outcome().canSucceed()) {
      cases.add(new Step.Case(List.of(number(0).tag()), Step.moves(looping.outputs(), answers)));
    }
    Step call =
        Step.call(iteration.header(), looping.inputs().stream().map(Local::read).toList(), results);
    return new Parts(
        looping.withBody(Step.sequence(call, Step.select(ending, cases, null))), iteration);
  }

  /** The results that stand for the operands of a jump. */
  private List<Local> places(Operation.Repeat jump) {
    List<Local> places = new ArrayList<>(arguments);
    jump.links().forEach(link -> places.addAll(requireNonNull(cells.get(link.output()))));
    return places;
  }

  /** A step and those that follow it, with every path ending by binding the results. */
  private Step returning(Step step, Step after) {
    List<Step> children = new ArrayList<>(step.children());
    if (!Splitting.loops(step)) {
      List<Operand> outputs = looping.outputs().stream().map(Local::read).toList();
      return Step.sequence(step, after, end(0, answers, outputs));
    } else if (step instanceof Step.Apply apply) {
      Operation.Repeat jump = (Operation.Repeat) apply.operation();
      return end(jumps.indexOf(jump) + 1, places(jump), apply.reads());
    } else if (step instanceof Step.Sequence) {
      int at = children.size() - 1;
      while (!Splitting.loops(children.get(at))) {
        at--;
      }
      Step rest = Step.sequence(Step.sequence(children.subList(at + 1, children.size())), after);
      return Step.sequence(
          Step.sequence(children.subList(0, at)), returning(children.get(at), rest));
    }
    // A switch has no condition, and the first child of the others is one.
    for (int index = step instanceof Step.Switch ? 0 : 1; index < children.size(); index++) {
      children.set(index, returning(children.get(index), after));
    }
    return step.withChildren(children);
  }

  private Step end(int way, List<Local> places, List<Operand> values) {
    List<Step> moves = new ArrayList<>(List.of(Step.move(ending, number(way))));
    for (Local result : results.subList(1, results.size())) {
      int at = places.indexOf(result);
      moves.add(Step.move(result, at < 0 ? Constant.HOLE : values.get(at)));
    }
    return Step.sequence(moves);
  }

  private static Constant number(int value) {
    return Constant.integer(value, IntegerType.INT32);
  }
}
