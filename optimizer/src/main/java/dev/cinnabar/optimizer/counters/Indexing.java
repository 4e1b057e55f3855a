package dev.cinnabar.optimizer.counters;

import dev.cinnabar.optimizer.callees.InputUse;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.walk.Routines;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Knows the library's routines that take an index, and those that give a size. */
final class Indexing {
  private static final Range SIZE = new Range(0, Integer.MAX_VALUE);

  private final InputUse use;

  Indexing(Function<RoutineId, Optional<Routine>> bodies) {
    // What an inner loop does with a number is for that loop's own copy.
    use =
        new InputUse(
            id -> bodies.apply(id).filter(each -> !Routines.references(each).contains(id)),
            Indexing::takesIndex);
  }

  /** Whether an operand of a call is used as an index, there or further down. */
  boolean isIndex(Step.Apply call, int position) {
    return takesIndex(call, position)
        || call.callee().filter(callee -> use.reaches(callee.id(), position)).isPresent();
  }

  private static boolean takesIndex(Step.Apply call, int position) {
    return call.callee()
            .filter(callee -> callee.inputs().indexOf(Shape.Basic.LONG) == position)
            .isPresent()
        && Stream.of(
                LibraryPredicate.IS_INDEX,
                LibraryPredicate.ARRAY_BOXED_AT,
                LibraryPredicate.ARRAY_SET_BOXED,
                LibraryPredicate.STRING_UNSAFE_INDEX)
            .anyMatch(predicate -> calls(call, predicate));
  }

  static boolean givesStringLength(Step.Apply call) {
    return calls(call, LibraryPredicate.STRING_LENGTH)
        || calls(call, LibraryPredicate.STRING_COUNT_CODE_UNITS);
  }

  /** The range of a call's one output, if that is a size or a last index. */
  static Optional<Range> sizeGivenBy(Step.Apply call) {
    if (givesStringLength(call) || calls(call, LibraryPredicate.ARRAY_SIZE)) {
      return Optional.of(SIZE);
    }
    return Optional.of(new Range(-1, SIZE.most() - 1))
        .filter(range -> calls(call, LibraryPredicate.ARRAY_MAX));
  }

  /** The function of the same name means the same. */
  private static boolean calls(Step.Apply call, LibraryPredicate predicate) {
    return call.callee()
        .map(Header::id)
        .filter(
            id ->
                id.name().equals(predicate.id().name())
                    && id.module().equals(predicate.id().module()))
        .isPresent();
  }
}
