package dev.cinnabar.optimizer.simplification;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.optimizer.deadcode.DeadCode;
import dev.cinnabar.optimizer.facts.Facts;
import dev.cinnabar.optimizer.formats.Formats;
import dev.cinnabar.optimizer.inlining.InliningPolicy;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Routines;
import dev.cinnabar.routines.walk.Splicing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Walks a routine forwards, and uses what it has learnt of each local: it propagates copies and
 * constants, decides tests, reuses results, makes indirect calls direct, and inlines or specialises
 * direct ones. With {@code box(S, K) = ( if K = 0 then 0 - 0 else S - (S * K) )},
 *
 * <pre>{@code
 * Box := box(Side, 1)
 * Width := field 0 of -(Box)
 * Height := field 1 of -(Box)
 * Area := int multiply(Width, Height)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * Box := build -(Side, Side)
 * Area := int multiply(Side, Side)
 * }</pre>
 *
 * <p>and {@link DeadCode} then removes the pair. A local is bound once on a path, so what is learnt
 * of it holds until the path ends. An inlined body is simplified as it goes in, with what is known
 * at the call.
 */
final class Simplifier implements Step.Visitor<Step> {

  private static final int INLINING_DEPTH_LIMIT = 12;

  /** How much code inlining may add to one routine. */
  private static final int INLINING_BUDGET = 600;

  static Routine run(Routine routine, Simplification shared) {
    return routine.withBody(new Simplifier(routine, shared).simplify(routine.body()));
  }

  private final ModuleName module;
  private final InliningPolicy.Caller caller;
  private final Simplification shared;
  private final LocalSupply supply;
  private final Facts facts = new Facts();
  private int inliningDepth;
  private int inlined;

  private Simplifier(Routine routine, Simplification shared) {
    this.module = routine.id().module();
    this.shared = shared;
    this.caller = shared.inlining.describe(routine);
    this.supply = LocalSupply.after(routine);
  }

  /** Leaves in the facts what holds when the step has succeeded. */
  Step simplify(Step step) {
    return step.accept(this);
  }

  @Override
  public Step visit(Step.Apply apply) {
    List<Operand> reads = apply.reads().stream().map(facts::resolve).toList();
    return once(apply.withReads(reads));
  }

  @Override
  public Step visit(Step.Sequence sequence) {
    List<Step> steps = new ArrayList<>();
    for (Step child : sequence.children()) {
      if (steps.isEmpty() || steps.get(steps.size() - 1).outcome().canSucceed()) {
        steps.add(simplify(child));
      }
    }
    return Step.sequence(steps);
  }

  @Override
  public Step visit(Step.Choice choice) {
    return choice.mapChildren(this::apart);
  }

  @Override
  public Step visit(Step.Commit commit) {
    return commit.mapChildren(this::apart);
  }

  @Override
  public Step visit(Step.Try guarded) {
    return guarded.mapChildren(this::apart);
  }

  /** Simplifies what stands in for an operation, and so has its position. */
  Step replace(Step.Apply original, Step other) {
    return simplify(Routines.at(original.position(), other));
  }

  /** Simplifies one of several paths, and forgets what holds only there. */
  private Step apart(Step step) {
    int mark = facts.mark();
    Step simpler = simplify(step);
    facts.restore(mark);
    return simpler;
  }

  @Override
  public Step visit(Step.If branch) {
    if (isAssertion(branch)) {
      return assertion(branch);
    }
    int mark = facts.mark();
    Step condition = simplify(branch.condition());
    Step then = condition.outcome().canSucceed() ? simplify(branch.then()) : Step.FAIL;
    if (!condition.outcome().canFail()) {
      return Step.sequence(condition, then);
    }
    facts.restore(mark);
    if (!condition.outcome().canSucceed() && DeadCode.isTotal(condition)) {
      return simplify(branch.otherwise());
    }
    if (!then.outcome().canSucceed() && !condition.outcome().backtracks()) {
      // The condition is a guard, and what the other branch teaches holds afterwards.
      return Step.sequence(
          Step.ifThenElse(condition, then, Step.SUCCEED), simplify(branch.otherwise()));
    }
    return Step.ifThenElse(condition, then, apart(branch.otherwise()));
  }

  private static boolean isAssertion(Step.If branch) {
    return branch.otherwise().outcome().equals(Outcome.ERRONEOUS)
        && branch.condition().outcome().equals(Outcome.SEMIDET)
        && branch.then().outcome().canSucceed();
  }

  /** All but the tests goes after the branch, so that what it teaches still holds. */
  private Step assertion(Step.If branch) {
    Step otherwise = apart(branch.otherwise());
    List<Step> steps = simplify(branch.condition()).asSequence();
    int end = steps.size();
    while (end > 0 && !steps.get(end - 1).outcome().canFail()) {
      end--;
    }
    Step guard =
        Step.sequence(
            Step.ifThenElse(Step.sequence(steps.subList(0, end)), Step.SUCCEED, otherwise),
            Step.sequence(steps.subList(end, steps.size())));
    return guard.outcome().canSucceed() ? Step.sequence(guard, simplify(branch.then())) : guard;
  }

  @Override
  public Step visit(Step.Switch selection) {
    Operand subject = facts.resolve(selection.subject());
    Step otherwise = selection.otherwise();
    Tag known = facts.tag(subject);
    if (known != null && known.shape() != Shape.Basic.DOUBLE) {
      return simplify(
          selection.cases().stream()
              .filter(each -> each.tags().contains(known))
              .map(Step.Case::body)
              .findFirst()
              .orElse(otherwise == null ? Step.FAIL : otherwise));
    }
    Optional<Step.Apply> comparison = facts.comparison(subject);
    if (comparison.isPresent()) {
      return simplify(Comparisons.asTests(selection, comparison.get()));
    }
    List<Step.Case> live =
        selection.cases().stream().filter(each -> each.body().outcome().canSucceed()).toList();
    if (live.size() == 1 && (otherwise == null || !otherwise.outcome().canSucceed())) {
      return guardedArm(selection, subject, live.get(0));
    }
    return arms(selection, subject);
  }

  /** The only arm that can succeed goes after the switch, so that what it teaches still holds. */
  private Step guardedArm(Step.Switch selection, Operand subject, Step.Case arm) {
    List<Step.Case> cases =
        selection.cases().stream()
            .map(
                each ->
                    each.tags().equals(arm.tags()) ? new Step.Case(arm.tags(), Step.SUCCEED) : each)
            .toList();
    Step guard =
        arms(new Step.Switch(subject, cases, selection.otherwise(), selection.outcome()), subject);
    if (arm.tags().size() == 1) {
      facts.learnTag(subject, arm.tags().get(0));
    }
    return Step.sequence(guard, simplify(arm.body()));
  }

  private Step arms(Step.Switch selection, Operand subject) {
    Step otherwise = selection.otherwise();
    List<Step.Case> cases = new ArrayList<>();
    for (Step.Case each : selection.cases()) {
      int mark = facts.mark();
      if (each.tags().size() == 1) {
        facts.learnTag(subject, each.tags().get(0));
      }
      cases.add(new Step.Case(each.tags(), simplify(each.body())));
      facts.restore(mark);
    }
    return Step.select(subject, cases, otherwise == null ? null : apart(otherwise));
  }

  /** Reuses the result of an equal term or call. */
  private Step once(Step.Apply apply) {
    if (!ReusableSteps.isCandidate(apply)) {
      return operate(apply);
    }
    List<Local> earlier = facts.earlierResult(apply).orElse(null);
    if (earlier == null || !shared.reusable.givesSameResult(apply)) {
      Step simpler = operate(apply);
      facts.learnResult(apply);
      return simpler;
    }
    List<Step> moves = new ArrayList<>();
    for (Local output : apply.binds()) {
      moves.add(move(output, facts.resolve(earlier.get(moves.size()).read())));
    }
    return Step.sequence(moves);
  }

  private Step operate(Step.Apply apply) {
    return apply.operation().accept(new OperationSimplifier(apply, this, facts));
  }

  Step move(Local to, Operand from) {
    facts.learnMove(to, from);
    return Step.move(to, from);
  }

  Step call(Step.Apply call) {
    if (Formats.interprets(call, 0)) {
      return Formats.expand(call, facts, supply).map(step -> replace(call, step)).orElse(call);
    } else if (inliningDepth == INLINING_DEPTH_LIMIT) {
      return call;
    }
    inliningDepth++;
    Step replacement = inline(call).or(() -> unroll(call)).or(() -> specialise(call)).orElse(call);
    inliningDepth--;
    return replacement;
  }

  private Optional<Step> inline(Step.Apply call) {
    Optional<Routine> callee =
        inlined > INLINING_BUDGET ? Optional.empty() : shared.inlining.choose(call, caller, facts);
    callee.ifPresent(routine -> inlined += Routines.size(routine.body()));
    return callee.map(routine -> simplify(Splicing.inline(routine, call, supply)));
  }

  private Optional<Step> unroll(Step.Apply call) {
    Optional<Step> turns =
        inlined > INLINING_BUDGET
            ? Optional.empty()
            : shared.unrolling.run(call, caller.repeats(), facts, supply);
    turns.ifPresent(step -> inlined += Routines.size(step));
    return turns.map(this::simplify);
  }

  private Optional<Step> specialise(Step.Apply call) {
    return shared
        .specialiser
        .specialise(call, module, facts, supply)
        .map(
            copy ->
                copy.reads().equals(Step.SUCCEED)
                    ? call(copy.call())
                    : simplify(Step.sequence(copy.reads(), copy.call())));
  }
}
