package dev.cinnabar.optimizer.accumulators;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.optimizer.callees.LibraryCall;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Lists;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Support;
import java.util.ArrayList;
import java.util.List;

/** The questions about an accumulator that its builder can answer: how long, and whether empty. */
final class Measures {
  private static final Constant NO_TEXT = Constant.string("");

  private Measures() {}

  static boolean applies(Step step, Flow flow) {
    if (step.reads().isEmpty() || !flow.holds(step.reads().get(0))) {
      return false;
    } else if (flow.flows.kind == Accumulation.REVERSED_CHARS) {
      return step instanceof Step.Switch
          || (step instanceof Step.Apply apply && apply.operation() instanceof Operation.Is);
    }
    return flow.flows.kind == Accumulation.STRING
        && (LibraryCall.STRING_LENGTH.is(step) || comparesWithNoText(step));
  }

  private static boolean comparesWithNoText(Step step) {
    return step instanceof Step.Apply apply
        && (apply.operation().equals(new Operation.Is(NO_TEXT.tag()))
            || (apply.operation().equals(new Operation.Compute(Operator.EQUAL, Type.STRING))
                && apply.reads().get(1).equals(NO_TEXT)));
  }

  /** What does the work of an atomic step to which this applies. */
  static Step rewrite(Step.Apply apply, Local builder, LocalSupply supply) {
    if (LibraryCall.STRING_LENGTH.is(apply)) {
      return Support.EXTENT.compute(apply.binds().get(0), builder);
    }
    boolean wantsSome = apply.operation().equals(new Operation.Is(Lists.CONS));
    return test(wantsSome ? Operator.GREATER : Operator.EQUAL, builder, supply);
  }

  /** Compares the length of a builder with zero. */
  static Step test(Operator order, Local builder, LocalSupply supply) {
    List<Step> steps = new ArrayList<>();
    Local extent = Support.EXTENT.addTo(steps, supply, builder);
    steps.add(
        Step.perform(
            new Operation.Compute(order, Type.INT), extent, Constant.integer(0, IntegerType.INT)));
    return Step.sequence(steps);
  }
}
