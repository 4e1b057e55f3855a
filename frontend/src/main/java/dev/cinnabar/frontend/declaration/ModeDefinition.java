package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.List;

/** A named mode. */
public record ModeDefinition(
    Symbol symbol, List<String> parameters, Visibility visibility, Mode body, Span span) {}
