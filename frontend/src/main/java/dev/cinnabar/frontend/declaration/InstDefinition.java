package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.List;

/** A named inst. */
public record InstDefinition(
    Symbol symbol, List<String> parameters, Visibility visibility, Inst body, Span span) {}
