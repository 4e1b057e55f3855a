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
    NO_INLINE,
    /** It is part of a routine that was too large for one method. */
    PIECE;

    /** The traits of a routine behind a type_info or a dictionary. */
    public static final Set<Trait> CALLED_BY_CLASS =
        Collections.unmodifiableSet(EnumSet.of(ENTRY, FIXED));
  }

  /**
   * Some Mercury text, such as a mode, and its place. An unknown file is empty, and an unknown line
   * 0.
   */
  public record Origin(String text, String file, int line) {
    public String place() {
      return line == 0 ? file : file + ":" + line;
    }

    /**
     * For a copy in another module, which must stay valid when lines are added above the original.
     */
    public Origin withoutLine() {
      return new Origin(text, file, 0);
    }
  }

  public RoutineId id() {
    return header.id();
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Routine withBody(Step other) {
    return new Routine(header, inputs, outputs, other, traits, origin);
  }

  public Routine with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Routine(header, inputs, outputs, body, Collections.unmodifiableSet(more), origin);
  }

  public Routine withOrigin(Origin other) {
    return new Routine(header, inputs, outputs, body, traits, other);
  }

  /** A routine that only this module's routines call, made from part or all of this one. */
  public Routine derive(
      RoutineId id, List<Local> newInputs, List<Local> newOutputs, Outcome outcome, Step newBody) {
    Header derived = Header.of(id, newInputs, newOutputs, outcome);
    return new Routine(derived, newInputs, newOutputs, newBody, Set.of(), origin);
  }
}
