package dev.cinnabar.lowering.effects;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration.Marker;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.declaration.TabledProcedure;
import dev.cinnabar.frontend.graph.Components;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What running a goal can lead to, as the markers {@code TRAILS}, {@code SUSPENDS} and {@code
 * CALLS_UNKNOWN}. A closure or a method could be anything, so calling one has every effect that the
 * module is aware of: those of the modules that a chain of imports connects it to.
 */
public final class Effects {
  private static final Set<Marker> DEFINITE = EnumSet.of(Marker.TRAILS, Marker.SUSPENDS);
  private static final Set<Marker> ALL =
      EnumSet.of(Marker.TRAILS, Marker.SUSPENDS, Marker.CALLS_UNKNOWN);

  private final Map<ProcedureId, Procedure> sources = new LinkedHashMap<>();
  private final Map<ProcedureId, Set<Marker>> found = new HashMap<>();
  private final Map<ModuleName, Set<Marker>> awareness = new HashMap<>();

  private Effects() {}

  public static Effects of(List<CheckedModule> modules, Program program) {
    Effects effects = new Effects();
    for (CheckedModule module : modules) {
      module.procedures().forEach(each -> effects.sources.put(each.signature().id(), each));
      for (TabledProcedure table : module.storage().tables()) {
        if (table.method() == TabledProcedure.Method.MINIMAL_MODEL) {
          effects.found.put(
              new ProcedureId(table.predicate(), table.mode()), EnumSet.of(Marker.SUSPENDS));
        }
      }
    }
    effects.propagate();
    effects.findAwareness(modules, program);
    return effects;
  }

  /** Whether the code of a module takes account of an effect. */
  public boolean isAware(ModuleName module, Marker effect) {
    return awareness.getOrDefault(module, Set.of()).contains(effect);
  }

  /** A test of whether running a goal of some module can have an effect. It is for one thread. */
  public Predicate<Goal> test(ModuleName module, Marker effect) {
    Map<Goal, Boolean> known = new IdentityHashMap<>();
    return goal -> reaches(goal, module, effect, known);
  }

  private boolean reaches(Goal goal, ModuleName module, Marker effect, Map<Goal, Boolean> known) {
    Boolean result = known.get(goal);
    if (result == null) {
      result = seenFrom(module, ofStep(goal)).contains(effect);
      for (Goal part : partsThatRun(goal)) {
        result = result || reaches(part, module, effect, known);
      }
      known.put(goal, result);
    }
    return result;
  }

  /** Whether calling a procedure from some module can have an effect. */
  public boolean has(Signature callee, ModuleName module, Marker effect) {
    return seenFrom(module, ofCallee(callee)).contains(effect);
  }

  /** A module whose declarations carry their effects, for the modules that are compiled later. */
  public CheckedModule annotate(CheckedModule module) {
    ModuleDeclarations declarations = module.declarations();
    Map<PredicateId, Set<Marker>> markers = new HashMap<>();
    for (Procedure procedure : module.procedures()) {
      markers
          .computeIfAbsent(procedure.signature().id().predicate(), id -> none())
          .addAll(seenFrom(declarations.name(), ofCallee(procedure.signature())));
    }
    UnaryOperator<PredicateDeclaration> mark =
        predicate -> {
          Set<Marker> all = none();
          all.addAll(predicate.markers());
          all.addAll(markers.getOrDefault(predicate.id(), Set.of()));
          return predicate.withMarkers(Collections.unmodifiableSet(all));
        };
    return new CheckedModule(
        declarations.withPredicates(declarations.predicates().stream().map(mark).toList()),
        module.storage(),
        module.procedures().stream()
            .map(each -> each.withSignature(each.signature().mapDeclaration(mark)))
            .toList());
  }

  private Set<Marker> seenFrom(ModuleName module, Set<Marker> effects) {
    if (!effects.contains(Marker.CALLS_UNKNOWN)) {
      return effects;
    }
    Set<Marker> all = EnumSet.copyOf(effects);
    all.addAll(awareness.getOrDefault(module, Set.of()));
    return all;
  }

  private void propagate() {
    Map<ProcedureId, Set<ProcedureId>> callees = new HashMap<>();
    sources.forEach(
        (id, procedure) -> {
          Set<Marker> own = found.computeIfAbsent(id, key -> none());
          own.addAll(declared(procedure.signature().declaration()));
          gather(procedure.body(), own, callees.computeIfAbsent(id, key -> new HashSet<>()));
        });
    for (List<ProcedureId> cycle :
        Components.of(sources.keySet(), id -> requireNonNull(callees.get(id)))) {
      Set<Marker> shared = none();
      for (ProcedureId id : cycle) {
        shared.addAll(found.get(id));
        requireNonNull(callees.get(id)).forEach(callee -> shared.addAll(found.get(callee)));
      }
      cycle.forEach(id -> found.put(id, shared));
    }
  }

  private void gather(Goal goal, Set<Marker> effects, Set<ProcedureId> callees) {
    if (goal instanceof Goal.Call call && sources.containsKey(call.callee().id())) {
      callees.add(call.callee().id());
    } else {
      effects.addAll(ofStep(goal));
    }
    for (Goal part : partsThatRun(goal)) {
      gather(part, effects, callees);
    }
  }

  /**
   * Closures travel both ways along an import. The standard library is the exception, since it is
   * compiled with the modules that use the trail and must not pay for them.
   */
  private void findAwareness(List<CheckedModule> modules, Program program) {
    for (CheckedModule module : modules) {
      Set<Marker> seen = module.storage().expectsTrailing() ? EnumSet.of(Marker.TRAILS) : none();
      for (Procedure procedure : module.procedures()) {
        seen.addAll(ofCallee(procedure.signature()));
        Goals.forEach(procedure.body(), goal -> seen.addAll(ofMention(goal)));
      }
      for (Import each : module.declarations().imports()) {
        if (!each.module().equals(ModuleName.PRIVATE_BUILTIN)) {
          program.module(each.module()).predicates().forEach(one -> seen.addAll(declared(one)));
        }
      }
      seen.retainAll(DEFINITE);
      awareness.put(module.declarations().name(), seen);
    }
    if (!awareness.containsKey(ModuleName.BUILTIN)) {
      for (List<ModuleName> group : connectedGroups(modules)) {
        Set<Marker> shared = none();
        group.forEach(module -> shared.addAll(awareness.get(module)));
        group.forEach(module -> awareness.put(module, shared));
      }
    }
  }

  private static List<List<ModuleName>> connectedGroups(List<CheckedModule> modules) {
    Map<ModuleName, Set<ModuleName>> neighbours = new HashMap<>();
    modules.forEach(module -> neighbours.put(module.declarations().name(), new HashSet<>()));
    for (CheckedModule module : modules) {
      ModuleName name = module.declarations().name();
      Stream.concat(
              name.ancestors().stream(),
              module.declarations().imports().stream().map(Import::module))
          .filter(neighbours::containsKey)
          .forEach(
              other -> {
                requireNonNull(neighbours.get(name)).add(other);
                requireNonNull(neighbours.get(other)).add(name);
              });
    }
    return Components.of(neighbours.keySet(), name -> requireNonNull(neighbours.get(name)));
  }

  private static List<Goal> partsThatRun(Goal goal) {
    return goal instanceof Goal.Lambda ? List.of() : Goals.children(goal);
  }

  private Set<Marker> ofMention(Goal goal) {
    return goal instanceof Goal.Curry curry ? ofCallee(curry.callee()) : ofStep(goal);
  }

  /** The effects of a goal itself, leaving out its parts. */
  private Set<Marker> ofStep(Goal goal) {
    if (goal instanceof Goal.Call call) {
      return ofCallee(call.callee());
    }
    boolean isUnknown =
        goal instanceof Goal.CallClosure || (goal instanceof Goal.Test test && test.constrains());
    return isUnknown ? Set.of(Marker.CALLS_UNKNOWN) : Set.of();
  }

  private Set<Marker> ofCallee(Signature callee) {
    Set<Marker> own = found.get(callee.id());
    return own != null ? own : declared(callee.declaration());
  }

  private static Set<Marker> declared(PredicateDeclaration declaration) {
    Set<Marker> effects = none();
    effects.addAll(declaration.markers());
    effects.retainAll(ALL);
    if (declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD) {
      effects.add(Marker.CALLS_UNKNOWN);
    }
    return effects;
  }

  private static Set<Marker> none() {
    return EnumSet.noneOf(Marker.class);
  }
}
