package dev.cinnabar.optimizer.records;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.DataFlow;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Brings a record out of a branching step as its fields, if what follows takes it apart.
 *
 * <pre>{@code
 * if Test then M := build machine(Next, Stack) else M := move(Old)
 * Counter := field 0 of machine(M)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * if Test then C := move(Next), S := move(Stack) else C := field 0 of machine(Old), S := field 1 of machine(Old)
 * M := build machine(C, S)
 * Counter := field 0 of machine(M)
 * }</pre>
 *
 * <p>The simplifier then reads {@code C} for {@code Counter}, and nothing is built. The type has
 * one constructor, so every path has those fields to give. The new record equals the old one, and
 * only filling a hole could tell them apart, so a routine that does that is left alone.
 */
public final class RecordJoins {
  /** Empty if the routine has no such record. Those inside branches are found by the next run. */
  public static Optional<Routine> run(Routine routine, Records records) {
    if (!routine.body().contains(step -> records.builtBy(step).isPresent())
        || routine.body().contains(RecordJoins::hasHoles)) {
      return Optional.empty();
    }
    RecordJoins pass = new RecordJoins(routine, records);
    Step body = pass.rewrite(routine.body());
    return pass.hasChanged ? Optional.of(routine.withBody(body)) : Optional.empty();
  }

  /** What becomes of a value. */
  private enum Use {
    OPENED,
    KEPT_WHOLE
  }

  private final Routine routine;
  private final Records records;
  private final LocalSupply supply;
  private boolean hasChanged;

  private RecordJoins(Routine routine, Records records) {
    this.routine = routine;
    this.records = records;
    this.supply = LocalSupply.after(routine);
  }

  private static boolean hasHoles(Step step) {
    return step instanceof Step.Apply apply
        && (apply.operation() instanceof Operation.Fill || apply.reads().contains(Constant.HOLE));
  }

  private Step rewrite(Step step) {
    if (!(step instanceof Step.Sequence)) {
      return step.mapChildren(this::rewrite);
    }
    List<Step> steps = new ArrayList<>(step.children());
    for (int index = 0; index < steps.size(); index++) {
      Step each = steps.get(index);
      steps.set(
          index,
          split(each, steps.subList(index + 1, steps.size())).orElseGet(() -> rewrite(each)));
    }
    return Step.sequence(steps);
  }

  private Optional<Step> split(Step step, List<Step> later) {
    boolean joins =
        (step instanceof Step.If || step instanceof Step.Switch)
            && !step.outcome().backtracks()
            && !later.isEmpty();
    if (!joins || !step.contains(each -> records.builtBy(each).isPresent())) {
      return Optional.empty();
    }
    for (Local joined : DataFlow.boundBy(step)) {
      List<Optional<Records.Layout>> sources = sourcesOf(joined, step);
      Records.Layout layout = sources.stream().flatMap(Optional::stream).findFirst().orElse(null);
      if (layout != null && layout.tag().shape().equals(joined.shape())) {
        Set<Use> uses = usesOf(joined, Step.sequence(later));
        // A path that only passed a record on must not come to build one.
        if (uses.contains(Use.OPENED)
            && (!uses.contains(Use.KEPT_WHOLE) || sources.stream().allMatch(Optional::isPresent))) {
          hasChanged = true;
          return Optional.of(asFields(step, joined, layout));
        }
      }
    }
    return Optional.empty();
  }

  /** For each way in which a step binds a local, the record that it builds for that, if any. */
  private List<Optional<Records.Layout>> sourcesOf(Local local, Step step) {
    List<Optional<Records.Layout>> sources = new ArrayList<>();
    List<Step> steps = Routines.steps(step);
    Set<Operand> feeding = new HashSet<>(Set.of(local));
    Set<Operand> bound = new HashSet<>();
    for (int index = steps.size() - 1; index >= 0; index--) {
      Step each = steps.get(index);
      if (!Collections.disjoint(each.binds(), feeding)) {
        bound.addAll(each.binds());
        if (isMove(each) && each.reads().get(0) instanceof Local from) {
          feeding.add(from);
        } else {
          sources.add(records.builtBy(each));
        }
      }
    }
    if (!bound.containsAll(feeding)) {
      sources.add(Optional.empty());
    }
    return sources;
  }

  /**
   * Handing a record to the routine itself counts as opening it, since a copy of the loop can then
   * take its fields.
   */
  private Set<Use> usesOf(Local local, Step later) {
    Set<Use> uses = EnumSet.noneOf(Use.class);
    Set<Operand> holders = new HashSet<>(Set.of(local));
    for (Step step : Routines.steps(later)) {
      if (Collections.disjoint(step.reads(), holders)) {
        continue;
      }
      if (isMove(step)) {
        holders.addAll(step.binds());
      } else {
        uses.add(isFieldRead(step) || reopens(step, holders) ? Use.OPENED : Use.KEPT_WHOLE);
      }
    }
    DataFlow flow = new DataFlow(routine);
    if (holders.stream().anyMatch(holder -> flow.isReadOutside((Local) holder, later))) {
      uses.add(Use.KEPT_WHOLE);
    }
    return uses;
  }

  private boolean reopens(Step step, Set<Operand> holders) {
    return Routines.calls(step, routine.header())
        && IntStream.range(0, step.reads().size())
            .filter(at -> holders.contains(step.reads().get(at)))
            .allMatch(at -> Records.isOnlyOpened(routine, at));
  }

  private Step asFields(Step step, Local joined, Records.Layout layout) {
    List<Local> fields =
        IntStream.range(0, layout.fields().size())
            .mapToObj(at -> supply.fresh(layout.names().get(at), layout.fields().get(at)))
            .toList();
    List<Step> children = new ArrayList<>(step.children());
    for (int index = step instanceof Step.If ? 1 : 0; index < children.size(); index++) {
      Local inner = supply.copy(joined);
      children.set(
          index,
          Step.sequence(
              Routines.rename(children.get(index), joined, inner),
              read(inner, layout.tag(), fields)));
      if (step instanceof Step.If && index == 1) {
        children.set(0, Routines.rename(children.get(0), joined, inner));
      }
    }
    return Step.sequence(
        step.withChildren(children),
        Step.apply(
            new Operation.Build(layout.tag()),
            fields.stream().map(Local::read).toList(),
            List.of(joined)));
  }

  private static Step read(Local record, Tag tag, List<Local> fields) {
    return Step.sequence(
        IntStream.range(0, fields.size())
            .filter(at -> !fields.get(at).shape().isErased())
            .<Step>mapToObj(
                at -> Step.compute(fields.get(at), new Operation.Field(tag, at), record))
            .toList());
  }

  private static boolean isMove(Step step) {
    return step instanceof Step.Apply apply && apply.operation() == Operation.Simple.MOVE;
  }

  private static boolean isFieldRead(Step step) {
    return step instanceof Step.Apply apply && apply.operation() instanceof Operation.Field;
  }
}
