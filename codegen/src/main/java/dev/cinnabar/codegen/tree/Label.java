package dev.cinnabar.codegen.tree;

/** The target of a {@code break}. */
public final class Label {
  private final String preferredName;

  public Label(String preferredName) {
    this.preferredName = preferredName;
  }

  public String preferredName() {
    return preferredName;
  }
}
