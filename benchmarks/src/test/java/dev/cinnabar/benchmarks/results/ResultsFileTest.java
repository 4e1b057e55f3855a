package dev.cinnabar.benchmarks.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class ResultsFileTest {
  private static final String HEADER = "program,cinnabar_us,java_us,cinnabar_kb,java_kb\n";

  @Test
  void whatIsWrittenIsReadBack() {
    List<Result> results =
        List.of(new Result("maze", 1200.5, 400, 0, 16), new Result("a, \"b\"", 3, 4, 5, 6));
    assertEquals(results, ResultsFile.parse(ResultsFile.format(results)));
  }

  @Test
  void aFileThatASpreadsheetSavedIsRead() {
    String text =
        "\uFEFF" + HEADER.replace("\n", "\r\n") + "\"maze\", 6 ,\"2\",1E+3,0\r\n,,,,\r\n\r\n";
    assertEquals(List.of(new Result("maze", 6, 2, 1000, 0)), ResultsFile.parse(text));
  }

  @Test
  void aMistakeIsReportedWithItsLine() {
    assertRefused("line 1: expected the header " + HEADER.strip(), "maze,1,2,3,4\n");
    assertRefused("there are no results", HEADER);
    assertRefused("line 2: expected 5 fields, but found 3", HEADER + "maze,1,2\n");
    assertRefused("line 3: both times must be above zero", HEADER + "\nmaze,1,0,3,4\n");
    assertRefused("line 2: a quotation mark is out of place", HEADER + "maze,1,2,3,4,\"\n");
    assertRefused(
        "line 2: expected a number such as 12.5, but found `NaN`", HEADER + "maze,NaN,2,3,4\n");
  }

  private static void assertRefused(String message, String text) {
    assertEquals(
        message,
        assertThrows(IllegalArgumentException.class, () -> ResultsFile.parse(text)).getMessage());
  }
}
