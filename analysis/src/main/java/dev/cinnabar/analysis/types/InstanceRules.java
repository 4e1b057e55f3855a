package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.FunctionalDependencies;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Checks a module's instances against their superclasses and against each other. */
final class InstanceRules {
  private final Environment environment;
  private final InstanceDefinition instance;
  private final Constraint head;
  private final ClassDefinition typeClass;

  private InstanceRules(Environment environment, InstanceDefinition instance) {
    this.environment = environment;
    this.instance = instance;
    this.head = instance.head().map(environment::expand);
    this.typeClass = environment.program.typeClass(head.typeClass());
  }

  static void check(ModuleDeclarations module, Environment environment, Diagnostics diagnostics) {
    for (InstanceDefinition instance : module.instances()) {
      diagnostics.attempt(new InstanceRules(environment, instance)::check);
    }
  }

  private void check() {
    List<Constraint> given = environment.candidates.expanded(instance.universal()).constraints();
    for (Constraint superclass : typeClass.superclasses()) {
      Constraint needed =
          superclass
              .map(environment::expand)
              .substitute(Type.bind(typeClass.parameters(), head.arguments()));
      if (!environment.proves(needed, given)) {
        throw TypeError.SUPERCLASS_MISSING.reject(instance.span(), head, needed);
      }
    }
    for (ClassDefinition.Dependency dependency : typeClass.dependencies()) {
      Set<String> determined =
          FunctionalDependencies.determined(
              environment.program,
              FunctionalDependencies.argumentsAt(dependency.domain(), head),
              given);
      for (String name :
          FunctionalDependencies.argumentsAt(dependency.range(), head).stream()
              .flatMap(Type::variables)
              .toList()) {
        if (!determined.contains(name)) {
          throw TypeError.RANGE_UNDETERMINED.reject(instance.span(), name);
        }
      }
    }
    for (InstanceDefinition other : environment.entailment.instancesOf(head.typeClass())) {
      if (!other.module().equals(instance.module()) || other.ordinal() < instance.ordinal()) {
        compareWith(other);
      }
    }
  }

  private void compareWith(InstanceDefinition other) {
    Unifier unifier = new Unifier(false);
    List<TypeNode> own =
        unifier.instantiate(
            head.arguments(), unifier.freshBindings(instance.universal().variables()));
    List<TypeNode> theirs =
        unifier.instantiate(
            other.head().map(environment::expand).arguments(),
            unifier.freshBindings(other.universal().variables()));
    if (unifier.trying(() -> unifier.unify(own, theirs))) {
      throw clash(TypeError.INSTANCES_OVERLAP, other);
    }
    for (ClassDefinition.Dependency dependency : typeClass.dependencies()) {
      Function<List<TypeNode>, List<TypeNode>> domain =
          nodes -> dependency.domain().stream().map(nodes::get).toList();
      Function<List<TypeNode>, List<TypeNode>> range =
          nodes -> dependency.range().stream().map(nodes::get).toList();
      if (unifier.trying(
          () ->
              unifier.unify(domain.apply(own), domain.apply(theirs))
                  && !unifier.unify(range.apply(own), range.apply(theirs)))) {
        throw clash(TypeError.DEPENDENCY_BROKEN, other);
      }
    }
  }

  private Rejection clash(TypeError error, InstanceDefinition other) {
    return new Rejection(
        error
            .at(instance.span(), head, other.head(), other.module())
            .withLabel(other.span(), TypeError.OTHER_INSTANCE.text()));
  }
}
