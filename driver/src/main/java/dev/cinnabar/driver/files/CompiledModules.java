package dev.cinnabar.driver.files;

import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.Optional;
import java.util.stream.Stream;

/** The modules that need no compiling: the standard library, then those of the user's jars. */
public record CompiledModules(ClassPath library, ClassPath dependencies) {
  public Optional<ModuleSummary> find(ModuleName module) {
    return library.summary(module).or(() -> dependencies.summary(module));
  }

  /** The summary of a module that some other module is known to depend on. */
  public ModuleSummary summary(ModuleName module) {
    return find(module).orElseThrow(() -> new Rejection(FileErrors.missingDependency(module)));
  }

  /** What generated code is compiled against and runs with. */
  public ClassPath classes() {
    return new ClassPath(
        Stream.concat(library.entries().stream(), dependencies.entries().stream()).toList());
  }
}
