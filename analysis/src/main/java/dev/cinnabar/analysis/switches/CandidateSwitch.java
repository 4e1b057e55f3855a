package dev.cinnabar.analysis.switches;

import dev.cinnabar.analysis.insts.FunctorKey;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The switch that some disjuncts would make on one variable. */
final class CandidateSwitch {
  /** The functors of one case, and the positions of the disjuncts that they lead to. */
  record Case(List<Functor> functors, List<Integer> disjuncts) {}

  /** How many of the functors without a case are kept for a message. */
  private static final int MISSING_KEPT = 9;

  /** Of two candidates, the greater takes in more disjuncts, and then copies fewer. */
  static final Comparator<CandidateSwitch> MERIT =
      Comparator.comparingInt(CandidateSwitch::suited)
          .thenComparing(each -> each.copies, Comparator.reverseOrder())
          .thenComparing(CandidateSwitch::isComplete);

  private final Variable variable;
  private final Map<Functor, List<Integer>> disjunctsByFunctor = new LinkedHashMap<>();
  private final Set<Functor> lookedInto = new HashSet<>();
  private final @Nullable List<FunctorKey> missing;
  private Span span = Span.NONE;
  private final BitSet suited = new BitSet();
  private final int size;
  private final int copies;

  /** {@code possible} are the functors that the variable can have, if they can be listed. */
  CandidateSwitch(
      Variable variable,
      Variable value,
      List<LeadingTests> disjuncts,
      Optional<Stream<FunctorKey>> possible) {
    this.variable = variable;
    this.size = disjuncts.size();
    for (int index = 0; index < disjuncts.size(); index++) {
      LeadingTests.Test test = disjuncts.get(index).of(value);
      suited.set(index, disjuncts.get(index).suits(value));
      if (test != null) {
        span = span.isKnown() ? span : test.span();
        for (Functor functor : test.functors()) {
          disjunctsByFunctor.computeIfAbsent(functor, key -> new ArrayList<>()).add(index);
          if (disjuncts.get(index).looksInside(value, functor)) {
            lookedInto.add(functor);
          }
        }
      }
    }
    copies = cases().stream().mapToInt(each -> each.disjuncts.size()).sum();
    Set<FunctorKey> covered =
        disjunctsByFunctor.keySet().stream().map(FunctorKey::of).collect(Collectors.toSet());
    missing =
        possible
            .map(all -> all.filter(key -> !covered.contains(key)).limit(MISSING_KEPT).toList())
            .orElse(null);
  }

  Variable variable() {
    return variable;
  }

  Span span() {
    return span;
  }

  /** How many of the disjuncts can be part of the switch. */
  int suited() {
    return suited.cardinality();
  }

  boolean suits(int disjunct) {
    return suited.get(disjunct);
  }

  /** Cuts the disjuncts into runs that can be part of the switch and runs that cannot, in order. */
  List<List<Integer>> runs() {
    List<List<Integer>> runs = new ArrayList<>();
    for (int index = 0; index < size; index++) {
      if (index == 0 || suits(index) != suits(index - 1)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(index);
    }
    return runs;
  }

  /** Copies the disjuncts that make no test into every case, each at its place in the order. */
  void addTheRestToEveryCase() {
    List<Integer> rest = IntStream.range(0, size).filter(index -> !suits(index)).boxed().toList();
    disjunctsByFunctor.replaceAll(
        (functor, own) -> Stream.concat(own.stream(), rest.stream()).sorted().toList());
  }

  boolean isEmpty() {
    return disjunctsByFunctor.isEmpty();
  }

  boolean isComplete() {
    return missing != null && missing.isEmpty();
  }

  /** Whether the variable can have only one functor, which is the one that is tested. */
  boolean isForegone() {
    return isComplete() && disjunctsByFunctor.size() == 1;
  }

  List<Functor> functors() {
    return List.copyOf(disjunctsByFunctor.keySet());
  }

  List<FunctorKey> missing() {
    return missing == null ? List.of() : missing;
  }

  /**
   * Functors that lead to the same disjuncts share a case, unless their fields tell those apart.
   */
  List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    Map<List<Integer>, Case> shared = new HashMap<>();
    disjunctsByFunctor.forEach(
        (functor, positions) -> {
          boolean standsAlone = positions.size() > 1 && lookedInto.contains(functor);
          Case chosen = standsAlone ? null : shared.get(positions);
          if (chosen == null) {
            chosen = new Case(new ArrayList<>(), positions);
            cases.add(chosen);
            if (!standsAlone) {
              shared.put(positions, chosen);
            }
          }
          chosen.functors.add(functor);
        });
    return cases;
  }
}
