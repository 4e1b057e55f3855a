package dev.cinnabar.analysis.recursion;

import dev.cinnabar.frontend.diagnostic.Wording;

/** The wording of what {@code pragma require_tail_recursion} finds. */
enum RecursionError implements Wording {
  NOT_A_TAIL_CALL(
      "this recursive call of `%s` is not a tail call\nmake it the last goal, and pass the result so far in an extra argument"),
  REQUIRED_HERE("tail recursion is required here"),
  NOT_RECURSIVE("`%s` must be tail recursive, but it makes no recursive call\nremove this pragma");

  private final String template;

  RecursionError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
