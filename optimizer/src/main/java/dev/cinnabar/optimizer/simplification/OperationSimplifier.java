package dev.cinnabar.optimizer.simplification;

import dev.cinnabar.optimizer.facts.Facts;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Simplifies one atomic step, whose operands are resolved, and notes what its success teaches. */
final class OperationSimplifier implements Operation.Visitor<Step> {
  private final Step.Apply apply;
  private final Simplifier simplifier;
  private final Facts facts;

  OperationSimplifier(Step.Apply apply, Simplifier simplifier, Facts facts) {
    this.apply = apply;
    this.simplifier = simplifier;
    this.facts = facts;
  }

  @Override
  public Step visit(Operation.Simple simple) {
    return switch (simple) {
      case MOVE -> simplifier.move(apply.binds().get(0), apply.reads().get(0));
      case UNIFY, COMPARE ->
          direct(
              Tag.TypeOf.class, (type, inputs) -> Comparisons.atType(type, inputs, apply.binds()));
      case ORDINAL, CONCATENATE, SAME, COMPARE_REPRESENTATIONS, RAISE -> apply;
    };
  }

  @Override
  public Step visit(Operation.Build build) {
    Local built = apply.binds().get(0);
    Optional<? extends Operand> same =
        Constant.from(build.tag(), apply.reads())
            .filter(constant -> constant.size() <= Constant.FOLDED_SIZE_LIMIT);
    if (same.isEmpty()) {
      same = facts.existing(build.tag(), apply.reads());
    }
    if (same.isPresent()) {
      return simplifier.move(built, same.get());
    }
    facts.learnBuild(built, build.tag(), apply.reads());
    return apply;
  }

  @Override
  public Step visit(Operation.Field field) {
    Operand owner = apply.reads().get(0);
    Local value = apply.binds().get(0);
    Tag known = facts.tag(owner);
    if (known != null && !known.equals(field.tag())) {
      return Step.FAIL;
    }
    Optional<Operand> held = facts.field(owner, field.index());
    if (held.isPresent()) {
      return simplifier.move(value, facts.resolve(held.get()));
    }
    facts.learnField(owner, field.tag(), field.index(), value);
    return apply;
  }

  @Override
  public Step visit(Operation.Is test) {
    Operand subject = apply.reads().get(0);
    Tag known = facts.tag(subject);
    if (known != null && known.shape() != Shape.Basic.DOUBLE) {
      return known.equals(test.tag()) ? Step.SUCCEED : Step.FAIL;
    }
    facts.learnTag(subject, test.tag());
    return facts
        .comparison(subject)
        .map(each -> Comparisons.asTest(List.of(test.tag()), each))
        .orElse(apply);
  }

  @Override
  public Step visit(Operation.Fill fill) {
    return apply;
  }

  @Override
  public Step visit(Operation.Update update) {
    throw new IllegalStateException("what is known of a cell ends when it is overwritten");
  }

  @Override
  public Step visit(Operation.Compute compute) {
    Optional<Step> folded = Folding.fold(compute, apply);
    if (folded.isEmpty() && Comparisons.isOfIntegers(compute)) {
      facts.learnComparison(apply);
    }
    return folded.map(simplifier::simplify).orElse(apply);
  }

  @Override
  public Step visit(Operation.Call call) {
    return simplifier.call(apply);
  }

  @Override
  public Step visit(Operation.CallClosure call) {
    return direct(
        Tag.Closure.class,
        (closure, inputs) ->
            Optional.of(closure.target())
                .filter(
                    target ->
                        target.inputs().size() == inputs.size()
                            && target.outputs().size() == apply.binds().size())
                .map(target -> Step.call(target, inputs, apply.binds())));
  }

  @Override
  public Step visit(Operation.Dispatch dispatch) {
    return direct(
        Tag.Instance.class,
        (instance, inputs) ->
            Optional.of(Step.call(instance.member(dispatch.slot()), inputs, apply.binds())));
  }

  @Override
  public Step visit(Operation.Mutable mutable) {
    return apply;
  }

  @Override
  public Step visit(Operation.Foreign foreign) {
    return apply;
  }

  @Override
  public Step visit(Operation.Lookup lookup) {
    return apply;
  }

  @Override
  public Step visit(Operation.Repeat repeat) {
    return apply;
  }

  /**
   * The direct form of an operation on a closure, dictionary or type_info, if that is known. {@code
   * rewrite} gets its tag, and its fields followed by the other operands.
   */
  private <T extends Tag> Step direct(
      Class<T> kind, BiFunction<T, List<Operand>, Optional<Step>> rewrite) {
    Operand first = apply.reads().get(0);
    Tag tag = facts.tag(first);
    if (tag == null || !kind.isInstance(tag)) {
      return apply;
    }
    return facts
        .fields(first)
        .map(fields -> Stream.concat(fields.stream(), apply.reads().stream().skip(1)).toList())
        .flatMap(inputs -> rewrite.apply(kind.cast(tag), inputs))
        .map(step -> simplifier.replace(apply, step))
        .orElse(apply);
  }
}
