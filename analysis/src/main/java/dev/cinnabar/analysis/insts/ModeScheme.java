package dev.cinnabar.analysis.insts;

import dev.cinnabar.frontend.mode.Flow;
import java.util.List;

/** The modes of some arguments, for any insts that a caller picks for the {@code variables}. */
public record ModeScheme(List<InstVariable> variables, List<ArgumentMode> modes) {
  public static ModeScheme monomorphic(List<ArgumentMode> modes) {
    return new ModeScheme(List.of(), modes);
  }

  public List<Flow> flows() {
    return modes.stream().map(ArgumentMode::flow).toList();
  }
}
