package dev.cinnabar.analysis.pragmas;

import dev.cinnabar.frontend.diagnostic.Wording;

/** The wording of what the checks that pragmas ask for can find. */
enum PragmaFinding implements Wording {
  NOT_A_TAIL_CALL(
      "this recursive call of `%s` is not a tail call\nmake it the last goal, and pass the result so far in an extra argument"),
  REQUIRED_HERE("tail recursion is required here"),
  OBSOLETE_MODE("this mode of `%s` is obsolete"),
  NOT_RECURSIVE("`%s` must be tail recursive, but it makes no recursive call\nremove this pragma");

  private final String template;

  PragmaFinding(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
