package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one module can tell the others of its routines. It is found with only the library in sight,
 * so it depends on no other module.
 */
public final class Promises {
  private static final int WRAPPER_LIMIT = 12;
  private static final int LOAN_LIMIT = 200;

  private final Versions versions;

  /**
   * Budgets are spent in another order once a module has changed, so a doubt is settled with a
   * larger one.
   */
  private final Versions thorough;

  public Promises(LoweredModule module, OwnershipSource library, Program program) {
    Map<RoutineId, Routine> own = Routines.byId(List.of(module));
    versions = new Versions(own, library, program, Effort.PROMISING);
    thorough = new Versions(own, library, program, Effort.REUSING);
  }

  /**
   * The contract for callers that give up nothing, if it is of any use to them. It holds of another
   * form of the module too, if that has the routine.
   */
  public Optional<Contract> contract(Routine routine, Promises other) {
    Header header = routine.header();
    if (Stream.concat(header.inputs().stream(), header.outputs().stream())
        .noneMatch(Cells::mayHold)) {
      return Optional.empty();
    }
    Contract own = versions.settledPlain(header).contract;
    return Optional.of(
            other.versions.isOwn(header.id())
                ? own.and(other.versions.settledPlain(header).contract)
                : own)
        .filter(contract -> !contract.equals(Contract.worst(header, Cause.Kind.UNKNOWN_CODE)));
  }

  /**
   * Whether a routine, which may have been optimised further since, still does what a contract
   * says.
   */
  public boolean keeps(Routine routine, Contract promised) {
    return Stream.of(versions, thorough)
        .anyMatch(
            each -> promised.and(each.settledPlain(routine.header()).contract).equals(promised));
  }

  /**
   * Whether a caller that owns its arguments could gain from a copy: it gives back a type that it
   * takes, or is so small that it may only wrap them.
   */
  public static boolean isWorthLending(Routine routine) {
    Header header = routine.header();
    List<Shape> taken = header.inputs().stream().filter(Cells::mayHold).toList();
    List<Shape> given = header.outputs().stream().filter(Cells::mayHold).toList();
    return !header.outcome().backtracks()
        && !taken.isEmpty()
        && !given.isEmpty()
        && Routines.size(routine.body())
            <= (Collections.disjoint(taken, given) ? WRAPPER_LIMIT : LOAN_LIMIT);
  }
}
