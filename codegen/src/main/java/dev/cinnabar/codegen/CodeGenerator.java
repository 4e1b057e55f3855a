package dev.cinnabar.codegen;

import dev.cinnabar.analysis.lowered.LoweredModule;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.RoutineId;
import dev.cinnabar.codegen.classes.ModuleClass;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.fitting.FactTables;
import dev.cinnabar.codegen.fitting.MutualRecursion;
import dev.cinnabar.codegen.fitting.Splitting;
import dev.cinnabar.codegen.fitting.TailCalls;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;

/** Generates the Java source of a module. */
public final class CodeGenerator {
  /** Sources by their paths, and the binary name of the class to run if the module has a main. */
  public record Output(
      SortedMap<String, String> sources, Optional<String> mainClass, boolean hasForeignCode) {}

  private CodeGenerator() {}

  /** {@code packages} gives the Java package that was chosen for each module. */
  public static Output run(
      LoweredModule module, Program program, Function<ModuleName, String> packages) {
    Target target = new Target(module, program, packages);
    TailCalls tailCalls = new TailCalls(target.layout()::isLink);
    List<Routine> routines = new ArrayList<>();
    Set<RoutineId> pieces = new HashSet<>();
    List<Routine> tabulated = module.routines().stream().map(FactTables::run).toList();
    for (Routine routine : MutualRecursion.run(tabulated, tailCalls)) {
      List<Routine> fitted =
          CompilerFault.about(
              routine.id(), () -> Splitting.run(routine, tailCalls.toLoop(routine)));
      routines.addAll(fitted);
      fitted.stream().skip(1).forEach(piece -> pieces.add(piece.id()));
    }
    String className = target.names().moduleClass(module.name()).reflectionName();
    SortedMap<String, String> sources =
        ModuleClass.write(module.withRoutines(routines), pieces, target);
    return new Output(
        sources,
        Optional.ofNullable(module.lifecycle().main()).map(main -> className),
        sources.size() > 1);
  }
}
