package jmercury.runtime;

import dev.cinnabar.runtime.internal.Launcher;

/** What a Java program with its own {@code main} calls when it has finished with Mercury. */
public final class MercuryRuntime {
  private MercuryRuntime() {}

  /** Runs the finalisers of the modules that have been used. */
  public static void finalise() {
    Launcher.finalise();
  }

  /** The same. There is nothing to abort, since no thread of the runtime keeps the JVM alive. */
  public static void finalise(boolean abort) {
    finalise();
  }

  /** What {@code io.set_exit_status} last set, or 0. */
  public static int getExitStatus() {
    return Launcher.exitStatus();
  }
}
