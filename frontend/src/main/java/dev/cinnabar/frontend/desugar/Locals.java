package dev.cinnabar.frontend.desugar;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.clause.Clause;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each variable of a clause a slot. Besides quantified variables, those that occur only in
 * parallel goals are renamed apart, so each branch and each lambda can give a name its own type.
 */
final class Locals {
  /** A lambda does not share with other lambdas, but a branch does. */
  private record Question(String name, boolean isOfLambda) {}

  /** The clause, a branch or a lambda: the owner of the variables that do not occur around it. */
  private final class Region {
    final @Nullable Region parent;
    final int start;
    final int end;

    /** The goal that this is a branch of. Its other branches are not around this one. */
    final Span whole;

    final int lambda;
    final Map<String, Integer> slots = new HashMap<>();
    final Map<Question, Boolean> shared = new HashMap<>();

    Region(@Nullable Region parent, int start, int end, Span whole, int lambda) {
      this.parent = parent;
      this.start = start;
      this.end = end;
      this.whole = whole;
      this.lambda = lambda;
    }

    int slotOf(String name) {
      return slots.computeIfAbsent(
          name,
          key ->
              parent != null && isShared(new Question(name, false))
                  ? parent.slotOf(name)
                  : freshNamed(name));
    }

    boolean isShared(Question question) {
      return parent != null
          && shared.computeIfAbsent(question, key -> isSharedWith(requireNonNull(parent), key));
    }

    private boolean isSharedWith(Region outer, Question question) {
      boolean isOfLambda = question.isOfLambda || outer.lambda != lambda;
      int within = isOfLambda ? outer.lambda : Occurrences.ANY_LAMBDA;
      return isHidden(question.name)
          || occurrences().occurs(question.name, within, outer.start, whole.start())
          || occurrences().occurs(question.name, within, whole.end(), outer.end)
          || outer.isShared(new Question(question.name, isOfLambda));
    }
  }

  private final List<Term> clause;
  private @Nullable Occurrences occurrences;
  private Region region = new Region(null, 0, Integer.MAX_VALUE, Span.NONE, Occurrences.NO_LAMBDA);

  private final List<String> names = new ArrayList<>();
  private final Map<Integer, Integer> merged = new HashMap<>();
  private final Deque<Map<String, Integer>> quantified = new ArrayDeque<>();

  private final Set<Integer> seen = new HashSet<>();
  private final Map<Integer, Term.Variable> seenOnce = new LinkedHashMap<>();
  private boolean warnsOfSingletons = true;

  Locals(List<Term> clause) {
    this.clause = clause;
  }

  private Occurrences occurrences() {
    if (occurrences == null) {
      occurrences = new Occurrences(clause);
    }
    return occurrences;
  }

  int fresh(String name) {
    names.add(name);
    return names.size() - 1;
  }

  /** Slots from this one on do not exist yet. */
  int mark() {
    return names.size();
  }

  /** Makes one slot denote the same variable as another. */
  void merge(int slot, int into) {
    merged.put(slot, into);
  }

  Expression.Variable use(Term.Variable variable) {
    String name = variable.name();
    int slot = name.equals("_") ? fresh("") : slotOf(name);
    if (!seen.add(slot)) {
      seenOnce.remove(slot);
    } else if (warnsOfSingletons && !name.startsWith("_")) {
      seenOnce.put(slot, variable);
    }
    return new Expression.Variable(slot, variable.span());
  }

  private int slotOf(String name) {
    for (Map<String, Integer> frame : quantified) {
      Integer slot = frame.get(name);
      if (slot != null) {
        return slot;
      }
    }
    return region.slotOf(name);
  }

  private int freshNamed(String name) {
    return fresh(isHidden(name) ? "" : name);
  }

  private static boolean isHidden(String name) {
    return name.contains(" ");
  }

  /** Whether a slot belongs to the innermost lambda, which began at {@code mark}. */
  boolean isOwnedSince(int mark, int slot) {
    return slot >= mark && !requireNonNull(region.parent).slots.containsValue(slot);
  }

  <T> T quantifying(List<String> variables, Supplier<T> inside) {
    if (variables.isEmpty()) {
      return inside.get();
    }
    Map<String, Integer> frame = new HashMap<>();
    variables.forEach(name -> frame.computeIfAbsent(name, this::freshNamed));
    quantified.push(frame);
    T result = inside.get();
    quantified.pop();
    return result;
  }

  /** The variables in use of the quantifiers that began at {@code mark} and are still open. */
  List<Expression.Variable> quantifiedSince(int mark, Span span) {
    return quantified.stream()
        .flatMap(frame -> frame.values().stream())
        .filter(slot -> slot >= mark && seen.contains(slot))
        .sorted()
        .map(slot -> new Expression.Variable(slot, span))
        .toList();
  }

  <T> T inBranch(Span branch, Span whole, Supplier<T> inside) {
    return within(new Region(region, branch.start(), branch.end(), whole, region.lambda), inside);
  }

  <T> T inLambda(Span lambda, List<String> parameters, Supplier<T> inside) {
    return within(
        new Region(region, lambda.start(), lambda.end(), lambda, lambda.start()),
        () -> quantifying(parameters, inside));
  }

  private <T> T within(Region inner, Supplier<T> inside) {
    Region outer = region;
    region = inner;
    T result = inside.get();
    region = outer;
    return result;
  }

  <T> T withoutSingletonWarnings(Supplier<T> inside) {
    boolean before = warnsOfSingletons;
    warnsOfSingletons = false;
    T result = inside.get();
    warnsOfSingletons = before;
    return result;
  }

  Collection<Term.Variable> singletons() {
    return seenOnce.values();
  }

  List<Clause.Local> slots() {
    return IntStream.range(0, names.size())
        .map(this::representative)
        .mapToObj(id -> new Clause.Local(id, names.get(id)))
        .toList();
  }

  private int representative(int slot) {
    Integer next = merged.get(slot);
    if (next == null) {
      return slot;
    }
    int last = representative(next);
    merged.put(slot, last);
    return last;
  }
}
