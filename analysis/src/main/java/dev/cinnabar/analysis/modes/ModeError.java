package dev.cinnabar.analysis.modes;

import dev.cinnabar.frontend.diagnostic.Wording;

/** The wording of mode errors. {@link ModeErrors} puts together those that have several parts. */
enum ModeError implements Wording {
  DUPLICATE_MODE("%s has this mode already"),
  FIRST_DECLARED("first declared here"),
  NATIVE_WITHOUT_DETERMINISM(
      "%s has no clauses to infer a determinism from\nadd one, such as `is det`"),
  INFERRED_ELSEWHERE(
      "%s is used from another module, so its modes and determinism must be declared"),
  IN_THIS_MODE("in this mode"),

  UNBOUND_ARGUMENT("%s is not bound here, but %s needs it as an input"),
  WRONG_INST("%s has inst `%s`, but %s needs `%s`"),
  NOT_UNIQUE(
      "%s needs a unique value, but there may be other references to %s\n"
          + "a value stops being unique when it is passed as `in`, copied, or captured by a closure"),
  STILL_NEEDED(
      "%s destroys %s, which is still needed afterwards\n"
          + "use the value that the call returns in its place, as a state variable does"),
  TOO_BOUND(
      "%s is more bound than `%s`, which %s expects; an implied mode of a partly bound argument is not supported"),
  USES_CLOBBERED("%s is dead here, so it cannot be used"),
  NO_MODE_FITS("no mode of %s takes the arguments `(%s)`; its modes are %s"),
  NO_MODE_INFERRED("%s is not well moded for the arguments `(%s)`"),
  TOO_MANY_MODES("inferring the modes of %s reaches the limit of %d modes or rounds\ndeclare them"),
  CLAUSES_DISAGREE("this clause leaves argument %d `%s`, but another leaves it `%s`"),
  SHARES_TRAILED(
      "two parallel conjuncts share %s, which is `any` or mostly unique\n"
          + "each thread has its own trail: join them with `,` instead of `&`"),
  TYPE_NOT_OPEN("this goal needs an existential type that no goal before it has opened"),

  BOTH_UNBOUND("%s and %s are both unbound here, so they cannot be unified"),
  ALIASES_HOLES(
      "%s is only partly bound (`%s`), so it cannot be unified with %s while both are in use"),
  UNBOUND_FIELD("%s is not bound here, so this term cannot be built"),
  NOR_MATCHED("it cannot be matched either, since that needs %s to be bound"),
  PARTIAL_UNIFICATION(
      "%s has inst `%s`; unifying a partly bound term whose inst is recursive, or whose type is polymorphic or existential, is not supported"),
  COMPARES_CLOSURES("this would test two closures for equality, which Mercury does not allow"),
  CONSTRUCTS_WITHOUT_NEW(
      "`%s` has an existential type, so it can only take a bound term apart\nwrite `'new %1$s'` to build one"),
  FIELD_INST("argument %d of `%s` has inst `%s`, but its type demands `%s`"),
  COERCES_UNBOUND("%s is not ground here, so it cannot be coerced"),
  COERCE_MISFIT(
      "a `%s` with inst `%3$s` need not be a `%2$s`\nnarrow it first, with a switch or with a bound inst in its mode"),

  CALLS_UNBOUND("%s is not bound here, so it cannot be called"),
  CLOSURE_WITHOUT_INST("%s has inst `%s`, which does not say how it can be called"),
  GIVE_CLOSURE_INST("where %s is declared, replace `in` with `in(%s)`"),
  CLOSURE_SHAPE("%s has inst `%s`, which does not fit its type `%s`"),
  CAPTURES_UNBOUND("%s is not bound here, but this closure needs its value"),
  CAPTURES_ANY("this lambda uses %s, which has inst `any`\nwrite it with `any_pred` or `any_func`"),
  AMBIGUOUS_CLOSURE(
      "%s has several modes, and nothing here says which one the closure has\nwrite a lambda with the modes that you want"),
  CLOSURE_OF_UNDECLARED("%s can be made a closure only if its mode and determinism are declared"),
  TRY_USES_ANY("the goal of a `try` cannot use %s, which has inst `any`"),

  BINDS_NONLOCAL(
      "this would bind %s inside %s, but its scope reaches outside\nbind it beforehand, or use another variable inside"),
  CONSTRAINS_NONLOCAL(
      "%s has inst `any`, so this could constrain it inside %s\nif it does not, put the whole goal under `promise_pure`"),
  ENCLOSING("that goal starts here"),
  IMPURE_GOAL("no goal can move across this impure one"),
  UNBOUND_IN_BRANCH("%s is not bound in this branch, but it is in another and is used afterwards"),
  BRANCHES_DISAGREE("%s has inst `%s` after this branch, but `%s` after another"),
  OTHER_BRANCH("the other branch"),
  UNBOUND_OUTPUT("nothing binds %s, which is an output"),
  OUTPUT_NOT_UNIQUE("%s should end up `%s`, but there may be other references to it"),
  WRONG_FINAL_INST("%s should end up `%s`, but it is `%s`");

  private final String template;

  ModeError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
