package dev.cinnabar.driver.cache;

import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What a stage has asked so far. It keeps the modules and the topics apart, as if each topic had
 * been asked of each module: that is far smaller, and a name is looked for in every import anyway.
 */
public final class Questions {
  private final Set<ModuleName> modules = new LinkedHashSet<>();
  private final Set<Integer> topics = new HashSet<>();

  /** Notes that it matters whether a module exists, and where. */
  public void ask(ModuleName module) {
    modules.add(module);
  }

  public void ask(ModuleName module, int topic) {
    modules.add(module);
    topics.add(topic);
  }

  public boolean includes(ModuleName module, int topic) {
    return modules.contains(module) && topics.contains(topic);
  }

  /**
   * The answers as they are now. Those of the asking module follow from its text, and are left out.
   */
  public Answers answers(ModuleName asker, Function<ModuleName, Optional<Topics>> lookup) {
    int[] asked = topics.stream().mapToInt(Integer::intValue).sorted().toArray();
    List<Answers.Source> sources = new ArrayList<>();
    for (ModuleName module : modules) {
      if (!module.equals(asker)) {
        sources.add(Answers.Source.of(module, lookup.apply(module), asked));
      }
    }
    return new Answers(asked, sources);
  }
}
