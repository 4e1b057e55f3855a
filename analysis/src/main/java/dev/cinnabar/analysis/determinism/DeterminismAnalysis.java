package dev.cinnabar.analysis.determinism;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.ModedModule;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Infers the determinisms that a module leaves out, and checks those that it declares. Of
 *
 * <pre>{@code
 * :- pred has_big(list(int)::in, bool::out) is det.
 * has_big(Xs, Answer) :-
 *     ( if member(X, Xs), X > 9
 *     then Answer = yes
 *     else Answer = no ).
 * }</pre>
 *
 * <p>it finds
 *
 * <pre>{@code
 * member(X, Xs)           nondet     as declared
 * X > 9                   semidet    as declared
 * member(X, Xs), X > 9    semidet    pruned, since nothing later uses X
 * Answer = yes            det        a construction, as is Answer = no
 * the if-then-else        det        which is what has_big declares
 * }</pre>
 *
 * <p>Pruning is safe because no one can tell apart the solutions of a pure goal that binds nothing.
 * {@link GoalInference} has the rule for each kind of goal. A procedure without a declaration
 * starts as erroneous, and loosens until its body agrees.
 */
public final class DeterminismAnalysis {
  /** A procedure without a declared determinism, while the fixpoint is being sought. */
  private static final class Unknown {
    final ModedProcedure procedure;
    final Dataflow body;
    final Set<Unknown> callers = new LinkedHashSet<>();
    WantedSolutions context = WantedSolutions.ALL;
    Determinism determinism = Determinism.ERRONEOUS;

    Unknown(ModedProcedure procedure) {
      this.procedure = procedure;
      this.body = DataflowAnalysis.of(procedure);
    }
  }

  private final TypeShapes shapes;
  private final DeclarationRules rules;
  private final Diagnostics diagnostics;
  private final boolean warns;
  private final Map<ProcedureId, Unknown> unknowns = new LinkedHashMap<>();

  private DeterminismAnalysis(Program program, Diagnostics diagnostics) {
    this.shapes = new TypeShapes(program);
    this.rules = new DeclarationRules(program);
    this.diagnostics = diagnostics;
    // A callee that has an error of its own is taken never to return, which makes callers tighter.
    this.warns = !diagnostics.hasErrors();
  }

  public static DeterminedModule run(ModedModule module, Program program, Diagnostics diagnostics) {
    DeterminismAnalysis analysis = new DeterminismAnalysis(program, diagnostics);
    Set<ProcedureId> misdeclared = analysis.checkDeclarations(module.declarations());
    analysis.inferUndeclared(module.procedures());
    List<DeterminedProcedure> procedures = new ArrayList<>();
    for (ModedProcedure procedure : module.procedures()) {
      if (!misdeclared.contains(procedure.id())) {
        CompilerFault.about(procedure.declaration().id(), () -> analysis.check(procedure))
            .ifPresent(procedures::add);
      }
    }
    return new DeterminedModule(module.declarations(), module.storage(), procedures);
  }

  private Set<ProcedureId> checkDeclarations(ModuleDeclarations module) {
    Set<ProcedureId> misdeclared = new HashSet<>();
    for (PredicateDeclaration predicate : module.predicates()) {
      for (int index = 0; index < predicate.modes().size(); index++) {
        ModeDeclaration mode = predicate.modes().get(index);
        Optional<Diagnostic> error = rules.check(predicate, mode, mode.determinism());
        if (error.isPresent()) {
          diagnostics.report(error.get());
          misdeclared.add(new ProcedureId(predicate.id(), index));
        }
      }
    }
    return misdeclared;
  }

  /**
   * Finds the least fixpoint. A procedure is looked at again only when a callee has changed, so
   * only the members of a strongly connected component go round.
   */
  private void inferUndeclared(List<ModedProcedure> procedures) {
    procedures.stream()
        .filter(procedure -> procedure.head().determinism() == null)
        .forEach(procedure -> unknowns.put(procedure.id(), new Unknown(procedure)));
    Set<Unknown> pending = new LinkedHashSet<>(unknowns.values());
    while (!pending.isEmpty()) {
      Unknown next = pending.iterator().next();
      pending.remove(next);
      GoalInference inference =
          new GoalInference(
              next.procedure,
              shapes,
              callee -> {
                Optional.ofNullable(unknowns.get(callee))
                    .ifPresent(known -> known.callers.add(next));
                return soFar(callee);
              });
      Determinism found =
          inference.infer(next.body, next.context).determinism().either(next.determinism);
      if (inference.wantsCommittedCaller() && !next.context.firstOnly()) {
        next.context = WantedSolutions.FIRST;
        next.determinism = Determinism.ERRONEOUS;
        pending.add(next);
      } else if (found != next.determinism) {
        next.determinism = found;
        pending.addAll(next.callers);
      }
    }
  }

  private Determinism soFar(ProcedureId callee) {
    Unknown unknown = unknowns.get(callee);
    return unknown == null ? Determinism.ERRONEOUS : unknown.determinism;
  }

  private Optional<DeterminedProcedure> check(ModedProcedure procedure) {
    PredicateDeclaration declaration = procedure.declaration();
    GoalInference inference = new GoalInference(procedure, shapes, this::soFar);
    Determinism determinism = procedure.head().determinism();
    Determined body;
    if (determinism == null) {
      Unknown unknown = requireNonNull(unknowns.get(procedure.id()));
      determinism = unknown.determinism;
      body = inference.infer(unknown.body, unknown.context);
      if (!declaration.modes().isEmpty()) {
        rules
            .check(declaration, declaration.modes().get(procedure.mode()), determinism)
            .ifPresent(inference.errors()::add);
      }
    } else {
      body =
          inference.body(
              DataflowAnalysis.of(procedure),
              determinism,
              MismatchExplanation.name(declaration),
              procedure.head().span(),
              other -> rules.allows(declaration, procedure.mode(), other));
    }
    if (!inference.errors().isEmpty()) {
      inference.errors().forEach(diagnostics::report);
      return Optional.empty();
    } else if (isNeedlesslyLoose(procedure, body.determinism())) {
      diagnostics.report(
          DeterminismError.TOO_LOOSE.warningAt(
              procedure.head().span(),
              MismatchExplanation.name(declaration),
              determinism,
              body.determinism()));
    }
    return Optional.of(new DeterminedProcedure(procedure, determinism, body));
  }

  /**
   * A body that only throws is a placeholder, and says nothing of the determinism that is meant.
   */
  private boolean isNeedlesslyLoose(ModedProcedure procedure, Determinism actual) {
    PredicateDeclaration declaration = procedure.declaration();
    Determinism declared = procedure.head().determinism();
    return warns
        && declared != null
        && actual != declared
        && actual != Determinism.ERRONEOUS
        && declaration.origin() == PredicateDeclaration.Origin.DECLARED
        && !declaration.markers().contains(PredicateDeclaration.Marker.NO_DETERMINISM_WARNING);
  }
}
