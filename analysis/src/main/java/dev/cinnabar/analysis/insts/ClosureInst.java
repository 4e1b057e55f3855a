package dev.cinnabar.analysis.insts;

import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.symbol.CallableKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How a closure can be called. A function's result is the last argument. */
public record ClosureInst(CallableKind kind, ModeScheme scheme, Determinism determinism) {
  /** What a function is assumed to have where its inst is only {@code ground}. */
  static ClosureInst defaultFunction(int argumentCount) {
    List<ArgumentMode> modes = new ArrayList<>(Collections.nCopies(argumentCount, ArgumentMode.IN));
    modes.set(argumentCount - 1, ArgumentMode.OUT);
    return new ClosureInst(CallableKind.FUNCTION, ModeScheme.monomorphic(modes), Determinism.DET);
  }

  public int argumentCount() {
    return scheme.modes().size();
  }
}
