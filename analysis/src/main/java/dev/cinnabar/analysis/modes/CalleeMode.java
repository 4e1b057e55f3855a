package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.ArgumentMode;
import dev.cinnabar.analysis.insts.ModeScheme;
import dev.cinnabar.analysis.moded.CallMode;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.source.Span;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mode as its callers see it. The determinism is null if it is to be inferred, and {@code
 * succeeds} is false if it is known that no call does.
 */
record CalleeMode(
    int index, ModeScheme scheme, @Nullable Determinism determinism, boolean succeeds, Span span) {
  CalleeMode withScheme(ModeScheme other) {
    return new CalleeMode(index, other, determinism, succeeds, span);
  }

  ArgumentMode argument(int position) {
    return scheme.modes().get(position);
  }

  CallMode forCall() {
    Set<Integer> consumed =
        IntStream.range(0, scheme.modes().size())
            .filter(position -> argument(position).consumes())
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    return new CallMode(index, scheme.flows(), determinism, consumed);
  }
}
