package dev.cinnabar.lowering.tabling;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.TabledProcedure;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays out the inputs or the outputs of a tabled procedure as unboxed numbers and as objects. */
final class TableColumns {
  /** A type of number, and the predicates that write and read a column of it. */
  private record NumberColumn(Type type, LibraryPredicate put, LibraryPredicate get) {}

  /** Characters and enumerations are held as {@code int32} is. */
  private static final Map<Shape, NumberColumn> NUMBERS =
      Map.of(
          Shape.Basic.BYTE,
          new NumberColumn(
              Type.integer(IntegerType.INT8),
              LibraryPredicate.TABLE_PUT_INT8,
              LibraryPredicate.TABLE_GET_INT8),
          Shape.Basic.SHORT,
          new NumberColumn(
              Type.integer(IntegerType.INT16),
              LibraryPredicate.TABLE_PUT_INT16,
              LibraryPredicate.TABLE_GET_INT16),
          Shape.Basic.INT,
          new NumberColumn(
              Type.integer(IntegerType.INT32),
              LibraryPredicate.TABLE_PUT_INT32,
              LibraryPredicate.TABLE_GET_INT32),
          Shape.Basic.LONG,
          new NumberColumn(
              Type.INT, LibraryPredicate.TABLE_PUT_INT, LibraryPredicate.TABLE_GET_INT),
          Shape.Basic.DOUBLE,
          new NumberColumn(
              Type.FLOAT, LibraryPredicate.TABLE_PUT_FLOAT, LibraryPredicate.TABLE_GET_FLOAT));

  private final GoalWriter writer;
  private final Shapes shapes;
  private final Variable tuple;
  private final List<Goal> writing = new ArrayList<>();
  private final List<Goal> reading = new ArrayList<>();
  private int numberCount;
  private int objectCount;

  TableColumns(GoalWriter writer, Shapes shapes, String name) {
    this.writer = writer;
    this.shapes = shapes;
    this.tuple = writer.fresh(name, LibraryType.TABLE_COLUMNS.of());
  }

  Variable tuple() {
    return tuple;
  }

  int numberCount() {
    return numberCount;
  }

  int objectCount() {
    return objectCount;
  }

  Goal writing() {
    return Goals.conjunction(writing);
  }

  Goal reading() {
    return Goals.conjunction(reading);
  }

  void putType(Type type) {
    Variable column = writer.number(objectCount++, writing);
    Variable witness = writer.fresh("", LibraryType.TABLE_WITNESS.of(type));
    writing.add(
        writer.call(LibraryPredicate.TABLE_PUT_TYPE, List.of(type), tuple, column, witness));
  }

  private void put(Variable value, TabledProcedure.Lookup lookup) {
    Shape shape = shapes.of(value.type());
    if (!isKept(shape, lookup)) {
      return;
    }
    NumberColumn number = NUMBERS.get(shape);
    if (number != null) {
      Variable cast = writer.fresh("", number.type);
      writing.add(new Goal.Coerce(cast, value));
      Variable column = writer.number(numberCount++, writing);
      writing.add(writer.call(number.put, tuple, column, cast));
    } else {
      LibraryPredicate put =
          lookup == TabledProcedure.Lookup.ADDR
              ? LibraryPredicate.TABLE_PUT_ADDRESS
              : LibraryPredicate.TABLE_PUT_TERM;
      Variable column = writer.number(objectCount++, writing);
      writing.add(writer.call(put, List.of(value.type()), tuple, column, value));
    }
  }

  /**
   * Reads an input that is an object from its column, and returns the variable that is written
   * there. Any other input is only written.
   */
  Variable receive(Variable value, TabledProcedure.Lookup lookup) {
    Shape shape = shapes.of(value.type());
    Variable given = value;
    if (isKept(shape, lookup) && !NUMBERS.containsKey(shape)) {
      given = writer.fresh(value.name(), value.type());
      Variable column = writer.number(objectCount, reading);
      reading.add(
          writer.call(
              LibraryPredicate.TABLE_GET_TERM, List.of(value.type()), tuple, column, value));
    }
    put(given, lookup);
    return given;
  }

  private static boolean isKept(Shape shape, TabledProcedure.Lookup lookup) {
    return !shape.isErased() && lookup != TabledProcedure.Lookup.PROMISE_IMPLIED;
  }

  /** Writes a value, and returns the variable into which it is read back. */
  Variable pass(Variable value) {
    Variable copy = writer.fresh(value.name(), value.type());
    Shape shape = shapes.of(value.type());
    NumberColumn number = NUMBERS.get(shape);
    if (number != null) {
      Variable cast = writer.fresh("", number.type);
      Variable column = writer.number(numberCount, reading);
      reading.add(writer.call(number.get, tuple, column, cast));
      reading.add(new Goal.Coerce(copy, cast));
    } else if (!shape.isErased()) {
      Variable column = writer.number(objectCount, reading);
      reading.add(
          writer.call(LibraryPredicate.TABLE_GET_TERM, List.of(value.type()), tuple, column, copy));
    }
    put(value, TabledProcedure.Lookup.VALUE);
    return copy;
  }
}
