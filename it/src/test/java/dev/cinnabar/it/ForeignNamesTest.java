package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.frontend.foreign.ForeignCode;
import dev.cinnabar.runtime.Trail;
import org.junit.jupiter.api.Test;

/** The names that the compiler looks for in foreign code are those of the runtime. */
class ForeignNamesTest {
  @Test
  void theTrailIsLookedForUnderItsRealName() {
    assertEquals(Trail.class.getName(), ForeignCode.TRAIL_CLASS);
  }
}
