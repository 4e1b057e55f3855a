package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.clause.ClauseModule;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Diagnostics;

/** Warns of imports that nothing needs, once every name of the module has been resolved. */
final class UnusedImports {
  private UnusedImports() {}

  static void report(ClauseModule module, Program program, Diagnostics diagnostics) {
    ModuleDeclarations declarations = module.declarations();
    // Submodules inherit imports, and clauses that foreign code replaces are never resolved.
    boolean hasUnseenUses =
        !declarations.submodules().isEmpty()
            || module.storage().hasForeignMembers()
            || module.scope().hasUsedIndirectly()
            || module.predicates().stream()
                .flatMap(each -> each.nativeBodies().values().stream())
                .anyMatch(NativeBody.Foreign.class::isInstance);
    if (hasUnseenUses || diagnostics.hasErrors()) {
      return;
    }
    for (Import each : declarations.imports()) {
      if (each.span().isKnown()
          && !module.scope().hasUsed(each.module())
          && declarations.imports().stream()
              .noneMatch(other -> other.module().ancestors().contains(each.module()))
          && !mayBeWantedForEffect(each, program)) {
        diagnostics.report(TypeError.UNUSED_IMPORT.warningAt(each.span(), each.module()));
      }
    }
  }

  private static boolean mayBeWantedForEffect(Import imported, Program program) {
    return program.hasLifecycle(imported.module())
        || (imported.visibility() == Visibility.EXPORTED
            && program.instances(imported.module()).stream()
                .anyMatch(instance -> instance.visibility() == Visibility.EXPORTED));
  }
}
