package dev.cinnabar.library.internal.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FloatTextTest {
  @Property(seed = "1", tries = 5000)
  void everyFloatReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    assertEquals(value, FloatText.parse(FloatText.shortest(value)).orElseThrow());
  }

  /** Sixteenths have so few digits that the JDK, which rounds differently, need not round. */
  @Property(seed = "2")
  void exactValuesAreFormattedAsByTheJdk(@ForAll @IntRange(max = 1_000_000) int sixteenths) {
    double value = sixteenths / 16.0;
    assertEquals(String.format(Locale.ROOT, "%.5f", value), FloatText.format(value, 'f', 5, false));
    assertEquals(String.format(Locale.ROOT, "%.9e", value), FloatText.format(value, 'e', 9, false));
  }

  @Test
  void tiesGoToTheEvenDigit() {
    assertEquals("0.12", FloatText.format(0.125, 'f', 2, false));
    assertEquals("1e+01", FloatText.format(9.5, 'g', 1, false));
  }
}
