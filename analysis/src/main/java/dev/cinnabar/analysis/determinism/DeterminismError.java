package dev.cinnabar.analysis.determinism;

import dev.cinnabar.frontend.diagnostic.Wording;

/** The wording of determinism errors, with their labels and hints. */
enum DeterminismError implements Wording {
  NOT_AS_WANTED("%s, but it %s"),
  NO_CASE("no case covers %s"),
  TEST_FAILS("this unification can fail"),
  NEGATION_FAILS("this negation can fail"),
  ALWAYS_FAILS("this always fails"),
  CALLEE_IS("%s is %s here"),
  MAKES_CHOICE("this is a committed choice"),
  SUCCEEDS("this can succeed"),
  SUCCEEDS_TOO("and so can this"),
  DECLARE("if that is meant, declare %s %s"),
  ADD_CASE("add a case for `%s`, or declare %s %s"),
  ADD_ONLY_CASE("add a case for `%s`"),
  HANDLE_FAILURE("say what happens when it fails, with `( if Goal then ... else ... )`"),
  DECLARE_COMMITTED("if any one solution will do, declare %s cc_multi"),
  CHOOSE_ONE("choose between the solutions with an if-then-else, or collect them with `solutions`"),
  TOO_LOOSE(
      "%s is declared %s, but it is %s\ndeclare it %3$s, or give it a `no_determinism_warning` pragma"),

  CALL("%s is %s"),
  TRY("a `try` goal is cc_multi"),
  NONCANONICAL("`%s` has an equality of its own, which makes looking inside it cc_multi"),
  CHOICE_RETRIED(
      "%s, so it cannot be asked for another solution when a later goal fails\nif its solutions are all alike, put it under `promise_equivalent_solutions`"),
  RETRIES("this can fail"),
  CHOICE_IN_ALL_SOLUTIONS(
      "%s, but all solutions are needed here\n"
          + "make the caller cc_multi or cc_nondet, or put the goal under `promise_equivalent_solutions`"),
  NONCANONICAL_CAN_FAIL(
      "`%s` has an equality of its own, so a test of its functor must not be able to fail\ncover all its functors in one switch"),

  NOT_A_SWITCH(
      "this goal must be a switch on %s, but it is not\nbegin each disjunct by unifying %1$s with a functor"),
  CASE_TWICE("the arm for `%s` must be %s, but it lists that functor twice\nremove this one"),
  INCOMPLETE_SWITCH("the switch on %s must be complete, but no case covers %s"),
  OUTPUT_NOT_LISTED("this goal also binds %s, which its scope does not list"),
  LISTED_NOT_OUTPUT("this scope lists %s, which its goal does not bind"),
  STRAY_ARBITRARY("`arbitrary` can be used only inside `promise_equivalent_solution_sets`"),
  ARBITRARY_OVERLAPS(
      "both `arbitrary` and the `promise_equivalent_solution_sets` around it list %s"),

  BAD_MAIN("`main` must be declared `:- pred main(io::di, io::uo) is det` or `is cc_multi`"),
  IO_BACKTRACKS(
      "%s takes the I/O state, so it cannot be %s\ninput and output cannot be undone: it must be det, cc_multi or erroneous"),
  FUNCTION_WITH_CHOICE("%s is a function of its inputs, so it cannot be %s\nmake it a predicate");

  private final String template;

  DeterminismError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
