package dev.cinnabar.driver.pipeline;

import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.lowering.effects.Effects;
import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.optimizer.reuse.Contract;
import dev.cinnabar.optimizer.reuse.OwnershipSource;
import dev.cinnabar.routines.form.RoutineId;
import java.util.Optional;
import java.util.Set;

/** All that the passes may consult about one module. What they ask through it is recorded. */
public interface ModuleJob {
  ModuleName name();

  Program program();

  CompileOptions options();

  Diagnostics diagnostics();

  /** Known once every module has been checked. */
  Effects effects();

  /** Whether a module is part of the standard library, be that compiled or not. */
  boolean isLibrary(ModuleName module);

  /** Whether a module is on the other side of a jar's boundary, and outside the library. */
  boolean isInJar(ModuleName module);

  String packageOf(ModuleName module);

  /** The routines of the compiled library. */
  ImportedRoutines library();

  /**
   * The positions of the inputs that lowering gives a routine of the library, and that its method
   * does not take.
   */
  Set<Integer> droppedInputs(RoutineId id);

  /**
   * Those of the library, and those that the other modules of the build offer. Known once every
   * module has been optimised.
   */
  ImportedRoutines libraryAndOffers();

  boolean isOffered(RoutineId id);

  /** Whether another module of the build can see this one, and so could take an offer. */
  boolean isImported();

  /** What the same modules say of the cells that their routines keep and give. */
  OwnershipSource ownership();

  /** The same, of the library alone. */
  OwnershipSource libraryOwnership();

  /** The contract that this module has offered for one of its routines. */
  Optional<Contract> promised(RoutineId id);
}
