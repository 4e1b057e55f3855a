package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The convention of a static method or a dictionary's method, in which values keep their types. */
public final class MethodConvention implements Convention {
  private final JavaTypes types;
  private final Carriers carriers;
  private final ModuleName owner;
  private final Outcome outcome;
  private final Bundle inputs;
  private final Bundle outputs;

  MethodConvention(
      JavaTypes types,
      Carriers carriers,
      ModuleName owner,
      Bundle in,
      Bundle out,
      Outcome outcome) {
    this.types = types;
    this.carriers = carriers;
    this.owner = owner;
    this.outcome = outcome;
    this.inputs = in;
    this.outputs = out;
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
    return outputs;
  }

  /** The Java parameters: those of the inputs, then any continuation. */
  public List<JavaVariable> parameters() {
    List<JavaVariable> parameters = new ArrayList<>(inputs.parameters());
    if (outcome.backtracks()) {
      parameters.add(new JavaVariable(continuationType(), "next"));
    }
    return parameters;
  }

  private boolean returnsTruth() {
    return outcome.backtracks() || (outcome.canFail() && outputs.carriers().isEmpty());
  }

  @Override
  public TypeName resultType() {
    List<Shape> held = outputs.carriers();
    if (returnsTruth()) {
      return TypeName.BOOLEAN;
    } else if (held.size() == 1) {
      return outcome.canFail() ? types.of(held.get(0)).box() : types.of(held.get(0));
    }
    return held.isEmpty() ? TypeName.VOID : carriers.outputsType(owner, held);
  }

  @Override
  public @Nullable Expression success(List<Value> values) {
    List<Expression> sent = outputs.send(values);
    if (sent.size() > 1) {
      return Carriers.create(resultType(), sent);
    } else if (sent.isEmpty()) {
      return outcome.canFail() ? Expression.TRUE : null;
    }
    return values.stream()
        .filter(
            value ->
                resultType().isBoxedPrimitive()
                    && (value.boxed() != null || value.shape().isUnknown()))
        .map(value -> types.convert(value, Shape.Basic.OBJECT))
        .map(
            boxed ->
                boxed instanceof JavaVariable known && known.type().equals(resultType())
                    ? boxed
                    : boxed.cast(resultType()))
        .findFirst()
        .filter(boxed -> values.size() == 1)
        .orElse(sent.get(0));
  }

  @Override
  public Expression failure() {
    return returnsTruth() ? Expression.FALSE : Expression.NULL;
  }

  @Override
  public Expression stop() {
    return Expression.TRUE;
  }

  @Override
  public Expression isSuccess(Expression result) {
    return returnsTruth() ? result : result.binary("!=", Expression.NULL);
  }

  @Override
  public List<Value> outputs(Expression result) {
    List<Shape> held = outputs.carriers();
    if (held.size() != 1) {
      return outputs.receive(Carriers.components(result, held.size()));
    } else if (!resultType().isBoxedPrimitive()) {
      return outputs.receive(List.of(result));
    }
    return outputs.receive(List.of(result)).stream()
        .map(value -> value.shape().isErased() ? value : Value.object(result))
        .toList();
  }

  @Override
  public TypeName continuationType() {
    return carriers.continuationType(owner, outputs.carriers());
  }

  @Override
  public Expression continuation(Expression.Lambda lambda) {
    return lambda;
  }

  @Override
  public Expression resume(Expression continuation, List<Value> values) {
    return continuation.invoke(Carriers.RESUME, outputs.send(values)).acting();
  }
}
