package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.item.IncludedFile;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.scope.Catalogue;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Resolves all source modules together, in stages, since modules can import each other. Each stage
 * needs only what the earlier ones found of every module.
 */
public final class Resolver {
  private final Function<ModuleName, ModuleDeclarations> compiled;
  private final Map<ModuleName, ModuleDraft> drafts = new LinkedHashMap<>();

  private Resolver(Function<ModuleName, ModuleDeclarations> compiled) {
    this.compiled = compiled;
  }

  /** {@code importable} lists the modules that a hint may suggest, the likeliest first. */
  public static ResolvedProgram run(
      List<ParsedModule> modules,
      Function<ModuleName, ModuleDeclarations> compiled,
      Supplier<List<ModuleName>> importable,
      Function<IncludedFile, SourceFile> included,
      LanguageOptions options,
      Diagnostics diagnostics) {
    Resolver resolver = new Resolver(compiled);
    Catalogue catalogue = new Catalogue(compiled, importable);
    for (ParsedModule module : modules) {
      resolver.drafts.put(module.name(), new ModuleDraft(module, catalogue, options, diagnostics));
    }
    resolver.stage(
        (module, program) -> {
          ImportRules.check(module);
          ModeDefinitions.read(module);
          TypeDefinitions.read(module);
        });
    resolver.stage(DefinitionCycles::breakEquivalences);
    resolver.stage(DefinitionCycles::breakSubtypes);
    resolver.stage(
        (module, program) -> {
          SubtypeRules.check(module, program);
          ModeDefinitions.checkIntendedTypes(module, program);
          ClassDeclarations.read(module, program);
          Signatures.read(module, program);
          ModuleState.read(module, program);
        });
    resolver.stage(DefinitionCycles::breakSuperclasses);
    resolver.stage(
        (module, program) -> {
          ConstraintRules.check(module, program);
          InstanceDeclarations.read(module, program);
          Clauses.read(module);
          Pragmas.read(module, program, included);
          ForeignPragmas.markTrailUsers(module);
          Completeness.check(module, program);
          InstConstructors.check(module, program);
          module.exportedComparisons.forEach(
              (name, type) -> TypeAttributes.checkExported(name, type, module, program));
        });
    Program program = resolver.snapshot();
    return new ResolvedProgram(
        program,
        resolver.drafts.values().stream()
            .map(each -> each.finish(program.module(each.name)))
            .toList());
  }

  private void stage(BiConsumer<ModuleDraft, Program> step) {
    Program program = snapshot();
    drafts.values().forEach(module -> step.accept(module, program));
  }

  private Program snapshot() {
    Map<ModuleName, ModuleDeclarations> sources = new HashMap<>();
    drafts.forEach((name, draft) -> sources.put(name, draft.declarations()));
    return new Program(
        name -> Optional.ofNullable(sources.get(name)).orElseGet(() -> compiled.apply(name)));
  }
}
