package dev.cinnabar.routines.walk;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which locals flow into and out of the steps of one routine. Every order is that of the text. */
public final class DataFlow {
  private final Map<Local, Integer> reads;

  public DataFlow(Routine routine) {
    reads = countReads(routine.body());
    routine.outputs().forEach(output -> reads.merge(output, 1, Integer::sum));
  }

  /** What a step reads that was bound before it. */
  public static List<Local> inputsOf(Step step) {
    Set<Local> inputs = countReads(step).keySet();
    step.forEach(each -> each.binds().forEach(inputs::remove));
    return List.copyOf(inputs);
  }

  /** What a step binds that is read outside it. */
  public List<Local> outputsOf(Step step) {
    Map<Local, Integer> inside = countReads(step);
    return boundBy(step).stream()
        .filter(local -> reads.getOrDefault(local, 0) > inside.getOrDefault(local, 0))
        .toList();
  }

  public boolean isRead(Local local) {
    return reads.containsKey(local);
  }

  /** What a step has bound whenever it succeeds, apart from erased values. */
  public static Set<Local> boundBy(Step step) {
    Set<Local> bound = new LinkedHashSet<>();
    if (step instanceof Step.Apply) {
      step.binds().stream().filter(local -> !local.shape().isErased()).forEach(bound::add);
    } else if (step instanceof Step.Sequence) {
      step.children().forEach(child -> bound.addAll(boundBy(child)));
    } else {
      List<Step> paths = paths(step).stream().filter(path -> path.outcome().canSucceed()).toList();
      for (int index = 0; index < paths.size(); index++) {
        if (index == 0) {
          bound.addAll(boundBy(paths.get(index)));
        } else {
          bound.retainAll(boundBy(paths.get(index)));
        }
      }
    }
    return bound;
  }

  /** The ways through a step that branches or commits. */
  public static List<Step> paths(Step step) {
    if (step instanceof Step.If branch) {
      return List.of(Step.sequence(branch.condition(), branch.then()), branch.otherwise());
    } else if (step instanceof Step.Try guarded) {
      Step normal = Step.sequence(guarded.attempt(), guarded.then());
      return guarded.attempt().outcome().canFail()
          ? List.of(normal, guarded.otherwise(), guarded.handler())
          : List.of(normal, guarded.handler());
    }
    return step.children();
  }

  private static Map<Local, Integer> countReads(Step step) {
    Map<Local, Integer> counts = new LinkedHashMap<>();
    step.forEach(
        each -> {
          for (Operand operand : each.reads()) {
            if (operand instanceof Local local) {
              counts.merge(local, 1, Integer::sum);
            }
          }
        });
    return counts;
  }
}
