package dev.cinnabar.benchmarks.everyday.twins;

import dev.cinnabar.benchmarks.everyday.twins.CellValue.Fault;
import dev.cinnabar.benchmarks.everyday.twins.CellValue.Numeral;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;

/** What a cell of the spreadsheet computes. It refers to its inputs directly. */
sealed interface Formula {
  CellValue evaluate();

  void forEachInput(Consumer<Cell> action);

  record Constant(CellValue value) implements Formula {
    @Override
    public CellValue evaluate() {
      return value;
    }

    @Override
    public void forEachInput(Consumer<Cell> action) {}
  }

  record Reference(Cell cell) implements Formula {
    @Override
    public CellValue evaluate() {
      return cell.value;
    }

    @Override
    public void forEachInput(Consumer<Cell> action) {
      action.accept(cell);
    }
  }

  record Operation(char operator, Formula left, Formula right) implements Formula {
    @Override
    public CellValue evaluate() {
      CellValue first = left.evaluate().asOperand();
      if (!(first instanceof Numeral x)) {
        return first;
      }
      CellValue second = right.evaluate().asOperand();
      return second instanceof Numeral y ? calculate(x.number(), y.number()) : second;
    }

    private CellValue calculate(long x, long y) {
      return switch (operator) {
        case '+' -> new Numeral(x + y);
        case '-' -> new Numeral(x - y);
        case '*' -> new Numeral(x * y);
        case '/' -> y == 0 ? Fault.DIVISION_BY_ZERO : new Numeral(x / y);
        case '<' -> new Numeral(x < y ? 1 : 0);
        case '>' -> new Numeral(x > y ? 1 : 0);
        default -> throw new IllegalStateException("no such operator: " + operator);
      };
    }

    @Override
    public void forEachInput(Consumer<Cell> action) {
      left.forEachInput(action);
      right.forEachInput(action);
    }
  }

  record Choice(Formula condition, Formula then, Formula otherwise) implements Formula {
    @Override
    public CellValue evaluate() {
      CellValue test = condition.evaluate().asOperand();
      if (test instanceof Numeral numeral) {
        return (numeral.number() == 0 ? otherwise : then).evaluate();
      }
      return test;
    }

    @Override
    public void forEachInput(Consumer<Cell> action) {
      condition.forEachInput(action);
      then.forEachInput(action);
      otherwise.forEachInput(action);
    }
  }

  enum Aggregate {
    SUM,
    MIN,
    MAX,
    COUNT
  }

  record Aggregation(Aggregate aggregate, List<Cell> range) implements Formula {
    @Override
    public CellValue evaluate() {
      LongSummaryStatistics numbers = new LongSummaryStatistics();
      for (Cell cell : range) {
        if (cell.value instanceof Numeral numeral) {
          numbers.accept(numeral.number());
        } else if (cell.value instanceof Fault) {
          return cell.value;
        }
      }
      return new Numeral(numbers.getCount() == 0 ? 0 : choose(numbers));
    }

    private long choose(LongSummaryStatistics numbers) {
      return switch (aggregate) {
        case SUM -> numbers.getSum();
        case MIN -> numbers.getMin();
        case MAX -> numbers.getMax();
        case COUNT -> numbers.getCount();
      };
    }

    @Override
    public void forEachInput(Consumer<Cell> action) {
      range.forEach(action);
    }
  }
}
