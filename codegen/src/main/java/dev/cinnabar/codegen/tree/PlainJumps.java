package dev.cinnabar.codegen.tree;

/**
 * The constants of {@link Statement}. They are apart from it since each of its records initialises
 * it: were it to make one of those itself, two threads could wait for each other for ever.
 */
public sealed interface PlainJumps permits Statement {
  Statement CONTINUE = new Statement.Continue();
  Statement RETURN = new Statement.Return(null);
}
