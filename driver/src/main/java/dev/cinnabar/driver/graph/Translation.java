package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.encoding.Content;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A program as Java. The first of its modules is the first that was asked for. */
public record Translation(List<ModuleCode> modules) {
  public SortedMap<String, Content> sources() {
    return all(ModuleCode::sources);
  }

  /** The files that go beside the classes. */
  public SortedMap<String, Content> resources() {
    return all(ModuleCode::resources);
  }

  /** The class that runs {@code main}, which can be in a submodule of the first module. */
  public Optional<String> mainClass() {
    return modules.stream()
        .filter(each -> each.name().isWithin(modules.get(0).name()))
        .flatMap(each -> each.mainClass().stream())
        .findFirst();
  }

  private SortedMap<String, Content> all(Function<ModuleCode, Map<String, Content>> part) {
    SortedMap<String, Content> files = new TreeMap<>();
    modules.forEach(module -> files.putAll(part.apply(module)));
    return files;
  }
}
