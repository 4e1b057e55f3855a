package dev.cinnabar.frontend.mode;

import dev.cinnabar.frontend.symbol.Purity;

/** What a scope promises or requires of the goal inside it. */
public sealed interface ScopeKind {
  /** {@code some}, whose goal is scheduled as one and pruned if it has no outputs. */
  record Exists() implements ScopeKind {}

  /** {@code promise_pure}, {@code promise_semipure} or {@code promise_impure}. */
  record PromisePurity(Purity purity) implements ScopeKind {}

  /** {@code promise_equivalent_solutions}. */
  record EquivalentSolutions() implements ScopeKind {}

  /** {@code promise_equivalent_solution_sets}. */
  record EquivalentSolutionSets() implements ScopeKind {}

  /** {@code arbitrary}. */
  record Arbitrary() implements ScopeKind {}

  /** {@code require_det} and its like. */
  record RequireDeterminism(Determinism determinism) implements ScopeKind {}

  /** {@code require_complete_switch}. */
  record RequireCompleteSwitch() implements ScopeKind {}

  /** {@code require_switch_arms_det} and its like. */
  record RequireSwitchArms(Determinism determinism) implements ScopeKind {}

  /**
   * A trace goal: pure whatever it holds, det or cc_multi, and binding nothing outside. One that is
   * not {@code enabled} is checked and then dropped.
   */
  record Trace(boolean enabled) implements ScopeKind {}
}
