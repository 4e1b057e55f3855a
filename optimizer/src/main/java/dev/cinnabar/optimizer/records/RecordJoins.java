package dev.cinnabar.optimizer.records;

import dev.cinnabar.optimizer.records.RecordFlow.Use;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.DataFlow;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
        || routine.body().contains(RecordFlow::hasHoles)) {
      return Optional.empty();
    }
    RecordJoins pass = new RecordJoins(routine, records);
    Step body = pass.rewrite(routine.body());
    return pass.hasChanged ? Optional.of(routine.withBody(body)) : Optional.empty();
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
      List<Optional<Records.Layout>> sources =
          RecordFlow.sourcesOf(joined, step).stream()
              .map(each -> records.builtBy(each.step()))
              .toList();
      Records.Layout layout =
          sources.stream().flatMap(Optional::stream).reduce(Records.Layout::either).orElse(null);
      if (layout != null && layout.tag().shape().equals(joined.shape())) {
        Set<Use> uses = RecordFlow.usesOf(joined, Step.sequence(later), routine);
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

  private Step asFields(Step step, Local joined, Records.Layout layout) {
    List<Local> fields = layout.locals(supply);
    List<Step> children = new ArrayList<>(step.children());
    for (int index = step instanceof Step.If ? 1 : 0; index < children.size(); index++) {
      Local inner = supply.copy(joined);
      children.set(
          index,
          Step.sequence(
              Routines.rename(children.get(index), joined, inner), layout.read(inner, fields)));
      if (step instanceof Step.If && index == 1) {
        children.set(0, Routines.rename(children.get(0), joined, inner));
      }
    }
    return Step.sequence(step.withChildren(children), layout.build(fields, joined));
  }
}
