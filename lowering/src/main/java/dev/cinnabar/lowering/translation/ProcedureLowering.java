package dev.cinnabar.lowering.translation;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.GroundTerm;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.module.ProcedurePlace;
import dev.cinnabar.routines.walk.DataFlow;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lowers one procedure to a routine, followed by one for each of its lambdas.
 *
 * <pre>{@code
 * :- func names(list(T)) = list(string) <= named(T).
 * names(Items) = map(func(Item) = name(Item), Items).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * names(type_T, named, Items) -> (Names)
 *   F := build closure names#lambda1(named)
 *   Names := list.map(type_T, type string, F, Items)
 * names#lambda1(named, Item) -> (Name)
 *   Name := dispatch name(named, Item)
 * }</pre>
 *
 * <p>Each type variable and each constraint is an input, a method is a slot of its dictionary, and
 * what a lambda reads from outside comes first among its inputs. Goals keep their order.
 */
final class ProcedureLowering implements Goal.Visitor<Step> {
  /** The procedure's own routine is the first. */
  record Result(List<Routine> routines, ProcedurePlace place) {}

  static Result run(Procedure procedure, Set<Routine.Trait> traits, ModuleContext context) {
    ProcedureLowering lowering = new ProcedureLowering(procedure, context);
    Routine routine = lowering.routine(traits);
    return new Result(
        Stream.concat(Stream.of(routine), lowering.lambdas.stream()).toList(),
        new ProcedurePlace(routine.id(), routine.origin(), lowering.positions.firstLine()));
  }

  private final Procedure procedure;
  private final ModuleContext context;
  private final Shapes shapes;
  private final Header header;
  private final LocalSupply supply;
  private final Evidence evidence;
  private final Settling settling;
  private final Positions positions;
  private final List<Routine> lambdas = new ArrayList<>();

  private ProcedureLowering(Procedure procedure, ModuleContext context) {
    this.procedure = procedure;
    this.context = context;
    this.shapes = context.shapes();
    this.header = context.headers().of(procedure.signature());
    this.supply = new LocalSupply(procedure.variableCount());
    this.evidence = new Evidence(context, supply);
    this.settling = new Settling(header.id().module(), context, supply);
    this.positions = new Positions(header.id(), procedure);
  }

  private Routine routine(Set<Routine.Trait> traits) {
    Signature signature = procedure.signature();
    PredicateDeclaration declaration = signature.declaration();
    List<Step> before = new ArrayList<>();
    List<Step> after = new ArrayList<>();
    List<Local> inputs = new ArrayList<>(evidence.receive(declaration.universal()));
    List<Local> outputs = new ArrayList<>();
    // The body knows the types behind existential variables, and the header does not.
    for (Local inner : locals(procedure.parameters(), signature.flows(), Flow.IN)) {
      Local outer = withShape(inner, header.inputs().get(inputs.size()));
      before.add(outer.equals(inner) ? Step.SUCCEED : Step.move(inner, outer.read()));
      inputs.add(outer);
    }
    for (Local inner : locals(procedure.parameters(), signature.flows(), Flow.OUT)) {
      Local outer = withShape(inner, header.outputs().get(outputs.size()));
      after.add(outer.equals(inner) ? Step.SUCCEED : Step.move(outer, inner.read()));
      outputs.add(outer);
    }
    List<Local> hidden = supply.fresh(Shapes.evidence(declaration.existential()));
    outputs.addAll(hidden);
    Step body;
    if (procedure.body() instanceof Goal.Native definition) {
      List<Operand> operands = inputs.stream().map(Local::read).toList();
      body =
          at(
              procedure.span(),
              NativeLowering.run(definition.body(), signature, context, operands, outputs));
    } else {
      before.add(goal(procedure.body()));
      if (procedure.body().determinism().canSucceed()) {
        before.addAll(after);
        revealExistentials(hidden, before);
      }
      body = Step.sequence(before);
    }
    String mode =
        Origins.mode(
            declaration.id().name(),
            declaration.id().kind(),
            signature.flows(),
            signature.determinism());
    Routine.Origin origin = Origins.of(mode, procedure.span());
    return new Routine(header, List.copyOf(inputs), List.copyOf(outputs), body, traits, origin);
  }

  private Step at(Span span, Step step) {
    return Routines.at(positions.of(span), step);
  }

  private Local withShape(Local local, Shape shape) {
    return local.shape().equals(shape) ? local : supply.fresh(local.name(), shape);
  }

  private void revealExistentials(List<Local> hidden, List<Step> steps) {
    Quantifier existential = procedure.signature().declaration().existential();
    List<Operand> values =
        evidence.provide(
            existential, Type.bind(existential.variables(), procedure.existentialTypes()), steps);
    for (int index = 0; index < hidden.size(); index++) {
      steps.add(Step.move(hidden.get(index), values.get(index)));
    }
  }

  private Step goal(Goal goal) {
    Step step = goal.accept(this);
    return goal.determinism().backtracks() ? step : Step.firstSolution(step);
  }

  private List<Step> goals(List<Goal> goals) {
    List<Step> steps = new ArrayList<>();
    for (Goal each : goals) {
      steps.add(goal(each));
    }
    return steps;
  }

  @Override
  public Step visitAssign(Goal.Assign assign) {
    return Step.move(local(assign.to()), operand(assign.from()));
  }

  @Override
  public Step visitCoerce(Goal.Coerce coerce) {
    return Step.move(local(coerce.to()), operand(coerce.from()));
  }

  @Override
  public Step visitConstant(Goal.Constant constant) {
    return Step.move(local(constant.variable()), constant(constant.term()));
  }

  @Override
  public Step visitCallClosure(Goal.CallClosure call) {
    List<Operand> inputs = new ArrayList<>(List.of(operand(call.closure())));
    inputs.addAll(inputs(call.arguments(), call.flows()));
    Operation operation = new Operation.CallClosure(Outcome.of(call.determinism()));
    return at(
        call.span(),
        Step.apply(operation, inputs, locals(call.arguments(), call.flows(), Flow.OUT)));
  }

  @Override
  public Step visitNative(Goal.Native definition) {
    throw new IllegalStateException("a native body is only part of its procedure");
  }

  @Override
  public Step visitConjunction(Goal.Conjunction conjunction) {
    return Step.sequence(goals(conjunction.goals()));
  }

  @Override
  public Step visitParallel(Goal.Parallel parallel) {
    throw new IllegalStateException("a parallel conjunction has not been expanded");
  }

  @Override
  public Step visitDisjunction(Goal.Disjunction disjunction) {
    return Step.choice(goals(disjunction.goals()));
  }

  @Override
  public Step visitNot(Goal.Not not) {
    return Step.not(goal(not.goal()));
  }

  @Override
  public Step visitIfThenElse(Goal.IfThenElse branch) {
    return Step.ifThenElse(goal(branch.condition()), goal(branch.then()), goal(branch.otherwise()));
  }

  @Override
  public Step visitCommit(Goal.Commit commit) {
    return Step.firstSolution(goal(commit.goal()));
  }

  @Override
  public Step visitTry(Goal.Try guarded) {
    return new Step.Try(
        goal(guarded.attempt()),
        goal(guarded.then()),
        goal(guarded.otherwise()),
        local(guarded.thrown()),
        goal(guarded.handler()));
  }

  @Override
  public Step visitSwitch(Goal.Switch selection) {
    List<Step> steps = new ArrayList<>();
    Operand value = operand(selection.variable());
    Operand subject = settling.subject(value, steps);
    steps.add(settling.within(value, subject, () -> select(selection, subject)));
    return Step.sequence(steps);
  }

  private Step select(Goal.Switch selection, Operand subject) {
    List<Step.Case> cases = new ArrayList<>();
    for (Goal.Case each : selection.cases()) {
      List<Tag> tags = each.functors().stream().map(context.tags()::of).toList();
      cases.add(new Step.Case(tags, goal(each.goal())));
    }
    boolean complete =
        selection.complete() || (cases.size() == 1 && isOnlyTag(cases.get(0).tags().get(0)));
    return Step.select(subject, cases, complete ? null : Step.FAIL);
  }

  private boolean isOnlyTag(Tag tag) {
    return tag instanceof Tag.Variant variant
        ? shapes.baseDefinition(variant.type()).constructors().size() == 1
        : !(tag instanceof Tag.Primitive);
  }

  @Override
  public Step visitTest(Goal.Test test) {
    List<Step> steps = new ArrayList<>();
    Operand type = evidence.typeInfo(context.program().baseType(test.left().type()), steps);
    steps.add(
        Step.perform(Operation.Simple.UNIFY, type, operand(test.left()), operand(test.right())));
    return Step.sequence(steps);
  }

  @Override
  public Step visitConstruct(Goal.Construct construct) {
    Tag tag = context.tags().of(construct.functor());
    List<Step> steps = new ArrayList<>();
    List<Operand> fields = new ArrayList<>();
    if (construct.functor() instanceof Functor.Data data) {
      Quantifier hidden = context.tags().baseConstructor(data).existential();
      Map<String, Type> types = bindings(construct.variable(), data, construct.existentialTypes());
      fields.addAll(evidence.provide(hidden, types, steps));
    }
    for (int index = 0; index < construct.arguments().size(); index++) {
      boolean isHole = construct.holes().contains(index);
      fields.add(
          isHole
              ? Constant.HOLE
              : settling.field(tag, operand(construct.arguments().get(index)), steps));
    }
    Local built = local(construct.variable());
    steps.add(
        fields.isEmpty()
            ? Step.move(built, Constant.of(tag))
            : Step.apply(new Operation.Build(tag), fields, List.of(built))
                .at(positions.of(construct.span())));
    return Step.sequence(steps);
  }

  @Override
  public Step visitDeconstruct(Goal.Deconstruct deconstruct) {
    Tag tag = context.tags().of(deconstruct.functor());
    List<Step> steps = new ArrayList<>();
    Operand value = operand(deconstruct.variable());
    Operand cell = deconstruct.arguments().isEmpty() ? value : settling.subject(value, steps);
    if (deconstruct.canFail() && !isOnlyTag(tag)) {
      steps.add(Step.perform(new Operation.Is(tag), cell));
    }
    int field = 0;
    if (deconstruct.functor() instanceof Functor.Data data
        && !deconstruct.existentialTypes().isEmpty()) {
      Map<String, Type> types =
          bindings(deconstruct.variable(), data, deconstruct.existentialTypes());
      for (Local hidden :
          evidence.open(context.tags().baseConstructor(data).existential(), types)) {
        steps.add(Step.compute(hidden, new Operation.Field(tag, field++), cell));
      }
    }
    for (int index = 0; index < deconstruct.arguments().size(); index++, field++) {
      Local argument = local(deconstruct.arguments().get(index));
      Flow flow = deconstruct.flows().get(index);
      if (flow == Flow.OUT && !argument.shape().isErased()) {
        steps.add(
            Step.compute(argument, new Operation.Field(tag, field), cell)
                .at(positions.of(deconstruct.span())));
      } else if (flow == Flow.IN) {
        Operand held = settling.field(tag, argument.read(), steps);
        steps.add(Step.perform(new Operation.Fill(tag, field), cell, held));
      }
    }
    return Step.sequence(steps);
  }

  /** The types for the variables that the constraints of a constructor can mention. */
  private Map<String, Type> bindings(Variable value, Functor.Data data, List<Type> hidden) {
    if (hidden.isEmpty()) {
      return Map.of();
    }
    Map<String, Type> bindings =
        Type.bind(
            shapes.baseDefinition(data.type()).parameters(),
            context.program().baseType(value.type()).arguments());
    bindings.putAll(
        Type.bind(context.tags().baseConstructor(data).existential().variables(), hidden));
    return bindings;
  }

  private Constant constant(GroundTerm term) {
    List<Constant> arguments = new ArrayList<>(term.arguments().size());
    for (GroundTerm argument : term.arguments()) {
      arguments.add(constant(argument));
    }
    return Constant.of(context.tags().of(term.functor()), List.copyOf(arguments));
  }

  @Override
  public Step visitCall(Goal.Call call) {
    Signature callee = call.callee();
    PredicateDeclaration declaration = callee.declaration();
    Map<String, Type> types = Type.bind(declaration.typeVariables(), call.typeArguments());
    List<Step> steps = new ArrayList<>();
    List<Operand> inputs = evidence.provide(declaration.universal(), types, steps);
    inputs.addAll(inputs(call.arguments(), callee.flows()));
    List<Local> outputs = new ArrayList<>(locals(call.arguments(), callee.flows(), Flow.OUT));
    outputs.addAll(evidence.open(declaration.existential(), types));
    Step made =
        declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD
            ? NativeLowering.dispatch(callee, context, inputs, outputs)
            : Intrinsics.expand(callee, inputs, outputs)
                .orElseGet(() -> Step.call(context.headers().of(callee), inputs, outputs));
    steps.add(at(call.span(), made));
    return Step.sequence(steps);
  }

  @Override
  public Step visitCurry(Goal.Curry curry) {
    PredicateDeclaration declaration = curry.callee().declaration();
    Map<String, Type> types = Type.bind(declaration.universal().variables(), curry.typeArguments());
    List<Step> steps = new ArrayList<>();
    List<Operand> captured = evidence.provide(declaration.universal(), types, steps);
    captured.addAll(inputs(curry.arguments(), curry.callee().flows()));
    steps.add(
        closure(curry.variable(), context.headers().of(curry.callee()), captured)
            .at(positions.of(curry.span())));
    return Step.sequence(steps);
  }

  @Override
  public Step visitLambda(Goal.Lambda lambda) {
    Step body = goal(lambda.body());
    List<Local> parameters = locals(lambda.parameters(), lambda.flows(), Flow.IN);
    List<Local> captured = new ArrayList<>(DataFlow.inputsOf(body));
    captured.removeAll(parameters);
    List<Local> inputs = Stream.concat(captured.stream(), parameters.stream()).toList();
    List<Local> outputs = locals(lambda.parameters(), lambda.flows(), Flow.OUT);
    RoutineId id = header.id().lambda(lambdas.size() + 1);
    Header lifted = Header.of(id, inputs, outputs, Outcome.of(lambda.declared()));
    CallableKind kind = ((Type.HigherOrder) lambda.variable().type()).kind();
    String mode = Origins.mode(kind.keyword(), kind, lambda.flows(), lambda.declared());
    lambdas.add(
        new Routine(
            lifted,
            inputs,
            outputs,
            body,
            Set.of(Routine.Trait.INLINE),
            Origins.of(mode, lambda.span())));
    return closure(lambda.variable(), lifted, captured).at(positions.of(lambda.span()));
  }

  private Step.Apply closure(Variable variable, Header target, List<? extends Operand> captured) {
    Operation build = new Operation.Build(new Tag.Closure(target));
    return Step.apply(build, captured, List.of(local(variable)));
  }

  private List<Operand> inputs(List<Variable> arguments, List<Flow> flows) {
    return Headers.select(arguments, flows, Flow.IN).stream().map(this::operand).toList();
  }

  private List<Local> locals(List<Variable> arguments, List<Flow> flows, Flow wanted) {
    return Headers.select(arguments, flows, wanted).stream().map(this::local).toList();
  }

  private Operand operand(Variable variable) {
    return local(variable).read();
  }

  private Local local(Variable variable) {
    return new Local(variable.id(), variable.name(), shapes.of(variable.type()));
  }
}
