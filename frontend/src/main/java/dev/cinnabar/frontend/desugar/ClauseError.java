package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.diagnostic.Wording;

/** Mistakes in the form of a clause's goals and terms. */
enum ClauseError implements Wording {
  SINGLETON(
      "the variable `%s` occurs only once\ncheck its spelling, or write `_%1$s` if it is meant to be unused"),
  STATE_NOT_IN_SCOPE(
      "the state variable `!%s` is not in scope\nadd it to the head, or introduce it with `some [!%1$s]`"),
  STATE_READ_ONLY(
      "`!%s` cannot be updated inside a lambda\nonly `!.%1$s` can be used here; a lambda can take `!.%1$s` and `!:%1$s` as parameters"),
  STATE_PAIR_ALONE(
      "`!%s` stands for two arguments, but there is room for one here\nwrite `!.%1$s` or `!:%1$s`"),
  STATE_PAIR_IN_LAMBDA(
      "`!%s` cannot be a parameter of a lambda\nwrite `!.%1$s::Mode, !:%1$s::Mode`"),
  LAMBDA_FORM(
      "this is not a form of lambda\nwrite `pred(X::Mode) is Det :- Goal`, `pred(X::Mode, Mode, Mode) is Det --> Goal` or `func(X) = Y :- Goal`"),
  LAMBDA_MODE("this parameter of the lambda needs a mode\nwrite it as `Term::Mode`"),
  NO_ELSE(
      "this if-then-else has no else part\nadd `else true` or `else fail`, as in `( if C then T else true )`"),
  MALFORMED_IF(
      "this if-then-else is incomplete\nwrite `( if C then T else E )` or `( C -> T ; E )`, and do not mix them"),
  DOUBLE_NEGATION(
      "two negations cancel out, so this keeps the bindings and constraints of its goal\nif that is meant, remove both"),
  CUT("Mercury has no cut\nuse an if-then-else to commit to one alternative"),
  IMPLIED_VALUE("`<=` is an implication between two goals\nto compare numbers, write `=<`"),
  MARKED_COMPOUND(
      "only a call or a unification can be marked `%s`\nmark the goals inside this one"),
  PARAMETER_TWICE("the parameter `%s` is given twice"),
  TRY_WITHOUT_THEN("a try goal needs a `then` part"),
  TRY_IO_ELSE("a try goal with an `io` parameter cannot fail, so it cannot have an `else` part"),
  UNKNOWN_WARNING("there is no warning `%s` to disable"),
  UNSUPPORTED("`%s` goals are not supported");

  private final String template;

  ClauseError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
