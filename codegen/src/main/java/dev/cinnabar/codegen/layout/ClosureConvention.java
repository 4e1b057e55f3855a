package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Outcome;
import java.util.List;

/** The convention of the runtime's {@code Closure}, in which every value is boxed. */
public final class ClosureConvention implements Convention {
  private static final int SPREAD_LIMIT = 5;
  private static final Expression SUCCESS =
      Expression.staticField(RuntimeClasses.CLOSURE, "SUCCESS");

  private final Outcome outcome;
  private final Bundle inputs;
  private final Bundle results;
  private final Bundle solution;

  /** The continuation of a closure that backtracks is one more of its inputs. */
  public ClosureConvention(JavaTypes types, int inputCount, int outputCount, Outcome outcome) {
    this.outcome = outcome;
    this.inputs = Bundle.boxed(types, inputCount + (outcome.backtracks() ? 1 : 0), SPREAD_LIMIT);
    this.results = Bundle.boxed(types, outputCount, 1);
    this.solution = Bundle.boxed(types, outputCount, SPREAD_LIMIT);
  }

  /** A lambda over the carriers of {@link #inputs}, as a closure. */
  public Expression closure(Expression.Lambda lambda) {
    return asClosure(inputs, lambda);
  }

  public Expression call(Expression closure, List<Value> values) {
    return call(inputs, closure, values);
  }

  private static Expression asClosure(Bundle parameters, Expression.Lambda lambda) {
    return lambda.cast(interfaceFor(parameters));
  }

  /** The functional interface of closures with these inputs. */
  public ClassName closureType() {
    return interfaceFor(inputs);
  }

  private static ClassName interfaceFor(Bundle parameters) {
    String arity = parameters.isPacked() ? "Many" : Integer.toString(parameters.carriers().size());
    return RuntimeClasses.CLOSURE.nestedClass("Of" + arity);
  }

  private static Expression call(Bundle parameters, Expression closure, List<Value> values) {
    return closure
        .invoke(parameters.isPacked() ? "callWith" : "call", parameters.send(values))
        .acting();
  }

  @Override
  public Outcome outcome() {
    return outcome;
  }

  @Override
  public Bundle inputs() {
    return inputs;
  }

  @Override
  public Bundle solution() {
    return solution;
  }

  @Override
  public TypeName resultType() {
    return ClassName.OBJECT;
  }

  @Override
  public List<Statement> answer(List<Value> outputs) {
    return List.of(new Statement.Return(success(outputs)));
  }

  /** What to return for these outputs. */
  public Expression success(List<Value> outputs) {
    return outputs.isEmpty() ? SUCCESS : results.send(outputs).get(0);
  }

  @Override
  public Expression failure() {
    return Expression.NULL;
  }

  @Override
  public Expression stop() {
    return SUCCESS;
  }

  @Override
  public Expression isSuccess(Expression result) {
    return result.binary("!=", Expression.NULL);
  }

  @Override
  public List<Value> outputs(Expression result) {
    return results.receive(List.of(results.isPacked() ? result.cast(JavaTypes.OBJECTS) : result));
  }

  @Override
  public TypeName continuationType() {
    return RuntimeClasses.CLOSURE;
  }

  @Override
  public Expression continuation(Expression.Lambda lambda) {
    return asClosure(solution, lambda);
  }

  @Override
  public Expression resume(Expression continuation, List<Value> outputs) {
    return call(solution, continuation, outputs);
  }
}
