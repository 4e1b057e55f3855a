package dev.cinnabar.optimizer.accumulators;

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
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rewrites one routine whose accumulator has been found to be linear. */
final class AccumulatorRewriter {
  private final Flow flow;
  private final Accumulation kind;
  private final Function<Flow, Header> variants;
  private final LocalSupply supply;
  private final Map<Local, Local> holders = new HashMap<>();

  AccumulatorRewriter(Flow flow, Function<Flow, Header> variants) {
    this.flow = flow;
    this.kind = flow.flows.kind;
    this.variants = variants;
    this.supply = LocalSupply.after(flow.routine);
  }

  /** The inputs or the outputs of the variant. */
  List<Local> parameters(List<Local> originals) {
    return originals.stream().map(each -> flow.holds(each) ? holder(each) : each).toList();
  }

  Step body() {
    return rewrite(flow.routine.body());
  }

  /** The body for a routine that keeps its header. */
  Step bodyWithPlainOutputs() {
    List<Step> steps = new ArrayList<>(List.of(body()));
    for (Local output : flow.routine.outputs()) {
      if (flow.holds(output)) {
        steps.add(Step.move(output, plain(output, steps)));
      }
    }
    return Step.sequence(steps);
  }

  private Local holder(Operand version) {
    return holders.computeIfAbsent(
        (Local) version, local -> supply.fresh(local.name(), kind.heldAs()));
  }

  private Step rewrite(Step step) {
    if (step instanceof Step.Apply apply) {
      List<Step> steps = new ArrayList<>();
      operate(apply, steps);
      return Routines.at(apply.position(), Step.sequence(steps));
    } else if (step instanceof Step.Switch selection && flow.holds(selection.subject())) {
      return Step.ifThenElse(
          Measures.test(Operator.EQUAL, holder(selection.subject()), supply),
          rewrite(Lists.arm(selection, Lists.NIL)),
          rewrite(Lists.arm(selection, Lists.CONS)));
    } else if (step instanceof Step.If branch && kind != Accumulation.LIST) {
      return rewinding(branch);
    }
    return step.mapChildren(this::rewrite);
  }

  private Step rewinding(Step.If branch) {
    List<Step> steps = new ArrayList<>();
    List<Step> otherwise = new ArrayList<>();
    for (Local version : Linearity.atRisk(branch, flow)) {
      Local extent = Support.EXTENT.addTo(steps, supply, holder(version));
      otherwise.add(Support.REWIND.perform(holder(version), extent));
    }
    Step condition = rewrite(branch.condition());
    Step then = rewrite(branch.then());
    otherwise.add(rewrite(branch.otherwise()));
    steps.add(Step.ifThenElse(condition, then, Step.sequence(otherwise)));
    return Step.sequence(steps);
  }

  private void operate(Step.Apply apply, List<Step> steps) {
    Operand first = apply.reads().isEmpty() ? Constant.DUMMY : apply.reads().get(0);
    Optional<Accumulation.Addition> addition = flow.additionBy(apply);
    Optional<Support> ending = kind.ending(apply, flow.of(first));
    if (addition.isPresent()) {
      Local longer = add(holder(addition.get().accumulator()), addition.get().pieces(), steps);
      steps.add(Step.move(holder(apply.binds().get(0)), longer));
    } else if (flow.lists(apply)
        || (apply.operation() == Operation.Simple.MOVE && flow.holds(first))) {
      steps.add(Step.move(holder(apply.binds().get(0)), holder(first)));
    } else if (Measures.applies(apply, flow)) {
      steps.add(Measures.rewrite(apply, holder(first), supply));
    } else if (ending.isPresent()) {
      steps.add(ending.get().compute(apply.binds().get(0), holder(first)));
    } else {
      other(apply, flow.calleeOf(apply).orElse(null), steps);
    }
  }

  private void other(Step.Apply apply, @Nullable Flow callee, List<Step> steps) {
    List<Operand> inputs = new ArrayList<>();
    for (Operand operand : apply.reads()) {
      boolean isOpen = callee != null && callee.openInputs.contains(inputs.size());
      inputs.add(isOpen ? open(operand, steps) : plain(operand, steps));
    }
    List<Local> outputs = new ArrayList<>();
    List<Step> after = new ArrayList<>();
    for (Local output : apply.binds()) {
      if (callee != null && callee.results().get(outputs.size()) != Stage.PLAIN) {
        outputs.add(holder(output));
      } else {
        outputs.add(output);
        if (flow.holds(output)) {
          after.add(
              Step.move(
                  holder(output), start(output, kind.piecesAfter(apply, flow.definitions), after)));
        }
      }
    }
    steps.add(
        Step.apply(
                callee == null ? apply.operation() : new Operation.Call(variants.apply(callee)),
                inputs,
                outputs)
            .at(apply.position()));
    steps.addAll(after);
  }

  private Local open(Operand operand, List<Step> steps) {
    return flow.holds(operand)
        ? holder(operand)
        : start(operand, kind.piecesIn(operand, flow.definitions), steps);
  }

  private Local start(Operand value, Optional<List<Operand>> pieces, List<Step> steps) {
    return switch (kind) {
      case STRING -> Support.BUILDER.addTo(steps, supply, value);
      case LIST -> cons(value, Lists.EMPTY, steps);
      case REVERSED_CHARS, REVERSED_STRINGS, CORD ->
          add(
              Support.BUILDER.addTo(steps, supply, Constant.string("")),
              pieces.orElseThrow(),
              steps);
    };
  }

  private Operand plain(Operand operand, List<Step> steps) {
    Support recovery = kind == Accumulation.LIST ? Support.JOINED_BACKWARDS : Support.BUILT;
    return flow.holds(operand) ? recovery.addTo(steps, supply, holder(operand)) : operand;
  }

  private Local add(Local accumulator, List<Operand> pieces, List<Step> steps) {
    Local longer = accumulator;
    for (Operand piece : pieces) {
      List<Operand> parts = partsOf(piece);
      if (!parts.isEmpty()) {
        longer = add(longer, parts, steps);
      } else if (kind == Accumulation.LIST) {
        longer = cons(plain(piece, steps), longer, steps);
      } else {
        longer = adderFor(piece.shape()).addTo(steps, supply, longer, plain(piece, steps));
      }
    }
    return longer;
  }

  /** The parts of a concatenation that only the builder needs, which is then never made. */
  private List<Operand> partsOf(Operand piece) {
    return flow.definitions
        .by(Operation.Simple.CONCATENATE, piece)
        .filter(joined -> !kind.isRecoverable() && flow.definitions.isReadOnce(piece))
        .map(Step::reads)
        .orElse(List.of());
  }

  private static Support adderFor(Shape piece) {
    if (piece == Shape.Basic.INT) {
      return Support.ADD_CHAR;
    } else if (piece == Shape.Basic.LONG) {
      return Support.ADD_INT;
    }
    return piece.equals(Lists.SHAPE) ? Support.ADD_CHARS : Support.ADD_STRING;
  }

  private Local cons(Operand head, Operand tail, List<Step> steps) {
    Local cell = supply.fresh(Lists.SHAPE);
    steps.add(Step.compute(cell, Lists.BUILD, head, tail));
    return cell;
  }
}
