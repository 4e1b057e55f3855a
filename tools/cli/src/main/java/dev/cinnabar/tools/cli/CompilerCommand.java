package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.SourceReader;
import dev.cinnabar.driver.graph.Compiler;
import dev.cinnabar.driver.graph.Request;
import dev.cinnabar.driver.summary.CompileOptions;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: the flags, and how mistakes and faults are reported. */
@SuppressWarnings("NullAway.Init") // picocli fills in the fields
abstract class CompilerCommand implements Callable<Integer> {
  @Option(names = "-I", paramLabel = "DIR", description = "Also look for imported modules in DIR.")
  private List<Path> searchPath = new ArrayList<>();

  @Mixin private ClassPathOption classPath = new ClassPathOption();

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The Java package of the generated classes (default: ${DEFAULT-VALUE}).")
  private String javaPackage = CompileOptions.DEFAULT_PACKAGE;

  @Option(names = "-O0", description = "Do not optimise.")
  private boolean unoptimised;

  @Option(names = "--infer-all", description = "Both --infer-types and --infer-modes.")
  private boolean inferAll;

  @Option(names = "--infer-types", description = "Infer the types of undeclared predicates.")
  private boolean inferTypes;

  @Option(names = "--infer-modes", description = "Infer the modes of predicates that have none.")
  private boolean inferModes;

  @Option(names = "--allow-stubs", description = "Let a predicate without clauses throw if called.")
  private boolean allowStubs;

  @Option(
      names = "--trace-flag",
      paramLabel = "NAME",
      description = "Enable the trace goals that ask for flag(\"NAME\").")
  private Set<String> traceFlags = new LinkedHashSet<>();

  @Option(names = "--no-sources", description = "Leave the Mercury sources out of the jar.")
  private boolean noSources;

  @Option(names = "--werror", description = "Fail if there is a warning.")
  private boolean warningsAreErrors;

  @Option(
      names = "--dump-after",
      paramLabel = "PASS",
      completionCandidates = PassNames.class,
      description = "Print the program after a pass: ${COMPLETION-CANDIDATES}.")
  private Set<String> dumpAfter = new LinkedHashSet<>();

  @Option(
      names = "--explain-reuse",
      description = "Say which updates make a copy, and what keeps the old value alive.")
  boolean explainsReuse;

  @Option(names = "--timings", description = "Print how long each pass takes.")
  private boolean timings;

  @Option(names = "--verbose", description = "Print the stack trace of a fault in the compiler.")
  private boolean verbose;

  @Spec private CommandSpec spec;

  final Terminal terminal;
  private PassReport passes;
  private final Diagnostics diagnostics = new Diagnostics();
  private final Set<Diagnostic> shown = new HashSet<>();

  CompilerCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract List<Path> files();

  /** Does the command's own work and returns its exit status. */
  abstract int execute(Compiler compiler, CompiledModules compiled);

  @Override
  public final Integer call() {
    passes = new PassReport(terminal, dumpAfter, timings, explainsReuse);
    Request request = request();
    try {
      return execute(new Compiler(request, diagnostics), request.compiled());
    } catch (Rejection rejection) {
      diagnostics.report(rejection.diagnostic());
      report();
      return ExitStatus.PROGRAM_ERRORS;
    } catch (RuntimeException | VirtualMachineError fault) {
      report();
      terminal.show(CommandErrors.fault(fault, verbose));
      if (verbose) {
        fault.printStackTrace(terminal.err());
      }
      return ExitStatus.COMPILER_FAULT;
    }
  }

  /** Shows the diagnostics that are new, and says whether the command may go on. */
  final boolean report() {
    passes.clear();
    diagnostics.sorted().stream().filter(shown::add).forEach(terminal::show);
    if (diagnostics.hasErrors()) {
      return false;
    } else if (warningsAreErrors && !shown.isEmpty()) {
      terminal.show(CommandErrors.warningsAreErrors());
      return false;
    }
    return true;
  }

  /** Hands a step's result to the next step, unless a mistake has been found. */
  final <T> int proceed(Optional<T> result, ToIntFunction<T> next) {
    return report() ? next.applyAsInt(result.orElseThrow()) : ExitStatus.PROGRAM_ERRORS;
  }

  /**
   * The start script names the folder, which also holds its own archive of the compiler's classes.
   * A dump or an explanation needs every pass to run.
   */
  final BuildCache cache() {
    String folder = System.getProperty("cinnabar.cache", "");
    return folder.isEmpty() || !dumpAfter.isEmpty() || explainsReuse
        ? BuildCache.NONE
        : new BuildCache(Path.of(folder, "build"), cacheCapacity());
  }

  private long cacheCapacity() {
    String megabytes = System.getenv().getOrDefault("CINNABAR_CACHE_SIZE", "");
    if (!megabytes.matches("[0-9]{0,9}")) {
      throw misuse(
          "CINNABAR_CACHE_SIZE is `%s`, and not a number of megabytes".formatted(megabytes));
    }
    return megabytes.isEmpty() ? BuildCache.DEFAULT_CAPACITY : Long.parseLong(megabytes) << 20;
  }

  final ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  void validate() {
    if (!CompileOptions.isPackageName(javaPackage)) {
      throw misuse("`%s` cannot be the name of a Java package".formatted(javaPackage));
    }
    if (explainsReuse && unoptimised) {
      throw misuse("with -O0 every update makes a copy, so --explain-reuse has nothing to explain");
    }
    for (String pass : dumpAfter) {
      if (!Compiler.passNames().contains(pass)) {
        throw misuse(
            "there is no pass `%s`; the passes are %s"
                .formatted(pass, String.join(", ", Compiler.passNames())));
      }
    }
    for (Path folder : searchPath) {
      if (!Files.isDirectory(terminal.directory().resolve(folder))) {
        throw misuse("`%s`, given to -I, is not a folder".formatted(folder));
      }
    }
  }

  /** Whether Java code can come to call the result. */
  boolean wantsJavaApi() {
    return true;
  }

  private Request request() {
    validate();
    return new Request(
        files(),
        searchPath,
        new SourceReader(terminal.directory()),
        classPath.modules(terminal.directory()),
        new CompileOptions(
            javaPackage,
            new LanguageOptions(
                inferTypes || inferAll, inferModes || inferAll, allowStubs, traceFlags),
            !unoptimised,
            wantsJavaApi(),
            !noSources),
        cache(),
        passes);
  }

  static final class PassNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Compiler.passNames().iterator();
    }
  }
}
