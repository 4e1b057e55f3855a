package dev.cinnabar.routines.walk;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies the body of a routine into another, with locals of its own. */
public final class Splicing implements Step.Visitor<Step> {
  /**
   * The steps that do what a call would. A type variable of the routine takes the shape that the
   * arguments show it to have.
   */
  public static Step splice(
      Routine routine, List<? extends Operand> inputs, List<Local> outputs, LocalSupply supply) {
    Splicing splicing = new Splicing(supply);
    splicing.learnShapes(routine.inputs(), inputs);
    splicing.learnShapes(routine.outputs(), outputs);
    List<Step> steps = new ArrayList<>();
    for (int index = 0; index < inputs.size(); index++) {
      steps.add(Step.move(splicing.copy(routine.inputs().get(index)), held(inputs.get(index))));
    }
    steps.add(splicing.copy(routine.body()));
    for (int index = 0; index < outputs.size(); index++) {
      steps.add(Step.move(outputs.get(index), splicing.copy(routine.outputs().get(index)).read()));
    }
    return Step.sequence(steps);
  }

  private final LocalSupply supply;
  private final Map<Local, Local> copies = new HashMap<>();
  private final Map<Shape, Shape> shapes = new HashMap<>();

  private Splicing(LocalSupply supply) {
    this.supply = supply;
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
    return copies.computeIfAbsent(local, key -> supply.fresh(local.name(), shape));
  }

  private Operand copy(Operand operand) {
    return operand instanceof Local local ? copy(local).read() : operand;
  }

  private Step copy(Step step) {
    return step.accept(this);
  }

  @Override
  public Step visit(Step.Apply apply) {
    return Step.apply(
        apply.operation(),
        apply.reads().stream().map(this::copy).toList(),
        apply.binds().stream().map(this::copy).toList());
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
