package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.clause.Clause;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks the clauses of one predicate. Each is solved alone, unless the head has types that the
 * clauses decide together: existential ones, or all of them under inference.
 */
final class PredicateTyping {
  /** What the clauses are walked for. */
  enum Purpose {
    /** To check them against the declaration. */
    CHECK,
    /** To find the types of the head, which are unknown at first. */
    INFER,
    /** To learn all that does not depend on a mistake. */
    DESCRIBE
  }

  final Unifier unifier;
  final List<TypeNode> head;
  final Map<String, TypeNode> typeVariables = new HashMap<>();

  private final PredicateDeclaration declaration;
  private final Environment environment;
  private final Diagnostics diagnostics;

  PredicateTyping(
      PredicateDeclaration declaration,
      Purpose purpose,
      Environment environment,
      Diagnostics diagnostics) {
    this.declaration = declaration;
    this.environment = environment;
    this.diagnostics = diagnostics;
    unifier = new Unifier(purpose == Purpose.DESCRIBE);
    if (purpose == Purpose.INFER) {
      head = unifier.fresh(declaration.argumentTypes().size());
    } else {
      declaration
          .universal()
          .variables()
          .forEach(
              name -> typeVariables.put(name, unifier.node(new Type.Variable(name), List.of())));
      typeVariables.putAll(unifier.freshBindings(declaration.existential().variables()));
      head =
          unifier.instantiate(
              environment.candidates.expanded(declaration.argumentTypes()), typeVariables);
    }
  }

  /** The clauses that must be solved together, in order. */
  List<List<Clause>> groups(List<Clause> clauses) {
    return declaration.existential().variables().isEmpty() || clauses.isEmpty()
        ? clauses.stream().map(List::of).toList()
        : List.of(clauses);
  }

  Solver newSolver() {
    return new Solver(environment, unifier);
  }

  /** Walks some clauses. Any mistake is reported, and then ends the checking of them all. */
  List<ClauseTyping> walk(List<Clause> clauses, Solver solver) {
    int errors = diagnostics.errorCount();
    List<ClauseTyping> typings = new ArrayList<>();
    for (Clause clause : clauses) {
      ClauseTyping typing =
          new ClauseTyping(
              clause, declaration.id(), typeVariables, environment, solver, diagnostics);
      typing.walk(head);
      typings.add(typing);
    }
    if (diagnostics.errorCount() > errors && !unifier.forgives) {
      throw Rejection.consequence();
    }
    return typings;
  }

  /**
   * A solver that knows what the declaration lets some clauses assume, and what they must prove.
   */
  private Solver solverFor(List<Clause> clauses) {
    Solver solver = newSolver();
    solver.constraints.assume(
        environment.candidates.expanded(declaration.universal()).constraints(), typeVariables);
    solver.constraints.want(
        environment.candidates.expanded(declaration.existential()).constraints(),
        typeVariables,
        clauses.get(0).span());
    return solver;
  }

  /** Settles as much of some clauses as their mistakes allow. */
  List<ClauseTyping> describe(List<Clause> clauses) {
    Solver solver = solverFor(clauses);
    List<ClauseTyping> typings = walk(clauses, solver);
    solver.solveWhatFits();
    return typings;
  }

  /** Checks some clauses against the declaration. */
  List<ClauseTyping> check(List<Clause> clauses) {
    Solver solver = solverFor(clauses);
    List<ClauseTyping> typings = walk(clauses, solver);
    solver.solve();
    Map<Constraint, Span> unproved = solver.constraints.unproved();
    if (unproved.keySet().stream()
        .noneMatch(each -> environment.values.lacksInstanceByMistake(each.typeClass()))) {
      unproved.forEach(
          (constraint, span) ->
              diagnostics.report(
                  solver.constraints.isCircular(constraint)
                      ? TypeErrors.circular(constraint, span)
                      : TypeErrors.unsatisfied(constraint, span, declaration)));
    }
    if (!unproved.isEmpty()) {
      throw Rejection.consequence();
    }
    return typings;
  }
}
