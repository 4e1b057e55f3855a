package dev.cinnabar.codegen.control;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.layout.ClosureConvention;
import dev.cinnabar.codegen.layout.Convention;
import dev.cinnabar.codegen.layout.JavaTypes;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Generates atomic steps. Calls are here, and the other operations in {@link AtomicStep}. */
final class Operations {
  /** A call that lacks only its continuation, if it takes one. */
  private record Invocation(
      Convention convention, Function<@Nullable Expression, Expression> call) {}

  private final Scope scope;
  private final Target target;
  private final JavaTypes types;

  Operations(Scope scope) {
    this.scope = scope;
    this.target = scope.target();
    this.types = target.types();
  }

  void succeed(Successor successor, Exits exits, List<Statement> out) {
    successor.action().run(scope.read(successor.operands()), exits, out);
  }

  /** Generates a step and its successor, ending the path. */
  void finish(Step.Apply apply, Successor successor, Exits exits, List<Statement> out) {
    Invocation invocation = invocation(apply, out);
    if (invocation != null && apply.outcome().backtracks()) {
      Convention convention = invocation.convention;
      Successor reached = successor.after(apply);
      Expression result =
          invocation
              .call
              .apply(continuation(convention, apply.binds(), reached))
              .at(apply.position());
      exits.afterSearch(convention.isSuccess(result), out);
    } else if (invocation != null && answersAlike(invocation.convention, apply, successor, exits)) {
      out.add(new Statement.Return(invocation.call.apply(null).at(apply.position())));
    } else {
      pass(apply, exits, out);
      if (apply.outcome().canSucceed()) {
        succeed(successor, exits, out);
      }
    }
  }

  /** Whether a callee's result, success or failure, is just what the caller would return. */
  private static boolean answersAlike(
      Convention callee, Step.Apply call, Successor successor, Exits exits) {
    return successor.action() instanceof Successor.Return answer
        && callee instanceof MethodConvention theirs
        && answer.convention() instanceof MethodConvention own
        && successor.takes(call.binds())
        && !callee.resultType().equals(TypeName.VOID)
        && theirs.answersAs(own)
        && (!callee.outcome().canFail()
            || exits.fail().equals(new Statement.Return(callee.failure())));
  }

  /** The arguments of a call of a routine that backtracks, its continuation last. */
  List<Expression> searchArguments(Step.Apply call, Successor successor, List<Statement> out) {
    MethodConvention convention = withCarrier(target.convention(call.callee().orElseThrow()), out);
    Expression continuation = continuation(convention, call.binds(), successor);
    return arguments(convention, call.reads(), continuation);
  }

  /** A continuation that binds some outputs and runs a successor. */
  Expression continuation(Convention convention, List<Local> outputs, Successor successor) {
    if (successor.action() instanceof Successor.Resume resume
        && convention instanceof MethodConvention
        && successor.takes(outputs)
        && outputs.stream().filter(each -> !each.shape().isErased()).count()
            == convention.solution().carriers().size()
        && resume.convention().continuationType().equals(convention.continuationType())) {
      return resume.continuation();
    }
    List<JavaVariable> parameters = convention.solution().parameters();
    List<Statement> body =
        scope.lambda(
            out -> {
              scope.bind(outputs, convention.solution().receive(parameters), out);
              succeed(successor, Exits.of(convention), out);
            });
    return convention.continuation(new Expression.Lambda(parameters, body));
  }

  /** Generates a step that does not backtrack, falling through if it succeeds. */
  void pass(Step.Apply apply, Exits exits, List<Statement> out) {
    apply.operation().accept(new AtomicStep(apply, this, scope, exits, out));
  }

  /** Generates any kind of call that does not backtrack. */
  void call(Step.Apply apply, Exits exits, List<Statement> out) {
    Invocation invocation = Objects.requireNonNull(invocation(apply, out));
    Convention convention = invocation.convention;
    Expression result = invocation.call.apply(null).at(apply.position());
    apply.callee().ifPresent(callee -> scope.noteOverwrite(target.overwrites().ofCall(callee)));
    if (convention.resultType().equals(TypeName.VOID)) {
      out.add(new Statement.Evaluate(result));
    } else {
      List<Shape> carriers = convention.solution().carriers();
      String name =
          carriers.size() == 1 ? types.variable(carriers.get(0)).preferredName() : "result";
      JavaVariable variable = new JavaVariable(convention.resultType(), name);
      out.add(new Statement.Declare(variable, result));
      result = variable;
    }
    if (apply.outcome().canFail()) {
      out.add(Statement.when(convention.isSuccess(result).negate(), exits.fail()));
    }
    if (apply.outcome().canSucceed()) {
      List<Value> outputs = convention.outputs(result);
      for (int index = 0; index < outputs.size(); index++) {
        scope.receive(apply.binds().get(index), outputs.get(index), out);
      }
    } else {
      out.add(Exits.UNREACHABLE);
    }
  }

  private @Nullable Invocation invocation(Step.Apply apply, List<Statement> out) {
    Operation operation = apply.operation();
    List<Operand> inputs = apply.reads();
    if (operation instanceof Operation.Call call) {
      MethodConvention convention = withCarrier(target.convention(call.callee()), out);
      return new Invocation(
          convention, next -> target.call(call.callee().id(), arguments(convention, inputs, next)));
    } else if (operation instanceof Operation.Dispatch dispatch) {
      MethodConvention convention = withCarrier(target.carriers().convention(dispatch.slot()), out);
      Expression dictionary = scope.read(inputs.get(0), new Shape.Dictionary(dispatch.typeClass()));
      String method = Identifiers.method(dispatch.slot().id());
      return new Invocation(
          convention,
          next -> dictionary.invoke(method, arguments(convention, rest(inputs), next)).acting());
    } else if (operation instanceof Operation.CallClosure) {
      return closureCall(apply);
    }
    return operation instanceof Operation.Lookup ? lookup(apply) : null;
  }

  private MethodConvention withCarrier(MethodConvention convention, List<Statement> out) {
    return convention.takesCarrier() ? convention.through(scope.carrier(out)) : convention;
  }

  private Invocation closureCall(Step.Apply apply) {
    List<Operand> inputs = rest(apply.reads());
    ClosureConvention convention =
        new ClosureConvention(types, inputs.size(), apply.binds().size(), apply.outcome());
    return new Invocation(
        convention,
        next -> {
          List<Value> values = new ArrayList<>(scope.read(inputs));
          if (next != null) {
            values.add(new Value(next, Shape.Basic.CLOSURE));
          }
          return convention.call(scope.read(apply.reads().get(0), Shape.Basic.CLOSURE), values);
        });
  }

  /** A table answers as a method does whose input and output are tuples. */
  private Invocation lookup(Step.Apply apply) {
    List<Shape> tuple = List.of(Shape.Basic.TUPLE);
    RoutineId id = new RoutineId(target.module(), "", "");
    MethodConvention convention =
        target.carriers().convention(new Header(id, tuple, tuple, apply.outcome()));
    Expression table = scope.read(apply.reads().get(0), Shape.Basic.TABLE);
    return new Invocation(
        convention,
        next ->
            table
                .invoke(
                    next == null ? "first" : "search",
                    arguments(convention, rest(apply.reads()), next))
                .acting());
  }

  private List<Expression> arguments(
      MethodConvention convention, List<Operand> inputs, @Nullable Expression continuation) {
    List<Expression> arguments = new ArrayList<>(convention.arguments(scope.read(inputs)));
    if (continuation != null) {
      arguments.add(continuation);
    }
    return arguments;
  }

  private static List<Operand> rest(List<Operand> operands) {
    return operands.subList(1, operands.size());
  }
}
