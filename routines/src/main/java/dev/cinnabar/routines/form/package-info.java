/**
 * Routines: procedures with only calls and data left. Type_infos and dictionaries are ordinary
 * values, lambdas have been lifted, and types have shrunk to how their values are held.
 *
 * <p>A local is bound at most once on any path, before it is read. An erased value is always read
 * as {@link dev.cinnabar.routines.form.Constant#DUMMY}, so the order of calls is all that keeps
 * effects in order. Wherever a value meets a place of another shape, it is boxed or cast to fit.
 */
@NullMarked
package dev.cinnabar.routines.form;

import org.jspecify.annotations.NullMarked;
