package dev.cinnabar.frontend.item;

import dev.cinnabar.frontend.diagnostic.Wording;

/** Mistakes in the structure of a module. */
enum ItemError implements Wording {
  NO_HEADER(
      "a Mercury file must start with a `:- module` declaration\n"
          + "begin with `:- module %s.`, then `:- interface.` and `:- implementation.`"),
  NO_SECTION("this item is in no section\nput `:- interface.` or `:- implementation.` before it"),
  NOT_A_MODULE_NAME("expected the name of a module, but found `%s`"),
  WRONG_END("this ends `%s`, but the module that is open is `%s`"),
  AFTER_END("nothing may follow the `:- end_module` of the file's module"),
  UNENDED("the nested module `%s` has no end\nadd `:- end_module %1$s.` after its last item"),
  NOT_A_CHILD("`%s` cannot be a submodule of `%s`"),
  SUBMODULE_TWICE("the submodule `%s` is declared twice"),
  SUBMODULE_DEFINED_TWICE("the submodule `%s` has a second implementation"),
  SUBMODULE_UNDECLARED("the submodule `%s` has no interface\ngive it an `:- interface.` section"),
  IMPLEMENTATION_IN_INTERFACE(
      "a submodule's implementation cannot be in the interface of its parent"),
  UNKNOWN_DECLARATION("`%s` does not start any declaration"),
  MUTABLE_FORM(
      "a mutable has four arguments, and can have a list of attributes\n"
          + "write `:- mutable(name, type, initial value, inst, [attributes]).`"),
  QUERY("Mercury has no queries\na program starts at its exported predicate `main/2`"),
  NOT_IN_INTERFACE("%s cannot be in the interface\nmove it after `:- implementation.`"),
  FIRST_DECLARED("first declared here"),
  DID_YOU_MEAN("did you mean `%s`?");

  private final String template;

  ItemError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
