package dev.cinnabar.optimizer.accumulators;

import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.optimizer.callees.LibraryCall;
import dev.cinnabar.optimizer.concatenation.Concatenations;
import dev.cinnabar.optimizer.facts.Definitions;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Lists;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives a routine that builds its result from its own results an accumulator instead. In Mercury,
 *
 * <pre>{@code
 * show(leaf(Name)) = Name.
 * show(node(L, R)) = "(" ++ show(L) ++ " " ++ show(R) ++ ")".
 * }</pre>
 *
 * <p>has the sketch
 *
 * <pre>{@code
 * onto(leaf(Name), Acc) = Acc ++ Name.
 * onto(node(L, R), Acc) = onto(R, onto(L, Acc ++ "(") ++ " ") ++ ")".
 * }</pre>
 *
 * <p>A result that is a list of characters becomes a string in the same way. No call changes its
 * place, so one whose result is needed out of order stays as it is.
 *
 * <p>As it stands a sketch is slower than its original, and it may concatenate characters and lists
 * of them. It is only there to be given a builder, and is never part of the module.
 */
final class Sketches {
  private final Originals originals;
  private final Routine root;
  private final boolean isOfChars;
  private final Map<RoutineId, Header> headers = new HashMap<>();
  private boolean savesCopies;
  private boolean leavesLoop;

  /** The sketches for an output of a routine, and for those that it is made from. */
  Sketches(Originals originals, Routine root, boolean isOfChars) {
    this.originals = originals;
    this.root = root;
    this.isOfChars = isOfChars;
  }

  /** Whether the root is better off as a call of its sketch. */
  boolean canReplaceRoot() {
    return savesCopies && !leavesLoop;
  }

  /** A tail call that came back to the root without the accumulator would no longer be one. */
  private boolean leavesLoop(Step step) {
    RoutineId callee =
        step instanceof Step.Apply apply ? apply.callee().map(Header::id).orElse(null) : null;
    return callee != null
        && originals.reaches(callee, root.id())
        && originals.copyable(callee).filter(Sketches::onlyReturnsText).isEmpty();
  }

  private static boolean onlyReturnsText(Routine routine) {
    Definitions definitions = new Definitions(routine);
    return routine.outputs().stream()
        .filter(output -> output.shape() == Shape.Basic.STRING || output.shape().isUnknown())
        .allMatch(definitions::isReadOnce);
  }

  /** A call that gives {@code into} what another gave {@code result}, after an accumulator. */
  Optional<Step.Apply> call(Step.Apply call, Local result, Local into, Operand accumulator) {
    int output = call.binds().indexOf(result);
    return threadable(call)
        .filter(callee -> new Definitions(callee).isReadOnce(callee.outputs().get(output)))
        .map(
            callee ->
                Step.call(
                        sketch(callee, output),
                        Terms.append(call.reads(), List.of(accumulator)),
                        replaced(call.binds(), output, into))
                    .at(call.position()));
  }

  private Optional<Routine> threadable(Step step) {
    return step instanceof Step.Apply apply
        ? apply
            .callee()
            .flatMap(callee -> originals.copyable(callee.id()))
            .filter(callee -> isOfChars || originals.reaches(callee.id(), root.id()))
        : Optional.empty();
  }

  private static List<Local> replaced(List<Local> locals, int position, Local other) {
    List<Local> changed = new ArrayList<>(locals);
    changed.set(position, other);
    return changed;
  }

  private Header sketch(Routine original, int output) {
    RoutineId id = original.id().derived((isOfChars ? "chars" : "text") + output);
    Header header = headers.get(id);
    if (header == null) {
      Threading threading = new Threading(original);
      Local accumulator = threading.supply.fresh("Out", Shape.Basic.STRING);
      Local into = threading.supply.fresh("Out", Shape.Basic.STRING);
      Routine outline =
          original.derive(
              id,
              Terms.append(original.inputs(), List.of(accumulator)),
              replaced(original.outputs(), output, into),
              original.header().outcome(),
              Step.FAIL);
      header = outline.header();
      headers.put(id, header);
      leavesLoop |= !isOfChars && original.body().contains(this::leavesLoop);
      originals.addSketch(
          outline.withBody(
              threading.onto(original.body(), original.outputs().get(output), into, accumulator)));
    }
    return header;
  }

  /** Threads the accumulator through one routine. */
  private final class Threading {
    final LocalSupply supply;
    final Definitions definitions;

    Threading(Routine routine) {
      supply = LocalSupply.after(routine);
      definitions = new Definitions(routine);
    }

    /** The step, binding {@code into} to the accumulator and the result, and not {@code result}. */
    Step onto(Step step, Local result, Local into, Operand accumulator) {
      if (!binds(step, result)) {
        return step;
      }
      List<Step> steps = new ArrayList<>(step.asSequence());
      int last = binderIn(steps, result);
      if (!(steps.get(last) instanceof Step.Apply apply)) {
        return step.mapChildren(child -> onto(child, result, into, accumulator));
      }
      List<Part> parts = partsOf(apply).orElse(null);
      if (parts != null) {
        steps.set(last, join(thread(opened(parts, steps), steps, accumulator), into));
      } else {
        Step.Apply threaded = call(apply, result, into, accumulator).orElse(null);
        steps.set(
            last,
            threaded != null
                ? threaded
                : Step.sequence(apply, join(List.of(text(accumulator), whole(result)), into)));
      }
      return Step.sequence(steps);
    }

    /** Hands the accumulator to the steps that make the parts, and gives what is left to join. */
    private List<Part> thread(List<Part> parts, List<Step> steps, Operand accumulator) {
      List<Part> pending = new ArrayList<>(List.of(text(accumulator)));
      int reached = -1;
      for (Part part : parts) {
        int maker = binderIn(steps, part.value);
        if (maker > reached
            && part.equals(whole(part.value))
            && definitions.isReadOnce(part.value)
            && steps.get(maker).contains(each -> threadable(each).isPresent())) {
          savesCopies |= pending.size() > 1 || !part.equals(parts.get(parts.size() - 1));
          Local before = supply.fresh("Out", Shape.Basic.STRING);
          Local after = supply.fresh("Out", Shape.Basic.STRING);
          steps.set(
              maker,
              Step.sequence(
                  join(pending, before),
                  onto(steps.get(maker), (Local) part.value, after, before)));
          pending = new ArrayList<>(List.of(text(after)));
        } else {
          pending.add(part);
        }
        reached = Math.max(reached, maker);
      }
      return pending;
    }

    /** Puts the parts of a part in its place, if one of the steps makes it for this alone. */
    private List<Part> opened(List<Part> parts, List<Step> steps) {
      List<Part> all = new ArrayList<>();
      for (Part part : parts) {
        int maker = binderIn(steps, part.value);
        Optional<List<Part>> inner =
            maker >= 0
                    && part.equals(whole(part.value))
                    && definitions.isReadOnce(part.value)
                    && steps.get(maker) instanceof Step.Apply apply
                ? partsOf(apply)
                : Optional.empty();
        if (inner.isPresent()) {
          steps.set(maker, Step.SUCCEED);
          all.addAll(opened(inner.get(), steps));
        } else {
          all.add(part);
        }
      }
      return all;
    }

    private Optional<List<Part>> partsOf(Step.Apply apply) {
      List<Operand> reads = apply.reads();
      if (apply.operation() == Operation.Simple.MOVE
          || (isOfChars && LibraryCall.LIST_APPEND.is(apply))) {
        return Optional.of(reads.stream().map(this::whole).toList());
      } else if (isOfChars
          && apply.operation().equals(Lists.BUILD)
          && !reads.contains(Constant.HOLE)) {
        return Optional.of(List.of(new Part(reads.get(0), Shape.Basic.INT), whole(reads.get(1))));
      }
      return Concatenations.isConcatenation(apply)
          ? Optional.of(reads.stream().map(each -> new Part(each, each.shape())).toList())
          : Optional.empty();
    }

    /** A part of the same type as the result. */
    private Part whole(Operand value) {
      return new Part(value, isOfChars ? Lists.SHAPE : Shape.Basic.STRING);
    }

    private Step join(List<Part> parts, Local into) {
      List<Step> steps = new ArrayList<>();
      List<Operand> values = new ArrayList<>();
      for (Part part : parts) {
        if (part.value.shape().isUnknown()) {
          Local typed = supply.fresh(part.shape);
          steps.add(Step.move(typed, part.value));
          values.add(typed);
        } else if (!part.value.equals(Lists.EMPTY) && !part.value.equals(Constant.string(""))) {
          values.add(part.value);
        }
      }
      steps.add(
          values.size() == 1
              ? Step.move(into, values.get(0))
              : Step.apply(Operation.Simple.CONCATENATE, values, List.of(into)));
      return Step.sequence(steps);
    }
  }

  /** A value, and the shape that its type gives it. */
  private record Part(Operand value, Shape shape) {}

  private static Part text(Operand value) {
    return new Part(value, Shape.Basic.STRING);
  }

  private static boolean binds(Step step, Operand value) {
    return value instanceof Local local && step.contains(each -> each.binds().contains(local));
  }

  /** The last of some steps to bind a value, or -1. */
  private static int binderIn(List<Step> steps, Operand value) {
    int index = steps.size() - 1;
    while (index >= 0 && !binds(steps.get(index), value)) {
      index--;
    }
    return index;
  }
}
