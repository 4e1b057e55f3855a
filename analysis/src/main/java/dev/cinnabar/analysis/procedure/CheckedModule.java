package dev.cinnabar.analysis.procedure;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import java.util.List;
import java.util.function.UnaryOperator;

/** A module that has passed every static check. */
public record CheckedModule(
    ModuleDeclarations declarations, ModuleStorage storage, List<Procedure> procedures) {
  public CheckedModule mapProcedures(UnaryOperator<Procedure> rewrite) {
    return withProcedures(
        procedures.stream()
            .map(
                each ->
                    CompilerFault.about(
                        each.signature().id().predicate(), () -> rewrite.apply(each)))
            .toList());
  }

  public CheckedModule withProcedures(List<Procedure> others) {
    return new CheckedModule(declarations, storage, List.copyOf(others));
  }
}
