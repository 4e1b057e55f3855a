package dev.cinnabar.optimizer;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.lowered.Constant;
import dev.cinnabar.analysis.lowered.Local;
import dev.cinnabar.analysis.lowered.LocalSupply;
import dev.cinnabar.analysis.lowered.Operand;
import dev.cinnabar.analysis.lowered.Operation;
import dev.cinnabar.analysis.lowered.RoutineId;
import dev.cinnabar.analysis.lowered.Shape;
import dev.cinnabar.analysis.lowered.Step;
import dev.cinnabar.analysis.lowered.Tag;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.type.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes a format string apart at compile time, when the list of its values is known too. */
final class Formats {
  /** Where every {@code format} of the library ends up. */
  private static final RoutineId INTERPRETER =
      new RoutineId(ModuleName.of("private_format"), "interpret", "");

  private static final Pattern PIECE = Pattern.compile("[^%]+|%[-+ #0]*\\d*(\\.\\d*)?[a-zA-Z]|%%");

  /** A longer format is left alone, so that the joined literals fit a class file. */
  private static final int LENGTH_LIMIT = 2000;

  private record Conversion(String specifier, Operand value, Local text) {}

  private Formats() {}

  /** Whether a step interprets its operand at a position as a format. */
  static boolean interprets(Step.Apply step, int position) {
    return position == 0
        && step.callee().filter(callee -> callee.id().equals(INTERPRETER)).isPresent();
  }

  static Optional<String> text(Operand operand) {
    return operand instanceof Constant constant
            && constant.tag() instanceof Tag.Primitive primitive
            && primitive.literal() instanceof Literal.StringValue string
            && string.value().length() <= LENGTH_LIMIT
        ? Optional.of(string.value())
        : Optional.empty();
  }

  /**
   * A concatenation for a call of the interpreter, which is left only the specifiers that have
   * flags or need more than Java's conversion. A format with a mistake stays, to throw when it is
   * run.
   */
  static Optional<Step> expand(Step.Apply call, Facts facts, LocalSupply supply) {
    String format = text(call.reads().get(0)).orElse("%");
    List<String> pieces = PIECE.matcher(format).results().map(MatchResult::group).toList();
    List<Step> steps = new ArrayList<>();
    List<Operand> parts = new ArrayList<>();
    List<Conversion> conversions = new ArrayList<>();
    Operand values = call.reads().get(1);
    for (String piece : pieces) {
      if (piece.equals("%%") || !piece.startsWith("%")) {
        parts.add(string(piece.replace("%%", "%")));
        continue;
      }
      List<Operand> cell = facts.fields(values).orElse(List.of());
      if (cell.size() != 2) {
        return Optional.empty();
      }
      Optional<Operand> plain = plain(piece, cell.get(0), facts, supply, steps);
      if (plain.isEmpty()) {
        Local converted = supply.fresh(Shape.Basic.STRING);
        conversions.add(new Conversion(piece, cell.get(0), converted));
        plain = Optional.of(converted);
      }
      parts.add(plain.get());
      values = facts.resolve(cell.get(1));
    }
    if (!String.join("", pieces).equals(format)
        || !(values instanceof Constant end && end.arguments().isEmpty())
        || (pieces.size() == 1 && conversions.size() == 1)) {
      return Optional.empty();
    }
    for (Conversion conversion : conversions) {
      Local single = supply.fresh(end.shape());
      Operation cons = new Operation.Build(requireNonNull(facts.tag(call.reads().get(1))));
      steps.add(Step.compute(single, cons, conversion.value, end));
      steps.add(
          Step.compute(conversion.text, call.operation(), string(conversion.specifier), single));
    }
    steps.add(Step.apply(Operation.Simple.CONCATENATE, parts, call.binds()));
    return Optional.of(Step.sequence(steps));
  }

  /** The string or integer inside a {@code poly_type}, if a specifier shows it as Java does. */
  private static Optional<Operand> plain(
      String specifier, Operand value, Facts facts, LocalSupply supply, List<Step> steps) {
    if (!(facts.tag(value) instanceof Tag.Variant kind)
        || !Set.of("%ss", "%di", "%ii").contains(specifier + kind.name())) {
      return Optional.empty();
    }
    Local content = supply.fresh(kind.name().equals("s") ? Shape.Basic.STRING : Shape.Basic.LONG);
    steps.add(Step.compute(content, new Operation.Field(kind, 0), value));
    return Optional.of(content);
  }

  private static Constant string(String text) {
    return Constant.of(new Tag.Primitive(new Literal.StringValue(text)));
  }
}
