package dev.cinnabar.analysis.moded;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a procedure or a lambda. The determinism is null if it is to be inferred, and
 * {@code unique} holds the parameters that must end up unique.
 */
public record Head(
    List<Variable> parameters,
    List<Flow> flows,
    List<Variable> unique,
    @Nullable Determinism determinism,
    Span span) {}
