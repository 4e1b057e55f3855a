package dev.cinnabar.optimizer.accumulators;

import dev.cinnabar.routines.form.Lists;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Decides whether an accumulator can be changed in place, and whether that pays.
 *
 * <p>A step that adds to a version, moves it or hands it on uses it up, and nothing later on that
 * path may read it. The else branch of a condition may: it finds the builder rewound. No version
 * may be read under backtracking, or enter a goal whose exceptions are caught.
 */
final class Linearity {
  static boolean holds(Flows flows) {
    Linearity check = new Linearity(flows);
    check.include(flows.first);
    boolean pays = check.adds && (flows.kind.isRecoverable() ? check.carries : check.ends);
    // To make the real value in a condition that then fails would cost its length again and again.
    return pays && !check.isBroken && !(check.recovers && check.rewinds);
  }

  /** The versions that a condition uses up, and that must be as they were if it fails. */
  static List<Local> atRisk(Step.If branch, Flow flow) {
    boolean matters = branch.otherwise().outcome().canSucceed() || reads(branch.otherwise(), flow);
    return !matters || !reads(branch.condition(), flow)
        ? List.of()
        : DataFlow.inputsOf(branch.condition()).stream()
            .filter(
                local ->
                    flow.holds(local)
                        && branch
                            .condition()
                            .contains(
                                step -> step.reads().contains(local) && !onlyLooks(step, flow)))
            .toList();
  }

  private static boolean reads(Step step, Flow flow) {
    return step.contains(each -> each.reads().stream().anyMatch(flow::holds));
  }

  private static boolean onlyLooks(Step step, Flow flow) {
    return Measures.applies(step, flow)
        || (!step.reads().isEmpty()
            && flow.flows.kind.ending(step, flow.of(step.reads().get(0))).isPresent());
  }

  private final Flows flows;
  private final Set<Flow> included = new HashSet<>();
  private boolean isBroken;
  private boolean adds;
  private boolean carries;
  private boolean ends;
  private boolean recovers;
  private boolean rewinds;

  private Linearity(Flows flows) {
    this.flows = flows;
  }

  private void include(Flow flow) {
    if (included.add(flow)) {
      isBroken |= flow.routine.body().outcome().backtracks();
      Set<Local> usedUp = new HashSet<>();
      new Paths(flow).check(flow.routine.body(), usedUp);
      for (Local output : flow.routine.outputs()) {
        isBroken |=
            usedUp.contains(output)
                || (flow.equals(flows.first) && flow.holds(output) && !flows.kind.isRecoverable());
      }
    }
  }

  /** Follows the paths of one routine. */
  private final class Paths {
    private final Flow flow;

    /** The results of the calls in a loop. A new call after one of those would need a stack. */
    private final Set<Operand> late = new HashSet<>();

    Paths(Flow flow) {
      this.flow = flow;
    }

    /** Leaves in the set what is used up when the step has succeeded. */
    void check(Step step, Set<Local> usedUp) {
      if (step instanceof Step.Apply apply) {
        operate(apply, usedUp);
      } else if (step instanceof Step.Sequence) {
        step.children().forEach(child -> check(child, usedUp));
      } else if (step instanceof Step.If branch) {
        rewinds |= !atRisk(branch, flow).isEmpty();
        checkEach(DataFlow.paths(branch), usedUp);
      } else if (step instanceof Step.Switch selection) {
        Operand subject = selection.subject();
        isBroken |=
            flow.holds(subject)
                && (!Measures.applies(selection, flow) || usedUp.contains((Local) subject));
        checkEach(step.children(), usedUp);
      } else if (step instanceof Step.Try guarded) {
        isBroken |= DataFlow.inputsOf(guarded.attempt()).stream().anyMatch(flow::holds);
        checkEach(DataFlow.paths(guarded), usedUp);
      } else {
        isBroken |=
            step.contains(
                each ->
                    each.binds().stream().anyMatch(flow::holds)
                        || each.reads().stream().anyMatch(flow::holds));
        step.forEach(
            each -> {
              if (each instanceof Step.Apply apply) {
                operate(apply, usedUp);
              }
            });
      }
    }

    private void checkEach(List<Step> paths, Set<Local> usedUp) {
      Set<Local> before = Set.copyOf(usedUp);
      for (Step path : paths) {
        Set<Local> after = new HashSet<>(before);
        check(path, after);
        if (path.outcome().canSucceed()) {
          usedUp.addAll(after);
        }
      }
    }

    private void operate(Step.Apply apply, Set<Local> usedUp) {
      boolean onlyLooks = onlyLooks(apply, flow);
      for (Operand operand : apply.reads()) {
        if (flow.holds(operand)) {
          isBroken |= onlyLooks ? usedUp.contains((Local) operand) : !usedUp.add((Local) operand);
        }
      }
      Optional<Accumulation.Addition> addition = flow.additionBy(apply);
      Optional<Flow> callee = flow.calleeOf(apply);
      if (apply.operation() == Operation.Simple.MOVE && flow.holds(apply.reads().get(0))) {
        bind(apply, List.of(flow.of(apply.reads().get(0))));
        if (late.contains(apply.reads().get(0))) {
          late.addAll(apply.binds());
        }
      } else if (addition.isPresent()) {
        adds |= !flow.equals(flows.first);
        isBroken |=
            late.contains(addition.get().accumulator()) && apply.operation().equals(Lists.BUILD);
        addition.get().pieces().forEach(this::needPlain);
        bind(apply, List.of(Stage.OPEN));
      } else if (flow.lists(apply)) {
        bind(apply, List.of(Stage.LISTED));
      } else if (callee.isPresent()) {
        call(apply, callee.get());
      } else {
        ends |= onlyLooks && !Measures.applies(apply, flow);
        other(apply, onlyLooks);
      }
    }

    private void call(Step.Apply call, Flow callee) {
      boolean loops = flows.loops(flow, callee.routine.header());
      isBroken |=
          flows.isSketch(callee.routine.header())
              && !callee.openInputs.contains(call.reads().size() - 1);
      for (int index = 0; index < call.reads().size(); index++) {
        Operand operand = call.reads().get(index);
        if (callee.openInputs.contains(index)) {
          carries |= loops && flow.holds(operand);
          isBroken |= flow.of(operand) == Stage.LISTED;
        } else {
          needPlain(operand);
        }
      }
      if (loops) {
        late.addAll(call.binds());
      }
      bind(call, callee.results());
      include(callee);
    }

    private void other(Step.Apply apply, boolean onlyLooks) {
      if (!onlyLooks) {
        apply.reads().forEach(this::needPlain);
      }
      bind(apply, Collections.nCopies(apply.binds().size(), Stage.PLAIN));
      isBroken |= apply.callee().filter(flows::isSketch).isPresent();
      boolean returnsVersions = flow.routine.outputs().stream().anyMatch(flow::holds);
      isBroken |=
          returnsVersions && apply.callee().filter(callee -> flows.loops(flow, callee)).isPresent();
    }

    private void needPlain(Operand operand) {
      if (flow.holds(operand)) {
        recovers = true;
        isBroken |= !flows.kind.isRecoverable() || late.contains(operand);
      }
    }

    /** A plain value that joins a version starts an accumulator of its own. */
    private void bind(Step.Apply apply, List<Stage> results) {
      for (int index = 0; index < results.size(); index++) {
        Stage wanted = flow.of(apply.binds().get(index));
        if (wanted != results.get(index)) {
          boolean canStart =
              flows.kind.isRecoverable()
                  || flows
                      .kind
                      .piecesAfter(apply, flow.definitions)
                      .filter(pieces -> wanted == Stage.OPEN || pieces.isEmpty())
                      .isPresent();
          isBroken |= results.get(index) != Stage.PLAIN || !canStart;
        }
      }
    }
  }
}
