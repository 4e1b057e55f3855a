package dev.cinnabar.analysis.insts;

/** An inst parameter of one mode declaration. Two of them with one name are still different. */
public final class InstVariable {
  private final String name;
  private final InstTree bound;

  InstVariable(String name, InstTree bound) {
    this.name = name;
    this.bound = bound;
  }

  InstTree bound() {
    return bound;
  }

  @Override
  public String toString() {
    return name;
  }
}
