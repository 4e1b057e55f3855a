package dev.cinnabar.codegen.fitting;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Cuts a long sequence into pieces. Few values between them go as arguments. Many go through a
 * frame, one array for all, so that the calls stay small however many variables a clause has.
 */
final class SequenceSplitting {
  private static final int ARGUMENT_LIMIT = 120;

  /** Reading and filling the frame can make a piece four times its size. */
  private static final int PIECE_CAPACITY = Splitting.LIMIT / 4;

  private final Splitting splitting;
  private final DataFlow flow;
  private final CodeSize sizes;
  private final LocalSupply supply;
  private final Map<Local, Integer> slots = new LinkedHashMap<>();

  SequenceSplitting(Splitting splitting, DataFlow flow, CodeSize sizes, LocalSupply supply) {
    this.splitting = splitting;
    this.flow = flow;
    this.sizes = sizes;
    this.supply = supply;
  }

  /** A step that loops stays. It is last, but for total steps that its other paths go on to. */
  Step split(List<Step> steps) {
    List<Step> moved = steps.stream().takeWhile(step -> !Splitting.loops(step)).toList();
    List<Step> pieces =
        Splitting.group(moved, sizes::inSequence, PIECE_CAPACITY).stream()
            .map(Step::sequence)
            .toList();
    int arguments =
        pieces.stream()
            .mapToInt(each -> DataFlow.inputsOf(each).size() + flow.outputsOf(each).size())
            .sum();
    Step calls =
        arguments > ARGUMENT_LIMIT
            ? throughFrame(Step.sequence(moved), pieces)
            : Step.sequence(pieces.stream().map(this::call).toList());
    if (moved.size() == steps.size()) {
      return calls;
    }
    Step after = Step.sequence(steps.subList(moved.size() + 1, steps.size()));
    return Step.sequence(
        calls,
        splitting.remove(steps.get(moved.size())),
        after.children().isEmpty() ? after : call(after));
  }

  private Step call(Step piece) {
    return piece instanceof Step.Apply ? piece : splitting.outline(piece, flow.outputsOf(piece));
  }

  private Step throughFrame(Step whole, List<Step> pieces) {
    for (Step piece : pieces) {
      Stream.concat(DataFlow.inputsOf(piece).stream(), flow.outputsOf(piece).stream())
          .forEach(local -> slots.putIfAbsent(local, slots.size()));
    }
    Local frame = supply.fresh("Frame", Shape.Basic.TUPLE);
    List<Step> steps = new ArrayList<>();
    steps.add(Step.compute(frame, new Operation.Build(new Tag.Tuple(slots.size()))));
    steps.add(store(frame, DataFlow.inputsOf(whole)));
    for (Step piece : pieces) {
      List<Local> outputs = flow.outputsOf(piece);
      Step body =
          piece.children().isEmpty() || sizes.measure(piece) <= PIECE_CAPACITY
              ? piece
              : call(piece);
      Step framed =
          Step.sequence(load(frame, DataFlow.inputsOf(piece)), body, store(frame, outputs));
      steps.add(splitting.outlineFinally(framed));
    }
    steps.add(load(frame, flow.outputsOf(whole).stream().filter(slots::containsKey).toList()));
    return Step.sequence(steps);
  }

  private Step store(Local frame, List<Local> locals) {
    return each(
        locals, (local, slot) -> Step.perform(new Operation.Fill(frameTag(), slot), frame, local));
  }

  private Step load(Local frame, List<Local> locals) {
    return each(
        locals, (local, slot) -> Step.compute(local, new Operation.Field(frameTag(), slot), frame));
  }

  private Tag frameTag() {
    return new Tag.Tuple(slots.size());
  }

  private Step each(List<Local> locals, BiFunction<Local, Integer, Step> access) {
    return Step.sequence(
        locals.stream()
            .map(local -> access.apply(local, requireNonNull(slots.get(local))))
            .toList());
  }
}
