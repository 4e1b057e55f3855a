package dev.cinnabar.optimizer.reusecheck;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.optimizer.deadcode.DeadCode;
import dev.cinnabar.optimizer.reuse.Claim;
import dev.cinnabar.optimizer.reuse.Parts;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.inspect.RoutinePrinter;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that a module overwrites only cells that nothing will read. */
public final class ReuseChecker {
  private ReuseChecker() {}

  /**
   * Throws {@link IllegalStateException} for the first claim that is false, or routine that lacks
   * one.
   */
  public static void check(List<Routine> routines, List<Claim> claims, Program program) {
    Map<RoutineId, Routine> written = new HashMap<>();
    routines.forEach(each -> written.put(each.id(), each));
    Set<RoutineId> demanding = new HashSet<>();
    claims.forEach(claim -> demanding.add(claim.id()));
    for (Routine routine : routines) {
      require(
          demanding.contains(routine.id())
              || !routine
                  .body()
                  .contains(
                      step ->
                          step instanceof Step.Apply apply
                              && apply.operation() instanceof Operation.Update),
          "an update has no claim",
          routine);
    }
    demanding.retainAll(written.keySet());
    claims.stream()
        .filter(claim -> claim.inputs().stream().allMatch(Parts::isNone))
        .forEach(claim -> demanding.remove(claim.id()));
    for (Routine routine : routines) {
      require(
          !routine.is(Routine.Trait.ENTRY) || !demanding.contains(routine.id()),
          "an entry needs to own its inputs",
          routine);
      require(
          Routines.closures(routine).stream().noneMatch(demanding::contains),
          "a closure needs to own its inputs",
          routine);
    }
    Shapes shapes = new Shapes(program);
    for (Claim claim : claims) {
      Routine code = claim.code();
      if (code != null) {
        Routine actual = written.get(claim.id());
        require(
            actual == null || DeadCode.run(actual).body().equals(DeadCode.run(code).body()),
            "the claim is about other code",
            code);
        Decisions decisions = new Decisions();
        do {
          new SymbolicRun(claim, code, claims, demanding, shapes, decisions).run();
        } while (decisions.advance());
      }
    }
  }

  static void require(boolean holds, String fault, Routine routine) {
    if (!holds) {
      throw new IllegalStateException(
          "unsafe reuse: " + fault + " in\n" + RoutinePrinter.print(routine));
    }
  }
}
