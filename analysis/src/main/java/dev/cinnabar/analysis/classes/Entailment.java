package dev.cinnabar.analysis.classes;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Proves class constraints from those in scope and from the instances that a module sees. */
public final class Entailment {
  /** Instances can recur without end, so a proof this deep counts as none. */
  private static final int DEPTH_LIMIT = 200;

  private final Program program;
  private final ModuleName viewer;
  private final UnaryOperator<Type> expand;
  private @Nullable Map<Symbol, List<InstanceDefinition>> instances;

  /** {@code expand} must be how the constraints given to this object were expanded. */
  public Entailment(Program program, ModuleName viewer, UnaryOperator<Type> expand) {
    this.program = program;
    this.viewer = viewer;
    this.expand = expand;
  }

  public List<InstanceDefinition> instancesOf(Symbol typeClass) {
    if (instances == null) {
      instances =
          program.instancesVisibleFrom(viewer).stream()
              .collect(Collectors.groupingBy(instance -> instance.head().typeClass()));
    }
    return instances.getOrDefault(typeClass, List.of());
  }

  public Optional<Proof> prove(Constraint wanted, Collection<Constraint> given) {
    return prove(wanted, withSuperclasses(given), 0);
  }

  /** Some constraints and all that follow from them through superclasses, each with its proof. */
  public Map<Constraint, Proof> withSuperclasses(Collection<Constraint> given) {
    Map<Constraint, Proof> known = new LinkedHashMap<>();
    given.forEach(constraint -> known.put(constraint, new Proof.Given(constraint)));
    given.forEach(constraint -> addSuperclasses(constraint, new Proof.Given(constraint), known));
    return known;
  }

  private void addSuperclasses(Constraint constraint, Proof proof, Map<Constraint, Proof> known) {
    ClassDefinition definition = program.typeClass(constraint.typeClass());
    Map<String, Type> bindings = Type.bind(definition.parameters(), constraint.arguments());
    for (int index = 0; index < definition.superclasses().size(); index++) {
      Constraint superclass = definition.superclasses().get(index).map(expand).substitute(bindings);
      Proof step = new Proof.Superclass(proof, definition.symbol(), index);
      if (known.putIfAbsent(superclass, step) == null) {
        addSuperclasses(superclass, step, known);
      }
    }
  }

  private Optional<Proof> prove(Constraint wanted, Map<Constraint, Proof> known, int depth) {
    if (known.containsKey(wanted) || depth > DEPTH_LIMIT) {
      return Optional.ofNullable(known.get(wanted));
    }
    for (InstanceDefinition instance : instancesOf(wanted.typeClass())) {
      Map<String, Type> bindings = new HashMap<>();
      if (Type.matchAll(instance.head().map(expand).arguments(), wanted.arguments(), bindings)) {
        return apply(instance, bindings, known, depth);
      }
    }
    return Optional.empty();
  }

  private Optional<Proof> apply(
      InstanceDefinition instance,
      Map<String, Type> bindings,
      Map<Constraint, Proof> known,
      int depth) {
    List<Proof> premises = new ArrayList<>();
    for (Constraint premise : instance.universal().constraints()) {
      Optional<Proof> proof = prove(premise.map(expand).substitute(bindings), known, depth + 1);
      if (proof.isEmpty()) {
        return proof;
      }
      premises.add(proof.get());
    }
    List<Type> arguments =
        instance.universal().variables().stream()
            .map(name -> bindings.getOrDefault(name, Type.VOID))
            .toList();
    return Optional.of(new Proof.Instance(instance, arguments, premises));
  }
}
