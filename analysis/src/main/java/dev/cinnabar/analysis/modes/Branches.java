package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.InstJoin;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Checks the branches of one goal, each from the state before it, and joins their results. */
final class Branches {
  private record Exit(Span span, List<InstTree> insts) {}

  private final ModeState state;
  private final TypeShapes shapes;
  private final List<Variable> nonlocals;
  private final List<Exit> exits = new ArrayList<>();

  Branches(Quantified goal, ModeState state, TypeShapes shapes) {
    this.state = state;
    this.shapes = shapes;
    this.nonlocals = List.copyOf(goal.nonlocals());
  }

  <T> T add(Span span, Supplier<T> branch) {
    int mark = state.mark();
    T result = branch.get();
    if (state.isReachable()) {
      exits.add(new Exit(span, state.insts(nonlocals)));
    }
    state.undo(mark);
    return result;
  }

  /** Moves the state to after the whole goal. */
  void join() {
    if (exits.isEmpty()) {
      state.stop();
      return;
    }
    for (int index = 0; index < nonlocals.size(); index++) {
      int column = index;
      Variable variable = nonlocals.get(column);
      List<InstTree> insts = exits.stream().map(exit -> exit.insts.get(column)).toList();
      Optional<InstTree> joined = InstJoin.of(insts, variable.type(), shapes);
      if (joined.isPresent()) {
        state.set(variable, joined.get());
      } else if (state.isLive(variable) && !OpenedTypes.standsForType(variable)) {
        throw Blocked.on(variable, () -> disagreement(variable, insts));
      }
    }
  }

  private Diagnostic disagreement(Variable variable, List<InstTree> insts) {
    int other =
        IntStream.range(1, insts.size())
            .filter(
                index ->
                    InstJoin.of(List.of(insts.get(0), insts.get(index)), variable.type(), shapes)
                        .isEmpty())
            .findFirst()
            .orElse(insts.size() - 1);
    int lesser = insts.get(0).hasHoles() ? 0 : other;
    int greater = other - lesser;
    return ModeErrors.branchesDisagree(
        variable,
        exits.get(lesser).span,
        insts.get(lesser),
        exits.get(greater).span,
        insts.get(greater));
  }
}
