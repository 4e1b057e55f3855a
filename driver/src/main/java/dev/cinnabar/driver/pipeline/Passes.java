package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.assembly.ProcedureAssembly;
import dev.cinnabar.analysis.determinism.DeterminedModule;
import dev.cinnabar.analysis.determinism.DeterminismAnalysis;
import dev.cinnabar.analysis.modes.ModeAnalysis;
import dev.cinnabar.analysis.pragmas.ObsoleteModes;
import dev.cinnabar.analysis.pragmas.TailRecursionCheck;
import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.switches.SwitchDetection;
import dev.cinnabar.analysis.types.TypeChecker;
import dev.cinnabar.analysis.uniqueness.UniquenessCheck;
import dev.cinnabar.codegen.CodeGenerator;
import dev.cinnabar.codegen.fitting.Fitting;
import dev.cinnabar.frontend.desugar.Desugarer;
import dev.cinnabar.frontend.imply.ImpliedClauses;
import dev.cinnabar.frontend.resolve.ResolvedModule;
import dev.cinnabar.lowering.parallel.Parallelisation;
import dev.cinnabar.lowering.parallel.TrailSharing;
import dev.cinnabar.lowering.tabling.Tabling;
import dev.cinnabar.lowering.trailing.Trailing;
import dev.cinnabar.lowering.translation.Lowering;
import dev.cinnabar.optimizer.Optimizer;
import dev.cinnabar.optimizer.inputs.UnusedInputs;
import dev.cinnabar.optimizer.offers.Offers;
import dev.cinnabar.optimizer.reuse.Reuse;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The passes of the compiler, in order. Between two of these lists the build learns something of
 * each module that the others need, or that it keeps in the cache.
 */
public final class Passes {
  public static final String PARSE = "parse";
  public static final String RESOLVE = "resolve";

  /** Each of these takes what survived the ones before, so one run finds independent mistakes. */
  public static final Pipeline<ResolvedModule, Optional<CheckedModule>> CHECKS =
      Pipeline.<ResolvedModule>start()
          .then("imply", (module, job) -> ImpliedClauses.run(module), Form.records())
          .then(
              "desugar",
              (module, job) ->
                  Desugarer.run(module, job.program(), job.options().language(), job.diagnostics()),
              Form.records())
          .then(
              "types",
              (module, job) -> TypeChecker.run(module, job.program(), job.diagnostics()),
              Form.records())
          .then(
              "modes",
              (module, job) ->
                  ModeAnalysis.run(
                      module, job.program(), job.options().language(), job.diagnostics()),
              Form.MODED)
          .then("switches", (module, job) -> SwitchDetection.run(module, job.program()), Form.MODED)
          .then(
              "determinism",
              (module, job) -> DeterminismAnalysis.run(module, job.program(), job.diagnostics()),
              Form.records())
          .then(
              "uniqueness",
              (module, job) -> UniquenessCheck.run(module, job.diagnostics()),
              Form.records())
          .then("procedures", Passes::assemble, Form.PROCEDURES.ifPresent());

  /** The last static check, which needs the effects of the whole program. */
  public static final Pipeline<CheckedModule, CheckedModule> EFFECTS =
      Pipeline.<CheckedModule>start()
          .then(
              "effects",
              (module, job) ->
                  TrailSharing.run(
                      job.effects().annotate(module),
                      job.effects(),
                      job::isInJar,
                      job.diagnostics()),
              Form.PROCEDURES);

  public static final Pipeline<CheckedModule, LoweredModule> LOWERING =
      Pipeline.<CheckedModule>start()
          .then(
              "tabling",
              (module, job) -> Tabling.run(module, job.effects(), job.program()),
              Form.PROCEDURES)
          .then(
              "trailing",
              (module, job) -> Trailing.run(module, job.effects(), job.program()),
              Form.PROCEDURES)
          .then(
              "parallel",
              (module, job) -> Parallelisation.run(module, job.program()),
              Form.PROCEDURES)
          .then("hoist", Optimisations::hoist, Form.PROCEDURES)
          .then("lower", Passes::lower, Form.ROUTINES);

  /** These see one module and the library, so no module waits for another's optimiser. */
  public static final Pipeline<LoweredModule, Offers.Result> OPTIMISING =
      Pipeline.<LoweredModule>start()
          .then(
              "optimise",
              Optimisations::optimise,
              (modules, job) -> Optimizer.run(modules, job.library(), job.program()),
              Form.ROUTINES)
          .then("offer", Optimisations::offer, Form.OFFERS);

  public static final Pipeline<LoweredModule, UnusedInputs.Result> IMPORTING =
      Pipeline.<LoweredModule>start()
          .then("import", Optimisations::takeOffers, Form.ROUTINES)
          .then("text", Optimisations::optimiseText, Form.ROUTINES)
          .then(
              "inputs",
              Optimisations::dropInputs,
              (modules, job) -> UnusedInputs.ofLibrary(modules),
              Form.ROUTINES.inside(UnusedInputs.Result::module));

  /** No routine that has been through this is copied or simplified again. */
  public static final Pipeline<LoweredModule, Reuse.Result> REUSING =
      Pipeline.<LoweredModule>start().then("reuse", Optimisations::reuse, Form.REUSED);

  public static final Pipeline<LoweredModule, CodeGenerator.Output> GENERATING =
      Pipeline.<LoweredModule>start()
          .then("counters", Optimisations::narrowCounters, Form.ROUTINES)
          .then("facts", (module, job) -> Fitting.tabulateFacts(module), Form.ROUTINES)
          .then(
              "recursion",
              (module, job) -> Fitting.mergeMutualRecursion(module, job.program()),
              Form.ROUTINES)
          .then("loops", (module, job) -> Fitting.makeLoops(module, job.program()), Form.ROUTINES)
          .then("split", (module, job) -> Fitting.splitLargeRoutines(module), Form.ROUTINES)
          .then(
              "java",
              (module, job) -> CodeGenerator.run(module, job.program(), settings(job)),
              Form.printedBy(output -> String.join("\n", output.sources().values())));

  private Passes() {}

  /** The names of the passes from Mercury to Java, in the order in which they run. */
  public static List<String> names() {
    Stream<String> listed =
        Stream.of(CHECKS, EFFECTS, LOWERING, OPTIMISING, IMPORTING, REUSING, GENERATING)
            .flatMap(each -> each.names().stream());
    return Stream.concat(Stream.of(PARSE, RESOLVE), listed).toList();
  }

  public static CodeGenerator.Settings settings(ModuleJob job) {
    return new CodeGenerator.Settings(job::packageOf, job.options().javaApi());
  }

  private static Optional<CheckedModule> assemble(DeterminedModule module, ModuleJob job) {
    if (job.diagnostics().hasErrors()) {
      return Optional.empty();
    }
    CheckedModule checked = ProcedureAssembly.run(module);
    TailRecursionCheck.check(checked, job.diagnostics());
    ObsoleteModes.check(checked, job.program(), job.diagnostics());
    return Optional.of(checked);
  }

  private static LoweredModule lower(CheckedModule module, ModuleJob job) {
    return UnusedInputs.matchLibrary(
        Lowering.run(module, job.program(), job::isLibrary), job::droppedInputs);
  }
}
