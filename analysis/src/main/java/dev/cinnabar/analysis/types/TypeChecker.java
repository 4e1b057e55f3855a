package dev.cinnabar.analysis.types;

import dev.cinnabar.analysis.typed.ClauseTypes;
import dev.cinnabar.analysis.typed.TypedModule;
import dev.cinnabar.analysis.typed.TypedPredicate;
import dev.cinnabar.frontend.clause.Clause;
import dev.cinnabar.frontend.clause.ClauseModule;
import dev.cinnabar.frontend.clause.ClausePredicate;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Checks the types and the purity of a module's clauses, and flattens those that pass. */
public final class TypeChecker {
  private final Environment environment;
  private final Diagnostics diagnostics;

  private TypeChecker(Environment environment, Diagnostics diagnostics) {
    this.environment = environment;
    this.diagnostics = diagnostics;
  }

  public static TypedModule run(ClauseModule module, Program program, Diagnostics diagnostics) {
    Environment environment = new Environment(program, module.scope());
    TypeChecker checker = new TypeChecker(environment, diagnostics);
    InstanceRules.check(module.declarations(), environment, diagnostics);
    Set<PredicateId> failed = TypeInference.run(module.predicates(), environment, diagnostics);
    List<TypedPredicate> typed = new ArrayList<>();
    for (ClausePredicate predicate : module.predicates()) {
      if (!failed.contains(predicate.declaration().id())) {
        diagnostics.attempt(() -> checker.check(predicate).ifPresent(typed::add));
      }
    }
    module.promises().forEach(promise -> diagnostics.attempt(() -> checker.checkPromise(promise)));
    UnusedImports.report(module, program, diagnostics);
    List<PredicateDeclaration> declarations =
        module.declarations().predicates().stream().map(environment.candidates::latest).toList();
    return new TypedModule(
        module.declarations().withPredicates(declarations), module.storage(), typed);
  }

  /**
   * The types and meanings in each clause and promise that the user wrote, whether or not it has
   * mistakes, which are not reported. Where two goals disagree on a variable, the first decides.
   */
  public static List<ClauseTypes> describe(ClauseModule module, Program program) {
    Environment environment = new Environment(program, module.scope());
    Diagnostics ignored = new Diagnostics();
    TypeInference.run(module.predicates(), environment, ignored);
    List<ClauseTypes> described = new ArrayList<>();
    for (ClausePredicate predicate : Terms.append(module.predicates(), module.promises())) {
      PredicateDeclaration declaration = environment.candidates.latest(predicate.declaration());
      PredicateTyping typing =
          new PredicateTyping(declaration, PredicateTyping.Purpose.DESCRIBE, environment, ignored);
      for (List<Clause> group : typing.groups(predicate.clauses())) {
        for (ClauseTyping clause : typing.describe(group)) {
          if (!clause.clause.isGenerated() || module.promises().contains(predicate)) {
            described.add(ClauseDescriber.describe(declaration.id(), clause, typing.unifier));
          }
        }
      }
    }
    return List.copyOf(described);
  }

  private Optional<TypedPredicate> check(ClausePredicate predicate) {
    int errors = diagnostics.errorCount();
    PredicateDeclaration declaration = environment.candidates.latest(predicate.declaration());
    PredicateTyping typing =
        new PredicateTyping(declaration, PredicateTyping.Purpose.CHECK, environment, diagnostics);
    PurityChecker purity = new PurityChecker(diagnostics);
    PredicateBuilder builder = new PredicateBuilder(declaration, typing, environment);
    for (List<Clause> group : typing.groups(predicate.clauses())) {
      diagnostics.attempt(
          () -> {
            for (ClauseTyping clause : typing.check(group)) {
              noteUses(clause, declaration);
              purity.check(clause);
              builder.add(clause);
            }
          });
    }
    if (diagnostics.errorCount() == errors) {
      purity.checkDeclaration(predicate);
    }
    return diagnostics.errorCount() == errors
        ? Optional.of(builder.build(predicate.nativeBodies()))
        : Optional.empty();
  }

  /** A promise holds of all types, so what it leaves open needs no instance and no choice. */
  private void checkPromise(ClausePredicate promise) {
    PredicateTyping typing =
        new PredicateTyping(
            promise.declaration(), PredicateTyping.Purpose.CHECK, environment, diagnostics);
    Solver solver = typing.newSolver();
    List<ClauseTyping> clauses = typing.walk(promise.clauses(), solver);
    solver.propagate();
    for (ClauseTyping clause : clauses) {
      noteUses(clause, promise.declaration());
      if (promise.declaration().visibility() == Visibility.EXPORTED) {
        clause.uses().forEach(this::checkPromised);
      }
    }
  }

  /** An interface can promise things only of the predicates that it declares. */
  private void checkPromised(NameUse use) {
    Predicate<PredicateDeclaration> isOutside =
        each ->
            each.visibility() != Visibility.EXPORTED
                || !each.id().module().equals(environment.scope.module());
    if (use.remaining.stream()
        .allMatch(each -> each.meaning().predicate().filter(isOutside).isPresent())) {
      diagnostics.report(TypeError.PROMISE_OUTSIDE.warningAt(use.span, use.name));
    }
  }

  private void noteUses(ClauseTyping clause, PredicateDeclaration caller) {
    for (NameUse use : clause.uses()) {
      use.remaining.forEach(each -> environment.scope.markUsed(each.symbol().module()));
      if (use.isGuessed) {
        diagnostics.report(TypeError.GUESSED.warningAt(use.span, use.name));
      }
      FormatCalls.check(use, clause).ifPresent(diagnostics::report);
      PredicateDeclaration callee = use.meaning().predicate().orElse(caller);
      if (callee.markers().contains(PredicateDeclaration.Marker.OBSOLETE)
          && !caller.markers().contains(PredicateDeclaration.Marker.OBSOLETE)) {
        Diagnostic warning = TypeError.OBSOLETE.warningAt(use.span, callee.id().symbol());
        diagnostics.report(
            environment
                .program
                .obsolescence(callee.id(), null)
                .map(pragma -> pragma.advise(warning))
                .orElse(warning));
      }
    }
  }
}
