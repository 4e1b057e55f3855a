package dev.cinnabar.routines.walk;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies the body of a routine into another, with locals of its own. */
public final class Splicing implements Step.Visitor<Step> {
  /** The body of a routine in the place of a call, which becomes the caller of its positions. */
  public static Step inline(Routine routine, Step.Apply call, LocalSupply supply) {
    return new Splicing(supply, call.position()).splice(routine, call.reads(), call.binds());
  }

  /**
   * The steps that do what a call would. A type variable of the routine takes the shape that the
   * arguments show it to have.
   */
  public static Step splice(
      Routine routine, List<? extends Operand> inputs, List<Local> outputs, LocalSupply supply) {
    return new Splicing(supply, null).splice(routine, inputs, outputs);
  }

  private final LocalSupply supply;
  private final @Nullable Position caller;
  private final Map<Local, Local> copies = new HashMap<>();
  private final Map<Shape, Shape> shapes = new HashMap<>();

  private Splicing(LocalSupply supply, @Nullable Position caller) {
    this.supply = supply;
    this.caller = caller;
  }

  private Step splice(Routine routine, List<? extends Operand> inputs, List<Local> outputs) {
    learnShapes(routine.inputs(), inputs);
    learnShapes(routine.outputs(), outputs);
    List<Step> steps = new ArrayList<>();
    for (int index = 0; index < inputs.size(); index++) {
      steps.add(Step.move(copy(routine.inputs().get(index)), held(inputs.get(index))));
    }
    steps.add(copy(routine.body()));
    for (int index = 0; index < outputs.size(); index++) {
      steps.add(Step.move(outputs.get(index), copy(routine.outputs().get(index)).read()));
    }
    return Step.sequence(steps);
  }

  private @Nullable Position positionOf(Step.Apply apply) {
    Position own = apply.position();
    if (caller == null || (own == null && apply.operation().isTotal())) {
      return own;
    }
    return own == null ? caller : own.inlinedAt(caller);
  }

  private static Operand held(Operand operand) {
    return operand instanceof Local local ? local.read() : operand;
  }

  private void learnShapes(List<Local> parameters, List<? extends Operand> arguments) {
    for (int index = 0; index < parameters.size(); index++) {
      Shape argument = arguments.get(index).shape();
      if (parameters.get(index).shape() instanceof Shape.Generic generic
          && shapes.getOrDefault(generic, generic).isUnknown()) {
        shapes.put(generic, argument);
      }
    }
  }

  /** A variable that stays unknown loses its name, which could clash with one of the caller's. */
  private Local copy(Local local) {
    Shape shape =
        local.shape() instanceof Shape.Generic
            ? shapes.getOrDefault(local.shape(), Shape.Basic.OBJECT)
            : local.shape();
    Local copy = copies.computeIfAbsent(local, key -> supply.fresh(local.name(), shape));
    // One that has no name of its own can be read under that of an alias.
    return copy.name().isEmpty() && !local.name().isEmpty()
        ? new Local(copy.id(), local.name(), copy.shape())
        : copy;
  }

  private Operand copy(Operand operand) {
    return operand instanceof Local local ? copy(local).read() : operand;
  }

  private Step copy(Step step) {
    return step.accept(this);
  }

  @Override
  public Step visit(Step.Apply apply) {
    return new Step.Apply(
        apply.operation(),
        apply.reads().stream().map(this::copy).toList(),
        apply.binds().stream().map(this::copy).toList(),
        positionOf(apply));
  }

  @Override
  public Step visit(Step.Sequence sequence) {
    return sequence.mapChildren(this::copy);
  }

  @Override
  public Step visit(Step.Choice choice) {
    return choice.mapChildren(this::copy);
  }

  @Override
  public Step visit(Step.If branch) {
    return branch.mapChildren(this::copy);
  }

  @Override
  public Step visit(Step.Switch selection) {
    return new Step.Switch(
            copy(selection.subject()),
            selection.cases(),
            selection.otherwise(),
            selection.outcome())
        .mapChildren(this::copy);
  }

  @Override
  public Step visit(Step.Commit commit) {
    return commit.mapChildren(this::copy);
  }

  @Override
  public Step visit(Step.Try guarded) {
    return new Step.Try(
            guarded.attempt(),
            guarded.then(),
            guarded.otherwise(),
            copy(guarded.thrown()),
            guarded.handler())
        .mapChildren(this::copy);
  }
}
