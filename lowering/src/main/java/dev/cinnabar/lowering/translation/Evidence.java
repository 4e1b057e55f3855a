package dev.cinnabar.lowering.translation;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.classes.Proof;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The type_infos and dictionaries that a routine has, and the steps that make others from them. */
final class Evidence {
  private final ModuleContext context;
  private final LocalSupply supply;
  private final Map<String, Local> typeInfos = new HashMap<>();
  private final Map<Constraint, Local> dictionaries = new LinkedHashMap<>();
  private final Set<Local> parameters = new HashSet<>();

  Evidence(ModuleContext context, LocalSupply supply) {
    this.context = context;
    this.supply = supply;
  }

  /** Makes the input parameters that stand for a routine's own quantifier. */
  List<Local> receive(Quantifier quantifier) {
    List<Local> received = open(quantifier, Map.of());
    parameters.addAll(received);
    return received;
  }

  /** Makes the locals that a step binds when it opens a quantifier at some types. */
  List<Local> open(Quantifier quantifier, Map<String, Type> bindings) {
    List<Local> locals = new ArrayList<>();
    for (Type type : Type.variablesNamed(quantifier.variables())) {
      locals.add(
          type.substitute(bindings) instanceof Type.Variable variable
              ? learn(typeInfos, variable.name(), "type_" + variable.name(), Shape.Basic.TYPE_INFO)
              : supply.fresh(Shape.Basic.TYPE_INFO));
    }
    for (Constraint constraint : quantifier.constraints()) {
      Symbol typeClass = constraint.typeClass();
      Constraint opened = instantiate(constraint, bindings);
      locals.add(learn(dictionaries, opened, typeClass.name(), new Shape.Dictionary(typeClass)));
    }
    return locals;
  }

  /** A parameter is in scope everywhere, so nothing replaces it. */
  private <K> Local learn(Map<K, Local> known, K key, String name, Shape shape) {
    Local local = supply.fresh(name, shape);
    if (!parameters.contains(known.get(key))) {
      known.put(key, local);
    }
    return local;
  }

  /** Gives what a quantifier needs at some types, adding the steps that make it. */
  List<Operand> provide(Quantifier quantifier, Map<String, Type> bindings, List<Step> steps) {
    List<Operand> provided = new ArrayList<>();
    for (Type type : Type.variablesNamed(quantifier.variables())) {
      provided.add(typeInfo(type.substitute(bindings), steps));
    }
    for (Constraint constraint : quantifier.constraints()) {
      provided.add(dictionary(instantiate(constraint, bindings), steps));
    }
    return provided;
  }

  Constraint instantiate(Constraint declared, Map<String, Type> bindings) {
    return declared.map(context.program()::expand).substitute(bindings);
  }

  /** A type variable that nothing binds has no values, and so is {@code void}. */
  Operand typeInfo(Type type, List<Step> steps) {
    if (type instanceof Type.Variable variable) {
      Local known = typeInfos.get(variable.name());
      return known != null ? known : typeInfo(Type.VOID, steps);
    }
    List<Operand> arguments = new ArrayList<>();
    type.arguments().forEach(argument -> arguments.add(typeInfo(argument, steps)));
    return build(context.shapes().typeTag(type), arguments, steps);
  }

  Operand dictionary(Constraint wanted, List<Step> steps) {
    Proof proof =
        context
            .entailment()
            .prove(wanted, dictionaries.keySet())
            .orElseThrow(() -> new IllegalStateException("nothing proves " + wanted));
    return dictionary(proof, steps);
  }

  private Operand dictionary(Proof proof, List<Step> steps) {
    if (proof instanceof Proof.Given given) {
      return requireNonNull(dictionaries.get(given.constraint()));
    } else if (proof instanceof Proof.Superclass step) {
      Operand subclass = dictionary(step.subclassProof(), steps);
      Header slot =
          Headers.superclassSlot(context.program().typeClass(step.subclass()), step.index());
      Local superclass = supply.fresh(slot.outputs().get(0));
      steps.add(Step.compute(superclass, new Operation.Dispatch(step.subclass(), slot), subclass));
      return superclass;
    }
    Proof.Instance instance = (Proof.Instance) proof;
    List<Operand> fields = new ArrayList<>();
    instance.typeArguments().forEach(argument -> fields.add(typeInfo(argument, steps)));
    instance.premises().forEach(premise -> fields.add(dictionary(premise, steps)));
    return build(Tag.Instance.of(instance.instance()), fields, steps);
  }

  private Operand build(Tag tag, List<Operand> fields, List<Step> steps) {
    Optional<Constant> constant = Constant.from(tag, fields);
    if (constant.isPresent()) {
      return constant.get();
    }
    Local built = supply.fresh(tag.shape());
    steps.add(Step.apply(new Operation.Build(tag), fields, List.of(built)));
    return built;
  }
}
