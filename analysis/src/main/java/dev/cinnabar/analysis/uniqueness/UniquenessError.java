package dev.cinnabar.analysis.uniqueness;

import dev.cinnabar.frontend.diagnostic.Wording;

/** The wording of the errors that backtracking causes in unique modes. */
enum UniquenessError implements Wording {
  DESTROYS(
      "%s destroys %s, which may be needed again on backtracking\n"
          + "move the call out of the goal that can backtrack, or commit to one solution first"),
  RESULT_NOT_UNIQUE("%s should end up unique, but its value may be needed again on backtracking"),
  COMES_BACK("execution can come back to here");

  private final String template;

  UniquenessError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
