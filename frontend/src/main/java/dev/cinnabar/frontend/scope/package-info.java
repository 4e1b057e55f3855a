/**
 * What names mean at a place in a module: which modules are visible, and how terms read as types,
 * insts and modes there. Equivalence types and named insts are left unexpanded; named modes are
 * not.
 */
@NullMarked
package dev.cinnabar.frontend.scope;

import org.jspecify.annotations.NullMarked;
