package dev.cinnabar.benchmarks.everyday.twins;

import java.util.HashSet;
import java.util.Set;

/** A cell of the spreadsheet. */
final class Cell {
  final Set<Cell> readers = new HashSet<>();
  Formula formula = new Formula.Constant(CellValue.BLANK);
  CellValue value = CellValue.BLANK;

  // These two are in use only during a recalculation.
  boolean stale;
  int staleInputs;
}
