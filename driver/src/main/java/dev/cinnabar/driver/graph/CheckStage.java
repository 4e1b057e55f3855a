package dev.cinnabar.driver.graph;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.driver.cache.Answers;
import dev.cinnabar.driver.cache.DeclarationTopics;
import dev.cinnabar.driver.cache.EffectEncoding;
import dev.cinnabar.driver.cache.Warnings;
import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.driver.encoding.Fingerprint;
import dev.cinnabar.driver.pipeline.Batch;
import dev.cinnabar.driver.pipeline.Passes;
import dev.cinnabar.driver.threads.LargeStack;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.resolve.ResolvedModule;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.lowering.effects.CallGraph;
import dev.cinnabar.lowering.effects.Effect;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Resolves and checks the modules whose text has changed, and those that were told something which
 * is no longer so. Resolving a module can show that another is out of date, so the set grows until
 * it settles.
 */
final class CheckStage {
  private record Stored(Answers answers, List<Diagnostic> warnings) {}

  private final Workspace workspace;
  private final Diagnostics diagnostics;
  private final Map<Unit, Stored> stored = new LinkedHashMap<>();
  private final Map<Unit, CheckedModule> checked = new ConcurrentHashMap<>();

  CheckStage(Workspace workspace, Diagnostics diagnostics) {
    this.workspace = workspace;
    this.diagnostics = diagnostics;
  }

  /** Afterwards every unit has its declarations, and if there is no error its calls. */
  void run() {
    List<Unit> all = workspace.units();
    List<Optional<Stored>> loaded = LargeStack.map(all, this::load);
    IntStream.range(0, all.size())
        .forEach(index -> loaded.get(index).ifPresent(found -> stored.put(all.get(index), found)));
    List<Unit> dirty;
    Batch<ResolvedModule> resolved;
    do {
      dirty = all.stream().filter(unit -> !stored.containsKey(unit)).toList();
      resolved = resolve(dirty, true);
    } while (dropOutdated(dirty));
    stored.forEach((unit, each) -> unit.module.source().report(each.warnings, diagnostics));
    check(dirty, resolved, true);
  }

  /**
   * The procedures of some units, for a later stage that must run. Each can be taken once. Empty
   * after an error.
   */
  Optional<Batch<CheckedModule>> take(List<Unit> units) {
    List<Unit> missing = units.stream().filter(unit -> !checked.containsKey(unit)).toList();
    check(missing, resolve(missing, false), false);
    return diagnostics.hasErrors()
        ? Optional.empty()
        : Optional.of(
            Batch.of(
                units.stream().map(unit -> Objects.requireNonNull(checked.remove(unit))).toList(),
                units,
                workspace.request.observer()));
  }

  private Batch<ResolvedModule> resolve(List<Unit> units, boolean isNew) {
    List<ResolvedModule> resolved =
        units.isEmpty() ? List.of() : Resolution.run(units, workspace, diagnostics);
    for (int index = 0; isNew && index < units.size(); index++) {
      units
          .get(index)
          .setDeclared(Declared.of(resolved.get(index).declarations(), units.get(index)));
    }
    return Batch.of(resolved, units, workspace.request.observer());
  }

  /**
   * Stands for all that a module's checks depend on, apart from the other modules and its included
   * files.
   */
  static Fingerprint key(Unit unit) {
    return new Fingerprint()
        .add(unit.module.source().key())
        .addBytes(
            ByteWriter.encode(
                out -> {
                  out.module(unit.name());
                  out.list(unit.module.header().submodules(), each -> out.module(each.name()));
                  unit.options().writeLanguage(out);
                }));
  }

  private boolean dropOutdated(List<Unit> dirty) {
    List<Unit> definingModes =
        dirty.stream().filter(unit -> !unit.declared().modeNames().isEmpty()).toList();
    return stored
        .entrySet()
        .removeIf(
            each ->
                !each.getValue().answers.stillHold(workspace::declarationTopics)
                    || definingModes.stream().anyMatch(unit -> usesModeOf(unit, each.getKey())));
  }

  /**
   * A stored mode is expanded already, and so would hide a cycle of definitions that goes through
   * it.
   */
  private static boolean usesModeOf(Unit user, Unit owner) {
    return owner.declared().modeNames().stream()
        .anyMatch(
            name -> user.reads().questions().includes(owner.name(), DeclarationTopics.topic(name)));
  }

  private void check(List<Unit> units, Batch<ResolvedModule> resolved, boolean isNew) {
    // A mistake in one module's declarations silences its consequences in all the others.
    boolean hasErrors =
        diagnostics.hasErrors() || units.stream().anyMatch(unit -> unit.diagnostics().hasErrors());
    units.forEach(unit -> unit.module.source().forgetSyntax());
    if (hasErrors) {
      units.forEach(unit -> unit.diagnostics().report(Rejection.consequence().diagnostic()));
    }
    resolved
        .through(Passes.CHECKS)
        .map((result, index) -> result.map(module -> keep(units.get(index), module, isNew)))
        .run();
    units.forEach(unit -> unit.reportTo(diagnostics));
  }

  private Unit keep(Unit unit, CheckedModule module, boolean isNew) {
    checked.put(unit, module);
    CallGraph graph =
        CallGraph.of(module, unit.program(), unit::isLibrary, workspace::isCompiledLibrary);
    unit.setCalls(new Unit.Calls(graph.local(), new Lazy<>(() -> graph)));
    if (isNew && workspace.cache.isOn() && Warnings.canStore(unit.diagnostics(), unit.file())) {
      workspace.cache.put(
          key(unit).finish(),
          out -> {
            out.list(
                unit.included.entrySet(),
                file -> {
                  out.string(file.getKey());
                  out.string(hash(file.getValue()));
                });
            unit.declarationAnswers().write(out);
            Warnings.write(unit.diagnostics().sorted(), unit.file(), out);
            unit.declared().write(out, unit.file());
            out.constants(graph.local());
            out.bytes(EffectEncoding.encode(graph));
          });
    }
    return unit;
  }

  private Optional<Stored> load(Unit unit) {
    ByteReader in =
        workspace.cache.isOn() ? workspace.cache.get(key(unit).finish()).orElse(null) : null;
    if (in == null || in.list(() -> includesSame(unit, in.string(), in.string())).contains(false)) {
      return Optional.empty();
    }
    Stored found = new Stored(Answers.read(in), Warnings.read(in, unit.file()));
    unit.setDeclared(Declared.read(in, unit));
    Set<Effect> local = in.constants(Effect.class);
    byte[] graph = in.bytes();
    unit.setCalls(new Unit.Calls(local, new Lazy<>(() -> EffectEncoding.decode(graph))));
    return Optional.of(found);
  }

  private static boolean includesSame(Unit unit, String name, String hash) {
    Optional<SourceFile> file =
        unit.module.source().included(unit.name(), name, Span.NONE, new Diagnostics());
    file.ifPresent(text -> unit.included.put(name, text));
    return file.filter(text -> hash(text).equals(hash)).isPresent();
  }

  private static String hash(SourceFile file) {
    return new Fingerprint().add(file.text()).finish();
  }
}
