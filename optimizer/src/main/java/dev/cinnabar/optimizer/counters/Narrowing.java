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
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the body of a loop to compute in 32 bits whatever is sure to fit, given ranges for some
 * of its locals. The tests on a path tighten those ranges.
 */
final class Narrowing {
  /**
   * An exit on equality, which a counter with steps of one cannot jump over if it starts before it.
   */
  record Limit(Local counter, Operand end, boolean upwards) {}

  /**
   * A number in 32 bits. Two with equal terms are equal: a term is an operand, or a list of an
   * operator and two terms.
   */
  private record Narrow(Operand operand, Object term) {}

  /** What holds at a point. {@code beforeEnd} says that the counter is short of its limit. */
  private record Known(Map<Operand, Narrow> numbers, Map<Object, Range> ranges, boolean beforeEnd) {
    Known with(Local local, Narrow number) {
      Map<Operand, Narrow> more = new HashMap<>(numbers);
      more.put(local, number);
      return new Known(more, ranges, beforeEnd);
    }

    Known with(Narrow number, Range range) {
      Map<Object, Range> more = new HashMap<>(ranges);
      more.put(number.term, range);
      return new Known(numbers, more, beforeEnd);
    }

    Range rangeOf(Narrow number) {
      return number.term instanceof Long value
          ? Range.of(value)
          : Objects.requireNonNull(ranges.get(number.term));
    }

    Optional<Narrow> find(Operand operand) {
      return CountedLoop.number(operand)
          .filter(value -> Range.of(value).fitsInt32())
          .map(value -> new Narrow(Constant.integer(value, IntegerType.INT32), value))
          .or(() -> Optional.ofNullable(numbers.get(operand)));
    }

    /** Learns that one number is at least {@code gap} below another. */
    Known ordering(Narrow low, Narrow high, int gap) {
      Range lower = rangeOf(low);
      Range higher = rangeOf(high);
      return with(low, lower.within(lower.least(), higher.most() - gap))
          .with(high, higher.within(lower.least() + gap, higher.most()));
    }

    /** What a failed step has taught, without the locals that it bound. */
    Known after(Known failure) {
      return new Known(numbers, failure.ranges, failure.beforeEnd);
    }
  }

  private record Result(Step step, Known success, Known failure) {}

  static final Type INT32 = Type.integer(IntegerType.INT32);

  private final Routine loop;
  private final Header copy;
  private final Map<Local, Local> parameters;
  private final @Nullable Limit limit;
  private final LocalSupply supply;

  /** The ranges of the inputs in the next turn. One that does not fit is missing. */
  private final Map<Local, Range> next = new HashMap<>();

  private boolean passesLimit;

  /** {@code parameters} has the narrow input of the copy for each local that has one. */
  Narrowing(
      Routine loop,
      Header copy,
      Map<Local, Local> parameters,
      @Nullable Limit limit,
      LocalSupply supply) {
    this.loop = loop;
    this.copy = copy;
    this.parameters = parameters;
    this.limit = limit;
    this.supply = supply;
  }

  /** The copy's body, which is right only if {@link #nextRanges} are within those given here. */
  Step rewrite(Map<Local, Range> ranges) {
    next.putAll(ranges);
    Known known = new Known(Map.of(), Map.of(), false);
    List<Step> steps = new ArrayList<>();
    for (Map.Entry<Local, Local> each : parameters.entrySet()) {
      Narrow number = new Narrow(each.getValue(), each.getValue());
      known =
          known
              .with(each.getKey(), number)
              .with(number, Objects.requireNonNull(ranges.get(each.getKey())));
      steps.add(widen(each.getKey(), each.getValue()));
    }
    steps.add(walk(loop.body(), known).step);
    return Step.sequence(steps);
  }

  Map<Local, Range> nextRanges() {
    return passesLimit ? Map.of() : next;
  }

  private Result walk(Step step, Known known) {
    if (step instanceof Step.Apply apply) {
      return operation(apply, known);
    } else if (step instanceof Step.Sequence) {
      return sequence(step.children(), known);
    } else if (step instanceof Step.If branch) {
      return branch(branch, known);
    }
    // Whatever held before a step holds inside it and after it.
    return new Result(step.mapChildren(child -> walk(child, known).step), known, known);
  }

  private Result sequence(List<Step> children, Known entry) {
    List<Step> steps = new ArrayList<>();
    List<Known> failures = new ArrayList<>();
    Known known = entry;
    for (Step child : children) {
      Result result = walk(child, known);
      steps.add(result.step);
      known = result.success;
      if (child.outcome().canFail()) {
        failures.add(result.failure);
      }
    }
    return new Result(Step.sequence(steps), known, failures.size() == 1 ? failures.get(0) : entry);
  }

  private Result branch(Step.If branch, Known known) {
    Result condition = walk(branch.condition(), known);
    Result then = walk(branch.then(), condition.success);
    Result otherwise = walk(branch.otherwise(), known.after(condition.failure));
    Outcome first = branch.then().outcome();
    Outcome second = branch.otherwise().outcome();
    return new Result(
        Step.ifThenElse(condition.step, then.step, otherwise.step),
        first.canSucceed() == second.canSucceed()
            ? known
            : (first.canSucceed() ? then : otherwise).success,
        first.canFail() == second.canFail() ? known : (first.canFail() ? then : otherwise).failure);
  }

  private Result operation(Step.Apply apply, Known known) {
    List<Operand> compared = CountedLoop.compared(apply);
    List<Operand> operands = compared.isEmpty() ? apply.reads() : compared;
    List<Narrow> numbers = operands.stream().flatMap(each -> known.find(each).stream()).toList();
    Optional<Range> size = Indexing.sizeGivenBy(apply);
    if (Routines.calls(apply, loop.header())) {
      return new Result(recursion(apply, known), known, known);
    } else if (apply.binds().stream().anyMatch(parameters::containsKey)) {
      return new Result(Step.SUCCEED, known, known);
    } else if (size.isPresent() && apply.binds().get(0).shape() == Shape.Basic.LONG) {
      return size(apply, size.get(), known);
    } else if (numbers.size() == 2 && !compared.isEmpty()) {
      return test(apply, numbers.get(0), numbers.get(1), known);
    } else if (numbers.size() == 2 && CountedLoop.isArithmetic(apply)) {
      return arithmetic(apply, numbers.get(0), numbers.get(1), known);
    }
    return new Result(apply, known, known);
  }

  private Result size(Step.Apply call, Range range, Known known) {
    Local wide = call.binds().get(0);
    Local narrow = supply.fresh(wide.name(), Shape.Basic.INT);
    Narrow number = new Narrow(narrow, narrow);
    return new Result(
        Step.sequence(call, narrow(narrow, wide)),
        known.with(wide, number).with(number, range),
        known);
  }

  private Result arithmetic(Step.Apply apply, Narrow left, Narrow right, Known known) {
    Operator operator = Objects.requireNonNull(CountedLoop.operator(apply));
    Object term = List.of(operator, left.term, right.term);
    Range range = Range.of(operator, known.rangeOf(left), known.rangeOf(right));
    Range tested = known.ranges.getOrDefault(term, range);
    range = range.within(tested.least(), tested.most());
    Local wide = apply.binds().get(0);
    if (!range.fitsInt32() || wide.shape() != Shape.Basic.LONG) {
      return new Result(apply, known, known);
    }
    Local narrow = supply.fresh(wide.name(), Shape.Basic.INT);
    Narrow number = new Narrow(narrow, term);
    Step computed =
        Step.compute(narrow, new Operation.Compute(operator, INT32), left.operand, right.operand);
    return new Result(
        Step.sequence(computed, widen(wide, narrow)),
        known.with(wide, number).with(number, range),
        known);
  }

  private Result test(Step.Apply apply, Narrow left, Narrow right, Known known) {
    Operator operator = Objects.requireNonNullElse(CountedLoop.operator(apply), Operator.EQUAL);
    if (operator != Operator.EQUAL
        || limit == null
        || !CountedLoop.compared(apply).containsAll(List.of(limit.counter, limit.end))) {
      return test(operator, left, right, known);
    }
    Result reached =
        test(
            limit.upwards ? Operator.GREATER_OR_EQUAL : Operator.LESS_OR_EQUAL,
            known.find(limit.counter).orElseThrow(),
            known.find(limit.end).orElseThrow(),
            known);
    return new Result(
        reached.step, reached.success, new Known(known.numbers, reached.failure.ranges, true));
  }

  private static Result test(Operator operator, Narrow left, Narrow right, Known known) {
    Step step = Step.perform(new Operation.Compute(operator, INT32), left.operand, right.operand);
    return switch (operator) {
      case LESS -> new Result(step, known.ordering(left, right, 1), known.ordering(right, left, 0));
      case LESS_OR_EQUAL ->
          new Result(step, known.ordering(left, right, 0), known.ordering(right, left, 1));
      case GREATER ->
          new Result(step, known.ordering(right, left, 1), known.ordering(left, right, 0));
      case GREATER_OR_EQUAL ->
          new Result(step, known.ordering(right, left, 0), known.ordering(left, right, 1));
      default -> new Result(step, known, known);
    };
  }

  private Step recursion(Step.Apply call, Known known) {
    passesLimit |= limit != null && !known.beforeEnd;
    List<Operand> arguments = new ArrayList<>(call.reads());
    parameters.forEach(
        (local, parameter) -> {
          int position = loop.inputs().indexOf(local);
          if (position < 0) {
            arguments.add(parameter);
          } else {
            Optional<Narrow> number = known.find(arguments.get(position));
            number.ifPresent(each -> arguments.set(position, each.operand));
            next.computeIfPresent(
                local,
                (key, range) -> number.map(each -> range.or(known.rangeOf(each))).orElse(null));
          }
        });
    return Step.call(copy, arguments, call.binds()).at(call.position());
  }

  private static Step widen(Local wide, Local narrow) {
    return Step.compute(wide, new Operation.Compute(Operator.WIDEN, INT32), narrow);
  }

  static Step narrow(Local narrow, Operand wide) {
    return Step.compute(narrow, new Operation.Compute(Operator.NARROW, Type.INT), wide);
  }
}
