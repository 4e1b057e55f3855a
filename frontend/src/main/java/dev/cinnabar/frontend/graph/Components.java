package dev.cinnabar.frontend.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the strongly connected components of a graph, by Tarjan's method. */
public final class Components<N> {
  /** Each component comes after those that it reaches. Successors must be among the nodes. */
  public static <N> List<List<N>> of(
      Collection<N> nodes, Function<N, ? extends Collection<N>> successors) {
    Components<N> search = new Components<>(successors);
    nodes.forEach(search::visit);
    return search.components;
  }

  private static final int FINISHED = Integer.MAX_VALUE;

  private final Function<N, ? extends Collection<N>> successors;
  private final Map<N, Integer> depths = new HashMap<>();
  private final List<N> open = new ArrayList<>();
  private final List<List<N>> components = new ArrayList<>();

  private Components(Function<N, ? extends Collection<N>> successors) {
    this.successors = successors;
  }

  /** Returns the least depth among the open nodes that this one reaches. */
  private int visit(N node) {
    int depth = open.size();
    Integer known = depths.putIfAbsent(node, depth);
    if (known != null) {
      return known;
    }
    open.add(node);
    int least = depth;
    for (N successor : successors.apply(node)) {
      least = Math.min(least, visit(successor));
    }
    if (least < depth) {
      return least;
    }
    List<N> component = open.subList(depth, open.size());
    components.add(List.copyOf(component));
    component.forEach(member -> depths.put(member, FINISHED));
    component.clear();
    return FINISHED;
  }
}
