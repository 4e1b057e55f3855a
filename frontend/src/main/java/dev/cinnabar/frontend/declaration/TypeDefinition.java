package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type constructor. An abstract type is exported with a private body. {@code equality} and {@code
 * comparison} name generated predicates with the signatures of {@code unify/2} and {@code
 * compare/3} and with this type's parameters, in order, which call the user's own.
 */
public record TypeDefinition(
    Symbol symbol,
    List<String> parameters,
    Visibility visibility,
    Visibility bodyVisibility,
    Body body,
    @Nullable PredicateId equality,
    @Nullable PredicateId comparison,
    Span span) {

  private static final Symbol MAP = new Symbol(ModuleName.of("tree234"), "tree234", 2);

  /** The type applied to its own parameters. */
  public Type.Named generic() {
    return new Type.Named(symbol, Type.variablesNamed(parameters));
  }

  public List<Constructor> constructors() {
    return body instanceof Union union ? union.constructors : List.of();
  }

  /**
   * Whether equal values can have different representations that programs may not tell apart. Maps
   * are exempt: they compare by their entries, but released programs look at their trees.
   */
  public boolean isNoncanonical() {
    return (equality != null || comparison != null) && !symbol.equals(MAP);
  }

  /** What the values of a type are. */
  public sealed interface Body {}

  /** A discriminated union. A subtype is represented exactly as its base type is. */
  public record Union(List<Constructor> constructors, @Nullable Type supertype) implements Body {}

  /** Another name for a type. */
  public record Equivalence(Type type) implements Body {}

  /** A Java type, as {@code pragma foreign_type} spells it. */
  public record Foreign(String javaType) implements Body {}

  /** A solver type, whose values are those of its representation. */
  public record Solver(Type representation, Inst groundInst, Inst anyInst) implements Body {}
}
