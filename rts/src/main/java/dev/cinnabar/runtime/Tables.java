package dev.cinnabar.runtime;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The tables of all the tabled procedures that this JVM has loaded. */
public final class Tables {
  private static final List<Runnable> RESETS = new CopyOnWriteArrayList<>();

  private Tables() {}

  /** Forgets every answer. A call that is under way finishes with the tables that it began with. */
  public static void resetAll() {
    RESETS.forEach(Runnable::run);
  }

  /** Has {@link #resetAll} also run an action, such as one that clears a cache in foreign code. */
  public static void onReset(Runnable action) {
    RESETS.add(requireNonNull(action));
  }
}
