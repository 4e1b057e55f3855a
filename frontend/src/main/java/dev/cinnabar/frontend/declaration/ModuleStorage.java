package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/** What a module puts in its Java class besides procedures, and other modules never see. */
public record ModuleStorage(
    List<Mutable> mutables, List<ForeignText> foreignDeclarations, List<ForeignText> foreignCode) {

  /** A module-level variable. */
  public record Mutable(String name, Type type, boolean threadLocal) {}

  /** The Java text of a {@code foreign_decl} or {@code foreign_code} pragma. */
  public record ForeignText(String text, Span span) {}
}
