package dev.cinnabar.codegen.control;

import dev.cinnabar.codegen.layout.ClosureConvention;
import dev.cinnabar.codegen.layout.Convention;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.outputs.CarrierSharing;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Generates the body of a routine's method, or of a closure's lambda. */
public final class MethodBody {
  private MethodBody() {}

  /** The parameters are those of the routine's convention. */
  public static List<Statement> of(Routine routine, List<JavaVariable> parameters, Target target) {
    Scope scope = new Scope(target);
    MethodConvention convention = target.convention(routine.header()).within(parameters);
    List<Statement> beforeLoop = new ArrayList<>();
    convention.carrier().ifPresent(scope::share);
    if (routine.body().contains(CarrierSharing::repeats)) {
      // If no turn needs a carrier, tidying removes it.
      scope.carrier(beforeLoop);
    }
    TailCallLoop loop = new TailCallLoop(routine, convention, parameters, target);
    Successor.Action answer =
        convention.outcome().backtracks()
            ? new Successor.Resume(convention, parameters.get(parameters.size() - 1))
            : loop.returning();
    List<Statement> body = new ArrayList<>();
    if (target.offersSearch()
        && routine.header().outcome().backtracks()
        && routine.body().contains(MethodBody::searchesFurther)) {
      body.add(
          new Statement.Evaluate(
              Expression.call(RuntimeClasses.named("Boundary"), "checkInterrupt").acting()));
    }
    scope.bind(routine.inputs(), convention.inputs().receive(parameters), body);
    new ControlFlow(scope, new DataFlow(routine), loop)
        .finish(routine.body(), new Successor(answer, routine.outputs()), loop.exits(), body);
    return Terms.append(beforeLoop, loop.enclose(body));
  }

  private static boolean searchesFurther(Step step) {
    return step instanceof Step.Apply apply
        && (apply.operation() instanceof Operation.Repeat || apply.outcome().backtracks());
  }

  /** The body of a method that passes its inputs, after some others, to a routine. */
  public static List<Statement> forwarding(
      Header slot, List<JavaVariable> parameters, Header callee, List<Value> first, Target target) {
    MethodConvention convention = target.carriers().convention(slot).within(parameters);
    List<Value> inputs = new ArrayList<>(first);
    inputs.addAll(convention.inputs().receive(parameters));
    Expression continuation =
        slot.outcome().backtracks() ? parameters.get(parameters.size() - 1) : null;
    return forward(target, convention, continuation, callee, inputs);
  }

  /** A lambda that calls a routine with some captured inputs and then its own. */
  static Expression closure(Scope scope, Tag.Closure tag, List<? extends Operand> captured) {
    Header callee = tag.target();
    JavaTypes types = scope.target().types();
    ClosureConvention convention =
        new ClosureConvention(
            types,
            callee.inputs().size() - captured.size(),
            callee.outputs().size(),
            callee.outcome());
    List<JavaVariable> parameters = convention.inputs().parameters();
    List<Value> inputs = new ArrayList<>(scope.read(captured));
    inputs.addAll(convention.inputs().receive(parameters));
    Expression continuation =
        callee.outcome().backtracks()
            ? types.convert(inputs.remove(inputs.size() - 1), Shape.Basic.CLOSURE)
            : null;
    List<Statement> body = forward(scope.target(), convention, continuation, callee, inputs);
    return convention.closure(new Expression.Lambda(parameters, body));
  }

  private static List<Statement> forward(
      Target target,
      Convention convention,
      @Nullable Expression continuation,
      Header callee,
      List<Value> inputs) {
    Scope scope = new Scope(target);
    if (convention instanceof MethodConvention method) {
      method.carrier().ifPresent(scope::share);
    }
    LocalSupply supply = new LocalSupply(0);
    List<Local> arguments = supply.fresh(callee.inputs());
    List<Local> outputs = supply.fresh(callee.outputs());
    Successor.Action answer =
        continuation == null
            ? new Successor.Return(convention)
            : new Successor.Resume(convention, continuation);
    List<Statement> body = new ArrayList<>();
    scope.bind(arguments, inputs, body);
    new Operations(scope)
        .finish(
            Step.call(callee, arguments, outputs),
            new Successor(answer, outputs),
            Exits.of(convention),
            body);
    return body;
  }
}
