package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import java.util.List;

/** A type class. Its methods are among the predicates of its module. */
public record ClassDefinition(
    Symbol symbol,
    List<String> parameters,
    Visibility visibility,
    Visibility bodyVisibility,
    List<Constraint> superclasses,
    List<Dependency> dependencies,
    List<PredicateId> methods,
    Span span) {

  /** A functional dependency, over positions of the class's parameters. */
  public record Dependency(List<Integer> domain, List<Integer> range) {}
}
