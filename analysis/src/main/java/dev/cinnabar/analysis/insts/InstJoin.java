package dev.cinnabar.analysis.insts;

import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What is known of a value that has one of several insts. */
public final class InstJoin {
  private final TypeShapes shapes;
  private final Map<Set<InstTree>, InstTree> results = new HashMap<>();
  private boolean possible = true;

  private InstJoin(TypeShapes shapes) {
    this.shapes = shapes;
  }

  /** There is no join if a part is free in one and bound in another. All are joined in one walk. */
  public static Optional<InstTree> of(Collection<InstTree> insts, Type type, TypeShapes shapes) {
    InstJoin join = new InstJoin(shapes);
    InstTree result = join.join(insts, type);
    return join.possible ? Optional.of(result) : Optional.empty();
  }

  private InstTree join(Collection<InstTree> given, Type type) {
    Set<InstTree> insts = new LinkedHashSet<>(given);
    insts.remove(InstTree.NOT_REACHED);
    if (insts.size() <= 1) {
      return insts.stream().findAny().orElse(InstTree.NOT_REACHED);
    } else if (results.containsKey(insts)) {
      return results.get(insts);
    }
    Set<InstVariable> variables = new LinkedHashSet<>(insts.iterator().next().variables());
    insts.forEach(inst -> variables.retainAll(inst.variables()));
    return insts.stream().allMatch(inst -> inst.kind() == InstTree.Kind.BOUND)
        ? union(insts, type, variables)
        : leaf(insts, type).within(variables);
  }

  private InstTree union(Set<InstTree> insts, Type type, Set<InstVariable> variables) {
    Uniqueness uniqueness =
        insts.stream().map(InstTree::uniqueness).reduce(Uniqueness.UNIQUE, InstTree::weaker);
    // Only holes and closures can make a join impossible, so one without them can wait.
    if (insts.stream().noneMatch(inst -> inst.hasHoles() || inst.hasClosure())) {
      InstTree deferred =
          InstTree.deferredJoin(
              insts, uniqueness, variables, () -> alternatives(flatten(insts), type));
      results.put(insts, deferred);
      return deferred;
    }
    Map<FunctorKey, List<InstTree>> alternatives = new LinkedHashMap<>();
    InstTree root = new InstTree(InstTree.Kind.BOUND, uniqueness, null, alternatives, variables);
    results.put(insts, root);
    alternatives.putAll(alternatives(insts, type));
    return root;
  }

  /** Looks through joins of joins, as a chain of if-then-elses makes, without working them out. */
  private static List<InstTree> flatten(Collection<InstTree> insts) {
    List<InstTree> operands = new ArrayList<>();
    Set<InstTree> seen = new HashSet<>(insts);
    Deque<InstTree> open = new ArrayDeque<>(insts);
    while (!open.isEmpty()) {
      InstTree next = open.remove();
      if (next.pendingJoinOf().isEmpty()) {
        operands.add(next);
      }
      next.pendingJoinOf().stream().filter(seen::add).forEach(open::add);
    }
    return operands;
  }

  private Map<FunctorKey, List<InstTree>> alternatives(Collection<InstTree> insts, Type type) {
    Map<FunctorKey, List<List<InstTree>>> rows = new LinkedHashMap<>();
    for (InstTree inst : insts) {
      inst.alternatives()
          .forEach((key, row) -> rows.computeIfAbsent(key, absent -> new ArrayList<>()).add(row));
    }
    Map<FunctorKey, List<InstTree>> alternatives = new LinkedHashMap<>();
    rows.forEach((key, all) -> alternatives.put(key, columns(all, type, key)));
    return alternatives;
  }

  private List<InstTree> columns(List<List<InstTree>> rows, Type type, FunctorKey functor) {
    if (rows.size() == 1) {
      return rows.get(0);
    }
    List<Type> types = shapes.fieldTypes(type, functor);
    List<InstTree> joined = new ArrayList<>();
    for (int index = 0; index < functor.arity(); index++) {
      int column = index;
      joined.add(join(rows.stream().map(row -> row.get(column)).toList(), types.get(column)));
    }
    return joined;
  }

  /** The most informative ground or any inst that covers them all. */
  private InstTree leaf(Set<InstTree> insts, Type type) {
    InstTree.Kind kind =
        insts.stream().anyMatch(InstTree::hasAnyPart) ? InstTree.Kind.ANY : InstTree.Kind.GROUND;
    Uniqueness uniqueness =
        insts.stream().map(InstTree::weakestUniqueness).reduce(Uniqueness.UNIQUE, InstTree::weaker);
    Stream<InstTree> withClosures =
        insts.stream()
            .filter(inst -> inst.closure() != null)
            .map(inst -> InstTree.leaf(kind, uniqueness, inst.closure()));
    Optional<InstTree> cover =
        Stream.concat(withClosures, Stream.of(InstTree.leaf(kind, uniqueness, null)))
            .filter(
                each ->
                    insts.stream().allMatch(inst -> InstOrder.matches(inst, each, type, shapes)))
            .findFirst();
    possible &= cover.isPresent();
    return cover.orElse(InstTree.GROUND);
  }
}
