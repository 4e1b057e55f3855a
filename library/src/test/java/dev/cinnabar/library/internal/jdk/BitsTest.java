package dev.cinnabar.library.internal.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BitsTest {
  @Property(seed = "4")
  void anOverlappingCopyMovesBitsAsArraycopyDoes(
      @ForAll long seed,
      @ForAll @IntRange(max = 100) int from,
      @ForAll @IntRange(max = 100) int to,
      @ForAll @IntRange(max = 200) int count) {
    int[] model = new Random(seed).ints(300, 0, 2).toArray();
    Bits bits = new Bits(model.length);
    for (int at = 0; at < model.length; at++) {
      bits.set(at, 1, model[at]);
    }
    bits.copyFrom(bits, from, to, count);
    System.arraycopy(model, from, model, to, count);
    for (int at = 0; at < model.length; at++) {
      assertEquals(model[at], bits.get(at, 1));
    }
  }
}
