package dev.cinnabar.optimizer.formats;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.optimizer.facts.Facts;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a format string apart at compile time, when the list of its values is known too. */
public final class Formats {
  /** Where every {@code format} of the library ends up. */
  private static final RoutineId INTERPRETER =
      new RoutineId(ModuleName.of("private_format"), "interpret", "");

  /** Converts one value, given the parts of its specifier. */
  private static final Header CONVERTER =
      new Header(
          new RoutineId(INTERPRETER.module(), "converted", ""),
          List.of(
              Shape.Basic.INT,
              Shape.Basic.STRING,
              Shape.Basic.LONG,
              Shape.Basic.LONG,
              new Shape.Union(new Symbol(ModuleName.of("string"), "poly_type", 0))),
          List.of(Shape.Basic.STRING),
          Outcome.DET);

  /** The groups of a specifier are its flags, width, precision and conversion. */
  private static final Pattern PIECE =
      Pattern.compile("[^%]+|%%|%([-+ #0]*+)(\\*|\\d{0,9})(?:\\.(\\*|\\d{0,9}))?([a-zA-Z])");

  /** A longer format is left alone, so that the joined literals fit a class file. */
  private static final int LENGTH_LIMIT = 2000;

  private final Facts facts;
  private final LocalSupply supply;
  private final Deque<Operand> values = new ArrayDeque<>();
  private final List<Step> steps = new ArrayList<>();

  private Formats(Facts facts, LocalSupply supply) {
    this.facts = facts;
    this.supply = supply;
  }

  /** Whether a step interprets its operand at a position as a format. */
  public static boolean interprets(Step.Apply step, int position) {
    return position == 0
        && step.callee().filter(callee -> callee.id().equals(INTERPRETER)).isPresent();
  }

  public static Optional<String> text(Operand operand) {
    return operand instanceof Constant constant
            && constant.tag() instanceof Tag.Primitive primitive
            && primitive.literal() instanceof Literal.StringValue string
            && string.value().length() <= LENGTH_LIMIT
        ? Optional.of(string.value())
        : Optional.empty();
  }

  /**
   * A concatenation for a call of the interpreter. A format with a mistake stays, to throw when it
   * is run.
   */
  public static Optional<Step> expand(Step.Apply call, Facts facts, LocalSupply supply) {
    Formats formats = new Formats(facts, supply);
    return text(call.reads().get(0))
        .filter(format -> formats.gather(call.reads().get(1)))
        .flatMap(format -> formats.concatenation(format, call.binds()));
  }

  /** Finds the elements of a list, and says whether its end is known. */
  private boolean gather(Operand list) {
    Optional<List<Operand>> cell = facts.fields(list);
    while (cell.isPresent() && !cell.get().isEmpty()) {
      values.add(facts.resolve(cell.get().get(0)));
      cell = facts.fields(facts.resolve(cell.get().get(1)));
    }
    return cell.isPresent();
  }

  private Optional<Step> concatenation(String format, List<Local> result) {
    List<Operand> parts = new ArrayList<>();
    Matcher piece = PIECE.matcher(format);
    for (int at = 0; at < format.length(); at = piece.end()) {
      Optional<Operand> part =
          piece.region(at, format.length()).lookingAt() ? part(piece) : Optional.empty();
      if (part.isEmpty()) {
        return Optional.empty();
      }
      parts.add(part.get());
    }
    steps.add(
        parts.size() == 1 && parts.get(0).shape() == Shape.Basic.STRING
            ? Step.move(result.get(0), parts.get(0))
            : Step.apply(Operation.Simple.CONCATENATE, parts, result));
    return values.isEmpty() ? Optional.of(Step.sequence(steps)) : Optional.empty();
  }

  private Optional<Operand> part(Matcher piece) {
    if (piece.group(4) == null) {
      return Optional.of(string(piece.group().replace("%%", "%")));
    }
    Optional<Operand> width = count(piece.group(2));
    Optional<Operand> precision = count(piece.group(3) == null ? "-1" : piece.group(3));
    Operand value = values.poll();
    if (width.isEmpty() || precision.isEmpty() || value == null) {
      return Optional.empty();
    }
    // Java's own conversions of strings and integers are those of the bare specifiers.
    Optional<Operand> plain =
        switch (piece.group()) {
          case "%s" -> content(value, "s", Shape.Basic.STRING);
          case "%d", "%i" -> content(value, "i", Shape.Basic.LONG);
          default -> Optional.empty();
        };
    if (plain.isPresent()) {
      return plain;
    }
    Local text = supply.fresh(Shape.Basic.STRING);
    Tag conversion = new Tag.Primitive(new Literal.CharacterValue(piece.group(4).charAt(0)));
    List<Operand> inputs =
        List.of(
            Constant.of(conversion), string(piece.group(1)), width.get(), precision.get(), value);
    steps.add(Step.call(CONVERTER, inputs, List.of(text)));
    return Optional.of(text);
  }

  /** A width or a precision. A star takes it from the values. */
  private Optional<Operand> count(String digits) {
    return digits.equals("*")
        ? Optional.ofNullable(values.poll()).flatMap(value -> content(value, "i", Shape.Basic.LONG))
        : Optional.of(
            Constant.integer(digits.isEmpty() ? 0 : Long.parseLong(digits), IntegerType.INT));
  }

  /** What is inside a {@code poly_type} that is known to have some constructor. */
  private Optional<Operand> content(Operand value, String constructor, Shape shape) {
    if (!(facts.tag(value) instanceof Tag.Variant kind) || !kind.name().equals(constructor)) {
      return Optional.empty();
    }
    Local content = supply.fresh(shape);
    steps.add(Step.compute(content, new Operation.Field(kind, 0), value));
    return Optional.of(content);
  }

  private static Constant string(String text) {
    return Constant.of(new Tag.Primitive(new Literal.StringValue(text)));
  }
}
