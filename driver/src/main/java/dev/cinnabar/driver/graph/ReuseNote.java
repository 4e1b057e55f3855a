package dev.cinnabar.driver.graph;

import dev.cinnabar.frontend.diagnostic.Wording;
import dev.cinnabar.optimizer.reuse.Cause;

/**
 * Why an update makes a copy. The arguments are the type, the update, and a word that points at the
 * line shown, if that is another.
 */
enum ReuseNote implements Wording {
  UPDATE("the update"),
  USED_LATER(
      "the old `%1$s` is still needed%3$s, so %2$s copies it\n"
          + "read what you need of the old value before the update"),
  USED_TWICE("the `%1$s` is in two places at once%3$s, so %2$s copies it"),
  GIVEN_AWAY("the `%1$s` has also become part of another value%3$s, so %2$s copies it"),
  CONSTANT("the `%1$s` starts as a constant%3$s, which every call shares, so %2$s copies it"),
  CLOSURE("a closure holds the `%1$s`%3$s, so %2$s copies it"),
  THROUGH_CLOSURE(
      "the `%1$s` comes through the call of a closure that is not known%3$s, so %2$s copies it"),
  SEARCH("a goal that can backtrack or catch an exception has the `%1$s`%3$s, so %2$s copies it"),
  UNKNOWN_CODE(
      "a collection, a table, a jar or foreign code may hold the `%1$s`%3$s, so %2$s copies it"),
  UNKNOWN_CALLER("a caller in Java or in another module may keep the `%1$s`, so %2$s copies it"),
  TOO_DEEP("the `%1$s` lies too deep inside other values to be followed, so %2$s copies it"),
  OLD_VERSION(
      "the old `%1$s` is still needed%3$s, after %2$s\n"
          + "reading an old version is cheap, but changing one copies a path of its tree");

  private final String template;

  ReuseNote(String template) {
    this.template = template;
  }

  static ReuseNote of(Cause.Kind cause) {
    return switch (cause) {
      case USED_LATER -> USED_LATER;
      case USED_TWICE -> USED_TWICE;
      case GIVEN_AWAY -> GIVEN_AWAY;
      case CONSTANT -> CONSTANT;
      case CLOSURE -> CLOSURE;
      case THROUGH_CLOSURE -> THROUGH_CLOSURE;
      case SEARCH -> SEARCH;
      case UNKNOWN_CODE -> UNKNOWN_CODE;
      case INPUT, UNKNOWN_CALLER -> UNKNOWN_CALLER;
      case TOO_DEEP -> TOO_DEEP;
      case OLD_VERSION -> OLD_VERSION;
    };
  }

  @Override
  public String template() {
    return template;
  }
}
