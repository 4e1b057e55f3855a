package dev.cinnabar.optimizer.records;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Knows the records: the values of a type with one constructor, and few enough fields to hold in
 * locals.
 */
public final class Records {
  /** A cell with more fields than this is cheaper to pass whole. */
  public static final int FIELD_LIMIT = 12;

  /** A method can give this many outputs without making an object. */
  private static final int OUTPUT_LIMIT = 5;

  /**
   * A record's constructor, with the shapes and names of its fields. A field without a name has an
   * empty one.
   */
  public record Layout(Tag tag, List<Shape> fields, List<String> names) {
    /** A local for each field. */
    public List<Local> locals(LocalSupply supply) {
      return IntStream.range(0, fields.size())
          .mapToObj(at -> supply.fresh(names.get(at), fields.get(at)))
          .toList();
    }

    public Step read(Operand record, List<Local> into) {
      return Step.sequence(
          IntStream.range(0, into.size())
              .filter(at -> !into.get(at).shape().isErased())
              .<Step>mapToObj(
                  at -> Step.compute(into.get(at), new Operation.Field(tag, at), record))
              .toList());
    }

    public Step build(List<Local> from, Local record) {
      return Step.apply(
          new Operation.Build(tag), from.stream().map(Local::read).toList(), List.of(record));
    }

    /** The layout that holds the records of both. */
    public Layout either(Layout other) {
      return !tag.equals(other.tag)
          ? this
          : new Layout(
              tag,
              IntStream.range(0, fields.size())
                  .mapToObj(
                      at ->
                          fields.get(at).equals(other.fields.get(at))
                              ? fields.get(at)
                              : Shape.Basic.OBJECT)
                  .toList(),
              names);
    }
  }

  private final Shapes shapes;
  private final Map<Tag, Optional<Layout>> layouts = new HashMap<>();

  public Records(Shapes shapes) {
    this.shapes = shapes;
  }

  /** The record that a step builds. A polymorphic field has the shape of what is put in it. */
  public Optional<Layout> builtBy(Step step) {
    return step instanceof Step.Apply apply && apply.operation() instanceof Operation.Build build
        ? layout(build.tag(), apply.reads())
        : Optional.empty();
  }

  /** The record that a step builds, or has as a constant. */
  public Optional<Layout> givenBy(Step step) {
    return RecordFlow.isMove(step) && step.reads().get(0) instanceof Constant constant
        ? layout(constant.tag(), constant.arguments())
        : builtBy(step);
  }

  private Optional<Layout> layout(Tag tag, List<? extends Operand> fields) {
    if (!tag.isData() || fields.size() > FIELD_LIMIT) {
      return Optional.empty();
    }
    return layouts
        .computeIfAbsent(tag, this::layout)
        .filter(declared -> declared.fields.size() == fields.size())
        .map(declared -> withShapesOf(declared, fields));
  }

  /** A hidden type_info means that a field's type can differ from one record to the next. */
  private static Layout withShapesOf(Layout declared, List<? extends Operand> fields) {
    if (declared.fields.stream()
        .anyMatch(shape -> shape == Shape.Basic.TYPE_INFO || shape instanceof Shape.Dictionary)) {
      return declared;
    }
    List<Shape> shapes = new ArrayList<>(declared.fields);
    for (int at = 0; at < shapes.size(); at++) {
      Shape given = fields.get(at).shape();
      if (shapes.get(at).isUnknown()) {
        shapes.set(at, given.isUnknown() || given.isErased() ? Shape.Basic.OBJECT : given);
      }
    }
    return new Layout(declared.tag, List.copyOf(shapes), declared.names);
  }

  /** Whether a routine could give some fields in place of one of its outputs. */
  public static boolean canReturn(Header header, int fields) {
    long held = header.outputs().stream().filter(shape -> !shape.isErased()).count();
    return !header.outcome().backtracks() && held - 1 + fields <= OUTPUT_LIMIT;
  }

  /**
   * * The name for a local that holds a field of some cell. It is empty unless that is a record's,
   * and is declared.
   */
  public String nameOf(Tag tag, int field) {
    return tag.isData()
        ? layouts
            .computeIfAbsent(tag, this::layout)
            .map(layout -> layout.names.get(field))
            .orElse("")
        : "";
  }

  /** Whether a routine takes a record, and gives a new one of the same type. */
  public boolean isUpdatedBy(Routine routine) {
    Header header = routine.header();
    Predicate<Shape> isThreaded =
        shape ->
            (shape instanceof Shape.Union || shape == Shape.Basic.TUPLE)
                && header.inputs().contains(shape)
                && header.outputs().contains(shape);
    return header.outputs().stream().anyMatch(isThreaded)
        && routine
            .body()
            .contains(
                step ->
                    !step.binds().isEmpty()
                        && isThreaded.test(step.binds().get(0).shape())
                        && builtBy(step).isPresent());
  }

  private Optional<Layout> layout(Tag tag) {
    if (tag instanceof Tag.Tuple tuple) {
      return Optional.of(
          new Layout(
              tag,
              Collections.nCopies(tuple.arity(), Shape.Basic.OBJECT),
              Collections.nCopies(tuple.arity(), "")));
    }
    List<Constructor> constructors =
        shapes.baseDefinition(((Tag.Variant) tag).type()).constructors();
    if (constructors.size() != 1) {
      return Optional.empty();
    }
    Constructor only = constructors.get(0);
    List<Shape> fields = shapes.fieldShapes(only);
    List<String> declared =
        only.fields().stream().map(field -> Objects.requireNonNullElse(field.name(), "")).toList();
    return Optional.of(
        new Layout(
            tag,
            fields,
            Terms.append(Collections.nCopies(fields.size() - only.arity(), ""), declared)));
  }

  /** Whether every value of a type has a field, and has it in some shape. */
  public boolean declares(Operation.Field field, Shape shape) {
    return layouts
        .computeIfAbsent(field.tag(), this::layout)
        .filter(layout -> layout.fields.get(field.index()).equals(shape))
        .isPresent();
  }
}
