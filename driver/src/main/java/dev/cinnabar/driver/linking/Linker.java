package dev.cinnabar.driver.linking;

import dev.cinnabar.driver.cache.DeclarationQuestions;
import dev.cinnabar.driver.pipeline.ModuleJob;
import dev.cinnabar.driver.summary.LinkSection;
import dev.cinnabar.driver.summary.LinkSection.Fact;
import dev.cinnabar.driver.summary.RoutineTable;
import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.ModuleLinks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the facts of one module, both for its summary and for the class that checks them on
 * loading.
 */
public final class Linker {
  private final ModuleJob job;
  private final ModuleDeclarations own;
  private final FactHashes facts;
  private final Map<ModuleName, ModuleLinks.Start> starts = new LinkedHashMap<>();
  private final Map<ModuleName, Set<Fact>> needs =
      new TreeMap<>(Comparator.comparing(ModuleName::toString));
  private final List<Fact> guarantees = new ArrayList<>();

  public Linker(ModuleJob job, Reliance reliance, RoutineTable offers) {
    this.job = job;
    this.own = job.program().module(job.name());
    this.facts = new FactHashes(job.program(), job::packageOf);
    orderStarts();
    needDefinitions(reliance.reads());
    needCode(reliance);
    dependencies()
        .toList()
        .forEach(module -> need(module, FactHashes.place(module, job.packageOf(module))));
    guarantees.add(FactHashes.place(job.name(), job.packageOf(job.name())));
    guaranteeDeclarations();
    offers.rows().forEach(offer -> guarantees.add(FactHashes.body(offer)));
    unknownEffects().forEach(effect -> guarantees.add(FactHashes.absence(effect, job.name())));
  }

  public LinkSection section(String library) {
    return new LinkSection(
        library,
        job.effects().awareness(),
        guarantees,
        dependencies().map(module -> new LinkSection.Need(module, needsOf(module))).toList());
  }

  public ModuleLinks links(String library) {
    return new ModuleLinks(
        library,
        hashes(guarantees),
        dependencies()
            .map(
                module ->
                    new ModuleLinks.Dependency(
                        module,
                        starts.getOrDefault(module, ModuleLinks.Start.NEVER),
                        job.isInJar(module),
                        hashes(needsOf(module))))
            .toList());
  }

  /** The standard library is left to initialise itself, since a program uses little of it. */
  private void orderStarts() {
    List<ModuleName> visible =
        Terms.append(job.name().ancestors(), own.imports().stream().map(Import::module).toList());
    for (ModuleName module : visible) {
      if (isOther(module)) {
        unknownEffects().forEach(effect -> need(module, FactHashes.absence(effect, module)));
        if (!module.isWithin(job.name())) {
          starts.putIfAbsent(module, ModuleLinks.Start.BEFORE);
        }
      }
    }
    own.submodules().stream()
        .map(Submodule::name)
        .filter(this::isOther)
        .forEach(module -> starts.put(module, ModuleLinks.Start.AFTER));
  }

  private void needDefinitions(DeclarationQuestions reads) {
    for (DeclarationReads.Definition kind : DeclarationReads.Definition.values()) {
      for (Symbol symbol : List.copyOf(reads.definitions(kind))) {
        if (isOther(symbol.module())) {
          facts.definition(kind, symbol).ifPresent(fact -> need(symbol.module(), fact));
        }
      }
    }
  }

  private void needCode(Reliance reliance) {
    for (ProcedureId id : reliance.procedures()) {
      ModuleName module = id.predicate().module();
      if (isOther(module)) {
        factsOf(id).forEach(fact -> need(module, fact));
      }
    }
    for (Tag.Instance tag : reliance.instances()) {
      if (isOther(tag.module())) {
        job.program().instances(tag.module()).stream()
            .filter(each -> Tag.Instance.of(each).equals(tag))
            .forEach(each -> need(tag.module(), facts.instance(each)));
      }
    }
    reliance.bodies().forEach(body -> need(body.id().module(), FactHashes.body(body)));
  }

  private void guaranteeDeclarations() {
    own.types()
        .forEach(
            each ->
                facts
                    .definition(DeclarationReads.Definition.TYPE, each.symbol())
                    .ifPresent(guarantees::add));
    own.insts()
        .forEach(
            each ->
                facts
                    .definition(DeclarationReads.Definition.INST, each.symbol())
                    .ifPresent(guarantees::add));
    own.classes()
        .forEach(
            each ->
                facts
                    .definition(DeclarationReads.Definition.CLASS, each.symbol())
                    .ifPresent(guarantees::add));
    own.instances().forEach(each -> guarantees.add(facts.instance(each)));
    for (PredicateDeclaration each : own.predicates()) {
      if (each.visibility() == Visibility.EXPORTED || !own.submodules().isEmpty()) {
        IntStream.range(0, each.modes().size())
            .forEach(mode -> guarantees.addAll(factsOf(new ProcedureId(each.id(), mode))));
      }
    }
  }

  /**
   * Code that is aware of an effect still leaves it out of account around calls that are known to
   * be free of it.
   */
  private List<Fact> factsOf(ProcedureId id) {
    Stream<Fact> absences =
        Effect.DEFINITE.stream()
            .filter(effect -> job.effects().isAwareOf(effect) && !job.effects().has(id, effect))
            .map(effect -> FactHashes.absence(effect, id));
    return Stream.concat(Stream.of(facts.signature(id)), absences).toList();
  }

  private Stream<Effect> unknownEffects() {
    return Effect.DEFINITE.stream().filter(effect -> !job.effects().isAwareOf(effect));
  }

  private boolean isOther(ModuleName module) {
    return !module.equals(job.name()) && !job.isLibrary(module);
  }

  private void need(ModuleName module, Fact fact) {
    needs.computeIfAbsent(module, key -> new HashSet<>()).add(fact);
  }

  private Stream<ModuleName> dependencies() {
    return Stream.concat(starts.keySet().stream(), needs.keySet().stream()).distinct();
  }

  private List<Fact> needsOf(ModuleName module) {
    return needs.getOrDefault(module, Set.of()).stream()
        .sorted(Comparator.comparing(Fact::subject).thenComparingLong(Fact::hash))
        .toList();
  }

  private static List<Long> hashes(List<Fact> facts) {
    return facts.stream().map(Fact::hash).toList();
  }
}
