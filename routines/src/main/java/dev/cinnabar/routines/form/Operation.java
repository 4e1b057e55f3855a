package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Optional;

/** What an atomic step does with its inputs and outputs. */
public sealed interface Operation {
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new one is a compile error until it is handled too. */
  interface Visitor<R> {
    R visit(Simple simple);

    R visit(Build build);

    R visit(Field field);

    R visit(Is test);

    R visit(Fill fill);

    R visit(Update update);

    R visit(Compute compute);

    R visit(Call call);

    R visit(CallClosure call);

    R visit(Dispatch dispatch);

    R visit(Mutable mutable);

    R visit(Foreign foreign);

    R visit(Lookup lookup);

    R visit(Repeat repeat);
  }

  default Outcome outcome() {
    return Outcome.DET;
  }

  /** Whether it always ends, never throws and changes nothing, so that it can move or go. */
  default boolean isTotal() {
    return false;
  }

  /** The operations that need no description. */
  enum Simple implements Operation {
    /** Binds the output to the input. */
    MOVE(Outcome.DET, true),
    /** Gives the ordinal of the constructor of a value whose shape is a union. */
    ORDINAL(Outcome.DET, true),
    /** Joins strings, and the decimal digits of any {@code int} among them. */
    CONCATENATE(Outcome.DET, true),
    /** Tests whether two values are one object, and the types after them can hold no NaN. */
    SAME(Outcome.SEMIDET, true),
    /** Given a type_info, unifies two values. */
    UNIFY(Outcome.SEMIDET, false),
    /** Given a type_info, compares two values. */
    COMPARE(Outcome.DET, false),
    /** Given a type_info, compares two values without regard to what users define. */
    COMPARE_REPRESENTATIONS(Outcome.DET, false),
    /** Throws a software error with the input as its text. */
    RAISE(Outcome.ERRONEOUS, false);

    private final Outcome outcome;

    private final boolean total;

    Simple(Outcome outcome, boolean total) {
      this.outcome = outcome;
      this.total = total;
    }

    @Override
    public Outcome outcome() {
      return outcome;
    }

    @Override
    public boolean isTotal() {
      return total;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation that is always total. */
  sealed interface Total extends Operation {
    @Override
    default boolean isTotal() {
      return true;
    }
  }

  /** An operation that gives a value of some tag. */
  sealed interface MakesCell extends Total {
    Tag tag();

    /** The field that an input goes into, or -1. */
    int fieldOf(int input);
  }

  /** Makes a value from its fields. */
  record Build(Tag tag) implements MakesCell {
    @Override
    public int fieldOf(int input) {
      return input;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Reads a field of a value that has the tag. */
  record Field(Tag tag, int index) implements Total {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Tests whether a value has the tag. */
  record Is(Tag tag) implements Total {
    @Override
    public Outcome outcome() {
      return Outcome.SEMIDET;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Stores the second input in a field of the first that was a hole. */
  record Fill(Tag tag, int index) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Makes a value in the cell of the first input, which has the same tag and which nothing can read
   * any more. The other inputs go into {@code fields}, and the rest of the cell stays as it is.
   */
  record Update(Tag tag, List<Integer> fields) implements MakesCell {
    @Override
    public int fieldOf(int input) {
      return input == 0 ? -1 : fields.get(input - 1);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Applies an operator of a primitive type. The second input of a shift is an {@code int}. */
  record Compute(Operator operator, Type type) implements Operation {
    @Override
    public Outcome outcome() {
      return operator.isTest() ? Outcome.SEMIDET : Outcome.DET;
    }

    /** Comparing a NaN throws. Unchecked division by zero is undefined, so it need not. */
    @Override
    public boolean isTotal() {
      return operator != Operator.COMPARE || !type.equals(Type.FLOAT);
    }

    public Optional<IntegerType> integerType() {
      return Shapes.integerType(type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Calls a routine. */
  record Call(Header callee) implements Operation {
    @Override
    public boolean isTotal() {
      return Support.isTotal(callee);
    }

    @Override
    public Outcome outcome() {
      return callee.outcome();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Calls the first input, a closure, with the others. */
  record CallClosure(Outcome outcome) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Calls a slot of the first input, a dictionary, with the others. */
  record Dispatch(Symbol typeClass, Header slot) implements Operation {
    @Override
    public Outcome outcome() {
      return slot.outcome();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Reads a mutable of the routine's module into the output, or writes the input to it. */
  record Mutable(String name) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Runs a user's Java. It is the whole body of its routine, applied to the parameters. */
  record Foreign(
      String code, List<ForeignVariable> inputs, List<ForeignVariable> outputs, Outcome outcome)
      implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Given a table and a tuple of keys, gives the rows that have them, or the first such row. */
  record Lookup(Outcome outcome) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Starts its own routine again. After the new inputs come two for each link: the first and the
   * last cell of what this iteration adds to that output.
   */
  record Repeat(List<Link> links) implements Operation {
    @Override
    public Outcome outcome() {
      return Outcome.ERRONEOUS;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Says that the next iteration's value of an output goes in a field of a cell with this tag.
   * Until then the field holds {@code end}, which is a hole unless every last iteration gives that
   * constant.
   */
  record Link(int output, Tag.Variant tag, int field, Constant end, Joint joint) {}

  /** How the cell that an iteration adds to an output stands to the one before it. */
  enum Joint {
    /** It must be stored in that one's link. */
    NEW,
    /** It is most likely there already. */
    LIKELY,
    /** It is there already. */
    INTACT
  }
}
