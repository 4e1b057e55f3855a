package dev.cinnabar.optimizer.counters;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The end of a turn of the original loop, which goes on in the narrow copy if its numbers are
 * small.
 */
final class HandOver {
  /** A small number has only this many bits, so that a sum of several still fits in 32. */
  private static final int BITS = 28;

  static final Range SMALL = new Range(0, (1 << BITS) - 1);

  private final Routine routine;
  private final CountedLoop loop;
  private final Step.Apply call;
  private final LocalSupply supply;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Operand, Operand> values = new HashMap<>();

  HandOver(Routine routine, CountedLoop loop, Step.Apply call, LocalSupply supply) {
    this.routine = routine;
    this.loop = loop;
    this.call = call;
    this.supply = supply;
    for (int position = 0; position < routine.inputs().size(); position++) {
      values.put(routine.inputs().get(position), call.reads().get(position));
    }
  }

  /** The copy takes the inputs, then the narrowed locals that are not inputs. */
  Step to(Header copy, List<Local> narrowed, Narrowing.@Nullable Limit limit) {
    List<Operand> arguments = new ArrayList<>(call.reads());
    List<Step> narrowing = new ArrayList<>();
    Operand bits = null;
    for (Local local : narrowed) {
      Operand value = nextValue(local);
      bits = bits == null ? value : compute(Operator.OR, bits, value);
      Local narrow = supply.fresh(Shape.Basic.INT);
      narrowing.add(Narrowing.narrow(narrow, value));
      int position = routine.inputs().indexOf(local);
      if (position < 0) {
        arguments.add(narrow);
      } else {
        arguments.set(position, narrow);
      }
    }
    Operand high = compute(Operator.SHIFT_RIGHT, Objects.requireNonNull(bits), number(BITS));
    Step test = Step.perform(new Operation.Is(number(0).tag()), high);
    if (limit != null) {
      Operator order = limit.upwards() ? Operator.LESS_OR_EQUAL : Operator.GREATER_OR_EQUAL;
      test =
          Step.sequence(
              test,
              Step.perform(
                  new Operation.Compute(order, Type.INT),
                  nextValue(limit.counter()),
                  nextValue(limit.end())));
    }
    narrowing.add(Step.call(copy, arguments, call.binds()).at(call.position()));
    return Step.sequence(
        Step.sequence(steps), Step.ifThenElse(test, Step.sequence(narrowing), call));
  }

  /**
   * What an input or an unchanging local will be in the next turn. This turn may not have bound it.
   */
  private Operand nextValue(Operand operand) {
    if (operand instanceof Local local && !values.containsKey(local)) {
      Step.Apply binder = loop.binder(local).orElseThrow();
      List<Operand> reads = binder.reads().stream().map(this::nextValue).toList();
      Local again = supply.copy(local);
      steps.add(Step.apply(binder.operation(), reads, List.of(again)).at(binder.position()));
      values.put(local, again);
    }
    return values.getOrDefault(operand, operand);
  }

  private Operand compute(Operator operator, Operand left, Operand right) {
    Local result = supply.fresh(Shape.Basic.LONG);
    steps.add(Step.compute(result, new Operation.Compute(operator, Type.INT), left, right));
    return result;
  }

  private static Constant number(int value) {
    return Constant.integer(value, IntegerType.INT);
  }
}
