package dev.cinnabar.analysis.moded;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Set;

/**
 * One mode of a predicate. Every variable's id is below {@code variableCount}. The {@code open}
 * variables are those that some goal uses while their inst is {@code any}.
 */
public record ModedProcedure(
    PredicateDeclaration declaration,
    int mode,
    Head head,
    List<Type> existentialTypes,
    ModedGoal body,
    Set<Variable> open,
    int variableCount) {
  public ProcedureId id() {
    return new ProcedureId(declaration.id(), mode);
  }
}
