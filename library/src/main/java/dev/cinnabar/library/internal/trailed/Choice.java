package dev.cinnabar.library.internal.trailed;

import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.SoftwareError;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A place in a search that can be failed back to directly, while its continuation is running. */
public final class Choice implements Comparable<Choice> {
  /** A nondeterministic closure, whose one solution is a new choice. */
  public static final Closure.Of1 MAKER = continuation -> new Choice().run((Closure) continuation);

  private static final AtomicLong COUNT = new AtomicLong();

  private final long number = COUNT.incrementAndGet();
  private final Thread owner = Thread.currentThread();
  private boolean isOpen = true;

  /** It is an error, so that no {@code try} goal catches it. */
  private static final class Jump extends Error {
    private static final long serialVersionUID = 1L;

    private final long target;

    Jump(long target) {
      super(null, null, false, false);
      this.target = target;
    }
  }

  private Choice() {}

  public long number() {
    return number;
  }

  /** What to throw to go back here. */
  public Error jump() {
    if (!isOpen || !owner.equals(Thread.currentThread())) {
      throw new SoftwareError("backjump.backjump: the choice is no longer open in this thread");
    }
    return new Jump(number);
  }

  private @Nullable Object run(Closure continuation) {
    Trail trail = Trail.current();
    int mark = trail.open();
    try {
      Object stop = continuation.call(this);
      if (stop != null) {
        trail.release(mark);
        return stop;
      }
    } catch (Jump jump) {
      if (jump.target != number) {
        throw jump;
      }
    } finally {
      isOpen = false;
    }
    trail.backtrack(mark);
    return null;
  }

  @Override
  public int compareTo(Choice other) {
    return Long.compare(number, other.number);
  }
}
