package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;

/**
 * Hears what the compilation of one module asks of the declarations of any. Its result can be used
 * again for as long as these questions get the same answers.
 */
public interface DeclarationReads {
  DeclarationReads NONE = new DeclarationReads() {};

  /** What can be asked of a module without giving a name. */
  enum Part {
    /** Its imports and its submodules. */
    IMPORTS,
    EXPORTED_IMPORTS,
    /** Its types and its classes. */
    TYPES,
    INSTANCES,
    /** Whether it has initialisers or finalisers. */
    LIFECYCLE,
    LATER_ADDITIONS,
    EVERYTHING
  }

  /** The definitions that compiled code can come to depend on. */
  enum Definition {
    TYPE,
    INST,
    CLASS
  }

  /** Anything that a module declares under a name, whether or not there is such a thing. */
  default void name(ModuleName module, String name) {}

  default void part(ModuleName module, Part part) {}

  default void definition(Definition kind, Symbol symbol) {
    name(symbol.module(), symbol.name());
  }
}
