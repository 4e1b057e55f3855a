package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.function.UnaryOperator;

/** All that a caller needs to know of a procedure. */
public record Signature(
    ProcedureId id, PredicateDeclaration declaration, List<Flow> flows, Determinism determinism) {
  public Signature mapDeclaration(UnaryOperator<PredicateDeclaration> rewrite) {
    return new Signature(id, rewrite.apply(declaration), flows, determinism);
  }

  /** A private procedure that a pass makes from this one, with the same type variables. */
  public Signature derived(String name, List<Type> types, List<Flow> otherFlows) {
    Symbol symbol = new Symbol(id.predicate().module(), name, types.size());
    PredicateId predicate = new PredicateId(CallableKind.PREDICATE, symbol);
    return new Signature(
        new ProcedureId(predicate, 0),
        new PredicateDeclaration(
            predicate,
            Visibility.PRIVATE,
            PredicateDeclaration.Origin.GENERATED,
            declaration.universal(),
            declaration.existential(),
            List.copyOf(types),
            declaration.purity(),
            List.of(),
            declaration.markers(),
            declaration.span()),
        List.copyOf(otherFlows),
        determinism);
  }
}
