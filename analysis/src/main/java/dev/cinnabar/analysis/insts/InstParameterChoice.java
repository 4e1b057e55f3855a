package dev.cinnabar.analysis.insts;

import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Picks insts for the parameters of a polymorphic mode from the arguments of one call. Each becomes
 * the join of what it meets; whether the arguments then match is for the caller to check.
 */
public final class InstParameterChoice {
  private record Visit(InstTree actual, InstTree pattern) {}

  private record ClosureVisit(ClosureInst actual, ClosureInst pattern, Type type) {}

  private final List<InstVariable> variables;
  private final TypeShapes shapes;
  private final Map<InstVariable, InstTree> bindings = new HashMap<>();
  private final Set<Visit> visited = new HashSet<>();
  private final Deque<ClosureVisit> closures = new ArrayDeque<>();

  private InstParameterChoice(List<InstVariable> variables, TypeShapes shapes) {
    this.variables = variables;
    this.shapes = shapes;
  }

  /**
   * There may be fewer {@code arguments} than modes, as in currying. Then the parameters that they
   * leave open stay variables of the result.
   */
  public static ModeScheme of(
      ModeScheme scheme, List<InstTree> arguments, List<Type> types, TypeShapes shapes) {
    if (scheme.variables().isEmpty()) {
      return scheme;
    }
    InstParameterChoice choice = new InstParameterChoice(scheme.variables(), shapes);
    for (int index = 0; index < arguments.size(); index++) {
      choice.collect(arguments.get(index), scheme.modes().get(index).before(), types.get(index));
    }
    // Closures come last, since what they return can depend on what the other arguments give them.
    while (!choice.closures.isEmpty()) {
      choice.collectClosure(choice.closures.remove());
    }
    List<InstVariable> open =
        arguments.size() == scheme.modes().size()
            ? List.of()
            : scheme.variables().stream()
                .filter(each -> !choice.bindings.containsKey(each))
                .toList();
    Substitution substitution = choice.new Substitution(open);
    return new ModeScheme(
        open, scheme.modes().stream().map(mode -> mode.map(substitution::apply)).toList());
  }

  private Optional<InstVariable> variableAt(InstTree pattern) {
    return pattern.variables().stream().filter(variables::contains).findFirst();
  }

  private void collect(InstTree actual, InstTree pattern, Type type) {
    if (actual.isFree() || !visited.add(new Visit(actual, pattern))) {
      return;
    }
    variableAt(pattern).ifPresent(variable -> widen(variable, actual, type));
    ClosureInst wanted = pattern.closure();
    if (wanted != null) {
      InstOrder.closureOf(actual, type)
          .filter(given -> given.argumentCount() == wanted.argumentCount())
          .ifPresent(given -> closures.add(new ClosureVisit(given, wanted, type)));
    }
    pattern
        .alternatives()
        .forEach(
            (functor, patterns) -> {
              List<InstTree> arguments = actual.argumentsOf(functor);
              List<Type> types = shapes.fieldTypes(type, functor);
              for (int index = 0; arguments != null && index < arguments.size(); index++) {
                collect(arguments.get(index), patterns.get(index), types.get(index));
              }
            });
  }

  private void collectClosure(ClosureVisit visit) {
    List<ArgumentMode> patterns = visit.pattern.scheme().modes();
    List<Type> types = TypeShapes.parameterTypes(visit.type, patterns.size());
    Substitution soFar = new Substitution(List.of());
    List<InstTree> arguments = patterns.stream().map(mode -> soFar.apply(mode.before())).toList();
    List<ArgumentMode> given = of(visit.actual.scheme(), arguments, types, shapes).modes();
    for (int index = 0; index < patterns.size(); index++) {
      ArgumentMode pattern = patterns.get(index);
      if (pattern.before().isFree()) {
        collect(given.get(index).after(), pattern.after(), types.get(index));
      } else if (variableAt(pattern.before()).filter(bindings::containsKey).isEmpty()) {
        collect(given.get(index).before(), pattern.before(), types.get(index));
      }
    }
  }

  private void widen(InstVariable variable, InstTree actual, Type type) {
    InstTree bound = variable.bound();
    if (InstOrder.matches(actual, bound, type, shapes)) {
      InstTree value = bound.uniqueness() == Uniqueness.SHARED ? actual.shared() : actual;
      bindings.merge(
          variable,
          value,
          (earlier, later) -> InstJoin.of(List.of(earlier, later), type, shapes).orElse(earlier));
    }
  }

  /** Replaces each variable that is not left open by its binding, or else by its bound. */
  private final class Substitution {
    private final List<InstVariable> open;
    private final Map<InstTree, InstTree> copies = new HashMap<>();

    Substitution(List<InstVariable> open) {
      this.open = open;
    }

    InstTree apply(InstTree pattern) {
      InstVariable variable = variableAt(pattern).filter(each -> !open.contains(each)).orElse(null);
      ClosureInst closure = pattern.closure();
      if (variable != null) {
        return bindings.containsKey(variable) ? bindings.get(variable) : apply(variable.bound());
      } else if (closure == null && pattern.alternatives().isEmpty()) {
        return pattern;
      } else if (copies.containsKey(pattern)) {
        return copies.get(pattern);
      }
      List<ArgumentMode> modes = new ArrayList<>();
      Map<FunctorKey, List<InstTree>> alternatives = new LinkedHashMap<>();
      ClosureInst closureCopy =
          closure == null
              ? null
              : new ClosureInst(
                  closure.kind(),
                  new ModeScheme(closure.scheme().variables(), modes),
                  closure.determinism());
      InstTree copy =
          new InstTree(
              pattern.kind(), pattern.uniqueness(), closureCopy, alternatives, pattern.variables());
      copies.put(pattern, copy);
      if (closure != null) {
        closure.scheme().modes().forEach(mode -> modes.add(mode.map(this::apply)));
      }
      pattern
          .alternatives()
          .forEach((key, row) -> alternatives.put(key, row.stream().map(this::apply).toList()));
      return copy;
    }
  }
}
