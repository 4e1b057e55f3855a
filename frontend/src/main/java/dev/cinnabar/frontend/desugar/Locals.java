package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.clause.Clause;
import dev.cinnabar.frontend.clause.Expression;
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

/** Gives each variable of a clause a slot, renaming apart those of quantifiers and lambdas. */
final class Locals {
  /** The clause or a lambda, which owns the variables that are not {@code shared} with outside. */
  private record Owner(Term term, Set<String> shared, Map<String, Integer> slots) {}

  private final List<String> names = new ArrayList<>();
  private final Map<Integer, Integer> merged = new HashMap<>();
  private final Deque<Map<String, Integer>> quantified = new ArrayDeque<>();
  private final Deque<Owner> owners = new ArrayDeque<>();

  private final Set<Integer> seen = new HashSet<>();
  private final Map<Integer, Term.Variable> seenOnce = new LinkedHashMap<>();
  private boolean warnsOfSingletons = true;

  Locals(Term clause) {
    owners.push(new Owner(clause, Set.of(), new HashMap<>()));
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
    Owner owner =
        owners.stream().filter(each -> !each.shared.contains(name)).findFirst().orElseThrow();
    return owner.slots.computeIfAbsent(name, this::freshNamed);
  }

  private int freshNamed(String name) {
    return fresh(name.contains(" ") ? "" : name);
  }

  /** Whether a slot belongs to the innermost lambda, which began at {@code mark}. */
  boolean isOwnedSince(int mark, int slot) {
    return slot >= mark
        && owners.stream().skip(1).noneMatch(outer -> outer.slots.containsValue(slot));
  }

  <T> T quantifying(List<String> variables, Supplier<T> inside) {
    Map<String, Integer> frame = new HashMap<>();
    variables.forEach(name -> frame.computeIfAbsent(name, this::freshNamed));
    quantified.push(frame);
    T result = inside.get();
    quantified.pop();
    return result;
  }

  <T> T inLambda(Term lambda, List<String> parameters, Supplier<T> inside) {
    Owner outer = owners.element();
    Set<String> shared = Occurrences.around(lambda, outer.term);
    shared.addAll(outer.shared);
    owners.push(new Owner(lambda, shared, new HashMap<>()));
    T result = quantifying(parameters, inside);
    owners.pop();
    return result;
  }

  /** Translates a goal that is expanded twice, with new copies of the variables local to it. */
  <T> T copying(Term goal, Supplier<T> inside) {
    return withoutSingletonWarnings(
        () -> quantifying(Occurrences.confinedTo(goal, owners.getLast().term), inside));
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
