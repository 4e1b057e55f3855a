package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.diagnostic.Wording;

/** Mistakes in the writing of a name, a type, an inst or a mode. */
enum NameError implements Wording {
  UNDEFINED("undefined %s `%s`"),
  AMBIGUOUS("the %s `%s` is ambiguous\nwrite %3$s"),
  NOT_EXPORTED(
      "the %s `%s` is not exported, so the interface cannot use it\ndeclare it in the interface too"),
  IMPORTED_PRIVATELY(
      "the interface uses the %s `%s`, but only the implementation imports `%s`\n"
          + "move the import of `%3$s` to the interface"),
  OTHER_ARITY("`%s` exists with arity %s"),
  QUALIFY("write `%s.%s`"),
  IMPORT("add `:- import_module %s.`"),
  REPLACED("`%s` is no longer in the library: use `%s`"),
  MODULE_REPLACED("`%s` is no longer in the library: import `%s` instead"),
  DID_YOU_MEAN("did you mean `%s`?"),
  EXPECTED("expected %s, but found `%s`"),
  INST_IN_TYPE(
      "only the direct argument of a constructor can have a type with modes in it\n"
          + "give the modes and the determinism in an inst instead"),
  MODE_MISSING("this argument needs a mode\nwrite it as `Type::Mode`"),
  FUNCTOR_TWICE("this inst lists `%s/%s` twice"),
  INCONSISTENT_BOUND("the inst variable `%s` has two different constraints"),
  UNKNOWN_DETERMINISM(
      "`%s` is not a determinism\n"
          + "use det, semidet, multi, nondet, cc_multi, cc_nondet, erroneous or failure"),
  INTEGER_RANGE("`%s` is outside the range of `%s`");

  private final String template;

  NameError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
