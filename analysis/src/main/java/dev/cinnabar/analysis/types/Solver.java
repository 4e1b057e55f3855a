package dev.cinnabar.analysis.types;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Resolves overloading: narrows each open use by what is known, and searches only what remains. */
final class Solver {
  /** How many meanings the search may try in one clause. */
  static final int SEARCH_LIMIT = 20_000;

  final Unifier unifier;
  final ClassConstraints constraints;
  final Coercions coercions;

  private final List<NameUse> delayed = new ArrayList<>();
  private final Program program;
  private final TypeHints hints;
  private int steps;

  Solver(Environment environment, Unifier unifier) {
    this.unifier = unifier;
    this.program = environment.program;
    this.hints = environment.hints;
    this.constraints = new ClassConstraints(environment, unifier);
    this.coercions = new Coercions(environment, unifier);
  }

  /** Settles a use on one meaning. The caller unifies the formals that this returns. */
  List<TypeNode> choose(NameUse use, Candidate candidate) {
    Map<String, TypeNode> bindings = bind(candidate);
    List<Candidate> before = use.remaining;
    use.remaining = List.of(candidate);
    use.bindings = bindings;
    unifier.onUndo(
        () -> {
          use.remaining = before;
          use.bindings = null;
        });
    constraints.want(candidate.chosen().constraints(), bindings, use.span);
    constraints.assume(candidate.hidden().constraints(), bindings);
    return unifier.instantiate(candidate.formals(), bindings);
  }

  private Map<String, TypeNode> bind(Candidate candidate) {
    Map<String, TypeNode> bindings = unifier.freshBindings(candidate.chosen().variables());
    candidate.hidden().variables().forEach(name -> bindings.put(name, unifier.opaque(name)));
    return bindings;
  }

  /** The meanings of a use that fit the types known so far. */
  List<Candidate> fitting(NameUse use) {
    List<Candidate> fitting = new ArrayList<>();
    for (Candidate candidate : use.remaining) {
      int mark = unifier.mark();
      if (!clashes(candidate, use)
          && unifier.unify(
              unifier.instantiate(candidate.formals(), bind(candidate)), use.actuals)) {
        fitting.add(candidate);
      }
      unifier.undoTo(mark);
    }
    return fitting;
  }

  /** A quick test of the outermost constructors, which rules out most meanings. */
  private static boolean clashes(Candidate candidate, NameUse use) {
    for (int index = 0; index < use.actuals.size(); index++) {
      Type actual = use.actuals.get(index).root().shape;
      Type formal = candidate.formals().get(index);
      if (actual != null
          && !(formal instanceof Type.Variable)
          && !formal.hasConstructorOf(actual)
          && !formal.equals(Type.BROKEN)) {
        return true;
      }
    }
    return false;
  }

  /** Drops the meanings that no longer fit. Returns whether that settled the use. */
  boolean narrow(NameUse use) {
    List<Candidate> fitting = fitting(use);
    if (fitting.isEmpty()) {
      throw noMeaningFits(use);
    } else if (fitting.size() == 1) {
      return unifier.unify(choose(use, fitting.get(0)), use.actuals);
    }
    restrict(use, fitting);
    return false;
  }

  private Rejection noMeaningFits(NameUse use) {
    List<Type> actuals = unifier.current(use.actuals);
    return hints.among(TypeErrors.noMeaningFits(use, actuals), actuals);
  }

  void delay(NameUse use) {
    delayed.add(use);
  }

  /** Narrows until nothing changes. Turning round after each sweep makes a chain cost two. */
  void propagate() {
    List<NameUse> open = new ArrayList<>(delayed);
    boolean progressed = true;
    while (progressed) {
      progressed = false;
      open.removeIf(use -> !use.isOpen());
      for (NameUse use : open) {
        progressed |= narrow(use);
      }
      Collections.reverse(open);
      progressed = progressed || coercions.propagate() || constraints.improve();
    }
  }

  /** Gives every use the one meaning that the whole clause allows. */
  void solve() {
    propagate();
    preferOlderMeanings();
    boolean isSolvable = true;
    for (NameUse use : delayed) {
      if (use.isOpen()) {
        Optional<Candidate> meaning = isSolvable ? onlyMeaning(use) : Optional.empty();
        isSolvable = meaning.isPresent();
        settle(use, meaning.orElseGet(() -> leastHarmful(use)));
      }
    }
    coercions.finish();
    propagate();
  }

  /**
   * As {@link #solve}, for a clause that may have mistakes. One would rule out every meaning of
   * every use, so whatever conflicts is set aside first. Nothing is guessed: an ambiguous use stays
   * open.
   */
  void solveWhatFits() {
    setConflictsAside();
    constraints.dropHopeless();
    if (!canBeCompleted()) {
      delayed.removeAll(delayed.stream().filter(use -> use.isOpen() && isHopeless(use)).toList());
    }
    steps = 0;
    conflictIn(this::preferOlderMeanings);
    for (NameUse use : delayed) {
      if (use.isOpen()) {
        conflictIn(() -> onlyMeaning(use).ifPresent(meaning -> settle(use, meaning)));
      }
    }
    conflictIn(coercions::finish);
    setConflictsAside();
  }

  private void setConflictsAside() {
    Optional<Span> conflict = conflictIn(this::propagate);
    while (conflict.isPresent()
        && (delayed.removeIf(use -> use.isOpen() && fitting(use).isEmpty())
            || coercions.dropAt(conflict.get())
            || constraints.dropAt(conflict.get()))) {
      conflict = conflictIn(this::propagate);
    }
  }

  private boolean isHopeless(NameUse use) {
    return use.remaining.stream()
        .flatMap(
            each -> supposing(use, each, () -> Optional.of(constraints.countHopeless())).stream())
        .allMatch(count -> count > 0);
  }

  /** Runs a step as far as it goes, and gives the place of the mistake that stopped it. */
  private static Optional<Span> conflictIn(Runnable step) {
    try {
      step.run();
      return Optional.empty();
    } catch (Rejection conflict) {
      return Optional.of(conflict.diagnostic().span());
    }
  }

  /** A clause that has types without the library's later additions means what it meant before. */
  private void preferOlderMeanings() {
    List<NameUse> contested =
        delayed.stream()
            .filter(use -> use.isOpen() && !older(use.remaining).equals(use.remaining))
            .toList();
    if (contested.isEmpty()) {
      return;
    }
    int mark = unifier.mark();
    contested.forEach(use -> restrict(use, older(use.remaining)));
    if (canBeCompleted()) {
      propagate();
    } else {
      unifier.undoTo(mark);
    }
  }

  /** Those of some meanings that are no later additions, or all if none is left otherwise. */
  private List<Candidate> older(Collection<Candidate> candidates) {
    List<Candidate> older =
        candidates.stream().filter(each -> !each.meaning().isLaterAddition(program)).toList();
    return older.isEmpty() ? List.copyOf(candidates) : older;
  }

  private void restrict(NameUse use, List<Candidate> fewer) {
    List<Candidate> before = use.remaining;
    use.remaining = fewer;
    unifier.onUndo(() -> use.remaining = before);
  }

  private void settle(NameUse use, Candidate candidate) {
    unifier.unify(choose(use, candidate), use.actuals);
    propagate();
  }

  /**
   * A mistake anywhere in a clause rules out every meaning of every use. Settling the innocent uses
   * one by one leaves the guilty use, or the missing instance, to be reported.
   */
  private Candidate leastHarmful(NameUse use) {
    Map<Candidate, Long> harm = new LinkedHashMap<>();
    for (Candidate candidate : use.remaining) {
      supposing(use, candidate, () -> Optional.of(constraints.countHopeless()))
          .ifPresent(count -> harm.put(candidate, count));
    }
    return harm.keySet().stream()
        .min(
            Comparator.comparing((Candidate each) -> requireNonNull(harm.get(each)))
                .thenComparing(Solver::isClosure))
        .orElseThrow(() -> noMeaningFits(use));
  }

  private static boolean isClosure(Candidate candidate) {
    return candidate.meaning() instanceof Meaning.Curry;
  }

  /** Empty if the clause has no solution. */
  private Optional<Candidate> onlyMeaning(NameUse use) {
    Map<Candidate, List<Type>> possible = new LinkedHashMap<>();
    for (Candidate candidate : use.remaining) {
      typesWith(use, candidate).ifPresent(types -> possible.put(candidate, types));
      if (steps > SEARCH_LIMIT) {
        throw TypeError.TOO_OVERLOADED.reject(use.span, SEARCH_LIMIT);
      }
    }
    if (possible.isEmpty()) {
      return Optional.empty();
    }
    possible.keySet().retainAll(older(possible.keySet()));
    return Optional.of(bestOf(use, possible));
  }

  private static Candidate bestOf(NameUse use, Map<Candidate, List<Type>> possible) {
    return possible.entrySet().stream()
        .filter(
            each ->
                possible.entrySet().stream()
                    .allMatch(
                        other ->
                            other.getKey().equals(each.getKey())
                                || isMoreGeneral(each.getValue(), other.getValue())))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> onlyValue(use, possible.keySet()))
        .orElseThrow(
            () -> new Rejection(TypeErrors.ambiguous(use, List.copyOf(possible.keySet()))));
  }

  /** In {@code print(length(L))}, nobody means a closure over the predicate {@code length/2}. */
  private static Optional<Candidate> onlyValue(NameUse use, Set<Candidate> possible) {
    List<Candidate> values = possible.stream().filter(each -> !isClosure(each)).toList();
    use.isGuessed = values.size() == 1;
    return values.stream().filter(each -> use.isGuessed).findFirst();
  }

  private static boolean isMoreGeneral(List<Type> general, List<Type> special) {
    return covers(general, special) && !covers(special, general);
  }

  private static boolean covers(List<Type> patterns, List<Type> subjects) {
    Map<String, Type> bindings = new HashMap<>();
    return Type.matchAll(patterns, subjects, bindings)
        && bindings.entrySet().stream()
            .allMatch(
                each ->
                    Unifier.isUnknown(each.getKey())
                        || each.getValue().equals(new Type.Variable(each.getKey())));
  }

  /** The types of a use with one meaning, if the other uses can then be settled. */
  private Optional<List<Type>> typesWith(NameUse use, Candidate candidate) {
    if (++steps > SEARCH_LIMIT) {
      return Optional.empty();
    }
    return supposing(
        use,
        candidate,
        () ->
            constraints.countHopeless() == 0 && canBeCompleted()
                ? Optional.of(unifier.current(use.actuals))
                : Optional.empty());
  }

  /** What follows from one meaning, unless it conflicts with the rest. Nothing stays settled. */
  private <T> Optional<T> supposing(
      NameUse use, Candidate candidate, Supplier<Optional<T>> outcome) {
    return unifier.trying(
        () -> {
          try {
            settle(use, candidate);
          } catch (Rejection conflict) {
            return Optional.empty();
          }
          return outcome.get();
        });
  }

  private boolean canBeCompleted() {
    NameUse next =
        delayed.stream()
            .filter(NameUse::isOpen)
            .min(Comparator.comparingInt(use -> use.remaining.size()))
            .orElse(null);
    return next == null
        || next.remaining.stream().anyMatch(candidate -> typesWith(next, candidate).isPresent());
  }
}
