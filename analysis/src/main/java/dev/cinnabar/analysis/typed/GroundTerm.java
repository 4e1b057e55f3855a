package dev.cinnabar.analysis.typed;

import dev.cinnabar.frontend.type.Type;
import java.util.List;

/** A value known at compile time. It has no closures and no existentially typed parts. */
public record GroundTerm(Type type, Functor functor, List<GroundTerm> arguments) {}
