package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the type variables that others determine through class constraints. */
public final class FunctionalDependencies {
  private FunctionalDependencies() {}

  /** The closure of the variables of some types under what the constraints induce. */
  public static Set<String> determined(
      Program program, List<Type> types, List<Constraint> constraints) {
    Set<String> known =
        types.stream().flatMap(Type::variables).collect(Collectors.toCollection(HashSet::new));
    Set<Constraint> all = new LinkedHashSet<>();
    constraints.forEach(constraint -> addWithSuperclasses(program, constraint, all));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Constraint constraint : all) {
        for (ClassDefinition.Dependency each :
            program.typeClass(constraint.typeClass()).dependencies()) {
          if (known.containsAll(variablesAt(each.domain(), constraint))) {
            grew |= known.addAll(variablesAt(each.range(), constraint));
          }
        }
      }
    }
    return known;
  }

  public static List<Type> argumentsAt(List<Integer> positions, Constraint constraint) {
    return positions.stream().map(constraint.arguments()::get).toList();
  }

  private static List<String> variablesAt(List<Integer> positions, Constraint constraint) {
    return argumentsAt(positions, constraint).stream().flatMap(Type::variables).toList();
  }

  private static void addWithSuperclasses(
      Program program, Constraint constraint, Set<Constraint> all) {
    if (all.add(constraint)) {
      ClassDefinition definition = program.typeClass(constraint.typeClass());
      Map<String, Type> arguments = Type.bind(definition.parameters(), constraint.arguments());
      for (Constraint superclass : definition.superclasses()) {
        addWithSuperclasses(program, superclass.substitute(arguments), all);
      }
    }
  }
}
