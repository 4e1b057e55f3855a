package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.symbol.ModuleName;

/** The rules on which submodules a module may import. */
final class ImportRules {
  private ImportRules() {}

  static void check(ModuleDraft module) {
    for (Import each : module.parsed.imports()) {
      module.diagnostics.attempt(() -> check(each, module));
    }
  }

  private static void check(Import imported, ModuleDraft module) {
    ModuleName child = imported.module();
    if (child.ancestors().isEmpty()) {
      return;
    }
    ModuleName parent = child.ancestors().get(child.ancestors().size() - 1);
    if (!module.scope(Visibility.PRIVATE).visibleModules().contains(parent)) {
      throw DeclarationError.PARENT_NOT_IMPORTED.reject(imported.span(), child, parent);
    }
    if (module.catalogue.isFromSource(child) && !module.catalogue.isFromSource(parent)) {
      // A compiled parent cannot be told of it, as when a program brings its own part of `string`.
      return;
    }
    Submodule declared =
        module.scope(Visibility.PRIVATE).submodulesOf(parent).stream()
            .filter(each -> each.name().equals(child))
            .findFirst()
            .orElseThrow(
                () -> DeclarationError.NOT_INCLUDED.reject(imported.span(), child, parent));
    if (declared.visibility() == Visibility.PRIVATE && !module.name.isWithin(parent)) {
      throw DeclarationError.PRIVATE_SUBMODULE.reject(imported.span(), child, parent);
    }
  }
}
