package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.List;
import java.util.Optional;

/**
 * What one module can tell the others of its routines. It is found with only the library in sight,
 * so it depends on no other module.
 */
public final class Promises {
  private final Versions versions;

  public Promises(LoweredModule module, OwnershipSource library, Program program) {
    versions = new Versions(Routines.byId(List.of(module)), library, program);
  }

  /** The contract for callers that give up nothing, if it is of any use to them. */
  public Optional<Contract> contract(Routine routine) {
    Header header = routine.header();
    return Optional.of(versions.settledPlain(header).contract)
        .filter(contract -> !contract.equals(Contract.worst(header, Cause.Kind.UNKNOWN_CODE)));
  }

  /**
   * Whether a routine, which may have been optimised further since, still does what a contract
   * says.
   */
  public boolean keeps(Routine routine, Contract promised) {
    return promised.and(versions.settledPlain(routine.header()).contract).equals(promised);
  }

  /**
   * Whether a caller that owns its arguments could gain from a copy. One that gives back a type
   * that it takes may, through other modules that are out of sight.
   */
  public boolean isWorthLending(Routine routine) {
    Header header = routine.header();
    if (header.outcome().backtracks()
        || header.outputs().stream().noneMatch(Cells::mayHold)
        || header.inputs().stream().noneMatch(Cells::mayHold)) {
      return false;
    }
    return header.outputs().stream()
            .anyMatch(shape -> Cells.mayHold(shape) && header.inputs().contains(shape))
        || !versions
            .settled(header, Parts.ALL)
            .contract
            .owned()
            .equals(versions.settledPlain(header).contract.owned());
  }
}
