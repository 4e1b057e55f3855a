package dev.cinnabar.it.oracle.meaning;

import dev.cinnabar.it.oracle.syntax.Goal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A substitution for logic variables, with all that was ever posted on them. An operand is a
 * variable or a number. Every constraint is looked at again after each change.
 */
record Constraints(Map<Object, Object> substitution, List<Posted> posted) {
  static final Constraints NONE = new Constraints(Map.of(), List.of());

  record Posted(Goal.Relation relation, List<Object> left, List<Object> right) {}

  Object resolve(Object operand) {
    Object bound = substitution.get(operand);
    return bound == null ? operand : resolve(bound);
  }

  /** Nothing, if the constraints can be seen to contradict each other. */
  Optional<Constraints> post(Goal.Relation relation, List<Object> left, List<Object> right) {
    List<Posted> all = new ArrayList<>(posted);
    all.add(new Posted(relation, left, right));
    Constraints next = new Constraints(new HashMap<>(substitution), all);
    int before;
    do {
      before = next.substitution.size();
      if (!all.stream().allMatch(next::enforce)) {
        return Optional.empty();
      }
    } while (next.substitution.size() > before);
    return Optional.of(next);
  }

  private boolean enforce(Posted constraint) {
    List<Object> left = constraint.left;
    List<Object> right = constraint.right;
    IntStream places = IntStream.range(0, left.size());
    return switch (constraint.relation) {
      case EQUAL -> places.allMatch(at -> equate(left.get(at), right.get(at)));
      case DIFFERENT ->
          places.anyMatch(at -> !resolve(left.get(at)).equals(resolve(right.get(at))));
      case FOLLOWS ->
          !(resolve(left.get(0)) instanceof Long number) || equate(right.get(0), number + 1);
    };
  }

  private boolean equate(Object left, Object right) {
    Object first = resolve(left);
    Object second = resolve(right);
    if (first.equals(second) || (first instanceof Long && second instanceof Long)) {
      return first.equals(second);
    } else if (first instanceof Long) {
      substitution.put(second, first);
    } else {
      substitution.put(first, second);
    }
    return true;
  }
}
