package dev.cinnabar.it.oracle.meaning;

import dev.cinnabar.it.oracle.syntax.Signature;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds minimal models by running every known call again, until none has a new answer. */
final class MinimalModels {
  record Call(Signature callee, List<Object> inputs) {}

  /** For each leader under way, innermost first, the calls that it has led to. */
  private final Deque<Map<Call, Set<List<Object>>>> unfinished = new ArrayDeque<>();

  private final Set<Signature> leaders = new HashSet<>();
  private final Map<Call, Set<List<Object>>> finished = new HashMap<>();
  private final Function<Call, List<List<Object>>> clauses;

  MinimalModels(Function<Call, List<List<Object>>> clauses) {
    this.clauses = clauses;
  }

  /** All the answers of a call, or those so far if it is within its leader's. */
  List<List<Object>> answers(Call call) {
    if (call.callee.kind() == Signature.Kind.TABLE_LEADER
        && !finished.containsKey(call)
        && leaders.add(call.callee)) {
      complete(call);
      leaders.remove(call.callee);
    }
    return List.copyOf(
        finished.containsKey(call)
            ? finished.get(call)
            : unfinished.element().computeIfAbsent(call, first -> new LinkedHashSet<>()));
  }

  private void complete(Call first) {
    Map<Call, Set<List<Object>>> table = new LinkedHashMap<>();
    table.put(first, new LinkedHashSet<>());
    unfinished.push(table);
    boolean hasGrown = true;
    while (hasGrown) {
      List<Call> known = List.copyOf(table.keySet());
      hasGrown = false;
      for (Call call : known) {
        hasGrown |= table.get(call).addAll(clauses.apply(call));
      }
      hasGrown |= table.size() > known.size();
    }
    finished.putAll(unfinished.pop());
  }
}
