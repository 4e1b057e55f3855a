package dev.cinnabar.lowering.parallel;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.lowering.effects.Effects;
import java.util.function.Predicate;

/**
 * Each thread has its own trail, so an impure update of trailed state must stay on the thread that
 * began the conjunction. Mode analysis does the same for the trailed state that variables hold.
 */
public final class TrailSharing {
  private final Effects effects;
  private final Predicate<ModuleName> isInJar;
  private final Diagnostics diagnostics;

  private TrailSharing(Effects effects, Predicate<ModuleName> isInJar, Diagnostics diagnostics) {
    this.isInJar = isInJar;
    this.effects = effects;
    this.diagnostics = diagnostics;
  }

  public static CheckedModule run(
      CheckedModule module,
      Effects effects,
      Predicate<ModuleName> isInJar,
      Diagnostics diagnostics) {
    if (!effects.isAwareOf(Effect.TRAILS)) {
      return module;
    }
    TrailSharing check = new TrailSharing(effects, isInJar, diagnostics);
    return module.mapProcedures(procedure -> procedure.withBody(check.rewrite(procedure.body())));
  }

  private Goal rewrite(Goal original) {
    Goal goal = Goals.mapChildren(original, this::rewrite);
    if (!(goal instanceof Goal.Parallel parallel) || !Goals.contains(goal, this::updates)) {
      return goal;
    } else if (Goals.contains(goal, this::isKnownToUpdate)
        && parallel.goals().stream()
                .filter(each -> Goals.contains(each, TrailSharing::isImpure))
                .count()
            > 1) {
      diagnostics.report(ParallelError.SHARES_TRAILED_STATE.at(parallel.span()));
    }
    return Goals.conjunction(parallel.goals());
  }

  private boolean updates(Goal goal) {
    return isImpure(goal) && effects.has(((Goal.Call) goal).callee(), Effect.TRAILS);
  }

  /**
   * A procedure of a jar only might, so a conjunction that calls it runs in sequence and is no
   * mistake.
   */
  private boolean isKnownToUpdate(Goal goal) {
    if (!updates(goal)) {
      return false;
    }
    PredicateDeclaration callee = ((Goal.Call) goal).callee().declaration();
    return !isInJar.test(callee.id().module())
        || callee.markers().contains(PredicateDeclaration.Marker.TRAILS);
  }

  private static boolean isImpure(Goal goal) {
    return goal instanceof Goal.Call call && call.callee().declaration().purity() != Purity.PURE;
  }
}
