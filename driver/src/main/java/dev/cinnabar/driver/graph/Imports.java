package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.cache.Questions;
import dev.cinnabar.driver.summary.RoutineTable;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.optimizer.reuse.Contract;
import dev.cinnabar.optimizer.reuse.OwnershipSource;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The routines that one module may copy: the library's, and the offers of its own build. It records
 * which it looked at.
 */
final class Imports implements ImportedRoutines, OwnershipSource {
  private final Workspace workspace;
  private final Function<ModuleName, Optional<Unit>> offerers;
  private final Questions questions = new Questions();
  private final Map<RoutineId, RoutineTable.Row> seen = new LinkedHashMap<>();

  Imports(Workspace workspace, Function<ModuleName, Optional<Unit>> offerers) {
    this.workspace = workspace;
    this.offerers = offerers;
  }

  Questions questions() {
    return questions;
  }

  /** The offers whose bodies have been read. */
  Collection<RoutineTable.Row> seen() {
    return seen.values();
  }

  Optional<RoutineTable.Row> offer(RoutineId id) {
    return offerers
        .apply(id.module())
        .flatMap(
            unit -> {
              questions.ask(id.module(), Offered.presenceTopic(id));
              return unit.offered().table().row(id);
            });
  }

  @Override
  public boolean mayInline(RoutineId id) {
    return workspace.isCompiledLibrary(id.module())
        || offer(id).filter(RoutineTable.Row::mayInline).isPresent();
  }

  @Override
  public Optional<Routine> body(RoutineId id) {
    if (read(id).isEmpty()) {
      return workspace.libraryRoutines(id.module()).body(id);
    }
    return offerers.apply(id.module()).flatMap(unit -> unit.offered().table().body(id));
  }

  @Override
  public boolean isLibrary(ModuleName module) {
    return workspace.isCompiledLibrary(module);
  }

  @Override
  public Optional<Contract> contract(RoutineId id) {
    return read(RoutineTable.contractKey(id)).map(RoutineTable.Row::contract);
  }

  @Override
  public Optional<Routine> loan(RoutineId id) {
    return body(isLibrary(id.module()) ? id : RoutineTable.loanKey(id));
  }

  private Optional<RoutineTable.Row> read(RoutineId key) {
    Optional<RoutineTable.Row> row = offer(key);
    if (row.isPresent()) {
      questions.ask(key.module(), Offered.bodyTopic(key));
      seen.put(key, row.get());
    }
    return row;
  }
}
