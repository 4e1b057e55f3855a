package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.optimizer.reuse.Cause;
import dev.cinnabar.optimizer.reuse.Contract;
import dev.cinnabar.optimizer.reuse.Parts;
import dev.cinnabar.optimizer.reuse.Selector;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what {@link RoutineWriter} wrote. */
final class RoutineReader {
  private final ByteReader in;
  private final TypeReader parts;

  private RoutineReader(ByteReader in) {
    this.in = in;
    this.parts = new TypeReader(in);
  }

  static Routine read(byte[] bytes) {
    return new RoutineReader(new ByteReader(bytes)).routine();
  }

  static Contract readContract(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    RoutineReader reader = new RoutineReader(in);
    return new Contract(in.list(reader::cells), in.list(reader::cells), in.list(reader::cells));
  }

  /** Only fields that do not recur have gaps of their own. */
  private Parts cells() {
    boolean isNone = in.flag();
    Map<Selector, Parts> gaps = new LinkedHashMap<>();
    for (Map.Entry<Selector, Parts> gap :
        in.list(() -> Map.entry(new Selector(tag(), in.count(), false), cells()))) {
      gaps.put(gap.getKey(), gap.getValue());
    }
    return isNone ? Parts.none(Cause.of(Cause.Kind.UNKNOWN_CODE, null)) : Parts.spine(gaps);
  }

  private Routine routine() {
    return new Routine(
        header(),
        in.list(this::local),
        in.list(this::local),
        step(),
        in.constants(Routine.Trait.class),
        new Routine.Origin(in.string(), in.string(), in.count()));
  }

  private RoutineId id() {
    return in.shared(RoutineId.class, () -> new RoutineId(in.module(), in.string(), in.string()));
  }

  private Header header() {
    return in.shared(
        Header.class,
        () -> new Header(id(), in.list(this::shape), in.list(this::shape), outcome()));
  }

  private Outcome outcome() {
    return new Outcome(in.flag(), in.flag(), in.flag());
  }

  private Shape shape() {
    return in.shared(Shape.class, this::newShape);
  }

  private Shape newShape() {
    return switch (in.string()) {
      case "union" -> new Shape.Union(parts.symbol());
      case "dictionary" -> new Shape.Dictionary(parts.symbol());
      case "generic" -> new Shape.Generic(in.string());
      case "basic" -> in.constant(Shape.Basic.class);
      default -> throw unknown("shape");
    };
  }

  private Local local() {
    return new Local(in.count(), in.string(), shape());
  }

  private Operand operand() {
    return in.flag() ? local() : constant();
  }

  private Constant constant() {
    return Constant.of(tag(), in.list(this::constant));
  }

  private Position position() {
    return in.shared(
        Position.class, () -> new Position(id(), in.count(), in.optional(this::position)));
  }

  private Step step() {
    String kind = in.string();
    if (kind.equals("apply")) {
      return new Step.Apply(
          operation(), in.list(this::operand), in.list(this::local), in.optional(this::position));
    }
    List<Step> children = in.list(this::step);
    Outcome outcome = outcome();
    return switch (kind) {
      case "sequence" -> new Step.Sequence(children, outcome);
      case "choice" -> new Step.Choice(children, outcome);
      case "if" -> new Step.If(children.get(0), children.get(1), children.get(2), outcome);
      case "commit" -> new Step.Commit(children.get(0));
      case "switch" -> selection(children, outcome);
      case "try" ->
          new Step.Try(children.get(0), children.get(1), children.get(2), local(), children.get(3));
      default -> throw unknown("step");
    };
  }

  private Step selection(List<Step> bodies, Outcome outcome) {
    Operand subject = operand();
    Iterator<Step> rest = bodies.iterator();
    List<Step.Case> cases = in.list(() -> new Step.Case(in.list(this::tag), rest.next()));
    return new Step.Switch(subject, cases, rest.hasNext() ? rest.next() : null, outcome);
  }

  private Operation operation() {
    return switch (in.string()) {
      case "simple" -> in.constant(Operation.Simple.class);
      case "build" -> new Operation.Build(tag());
      case "is" -> new Operation.Is(tag());
      case "field" -> new Operation.Field(tag(), in.count());
      case "fill" -> new Operation.Fill(tag(), in.count());
      case "compute" -> new Operation.Compute(in.constant(Operator.class), parts.type());
      case "call" -> new Operation.Call(header());
      case "call_closure" -> new Operation.CallClosure(outcome());
      case "dispatch" -> new Operation.Dispatch(parts.symbol(), header());
      default -> throw unknown("operation");
    };
  }

  private Tag tag() {
    return in.shared(Tag.class, this::newTag);
  }

  private Tag newTag() {
    return switch (in.string()) {
      case "integer" ->
          new Tag.Primitive(new Literal.IntegerValue(in.wide(), in.constant(IntegerType.class)));
      case "float" -> new Tag.Primitive(new Literal.FloatValue(Double.longBitsToDouble(in.wide())));
      case "string" -> new Tag.Primitive(new Literal.StringValue(in.string()));
      case "character" -> new Tag.Primitive(new Literal.CharacterValue(in.count()));
      case "variant" -> new Tag.Variant(parts.symbol(), in.count(), in.string(), shape());
      case "tuple" -> new Tag.Tuple(in.count());
      case "closure" -> new Tag.Closure(header());
      case "type" -> new Tag.TypeOf(parts.type(), shape(), in.constant(Tag.Comparison.class));
      case "instance" ->
          new Tag.Instance(in.module(), in.string(), parts.symbol(), in.list(this::shape));
      case "blank" -> in.constant(Tag.Blank.class);
      default -> throw unknown("tag");
    };
  }

  private static IllegalStateException unknown(String what) {
    return new IllegalStateException("an unknown kind of " + what);
  }
}
