package dev.cinnabar.optimizer.formats;

import dev.cinnabar.frontend.format.FormatParser;
import dev.cinnabar.frontend.format.FormatPiece;
import dev.cinnabar.frontend.format.ValueKind;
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
import dev.cinnabar.routines.form.Support;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Takes a format string apart at compile time, when the list of its values is known too.
 *
 * <pre>{@code
 * Text := interpret("%-9s%.2f %#x", [s(Name), f(Price), i(Code)])
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * Gap := string_gap(Name, 9)
 * Number := with_places(Price, 2)
 * Hex := converted(x, "#", 0, -1, i(Code))
 * Text := concatenate(Name, Gap, Number, " ", Hex)
 * }</pre>
 *
 * <p>For a rare specifier, the interpreter would call the same converter with the same parts.
 */
public final class Formats {
  /** Where every {@code format} of the library ends up. */
  private static final RoutineId INTERPRETER = RoutineId.of(LibraryPredicate.FORMAT_INTERPRET);

  /** Converts one value, given the parts of its specifier. */
  private static final Header CONVERTER =
      new Header(
          RoutineId.of(LibraryPredicate.FORMAT_CONVERTED),
          List.of(
              Shape.Basic.INT,
              Shape.Basic.STRING,
              Shape.Basic.LONG,
              Shape.Basic.LONG,
              new Shape.Union(LibraryType.POLY_TYPE.symbol())),
          List.of(Shape.Basic.STRING),
          Outcome.DET);

  /** A longer format is left alone, so that the joined literals fit a class file. */
  private static final int LENGTH_LIMIT = 2000;

  private static final long DEFAULT_PLACES = 6;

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
    for (FormatPiece piece : FormatParser.parse(format)) {
      Optional<List<Operand>> more = partsOf(piece);
      if (more.isEmpty()) {
        return Optional.empty();
      }
      parts.addAll(more.get());
    }
    steps.add(
        parts.size() == 1 && parts.get(0).shape() == Shape.Basic.STRING
            ? Step.move(result.get(0), parts.get(0))
            : Step.apply(Operation.Simple.CONCATENATE, parts, result));
    return values.isEmpty() ? Optional.of(Step.sequence(steps)) : Optional.empty();
  }

  private Optional<List<Operand>> partsOf(FormatPiece piece) {
    if (piece instanceof FormatPiece.Conversion conversion) {
      return converted(conversion);
    } else if (piece instanceof FormatPiece.Percent && piece.values().isEmpty()) {
      return Optional.of(List.of(Constant.string("%")));
    }
    return piece instanceof FormatPiece.Text
        ? Optional.of(List.of(Constant.string(piece.written())))
        : Optional.empty();
  }

  private Optional<List<Operand>> converted(FormatPiece.Conversion conversion) {
    FormatPiece.Layout layout = conversion.layout();
    Optional<Operand> width = count(layout.width());
    Optional<Operand> precision = count(layout.precision());
    Operand value = values.poll();
    if (width.isEmpty() || precision.isEmpty() || value == null) {
      return Optional.empty();
    }
    Optional<List<Operand>> direct =
        layout.width().isPresent() && layout.precision().isPresent()
            ? direct(conversion, value)
            : Optional.empty();
    if (direct.isPresent()) {
      return direct;
    }
    Local text = supply.fresh(Shape.Basic.STRING);
    Tag letter = new Tag.Primitive(new Literal.CharacterValue(conversion.letter()));
    List<Operand> inputs =
        List.of(
            Constant.of(letter),
            Constant.string(layout.flags()),
            width.get(),
            precision.get(),
            value);
    steps.add(Step.call(CONVERTER, inputs, List.of(text)));
    return Optional.of(List.of(text));
  }

  /** The common specifiers need no converter. Java shows strings and integers as they do. */
  private Optional<List<Operand>> direct(FormatPiece.Conversion conversion, Operand value) {
    FormatPiece.Layout layout = conversion.layout();
    long precision = layout.precision().orElseThrow();
    boolean hasPrecision = precision != FormatPiece.Layout.NO_PRECISION;
    boolean isSpaced = layout.flags().isEmpty() || layout.flags().equals("-");
    ValueKind kind = conversion.value();
    if (layout.width().orElseThrow() < 0) {
      return Optional.empty();
    } else if (kind == ValueKind.STRING && isSpaced && !hasPrecision) {
      return content(value, kind, Shape.Basic.STRING).map(text -> spaced(text, layout));
    } else if (kind == ValueKind.SIGNED && isSpaced && !hasPrecision) {
      return content(value, kind, Shape.Basic.LONG).map(number -> spaced(number, layout));
    } else if (kind == ValueKind.SIGNED && layout.flags().equals("0") && !hasPrecision) {
      return content(value, kind, Shape.Basic.LONG)
          .map(number -> List.of(Support.ZERO_PADDED.addTo(steps, supply, number, width(layout))));
    } else if (conversion.letter() == 'f' && isSpaced) {
      Constant places =
          Constant.integer(precision < 0 ? DEFAULT_PLACES : precision, IntegerType.INT);
      return content(value, kind, Shape.Basic.DOUBLE)
          .map(number -> spaced(Support.WITH_PLACES.addTo(steps, supply, number, places), layout));
    }
    return Optional.empty();
  }

  private List<Operand> spaced(Operand part, FormatPiece.Layout layout) {
    if (layout.width().orElseThrow() == 0) {
      return List.of(part);
    }
    Support measure = part.shape() == Shape.Basic.STRING ? Support.STRING_GAP : Support.INT_GAP;
    Local gap = measure.addTo(steps, supply, part, width(layout));
    return layout.flags().isEmpty() ? List.of(gap, part) : List.of(part, gap);
  }

  private static Constant width(FormatPiece.Layout layout) {
    return Constant.integer(layout.width().orElseThrow(), IntegerType.INT);
  }

  /** A width or a precision. A star takes it from the values. */
  private Optional<Operand> count(OptionalLong written) {
    return written.isPresent()
        ? Optional.of(Constant.integer(written.getAsLong(), IntegerType.INT))
        : Optional.ofNullable(values.poll())
            .flatMap(value -> content(value, ValueKind.COUNT, Shape.Basic.LONG));
  }

  /** What is inside a {@code poly_type} that is known to have the usual constructor of its kind. */
  private Optional<Operand> content(Operand value, ValueKind wanted, Shape shape) {
    if (!(facts.tag(value) instanceof Tag.Variant kind)
        || !kind.name().equals(wanted.usualConstructor())) {
      return Optional.empty();
    }
    Local content = supply.fresh(shape);
    steps.add(Step.compute(content, new Operation.Field(kind, 0), value));
    return Optional.of(content);
  }
}
