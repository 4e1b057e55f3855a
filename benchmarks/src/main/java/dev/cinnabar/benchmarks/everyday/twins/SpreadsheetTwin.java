package dev.cinnabar.benchmarks.everyday.twins;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** The twin of {@code spreadsheet.m}, with {@link Formula} and {@link FormulaParser}. */
public final class SpreadsheetTwin {
  public record Address(int row, int column) {}

  public record Edit(Address cell, String typed) {}

  public record Workbook(int rows, int columns, List<Edit> edits) {}

  private final Map<Address, Cell> cells = new HashMap<>();

  private SpreadsheetTwin() {}

  public static String display(Workbook workbook) {
    SpreadsheetTwin sheet = new SpreadsheetTwin();
    workbook.edits.forEach(sheet::enter);
    StringBuilder out = new StringBuilder();
    for (int row = 1; row <= workbook.rows; row++) {
      for (int column = 0; column < workbook.columns; column++) {
        if (column > 0) {
          out.append('\t');
        }
        Cell cell = sheet.cells.get(new Address(row, column));
        if (cell != null) {
          out.append(cell.value.shown());
        }
      }
      out.append('\n');
    }
    return out.toString();
  }

  private Cell cellAt(Address address) {
    return cells.computeIfAbsent(address, absent -> new Cell());
  }

  private void enter(Edit edit) {
    Cell cell = cellAt(edit.cell);
    cell.formula.forEachInput(input -> input.readers.remove(cell));
    cell.formula = FormulaParser.parse(edit.typed, this::cellAt);
    cell.formula.forEachInput(input -> input.readers.add(cell));
    recalculate(cell);
  }

  /** The cells that stay stale are in a cycle, or read one. */
  private static void recalculate(Cell edited) {
    List<Cell> affected = markStale(edited);
    Queue<Cell> ready = new ArrayDeque<>();
    if (edited.staleInputs == 0) {
      ready.add(edited);
    }
    while (!ready.isEmpty()) {
      Cell cell = ready.remove();
      cell.value = cell.formula.evaluate();
      cell.stale = false;
      for (Cell reader : cell.readers) {
        if (--reader.staleInputs == 0) {
          ready.add(reader);
        }
      }
    }
    for (Cell cell : affected) {
      if (cell.stale) {
        cell.value = CellValue.Fault.CYCLE;
        cell.stale = false;
        cell.staleInputs = 0;
      }
    }
  }

  private static List<Cell> markStale(Cell edited) {
    List<Cell> affected = new ArrayList<>();
    affected.add(edited);
    edited.stale = true;
    for (int index = 0; index < affected.size(); index++) {
      for (Cell reader : affected.get(index).readers) {
        reader.staleInputs++;
        if (!reader.stale) {
          reader.stale = true;
          affected.add(reader);
        }
      }
    }
    return affected;
  }
}
