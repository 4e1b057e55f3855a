package dev.cinnabar.analysis.typed;

import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A predicate with its definition. {@code existentialTypes} are the types behind its existential
 * variables, and the parameters' types mention those instead. A mode that has a native body ignores
 * the clauses; any other is the disjunction of the clauses that apply to it.
 */
public record TypedPredicate(
    PredicateDeclaration declaration,
    List<Variable> parameters,
    List<Type> existentialTypes,
    List<Clause> clauses,
    Map<Integer, NativeBody> nativeBodies,
    int variableCount) {

  /**
   * A clause, which begins by unifying the parameters with the terms of its head. One with a {@code
   * mode} applies to that mode alone.
   */
  public record Clause(OptionalInt mode, TypedGoal goal, Span span) {}
}
