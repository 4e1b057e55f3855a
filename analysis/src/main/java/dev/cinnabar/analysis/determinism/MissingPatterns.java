package dev.cinnabar.analysis.determinism;

import dev.cinnabar.analysis.insts.FunctorKey;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Spells a missing case as the user would write it: inside the patterns that lead to it. */
final class MissingPatterns {
  private final Map<Variable, Goal.Deconstruct> owners = new HashMap<>();

  MissingPatterns(ModedGoal goal) {
    collect(goal);
  }

  private void collect(ModedGoal goal) {
    if (goal instanceof ModedGoal.Match match) {
      match.goal().arguments().stream()
          .filter(each -> !each.isNamed())
          .forEach(each -> owners.put(each, match.goal()));
    }
    goal.children().forEach(this::collect);
  }

  /** The pattern for the outermost term of which an unnamed variable is a part. */
  String of(Variable variable, FunctorKey functor) {
    String pattern = functor.toString();
    Set<Variable> seen = new HashSet<>();
    Variable part = variable;
    for (Goal.Deconstruct owner = owners.get(part);
        owner != null && seen.add(part);
        owner = owners.get(part)) {
      List<String> arguments = new ArrayList<>(Collections.nCopies(owner.arguments().size(), "_"));
      arguments.set(owner.arguments().indexOf(part), pattern);
      pattern = FunctorKey.of(owner.functor()).applied(arguments);
      part = owner.variable();
    }
    return pattern;
  }
}
