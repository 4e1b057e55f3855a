package dev.cinnabar.routines.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RoutineCheckerTest {
  private static final ModuleName MODULE = ModuleName.of("m");
  private static final Local IN = new Local(0, "In", Shape.Basic.LONG);
  private static final Local OUT = new Local(1, "Out", Shape.Basic.LONG);
  private static final Step COPY = Step.move(OUT, IN);
  private static final Step IS_ZERO =
      Step.perform(new Operation.Is(Constant.integer(0, IntegerType.INT).tag()), IN);

  private static String fault(Step body) {
    Header header =
        Header.of(new RoutineId(MODULE, "p", ""), List.of(IN), List.of(OUT), Outcome.SEMIDET);
    Routine routine =
        new Routine(
            header, List.of(IN), List.of(OUT), body, Set.of(), new Routine.Origin("", "", 0));
    try {
      RoutineChecker.check(List.of(routine));
      return "none";
    } catch (IllegalStateException fault) {
      return fault.getMessage().lines().findFirst().orElseThrow();
    }
  }

  @Test
  void anOutputIsBoundOnceOnEachPathThatSucceeds() {
    assertEquals("none", fault(Step.ifThenElse(IS_ZERO, Step.FAIL, COPY)));
    assertEquals(
        "Out_1 is read before it is bound in", fault(Step.ifThenElse(IS_ZERO, Step.SUCCEED, COPY)));
    assertEquals("Out_1 is bound twice in", fault(Step.sequence(COPY, COPY)));
  }

  @Test
  void aSearchNeedsACommitOrAHeaderThatBacktracks() {
    Step search = Step.choice(List.of(COPY, COPY));
    assertEquals("the body backtracks in", fault(search));
    assertEquals("none", fault(Step.commit(search)));
  }
}
