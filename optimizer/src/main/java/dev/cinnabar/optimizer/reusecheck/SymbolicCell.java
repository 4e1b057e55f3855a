package dev.cinnabar.optimizer.reusecheck;

import dev.cinnabar.optimizer.reuse.Parts;
import dev.cinnabar.optimizer.reuse.Selector;
import dev.cinnabar.routines.form.Tag;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cell whose fields are known, or a stand-in for a whole value that has not been opened. A
 * stand-in speaks for every cell of its spine. It has a stand-in for some fields of those, and one
 * set of marks for all that is in the others.
 */
final class SymbolicCell {
  enum Mark {
    /** Something that is not on this heap can reach it. */
    SHARED,
    /** A choice point or a handler can see it. */
    PINNED,
    OVERWRITTEN,
    /** The routine has changed it, or has left a reference to it. */
    TOUCHED
  }

  final Set<Mark> marks = EnumSet.noneOf(Mark.class);
  final Set<Mark> marksOfRest = EnumSet.noneOf(Mark.class);

  /** A field that holds no cells is left out. */
  final Map<Selector, SymbolicCell> fields = new LinkedHashMap<>();

  /** Null in a stand-in. */
  @Nullable Tag tag;

  /** The value has turned out to be a number or the like. */
  boolean isPlainValue;

  /** A value of which just these parts are not shared. */
  static SymbolicCell owning(Parts parts) {
    SymbolicCell cell = parts.isNone() ? shared() : new SymbolicCell();
    parts.gaps().forEach((field, inner) -> cell.fields.put(field, owning(inner)));
    return cell;
  }

  static SymbolicCell shared() {
    SymbolicCell cell = new SymbolicCell();
    cell.marks.add(Mark.SHARED);
    cell.marksOfRest.add(Mark.SHARED);
    return cell;
  }

  /** Turns a stand-in into its first cell, with stand-ins in these fields. */
  void open(Tag known, List<Selector> selectors) {
    Map<Selector, SymbolicCell> opened = new LinkedHashMap<>();
    for (Selector field : selectors) {
      opened.put(field, (field.recurs() ? this : summaryOf(field)).copy());
    }
    tag = known;
    fields.clear();
    fields.putAll(opened);
    marksOfRest.clear();
  }

  /** In a stand-in, the one for a field of all its cells. */
  SymbolicCell summaryOf(Selector field) {
    return fields.computeIfAbsent(
        field,
        key -> {
          SymbolicCell summary = new SymbolicCell();
          summary.marks.addAll(marksOfRest);
          summary.marksOfRest.addAll(marksOfRest);
          return summary;
        });
  }

  private SymbolicCell copy() {
    SymbolicCell copy = new SymbolicCell();
    copy.marks.addAll(marks);
    copy.marksOfRest.addAll(marksOfRest);
    fields.forEach((field, inner) -> copy.fields.put(field, inner.copy()));
    return copy;
  }
}
