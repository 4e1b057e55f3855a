package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Shape;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a caller can rely on. For each input, {@code kept} are the cells that a call which succeeds
 * neither changes nor leaves a new reference to, and {@code keptOnFailure} are the same for one
 * that fails. For each output, {@code owned} are the cells that nothing else can reach.
 */
public record Contract(List<Parts> kept, List<Parts> keptOnFailure, List<Parts> owned) {
  /** What is assumed of a recursive call, until its routine proves otherwise. */
  static Contract best(Header header) {
    return uniform(header, Parts.ALL);
  }

  static Contract worst(Header header, Cause.Kind reason) {
    return uniform(header, Parts.none(Cause.of(reason, null)));
  }

  private static Contract uniform(Header header, Parts parts) {
    List<Parts> inputs = forCells(header.inputs(), parts);
    return new Contract(
        inputs,
        header.outcome().canFail() ? inputs : forCells(header.inputs(), Parts.ALL),
        forCells(header.outputs(), parts));
  }

  private static List<Parts> forCells(List<Shape> shapes, Parts parts) {
    return shapes.stream().map(shape -> Cells.mayHold(shape) ? parts : Parts.ALL).toList();
  }

  /** What both promise. */
  Contract and(Contract other) {
    return new Contract(
        and(kept, other.kept), and(keptOnFailure, other.keptOnFailure), and(owned, other.owned));
  }

  static List<Parts> and(List<Parts> some, List<Parts> others) {
    return IntStream.range(0, some.size())
        .mapToObj(index -> some.get(index).and(others.get(index)))
        .toList();
  }

  static boolean includes(List<Parts> some, List<Parts> others) {
    return IntStream.range(0, some.size())
        .allMatch(index -> some.get(index).includes(others.get(index)));
  }
}
