package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The existential types that the goals of one clause open, each as a variable to wait for. */
final class OpenedTypes {
  private final Map<String, Variable> byName = new HashMap<>();

  OpenedTypes(TypedGoal clause, PredicateDeclaration owner) {
    gather(clause, owner.universal().variables());
  }

  static boolean standsForType(Variable variable) {
    return variable.id() < 0;
  }

  /** The types that a goal itself opens. */
  List<Variable> openedBy(TypedGoal goal) {
    return among(opened(goal));
  }

  /** The types that must be known before a goal itself can run. */
  List<Variable> neededBy(TypedGoal goal) {
    if (byName.isEmpty()) {
      return List.of();
    }
    List<Variable> opened = openedBy(goal);
    return among(mentioned(goal)).stream().filter(type -> !opened.contains(type)).toList();
  }

  private void gather(TypedGoal goal, List<String> universal) {
    for (Type type : opened(goal)) {
      if (type instanceof Type.Variable variable && !universal.contains(variable.name())) {
        byName.putIfAbsent(variable.name(), new Variable(-1 - byName.size(), "", type));
      }
    }
    goal.children().forEach(child -> gather(child, universal));
  }

  private List<Variable> among(List<Type> types) {
    if (types.isEmpty()) {
      return List.of();
    }
    return types.stream()
        .flatMap(Type::variables)
        .flatMap(name -> Stream.ofNullable(byName.get(name)))
        .toList();
  }

  private static List<Type> opened(TypedGoal goal) {
    if (goal instanceof TypedGoal.Call call) {
      int universal = call.callee().universal().variables().size();
      return call.typeArguments().subList(universal, call.typeArguments().size());
    }
    return goal instanceof TypedGoal.UnifyFunctor match && !match.packs()
        ? match.existentialTypes()
        : List.of();
  }

  private static List<Type> mentioned(TypedGoal goal) {
    if (goal instanceof TypedGoal.Call call) {
      return call.typeArguments();
    } else if (goal instanceof TypedGoal.Curry curry) {
      return curry.typeArguments();
    } else if (goal instanceof TypedGoal.Unify unify) {
      return List.of(unify.left().type());
    }
    return goal instanceof TypedGoal.UnifyFunctor functor ? functor.existentialTypes() : List.of();
  }
}
