package dev.cinnabar.analysis.modes;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Orders one conjunction. Each goal runs at the first place where it can, and never earlier.
 *
 * <pre>{@code
 * :- pred area(int::in, int::out) is semidet.
 * area(Side, Area) :-
 *     times(Width, Width, Area),    % waits for Width
 *     Side > 0,
 *     double(Side, Width).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * :- pred area(int::in, int::out) is semidet.
 * area(Side, Area) :-
 *     Side > 0,
 *     double(Side, Width),          % wakes the goals that wait for Width
 *     times(Width, Width, Area).
 * }</pre>
 *
 * <p>A goal is tried where it stands. If it is {@link Blocked}, what it did is undone, and it is
 * tried again once another goal has touched a variable that it waits for. The order of pure goals
 * does not change their solutions, and nothing moves across an impure one.
 */
final class Scheduler {
  private static final class Conjunct {
    final int position;
    final Quantified goal;
    @Nullable Blocked blocked;
    boolean waiting;

    Conjunct(int position, Quantified goal) {
      this.position = position;
      this.goal = goal;
    }
  }

  private static final Comparator<Conjunct> SOURCE_ORDER =
      Comparator.comparingInt(conjunct -> conjunct.position);

  private final ClauseChecker checker;
  private final ModeState state;
  private final List<ModedGoal> scheduled = new ArrayList<>();
  private final Set<Conjunct> unscheduled = new LinkedHashSet<>();
  private final NavigableSet<Conjunct> ready = new TreeSet<>(SOURCE_ORDER);
  private final NavigableSet<Conjunct> delayed = new TreeSet<>(SOURCE_ORDER);

  /** Constructions that would leave holes. A later goal may yet turn them into matches. */
  private final NavigableSet<Conjunct> lastResorts = new TreeSet<>(SOURCE_ORDER);

  private final Map<Variable, List<Conjunct>> waiters = new HashMap<>();

  private Scheduler(ClauseChecker checker) {
    this.checker = checker;
    this.state = checker.state();
  }

  /** The goals in their new order. Those after one that cannot succeed are dropped unchecked. */
  static List<ModedGoal> schedule(List<Quantified> goals, ClauseChecker checker) {
    return new Scheduler(checker).run(goals);
  }

  private List<ModedGoal> run(List<Quantified> goals) {
    for (Quantified goal : goals) {
      state.hold(goal.nonlocals());
      unscheduled.add(new Conjunct(unscheduled.size(), goal));
    }
    for (Conjunct next : List.copyOf(unscheduled)) {
      if (next.goal.impure()) {
        runInPlace(next);
      } else {
        ready.add(next);
        runReady();
      }
    }
    runLastResorts();
    if (state.isReachable() && !delayed.isEmpty()) {
      throw stuck(delayed, UnaryOperator.identity());
    }
    unscheduled.forEach(conjunct -> state.release(conjunct.goal.nonlocals()));
    return scheduled;
  }

  /** The manual's "Impurity, Semantics": nothing moves across an impure goal. */
  private void runInPlace(Conjunct impure) {
    Span place = impure.goal.goal().span();
    runLastResorts();
    if (!state.isReachable()) {
      return;
    } else if (!delayed.stream()
        .allMatch(conjunct -> checker.onlyConnectsArguments(conjunct.goal.goal()))) {
      throw stuck(delayed, reason -> ModeErrors.heldBackBy(place, reason));
    }
    attempt(impure);
    if (delayed.contains(impure)) {
      throw stuck(delayed, reason -> ModeErrors.heldBackBy(place, reason));
    }
    runReady();
  }

  private void runReady() {
    while (state.isReachable() && !ready.isEmpty()) {
      Conjunct next = requireNonNull(ready.pollFirst());
      if (checker.wouldLeaveHoles(next.goal)) {
        delayed.remove(next);
        lastResorts.add(next);
        await(next, next.goal.nonlocals());
      } else {
        attempt(next);
      }
    }
  }

  private void runLastResorts() {
    while (state.isReachable() && !lastResorts.isEmpty()) {
      attempt(lastResorts.first());
      runReady();
    }
  }

  private void attempt(Conjunct conjunct) {
    lastResorts.remove(conjunct);
    conjunct.waiting = false;
    int mark = state.mark();
    state.release(conjunct.goal.nonlocals());
    try {
      scheduled.add(checker.check(conjunct.goal));
    } catch (Blocked blocked) {
      state.undo(mark);
      conjunct.blocked = blocked;
      delayed.add(conjunct);
      await(conjunct, blocked.waitsFor());
      return;
    }
    delayed.remove(conjunct);
    unscheduled.remove(conjunct);
    conjunct.goal.nonlocals().forEach(this::wakeWaitersOf);
  }

  private void await(Conjunct conjunct, Collection<Variable> variables) {
    conjunct.waiting = true;
    variables.forEach(
        each -> waiters.computeIfAbsent(each, key -> new ArrayList<>()).add(conjunct));
  }

  private void wakeWaitersOf(Variable variable) {
    for (Conjunct waiter :
        Objects.requireNonNullElse(waiters.remove(variable), List.<Conjunct>of())) {
      if (waiter.waiting) {
        waiter.waiting = false;
        ready.add(waiter);
      }
    }
  }

  /** Blames the first goal that is not merely waiting for another of the delayed ones. */
  private static Blocked stuck(NavigableSet<Conjunct> goals, UnaryOperator<Diagnostic> explain) {
    Set<Variable> waitsFor = new HashSet<>();
    Set<Variable> mightBeBound = new HashSet<>();
    List<Blocked> reasons = new ArrayList<>();
    // A unification that only passes a variable on says less than the goal that it passes it to.
    Comparator<Conjunct> byInterest =
        Comparator.comparing(conjunct -> passesOn(conjunct.goal.goal()));
    for (Conjunct conjunct : goals.stream().sorted(byInterest).toList()) {
      Blocked blocked = requireNonNull(conjunct.blocked);
      reasons.add(blocked);
      waitsFor.addAll(blocked.waitsFor());
      conjunct.goal.nonlocals().stream()
          .filter(variable -> !blocked.lacks().contains(variable))
          .forEach(mightBeBound::add);
    }
    Blocked cause =
        reasons.stream()
            .filter(blocked -> blocked.lacks().stream().noneMatch(mightBeBound::contains))
            .findFirst()
            .or(() -> reasons.stream().filter(Scheduler::lacksNamedVariable).findFirst())
            .orElse(reasons.get(0));
    return new Blocked(waitsFor, cause.lacks(), () -> explain.apply(cause.diagnostic()));
  }

  private static boolean passesOn(TypedGoal goal) {
    return goal instanceof TypedGoal.Unify unify
        && !(unify.left().isNamed() && unify.right().isNamed());
  }

  private static boolean lacksNamedVariable(Blocked blocked) {
    return blocked.lacks().stream().anyMatch(Variable::isNamed);
  }
}
