package dev.cinnabar.optimizer.positions;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.optimizer.callees.LibraryCall;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Lists;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Support;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Rewrites one routine to hold as positions what its walk says that it can. */
final class PositionRewriter {
  private static final Constant ZERO = Constant.integer(0, IntegerType.INT);

  private final Walk walk;
  private final Function<Walk, Header> variants;
  private final LocalSupply supply;
  private final Local source;
  private final Map<Local, Local> starts = new HashMap<>();
  private final Map<Local, Local> ends = new HashMap<>();

  PositionRewriter(Walk walk, Function<Walk, Header> variants) {
    this.walk = walk;
    this.variants = variants;
    this.supply = LocalSupply.after(walk.routine);
    this.source = supply.fresh("Source", Shape.Basic.OBJECT);
  }

  List<Local> inputs() {
    return Terms.append(
        List.of(source),
        walk.routine.inputs().stream()
            .map(each -> walk.of(each).isRest() ? start(each) : each)
            .toList());
  }

  /** A caller works out the start of a piece for itself, if it can. */
  List<Local> outputs() {
    List<Local> outputs = new ArrayList<>();
    for (Local output : walk.routine.outputs()) {
      Holding holding = walk.of(output);
      if (holding.start() == null) {
        outputs.add(holding.isPositions() ? start(output) : output);
      }
      if (holding.isPiece()) {
        outputs.add(end(output));
      }
    }
    return outputs;
  }

  Step body() {
    return rewrite(walk.routine.body());
  }

  private Local start(Operand list) {
    return starts.computeIfAbsent(
        (Local) list, local -> supply.fresh(local.name(), Shape.Basic.LONG));
  }

  private Local end(Operand piece) {
    return ends.computeIfAbsent(
        (Local) piece,
        local ->
            supply.fresh(local.name().isEmpty() ? "" : local.name() + "End", Shape.Basic.LONG));
  }

  private Local endOf(Operand list, List<Step> steps) {
    return walk.of(list).isPiece() ? end(list) : Support.CHAR_COUNT.addTo(steps, supply, source);
  }

  private Step rewrite(Step step) {
    if (step instanceof Step.Apply apply) {
      List<Step> steps = new ArrayList<>();
      operate(apply, steps);
      return Routines.at(apply.position(), Step.sequence(steps));
    } else if (step instanceof Step.Switch selection
        && walk.of(selection.subject()).isPositions()) {
      return Step.ifThenElse(
          test(selection.subject(), Lists.CONS),
          rewrite(Lists.arm(selection, Lists.CONS)),
          rewrite(Lists.arm(selection, Lists.NIL)));
    }
    return step.mapChildren(this::rewrite);
  }

  private Step test(Operand list, Tag tag) {
    List<Step> steps = new ArrayList<>();
    Operator order = tag.equals(Lists.CONS) ? Operator.LESS : Operator.GREATER_OR_EQUAL;
    Local end = endOf(list, steps);
    steps.add(Step.perform(new Operation.Compute(order, Type.INT), start(list), end));
    return Step.sequence(steps);
  }

  private void operate(Step.Apply apply, List<Step> steps) {
    Operation operation = apply.operation();
    Operand first = apply.reads().isEmpty() ? Constant.DUMMY : apply.reads().get(0);
    boolean readsPositions = walk.of(first).isPositions();
    Local result = apply.binds().isEmpty() ? source : apply.binds().get(0);
    if (apply.equals(walk.origin)) {
      steps.add(Support.SOURCE.compute(source, first));
      bindRest(result, ZERO, steps);
    } else if (operation == Operation.Simple.MOVE) {
      move(result, first, steps);
    } else if (readsPositions && operation instanceof Operation.Is is) {
      steps.add(test(first, is.tag()));
    } else if (readsPositions && operation.equals(Lists.HEAD)) {
      steps.add(Step.move(result, Support.CHAR_AT.addTo(steps, supply, source, start(first))));
    } else if (readsPositions && operation.equals(Lists.TAIL)) {
      bindRest(result, plus(start(first), 1, steps), steps);
    } else if (readsPositions && LibraryCall.FROM_CHAR_LIST.is(apply)) {
      steps.add(Support.TEXT_BETWEEN.compute(result, source, start(first), endOf(first, steps)));
    } else if (operation.equals(Lists.BUILD) && walk.of(result).isPositions()) {
      putBack(apply, steps);
    } else {
      walk.calleeOf(apply)
          .ifPresentOrElse(
              callee -> call(callee, apply, steps),
              () ->
                  steps.add(
                      apply.withReads(
                          apply.reads().stream().map(each -> asList(each, steps)).toList())));
    }
  }

  private void move(Local to, Operand from, List<Step> steps) {
    if (walk.of(from).isRest()) {
      bindRest(to, start(from), steps);
    } else if (walk.of(from).isPiece()) {
      bindPiece(to, start(from), end(from), steps);
    } else {
      bindPlain(to, from, steps);
    }
  }

  private void putBack(Step.Apply build, List<Step> steps) {
    Local cell = build.binds().get(0);
    Operand tail = build.reads().get(1);
    Local start = start(walk.ownerOfHead(build).orElseThrow());
    if (walk.of(cell).isRest()) {
      bindRest(cell, start, steps);
    } else {
      bindPiece(cell, start, walk.of(tail).isPiece() ? end(tail) : plus(start, 1, steps), steps);
    }
  }

  private void call(Walk callee, Step.Apply call, List<Step> steps) {
    List<Operand> inputs = new ArrayList<>(List.of(source));
    call.reads().forEach(each -> inputs.add(walk.of(each).isRest() ? start(each) : each));
    List<Local> outputs = new ArrayList<>();
    List<Step> after = new ArrayList<>();
    List<Holding> results = callee.results();
    for (int index = 0; index < results.size(); index++) {
      Local output = call.binds().get(index);
      Holding result = results.get(index);
      Place known = result.start();
      if (result.isRest()) {
        bindRest(output, receive(outputs, output.name(), Shape.Basic.LONG), after);
      } else if (result.isPiece()) {
        Local start =
            known == null
                ? receive(outputs, "", Shape.Basic.LONG)
                : plus(start(callee.argumentFor(known, call)), known.offset(), after);
        bindPiece(output, start, receive(outputs, "", Shape.Basic.LONG), after);
      } else if (walk.of(output).isPositions()) {
        bindPlain(output, receive(outputs, output.name(), output.shape()), after);
      } else {
        outputs.add(output);
      }
    }
    steps.add(Step.call(variants.apply(callee), inputs, outputs));
    steps.addAll(after);
  }

  private Local receive(List<Local> outputs, String name, Shape shape) {
    Local output = supply.fresh(name, shape);
    outputs.add(output);
    return output;
  }

  private Operand asList(Operand operand, List<Step> steps) {
    return walk.of(operand).isRest()
        ? Support.CHARS_FROM.addTo(steps, supply, source, start(operand))
        : operand;
  }

  private void bindRest(Local to, Operand position, List<Step> steps) {
    steps.add(
        walk.of(to).isRest()
            ? Step.move(start(to), position)
            : Support.CHARS_FROM.compute(to, source, position));
  }

  private void bindPiece(Local to, Operand start, Operand end, List<Step> steps) {
    steps.add(
        walk.of(to).isPiece()
            ? Step.sequence(Step.move(start(to), start), Step.move(end(to), end))
            : Support.CHARS_BETWEEN.compute(to, source, start, end));
  }

  /** The only plain value that can join positions is the empty list. */
  private void bindPlain(Local to, Operand value, List<Step> steps) {
    Holding holding = walk.of(to);
    Place known = holding.start();
    if (holding.isRest()) {
      steps.add(Support.CHAR_COUNT.compute(start(to), source));
    } else if (holding.isPiece()) {
      Operand start = known == null ? ZERO : plus(start(known.base()), known.offset(), steps);
      bindPiece(to, start, start, steps);
    } else {
      steps.add(Step.move(to, value));
    }
  }

  private Local plus(Local position, int offset, List<Step> steps) {
    if (offset == 0) {
      return position;
    }
    Local sum = supply.fresh(Shape.Basic.LONG);
    steps.add(
        Step.compute(
            sum,
            new Operation.Compute(Operator.ADD, Type.INT),
            position,
            Constant.integer(offset, IntegerType.INT)));
    return sum;
  }
}
