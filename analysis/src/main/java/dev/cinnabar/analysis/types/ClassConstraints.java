package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.FunctionalDependencies;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The class constraints that some clauses must prove, and those that they can assume. */
final class ClassConstraints {
  /** Instances can recur without end, and deeper premises are too far off to say more of a type. */
  private static final int DERIVATION_DEPTH = 50;

  private record Pending(Symbol typeClass, List<TypeNode> arguments, Span span) {}

  private final Environment environment;
  private final Unifier unifier;
  private final List<Pending> wanted = new ArrayList<>();
  private final List<Pending> given = new ArrayList<>();

  ClassConstraints(Environment environment, Unifier unifier) {
    this.environment = environment;
    this.unifier = unifier;
  }

  void want(List<Constraint> constraints, Map<String, TypeNode> bindings, Span span) {
    add(wanted, constraints, bindings, span);
  }

  void assume(List<Constraint> constraints, Map<String, TypeNode> bindings) {
    add(given, constraints, bindings, Span.NONE);
  }

  /** Forgets what is wanted at a place, outside any trial. Returns whether anything was. */
  boolean dropAt(Span span) {
    return wanted.removeIf(each -> each.span.equals(span));
  }

  private void add(
      List<Pending> list, List<Constraint> constraints, Map<String, TypeNode> bindings, Span span) {
    for (Constraint constraint : constraints) {
      list.add(
          new Pending(
              constraint.typeClass(), unifier.instantiate(constraint.arguments(), bindings), span));
      unifier.onUndo(() -> list.remove(list.size() - 1));
    }
  }

  private Map<Constraint, Span> current(List<Pending> list) {
    Map<Constraint, Span> constraints = new LinkedHashMap<>();
    list.forEach(
        each ->
            constraints.putIfAbsent(
                new Constraint(each.typeClass, unifier.current(each.arguments)), each.span));
    return constraints;
  }

  Set<Constraint> assumed() {
    return current(given).keySet();
  }

  /** Unifies what functional dependencies say is equal. Returns whether that taught anything. */
  boolean improve() {
    if (wanted.isEmpty()) {
      return false;
    }
    Map<Constraint, Span> before = current(wanted);
    Map<Constraint, Span> derived = new LinkedHashMap<>();
    before.forEach((constraint, span) -> derive(constraint, span, derived, 0));
    Set<Constraint> known =
        new LinkedHashSet<>(environment.entailment.withSuperclasses(assumed()).keySet());
    derived.keySet().removeAll(known);
    known.addAll(derived.keySet());
    derived.forEach(
        (constraint, span) -> {
          for (ClassDefinition.Dependency dependency :
              environment.program.typeClass(constraint.typeClass()).dependencies()) {
            if (!improve(constraint, dependency, known)) {
              throw new Rejection(TypeErrors.unsatisfied(constraint, span));
            }
          }
        });
    return !before.keySet().equals(current(wanted).keySet());
  }

  private void derive(Constraint constraint, Span span, Map<Constraint, Span> derived, int depth) {
    for (Constraint each : environment.entailment.withSuperclasses(List.of(constraint)).keySet()) {
      if (derived.putIfAbsent(each, span) == null && depth < DERIVATION_DEPTH) {
        premises(each)
            .orElse(List.of())
            .forEach(premise -> derive(premise, span, derived, depth + 1));
      }
    }
  }

  /** What the instance that matches a constraint needs, if there is one. */
  private Optional<List<Constraint>> premises(Constraint constraint) {
    for (InstanceDefinition instance : environment.entailment.instancesOf(constraint.typeClass())) {
      Map<String, Type> bindings = new HashMap<>();
      if (Type.matchAll(headOf(instance).arguments(), constraint.arguments(), bindings)) {
        return Optional.of(
            instance.universal().constraints().stream()
                .map(each -> each.map(environment::expand).substitute(bindings))
                .toList());
      }
    }
    return Optional.empty();
  }

  private Constraint headOf(InstanceDefinition instance) {
    return instance.head().map(environment::expand);
  }

  private boolean improve(
      Constraint constraint, ClassDefinition.Dependency dependency, Set<Constraint> known) {
    List<Type> domain = FunctionalDependencies.argumentsAt(dependency.domain(), constraint);
    List<TypeNode> range = rangeOf(constraint, dependency, Map.of());
    boolean agrees = true;
    for (Constraint other : known) {
      if (other.typeClass().equals(constraint.typeClass())
          && FunctionalDependencies.argumentsAt(dependency.domain(), other).equals(domain)) {
        agrees &= unifier.unify(range, rangeOf(other, dependency, Map.of()));
      }
    }
    for (InstanceDefinition instance : environment.entailment.instancesOf(constraint.typeClass())) {
      Map<String, Type> matched = new HashMap<>();
      if (Type.matchAll(
          FunctionalDependencies.argumentsAt(dependency.domain(), headOf(instance)),
          domain,
          matched)) {
        Map<String, TypeNode> bindings = unifier.freshBindings(instance.universal().variables());
        matched.forEach((name, type) -> bindings.put(name, unifier.instantiate(type, Map.of())));
        agrees &= unifier.unify(range, rangeOf(headOf(instance), dependency, bindings));
      }
    }
    return agrees;
  }

  private List<TypeNode> rangeOf(
      Constraint constraint,
      ClassDefinition.Dependency dependency,
      Map<String, TypeNode> bindings) {
    return unifier.instantiate(
        FunctionalDependencies.argumentsAt(dependency.range(), constraint), bindings);
  }

  /** What cannot be proved so far, each reduced through instances as far as it goes. */
  Map<Constraint, Span> unproved() {
    Map<Constraint, Span> left = new LinkedHashMap<>();
    if (!wanted.isEmpty()) {
      Reduction reduction = new Reduction(assumed());
      current(wanted)
          .forEach(
              (constraint, span) ->
                  reduction.reduce(constraint, each -> left.putIfAbsent(each, span)));
    }
    return left;
  }

  /** Whether one of the {@link #unproved} constraints has an instance, whose proof never ends. */
  boolean isCircular(Constraint unproved) {
    return premises(unproved).isPresent();
  }

  /** Follows instances down to the constraints that are to blame, and visits each only once. */
  private final class Reduction {
    private final Set<Constraint> assumed;
    private final Set<Constraint> path = new HashSet<>();
    private final Set<Constraint> finished = new HashSet<>();
    private boolean hasBlamedCircle;

    Reduction(Set<Constraint> assumed) {
      this.assumed = assumed;
    }

    void reduce(Constraint constraint, Consumer<Constraint> blame) {
      if (finished.contains(constraint) || environment.proves(constraint, assumed)) {
        return;
      }
      Optional<List<Constraint>> premises = premises(constraint);
      if (premises.isEmpty()) {
        blame.accept(constraint);
      } else if (path.size() < DERIVATION_DEPTH && path.add(constraint)) {
        premises.get().forEach(premise -> reduce(premise, blame));
        path.remove(constraint);
        finished.add(constraint);
      } else if (!hasBlamedCircle) {
        hasBlamedCircle = true;
        blame.accept(constraint);
      }
    }
  }

  /** How many constraints no binding of the unknown types could make hold. */
  long countHopeless() {
    return placesOfHopeless().size();
  }

  /** Forgets all that is wanted at the places of those constraints, outside any trial. */
  void dropHopeless() {
    // Of the places that want one constraint, only the first is given.
    List<Span> places = placesOfHopeless();
    while (!places.isEmpty()) {
      places.forEach(this::dropAt);
      places = placesOfHopeless();
    }
  }

  private List<Span> placesOfHopeless() {
    Set<Constraint> known = environment.entailment.withSuperclasses(assumed()).keySet();
    return unproved().entrySet().stream()
        .filter(each -> !couldHold(each.getKey(), known))
        .map(Map.Entry::getValue)
        .toList();
  }

  private boolean couldHold(Constraint constraint, Set<Constraint> known) {
    List<TypeNode> arguments = unifier.instantiate(constraint.arguments(), Map.of());
    Stream<List<TypeNode>> assumptions =
        known.stream()
            .filter(each -> each.typeClass().equals(constraint.typeClass()))
            .map(each -> unifier.instantiate(each.arguments(), Map.of()));
    Stream<List<TypeNode>> instances =
        environment.entailment.instancesOf(constraint.typeClass()).stream()
            .map(
                each ->
                    unifier.instantiate(
                        headOf(each).arguments(),
                        unifier.freshBindings(each.universal().variables())));
    return arguments.stream().allMatch(TypeNode::isUnknown)
        || Stream.concat(assumptions, instances)
            .anyMatch(other -> unifier.trying(() -> unifier.unify(arguments, other)));
  }
}
