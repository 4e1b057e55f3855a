package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;

/** A dependency on a module; {@code use_module} makes one that is {@code qualifiedOnly}. */
public record Import(ModuleName module, boolean qualifiedOnly, Visibility visibility, Span span) {}
