package dev.cinnabar.driver.cache;

import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Turns what the passes of one module ask of declarations into {@link Questions}. It is for one
 * thread at a time.
 */
public final class DeclarationQuestions implements DeclarationReads {
  private final Questions questions = new Questions();
  private final Map<Definition, Set<Symbol>> definitions = new EnumMap<>(Definition.class);

  public Questions questions() {
    return questions;
  }

  /** The definitions of one kind that have been looked into. */
  public Set<Symbol> definitions(Definition kind) {
    return definitions.computeIfAbsent(kind, key -> new HashSet<>());
  }

  @Override
  public void name(ModuleName module, String name) {
    questions.ask(module, DeclarationTopics.topic(name));
  }

  @Override
  public void part(ModuleName module, Part part) {
    questions.ask(module, DeclarationTopics.topic(module, part));
  }

  @Override
  public void definition(Definition kind, Symbol symbol) {
    if (definitions(kind).add(symbol)) {
      name(symbol.module(), symbol.name());
    }
  }
}
