package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.codegen.CodeGenerator;
import dev.cinnabar.driver.files.Fingerprint;
import dev.cinnabar.driver.summary.ModuleSummary;
import dev.cinnabar.driver.summary.RoutineSection;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.lowering.hoisting.Hoisting;
import dev.cinnabar.lowering.translation.Lowering;
import dev.cinnabar.optimizer.Optimizer;
import dev.cinnabar.optimizer.callees.ImportedRoutines;
import dev.cinnabar.optimizer.constants.GroundTerms;
import dev.cinnabar.optimizer.inputs.UnusedInputs;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.inspect.RoutineChecker;
import dev.cinnabar.routines.inspect.RoutinePrinter;
import dev.cinnabar.routines.module.LoweredModule;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The passes from checked procedures to Java, each on all the source modules of a program. */
final class BackEnd {
  /** Routines, with the inputs that have been dropped from them and the bodies of compiled ones. */
  record Lowered(
      Program program,
      List<LoweredModule> modules,
      Map<RoutineId, Set<Integer>> droppedInputs,
      ImportedRoutines compiled) {

    /** Tests run with assertions on, and so check the routines after every pass. */
    Lowered {
      if (BackEnd.class.desiredAssertionStatus()) {
        modules.forEach(module -> RoutineChecker.check(module.routines()));
      }
    }

    String print() {
      return modules.stream().map(RoutinePrinter::print).collect(Collectors.joining("\n"));
    }
  }

  private record Generated(ModuleName name, CodeGenerator.Output output, ModuleSummary summary) {}

  private BackEnd() {}

  static Modules<CheckedModule> hoist(Modules<CheckedModule> checked, Job job) {
    Predicate<ModuleName> isLibrary =
        name ->
            job.request().compiled().library().summary(name).isPresent()
                && checked.modules().stream()
                    .noneMatch(each -> each.declarations().name().equals(name));
    return job.request().optimise()
        ? checked.map((module, program) -> Hoisting.run(module, isLibrary))
        : checked;
  }

  static Lowered lower(Modules<CheckedModule> checked, Job job) {
    List<LoweredModule> modules = checked.map(Lowering::run).modules();
    ImportedRoutines compiled = RoutineSection.reader(summaries(modules, job));
    return new Lowered(checked.program(), UnusedInputs.link(modules, compiled), Map.of(), compiled);
  }

  static Lowered optimise(Lowered form, Job job) {
    List<LoweredModule> modules =
        job.request().optimise()
            ? Optimizer.run(form.modules, form.compiled)
            : GroundTerms.run(form.modules);
    return new Lowered(form.program, modules, Map.of(), form.compiled);
  }

  static Lowered dropInputs(Lowered form, Job job) {
    if (!job.request().optimise()) {
      return form;
    }
    UnusedInputs.Result result = UnusedInputs.run(form.modules);
    return new Lowered(form.program, result.modules(), result.dropped(), form.compiled);
  }

  static Translation generate(Lowered form, Job job) {
    String javaPackage = job.request().javaPackage();
    Function<ModuleName, String> packages =
        summaries(form.modules, job)
            .andThen(found -> found.map(ModuleSummary::javaPackage).orElse(javaPackage));
    CodeGenerator.Settings settings =
        new CodeGenerator.Settings(
            packages, id -> form.droppedInputs.getOrDefault(id, Set.of()), job.request().javaApi());
    SortedMap<String, String> sources = new TreeMap<>();
    SortedMap<String, byte[]> summaries = new TreeMap<>();
    Set<String> aliases = new HashSet<>();
    List<String> mainClasses = new ArrayList<>();
    boolean hasForeignCode = false;
    BiFunction<LoweredModule, Program, Generated> generator =
        (module, program) -> {
          ModuleSummary summary = ModuleSummary.of(module.declarations(), javaPackage);
          return new Generated(
              module.name(),
              CodeGenerator.run(module, program, settings),
              RoutineSection.add(summary, module, form.droppedInputs));
        };
    List<Generated> generated = new Modules<>(form.program, form.modules).map(generator).modules();
    String library = libraryFingerprint(generated, job);
    for (Generated module : generated) {
      CodeGenerator.Output output = module.output;
      output
          .resources()
          .forEach((path, text) -> summaries.put(path, text.getBytes(StandardCharsets.UTF_8)));
      sources.putAll(output.sources());
      if (javaPackage.equals(Request.DEFAULT_PACKAGE)) {
        sources.putAll(output.aliases());
        aliases.addAll(output.aliases().keySet());
      }
      if (module.name().isWithin(form.modules.get(0).name())) {
        output.mainClass().ifPresent(mainClasses::add);
      }
      hasForeignCode |= output.hasForeignCode();
      summaries.put(
          ModuleSummary.resourceName(module.name()), module.summary.withLibrary(library).encode());
    }
    return new Translation(
        sources, aliases, summaries, mainClasses.stream().findFirst(), hasForeignCode);
  }

  /** Compiled code holds parts of the library, so it can be used only with that very library. */
  private static String libraryFingerprint(List<Generated> modules, Job job) {
    if (modules.stream().noneMatch(each -> each.name.equals(ModuleName.BUILTIN))) {
      return job.request().compiled().summary(ModuleName.BUILTIN).library().orElse("");
    }
    Fingerprint fingerprint = new Fingerprint();
    modules.forEach(each -> fingerprint.add(each.output.sources()));
    return fingerprint.finish();
  }

  private static Function<ModuleName, Optional<ModuleSummary>> summaries(
      List<LoweredModule> modules, Job job) {
    Set<ModuleName> fromSource =
        modules.stream().map(LoweredModule::name).collect(Collectors.toSet());
    return name ->
        fromSource.contains(name)
            ? Optional.empty()
            : Optional.of(job.request().compiled().summary(name));
  }
}
