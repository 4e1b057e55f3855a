package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.diagnostic.Wording;

/** Mistakes in the types of clauses and instances, and the hints that go with them. */
enum TypeError implements Wording {
  MISMATCH("expected type `%s`, but %s has type `%s`"),
  ARGUMENT_MISMATCH("%s must have type `%s`, but %s has type `%s`"),
  HAS_TYPE("this has type `%s`"),
  INFINITE("no type can contain itself"),
  WRITE("write `%s`"),
  GOAL_IN_TERM("this is a goal, but a value is needed here"),
  GOAL_AS_VALUE("a goal succeeds or fails, but has no value: write `( if %s then yes else no )`"),
  VALUE_AS_GOAL("a `bool` is a value, not a goal: write `%s = yes`"),
  MEANT_EQUIVALENCE(
      "`%s` is a new type with one constructor; for another name of an existing type, define it with `==` instead of `--->`"),
  BUILD_WITH_NEW("to build a term whose type is hidden, write `'new %s'` instead of `%1$s`"),
  CALLERS_TYPE("the caller chooses `%s`, so the clause must work for any type in its place"),
  HIDDEN_TYPE("`%s` is an existential type, of which nothing is known here but its constraints"),
  NO_MEANING("no meaning of `%s` fits its use as `%1$s%s`"),
  AMBIGUOUS("`%s` is ambiguous here"),
  GUESSED(
      "`%s` is taken as a value, though a closure of that name would fit too\nother compilers refuse this: give a type with `Term : type`"),
  CAN_BE("there is `%s%s`"),
  DISAMBIGUATE("qualify the name with its module, or give a type with `Term : type`"),
  TOO_OVERLOADED(
      "the overloading in this clause needs more than %s steps of search\nqualify some names with their modules, or give some types with `Term : type`"),
  UNDEFINED("undefined %s `%s/%s`"),
  UNDEFINED_FIELD("no visible type has a field `%s`"),
  FIELD_ALONE(
      "`%s` is a field, which needs a value to read it from\nfor a closure, write `func(X) = X ^ %1$s`"),
  WRONG_ARITY("`%s` takes %s %s, but is given %s"),
  ADD_IO("add `!IO` as the last argument"),
  IS_FUNCTION("`%s` is a function: use its result, as in `X = %1$s(...)`"),
  PROLOG_HABIT("in Mercury, write %s"),
  CAPITALISED(
      "`%s` is a variable, and nothing binds it\nto call the predicate or function, write `%2$s`"),
  NEW_NEEDS_EXISTENTIAL("`new` is only for constructors with existential types"),
  FIELD_UNSETTABLE(
      "the field `%s` cannot be updated alone, as it shares an existential type with another"),
  COERCE("cannot coerce `%s` to `%s`"),
  COERCE_UNKNOWN("the types on both sides of `coerce` must be known\ngive one with `Term : type`"),
  NO_INSTANCE("the constraint `%s` is not satisfied"),
  CIRCULAR_PROOF(
      "the proof of `%s` needs itself, which is not supported\n"
          + "remove a constraint from one of the instances that it uses"),
  NEEDED_HERE("this needs it"),
  ANNOTATE("nothing decides the type shown as `_`: give it with `Term : type`"),
  ADD_CONSTRAINT("add `<= %s` to the declaration"),
  INFERENCE_DIVERGES(
      "the inferred type of `%s` does not settle within %s rounds\ndeclare its type"),
  SUPERCLASS_MISSING("the instance `%s` needs an instance of its superclass `%s`"),
  RANGE_UNDETERMINED(
      "this instance breaks a functional dependency: nothing in its domain determines `%s`"),
  INSTANCES_OVERLAP("the instance `%s` overlaps `%s` of module `%s`"),
  DEPENDENCY_BROKEN(
      "the instances `%s` and `%s` of module `%s` together break a functional dependency"),
  OTHER_INSTANCE("the other instance"),
  FORMAT_UNKNOWN(
      "`%s` is not a conversion, so this call will throw\nwrite `%%%%` for a percent sign"),
  FORMAT_LACKS_VALUE("no value is left for `%s`, so this call will throw"),
  FORMAT_EXTRA_VALUE("the format has no conversion for this value, so the call will throw"),
  FORMAT_WRONG_VALUE("`%s` takes a value such as `%s(...)`, so this call will throw"),
  PROMISE_OUTSIDE(
      "this promise is exported, but its interface does not declare `%s`\nmove the promise after `:- implementation.`"),
  OBSOLETE("`%s` is obsolete"),
  UNUSED_IMPORT("nothing from module `%s` is used");

  private final String template;

  TypeError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
