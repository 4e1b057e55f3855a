package dev.cinnabar.analysis.moded;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.type.Type;

/** What kinds of scope mean to more than one pass. */
public final class Scopes {
  private Scopes() {}

  /** Whether a scope is impure, given whether the goal inside it is. */
  public static boolean isImpure(ScopeKind kind, boolean inside) {
    if (kind instanceof ScopeKind.PromisePurity promise) {
      return promise.purity() == Purity.IMPURE;
    }
    return inside && !(kind instanceof ScopeKind.Trace);
  }

  /** Whether calling a closure is impure. */
  public static boolean isImpure(Variable closure) {
    return closure.type() instanceof Type.HigherOrder type && type.purity() == Purity.IMPURE;
  }

  /** Whether a scope takes only the first solution of its goal, on the programmer's promise. */
  public static boolean commits(ScopeKind kind) {
    return kind instanceof ScopeKind.EquivalentSolutions || kind instanceof ScopeKind.Arbitrary;
  }

  /** Whether a scope lists the variables that its goal binds. */
  public static boolean listsOutputs(ScopeKind kind) {
    return commits(kind) || kind instanceof ScopeKind.EquivalentSolutionSets;
  }

  /** Whether a scope's goal must be a switch on the variable that it lists. */
  public static boolean requiresSwitch(ScopeKind kind) {
    return kind instanceof ScopeKind.RequireCompleteSwitch
        || kind instanceof ScopeKind.RequireSwitchArms;
  }
}
