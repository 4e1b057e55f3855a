package dev.cinnabar.frontend.foreign;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignCodeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SUCCESS_INDICATOR=true;",
        "SUCCESS_INDICATOR /* why */\n= !x;",
        "// boolean SUCCESS_INDICATOR\nSUCCESS_INDICATOR = true;",
        "c = '\"'; SUCCESS_INDICATOR = true;",
        "s = \"\\\\\"; SUCCESS_INDICATOR = true;",
        "s = \"http://\"; SUCCESS_INDICATOR = true;",
        "/* isn't */ SUCCESS_INDICATOR = true;"
      })
  void findsAnAssignment(String code) {
    assertTrue(ForeignCode.setsSuccess(code));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = SUCCESS_INDICATOR == y;",
        "MY_SUCCESS_INDICATOR = true;",
        "boolean\n  SUCCESS_INDICATOR = true;",
        "// SUCCESS_INDICATOR = true;",
        "/*/ SUCCESS_INDICATOR = true; */",
        "s = \"\\\" SUCCESS_INDICATOR = true\";",
        "s = \"\"\"\n\" SUCCESS_INDICATOR = true\"\"\";",
        "s = \"SUCCESS_INDICATOR = \\"
      })
  void passesOverWhatIsNoAssignment(String code) {
    assertFalse(ForeignCode.setsSuccess(code));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Trail.current()",
        "import dev.cinnabar.runtime.Trail;",
        "Trailer t; Trail",
        "Cells.set(N); // saves on the Trail",
        "Class.forName(\"dev.cinnabar.runtime.Trail$Cell\")"
      })
  void findsTheTrailWhereverItIsNamed(String code) {
    assertTrue(ForeignCode.namesTrail(code));
  }

  @ParameterizedTest
  @ValueSource(strings = {"numberOfTrailingZeros(X)", "AuditTrail.add(x)", "Trail_2 trail"})
  void takesNoLongerNameForTheTrail(String code) {
    assertFalse(ForeignCode.namesTrail(code));
  }
}
