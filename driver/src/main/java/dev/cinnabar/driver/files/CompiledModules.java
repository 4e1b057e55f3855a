package dev.cinnabar.driver.files;

import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The modules that need no compiling: the standard library, then those of the user's jars. */
public record CompiledModules(ClassPath library, ClassPath dependencies) {
  private static final String EVERYDAY =
      "int list io string float bool char maybe pair require solutions map set math exception array"
          + " assoc_list unit univ uint integer std_util";

  /** The library modules that a hint suggests for an undefined name, the likeliest first. */
  public List<ModuleName> everyday() {
    return Stream.of(EVERYDAY.split(" "))
        .map(ModuleName::of)
        .filter(each -> find(each).isPresent())
        .toList();
  }

  public Optional<ModuleSummary> find(ModuleName module) {
    return established(module)
        .or(() -> dependencies.summary(module))
        .or(() -> library.summary(module));
  }

  /** A module of the library, unless a user's module of that name could be older. */
  public Optional<ModuleSummary> established(ModuleName module) {
    return library.summary(module).filter(each -> !each.isLaterAddition());
  }

  /** The summary of a module that some other module is known to depend on. */
  public ModuleSummary summary(ModuleName module) {
    return find(module).orElseThrow(() -> new Rejection(FileErrors.missingDependency(module)));
  }

  /** The jar or folder that holds a module. */
  public Path originOf(ModuleName module) {
    ModuleSummary summary = summary(module);
    return dependencies.originOf(summary).or(() -> library.originOf(summary)).orElseThrow();
  }

  /**
   * Whether a module is in the standard library, which is whatever shares a package with {@code
   * builtin}.
   */
  public boolean isInLibrary(ModuleName module) {
    return find(module).isPresent()
        && find(module)
            .map(ModuleSummary::javaPackage)
            .equals(find(ModuleName.BUILTIN).map(ModuleSummary::javaPackage));
  }

  /** Names the build of the standard library. It is empty if there is no usable one. */
  public String libraryBuild() {
    return find(ModuleName.BUILTIN)
        .filter(each -> each.whyOutdated().isEmpty())
        .map(each -> each.links().library())
        .orElse("");
  }

  /** What generated code is compiled against and runs with. */
  public ClassPath classes() {
    return new ClassPath(
        Stream.concat(library.entries().stream(), dependencies.entries().stream()).toList());
  }
}
