package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.assembly.ProcedureAssembly;
import dev.cinnabar.analysis.determinism.DeterminedModule;
import dev.cinnabar.analysis.determinism.DeterminismAnalysis;
import dev.cinnabar.analysis.modes.ModeAnalysis;
import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.switches.SwitchDetection;
import dev.cinnabar.analysis.types.TypeChecker;
import dev.cinnabar.analysis.uniqueness.UniquenessCheck;
import dev.cinnabar.driver.files.ProgramLoader;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.desugar.Desugarer;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.item.ParsedModule;
import dev.cinnabar.frontend.resolve.ResolvedModule;
import dev.cinnabar.frontend.resolve.ResolvedProgram;
import dev.cinnabar.frontend.resolve.Resolver;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** The passes of the compiler, in order. */
final class Passes {
  static final Pipeline<List<Path>, List<ParsedModule>> READING =
      Pipeline.<List<Path>>start().then("parse", Passes::parse);

  /** Each of these takes what survived the ones before, so one run finds independent mistakes. */
  static final Pipeline<List<ParsedModule>, Modules<CheckedModule>> CHECKS =
      Pipeline.<List<ParsedModule>>start()
          .then("resolve", Passes::resolve)
          .then(
              "desugar",
              eachWithOptions(
                  (module, program, options, diagnostics) ->
                      Desugarer.run(module, options, diagnostics)))
          .then("types", each(TypeChecker::run))
          .then("modes", eachWithOptions(ModeAnalysis::run))
          .then("switches", (form, job) -> form.map(SwitchDetection::run))
          .then("determinism", each(DeterminismAnalysis::run))
          .then(
              "uniqueness",
              each((module, program, diagnostics) -> UniquenessCheck.run(module, diagnostics)))
          .then("procedures", Passes::procedures);

  /** These run only on a program without errors. */
  static final Pipeline<Modules<CheckedModule>, Translation> TRANSLATION =
      Pipeline.<Modules<CheckedModule>>start()
          .then("lower", BackEnd::lower, BackEnd.Lowered::print)
          .then("optimise", BackEnd::optimise, BackEnd.Lowered::print)
          .then("evidence", BackEnd::dropEvidence, BackEnd.Lowered::print)
          .then("java", BackEnd::generate, form -> String.join("\n", form.sources().values()));

  private interface ModulePass<I, O> {
    O run(I module, Program program, Diagnostics diagnostics);
  }

  private interface ModulePassWithOptions<I, O> {
    O run(I module, Program program, LanguageOptions options, Diagnostics diagnostics);
  }

  private Passes() {}

  private static <I, O> BiFunction<Modules<I>, Job, Modules<O>> each(ModulePass<I, O> pass) {
    return (form, job) ->
        form.map((module, program) -> pass.run(module, program, job.diagnostics()));
  }

  private static <I, O> BiFunction<Modules<I>, Job, Modules<O>> eachWithOptions(
      ModulePassWithOptions<I, O> pass) {
    return (form, job) ->
        form.map(
            (module, program) ->
                pass.run(module, program, job.request().language(), job.diagnostics()));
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
            name -> request.compiled().summary(name).declarations(),
            request.compiled()::everyday,
            file -> request.reader().readIncluded(file.path(), file.span(), job.diagnostics()),
            request.language(),
            job.diagnostics());
    return new Modules<>(resolved.program(), resolved.modules());
  }

  private static Modules<CheckedModule> procedures(Modules<DeterminedModule> form, Job job) {
    return job.diagnostics().hasErrors()
        ? new Modules<>(form.program(), List.of())
        : form.map((module, program) -> ProcedureAssembly.run(module));
  }
}
