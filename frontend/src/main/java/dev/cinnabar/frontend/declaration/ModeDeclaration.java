package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One mode of a predicate. Without a determinism, it is to be inferred. */
public record ModeDeclaration(List<Mode> arguments, @Nullable Determinism determinism, Span span) {}
