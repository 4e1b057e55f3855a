/**
 * From checked procedures to routines. Each type variable becomes a type_info argument and each
 * class constraint a dictionary; lambdas, instances and the comparison of types become routines.
 */
@NullMarked
package dev.cinnabar.lowering.translation;

import org.jspecify.annotations.NullMarked;
