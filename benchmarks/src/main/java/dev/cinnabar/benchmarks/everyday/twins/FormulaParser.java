package dev.cinnabar.benchmarks.everyday.twins;

import dev.cinnabar.benchmarks.everyday.twins.CellValue.Numeral;
import dev.cinnabar.benchmarks.everyday.twins.Formula.Aggregate;
import dev.cinnabar.benchmarks.everyday.twins.Formula.Constant;
import dev.cinnabar.benchmarks.everyday.twins.Formula.Operation;
import dev.cinnabar.benchmarks.everyday.twins.SpreadsheetTwin.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads what is typed into a cell of the spreadsheet, by recursive descent. */
final class FormulaParser {
  private static final char END = '\0';

  private final String text;
  private final Function<Address, Cell> cells;
  private int position = 1;

  private FormulaParser(String text, Function<Address, Cell> cells) {
    this.text = text;
    this.cells = cells;
  }

  static Formula parse(String text, Function<Address, Cell> cells) {
    if (text.isEmpty()) {
      return new Constant(CellValue.BLANK);
    }
    if (text.charAt(0) != '=') {
      boolean isNumber = text.chars().allMatch(Character::isDigit);
      return new Constant(isNumber ? new Numeral(Long.parseLong(text)) : new CellValue.Label(text));
    }
    try {
      FormulaParser parser = new FormulaParser(text, cells);
      Formula formula = parser.comparison();
      parser.expect(END);
      return formula;
    } catch (IllegalArgumentException malformed) {
      return new Constant(CellValue.Fault.BAD_SYNTAX);
    }
  }

  private Formula comparison() {
    Formula left = terms();
    return peek(0) == '<' || peek(0) == '>' ? new Operation(take(), left, terms()) : left;
  }

  private Formula terms() {
    Formula formula = factors();
    while (peek(0) == '+' || peek(0) == '-') {
      formula = new Operation(take(), formula, factors());
    }
    return formula;
  }

  private Formula factors() {
    Formula formula = operand();
    while (peek(0) == '*' || peek(0) == '/') {
      formula = new Operation(take(), formula, operand());
    }
    return formula;
  }

  private Formula operand() {
    if (peek(0) == '-') {
      return new Operation(take(), new Constant(new Numeral(0)), operand());
    }
    if (peek(0) == '(') {
      take();
      return comparisonBefore(')');
    }
    if (Character.isDigit(peek(0))) {
      return new Constant(new Numeral(natural()));
    }
    return Character.isDigit(peek(1)) ? new Formula.Reference(cells.apply(cellName())) : call();
  }

  private Formula call() {
    int start = position;
    while (Character.isUpperCase(peek(0))) {
      position++;
    }
    String name = text.substring(start, position);
    expect('(');
    if (name.equals("IF")) {
      return new Formula.Choice(
          comparisonBefore(','), comparisonBefore(','), comparisonBefore(')'));
    }
    Aggregate aggregate = Aggregate.valueOf(name);
    Address first = cellName();
    expect(':');
    Address last = cellName();
    expect(')');
    List<Cell> range = new ArrayList<>();
    for (int row = first.row(); row <= last.row(); row++) {
      for (int column = first.column(); column <= last.column(); column++) {
        range.add(cells.apply(new Address(row, column)));
      }
    }
    return new Formula.Aggregation(aggregate, range);
  }

  private Formula comparisonBefore(char closer) {
    Formula formula = comparison();
    expect(closer);
    return formula;
  }

  private Address cellName() {
    char letter = take();
    if (!Character.isUpperCase(letter)) {
      throw new IllegalArgumentException("expected a column in " + text);
    }
    return new Address((int) natural(), letter - 'A');
  }

  private long natural() {
    int start = position;
    while (Character.isDigit(peek(0))) {
      position++;
    }
    return Long.parseLong(text.substring(start, position));
  }

  private void expect(char wanted) {
    if (take() != wanted) {
      throw new IllegalArgumentException("expected " + wanted + " in " + text);
    }
  }

  private char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : END;
  }

  private char take() {
    return position < text.length() ? text.charAt(position++) : END;
  }
}
