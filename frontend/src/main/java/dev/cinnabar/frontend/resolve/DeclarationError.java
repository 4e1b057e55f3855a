package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.diagnostic.Wording;

/** Mistakes in the declarations of types, insts, modes and predicates. */
enum DeclarationError implements Wording {
  DEFINED_TWICE("%s is defined twice"),
  FIRST("first declared here"),
  FOREIGN_QUALIFIER("`%s` cannot be defined here, in module `%s`"),
  UNDECLARED("%s is for the %s `%s/%s`, which has no declaration"),
  THERE_IS("there is a declaration of the %s"),
  DID_YOU_MEAN("did you mean `%s`?"),
  CAPITALISED(
      "`%s` is a variable, so it cannot name a predicate or function\nnames start with a lower-case letter"),
  STRAY_GOAL(
      "this looks like the rest of a clause that has ended\nthe goal before it may end in a full stop where a comma was meant"),
  RESERVED("the %s name `%s` is reserved"),
  PARAMETER_TWICE("the variable `%s` is listed twice"),
  NOT_A_PARAMETER("the variable `%s` is not a parameter of `%s`"),
  NO_DEFINITION("the %s `%s` is declared but never defined"),
  CIRCULAR("the %s `%s` expands to itself without end"),
  OWN_SUPERTYPE("the %s `%s` is its own supertype"),
  OWN_SUPERCLASS("the class `%s` is its own superclass"),
  NOT_A_CONSTRUCTOR_OF("`%s/%s` is not a constructor of `%s`"),
  INST_OF_TWO_TYPES("`%s/%s` belongs to another type than the constructors before it in this inst"),
  EQUALITY_HIDDEN(
      "the definition of `%s` is exported, but `%s` is not\ndeclare `%2$s` in the interface too"),
  ATTRIBUTE_TWICE("`%s` is given twice"),

  PARENT_NOT_IMPORTED("`%s` is imported without its parent\nimport `%2$s` too"),
  NOT_INCLUDED("`%2$s` has no submodule `%1$s`"),
  PRIVATE_SUBMODULE("`%s` is private to `%s`"),

  QUANTIFIED_TWICE("`%s` is both a parameter of the type and existentially quantified"),
  EQUIVALENCE_ATTRIBUTES("an equivalence type cannot have a supertype or a `where` part"),
  ABSTRACT_ATTRIBUTES(
      "an abstract type cannot have this attribute\nput it on the type's definition"),
  DUMMY_EQUALITY("`%s` has only one value, so it cannot have its own equality or comparison"),
  DIRECT_ARGUMENT("`%s` is not a constructor of this type with one compound argument"),
  SOLVER_MISMATCH("only some of the declarations of `%s` say `solver`"),
  SOLVER_FORM("a solver type is defined by `where representation is Type`"),
  SOLVER_EXPORTED(
      "a solver type can only be exported as an abstract type\nmove this definition to the implementation"),
  NO_JAVA_TYPE(
      "the %s `%s` has no definition in Java or Mercury\nadd a `pragma foreign_type(\"Java\", ...)`"),
  FOREIGN_TYPE_UNDECLARED("the foreign type `%s` has no `:- type` declaration"),
  FOREIGN_TYPE_WIDER(
      "`%s` is declared in the implementation, so its foreign type must be there too"),
  FOREIGN_TYPE_KIND(
      "`%s` cannot be a foreign type: it is an equivalence, a subtype or a solver type"),
  FOREIGN_TYPE_SECTION("all definitions of `%s` must be in the same section"),

  SUBTYPE_WITHOUT_BODY("a subtype needs constructors\nto hide them, declare the type without `=<`"),
  SUBTYPE_EQUALITY("the subtype `%s` takes its equality and comparison from its supertype"),
  SUPERTYPE_HIDDEN("the definition of the supertype `%s` is not visible here"),
  SUPERTYPE_KIND("`%s` cannot be a supertype, as it is not a plain discriminated union"),
  SUBTYPE_EXISTENTIALS(
      "`%s` must have the same existential variables and constraints as in the supertype"),
  SUBTYPE_ARGUMENT(
      "argument %s of `%s` has type `%s`, which is not a subtype of the supertype's `%s`"),

  NO_RESULT("a function needs a result\nwrite `name(Arguments) = Result`"),
  SOME_MODES(
      "this argument has no mode, but others have\ngive a `::Mode` to all arguments or to none"),
  DETERMINISM_WITHOUT_MODES(
      "a determinism needs the modes of the arguments\nwrite each argument as `Type::Mode`"),
  WITH_INST_ARITY("`with_type` and `with_inst` give different numbers of arguments"),
  WITH_INST_FORM("`with_inst` needs the inst of a %s here, and that inst gives the determinism"),
  DECORATED_MODE("purity and class constraints belong on the type declaration, not on a mode"),
  MODE_OUTSIDE_CLASS("the modes of %s must be declared beside it, inside or outside its class"),
  MODE_AFTER_COMBINED("%s has its mode in its type declaration, so it cannot have another"),
  MODE_IN_OTHER_SECTION("the modes of %s must be in the same section as its type declaration"),
  NO_SUCH_MODE("%s has no such mode"),
  NO_MODE(
      "%s has no mode declaration\nwrite each argument as `Type::Mode`, and end with a determinism"),
  NO_DETERMINISM(
      "%s %s, so it needs a determinism\nend its mode with `is det`, `is semidet` or another"),
  STATE_PAIR_RESULT(
      "`!X` stands for two arguments, so it cannot be a result\nwrite `!.X` or `!:X`"),
  DCG_MODES("a DCG rule cannot have modes in its head, as two of its arguments are hidden"),
  NO_CLAUSES("%s has no clauses"),
  NO_CLAUSES_FOR_MODE("this mode of %s has no clauses"),
  NO_JAVA_BODY("%s is defined only in %s\nadd Mercury clauses or a `foreign_proc(\"Java\", ...)`"),
  MIXED_DEFINITIONS(
      "%s has both clauses and foreign code for its modes, which makes it impure\nif they mean the same, add a `pragma promise_equivalent_clauses`"),
  FOREIGN_PURITY(
      "the foreign code of %s is %s, but it is declared %s\nadd `promise_pure` or `promise_semipure` to its attributes"),
  FIELD_FUNCTION_PRIVATE(
      "the field `%s` is exported, so this declaration must be in the interface too");

  private final String template;

  DeclarationError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
