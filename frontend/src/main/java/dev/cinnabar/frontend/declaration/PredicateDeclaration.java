package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A predicate or function; a function's result is the last argument. A function without a mode
 * declaration has the default one here, so no modes means that they are to be inferred.
 */
public record PredicateDeclaration(
    PredicateId id,
    Visibility visibility,
    Origin origin,
    Quantifier universal,
    Quantifier existential,
    List<Type> argumentTypes,
    Purity purity,
    List<ModeDeclaration> modes,
    Set<Marker> markers,
    Span span) {

  /** Where a predicate comes from. */
  public enum Origin {
    /** A declaration in the source, or one that a declaration implies and users can call. */
    DECLARED,
    /** Clauses without a declaration. */
    INFERRED,
    /** A method. Its type variables and constraints begin with those of its class. */
    CLASS_METHOD,
    /**
     * One instance's definition of a method. Its universal variables and constraints are the
     * instance's, then those that the method has beyond its class's, in order.
     */
    INSTANCE_METHOD,
    /** Made by the compiler, under a name that users cannot call. */
    GENERATED
  }

  /** What pragmas say of a predicate, and what its calls are found to lead to. */
  public enum Marker {
    INLINE,
    NO_INLINE,
    OBSOLETE,
    PROMISE_PURE,
    PROMISE_SEMIPURE,
    PROMISE_EQUIVALENT_CLAUSES,
    NO_DETERMINISM_WARNING,
    /** It is under {@code pragma later_additions}. */
    LATER_ADDITION,
    /** It can put entries on the trail. */
    TRAILS,
    /** It can call a {@code minimal_model} procedure, whose table may be incomplete. */
    SUSPENDS,
    /** It can call a closure or a method, or unify values that are {@code any}. */
    CALLS_UNKNOWN
  }

  /** The universal type variables, then the existential ones. */
  public List<String> typeVariables() {
    return Stream.concat(universal.variables().stream(), existential.variables().stream()).toList();
  }

  /** What a pragma promises of the predicate's definition. */
  public Optional<Purity> promisedPurity() {
    if (markers.contains(Marker.PROMISE_PURE)) {
      return Optional.of(Purity.PURE);
    }
    return Optional.of(Purity.SEMIPURE).filter(each -> markers.contains(Marker.PROMISE_SEMIPURE));
  }

  /** Whether giving each mode its own definition would break the declared purity. */
  public boolean mustNotDifferByMode() {
    return modes.size() > 1
        && purity != Purity.IMPURE
        && promisedPurity().isEmpty()
        && !markers.contains(Marker.PROMISE_EQUIVALENT_CLAUSES);
  }

  public PredicateDeclaration withModes(List<ModeDeclaration> other) {
    return new PredicateDeclaration(
        id,
        visibility,
        origin,
        universal,
        existential,
        argumentTypes,
        purity,
        other,
        markers,
        span);
  }

  public PredicateDeclaration withMarkers(Set<Marker> other) {
    return new PredicateDeclaration(
        id, visibility, origin, universal, existential, argumentTypes, purity, modes, other, span);
  }

  public PredicateDeclaration withTypes(Quantifier all, Quantifier some, List<Type> types) {
    return new PredicateDeclaration(
        id, visibility, origin, all, some, types, purity, modes, markers, span);
  }
}
