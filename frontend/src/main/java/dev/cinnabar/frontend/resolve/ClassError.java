package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.diagnostic.Wording;

/** Mistakes in type classes, instances and constraints. */
enum ClassError implements Wording {
  NO_PARAMETERS("a type class needs at least one parameter"),
  NOT_SIMPLE(
      "this constraint must have a type variable as an argument, and otherwise only ground types"),
  CONSTRAINTS_DIFFER("this definition has other constraints than its abstract declaration"),

  EXISTENTIAL_IN_UNIVERSAL(
      "`%s` is existentially quantified, so its constraints follow `=>`, not `<=`"),
  UNIVERSAL_IN_EXISTENTIAL(
      "`%s` is not existentially quantified, so its constraints follow `<=`, not `=>`"),
  UNDETERMINED(
      "the type variable `%s` is not determined by the argument types\nuse it in an argument, or add a functional dependency that determines it"),
  CLAUSE_FOR_METHOD("%s is a method, so only an instance can define it"),
  INSTANCE_TYPE(
      "an instance cannot be for `%s`\neach type must be a type constructor whose arguments are all variables"),
  ABSTRACT_EQUIVALENCE(
      "an exported instance cannot be for `%s`, which is an abstract equivalence type"),
  NOT_IN_HEAD("the type variable `%s` does not occur in the types of the instance"),
  NO_CONCRETE("the instance `%s` is declared but never defined"),
  CONCRETE_IN_INTERFACE(
      "an instance with methods cannot be in the interface\nleave it there without its `where` part, and define it in the implementation"),
  ABSTRACT_CLASS("the methods of `%s` are not visible here, so it cannot get an instance"),
  METHOD_MISSING("the instance `%s` does not define the %s `%s/%s`"),
  NOT_A_METHOD("the class `%s` has no %s `%s/%s`");

  private final String template;

  ClassError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
