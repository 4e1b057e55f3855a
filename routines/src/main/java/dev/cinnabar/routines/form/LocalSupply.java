package dev.cinnabar.routines.form;

import java.util.List;
import java.util.function.Consumer;

/** Makes locals that differ from all others of a routine. */
public final class LocalSupply {
  private int next;

  public LocalSupply(int first) {
    this.next = first;
  }

  public static LocalSupply after(Routine routine) {
    LocalSupply supply = new LocalSupply(0);
    Consumer<Local> avoid = local -> supply.next = Math.max(supply.next, local.id() + 1);
    routine.inputs().forEach(avoid);
    routine.outputs().forEach(avoid);
    routine.body().forEach(step -> step.binds().forEach(avoid));
    return supply;
  }

  public Local fresh(String name, Shape shape) {
    return new Local(next++, name, shape);
  }

  public Local fresh(Shape shape) {
    return fresh("", shape);
  }

  public List<Local> fresh(List<Shape> shapes) {
    return shapes.stream().map(this::fresh).toList();
  }

  public Local copy(Local local) {
    return fresh(local.name(), local.shape());
  }
}
