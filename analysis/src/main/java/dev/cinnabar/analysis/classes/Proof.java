package dev.cinnabar.analysis.classes;

import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/** Why a class constraint holds. */
public sealed interface Proof {
  /** The constraint is one of those in scope. */
  record Given(Constraint constraint) implements Proof {}

  /** The constraint is superclass number {@code index} of one that holds. */
  record Superclass(Proof subclassProof, Symbol subclass, int index) implements Proof {}

  /** An instance applies, with a type for each of its variables and a proof of each constraint. */
  record Instance(InstanceDefinition instance, List<Type> typeArguments, List<Proof> premises)
      implements Proof {}
}
