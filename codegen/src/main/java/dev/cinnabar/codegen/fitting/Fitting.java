package dev.cinnabar.codegen.fitting;

import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.List;
import java.util.function.Function;

/** The passes that fit a module's routines to the JVM, in the order in which they run. */
public final class Fitting {
  private Fitting() {}

  public static LoweredModule tabulateFacts(LoweredModule module) {
    return each(module, routine -> List.of(FactTables.run(routine)));
  }

  public static LoweredModule mergeMutualRecursion(LoweredModule module, Program program) {
    return module.withRoutines(MutualRecursion.run(module.routines(), tailCalls(program)));
  }

  public static LoweredModule makeLoops(LoweredModule module, Program program) {
    TailCalls tailCalls = tailCalls(program);
    return each(module, routine -> List.of(tailCalls.toLoop(routine)));
  }

  public static LoweredModule splitLargeRoutines(LoweredModule module) {
    return each(
        module,
        routine ->
            Splitting.run(routine).stream()
                .map(part -> part.id().equals(routine.id()) ? part : part.with(Routine.Trait.PIECE))
                .toList());
  }

  private static TailCalls tailCalls(Program program) {
    return new TailCalls(new Shapes(program)::isLink);
  }

  private static LoweredModule each(LoweredModule module, Function<Routine, List<Routine>> pass) {
    return module.withRoutines(
        module.routines().stream()
            .flatMap(
                routine -> CompilerFault.about(routine.id(), () -> pass.apply(routine)).stream())
            .toList());
  }
}
