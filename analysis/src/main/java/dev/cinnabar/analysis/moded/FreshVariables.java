package dev.cinnabar.analysis.moded;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.type.Type;

/** Makes variables whose ids follow those that a procedure has. */
public final class FreshVariables {
  private int count;

  public FreshVariables(int count) {
    this.count = count;
  }

  public Variable next(Type type) {
    return new Variable(count++, "", type);
  }

  public int count() {
    return count;
  }
}
