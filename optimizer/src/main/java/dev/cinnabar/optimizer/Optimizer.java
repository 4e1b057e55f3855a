package dev.cinnabar.optimizer;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.optimizer.callees.Bodies;
import dev.cinnabar.optimizer.callees.CallOrder;
import dev.cinnabar.optimizer.callees.Copies;
import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.optimizer.lists.ListFusion;
import dev.cinnabar.optimizer.records.CommonMoves;
import dev.cinnabar.optimizer.records.RecordJoins;
import dev.cinnabar.optimizer.records.Records;
import dev.cinnabar.optimizer.results.UnpackedResults;
import dev.cinnabar.optimizer.searches.SearchFusion;
import dev.cinnabar.optimizer.simplification.Simplification;
import dev.cinnabar.optimizer.totals.RunningTotals;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Simplifies each routine after those that it calls, inlining and specialising them as it goes. It
 * runs twice on a module: alone, and then with what the others offer, on just the routines that
 * call an offer. If {@code units} offers {@code sixty_times(N) = 60 * N}, the second run makes
 *
 * <pre>{@code
 * Minutes := units.sixty_times(Hours)
 * }</pre>
 *
 * <p>into
 *
 * <pre>{@code
 * Minutes := int multiply(60, Hours)
 * }</pre>
 *
 * <p>An offer comes from the first run alone, so no module waits for another, even in a cycle of
 * imports.
 */
public final class Optimizer {
  /** Each round goes one branch deeper. */
  private static final int JOIN_ROUNDS = 12;

  private static final int JOIN_SIZE_LIMIT = 1000;

  /** Optimises some modules together, each with all the others in sight. */
  public static List<LoweredModule> run(
      List<LoweredModule> modules, ImportedRoutines imported, Program program) {
    return run(modules, imported, program, routine -> true);
  }

  /** Optimises only the routines that are {@code wanted}. The others have been optimised before. */
  public static List<LoweredModule> run(
      List<LoweredModule> modules,
      ImportedRoutines imported,
      Program program,
      Predicate<Routine> wanted) {
    Optimizer optimizer = new Optimizer(Routines.byId(modules), imported, program, wanted);
    optimizer.order.run();
    return Routines.regroup(modules, reachable(optimizer.bodies.own()));
  }

  private final Bodies bodies;
  private final Copies copies;
  private final CallOrder order;
  private final Simplification simplification;
  private final Records records;
  private final UnpackedResults results;
  private final ListFusion listFusion;

  private Optimizer(
      Map<RoutineId, Routine> sources,
      ImportedRoutines imported,
      Program program,
      Predicate<Routine> wanted) {
    bodies = new Bodies(sources, imported);
    sources.values().forEach(bodies::putUnfinished);
    copies = new Copies(bodies, this::optimise);

    order =
        new CallOrder(
            sources,
            routine -> {
              if (wanted.test(routine)) {
                copies.optimiseSource(routine);
              } else {
                bodies.putFinished(routine);
              }
            });
    records = new Records(new Shapes(program));
    simplification = new Simplification(bodies, copies, order, records);
    results = new UnpackedResults(bodies, copies, records);
    listFusion = new ListFusion(bodies, copies, simplification);
  }

  private void optimise(Routine routine) {
    bodies.putUnfinished(routine);
    bodies.putFinished(
        CompilerFault.about(
            routine.id(), () -> SearchFusion.run(improve(routine), bodies, copies)));
  }

  private Routine improve(Routine routine) {
    Routine unpacked = withRecordsInLocals(simplification.run(routine), JOIN_ROUNDS);
    Routine simpler = RunningTotals.run(unpacked, copies).orElse(unpacked);
    return Routines.size(simpler.body()) > Bodies.COPY_LIMIT
        ? simpler
        : listFusion.fuseOne(simpler).map(this::improve).orElse(simpler);
  }

  private Routine withRecordsInLocals(Routine routine, int rounds) {
    return rounds == 0 || Routines.size(routine.body()) > JOIN_SIZE_LIMIT
        ? routine
        : RecordJoins.run(routine, records)
            .or(() -> results.run(routine))
            .map(
                split ->
                    CommonMoves.run(withRecordsInLocals(simplification.run(split), rounds - 1)))
            .orElse(routine);
  }

  private static List<Routine> reachable(Map<RoutineId, Routine> routines) {
    List<RoutineId> entries =
        routines.values().stream()
            .filter(each -> each.is(Routine.Trait.ENTRY))
            .map(Routine::id)
            .toList();
    Set<RoutineId> reached = Routines.reachable(entries, routines);
    return routines.values().stream().filter(each -> reached.contains(each.id())).toList();
  }
}
