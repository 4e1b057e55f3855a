package dev.cinnabar.optimizer.records;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.walk.Routines;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Knows the records: the values of a type with one constructor, and few enough fields to hold in
 * locals.
 */
public final class Records {
  /** A cell with more fields than this is cheaper to pass whole. */
  public static final int FIELD_LIMIT = 12;

  /**
   * A record's constructor, with the declared shapes and names of its fields. A field without a
   * name has an empty one.
   */
  public record Layout(Tag tag, List<Shape> fields, List<String> names) {}

  private final Shapes shapes;
  private final Map<Tag, Optional<Layout>> layouts = new HashMap<>();

  public Records(Shapes shapes) {
    this.shapes = shapes;
  }

  public Optional<Layout> builtBy(Step step) {
    return step instanceof Step.Apply apply
            && apply.operation() instanceof Operation.Build build
            && build.tag().isData()
            && apply.reads().size() <= FIELD_LIMIT
        ? layouts.computeIfAbsent(build.tag(), this::layout)
        : Optional.empty();
  }

  /**
   * The name for a local that holds a field of some cell. It is empty unless that is a record's,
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
            shape instanceof Shape.Union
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

  /**
   * Whether a loop reads the fields of an input, and otherwise only hands it on to itself or gives
   * it back.
   */
  public static boolean isOnlyOpened(Routine loop, int position) {
    Set<Operand> holders = new HashSet<>(Set.of(loop.inputs().get(position)));
    boolean opens = false;
    for (Step step : Routines.steps(loop.body())) {
      Operation operation = step instanceof Step.Apply apply ? apply.operation() : null;
      for (int index = 0; index < step.reads().size(); index++) {
        if (step.reads().get(index) instanceof Local local && holders.contains(local)) {
          opens |= operation instanceof Operation.Field;
          if (operation == Operation.Simple.MOVE) {
            holders.addAll(step.binds());
          } else if (!(operation instanceof Operation.Field)
              && !(index == position && Routines.calls(step, loop.header()))) {
            return false;
          }
        }
      }
    }
    return opens;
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
}
