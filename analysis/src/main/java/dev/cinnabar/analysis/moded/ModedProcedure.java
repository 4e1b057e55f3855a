package dev.cinnabar.analysis.moded;

import dev.cinnabar.analysis.procedure.ProcedureId;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/** One mode of a predicate. Every variable's id is below {@code variableCount}. */
public record ModedProcedure(
    PredicateDeclaration declaration,
    int mode,
    Head head,
    List<Type> existentialTypes,
    ModedGoal body,
    int variableCount) {
  public ProcedureId id() {
    return new ProcedureId(declaration.id(), mode);
  }
}
