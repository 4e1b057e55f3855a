package dev.cinnabar.benchmarks.everyday;

import dev.cinnabar.benchmarks.everyday.twins.SpreadsheetTwin.Address;
import dev.cinnabar.benchmarks.everyday.twins.SpreadsheetTwin.Edit;
import dev.cinnabar.benchmarks.everyday.twins.SpreadsheetTwin.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The spreadsheet's input: invoices with running totals, which are typed and then corrected. */
final class Invoices {
  private static final int INVOICES = 25;
  private static final int LINES = 11;
  private static final int ROWS = INVOICES * (LINES + 1);
  private static final int COLUMNS = 6;

  private final Random random;
  private final Vocabulary products;
  private final List<Edit> edits = new ArrayList<>();

  private Invoices(Random random) {
    this.random = random;
    products = new Vocabulary(random, 200);
  }

  static Workbook make(Random random) {
    Invoices invoices = new Invoices(random);
    for (int first = 1; first < ROWS; first += LINES + 1) {
      invoices.typeInvoice(first, first + LINES - 1);
    }
    for (int correction = 0; correction < 500; correction++) {
      invoices.type(
          invoices.anyLine(), 'B' + random.nextInt(2), Integer.toString(random.nextInt(90)));
    }
    invoices.type(invoices.anyLine(), 'B', "");
    invoices.type(invoices.anyLine(), 'B', "several");
    invoices.type(invoices.anyLine(), 'C', "=(1+");
    invoices.type(1, 'C', "=D1");
    return new Workbook(ROWS, COLUMNS, invoices.edits);
  }

  private void typeInvoice(int first, int last) {
    for (int row = first; row <= last; row++) {
      type(row, 'A', products.next());
      type(row, 'B', Integer.toString(1 + random.nextInt(90)));
      type(row, 'C', Integer.toString(1 + random.nextInt(90)));
      type(row, 'D', "=B" + row + "*C" + row);
      type(row, 'E', "=IF(D" + row + ">2000,D" + row + "-D" + row + "/10,D" + row + ")");
      type(row, 'F', "=E" + row + (row == first ? "" : "+F" + (row - 1)));
    }
    int total = last + 1;
    type(total, 'A', "=COUNT(A" + first + ":C" + last + ")");
    type(total, 'B', "=MIN(B" + first + ":B" + last + ")");
    type(total, 'C', "=MAX(C" + first + ":C" + last + ")");
    type(total, 'D', "=SUM(D" + first + ":D" + last + ")");
    type(total, 'E', "=-(F" + last + "-D" + total + ")");
    type(total, 'F', "=IF(B" + total + "<5,F" + last + "/B" + total + ",0)");
  }

  private int anyLine() {
    return 1 + random.nextInt(INVOICES) * (LINES + 1) + random.nextInt(LINES);
  }

  private void type(int row, int letter, String text) {
    edits.add(new Edit(new Address(row, letter - 'A'), text));
  }
}
