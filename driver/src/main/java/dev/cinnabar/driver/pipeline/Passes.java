package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.assembly.ProcedureAssembly;
import dev.cinnabar.analysis.determinism.DeterminedModule;
import dev.cinnabar.analysis.determinism.DeterminismAnalysis;
import dev.cinnabar.analysis.moded.ModedModule;
import dev.cinnabar.analysis.modes.ModeAnalysis;
import dev.cinnabar.analysis.pragmas.ObsoleteModes;
import dev.cinnabar.analysis.pragmas.TailRecursionCheck;
import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.switches.SwitchDetection;
import dev.cinnabar.analysis.typed.TypedModule;
import dev.cinnabar.analysis.types.TypeChecker;
import dev.cinnabar.analysis.uniqueness.UniquenessCheck;
import dev.cinnabar.driver.files.ProgramLoader;
import dev.cinnabar.frontend.clause.ClauseModule;
import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.desugar.Desugarer;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.imply.ImpliedClauses;
import dev.cinnabar.frontend.item.IncludedFile;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.resolve.ResolvedModule;
import dev.cinnabar.frontend.resolve.ResolvedProgram;
import dev.cinnabar.frontend.resolve.Resolver;
import dev.cinnabar.frontend.scope.Surroundings;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** The passes of the compiler, in order. */
final class Passes {
  static final Pipeline<List<Path>, List<ParsedModule>> READING =
      Pipeline.<List<Path>>start().then("parse", Passes::parse);

  /** Each of these takes what survived the ones before, so one run finds independent mistakes. */
  static final Pipeline<List<ParsedModule>, ControlPasses.Analysed> CHECKS =
      Pipeline.<List<ParsedModule>>start()
          .then("resolve", Passes::resolve)
          .then("imply", (form, job) -> form.mapInTurn(ImpliedClauses::run))
          .then("desugar", Passes::desugar)
          .then("types", Passes::types)
          .then("modes", Passes::modes)
          .then("switches", (form, job) -> form.map(SwitchDetection::run))
          .then("determinism", each(DeterminismAnalysis::run))
          .then(
              "uniqueness",
              each((module, program, diagnostics) -> UniquenessCheck.run(module, diagnostics)))
          .then("procedures", Passes::procedures)
          .then("effects", ControlPasses::findEffects, ControlPasses.Analysed::print);

  /** These run only on a program without errors. */
  static final Pipeline<ControlPasses.Analysed, Translation> TRANSLATION =
      Pipeline.<ControlPasses.Analysed>start()
          .then("tabling", ControlPasses::table, ControlPasses.Analysed::print)
          .then("trailing", ControlPasses::trail)
          .then("parallel", ControlPasses::parallelise)
          .then("hoist", BackEnd::hoist)
          .then("lower", BackEnd::lower, BackEnd.Lowered::print)
          .then("optimise", BackEnd::optimise, BackEnd.Lowered::print)
          .then("inputs", BackEnd::dropInputs, BackEnd.Lowered::print)
          .then("java", BackEnd::generate, form -> String.join("\n", form.sources().values()));

  private Passes() {}

  private static <I, O> BiFunction<Modules<I>, Job, Modules<O>> each(Modules.Pass<I, O> pass) {
    return (form, job) -> form.map(pass, job.diagnostics());
  }

  private static List<ParsedModule> parse(List<Path> files, Job job) {
    Request request = job.request();
    return ProgramLoader.load(
        files, request.searchPath(), request.reader(), request.compiled(), job.diagnostics());
  }

  private static Modules<ResolvedModule> resolve(List<ParsedModule> modules, Job job) {
    Request request = job.request();
    ResolvedProgram resolved =
        Resolver.run(
            modules,
            new Surroundings() {
              @Override
              public ModuleDeclarations declarations(ModuleName module) {
                return request.compiled().summary(module).declarations();
              }

              @Override
              public boolean isFromSource(ModuleName module) {
                return false;
              }

              @Override
              public List<ModuleName> importable() {
                return request.compiled().everyday();
              }

              @Override
              public SourceFile included(ModuleName module, IncludedFile file) {
                return request.reader().readIncluded(file.path(), file.span(), job.diagnostics());
              }

              @Override
              public LanguageOptions options(ModuleName module) {
                return request.language();
              }

              @Override
              public Diagnostics diagnostics(ModuleName module) {
                return job.diagnostics();
              }

              @Override
              public DeclarationReads reads(ModuleName module) {
                return DeclarationReads.NONE;
              }
            });
    return new Modules<>(resolved.program(), resolved.modules());
  }

  private static Modules<ClauseModule> desugar(Modules<ResolvedModule> form, Job job) {
    return form.mapInTurn(
        module ->
            Desugarer.run(module, form.program(), job.request().language(), job.diagnostics()));
  }

  private static Modules<TypedModule> types(Modules<ClauseModule> form, Job job) {
    return form.mapInTurn(module -> TypeChecker.run(module, form.program(), job.diagnostics()));
  }

  private static Modules<ModedModule> modes(Modules<TypedModule> form, Job job) {
    LanguageOptions options = job.request().language();
    return form.map(
        (module, program, own) -> ModeAnalysis.run(module, program, options, own),
        job.diagnostics());
  }

  private static Modules<CheckedModule> procedures(Modules<DeterminedModule> form, Job job) {
    return job.diagnostics().hasErrors()
        ? new Modules<>(form.program(), List.of())
        : form.map(Passes::assemble, job.diagnostics());
  }

  private static CheckedModule assemble(
      DeterminedModule module, Program program, Diagnostics diagnostics) {
    CheckedModule checked = ProcedureAssembly.run(module);
    TailRecursionCheck.check(checked, diagnostics);
    ObsoleteModes.check(checked, program, diagnostics);
    return checked;
  }
}
