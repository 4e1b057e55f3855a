package dev.cinnabar.routines.walk;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.LinkedHashMap;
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
    return step.accept(BoundLocals.FINDER);
  }

  /** The ways through a step that branches or commits. */
  public static List<Step> paths(Step step) {
    return step.accept(Paths.FINDER);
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

  /**
   * Whether a local is an output of the routine, or is read by a step that is not inside some step.
   */
  public boolean isReadOutside(Local local, Step step) {
    return reads.getOrDefault(local, 0) > countReads(step).getOrDefault(local, 0);
  }
}
