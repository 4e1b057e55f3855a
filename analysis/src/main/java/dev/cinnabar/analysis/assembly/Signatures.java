package dev.cinnabar.analysis.assembly;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.determinism.DeterminedModule;
import dev.cinnabar.analysis.determinism.DeterminedProcedure;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The signatures of what a module calls, with its own inferred modes and determinisms filled in.
 */
final class Signatures {
  private final ModuleDeclarations module;
  private final Map<PredicateId, PredicateDeclaration> own = new LinkedHashMap<>();

  Signatures(DeterminedModule determined) {
    module = determined.declarations();
    module.predicates().forEach(predicate -> own.put(predicate.id(), predicate));
    Map<PredicateId, SortedMap<Integer, ModeDeclaration>> modes = new HashMap<>();
    for (DeterminedProcedure procedure : determined.procedures()) {
      ModedProcedure moded = procedure.moded();
      own.put(moded.declaration().id(), moded.declaration());
      modes
          .computeIfAbsent(moded.declaration().id(), id -> new TreeMap<>())
          .put(moded.mode(), complete(procedure));
    }
    modes.forEach(
        (id, all) ->
            own.computeIfPresent(id, (key, old) -> old.withModes(List.copyOf(all.values()))));
  }

  /** Of an inferred mode, later passes need only the flows. */
  private static ModeDeclaration complete(DeterminedProcedure procedure) {
    ModedProcedure moded = procedure.moded();
    List<ModeDeclaration> declared = moded.declaration().modes();
    List<Mode> arguments =
        declared.isEmpty()
            ? moded.head().flows().stream().map(Signatures::plainMode).toList()
            : declared.get(moded.mode()).arguments();
    return new ModeDeclaration(arguments, procedure.determinism(), moded.head().span());
  }

  private static Mode plainMode(Flow flow) {
    return switch (flow) {
      case IN -> Mode.IN;
      case OUT -> Mode.OUT;
      case UNUSED -> new Mode(Inst.FREE, Inst.FREE);
    };
  }

  Signature of(PredicateDeclaration callee, int mode, List<Flow> flows) {
    PredicateDeclaration declaration = own.getOrDefault(callee.id(), callee);
    Determinism determinism = requireNonNull(declaration.modes().get(mode).determinism());
    return new Signature(new ProcedureId(callee.id(), mode), declaration, flows, determinism);
  }

  ModuleDeclarations declarations() {
    return module.withPredicates(List.copyOf(own.values()));
  }
}
