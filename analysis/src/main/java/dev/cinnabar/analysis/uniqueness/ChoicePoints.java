package dev.cinnabar.analysis.uniqueness;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The places that execution can come back to from one point, and the values that they need. */
final class ChoicePoints {
  /**
   * A goal that has more solutions. Every value older than it is needed for those. Two goals of one
   * time and place are still two, so this is no record.
   */
  static final class Retry {
    static final Retry NONE = new Retry(0, Span.NONE);

    private final int time;
    private final Span span;

    Retry(int time, Span span) {
      this.time = time;
      this.span = span;
    }
  }

  private final Map<Variable, Integer> births = new HashMap<>();
  private final Map<Variable, List<Variable>> sources = new HashMap<>();
  private final Map<Variable, Span> weakened = new HashMap<>();
  private final Deque<Function<Variable, @Nullable Span>> alternatives = new ArrayDeque<>();
  private Retry latest = Retry.NONE;
  private int time = 1;

  int now() {
    return time;
  }

  Retry latestRetry() {
    return latest;
  }

  void setLatestRetry(Retry retry) {
    latest = retry;
  }

  /** Records new values, which are made of or taken from those of {@code parts}. */
  void bind(List<Variable> variables, List<Variable> parts) {
    for (Variable variable : variables) {
      if (!parts.contains(variable)) {
        births.put(variable, time);
        sources.computeIfAbsent(variable, key -> new ArrayList<>()).addAll(parts);
      }
    }
    time++;
  }

  /** Records values that a callee could make only mostly unique, because of a choice point. */
  void weaken(List<Variable> variables, Span choice) {
    variables.forEach(variable -> weakened.put(variable, choice));
  }

  /** Follows a goal on whose failure other goals run. {@code user} finds one that needs a value. */
  <T> T withAlternative(Function<Variable, @Nullable Span> user, Supplier<T> goal) {
    alternatives.push(user);
    T result = goal.get();
    alternatives.pop();
    return result;
  }

  /** A choice point that needs a variable's value, or something that shares with it. */
  Optional<Span> needing(Variable variable) {
    if (latest == Retry.NONE && alternatives.isEmpty() && weakened.isEmpty()) {
      return Optional.empty();
    }
    Set<Variable> seen = new HashSet<>(List.of(variable));
    Deque<Variable> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Variable next = pending.pop();
      Optional<Span> choice = directlyNeeding(next);
      if (choice.isPresent()) {
        return choice;
      }
      sources.getOrDefault(next, List.of()).stream().filter(seen::add).forEach(pending::push);
    }
    return Optional.empty();
  }

  private Optional<Span> directlyNeeding(Variable variable) {
    if (births.getOrDefault(variable, 0) < latest.time) {
      return Optional.of(latest.span);
    }
    return Stream.concat(
            Stream.ofNullable(weakened.get(variable)),
            alternatives.stream().flatMap(user -> Stream.ofNullable(user.apply(variable))))
        .findFirst();
  }
}
