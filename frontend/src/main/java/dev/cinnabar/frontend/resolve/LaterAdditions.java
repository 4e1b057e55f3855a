package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a module declares between a {@code pragma later_additions} and the end of that interface
 * section. Such a name loses to any other meaning, so adding it makes no old program ambiguous.
 */
final class LaterAdditions {
  static final String PRAGMA = "later_additions";

  private final List<Span> stretches = new ArrayList<>();
  private final Set<Symbol> definitions = new HashSet<>();

  LaterAdditions(ParsedModule module) {
    Span stretch = null;
    for (Item item : module.items()) {
      if (stretch != null && item.isExported()) {
        stretch = stretch.to(item.span());
        stretches.set(stretches.size() - 1, stretch);
      } else if (item.kind() == Item.Kind.PRAGMA && item.term().argument(0).is(PRAGMA, 0)) {
        stretch = item.span();
        stretches.add(stretch);
      } else {
        stretch = null;
      }
    }
  }

  boolean covers(Span place) {
    return stretches.stream()
        .anyMatch(each -> each.start() <= place.start() && place.start() < each.end());
  }

  /** Says whether a type, an inst, a mode or a class is an addition, and remembers it. */
  boolean note(Symbol symbol, List<Definition> items) {
    boolean isAddition = items.stream().anyMatch(each -> covers(each.span()));
    if (isAddition) {
      definitions.add(symbol);
    }
    return isAddition;
  }

  Set<Symbol> definitions() {
    return Set.copyOf(definitions);
  }
}
