package dev.cinnabar.analysis.types;

import dev.cinnabar.analysis.typed.ClauseTypes;
import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.desugar.Desugarer;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.imply.ImpliedClauses;
import dev.cinnabar.frontend.item.IncludedFile;
import dev.cinnabar.frontend.item.ItemParser;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.resolve.ResolvedModule;
import dev.cinnabar.frontend.resolve.ResolvedProgram;
import dev.cinnabar.frontend.resolve.Resolver;
import dev.cinnabar.frontend.scope.Surroundings;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What the type checker says of a module that needs no library: its errors, and its clauses' types.
 */
record DescribedModule(List<ClauseTypes> clauses, List<Diagnostic> errors) {
  static DescribedModule of(String items) {
    Diagnostics diagnostics = new Diagnostics();
    LanguageOptions options = new LanguageOptions(true, true, false, Set.of());
    List<ParsedModule> modules = new ArrayList<>();
    for (String name : List.of("m", "builtin", "private_builtin")) {
      String text =
          ":- module "
              + name
              + ".\n:- interface.\n:- implementation.\n"
              + (name.equals("m") ? items : "");
      modules.addAll(ItemParser.parse(new SourceFile(name + ".m", text), diagnostics));
    }
    ResolvedProgram resolved = Resolver.run(modules, new Nothing(options, diagnostics));
    ResolvedModule module = ImpliedClauses.run(resolved.modules().get(0));
    Program program = resolved.program();
    TypeChecker.run(Desugarer.run(module, program, options, diagnostics), program, diagnostics);
    return new DescribedModule(
        TypeChecker.describe(Desugarer.salvage(module, program, options), program),
        diagnostics.sorted().stream().filter(Diagnostic::isError).toList());
  }

  private record Nothing(LanguageOptions options, Diagnostics diagnostics) implements Surroundings {
    @Override
    public ModuleDeclarations declarations(ModuleName module) {
      throw new AssertionError("there is no module " + module);
    }

    @Override
    public boolean isFromSource(ModuleName module) {
      return false;
    }

    @Override
    public List<ModuleName> importable() {
      return List.of();
    }

    @Override
    public SourceFile included(ModuleName module, IncludedFile file) {
      throw new AssertionError("there is no file " + file);
    }

    @Override
    public LanguageOptions options(ModuleName module) {
      return options;
    }

    @Override
    public Diagnostics diagnostics(ModuleName module) {
      return diagnostics;
    }

    @Override
    public DeclarationReads reads(ModuleName module) {
      return DeclarationReads.NONE;
    }
  }
}
