package dev.cinnabar.frontend.type;

import java.util.List;

/** Type variables, with the constraints that hold of them. */
public record Quantifier(List<String> variables, List<Constraint> constraints) {
  public static final Quantifier NONE = new Quantifier(List.of(), List.of());
}
