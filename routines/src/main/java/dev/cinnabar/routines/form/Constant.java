package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A value known at compile time. {@code size} counts its tags. */
public record Constant(Tag tag, List<Constant> arguments, int size) implements Operand {
  /** Sharing can double a constant with each step, so folding stops at this size. */
  public static final int FOLDED_SIZE_LIMIT = 64;

  /** The value of every erased type. */
  public static final Constant DUMMY = of(Tag.Blank.DUMMY);

  /** What a field holds until it is filled. */
  public static final Constant HOLE = of(Tag.Blank.HOLE);

  public static Constant of(Tag tag) {
    return new Constant(tag, List.of(), 1);
  }

  public static Constant of(Tag tag, List<Constant> arguments) {
    int size = 1;
    for (Constant argument : arguments) {
      size += argument.size;
    }
    return new Constant(tag, arguments, size);
  }

  /** The constant that a tag makes of some operands, if all are constants and none is a hole. */
  public static Optional<Constant> from(Tag tag, List<? extends Operand> operands) {
    List<Constant> arguments = new ArrayList<>();
    for (Operand operand : operands) {
      if (!(operand instanceof Constant constant) || constant.tag == Tag.Blank.HOLE) {
        return Optional.empty();
      }
      arguments.add(constant);
    }
    return Optional.of(of(tag, List.copyOf(arguments)));
  }

  public static Constant integer(long value, IntegerType type) {
    return of(new Tag.Primitive(new Literal.IntegerValue(value, type)));
  }

  public static Constant string(String text) {
    return of(new Tag.Primitive(new Literal.StringValue(text)));
  }

  @Override
  public Shape shape() {
    return tag.shape();
  }
}
