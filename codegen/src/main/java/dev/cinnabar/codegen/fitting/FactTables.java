package dev.cinnabar.codegen.fitting;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a large routine that only matches and gives constants by a lookup in packed data.
 *
 * <pre>{@code
 * switch Number
 * case 1
 *   Name := move("room 1")
 * case 2
 *   Name := move("room 2")
 * ...
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * Keys := build tuple(Number)
 * Row := lookup(table({1, "room 1"}, {2, "room 2"}, ...), Keys)
 * Name := field 1 of tuple(Row)
 * }</pre>
 *
 * <p>There is a row for each path, in the order of the paths, so the solutions keep their order. If
 * any path does more than match all the inputs that are read and build constants, the routine
 * stays.
 */
final class FactTables {
  /** A smaller routine is faster as a switch. */
  private static final int SIZE_THRESHOLD = 1200;

  /** The steps that a path has still to run. */
  private record Agenda(Step first, @Nullable Agenda rest) {}

  static Routine run(Routine routine) {
    if (CodeSize.of(routine.body()) <= SIZE_THRESHOLD) {
      return routine;
    }
    FactTables tables = new FactTables(routine);
    return tables.collect(new Agenda(routine.body(), null), new HashMap<>())
        ? routine.withBody(tables.lookup())
        : routine;
  }

  private final Routine routine;
  private final List<Local> keys;
  private final List<Local> columns;
  private final List<Constant> rows = new ArrayList<>();

  private FactTables(Routine routine) {
    this.routine = routine;
    DataFlow flow = new DataFlow(routine);
    this.keys = routine.inputs().stream().filter(flow::isRead).toList();
    Stream<Local> results = routine.outputs().stream().filter(each -> !each.shape().isErased());
    this.columns = Stream.concat(keys.stream(), results).toList();
  }

  /** Adds a row for each path, and says whether every path is a fact. */
  private boolean collect(@Nullable Agenda start, Map<Local, Operand> known) {
    Agenda agenda = start;
    while (agenda != null) {
      Step step = agenda.first;
      agenda = agenda.rest;
      if (step instanceof Step.Sequence) {
        for (int index = step.children().size() - 1; index >= 0; index--) {
          agenda = new Agenda(step.children().get(index), agenda);
        }
      } else if (!(step instanceof Step.Apply apply)) {
        return branch(step, agenda, known);
      } else if (!evaluate(apply, known)) {
        return false;
      }
    }
    Optional<Constant> row =
        Constant.from(
            new Tag.Tuple(columns.size()),
            columns.stream().map(each -> resolve(each, known)).toList());
    row.ifPresent(rows::add);
    return row.isPresent();
  }

  private boolean branch(Step step, @Nullable Agenda rest, Map<Local, Operand> known) {
    if (step instanceof Step.Switch selection) {
      for (Step.Case each : selection.cases()) {
        for (Tag tag : each.tags()) {
          Map<Local, Operand> matched = new HashMap<>(known);
          if (!match(selection.subject(), Constant.of(tag), matched)
              || !collect(new Agenda(each.body(), rest), matched)) {
            return false;
          }
        }
      }
      return selection.otherwise() == null || selection.otherwise().equals(Step.FAIL);
    }
    // A routine that wants one solution gets the first row, as it would get the first path.
    boolean takesFirst =
        !routine.header().outcome().backtracks()
            && (step instanceof Step.Commit || step instanceof Step.If);
    return (takesFirst || step instanceof Step.Choice)
        && (!(step instanceof Step.If branch) || !branch.then().outcome().canFail())
        && DataFlow.paths(step).stream()
            .allMatch(path -> collect(new Agenda(path, rest), new HashMap<>(known)));
  }

  private boolean evaluate(Step.Apply apply, Map<Local, Operand> known) {
    Operation operation = apply.operation();
    List<Operand> reads = apply.reads().stream().map(each -> resolve(each, known)).toList();
    if (operation == Operation.Simple.MOVE) {
      known.put(apply.binds().get(0), reads.get(0));
      return true;
    } else if (operation instanceof Operation.Build build) {
      Optional<Constant> built = Constant.from(build.tag(), reads);
      built.ifPresent(constant -> known.put(apply.binds().get(0), constant));
      return built.isPresent()
          && (build.tag() instanceof Tag.Variant || build.tag() instanceof Tag.Tuple);
    }
    return operation instanceof Operation.Is is
        && match(reads.get(0), Constant.of(is.tag()), known);
  }

  /** A key must be a value that Java's equality tells apart as Mercury's does. */
  private boolean match(Operand subject, Constant value, Map<Local, Operand> known) {
    Shape shape = value.shape();
    if (resolve(subject, known) instanceof Local key
        && keys.contains(key)
        && shape instanceof Shape.Basic
        && shape != Shape.Basic.DOUBLE
        && shape != Shape.Basic.TUPLE) {
      known.put(key, value);
      return true;
    }
    return false;
  }

  private static Operand resolve(Operand operand, Map<Local, Operand> known) {
    Operand value = operand instanceof Local local ? known.get(local) : null;
    return value == null ? operand : resolve(value, known);
  }

  private Step lookup() {
    LocalSupply supply = LocalSupply.after(routine);
    Local wanted = supply.fresh("Keys", Shape.Basic.TUPLE);
    Local row = supply.fresh("Row", Shape.Basic.TUPLE);
    Constant table =
        Constant.of(
            new Tag.Table(keys.size()), List.of(Constant.of(new Tag.Tuple(rows.size()), rows)));
    Outcome outcome = routine.header().outcome().backtracks() ? Outcome.NONDET : Outcome.SEMIDET;
    List<Step> steps = new ArrayList<>();
    steps.add(Step.apply(new Operation.Build(new Tag.Tuple(keys.size())), keys, List.of(wanted)));
    steps.add(Step.compute(row, new Operation.Lookup(outcome), table, wanted));
    for (int index = keys.size(); index < columns.size(); index++) {
      steps.add(
          Step.compute(
              columns.get(index), new Operation.Field(new Tag.Tuple(columns.size()), index), row));
    }
    return Step.sequence(steps);
  }
}
