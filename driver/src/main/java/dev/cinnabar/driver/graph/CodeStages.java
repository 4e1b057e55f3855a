package dev.cinnabar.driver.graph;

import dev.cinnabar.codegen.CodeGenerator;
import dev.cinnabar.driver.cache.Answers;
import dev.cinnabar.driver.cache.EffectEncoding;
import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.driver.encoding.Fingerprint;
import dev.cinnabar.driver.linking.Reliance;
import dev.cinnabar.driver.pipeline.Batch;
import dev.cinnabar.driver.pipeline.Observer;
import dev.cinnabar.driver.pipeline.Passes;
import dev.cinnabar.driver.summary.RoutineTable;
import dev.cinnabar.driver.threads.LargeStack;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.lowering.effects.ProgramEffects;
import dev.cinnabar.optimizer.inputs.UnusedInputs;
import dev.cinnabar.optimizer.offers.Offers;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Takes each checked module to its offers, and then to Java. The routines between are never stored:
 * a module whose Java is out of date is checked and lowered again, which costs less than saving
 * them all would.
 */
final class CodeStages {

  private final Workspace workspace;
  private final CheckStage checks;
  private final Diagnostics diagnostics;
  private final Observer observer;
  private final ReuseNotes notes;
  private final Map<Unit, String> keys = new HashMap<>();
  private final Map<Unit, LoweredModule> optimised = new ConcurrentHashMap<>();
  private final Map<Unit, Set<Tag.Instance>> instances = new ConcurrentHashMap<>();

  CodeStages(Workspace workspace, CheckStage checks, Diagnostics diagnostics) {
    this.workspace = workspace;
    this.checks = checks;
    this.diagnostics = diagnostics;
    this.observer = workspace.request.observer();
    this.notes = new ReuseNotes(observer.wantsReuseNotes());
    findEffects();
  }

  /** Makes the last static check, which only code that is aware of an effect can fail. */
  void checkEffects() {
    List<Unit> units =
        workspace.units().stream()
            .filter(unit -> !workspace.cache.isOn() || !unit.effects().awareness().isEmpty())
            .toList();
    checks.take(units).ifPresent(batch -> batch.through(Passes.EFFECTS).run());
    units.forEach(unit -> unit.reportTo(diagnostics));
  }

  /** The code of every module, unless the last static check fails. */
  Optional<List<ModuleCode>> run() {
    List<Unit> all = workspace.units();
    if (workspace.cache.isOn()) {
      all.forEach(unit -> keys.put(unit, key(unit)));
    }
    if (!optimise(lacking(all, LargeStack.map(all, this::loadOffers)))) {
      return Optional.empty();
    }
    List<Optional<ModuleCode>> stored = LargeStack.map(all, this::loadCode);
    List<Unit> outdated = lacking(all, stored);
    if (!optimise(outdated.stream().filter(unit -> !optimised.containsKey(unit)).toList())) {
      return Optional.empty();
    }
    Iterator<ModuleCode> fresh = generate(outdated).iterator();
    notes.sorted().forEach(observer::note);
    return Optional.of(stored.stream().map(each -> each.orElseGet(fresh::next)).toList());
  }

  private void findEffects() {
    List<ProgramEffects.Member> members = new ArrayList<>();
    for (Unit unit : workspace.units()) {
      List<ModuleName> visible = unit.module.header().visible();
      Set<Effect> local = Effect.none();
      local.addAll(unit.calls().local());
      visible.forEach(module -> local.addAll(workspace.awarenessOfJar(module)));
      members.add(
          new ProgramEffects.Member(unit.name(), visible, local, unit.calls().graph()::get));
    }
    ProgramEffects effects = new ProgramEffects(members, workspace.buildsLibrary());
    workspace.units().forEach(unit -> unit.setEffects(effects.seenFrom(unit.name())));
  }

  /** Says whether there has been no error. */
  private boolean optimise(List<Unit> units) {
    checks
        .take(units)
        .ifPresent(
            batch ->
                batch
                    .through(Passes.EFFECTS)
                    .through(Passes.LOWERING)
                    .map(
                        (module, index) -> {
                          instances.put(units.get(index), Reliance.instancesIn(module));
                          notes.addLowered(units.get(index), module);
                          return module;
                        })
                    .through(Passes.OPTIMISING)
                    .map((result, index) -> keep(units.get(index), result))
                    .run());
    units.forEach(unit -> unit.reportTo(diagnostics));
    return !diagnostics.hasErrors();
  }

  private Offered keep(Unit unit, Offers.Result result) {
    optimised.put(unit, result.module());
    unit.setOffered(Offered.of(RoutineTable.ofOffers(result)));
    if (!unit.diagnostics().hasErrors()) {
      workspace.cache.put(
          key(unit, "offers"),
          out -> {
            unit.declarationAnswers().write(out);
            unit.offered().write(out);
          });
    }
    return unit.offered();
  }

  private List<ModuleCode> generate(List<Unit> units) {
    Map<Unit, UnusedInputs.Result> lean = new ConcurrentHashMap<>();
    Batch<CodeGenerator.Output> outputs =
        Batch.of(
                units.stream().map(unit -> Objects.requireNonNull(optimised.remove(unit))).toList(),
                units,
                observer)
            .through(Passes.IMPORTING)
            .map(
                (result, index) -> {
                  lean.put(units.get(index), result);
                  return result.module();
                })
            .through(Passes.REUSING)
            .map((result, index) -> notes.add(result))
            .through(Passes.GENERATING);
    List<CodeGenerator.Output> library = workspace.buildsLibrary() ? outputs.run() : List.of();
    Packaging packaging = new Packaging(workspace, library);
    return (library.isEmpty() ? outputs : Batch.of(library, units, observer))
        .map(
            (output, index) -> {
              Unit unit = units.get(index);
              return keep(
                  unit,
                  packaging.of(
                      unit,
                      Objects.requireNonNull(lean.remove(unit)),
                      Objects.requireNonNull(instances.get(unit)),
                      output));
            })
        .run();
  }

  private ModuleCode keep(Unit unit, ModuleCode code) {
    workspace.cache.put(
        key(unit, "code"),
        out -> {
          unit.declarationAnswers().write(out);
          unit.imports().questions().answers(unit.name(), workspace::offerTopics).write(out);
          code.write(out);
        });
    return code;
  }

  private Optional<Offered> loadOffers(Unit unit) {
    Optional<Offered> offered = load(unit, "offers").map(Offered::read);
    offered.ifPresent(unit::setOffered);
    return offered;
  }

  private Optional<ModuleCode> loadCode(Unit unit) {
    return load(unit, "code")
        .filter(in -> Answers.read(in).stillHold(workspace::offerTopics))
        .map(ModuleCode::read);
  }

  /** The rest of an entry, if what it was told of declarations still holds. */
  private Optional<ByteReader> load(Unit unit, String stage) {
    return workspace
        .cache
        .get(key(unit, stage))
        .filter(in -> Answers.read(in).stillHold(workspace::declarationTopics));
  }

  private String key(Unit unit, String stage) {
    return keys.get(unit) + "." + stage;
  }

  private static String key(Unit unit) {
    Fingerprint key = CheckStage.key(unit).add(unit.place());
    unit.included.forEach((name, file) -> key.add(name).add(file.text()));
    return key.addBytes(
            ByteWriter.encode(
                out -> {
                  unit.options().write(out);
                  out.flag(unit.isImported());
                  EffectEncoding.write(unit.effects(), out);
                }))
        .finish();
  }

  private static List<Integer> indexes(List<Unit> units) {
    return IntStream.range(0, units.size()).boxed().toList();
  }

  private static List<Unit> lacking(List<Unit> units, List<? extends Optional<?>> found) {
    return indexes(units).stream()
        .filter(index -> found.get(index).isEmpty())
        .map(units::get)
        .toList();
  }
}
