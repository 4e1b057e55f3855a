package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.diagnostic.Wording;

/** Mistakes in purity. */
enum PurityError implements Wording {
  UNMARKED_CALL("`%s` is %s, so its call must say so\nwrite `%2$s` before the goal"),
  UNMARKED_FUNCTION("`%s` is %s, so it needs a unification of its own\nwrite `%2$s X = %1$s`"),
  TOO_IMPURE_HERE("`%s` is %s, which is less pure than is allowed here"),
  NEEDLESS_MARKER("`%s` is %s, so it need not be marked `%s`"),
  NOT_A_CALL("only a unification with a function call can be marked `%s`"),
  LAMBDA_TOO_PURE(
      "this lambda is %s, but its body is %s\nwrite `%2$s` before its `pred` or `func`"),
  DECLARED_TOO_PURE(
      "`%s` is declared %s, but it is %s\ndeclare it `%3$s`, or put its body under `promise_%2$s`"),
  THIS_GOAL("this goal is %s"),
  PROMISE_DIFFERS("`%s` is declared %s, but promised to be %s"),
  CLAUSES_BY_MODE(
      "`%s` has different clauses for different modes, which makes it impure\n"
          + "if they mean the same, add `:- pragma promise_equivalent_clauses(%1$s/%2$s).`");

  private final String template;

  PurityError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
