package dev.cinnabar.analysis.insts;

import dev.cinnabar.frontend.mode.Uniqueness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of a value that has two insts at once. */
public final class InstMeet {
  private record Pair(InstTree left, InstTree right) {}

  private final Map<Pair, InstTree> results = new HashMap<>();

  private InstMeet() {}

  /**
   * The result is {@link InstTree#NOT_REACHED} if no value has both, and as unique as the lesser.
   */
  public static InstTree of(InstTree left, InstTree right) {
    return new InstMeet().meet(left, right);
  }

  private InstTree meet(InstTree left, InstTree right) {
    if (left == right || right.isFree() || left.kind() == InstTree.Kind.NOT_REACHED) {
      return left;
    } else if (left.isFree() || right.kind() == InstTree.Kind.NOT_REACHED) {
      return right;
    } else if (right.isClobbered()) {
      return right;
    } else if (addsOnlySharing(right, left)) {
      return left.shared();
    } else if (addsOnlySharing(left, right)) {
      return right.shared();
    }
    Uniqueness uniqueness = InstTree.weaker(left.uniqueness(), right.uniqueness());
    Set<InstVariable> variables = new LinkedHashSet<>(left.variables());
    variables.addAll(right.variables());
    if (left.kind() != InstTree.Kind.BOUND && right.kind() != InstTree.Kind.BOUND) {
      InstTree.Kind kind = left.kind() == right.kind() ? left.kind() : InstTree.Kind.GROUND;
      ClosureInst closure = left.closure() == null ? right.closure() : left.closure();
      return new InstTree(kind, uniqueness, closure, Map.of(), variables);
    }
    Pair pair = new Pair(left, right);
    Map<FunctorKey, List<InstTree>> common = new LinkedHashMap<>();
    InstTree root = new InstTree(InstTree.Kind.BOUND, uniqueness, null, common, variables);
    InstTree known = results.putIfAbsent(pair, root);
    if (known != null) {
      return known;
    }
    for (FunctorKey functor : narrower(left, right).alternatives().keySet()) {
      meetAll(left.argumentsOf(functor), right.argumentsOf(functor))
          .ifPresent(arguments -> common.put(functor, arguments));
    }
    InstTree result = common.isEmpty() ? InstTree.NOT_REACHED : root;
    results.put(pair, result);
    return result;
  }

  /** The usual case, an input of mode {@code in}, which needs no walk. */
  private static boolean addsOnlySharing(InstTree plain, InstTree other) {
    return plain.kind() == InstTree.Kind.GROUND
        && plain.uniqueness() == Uniqueness.SHARED
        && plain.closure() == null
        && plain.variables().isEmpty()
        && !other.hasHoles()
        && !other.hasAnyPart();
  }

  private static InstTree narrower(InstTree left, InstTree right) {
    if (left.kind() != right.kind()) {
      return left.kind() == InstTree.Kind.BOUND ? left : right;
    }
    return left.alternatives().size() <= right.alternatives().size() ? left : right;
  }

  private Optional<List<InstTree>> meetAll(
      @Nullable List<InstTree> left, @Nullable List<InstTree> right) {
    if (left == null || right == null) {
      return Optional.empty();
    }
    List<InstTree> arguments = new ArrayList<>();
    for (int index = 0; index < left.size(); index++) {
      arguments.add(meet(left.get(index), right.get(index)));
    }
    return arguments.contains(InstTree.NOT_REACHED) ? Optional.empty() : Optional.of(arguments);
  }
}
