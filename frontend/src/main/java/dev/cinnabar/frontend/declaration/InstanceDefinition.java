package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import java.util.List;

/**
 * An instance of a class. {@code ordinal} tells it from the other instances of its module, and
 * {@code methods} are its definitions of the class's methods, in the class's order.
 */
public record InstanceDefinition(
    ModuleName module,
    int ordinal,
    Constraint head,
    Quantifier universal,
    Visibility visibility,
    List<PredicateId> methods,
    Span span) {}
