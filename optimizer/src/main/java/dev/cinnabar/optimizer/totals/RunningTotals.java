package dev.cinnabar.optimizer.totals;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.optimizer.callees.Copies;
import dev.cinnabar.optimizer.records.RecordFlow;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.PathEnds;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Moves what a routine does to the result of its recursive call before that call, if it only adds,
 * only multiplies, or only takes a minimum or a maximum.
 *
 * <pre>{@code
 * total([]) = 0.
 * total([X | Xs]) = X + total(Xs).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * total(Xs) = total_so_far(Xs, 0).
 * total_so_far([], SoFar) = SoFar + 0.
 * total_so_far([X | Xs], SoFar) = total_so_far(Xs, X + SoFar).
 * }</pre>
 *
 * <p>Integers wrap, so the order makes no difference, and only total steps move. The recursion must
 * go down a term: one that never ends should still overflow the stack, and not spin.
 */
public final class RunningTotals {
  private static final int SIZE_LIMIT = 200;

  /** The operators, each with the number that leaves another unchanged. */
  private static final Map<Operator, Long> IDENTITIES =
      Map.of(
          Operator.ADD,
          0L,
          Operator.MULTIPLY,
          1L,
          Operator.MINIMUM,
          Long.MAX_VALUE,
          Operator.MAXIMUM,
          Long.MIN_VALUE);

  /** The last recursive call of a path, and the operators that then lead to the output. */
  private record Ending(int call, Set<Operator> operators) {}

  /** The routine as a call of its copy, if it has one. */
  public static Optional<Routine> run(Routine routine, Copies copies) {
    Header header = routine.header();
    if (!header.outputs().stream()
            .filter(shape -> !shape.isErased())
            .toList()
            .equals(List.of(Shape.Basic.LONG))
        || header.outcome().backtracks()
        || !routine.body().contains(step -> Routines.calls(step, header))
        || Routines.size(routine.body()) > SIZE_LIMIT
        || !Routines.canCopy(routine)
        || !copies.hasRoom()
        || !descends(routine)) {
      return Optional.empty();
    }
    RunningTotals pass = new RunningTotals(routine);
    return pass.operator()
        .filter(operator -> !pass.endsInNeighbour())
        .map(operator -> pass.rewrite(operator, copies));
  }

  private final Routine routine;
  private final int position;
  private final Local output;

  private RunningTotals(Routine routine) {
    this.routine = routine;
    this.position = routine.header().outputs().indexOf(Shape.Basic.LONG);
    this.output = routine.outputs().get(position);
  }

  /** Whether there is an input of which every recursive call passes a proper part. */
  private static boolean descends(Routine routine) {
    List<Step> steps = Routines.steps(routine.body());
    return IntStream.range(0, routine.inputs().size())
        .anyMatch(
            at -> {
              Set<Operand> parts = new HashSet<>();
              for (Step step : steps) {
                if (step instanceof Step.Apply apply
                    && apply.operation() instanceof Operation.Field
                    && (parts.containsAll(step.reads())
                        || step.reads().contains(routine.inputs().get(at)))) {
                  parts.addAll(step.binds());
                } else if (Routines.calls(step, routine.header())
                    && !parts.contains(step.reads().get(at))) {
                  return false;
                }
              }
              return true;
            });
  }

  /** Such a tail call could be one of a cycle, and would stop being one. */
  private boolean endsInNeighbour() {
    return RecordFlow.sourcesOf(output, routine.body()).stream()
        .flatMap(source -> source.step().callee().stream())
        .map(Header::id)
        .anyMatch(id -> id.module().equals(routine.id().module()) && !id.equals(routine.id()));
  }

  private Optional<Operator> operator() {
    List<Operator> found = new ArrayList<>();
    PathEnds.map(
        routine.body(),
        steps -> {
          ending(steps)
              .filter(each -> each.operators.size() == 1)
              .ifPresent(each -> found.addAll(each.operators));
          return Step.sequence(steps);
        });
    return found.stream().findFirst();
  }

  /**
   * Empty unless the call's result reaches the output by one chain of steps, and goes nowhere else.
   */
  private Optional<Ending> ending(List<Step> steps) {
    int call = steps.size() - 1;
    while (call >= 0
        && steps.get(call) instanceof Step.Apply apply
        && apply.operation().isTotal()
        && !apply.outcome().canFail()) {
      call--;
    }
    if (call < 0 || !Routines.calls(steps.get(call), routine.header())) {
      return Optional.empty();
    }
    Local result = steps.get(call).binds().get(position);
    Set<Operand> chain = new HashSet<>(Set.of(result));
    Set<Operator> operators = EnumSet.noneOf(Operator.class);
    for (Step step : steps.subList(call + 1, steps.size())) {
      List<Operand> reads = step.reads().stream().filter(chain::contains).toList();
      if (reads.isEmpty()) {
        continue;
      }
      Operation operation = ((Step.Apply) step).operation();
      Optional<Operator> operator = operatorOn(result, operation, step.reads());
      if (!reads.equals(List.of(result))
          || (operator.isEmpty() && operation != Operation.Simple.MOVE)) {
        return Optional.empty();
      }
      operator.ifPresent(operators::add);
      result = step.binds().get(0);
      chain.add(result);
    }
    return result.equals(output) ? Optional.of(new Ending(call, operators)) : Optional.empty();
  }

  /** Taking something from the result is adding to it. */
  private static Optional<Operator> operatorOn(
      Local result, Operation operation, List<Operand> operands) {
    if (!(operation instanceof Operation.Compute compute) || !compute.type().equals(Type.INT)) {
      return Optional.empty();
    }
    boolean takesAway = compute.operator() == Operator.SUBTRACT && operands.get(0).equals(result);
    return Optional.of(takesAway ? Operator.ADD : compute.operator())
        .filter(IDENTITIES::containsKey);
  }

  private Routine rewrite(Operator operator, Copies copies) {
    LocalSupply supply = LocalSupply.after(routine);
    Local soFar = supply.fresh("SoFar", Shape.Basic.LONG);
    List<Local> inputs = Terms.append(routine.inputs(), List.of(soFar));
    List<Local> outputs = routine.outputs().stream().map(supply::copy).toList();
    RoutineId id =
        copies.name(routine.id().module(), routine, List.of(routine.id().name(), "so", "far"));
    Header copy = Header.of(id, inputs, outputs, routine.header().outcome());
    Step combine =
        Step.compute(
            outputs.get(position), new Operation.Compute(operator, Type.INT), soFar, output);
    Step ended =
        PathEnds.map(
            routine.body(),
            steps ->
                ending(steps)
                    .filter(each -> Set.of(operator).containsAll(each.operators))
                    .map(each -> callLast(steps, each.call, soFar, copy, outputs))
                    .orElseGet(() -> Step.sequence(Step.sequence(steps), combine)));
    Constant identity =
        Constant.integer(Objects.requireNonNull(IDENTITIES.get(operator)), IntegerType.INT);
    Step body =
        Routines.mapOperations(
            ended,
            step ->
                Routines.calls(step, routine.header())
                    ? call(copy, step, identity, step.binds())
                    : step);
    copies.add(routine.derive(id, inputs, outputs, copy.outcome(), body));
    List<Operand> given = routine.inputs().stream().map(Local::read).toList();
    return routine.withBody(
        Step.call(copy, Terms.append(given, List.of(identity)), routine.outputs()));
  }

  /** The steps that followed the call work on the running total in place of its result. */
  private Step callLast(
      List<Step> steps, int index, Local soFar, Header copy, List<Local> outputs) {
    Step.Apply call = (Step.Apply) steps.get(index);
    List<Step> reordered = new ArrayList<>(steps);
    reordered.set(index, Step.move(call.binds().get(position), soFar));
    reordered.add(call(copy, call, output, outputs));
    return Step.sequence(reordered);
  }

  private static Step call(Header copy, Step.Apply original, Operand soFar, List<Local> outputs) {
    return Step.call(copy, Terms.append(original.reads(), List.of(soFar)), outputs)
        .at(original.position());
  }
}
