package dev.cinnabar.frontend.item;

import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.List;
import java.util.Set;

/**
 * The items of one module. {@code brokenNames} are what its unreadable items seemed to define:
 * their absence is not reported again.
 */
public record ParsedModule(
    ModuleName name,
    Span span,
    List<Import> imports,
    List<Submodule> submodules,
    List<Item> items,
    Set<String> brokenNames) {

  public List<Item> itemsOf(Item.Kind kind) {
    return items.stream().filter(item -> item.kind() == kind).toList();
  }

  public List<IncludedFile> includedFiles() {
    return itemsOf(Item.Kind.PRAGMA).stream()
        .flatMap(item -> IncludedFile.namedBy(item.term().argument(0)).stream())
        .toList();
  }
}
