package dev.cinnabar.analysis.moded;

import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One mode in which a call can be made. The determinism is null if it is to be inferred, and {@code
 * consumed} holds the positions of the arguments that the callee destroys for good.
 */
public record CallMode(
    int index, List<Flow> flows, @Nullable Determinism determinism, Set<Integer> consumed) {}
