package dev.cinnabar.lowering.effects;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What running a goal can lead to. */
public enum Effect {
  /** It can put entries on the trail. */
  TRAILS(PredicateDeclaration.Marker.TRAILS),
  /** It can call a {@code minimal_model} procedure, whose table may be incomplete. */
  SUSPENDS(PredicateDeclaration.Marker.SUSPENDS),
  /**
   * It can run code that is not known here, and so can have any effect that its caller is aware of.
   */
  CALLS_UNKNOWN(PredicateDeclaration.Marker.CALLS_UNKNOWN);

  /** The effects that a module can be aware of. */
  public static final Set<Effect> DEFINITE =
      Collections.unmodifiableSet(EnumSet.of(TRAILS, SUSPENDS));

  final PredicateDeclaration.Marker marker;

  Effect(PredicateDeclaration.Marker marker) {
    this.marker = marker;
  }

  public static Set<Effect> none() {
    return EnumSet.noneOf(Effect.class);
  }

  /** What a declaration says of itself. A method can be anything. */
  static Set<Effect> declaredBy(PredicateDeclaration declaration) {
    Set<Effect> effects = none();
    for (Effect each : values()) {
      if (declaration.markers().contains(each.marker)) {
        effects.add(each);
      }
    }
    if (declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD) {
      effects.add(CALLS_UNKNOWN);
    }
    return effects;
  }

  /** Whether a goal that is not a call by name can run any code at all. */
  static boolean callsUnknown(Goal goal) {
    return goal instanceof Goal.CallClosure
        || (goal instanceof Goal.Test test && test.constrains());
  }

  /** Making a closure does not run its body. */
  static List<Goal> partsThatRun(Goal goal) {
    return goal instanceof Goal.Lambda ? List.of() : Goals.children(goal);
  }
}
