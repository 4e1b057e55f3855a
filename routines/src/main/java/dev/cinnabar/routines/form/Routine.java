package dev.cinnabar.routines.form;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A procedure after lowering. The body backtracks only if the header does. {@code origin} says in
 * the user's terms where the routine comes from.
 */
public record Routine(
    Header header,
    List<Local> inputs,
    List<Local> outputs,
    Step body,
    Set<Trait> traits,
    Origin origin) {

  /** What the optimiser must or must not do with a routine. */
  public enum Trait {
    /** Something other than this module's routines may call it, so it must stay. */
    ENTRY,
    /** Its callers work out its header for themselves, so that must stay too. */
    FIXED,
    INLINE,
    NO_INLINE;

    /** The traits of a routine behind a type_info or a dictionary. */
    public static final Set<Trait> CALLED_BY_CLASS =
        Collections.unmodifiableSet(EnumSet.of(ENTRY, FIXED));
  }

  /** Some Mercury text, such as a mode, and the place in the source; empty if there is none. */
  public record Origin(String text, String place) {}

  public RoutineId id() {
    return header.id();
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Routine withBody(Step other) {
    return new Routine(header, inputs, outputs, other, traits, origin);
  }

  /** A routine that only this module's routines call, made from part or all of this one. */
  public Routine derive(
      RoutineId id, List<Local> newInputs, List<Local> newOutputs, Outcome outcome, Step newBody) {
    Header derived = Header.of(id, newInputs, newOutputs, outcome);
    return new Routine(derived, newInputs, newOutputs, newBody, Set.of(), origin);
  }
}
