package dev.cinnabar.driver.linking;

import dev.cinnabar.driver.cache.DeclarationQuestions;
import dev.cinnabar.driver.summary.RoutineTable;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What one module's code has taken from others, as it was recorded while that was compiled: the
 * definitions that it looked into, the procedures and instances that it names, and the bodies that
 * it saw.
 */
public record Reliance(
    DeclarationQuestions reads,
    List<ProcedureId> procedures,
    Set<Tag.Instance> instances,
    Collection<RoutineTable.Row> bodies) {
  /**
   * The instances whose dictionaries a module builds. The optimiser later hides which they were.
   */
  public static Set<Tag.Instance> instancesIn(LoweredModule module) {
    Set<Tag.Instance> found = new LinkedHashSet<>();
    for (Routine routine : module.routines()) {
      routine
          .body()
          .forEach(
              step -> {
                if (step instanceof Step.Apply apply
                    && apply.operation() instanceof Operation.Build build
                    && build.tag() instanceof Tag.Instance instance) {
                  found.add(instance);
                }
                step.reads().forEach(operand -> addInstances(operand, found));
              });
    }
    return found;
  }

  private static void addInstances(Operand operand, Set<Tag.Instance> found) {
    if (operand instanceof Constant constant && constant.tag() instanceof Tag.Instance instance) {
      found.add(instance);
      constant.arguments().forEach(argument -> addInstances(argument, found));
    }
  }
}
