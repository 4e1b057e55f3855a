package dev.cinnabar.lowering.parallel;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.support.GoalWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The copies of a module's procedures that take a part in a conjunction, each made on demand. */
final class ProcedureCopies {
  /** A copy of a copy gains ever less, and a recursion could ask for them without end. */
  private static final int DEPTH_LIMIT = 4;

  /** The most goals in a procedure that is copied. A larger one is most likely a table of facts. */
  private static final int SIZE_LIMIT = 1000;

  /** What a copy does beyond its original. */
  enum Role {
    /** It takes a future in place of an input. */
    WAITING,
    /** It takes a future for an output as a further input, and signals it. */
    SIGNALLING,
    /** It waits for all earlier conjuncts before it has an effect. */
    ORDERED
  }

  private record Key(ProcedureId original, Role role, int position) {}

  private final Program program;
  private final Map<ProcedureId, Procedure> made = new HashMap<>();
  private final Map<Key, Signature> signatures = new HashMap<>();
  private final Map<ProcedureId, Integer> depths = new HashMap<>();
  private final Deque<Supplier<Procedure>> pending = new ArrayDeque<>();
  private final Set<ProcedureId> ordered = new HashSet<>();
  private int names;

  ProcedureCopies(List<Procedure> procedures, Program program) {
    this.program = program;
    for (Procedure procedure : procedures) {
      made.put(procedure.signature().id(), procedure);
      pending.add(() -> procedure);
      if (!(procedure.body() instanceof Goal.Native) && size(procedure.body()) <= SIZE_LIMIT) {
        depths.put(procedure.signature().id(), 0);
      }
    }
  }

  private static int size(Goal goal) {
    return 1 + Goals.children(goal).stream().mapToInt(ProcedureCopies::size).sum();
  }

  /** Gives each original and then each copy, including those asked for meanwhile. */
  void forEach(Consumer<Procedure> visitor) {
    while (!pending.isEmpty()) {
      Procedure procedure = pending.remove().get();
      made.put(procedure.signature().id(), procedure);
      visitor.accept(procedure);
    }
  }

  /** The copy of a callee for the argument at a position, if its clauses are at hand. */
  Optional<Signature> of(Signature callee, Role role, int position) {
    int depth = depths.getOrDefault(callee.id(), DEPTH_LIMIT);
    if (depth == DEPTH_LIMIT) {
      return Optional.empty();
    }
    return Optional.of(
        signatures.computeIfAbsent(
            new Key(callee.id(), role, position),
            key -> {
              Signature signature = signature(callee, key);
              depths.put(signature.id(), depth + 1);
              if (role == Role.ORDERED || isOrdered(callee)) {
                ordered.add(signature.id());
              }
              pending.add(() -> copy(requireNonNull(made.get(callee.id())), signature, key));
              return signature;
            }));
  }

  /** Names a procedure that its maker builds, and whose effects wait for earlier conjuncts. */
  Signature deriveOrdered(Signature from, String kind, List<Type> types, List<Flow> flows) {
    Signature signature = derive(from, kind, types, flows);
    ordered.add(signature.id());
    return signature;
  }

  boolean isOrdered(Signature callee) {
    return ordered.contains(callee.id());
  }

  private Signature derive(Signature from, String kind, List<Type> types, List<Flow> flows) {
    return from.derived(from.id().predicate().name() + "_" + kind + "_" + ++names, types, flows);
  }

  private Signature signature(Signature callee, Key key) {
    List<Type> types = new ArrayList<>(callee.declaration().argumentTypes());
    List<Flow> flows = new ArrayList<>(callee.flows());
    if (key.role == Role.WAITING) {
      types.set(key.position, Futures.TYPE);
    } else if (key.role == Role.SIGNALLING) {
      types.add(Futures.TYPE);
      flows.add(Flow.IN);
    }
    return derive(callee, key.role.name().toLowerCase(Locale.ROOT), types, flows);
  }

  private Procedure copy(Procedure original, Signature signature, Key key) {
    GoalWriter writer = new GoalWriter(original, program);
    Futures futures = new Futures(writer, this);
    List<Variable> parameters = new ArrayList<>(original.parameters());
    Goal body = original.body();
    if (key.role == Role.ORDERED) {
      body = new EffectOrdering(writer, this, program).order(body);
    } else {
      Variable value = parameters.get(key.position);
      Variable future = futures.futureFor(value);
      if (key.role == Role.WAITING) {
        parameters.set(key.position, future);
        body = futures.waitLate(body, value, future);
      } else {
        parameters.add(future);
        body = futures.signalEarly(body, value, future);
      }
    }
    return writer.finish(original, parameters, body).withSignature(signature);
  }
}
