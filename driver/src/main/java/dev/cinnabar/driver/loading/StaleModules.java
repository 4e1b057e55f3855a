package dev.cinnabar.driver.loading;

import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.summary.LinkSection;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the modules of jars whose code no longer fits the library, the compiler or one another. */
final class StaleModules {
  private final CompiledModules compiled;
  private final Map<ModuleName, Set<Long>> guarantees = new HashMap<>();

  StaleModules(CompiledModules compiled) {
    this.compiled = compiled;
  }

  /**
   * The modules outside the library that a compiled module needs. Nothing is known of an outdated
   * one.
   */
  List<ModuleName> needsOf(ModuleName module) {
    ModuleSummary summary = compiled.summary(module);
    return summary.whyOutdated().isPresent()
        ? List.of()
        : summary.links().needs().stream().map(LinkSection.Need::module).toList();
  }

  /**
   * Why a module cannot be used as it is. {@code isRecompiled} says which of those that it needs
   * are stale themselves.
   */
  Optional<String> whyStale(ModuleName module, Predicate<ModuleName> isRecompiled) {
    ModuleSummary summary = compiled.summary(module);
    if (summary.whyOutdated().isPresent()) {
      return summary.whyOutdated();
    } else if (!summary.links().library().equals(compiled.libraryBuild())) {
      return Optional.of("it was compiled with another build of the standard library");
    }
    for (LinkSection.Need need : summary.links().needs()) {
      ModuleName other = need.module();
      if (isRecompiled.test(other) || compiled.summary(other).whyOutdated().isPresent()) {
        return Optional.of("it needs `%s`, which has to be compiled again".formatted(other));
      } else if (compiled.isInLibrary(other)) {
        return Optional.of("it needs its own `%s`, and not the library's".formatted(other));
      }
      for (LinkSection.Fact fact : need.facts()) {
        if (!guaranteesOf(other).contains(fact.hash())) {
          return Optional.of(
              "it relies on %s, which has changed in `%s`"
                  .formatted(fact.subject(), compiled.originOf(other)));
        }
      }
    }
    return Optional.empty();
  }

  private Set<Long> guaranteesOf(ModuleName module) {
    return guarantees.computeIfAbsent(
        module,
        key ->
            compiled.summary(key).links().guarantees().stream()
                .map(LinkSection.Fact::hash)
                .collect(Collectors.toSet()));
  }
}
