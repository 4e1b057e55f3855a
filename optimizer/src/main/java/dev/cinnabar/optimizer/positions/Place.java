package dev.cinnabar.optimizer.positions;

import dev.cinnabar.optimizer.facts.Definitions;
import dev.cinnabar.routines.form.Lists;
import dev.cinnabar.routines.form.Local;

/** A position in the string: so many characters after the start of the list that a local holds. */
record Place(Local base, int offset) {
  /** Where a list starts, in terms of the earliest list of which it is plainly a tail. */
  static Place of(Local list, Definitions definitions) {
    Local base = definitions.original(list) instanceof Local original ? original : list;
    return definitions
        .by(Lists.TAIL, base)
        .map(
            tail ->
                tail.reads().get(0) instanceof Local owner ? of(owner, definitions).plus(1) : null)
        .orElse(new Place(base, 0));
  }

  Place plus(int more) {
    return new Place(base, offset + more);
  }
}
