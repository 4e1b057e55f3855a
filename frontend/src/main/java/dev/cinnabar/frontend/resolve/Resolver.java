package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.scope.Catalogue;
import dev.cinnabar.frontend.scope.Surroundings;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Resolves some modules together, in stages, since they can import each other. Each stage needs
 * only what the earlier ones found of every module.
 */
public final class Resolver {
  private final Surroundings surroundings;
  private final Map<ModuleName, ModuleDraft> drafts = new LinkedHashMap<>();

  private Resolver(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  public static ResolvedProgram run(List<ParsedModule> modules, Surroundings surroundings) {
    Resolver resolver = new Resolver(surroundings);
    Catalogue catalogue = new Catalogue(surroundings);
    for (ParsedModule module : modules) {
      ModuleName name = module.name();
      resolver.drafts.put(
          name,
          new ModuleDraft(
              module, catalogue, surroundings.options(name), surroundings.diagnostics(name)));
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
          MutablesAndHooks.read(module, program);
        });
    resolver.stage(DefinitionCycles::breakSuperclasses);
    resolver.stage(
        (module, program) -> {
          ConstraintRules.check(module, program);
          InstanceDeclarations.read(module, program);
          Clauses.read(module);
          Pragmas.read(module, program, file -> surroundings.included(module.name, file));
          ForeignPragmas.markTrailUsers(module);
          PredicateCompleteness.check(module, program);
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
    drafts
        .values()
        .forEach(module -> step.accept(module, program.readBy(surroundings.reads(module.name))));
  }

  private Program snapshot() {
    Map<ModuleName, ModuleDeclarations> sources = new HashMap<>();
    drafts.forEach((name, draft) -> sources.put(name, draft.declarations()));
    return new Program(
        name ->
            Optional.ofNullable(sources.get(name))
                .orElseGet(() -> surroundings.declarations(name)));
  }
}
