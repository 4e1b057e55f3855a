package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;

/** A module that another includes or nests. */
public record Submodule(ModuleName name, Visibility visibility, Span span) {}
