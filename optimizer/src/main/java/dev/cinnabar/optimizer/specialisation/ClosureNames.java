package dev.cinnabar.optimizer.specialisation;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives the variables of a fold the names that they have in the closure which it calls. */
final class ClosureNames {
  private ClosureNames() {}

  /** The input at {@code position} is a closure of {@code target}, with some inputs captured. */
  static Routine lend(Routine fold, int position, Routine target, int captured) {
    Map<Local, Local> renamed = new LinkedHashMap<>();
    for (Step step : Routines.steps(fold.body())) {
      if (step instanceof Step.Apply call
          && call.operation() instanceof Operation.CallClosure
          && call.reads().get(0).equals(fold.inputs().get(position))) {
        pair(
            call.reads().stream().skip(1).toList(),
            target.inputs().stream().skip(captured).toList(),
            renamed);
        pair(call.binds(), target.outputs(), renamed);
      }
    }
    Step body = fold.body();
    for (Local local : renamed.values()) {
      body = Routines.rename(body, local, local);
    }
    List<Local> inputs =
        fold.inputs().stream().map(each -> renamed.getOrDefault(each, each)).toList();
    return new Routine(fold.header(), inputs, fold.outputs(), body, fold.traits(), fold.origin());
  }

  private static void pair(
      List<? extends Operand> arguments, List<Local> parameters, Map<Local, Local> renamed) {
    for (int at = 0; at < Math.min(arguments.size(), parameters.size()); at++) {
      String name = parameters.get(at).name();
      if (arguments.get(at) instanceof Local local && !name.isEmpty()) {
        renamed.putIfAbsent(local, new Local(local.id(), name, local.shape()));
      }
    }
  }
}
