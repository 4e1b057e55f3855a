package dev.cinnabar.library.internal.trailed;

import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.TypedValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Unifies logic variables. Their values are unified by the equality of their type, which comes back
 * here for the variables inside. So a unification with special rules is kept in its thread.
 */
@SuppressWarnings("ReferenceEquality") // A binding is equal to itself, with no look inside.
public final class Unifier {
  private static final ThreadLocal<@Nullable Unifier> SPECIAL = new ThreadLocal<>();

  private final boolean checksOccurrence;
  private final List<Variable> equations = new ArrayList<>();
  private final List<BooleanSupplier> agenda = new ArrayList<>();

  private Unifier(boolean checksOccurrence) {
    this.checksOccurrence = checksOccurrence;
  }

  public static boolean unify(Variable left, Variable right) {
    if (left.isBound() && right.isBound()) {
      TypedValue value = left.binding();
      return value == right.binding() || value.type().equal(value.value(), right.binding().value());
    }
    Unifier special = SPECIAL.get();
    if (special != null) {
      return special.record(left, right);
    }
    List<BooleanSupplier> agenda = new ArrayList<>();
    link(left, right, agenda);
    return runAll(agenda);
  }

  /** Fails rather than make a cyclic term. Goals wake afterwards, under the ordinary rules. */
  public static boolean unifyWithOccursCheck(Variable left, Variable right) {
    Unifier unifier = new Unifier(true);
    return unifier.apply(left, right) && runAll(unifier.agenda);
  }

  /**
   * What a unification would do, or null if it would fail: each variable that it would change, and
   * after that the one to which it would be made equal. No goal wakes.
   */
  public static @Nullable List<Variable> trial(Variable left, Variable right) {
    Unifier unifier = new Unifier(false);
    Trail trail = Trail.current();
    int mark = trail.open();
    try {
      return unifier.apply(left, right) ? unifier.equations : null;
    } finally {
      trail.backtrack(mark);
    }
  }

  private boolean apply(Variable left, Variable right) {
    Unifier outer = SPECIAL.get();
    SPECIAL.set(this);
    try {
      return unify(left, right);
    } finally {
      SPECIAL.set(outer);
    }
  }

  private boolean record(Variable left, Variable right) {
    if (left.isBound()) {
      return record(right, left);
    } else if (!right.isBound()) {
      if (left.inSmallerCycle(right) == null) {
        return true;
      }
    } else if (checksOccurrence
        && Occurrences.unboundIn(right).stream().anyMatch(v -> left.inSmallerCycle(v) == null)) {
      return false;
    }
    equations.add(left);
    equations.add(right);
    link(left, right, agenda);
    return true;
  }

  /** At least one of the two is unbound. */
  private static void link(Variable left, Variable right, List<BooleanSupplier> agenda) {
    if (left.isBound()) {
      right.bind(left.binding(), agenda);
    } else if (right.isBound()) {
      left.bind(right.binding(), agenda);
    } else {
      Variable smaller = left.inSmallerCycle(right);
      if (smaller != null) {
        smaller.join(smaller == left ? right : left, agenda);
      }
    }
  }

  private static boolean runAll(List<BooleanSupplier> agenda) {
    for (BooleanSupplier goal : agenda) {
      if (!goal.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }
}
