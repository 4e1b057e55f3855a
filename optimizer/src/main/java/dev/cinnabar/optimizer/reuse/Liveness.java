package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.optimizer.deadcode.DeadCode;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Finds what is still needed after each step of one routine. It speaks of places and not of locals,
 * so a record is not kept whole by the later read of one of its fields. A test of a constructor
 * needs nothing, since an update never changes that.
 */
final class Liveness {
  /** A later need of the value at a place, or unless {@code isWhole} only of its first cell. */
  record Use(Place place, boolean isWhole, Cause cause) {
    boolean covers(Use other) {
      return place.equals(other.place) && (isWhole || !other.isWhole);
    }

    /** Whether the first cell at some place is needed. */
    boolean needsCellAt(Place other) {
      return isWhole ? place.contains(other) : place.equals(other);
    }
  }

  /**
   * What is needed once a step has succeeded, and once it has failed. It {@code isLast} if only
   * moves and new cells follow it.
   */
  record Needs(List<Use> after, List<Use> onFailure, boolean isLast) {
    List<Use> either() {
      return union(after, onFailure);
    }
  }

  private final Places places;
  private final IdentityHashMap<Step, Needs> needs = new IdentityHashMap<>();

  /** No two steps of the routine may be one object. */
  Liveness(Routine routine, Places places) {
    this.places = places;
    before(
        routine.body(),
        new Needs(uses(routine.outputs(), Cause.of(Cause.Kind.USED_LATER, null)), List.of(), true));
  }

  Needs at(Step.Apply apply) {
    return Objects.requireNonNull(needs.get(apply));
  }

  /** The needs of some whole values. */
  List<Use> uses(List<? extends Operand> operands, Cause cause) {
    List<Use> uses = new ArrayList<>();
    operands.forEach(
        operand -> places.of(operand).forEach(place -> uses.add(new Use(place, true, cause))));
    return uses;
  }

  /** The first use of each place is the one to blame. */
  static List<Use> union(List<Use> first, List<Use> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Use> both = new ArrayList<>(first);
    for (Use use : second) {
      if (!isCovered(use, first)) {
        both.add(use);
      }
    }
    return both;
  }

  private static boolean isCovered(Use use, List<Use> others) {
    for (Use other : others) {
      if (other.covers(use)) {
        return true;
      }
    }
    return false;
  }

  private List<Use> before(Step step, Needs around) {
    Outcome outcome = step.outcome();
    Needs own =
        new Needs(
            outcome.canSucceed() ? around.after : List.of(),
            outcome.canFail() ? around.onFailure : List.of(),
            around.isLast);
    return step.accept(new Before(own));
  }

  private static Cause usedAt(Step.Apply apply) {
    return Cause.of(Cause.Kind.USED_LATER, apply.position());
  }

  private List<Use> usesOf(Step.Apply apply) {
    if (apply.operation() instanceof Operation.Is
        || apply.operation() == Operation.Simple.ORDINAL) {
      return List.of();
    } else if (!Places.isAlias(apply)) {
      return uses(apply.reads(), usedAt(apply));
    }
    List<Use> uses = new ArrayList<>();
    if (places.rootOf(apply.binds().get(0)).isPresent()) {
      places.sourceOf(apply).forEach(place -> uses.add(new Use(place, true, usedAt(apply))));
    }
    if (apply.operation() instanceof Operation.Field) {
      places
          .of(apply.reads().get(0))
          .forEach(place -> uses.add(new Use(place, false, usedAt(apply))));
    }
    return uses;
  }

  private final class Before implements Step.Visitor<List<Use>> {
    private final Needs around;

    Before(Needs around) {
      this.around = around;
    }

    @Override
    public List<Use> visit(Step.Apply apply) {
      needs.put(apply, around);
      List<Use> older = around.after;
      for (Local local : apply.binds()) {
        Place root = places.rootOf(local).orElse(null);
        if (root != null) {
          older = older.stream().filter(use -> use.place.root != root.root).toList();
        }
      }
      return union(union(usesOf(apply), older), around.onFailure);
    }

    @Override
    public List<Use> visit(Step.Sequence sequence) {
      List<Use> live = around.after;
      boolean isLast = around.isLast;
      for (int index = sequence.children().size() - 1; index >= 0; index--) {
        Step child = sequence.children().get(index);
        live = before(child, new Needs(live, around.onFailure, isLast));
        isLast &=
            !(child instanceof Step.If) && !child.outcome().canFail() && DeadCode.isTotal(child);
      }
      return live;
    }

    @Override
    public List<Use> visit(Step.If branch) {
      Needs ofCondition =
          new Needs(before(branch.then(), around), before(branch.otherwise(), around), false);
      return before(branch.condition(), ofCondition);
    }

    @Override
    public List<Use> visit(Step.Switch selection) {
      return beforeAny(selection.children());
    }

    /**
     * What a later alternative needs is left out, since nothing older than a choice is owned in it.
     */
    @Override
    public List<Use> visit(Step.Choice choice) {
      return union(beforeAny(choice.children()), around.onFailure);
    }

    @Override
    public List<Use> visit(Step.Commit commit) {
      return before(commit.body(), around);
    }

    @Override
    public List<Use> visit(Step.Try guarded) {
      List<Use> others = beforeAny(List.of(guarded.otherwise(), guarded.handler()));
      return union(
          before(guarded.attempt(), new Needs(before(guarded.then(), around), others, false)),
          others);
    }

    private List<Use> beforeAny(List<Step> alternatives) {
      List<Use> live = List.of();
      for (Step each : alternatives) {
        live = union(live, before(each, around));
      }
      return live;
    }
  }
}
