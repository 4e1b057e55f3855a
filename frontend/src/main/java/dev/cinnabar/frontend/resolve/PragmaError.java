package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.diagnostic.Wording;

/** Mistakes in pragmas, mutables, initialisers and finalisers. */
enum PragmaError implements Wording {
  UNKNOWN("there is no pragma `%s`"),
  UNSUPPORTED("%s is not supported yet"),
  IN_INTERFACE("`pragma %s` cannot be in the interface\nmove it after `:- implementation.`"),
  ARGUMENT_COUNT("`pragma %s` takes %s, not %s"),
  UNKNOWN_ATTRIBUTE("`%s` is not allowed here\nthe choices are %2$s"),
  CONFLICT("`%s` conflicts with `%s`"),
  NOT_A_TYPE_VARIABLE("`%s` is not a universal type variable of %s"),
  TABLED_WITHOUT_MODE("%s is tabled, so its modes must be declared"),
  TABLED_EXISTENTIAL(
      "%s has an existentially typed argument, so it cannot be tabled\nwrap the argument in a constructor that hides its type, such as `univ`"),
  TABLED_WITHOUT_ANSWERS("%s is declared %s, so it has no answers to table"),
  TABLED_METHOD(
      "%s is a method, so it cannot be tabled\ntable the predicates that its instances call"),
  TABLED_MODE(
      "a table cannot record argument %s of %s, which is unique, `any` or only partly bound"),
  MINIMAL_MODEL_DETERMINISM(
      "%s has a minimal model, so it must be declared nondet, multi or semidet\nuse `pragma memo` to remember a single answer"),
  LOOKUP_COUNT("`specified` needs a method for each of the %s arguments, but has %s"),
  LOOKUP_OF_OUTPUT("argument %s is an output, so its method must be `output`"),
  LOOKUP_OF_INPUT(
      "argument %s is an input, so its method must be `value`, `addr` or `promise_implied`"),
  FACT_TABLE_AMBIGUOUS(
      "both a predicate and a function have this name\nwrite `pred(name/arity)` or `func(name/arity)`"),
  FACT_TABLE_CLAUSES("%s has a fact table, so it cannot have clauses"),
  FACT_TABLE_TYPE("a fact table holds only `int`, `float` and `string`, not `%s`"),
  THE_TABLE("the table"),
  FOREIGN_BACKTRACKS("a procedure with a %s cannot be %s"),
  SUCCESS_IGNORED(
      "this code sets `SUCCESS_INDICATOR`, which is ignored, since %s is %s\nif it can fail, declare it semidet"),
  NO_TYPE_INFO("this foreign code chooses the type `%s`, so it must set `TypeInfo_for_%1$s`"),
  NOT_A_JAVA_NAME("`%s` is not a Java identifier"),
  EXPORT_AMBIGUOUS("this can be `%s` or `%s`\nqualify the name with its module"),
  JAVA_ENUM(
      "Java has no `pragma foreign_enum`\nuse `pragma foreign_export_enum` to give Java the constants"),
  NOT_AN_ENUMERATION("`%s` is not a visible enumeration type"),
  ENUM_INCOMPLETE("there is no foreign value for `%s`"),
  ENUM_NOT_ONE_TO_ONE("each constructor needs one foreign value of its own"),
  MUTABLE_VARIABLE("the type and the inst of a mutable cannot have a variable such as `%s`"),
  MUTABLE_INST("the inst of a mutable cannot have free, unique or clobbered parts"),
  HOOK_SIGNATURE(
      "%s cannot run before or after `main`\nit must be det or cc_multi, and take `io::di, io::uo` or be impure without arguments");

  private final String template;

  PragmaError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
