package dev.cinnabar.optimizer.records;

import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes a move that ends every branch of a step out of them. {@link RecordJoins} leaves one for
 * each field that no branch changes.
 *
 * <pre>{@code
 * if Test then C := move(Count), S := move(New) else C := move(Count), S := move(Old)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * if Test then S := move(New) else S := move(Old)
 * C := move(Count)
 * }</pre>
 */
public final class CommonMoves {
  private CommonMoves() {}

  public static Routine run(Routine routine) {
    return routine.withBody(rewrite(routine.body()));
  }

  private static Step rewrite(Step original) {
    Step step = original.mapChildren(CommonMoves::rewrite);
    if (!(step instanceof Step.If || step instanceof Step.Switch)) {
      return step;
    }
    List<Step> children = new ArrayList<>(step.children());
    List<Step> branches = children.subList(step instanceof Step.If ? 1 : 0, children.size());
    List<List<Step>> ends =
        branches.stream()
            .filter(each -> each.outcome().canSucceed())
            .map(CommonMoves::lastMoves)
            .toList();
    if (ends.size() < 2) {
      return step;
    }
    List<Step> common = new ArrayList<>(ends.get(0));
    ends.forEach(common::retainAll);
    branches.replaceAll(branch -> without(branch, common));
    return common.isEmpty()
        ? step
        : Step.sequence(step.withChildren(children), Step.sequence(common));
  }

  /** The moves at the end of a branch whose results it does not read itself. */
  private static List<Step> lastMoves(Step branch) {
    List<Step> steps = branch.asSequence();
    List<Step> moves = new ArrayList<>();
    Set<Operand> read = new HashSet<>();
    for (int at = steps.size() - 1; at >= 0 && RecordFlow.isMove(steps.get(at)); at--) {
      Step move = steps.get(at);
      if (!read.contains(move.binds().get(0))) {
        moves.add(0, move);
      }
      read.addAll(move.reads());
    }
    return moves;
  }

  private static Step without(Step branch, List<Step> moves) {
    return branch.outcome().canSucceed()
        ? Step.sequence(branch.asSequence().stream().filter(step -> !moves.contains(step)).toList())
        : branch;
  }
}
