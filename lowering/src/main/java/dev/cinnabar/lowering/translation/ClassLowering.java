package dev.cinnabar.lowering.translation;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each class its slots, and each instance a routine for every slot of its class. */
final class ClassLowering {
  private final ModuleContext context;

  ClassLowering(ModuleContext context) {
    this.context = context;
  }

  LoweredModule.ClassSlots lowerClass(ClassDefinition definition) {
    List<Header> slots = superclassSlots(definition);
    for (PredicateId method : definition.methods()) {
      context.modesOf(method).forEach(mode -> slots.add(context.headers().slot(mode, definition)));
    }
    return new LoweredModule.ClassSlots(definition.symbol(), List.copyOf(slots));
  }

  LoweredModule.InstanceSlots lowerInstance(InstanceDefinition instance, Consumer<Routine> sink) {
    ClassDefinition owner = context.program().typeClass(instance.head().typeClass());
    List<Header> slots = superclassSlots(owner);
    for (int index = 0; index < slots.size(); index++) {
      sink.accept(superclassMember(instance, owner, index));
    }
    for (int index = 0; index < instance.methods().size(); index++) {
      PredicateDeclaration method = context.program().predicate(owner.methods().get(index));
      for (Signature defined : context.modesOf(instance.methods().get(index))) {
        ProcedureId id = new ProcedureId(method.id(), defined.id().mode());
        Signature declared = new Signature(id, method, defined.flows(), defined.determinism());
        Header slot = context.headers().slot(declared, owner);
        slots.add(slot);
        sink.accept(methodMember(instance, slot, defined));
      }
    }
    return new LoweredModule.InstanceSlots(Tag.Instance.of(instance), List.copyOf(slots));
  }

  private static List<Header> superclassSlots(ClassDefinition definition) {
    return IntStream.range(0, definition.superclasses().size())
        .mapToObj(index -> Headers.superclassSlot(definition, index))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Routine superclassMember(InstanceDefinition instance, ClassDefinition owner, int index) {
    Header header = Tag.Instance.of(instance).member(Headers.superclassSlot(owner, index));
    LocalSupply supply = new LocalSupply(0);
    Evidence evidence = new Evidence(context, supply);
    List<Local> inputs = evidence.receive(instance.universal());
    List<Local> outputs = supply.fresh(header.outputs());
    List<Type> arguments = instance.head().map(context.program()::expand).arguments();
    Constraint wanted =
        evidence.instantiate(
            owner.superclasses().get(index), Type.bind(owner.parameters(), arguments));
    List<Step> steps = new ArrayList<>();
    Operand dictionary = evidence.dictionary(wanted, steps);
    steps.add(Step.move(outputs.get(0), dictionary));
    return member(instance, header, inputs, outputs, Step.sequence(steps));
  }

  /** The definition takes all its type_infos first, so the instance's dictionaries move back. */
  private Routine methodMember(InstanceDefinition instance, Header slot, Signature defined) {
    Header header = Tag.Instance.of(instance).member(slot);
    LocalSupply supply = new LocalSupply(0);
    List<Local> inputs = supply.fresh(header.inputs());
    List<Local> outputs = supply.fresh(header.outputs());
    List<Operand> arguments = new ArrayList<>(inputs.stream().map(Local::read).toList());
    int instanceTypes = instance.universal().variables().size();
    int allTypes = defined.declaration().universal().variables().size();
    int premises = instance.universal().constraints().size();
    Collections.rotate(arguments.subList(instanceTypes, allTypes + premises), -premises);
    Step call = Step.call(context.headers().of(defined), arguments, outputs);
    return member(instance, header, inputs, outputs, call);
  }

  private static Routine member(
      InstanceDefinition instance, Header header, List<Local> in, List<Local> out, Step body) {
    Routine.Origin origin = Origins.of("instance " + instance.head(), instance.span());
    return new Routine(header, in, out, body, Routine.Trait.CALLED_BY_CLASS, origin);
  }
}
