package dev.cinnabar.optimizer.accumulators;

import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.optimizer.callees.LibraryCall;
import dev.cinnabar.optimizer.concatenation.Concatenations;
import dev.cinnabar.optimizer.facts.Definitions;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Lists;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Support;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The ways in which programs gather pieces, and the steps of each. */
enum Accumulation {
  /** {@code Acc ++ Piece} on strings. */
  STRING,

  /** {@code Acc ++ Piece} on lists. It is held as the list of the pieces, the latest first. */
  LIST,

  /**
   * {@code [Char | Acc]}, until {@code from_rev_char_list}, or {@code reverse} and {@code
   * from_char_list}.
   */
  REVERSED_CHARS,

  /** {@code [Piece | Acc]}, until {@code reverse} and {@code append_list}. */
  REVERSED_STRINGS,

  /** {@code snoc}, until {@code cord.list} and {@code append_list}. */
  CORD;

  /** A step that adds some pieces to the end of an accumulator. */
  record Addition(Operand accumulator, List<Operand> pieces) {}

  /**
   * Whether the value can be made again from how it is held. The others forget where their pieces
   * meet, and so must end as strings.
   */
  boolean isRecoverable() {
    return this == STRING || this == LIST;
  }

  /** The shape of the program's own values. */
  Shape shape() {
    return switch (this) {
      case STRING -> Shape.Basic.STRING;
      case LIST, REVERSED_CHARS, REVERSED_STRINGS -> Lists.SHAPE;
      case CORD -> new Shape.Union(LibraryType.CORD.symbol());
    };
  }

  Shape heldAs() {
    return this == LIST ? Lists.SHAPE : Shape.Basic.OBJECT;
  }

  Optional<Addition> addition(Step.Apply apply) {
    List<Operand> reads = apply.reads();
    int position =
        switch (this) {
          case STRING -> Concatenations.isConcatenation(apply) && reads.size() > 1 ? 0 : -1;
          case LIST -> LibraryCall.LIST_APPEND.is(apply) ? 0 : -1;
          case REVERSED_CHARS, REVERSED_STRINGS ->
              apply.operation().equals(Lists.BUILD) && isPiece(reads.get(0)) ? 1 : -1;
          case CORD ->
              LibraryCall.SNOC_FUNCTION.is(apply)
                  ? 0
                  : LibraryCall.SNOC_PREDICATE.is(apply) ? 1 : -1;
        };
    if (position < 0) {
      return Optional.empty();
    }
    List<Operand> pieces = new ArrayList<>(reads);
    Operand accumulator = pieces.remove(position);
    return this == CORD && !isPiece(pieces.get(0))
        ? Optional.empty()
        : Optional.of(new Addition(accumulator, pieces));
  }

  boolean isPiece(Operand element) {
    return element.shape() == (this == REVERSED_CHARS ? Shape.Basic.INT : Shape.Basic.STRING);
  }

  /** Whether a step makes the list of the pieces in their order. */
  boolean lists(Step step) {
    return switch (this) {
      case STRING, LIST -> false;
      case REVERSED_CHARS, REVERSED_STRINGS -> LibraryCall.REVERSE.is(step);
      case CORD -> LibraryCall.CORD_LIST.is(step);
    };
  }

  /** What does the work of a step that makes a string of the accumulator at some stage. */
  Optional<Support> ending(Step step, Stage stage) {
    if (this == REVERSED_CHARS && stage == Stage.OPEN && LibraryCall.FROM_REV_CHAR_LIST.is(step)) {
      return Optional.of(Support.BUILT_FROM_REV_CHARS);
    } else if (stage != Stage.LISTED) {
      return Optional.empty();
    } else if (this == REVERSED_CHARS) {
      return LibraryCall.FROM_CHAR_LIST.is(step)
          ? Optional.of(Support.BUILT_FROM_CHARS)
          : Optional.empty();
    }
    return LibraryCall.APPEND_LIST.is(step) ? Optional.of(Support.BUILT) : Optional.empty();
  }

  /** The pieces in an operand that is plainly made of a few. */
  Optional<List<Operand>> piecesIn(Operand operand, Definitions definitions) {
    if (!(operand instanceof Constant constant)) {
      return definitions.of(operand).flatMap(apply -> piecesAfter(apply, definitions));
    } else if (!constant.shape().equals(shape()) || constant.size() > Constant.FOLDED_SIZE_LIMIT) {
      return Optional.empty();
    } else if (constant.arguments().isEmpty()) {
      return Optional.of(List.of());
    }
    return piecesAfter(
        Step.apply(new Operation.Build(constant.tag()), constant.arguments(), List.of()),
        definitions);
  }

  /** The same for the result of a step. */
  Optional<List<Operand>> piecesAfter(Step.Apply apply, Definitions definitions) {
    return apply.operation() == Operation.Simple.MOVE
        ? piecesIn(apply.reads().get(0), definitions)
        : addition(apply)
            .flatMap(
                last ->
                    piecesIn(last.accumulator, definitions)
                        .map(earlier -> Terms.append(earlier, last.pieces)));
  }
}
