package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.clause.ClausePredicate;
import dev.cinnabar.frontend.declaration.FunctionalDependencies;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Infers the types of the predicates that have no declaration. All start fully general and are
 * checked again and again until none changes, which allows polymorphic recursion.
 */
final class TypeInference {
  static final int ROUND_LIMIT = 60;

  private final Environment environment;
  private final Diagnostics diagnostics;
  private final Set<PredicateId> failed = new HashSet<>();

  private TypeInference(Environment environment, Diagnostics diagnostics) {
    this.environment = environment;
    this.diagnostics = diagnostics;
  }

  /** Gives the environment the inferred declarations. Returns the predicates that had errors. */
  static Set<PredicateId> run(
      List<ClausePredicate> predicates, Environment environment, Diagnostics diagnostics) {
    List<ClausePredicate> undeclared =
        predicates.stream()
            .filter(each -> each.declaration().origin() == PredicateDeclaration.Origin.INFERRED)
            .toList();
    TypeInference inference = new TypeInference(environment, diagnostics);
    // Overloading may only seem ambiguous until the callees' types are known.
    inference.iterate(undeclared, false);
    inference.iterate(undeclared, true);
    return inference.failed;
  }

  private void iterate(List<ClausePredicate> predicates, boolean resolvesAll) {
    List<ClausePredicate> changed = predicates;
    for (int round = 0; !changed.isEmpty(); round++) {
      if (round == ROUND_LIMIT) {
        diagnostics.report(
            TypeError.INFERENCE_DIVERGES.at(
                changed.get(0).declaration().span(),
                changed.get(0).declaration().id().name(),
                ROUND_LIMIT));
        changed.forEach(each -> fail(each.declaration()));
        return;
      }
      changed = new ArrayList<>();
      for (ClausePredicate predicate : predicates) {
        PredicateDeclaration before = environment.candidates.latest(predicate.declaration());
        if (failed.contains(before.id())) {
          continue;
        }
        if (!diagnostics.attempt(
            () -> environment.candidates.setInferred(infer(predicate, resolvesAll)))) {
          fail(before);
        } else if (!before.equals(environment.candidates.latest(before))) {
          changed.add(predicate);
        }
      }
    }
  }

  private void fail(PredicateDeclaration declaration) {
    failed.add(declaration.id());
    environment.candidates.setInferred(
        declaration.withTypes(
            Quantifier.NONE,
            Quantifier.NONE,
            Collections.nCopies(declaration.argumentTypes().size(), Type.BROKEN)));
  }

  private PredicateDeclaration infer(ClausePredicate predicate, boolean resolvesAll) {
    PredicateTyping typing =
        new PredicateTyping(
            predicate.declaration(), PredicateTyping.Purpose.INFER, environment, diagnostics);
    Solver solver = typing.newSolver();
    typing.walk(predicate.clauses(), solver);
    if (resolvesAll) {
      solver.solve();
    } else {
      solver.propagate();
    }
    List<Type> types = typing.unifier.current(typing.head);
    if (types.stream().mapToLong(TypeInference::size).sum() > ROUND_LIMIT * ROUND_LIMIT) {
      throw TypeError.INFERENCE_DIVERGES.reject(
          predicate.declaration().span(), predicate.declaration().id().name(), ROUND_LIMIT);
    }
    List<Constraint> required = List.copyOf(solver.constraints.unproved().keySet());
    List<Constraint> provided = List.copyOf(solver.constraints.assumed());
    Set<String> determined =
        FunctionalDependencies.determined(
            environment.program, types, Terms.append(required, provided));
    List<String> variables =
        Stream.concat(
                types.stream().flatMap(Type::variables),
                Terms.append(required, provided).stream().flatMap(Constraint::variables))
            .filter(determined::contains)
            .distinct()
            .toList();
    Map<String, Type> names =
        Type.bind(
            variables,
            Type.variablesNamed(
                IntStream.rangeClosed(1, variables.size())
                    .mapToObj(index -> "T" + index)
                    .toList()));
    return predicate
        .declaration()
        .withTypes(
            quantifier(variables.stream().filter(Unifier::isUnknown).toList(), required, names),
            quantifier(
                variables.stream().filter(name -> !Unifier.isUnknown(name)).toList(),
                provided,
                names),
            types.stream().map(type -> type.substitute(names)).toList());
  }

  private static long size(Type type) {
    return 1 + type.arguments().stream().mapToLong(TypeInference::size).sum();
  }

  private static Quantifier quantifier(
      List<String> variables, List<Constraint> constraints, Map<String, Type> names) {
    return new Quantifier(
        variables.stream().map(name -> String.valueOf(names.get(name))).toList(),
        constraints.stream()
            .filter(
                each ->
                    each.variables().findAny().isPresent()
                        && each.variables().allMatch(variables::contains))
            .map(each -> each.substitute(names))
            .toList());
  }
}
