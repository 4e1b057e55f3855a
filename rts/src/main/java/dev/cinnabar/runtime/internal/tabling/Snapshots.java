package dev.cinnabar.runtime.internal.tabling;

import dev.cinnabar.runtime.internal.Alternative;
import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.SolverType;
import dev.cinnabar.runtime.internal.TypeConstructor;
import dev.cinnabar.runtime.internal.TypeInfo;
import dev.cinnabar.runtime.internal.TypeKind;
import dev.cinnabar.runtime.internal.TypedValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives a table values that it can keep. One that holds a solver variable is ground only until the
 * binding is undone, and the variable may then be bound to something else.
 */
final class Snapshots {
  /** A part is hidden if a copy of the whole would share it. */
  private record Part(TypedValue term, boolean isHidden) {}

  private final Map<TypeInfo, Boolean> suspects = new ConcurrentHashMap<>();

  /**
   * The value itself if backtracking cannot change it, or else a copy, or null if none can be made.
   * Nothing shows what a closure holds, so the caller says whether to trust one.
   */
  @Nullable Object of(TypedValue whole, boolean trustsClosures) {
    if (!suspects.computeIfAbsent(whole.type(), type -> isSuspect(type, new HashSet<>()))) {
      return whole.value();
    }
    Set<LogicVariable> shown = new HashSet<>();
    Deque<Part> pending = new ArrayDeque<>();
    pending.push(new Part(whole, false));
    while (!pending.isEmpty()) {
      Part part = pending.pop();
      Object value = part.term.value();
      if (value instanceof LogicVariable variable && variable.isBound() && !part.isHidden) {
        if (shown.add(variable)) {
          pending.push(new Part(variable.binding(), false));
        }
      } else if (part.term.type().constructor() instanceof SolverType
          || (value instanceof Closure && !trustsClosures)) {
        return null;
      } else {
        addParts(part, pending);
      }
    }
    return shown.isEmpty() ? whole.value() : shown.iterator().next().snapshotOf(whole);
  }

  private static void addParts(Part part, Deque<Part> pending) {
    TypeInfo type = part.term.type();
    Object value = part.term.value();
    if (type.alternativeCount() > 0) {
      boolean isHidden = part.isHidden || type.alternativeOf(value).isExistential();
      for (TypedValue argument : type.argumentsOf(value)) {
        pending.push(new Part(argument, isHidden));
      }
    } else if (type.constructor().module().equals("array") && value instanceof Object[] elements) {
      for (Object element : elements) {
        pending.push(new Part(new TypedValue(type.argument(0), element), true));
      }
    }
  }

  /** Whether a value of a type can hold a solver variable or a closure. */
  private static boolean isSuspect(TypeInfo type, Set<TypeConstructor> seen) {
    boolean found =
        type.constructor() instanceof SolverType
            || type.kind() == TypeKind.EXISTENTIAL_VARIABLE
            || type.kind() == TypeKind.FUNCTION
            || type.kind() == TypeKind.PREDICATE;
    for (int index = 0; index < type.argumentCount(); index++) {
      found = found || isSuspect(type.argument(index), seen);
    }
    int count = !found && seen.add(type.constructor()) ? type.alternativeCount() : 0;
    for (int ordinal = 0; ordinal < count; ordinal++) {
      Alternative alternative = type.alternative(ordinal);
      for (int index = 0; index < alternative.arity(); index++) {
        found = found || isSuspect(type.fieldType(alternative, index), seen);
      }
    }
    return found;
  }
}
