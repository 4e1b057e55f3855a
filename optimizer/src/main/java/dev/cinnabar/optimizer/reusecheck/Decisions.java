package dev.cinnabar.optimizer.reusecheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Chooses the path through a routine, one run after another. If there are too many to try, the last
 * are random.
 */
final class Decisions {
  private static final int IN_ORDER = 1000;
  private static final int AT_RANDOM = 500;

  private final List<Integer> taken = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();
  private final Random random = new Random(0);
  private int next;
  private int runs;

  int choose(int width) {
    if (runs >= IN_ORDER) {
      return random.nextInt(width);
    } else if (next == taken.size()) {
      taken.add(0);
      widths.add(width);
    }
    return taken.get(next++);
  }

  /** Moves on to the next path, if there is one. */
  boolean advance() {
    next = 0;
    if (++runs > IN_ORDER) {
      return runs < IN_ORDER + AT_RANDOM;
    }
    for (int last = taken.size() - 1; last >= 0; last--) {
      if (taken.get(last) + 1 < widths.get(last)) {
        taken.set(last, taken.get(last) + 1);
        return true;
      }
      taken.remove(last);
      widths.remove(last);
    }
    return false;
  }
}
