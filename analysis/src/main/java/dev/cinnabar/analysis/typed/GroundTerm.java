package dev.cinnabar.analysis.typed;

import dev.cinnabar.frontend.type.Type;
import java.util.List;

/** A value known at compile time. It has no closures and no existentially typed parts. */
public record GroundTerm(Type type, Functor functor, List<GroundTerm> arguments) {
  /** From this many functors on, a term is built and compared as a whole. */
  public static final int LARGE = 64;

  public boolean isLarge() {
    return sizeUpTo(LARGE) >= LARGE;
  }

  private int sizeUpTo(int limit) {
    int size = 1;
    for (int index = 0; index < arguments.size() && size < limit; index++) {
      size += arguments.get(index).sizeUpTo(limit - size);
    }
    return size;
  }
}
