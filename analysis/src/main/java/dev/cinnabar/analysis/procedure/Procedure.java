package dev.cinnabar.analysis.procedure;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/**
 * One mode of a predicate. {@code existentialTypes} are the types behind its existential variables,
 * and every variable's id is below {@code variableCount}. The body backtracks only if the signature
 * says so, but may be tighter than it.
 */
public record Procedure(
    Signature signature,
    List<Variable> parameters,
    List<Type> existentialTypes,
    Goal body,
    int variableCount,
    Span span) {
  public Procedure withBody(Goal other) {
    return new Procedure(signature, parameters, existentialTypes, other, variableCount, span);
  }

  public Procedure withSignature(Signature other) {
    return new Procedure(other, parameters, existentialTypes, body, variableCount, span);
  }
}
