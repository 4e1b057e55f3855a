package dev.cinnabar.codegen.fitting;

import dev.cinnabar.routines.form.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Rewrites each operation that leaves nothing to try, and is followed only by steps that could move
 * before it. {@code rewrite} gets those steps too, which end with {@code after}.
 */
record TailPositions(List<Step.Apply> after, BiFunction<Step.Apply, List<Step.Apply>, Step> rewrite)
    implements Step.Visitor<Step> {
  @Override
  public Step visit(Step.Apply apply) {
    return rewrite.apply(apply, after);
  }

  @Override
  public Step visit(Step.Sequence sequence) {
    List<Step> children = new ArrayList<>(sequence.children());
    Deque<Step.Apply> trailing = new ArrayDeque<>(after);
    int last = children.size() - 1;
    while (last >= 0 && children.get(last) instanceof Step.Apply apply && canMove(apply)) {
      trailing.addFirst(apply);
      last--;
    }
    if (last >= 0 && children.subList(0, last).stream().noneMatch(TailPositions::backtracks)) {
      children.set(
          last, children.get(last).accept(new TailPositions(List.copyOf(trailing), rewrite)));
    }
    return sequence.withChildren(children);
  }

  @Override
  public Step visit(Step.Choice choice) {
    return childrenFrom(Math.max(0, choice.children().size() - 1), choice);
  }

  @Override
  public Step visit(Step.If branch) {
    return backtracks(branch.condition()) ? branch : childrenFrom(1, branch);
  }

  @Override
  public Step visit(Step.Switch selection) {
    return childrenFrom(0, selection);
  }

  @Override
  public Step visit(Step.Commit commit) {
    return commit;
  }

  @Override
  public Step visit(Step.Try guarded) {
    return backtracks(guarded.attempt()) ? guarded : childrenFrom(1, guarded);
  }

  private Step childrenFrom(int first, Step step) {
    List<Step> children = new ArrayList<>(step.children());
    children.subList(first, children.size()).replaceAll(child -> child.accept(this));
    return step.withChildren(children);
  }

  private static boolean backtracks(Step step) {
    return step.outcome().backtracks();
  }

  private static boolean canMove(Step.Apply apply) {
    return apply.operation().isTotal() && !apply.outcome().canFail();
  }
}
