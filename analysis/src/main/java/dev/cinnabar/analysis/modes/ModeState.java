package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** What is known at one point of a clause. Every change is logged, so that it can be taken back. */
final class ModeState {
  /** A construct that must not bind the variables which it shares with its surroundings. */
  record Lock(String construct, Span span) {}

  private final Map<Variable, InstTree> insts = new HashMap<>();
  private final Map<Variable, Integer> laterUses = new HashMap<>();
  private final Set<Variable> kept = new HashSet<>();
  private final Map<Variable, Lock> locks = new HashMap<>();
  private final List<Runnable> trail = new ArrayList<>();
  private final TypeShapes shapes;
  private boolean reachable = true;
  private boolean purityPromised;

  ModeState(TypeShapes shapes) {
    this.shapes = shapes;
  }

  int mark() {
    return trail.size();
  }

  void undo(int mark) {
    while (trail.size() > mark) {
      trail.remove(trail.size() - 1).run();
    }
  }

  InstTree inst(Variable variable) {
    return insts.getOrDefault(variable, InstTree.FREE);
  }

  List<InstTree> insts(List<Variable> variables) {
    return variables.stream().map(this::inst).toList();
  }

  /** Records more knowledge of a value, or less uniqueness, which no lock forbids. */
  void set(Variable variable, InstTree inst) {
    InstTree before = inst(variable);
    if (before != inst) {
      insts.put(variable, inst);
      trail.add(() -> insts.put(variable, before));
    }
  }

  /** Records that the goal at {@code place} binds a variable, or binds it further. */
  void bind(Variable variable, InstTree inst, Span place) {
    Lock lock = locks.get(variable);
    if (lock != null) {
      throw Blocked.on(variable, () -> ModeErrors.bindsNonlocal(variable, place, lock));
    }
    set(variable, inst);
  }

  /** Says whether a goal that is given this variable can constrain it, and checks that it may. */
  boolean constrain(Variable variable, Span place) {
    if (!isOpen(variable)) {
      return false;
    }
    Lock lock = locks.get(variable);
    if (lock != null && !purityPromised) {
      throw Blocked.on(variable, () -> ModeErrors.constrainsNonlocal(variable, place, lock));
    }
    return true;
  }

  /** Whether a variable may hold a solver variable that is not bound yet. */
  boolean isOpen(Variable variable) {
    return inst(variable).hasAnyPart() && shapes.mayHoldSolver(variable.type());
  }

  void share(Variable variable) {
    set(variable, inst(variable).shared());
  }

  /** Whether a goal that has not been scheduled yet, or the caller, uses a variable. */
  boolean isLive(Variable variable) {
    return isUsedLater(variable)
        || kept.contains(variable)
        || (locks.containsKey(variable) && inst(variable).hasHoles());
  }

  /** Whether a goal that has not been scheduled yet uses a variable. */
  boolean isUsedLater(Variable variable) {
    return laterUses.getOrDefault(variable, 0) > 0;
  }

  /** Records that the caller can use a parameter after the call. */
  void keep(Variable parameter) {
    kept.add(parameter);
    trail.add(() -> kept.remove(parameter));
  }

  /** Forgets the later uses of some variables: what follows a negation runs only if it fails. */
  void suspend(Collection<Variable> variables) {
    for (Variable variable : variables) {
      int uses = Objects.requireNonNullElse(laterUses.remove(variable), 0);
      trail.add(() -> laterUses.put(variable, uses));
      if (kept.remove(variable)) {
        trail.add(() -> kept.add(variable));
      }
    }
  }

  void hold(Collection<Variable> variables) {
    count(variables, 1);
    trail.add(() -> count(variables, -1));
  }

  void release(Collection<Variable> variables) {
    count(variables, -1);
    trail.add(() -> count(variables, 1));
  }

  private void count(Collection<Variable> variables, int change) {
    for (Variable variable : variables) {
      laterUses.merge(variable, change, Integer::sum);
    }
  }

  /** Checks a goal that has some variables in use after it. */
  <T> T holding(Collection<Variable> variables, Supplier<T> check) {
    hold(variables);
    T result = check.get();
    release(variables);
    return result;
  }

  /** Checks a goal that must not bind some variables. */
  <T> T locking(Collection<Variable> variables, Lock lock, Supplier<T> check) {
    List<Variable> added = variables.stream().filter(each -> !locks.containsKey(each)).toList();
    added.forEach(variable -> locks.put(variable, lock));
    try {
      return check.get();
    } finally {
      added.forEach(locks::remove);
    }
  }

  /** Checks a goal under a promise of purity, which lets negated contexts use solver variables. */
  <T> T promisingPurity(Supplier<T> check) {
    boolean before = purityPromised;
    purityPromised = true;
    try {
      return check.get();
    } finally {
      purityPromised = before;
    }
  }

  boolean isReachable() {
    return reachable;
  }

  /** Records that the last goal cannot succeed. */
  void stop() {
    if (reachable) {
      reachable = false;
      trail.add(() -> reachable = true);
    }
  }
}
