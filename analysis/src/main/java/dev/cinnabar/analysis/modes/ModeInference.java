package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.ArgumentMode;
import dev.cinnabar.analysis.insts.InstJoin;
import dev.cinnabar.analysis.insts.InstOrder;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.ModeScheme;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.CallMode;
import dev.cinnabar.analysis.moded.Head;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.TypedPredicate;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Infers modes for the predicates that have none: one for each way in which they are called. A new
 * mode starts out as never succeeding, and its final insts widen until they hold.
 */
final class ModeInference {
  /** Recursion can make ever larger insts, and so ask for ever more modes. */
  private static final int MODE_LIMIT = 64;

  /** One way of calling a predicate, and what is known of it so far. */
  private static final class Candidate {
    final TypedPredicate predicate;

    /** The initial insts; a final one is clobbered where the caller gives the argument up. */
    final List<ArgumentMode> demands;

    @Nullable List<InstTree> results;
    @Nullable Diagnostic error;
    int index = -1;

    Candidate(TypedPredicate predicate, List<ArgumentMode> demands) {
      this.predicate = predicate;
      this.demands = demands;
    }
  }

  private static final InstTree CLOBBERED =
      InstTree.leaf(InstTree.Kind.GROUND, Uniqueness.CLOBBERED, null);

  private final Map<PredicateId, TypedPredicate> predicates = new HashMap<>();
  private final ModeTable table;
  private final Map<PredicateId, List<Candidate>> candidates = new LinkedHashMap<>();
  private final Map<PredicateId, Integer> modeCounts = new HashMap<>();
  private final List<Candidate> used = new ArrayList<>();
  private boolean changed;

  ModeInference(List<TypedPredicate> all, ModeTable table) {
    all.forEach(predicate -> predicates.put(predicate.declaration().id(), predicate));
    this.table = table;
  }

  /**
   * Checks the declared procedures and the modes that they lead to, again and again until no mode
   * changes. Returns the procedures of the inferred modes.
   */
  List<ModedProcedure> settle(Runnable checkDeclared) {
    List<ModedProcedure> procedures = new ArrayList<>();
    do {
      changed = false;
      used.forEach(candidate -> candidate.index = -1);
      used.clear();
      modeCounts.clear();
      procedures.clear();
      checkDeclared.run();
      for (int next = 0; next < used.size(); next++) {
        analyse(used.get(next)).ifPresent(procedures::add);
      }
    } while (changed);
    return procedures;
  }

  CalleeMode modeFor(TypedGoal.Call call, ModeState state) {
    TypedPredicate callee = predicates.get(call.callee().id());
    if (callee == null) {
      throw Rejection.consequence();
    }
    Candidate candidate = candidate(callee, demands(call, state, false));
    if (candidate.error != null) {
      candidate = candidate(callee, demands(call, state, true));
    }
    Diagnostic error = candidate.error;
    if (error != null) {
      List<InstTree> insts = state.insts(call.arguments());
      List<Variable> unbound =
          call.arguments().stream().filter(each -> state.inst(each).isFree()).toList();
      throw new Blocked(
          call.arguments(), unbound, () -> ModeErrors.noModeInferred(call, insts, error));
    }
    if (candidate.index < 0) {
      candidate.index = modeCounts.merge(call.callee().id(), 1, Integer::sum) - 1;
      used.add(candidate);
    }
    return new CalleeMode(
        candidate.index, scheme(candidate), null, candidate.results != null, Span.NONE);
  }

  /**
   * Uniqueness is inferred wherever it is on offer, so only that of the I/O state is insisted on.
   */
  static CallMode forCall(CalleeMode mode, List<Variable> arguments) {
    CallMode call = mode.forCall();
    Set<Integer> consumed = new TreeSet<>(call.consumed());
    consumed.removeIf(position -> !TypeShapes.isIoState(arguments.get(position).type()));
    return new CallMode(call.index(), call.flows(), null, consumed);
  }

  /**
   * What a call offers, with bound insts forgotten. To keep the modes few, only {@code generous}
   * ones give up every dead argument; the others give up just those that a callee made unique.
   */
  private static List<ArgumentMode> demands(
      TypedGoal.Call call, ModeState state, boolean generous) {
    List<ArgumentMode> demands = new ArrayList<>();
    for (Variable argument : call.arguments()) {
      InstTree inst = state.inst(argument);
      boolean handedOn =
          inst.kind() == InstTree.Kind.GROUND
              && inst.closure() == null
              && isUnique(inst)
              && !isPrimitive(argument.type());
      if (!inst.isFree() && !state.isLive(argument) && (generous || handedOn)) {
        demands.add(new ArgumentMode(widen(inst), CLOBBERED));
      } else {
        demands.add(new ArgumentMode(widen(generous ? inst : inst.shared()), InstTree.GROUND));
      }
    }
    return demands;
  }

  private static boolean isUnique(InstTree inst) {
    return inst.uniqueness().compareTo(Uniqueness.SHARED) < 0;
  }

  private static boolean isPrimitive(Type type) {
    return type instanceof Type.Named named && named.symbol().module().equals(ModuleName.BUILTIN);
  }

  private static InstTree widen(InstTree inst) {
    if (inst.hasHoles() || inst.hasClosure() || inst == InstTree.NOT_REACHED) {
      return inst;
    }
    InstTree.Kind kind = inst.hasAnyPart() ? InstTree.Kind.ANY : InstTree.Kind.GROUND;
    return InstTree.leaf(kind, inst.weakestUniqueness(), null);
  }

  private Candidate candidate(TypedPredicate callee, List<ArgumentMode> demands) {
    List<Candidate> known =
        candidates.computeIfAbsent(callee.declaration().id(), id -> new ArrayList<>());
    for (Candidate candidate : known) {
      if (IntStream.range(0, demands.size())
          .allMatch(index -> asksTheSame(candidate, index, demands.get(index)))) {
        return candidate;
      }
    }
    Candidate candidate = new Candidate(callee, demands);
    if (known.size() == MODE_LIMIT) {
      candidate.error = tooMany(callee);
      return candidate;
    }
    known.add(candidate);
    boolean changedBefore = changed;
    // At once, so that the caller's later goals are not taken for unreachable round after round.
    for (int round = 0; round == 0 || (changed && candidate.error == null); round++) {
      changed = false;
      analyse(candidate);
      changedBefore |= changed;
      if (round == MODE_LIMIT) {
        candidate.error = tooMany(callee);
      }
    }
    changed = changedBefore;
    return candidate;
  }

  private static Diagnostic tooMany(TypedPredicate callee) {
    PredicateDeclaration declaration = callee.declaration();
    return ModeError.TOO_MANY_MODES.at(
        declaration.span(), ModeErrors.name(declaration), MODE_LIMIT);
  }

  private boolean asksTheSame(Candidate candidate, int index, ArgumentMode demand) {
    ArgumentMode known = candidate.demands.get(index);
    Type type = candidate.predicate.parameters().get(index).type();
    return known.clobbers() == demand.clobbers()
        && InstOrder.matches(known.before(), demand.before(), type, table.shapes())
        && InstOrder.matches(demand.before(), known.before(), type, table.shapes());
  }

  private Optional<ModedProcedure> analyse(Candidate candidate) {
    TypedPredicate predicate = candidate.predicate;
    ProcedureChecker checker =
        new ProcedureChecker(predicate, ModeScheme.monomorphic(candidate.demands), table);
    try {
      for (TypedPredicate.Clause clause : predicate.clauses()) {
        checker.infer(clause).ifPresent(insts -> widenResults(candidate, insts, clause.span()));
      }
    } catch (Blocked blocked) {
      changed |= candidate.error == null;
      candidate.error = blocked.diagnostic();
      return Optional.empty();
    } catch (Rejection rejection) {
      changed |= candidate.error == null;
      candidate.error = rejection.diagnostic();
      return Optional.empty();
    }
    Head head =
        new Head(
            predicate.parameters(),
            scheme(candidate).flows(),
            List.of(),
            null,
            predicate.declaration().span());
    return Optional.of(checker.procedure(candidate.index, head));
  }

  private void widenResults(Candidate candidate, List<InstTree> insts, Span clause) {
    List<InstTree> before = candidate.results;
    List<InstTree> after = new ArrayList<>();
    for (int index = 0; index < insts.size(); index++) {
      Type type = candidate.predicate.parameters().get(index).type();
      InstTree known = before == null ? InstTree.NOT_REACHED : before.get(index);
      InstTree found =
          candidate.demands.get(index).clobbers() ? CLOBBERED : widen(insts.get(index));
      if (InstOrder.matches(found, known, type, table.shapes())) {
        after.add(known);
      } else {
        int position = index + 1;
        after.add(
            InstJoin.of(List.of(known, found), type, table.shapes())
                .orElseThrow(
                    () -> ModeError.CLAUSES_DISAGREE.reject(clause, position, found, known)));
      }
    }
    changed |= !after.equals(before);
    candidate.results = after;
  }

  private static ModeScheme scheme(Candidate candidate) {
    List<InstTree> results = candidate.results;
    List<ArgumentMode> modes = new ArrayList<>();
    for (ArgumentMode demand : candidate.demands) {
      modes.add(
          results == null ? demand : new ArgumentMode(demand.before(), results.get(modes.size())));
    }
    return ModeScheme.monomorphic(modes);
  }
}
