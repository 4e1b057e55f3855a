package dev.cinnabar.benchmarks.everyday.twins;

/** What a cell of the spreadsheet shows. */
sealed interface CellValue {
  CellValue BLANK = new Blank();

  String shown();

  record Blank() implements CellValue {
    @Override
    public String shown() {
      return "";
    }
  }

  record Numeral(long number) implements CellValue {
    @Override
    public String shown() {
      return Long.toString(number);
    }
  }

  record Label(String shown) implements CellValue {}

  enum Fault implements CellValue {
    BAD_SYNTAX("#SYNTAX"),
    NOT_A_NUMBER("#VALUE"),
    DIVISION_BY_ZERO("#DIV/0"),
    CYCLE("#CYCLE");

    private final String shown;

    Fault(String shown) {
      this.shown = shown;
    }

    @Override
    public String shown() {
      return shown;
    }
  }

  /** What arithmetic makes of this value: a numeral or a fault. */
  default CellValue asOperand() {
    if (this instanceof Blank) {
      return new Numeral(0);
    }
    return this instanceof Label ? Fault.NOT_A_NUMBER : this;
  }
}
