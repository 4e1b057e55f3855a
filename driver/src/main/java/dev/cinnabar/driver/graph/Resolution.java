package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.pipeline.FormPrinter;
import dev.cinnabar.driver.pipeline.Observer;
import dev.cinnabar.driver.pipeline.Passes;
import dev.cinnabar.driver.threads.LargeStack;
import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.item.IncludedFile;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.resolve.ResolvedModule;
import dev.cinnabar.frontend.resolve.Resolver;
import dev.cinnabar.frontend.scope.Surroundings;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.List;
import java.util.Optional;

/** Resolves some units together, against the declarations that the others have. */
final class Resolution implements Surroundings {
  private final Workspace workspace;

  private Resolution(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The results are in the order of the units, which report to forks of some diagnostics. */
  static List<ResolvedModule> run(List<Unit> units, Workspace workspace, Diagnostics diagnostics) {
    Observer observer = workspace.request.observer();
    units.forEach(unit -> unit.startAfresh(diagnostics.fork()));
    List<ParsedModule> parsed = LargeStack.map(units, unit -> unit.module.parse());
    return observer.watch(
        Passes.RESOLVE,
        () -> Resolver.run(parsed, new Resolution(workspace)).modules(),
        FormPrinter::print);
  }

  @Override
  public ModuleDeclarations declarations(ModuleName module) {
    return workspace.declarations(module);
  }

  @Override
  public boolean isFromSource(ModuleName module) {
    return workspace.unit(module).isPresent();
  }

  @Override
  public List<ModuleName> importable() {
    return workspace.request.compiled().everyday();
  }

  @Override
  public SourceFile included(ModuleName module, IncludedFile file) {
    Unit unit = unit(module);
    Optional<SourceFile> text =
        unit.module.source().included(module, file.path(), file.span(), unit.diagnostics());
    text.ifPresent(found -> unit.included.put(file.path(), found));
    return text.orElse(new SourceFile(file.path(), ""));
  }

  @Override
  public LanguageOptions options(ModuleName module) {
    return unit(module).options().language();
  }

  @Override
  public Diagnostics diagnostics(ModuleName module) {
    return unit(module).diagnostics();
  }

  @Override
  public DeclarationReads reads(ModuleName module) {
    return unit(module).reads();
  }

  private Unit unit(ModuleName module) {
    return workspace.unit(module).orElseThrow();
  }
}
