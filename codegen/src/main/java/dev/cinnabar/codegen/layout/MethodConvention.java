package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The convention of a static method or a dictionary's method, in which values keep their types. */
public final class MethodConvention implements Convention {
  private final JavaTypes types;
  private final Carriers carriers;
  private final ModuleName owner;
  private final Outcome outcome;
  private final Bundle inputs;
  private final Bundle outputs;
  private final @Nullable OutputSlots slots;
  private final boolean takesCarrier;
  private final @Nullable Expression carrier;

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
    this.slots = OutputSlots.of(out.carriers(), outcome).orElse(null);
    this.takesCarrier = slots != null;
    this.carrier = null;
  }

  private MethodConvention(MethodConvention plain, @Nullable Expression carrier) {
    this.types = plain.types;
    this.carriers = plain.carriers;
    this.owner = plain.owner;
    this.outcome = plain.outcome;
    this.inputs = plain.inputs;
    this.outputs = plain.outputs;
    this.slots = plain.slots;
    this.takesCarrier = true;
    this.carrier = carrier;
  }

  /** Whether the method has a parameter for the runtime's {@code Outputs}, after its inputs. */
  public boolean takesCarrier() {
    return takesCarrier;
  }

  /** The convention of a method that takes a carrier, if only for the calls that it makes. */
  public MethodConvention sharingCarrier() {
    return new MethodConvention(this, null);
  }

  /** The convention of one call, which passes this carrier. */
  public MethodConvention through(Expression given) {
    return new MethodConvention(this, given);
  }

  /** The convention as the method with these parameters sees it. */
  public MethodConvention within(List<JavaVariable> parameters) {
    return takesCarrier ? through(parameters.get(inputs.carriers().size())) : this;
  }

  /** The carrier of this call, if it has one. */
  public Optional<Expression> carrier() {
    return Optional.ofNullable(carrier);
  }

  /** Whether two methods put the same outputs in the same places. */
  public boolean answersAs(MethodConvention other) {
    return resultType().equals(other.resultType())
        && outputs.carriers().equals(other.outputs.carriers())
        && Objects.equals(slots, other.slots);
  }

  /** The Java arguments, apart from any continuation. */
  public List<Expression> arguments(List<Value> values) {
    List<Expression> sent = inputs.send(values);
    return takesCarrier ? Terms.append(sent, List.of(carrier().orElseThrow())) : sent;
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

  /** The Java parameters: those of the inputs, then any carrier, then any continuation. */
  public List<JavaVariable> parameters() {
    List<JavaVariable> parameters = new ArrayList<>(inputs.parameters());
    if (takesCarrier) {
      parameters.add(Carriers.carrier());
    }
    if (outcome.backtracks()) {
      parameters.add(new JavaVariable(continuationType(), "next"));
    }
    return parameters;
  }

  private boolean returnsTruth() {
    return slots != null
        ? slots.returned() == OutputSlots.NONE
        : outcome.backtracks() || (outcome.canFail() && outputs.carriers().isEmpty());
  }

  @Override
  public TypeName resultType() {
    List<Shape> held = outputs.carriers();
    if (returnsTruth()) {
      return TypeName.BOOLEAN;
    } else if (slots != null) {
      return types.of(held.get(slots.returned()));
    } else if (held.size() == 1) {
      return outcome.canFail() ? types.of(held.get(0)).box() : types.of(held.get(0));
    }
    return held.isEmpty() ? TypeName.VOID : carriers.outputsType(owner, held);
  }

  @Override
  public List<Statement> answer(List<Value> values) {
    return slots == null
        ? List.of(new Statement.Return(success(values)))
        : slots.answer(carrier().orElseThrow(), outputs.send(values));
  }

  private @Nullable Expression success(List<Value> values) {
    List<Expression> sent = outputs.send(values);
    if (sent.size() > 1) {
      return Carriers.create(resultType(), sent);
    } else if (sent.isEmpty()) {
      return outcome.canFail() ? Expression.TRUE : null;
    }
    return sent.get(0);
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
    return outputs(result, true);
  }

  /** The outputs of a call whose carrier is not used again, to be read any number of times. */
  public List<Value> lastOutputs(Expression result) {
    return outputs(result, false);
  }

  private List<Value> outputs(Expression result, boolean emptying) {
    List<Shape> held = outputs.carriers();
    if (slots != null) {
      List<Expression> parts = new ArrayList<>();
      for (int at = 0; at < held.size(); at++) {
        parts.add(
            at == slots.returned()
                ? result
                : slots.read(carrier().orElseThrow(), at, types.of(held.get(at)), emptying));
      }
      return outputs.receive(parts);
    } else if (held.size() != 1) {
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
