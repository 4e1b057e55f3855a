package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.item.IncludedFile;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.List;

/** What lies around the modules that are being resolved. */
public interface Surroundings {
  /** The declarations of a module that was resolved before. */
  ModuleDeclarations declarations(ModuleName module);

  /** Whether such a module is one of this program's own, and not of a jar. */
  boolean isFromSource(ModuleName module);

  /** The modules that a hint may suggest, the likeliest first. */
  List<ModuleName> importable();

  /**
   * The text of a file that a pragma of a module names. It is empty once its absence is reported.
   */
  SourceFile included(ModuleName module, IncludedFile file);

  LanguageOptions options(ModuleName module);

  /** Where the mistakes of a module go. */
  Diagnostics diagnostics(ModuleName module);

  /** Who hears what is asked on a module's behalf. */
  DeclarationReads reads(ModuleName module);
}
