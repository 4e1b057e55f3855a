package dev.cinnabar.lowering.translation;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the routines that unify and compare the values of a type. */
final class ComparisonRoutines {
  static List<Routine> of(TypeDefinition type, ModuleContext context) {
    if (type.body() instanceof TypeDefinition.Equivalence) {
      return List.of();
    }
    Tag.TypeOf tag = context.shapes().typeTag(type.generic());
    if (tag.comparison() != Tag.Comparison.ROUTINES) {
      return List.of();
    }
    return List.of(
        new ComparisonRoutines(type, tag, context).unifier(),
        new ComparisonRoutines(type, tag, context).comparer());
  }

  private final TypeDefinition type;
  private final Tag.TypeOf tag;
  private final ModuleContext context;
  private final LocalSupply supply = new LocalSupply(0);
  private final Evidence evidence;
  private final List<Local> typeInfos;
  private final Local left;
  private final Local right;

  private ComparisonRoutines(TypeDefinition type, Tag.TypeOf tag, ModuleContext context) {
    this.type = type;
    this.tag = tag;
    this.context = context;
    this.evidence = new Evidence(context, supply);
    this.typeInfos = evidence.receive(new Quantifier(type.parameters(), List.of()));
    this.left = supply.fresh("Left", tag.values());
    this.right = supply.fresh("Right", tag.values());
  }

  private Routine unifier() {
    Step body;
    if (type.equality() != null) {
      body = call(context.firstMode(type.equality()), left, right, List.of());
    } else if (type.comparison() != null) {
      Local order = supply.fresh(Shape.Basic.INT);
      body = Step.sequence(call(tag.comparer(), left, right, List.of(order)), isEqual(order));
    } else if (type.body() instanceof TypeDefinition.Solver) {
      body = Intrinsics.raise("call to generated unify/2 for solver type");
    } else {
      Step sameFields = select(each -> Step.sequence(isRight(each), unifyFields(each)));
      body = unlessSame(Step.SUCCEED, sameFields);
    }
    return routine("unify", tag.unifier(), List.of(), body);
  }

  private Routine comparer() {
    Local order = supply.fresh("Order", Shape.Basic.INT);
    Step body;
    if (type.comparison() != null) {
      body = call(context.firstMode(type.comparison()), left, right, List.of(order));
    } else if (type.equality() != null) {
      body =
          Intrinsics.raise(
              "call to compare/3 for non-canonical type `" + type.symbol().qualifiedName() + "'");
    } else if (type.body() instanceof TypeDefinition.Solver) {
      body = Intrinsics.raise("call to generated compare/3 for solver type");
    } else {
      Step byFields =
          select(
              each ->
                  Step.ifThenElse(
                      isRight(each), compareFields(each, 0, order), compareOrdinals(each, order)));
      body = unlessSame(Step.move(order, Constant.of(Tag.Variant.EQUAL)), byFields);
    }
    return routine("compare", tag.comparer(), List.of(order), body);
  }

  private Routine routine(String job, Header header, List<Local> outputs, Step body) {
    List<Local> inputs = Stream.concat(typeInfos.stream(), Stream.of(left, right)).toList();
    Routine.Origin origin = Origins.of(job + " for " + type.generic(), type.span());
    return new Routine(header, inputs, outputs, body, Routine.Trait.CALLED_BY_CLASS, origin);
  }

  private Step call(Header callee, Local first, Local second, List<Local> outputs) {
    Stream<Local> inputs = Stream.concat(typeInfos.stream(), Stream.of(first, second));
    return Step.call(callee, inputs.map(Local::read).toList(), outputs);
  }

  /**
   * One object equals itself with no look inside, unless it can hold a NaN, which equals nothing.
   */
  private Step unlessSame(Step ifSame, Step otherwise) {
    if (context.contents().mayHoldFloat(type.generic())) {
      return otherwise;
    }
    List<Operand> inputs =
        Stream.concat(Stream.of(left, right), typeInfos.stream()).map(Local::read).toList();
    return Step.ifThenElse(Step.apply(Operation.Simple.SAME, inputs, List.of()), ifSame, otherwise);
  }

  private Step isRight(Constructor constructor) {
    return type.constructors().size() == 1
        ? Step.SUCCEED
        : Step.perform(new Operation.Is(tagOf(constructor)), right);
  }

  private static Step isEqual(Local order) {
    return Step.perform(new Operation.Is(Tag.Variant.EQUAL), order);
  }

  private Tag tagOf(Constructor constructor) {
    return context.shapes().tag(type, constructor);
  }

  private Step select(Function<Constructor, Step> arm) {
    List<Step.Case> cases = new ArrayList<>();
    type.constructors()
        .forEach(each -> cases.add(new Step.Case(List.of(tagOf(each)), arm.apply(each))));
    return Step.select(left, cases, null);
  }

  private Step unifyFields(Constructor constructor) {
    return Step.sequence(
        IntStream.range(0, constructor.arity())
            .mapToObj(index -> onFields(constructor, index, List.of()))
            .toList());
  }

  private Step compareFields(Constructor constructor, int index, Local order) {
    if (constructor.arity() == 0) {
      return Step.move(order, Constant.of(Tag.Variant.EQUAL));
    } else if (index == constructor.arity() - 1) {
      return onFields(constructor, index, List.of(order));
    }
    Local partial = supply.copy(order);
    return Step.sequence(
        onFields(constructor, index, List.of(partial)),
        Step.ifThenElse(
            isEqual(partial),
            compareFields(constructor, index + 1, order),
            Step.move(order, partial)));
  }

  private Step compareOrdinals(Constructor constructor, Local order) {
    Local other = supply.fresh(Shape.Basic.INT);
    return Step.sequence(
        Step.compute(other, Operation.Simple.ORDINAL, right),
        Step.compute(
            order,
            new Operation.Compute(Operator.COMPARE, Type.integer(IntegerType.INT32)),
            Constant.integer(constructor.ordinal(), IntegerType.INT32),
            other));
  }

  /** Compares a field of both values if there is an output for the order, or else unifies it. */
  private Step onFields(Constructor constructor, int index, List<Local> order) {
    Program program = context.program();
    Type fieldType = program.baseType(program.expand(constructor.fields().get(index).type()));
    Shape shape = context.shapes().of(fieldType);
    Local first = supply.fresh(shape);
    Local second = supply.fresh(shape);
    List<Step> steps = new ArrayList<>();
    Operation read = new Operation.Field(tagOf(constructor), index);
    if (!shape.isErased()) {
      steps.addAll(List.of(Step.compute(first, read, left), Step.compute(second, read, right)));
    }
    if (fieldType.equals(type.generic())) {
      steps.add(call(order.isEmpty() ? tag.unifier() : tag.comparer(), first, second, order));
    } else {
      List<Operand> inputs =
          List.of(evidence.typeInfo(fieldType, steps), first.read(), second.read());
      Operation operation = order.isEmpty() ? Operation.Simple.UNIFY : Operation.Simple.COMPARE;
      steps.add(Step.apply(operation, inputs, order));
    }
    return Step.sequence(steps);
  }
}
