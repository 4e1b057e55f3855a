package dev.cinnabar.analysis.pragmas;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.frontend.declaration.Obsolescence;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.Optional;

/** Warns of each call in a mode that has a {@code pragma obsolete_proc}. */
public final class ObsoleteModes {
  private ObsoleteModes() {}

  public static void check(CheckedModule module, Program program, Diagnostics diagnostics) {
    for (Procedure caller : module.procedures()) {
      if (!caller.signature().declaration().markers().contains(PredicateDeclaration.Marker.OBSOLETE)
          && pragmaOf(caller.signature(), program).isEmpty()) {
        Goals.forEach(caller.body(), goal -> warning(goal, program).ifPresent(diagnostics::report));
      }
    }
  }

  private static Optional<Diagnostic> warning(Goal goal, Program program) {
    return goal instanceof Goal.Call call
        ? pragmaOf(call.callee(), program)
            .map(
                pragma ->
                    pragma.advise(
                        PragmaFinding.OBSOLETE_MODE.warningAt(
                            call.span(), pragma.predicate().symbol())))
        : Optional.empty();
  }

  private static Optional<Obsolescence> pragmaOf(Signature procedure, Program program) {
    ProcedureId id = procedure.id();
    return program.obsolescence(id.predicate(), id.mode());
  }
}
