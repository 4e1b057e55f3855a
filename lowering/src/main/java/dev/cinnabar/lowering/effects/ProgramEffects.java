package dev.cinnabar.lowering.effects;

import dev.cinnabar.frontend.graph.Components;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds the effects of the modules that are built together, from their call graphs alone.
 *
 * <p>A module is <em>aware</em> of an effect if its code takes account of it. Closures travel both
 * ways along an import, so the modules that imports connect are aware of the same effects. The
 * standard library is the exception, since it holds modules that use the trail and must not pay for
 * them.
 */
public final class ProgramEffects {
  /**
   * One module. {@code local} is that of its graph, with what its imports from jars are aware of.
   * The graph is needed only if some module is aware of something.
   */
  public record Member(
      ModuleName name, List<ModuleName> imports, Set<Effect> local, Supplier<CallGraph> graph) {}

  private final boolean isLibrary;
  private final Map<ModuleName, Set<Effect>> awareness = new LinkedHashMap<>();
  private final Map<ModuleName, CallGraph> graphs = new LinkedHashMap<>();
  private final Map<ProcedureId, Set<Effect>> found = new HashMap<>();

  public ProgramEffects(List<Member> members, boolean isLibrary) {
    this.isLibrary = isLibrary;
    for (Member member : members) {
      awareness.computeIfAbsent(member.name, name -> Effect.none()).addAll(member.local);
    }
    if (isLibrary || members.stream().anyMatch(each -> !each.local.isEmpty())) {
      members.forEach(each -> graphs.put(each.name, each.graph.get()));
      propagate();
      if (isLibrary) {
        graphs.forEach(this::addWhatIsReached);
      } else {
        shareAwareness(members);
      }
    }
  }

  /**
   * What one module's passes may know. It is small, and its code is valid while this stays equal.
   */
  public Effects seenFrom(ModuleName module) {
    Set<Effect> aware = awarenessOf(module);
    Map<ProcedureId, Set<Effect>> procedures = new LinkedHashMap<>();
    Set<ModuleName> checkingNegation = new LinkedHashSet<>();
    if (isLibrary || !aware.isEmpty()) {
      CallGraph graph = Objects.requireNonNull(graphs.get(module));
      Stream.concat(graph.procedures().stream().map(CallGraph.Node::id), graph.mentioned().stream())
          .forEach(
              id -> {
                procedures.put(id, effectsOf(id));
                if (awarenessOf(id.predicate().module()).contains(Effect.SUSPENDS)) {
                  checkingNegation.add(id.predicate().module());
                }
              });
    }
    return new Effects(aware, procedures, checkingNegation);
  }

  private Set<Effect> awarenessOf(ModuleName module) {
    return awareness.getOrDefault(module, Set.of());
  }

  /** The clauses in a jar can change after its callers are compiled, so they count as unknown. */
  private Set<Effect> effectsOf(ProcedureId id) {
    return found.getOrDefault(id, Set.of(Effect.CALLS_UNKNOWN));
  }

  private void propagate() {
    Map<ProcedureId, CallGraph.Node> nodes = new LinkedHashMap<>();
    graphs
        .values()
        .forEach(graph -> graph.procedures().forEach(node -> nodes.put(node.id(), node)));
    Function<ProcedureId, CallGraph.Node> node = id -> Objects.requireNonNull(nodes.get(id));
    for (List<ProcedureId> cycle :
        Components.of(
            nodes.keySet(),
            id -> node.apply(id).callees().stream().filter(nodes::containsKey).toList())) {
      Set<Effect> shared = Effect.none();
      cycle.forEach(id -> found.put(id, shared));
      for (ProcedureId id : cycle) {
        shared.addAll(node.apply(id).own());
        node.apply(id).callees().forEach(callee -> shared.addAll(effectsOf(callee)));
      }
    }
  }

  private void addWhatIsReached(ModuleName module, CallGraph graph) {
    Set<Effect> aware = awarenessOf(module);
    graph.mentioned().forEach(id -> aware.addAll(effectsOf(id)));
    aware.retainAll(Effect.DEFINITE);
  }

  private void shareAwareness(List<Member> members) {
    Map<ModuleName, Set<ModuleName>> neighbours = new HashMap<>();
    Function<ModuleName, Set<ModuleName>> of =
        name -> neighbours.computeIfAbsent(name, key -> new HashSet<>());
    for (Member member : members) {
      for (ModuleName other : member.imports) {
        if (awareness.containsKey(other)) {
          of.apply(member.name).add(other);
          of.apply(other).add(member.name);
        }
      }
    }
    for (List<ModuleName> group : Components.of(awareness.keySet(), of)) {
      Set<Effect> shared = Effect.none();
      group.forEach(module -> shared.addAll(awarenessOf(module)));
      group.forEach(module -> awarenessOf(module).addAll(shared));
    }
  }
}
