package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.ModeScheme;
import dev.cinnabar.analysis.moded.FreshVariables;
import dev.cinnabar.analysis.moded.Head;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.analysis.typed.TypedPredicate;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Flow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks the clauses of a predicate in one mode. */
final class ProcedureChecker {
  private final TypedPredicate predicate;
  private final ModeScheme scheme;
  private final ModeTable table;
  private final FreshVariables fresh;
  private final List<ModedGoal> bodies = new ArrayList<>();
  private final Set<Variable> open = new HashSet<>();

  ProcedureChecker(TypedPredicate predicate, ModeScheme scheme, ModeTable table) {
    this.predicate = predicate;
    this.scheme = scheme;
    this.table = table;
    this.fresh = new FreshVariables(predicate.variableCount());
  }

  /** Checks a clause against the declared mode. */
  void check(TypedPredicate.Clause clause) {
    ClauseChecker checker = new ClauseChecker(predicate, clause.goal(), scheme, table, fresh);
    Quantified body = run(clause, checker);
    checker.leave(
        predicate.declaration().id().kind(),
        predicate.parameters(),
        scheme.modes(),
        body,
        clause.span());
  }

  /** Checks a clause, and returns the insts that it leaves if it can succeed. */
  Optional<List<InstTree>> infer(TypedPredicate.Clause clause) {
    ClauseChecker checker = new ClauseChecker(predicate, clause.goal(), scheme, table, fresh);
    run(clause, checker);
    ModeState state = checker.state();
    return state.isReachable()
        ? Optional.of(state.insts(predicate.parameters()))
        : Optional.empty();
  }

  private Quantified run(TypedPredicate.Clause clause, ClauseChecker checker) {
    Quantified body = checker.quantifiedClause();
    checker.enter(predicate.parameters(), scheme.modes());
    bodies.add(new ModedGoal.Conjunction(List.of(checker.check(body)), clause.span()));
    open.addAll(checker.openVariables());
    return body;
  }

  /** The procedure whose body is the disjunction of the clauses that have been checked. */
  ModedProcedure procedure(int mode, Head head) {
    Map<Variable, InstTree> inputs = new LinkedHashMap<>();
    for (int index = 0; index < head.parameters().size(); index++) {
      if (head.flows().get(index) == Flow.IN) {
        inputs.put(head.parameters().get(index), scheme.modes().get(index).before());
      }
    }
    return procedure(
        mode,
        head,
        bodies.size() == 1
            ? bodies.get(0)
            : new ModedGoal.Disjunction(bodies, inputs, head.span()));
  }

  ModedProcedure procedure(int mode, Head head, ModedGoal body) {
    return new ModedProcedure(
        predicate.declaration(),
        mode,
        head,
        predicate.existentialTypes(),
        body,
        Set.copyOf(open),
        fresh.count());
  }
}
