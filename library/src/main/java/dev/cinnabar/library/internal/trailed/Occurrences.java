package dev.cinnabar.library.internal.trailed;

import dev.cinnabar.runtime.internal.TypedValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the logic variables in a term. It does not look into closures, arrays or foreign types. */
public final class Occurrences {
  private Occurrences() {}

  /** Each unbound variable in the value of one, or itself. A cyclic value is walked once. */
  public static List<Variable> unboundIn(Variable root) {
    List<Variable> unbound = new ArrayList<>();
    Set<Variable> seen = new HashSet<>();
    Deque<TypedValue> pending = new ArrayDeque<>();
    Consumer<Variable> visit =
        variable -> {
          if (!seen.add(variable)) {
            return;
          } else if (variable.isBound()) {
            pending.push(variable.binding());
          } else {
            unbound.add(variable);
          }
        };
    visit.accept(root);
    while (!pending.isEmpty()) {
      TypedValue term = pending.pop();
      if (term.type().alternativeCount() > 0) {
        for (TypedValue argument : term.type().argumentsOf(term.value())) {
          pending.push(argument);
        }
      } else if (term.value() instanceof Variable variable) {
        visit.accept(variable);
      }
    }
    return unbound;
  }
}
