/**
 * A small tree of Java statements and expressions. Variables and labels are objects, which get
 * their names only when a method is printed, so a pass can move code without thinking of scopes.
 */
@NullMarked
package dev.cinnabar.codegen.tree;

import org.jspecify.annotations.NullMarked;
