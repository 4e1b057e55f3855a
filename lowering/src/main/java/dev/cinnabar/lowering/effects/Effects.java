package dev.cinnabar.lowering.effects;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration.Marker;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What one module knows of effects: those that it is aware of, those of its own procedures and of
 * the ones that it mentions outside the compiled library, and which of their modules check their
 * own negations.
 */
public record Effects(
    Set<Effect> awareness,
    Map<ProcedureId, Set<Effect>> procedures,
    Set<ModuleName> checkingNegation) {
  /** Whether the code of the module takes account of an effect. */
  public boolean isAwareOf(Effect effect) {
    return awareness.contains(effect);
  }

  /** A test of whether running a goal can have an effect. It is for one thread. */
  public Predicate<Goal> test(Effect effect) {
    IdentityHashMap<Goal, Boolean> known = new IdentityHashMap<>();
    return goal -> reaches(goal, effect, known);
  }

  /** Whether calling a procedure can have an effect. */
  public boolean has(Signature callee, Effect effect) {
    return implies(of(callee), effect);
  }

  /** Whether a procedure of the module, or one that it mentions, can have an effect. */
  public boolean has(ProcedureId procedure, Effect effect) {
    return implies(procedures.getOrDefault(procedure, Set.of()), effect);
  }

  /**
   * The module with its procedures' effects on their declarations, for the Java API and the
   * library's importers.
   */
  public CheckedModule annotate(CheckedModule module) {
    if (procedures.isEmpty()) {
      return module;
    }
    Map<PredicateId, Set<Marker>> markers = new HashMap<>();
    for (Procedure procedure : module.procedures()) {
      Signature signature = procedure.signature();
      Set<Marker> own =
          markers.computeIfAbsent(signature.id().predicate(), id -> EnumSet.noneOf(Marker.class));
      Stream.of(Effect.values())
          .filter(each -> has(signature, each))
          .forEach(each -> own.add(each.marker));
    }
    UnaryOperator<PredicateDeclaration> mark =
        predicate -> {
          Set<Marker> all = EnumSet.noneOf(Marker.class);
          all.addAll(predicate.markers());
          all.addAll(markers.getOrDefault(predicate.id(), Set.of()));
          return predicate.withMarkers(Collections.unmodifiableSet(all));
        };
    ModuleDeclarations declarations = module.declarations();
    return new CheckedModule(
        declarations.withPredicates(declarations.predicates().stream().map(mark).toList()),
        module.storage(),
        module.procedures().stream()
            .map(each -> each.withSignature(each.signature().mapDeclaration(mark)))
            .toList());
  }

  private boolean reaches(Goal goal, Effect effect, IdentityHashMap<Goal, Boolean> known) {
    Boolean result = known.get(goal);
    if (result == null) {
      result =
          goal instanceof Goal.Call call
              ? has(call.callee(), effect)
              : Effect.callsUnknown(goal) && isAwareOf(effect);
      for (Goal part : Effect.partsThatRun(goal)) {
        result = result || reaches(part, effect, known);
      }
      known.put(goal, result);
    }
    return result;
  }

  private boolean implies(Set<Effect> effects, Effect effect) {
    return effects.contains(effect)
        || (effects.contains(Effect.CALLS_UNKNOWN) && isAwareOf(effect));
  }

  private Set<Effect> of(Signature callee) {
    Set<Effect> known = procedures.get(callee.id());
    return known != null ? known : Effect.declaredBy(callee.declaration());
  }
}
