package dev.cinnabar.library.internal.jdk;

import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.Halt;
import dev.cinnabar.runtime.internal.Launcher;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/**
 * The threads that a program spawns. The program ends when they all have, or as soon as one fails:
 * the others are then interrupted, which ends them at their next wait.
 */
public final class Threads {
  private static final long DEFAULT_STACK_BYTES = 1L << 28;
  private static final Set<Thread> SPAWNED = ConcurrentHashMap.newKeySet();

  /** The thread that spawned the first, which is the program's own. */
  private static final Thread FOUNDER = Thread.currentThread();

  static {
    if (Launcher.isRunning()) {
      Launcher.beforeFinalisers(Threads::joinAll);
    }
  }

  private Threads() {}

  /** A thread that will call a closure whose one input is the I/O state. */
  public static Thread create(Closure body, long minimumStackBytes) {
    Runnable task =
        () -> {
          try {
            body.call(0);
          } catch (Halt ended) {
            stopAll();
          } finally {
            SPAWNED.remove(Thread.currentThread());
          }
        };
    Thread thread =
        new Thread(null, task, "mercury", Math.max(minimumStackBytes, DEFAULT_STACK_BYTES));
    thread.setDaemon(Launcher.isRunning());
    thread.setUncaughtExceptionHandler((failed, error) -> fail(error.toString()));
    return thread;
  }

  /** Starts a thread; the result says why that failed, or is empty. */
  public static String start(Thread thread) {
    SPAWNED.add(thread);
    try {
      thread.start();
      return "";
    } catch (OutOfMemoryError exhausted) {
      SPAWNED.remove(thread);
      return "unable to create thread";
    }
  }

  /** Reports what ended a thread, and ends the program. */
  public static void fail(String report) {
    Streams.STDERR.write(report + "\n");
    Launcher.setExitStatus(1);
    stopAll();
  }

  private static void stopAll() {
    if (Launcher.isRunning()) {
      SPAWNED.forEach(Thread::interrupt);
      FOUNDER.interrupt();
    }
  }

  private static void joinAll() {
    while (!SPAWNED.isEmpty()) {
      for (Thread thread : SPAWNED) {
        block(thread::join);
      }
    }
  }

  public static void acquire(Semaphore semaphore) {
    block(semaphore::acquire);
  }

  /** Something that blocks. */
  interface Wait {
    void run() throws InterruptedException;
  }

  static void block(Wait wait) {
    try {
      wait.run();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new Halt();
    }
  }
}
