package dev.cinnabar.runtime.internal;

import dev.cinnabar.runtime.Trail;
import org.jspecify.annotations.Nullable;

/**
 * A closure that brings its own choice points, so that code which knows nothing of the trail, such
 * as {@code solutions} or {@code try}, can call it.
 */
public final class TrailGuard extends UntypedClosure {
  private final Closure guarded;
  private final boolean backtracks;

  public TrailGuard(Closure guarded, boolean backtracks) {
    this.guarded = guarded;
    this.backtracks = backtracks;
  }

  @Override
  public @Nullable Object callWith(Object[] inputs) {
    if (!backtracks) {
      return TrailedCalls.<@Nullable Object>compute(() -> apply(guarded, inputs));
    }
    Trail trail = Trail.current();
    int mark = trail.open();
    try {
      inputs[inputs.length - 1] = new Continuation((Closure) inputs[inputs.length - 1], mark);
      Object stop = apply(guarded, inputs);
      if (stop == null) {
        trail.backtrack(mark);
      } else {
        trail.release(mark);
      }
      return stop;
    } catch (RuntimeException | Error failure) {
      trail.unwind(mark);
      throw failure;
    }
  }

  /** Accepts a solution, and undoes what its taker did before the search goes on. */
  private static final class Continuation extends UntypedClosure {
    private final Closure next;
    private final int search;

    Continuation(Closure next, int search) {
      this.next = next;
      this.search = search;
    }

    @Override
    public @Nullable Object callWith(Object[] outputs) {
      Trail trail = Trail.current();
      trail.solve(search);
      int mark = trail.open();
      Object stop = apply(next, outputs);
      if (stop == null) {
        trail.backtrack(mark);
      }
      return stop;
    }
  }
}
