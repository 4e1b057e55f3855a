package dev.cinnabar.runtime.internal;

import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** Runs a program from its initialisers to its exit status, and holds what the process shares. */
public final class Launcher {
  /** Address space only: a page of it costs memory once recursion has reached it. */
  static final long STACK_BYTES = 1L << 30;

  private static final Deque<Runnable> FINALISERS = new ConcurrentLinkedDeque<>();
  private static final Deque<Runnable> EXIT_ACTIONS = new ConcurrentLinkedDeque<>();

  private static volatile String programName = "mercury";
  private static volatile List<String> arguments = List.of();
  private static volatile int exitStatus;
  private static volatile boolean running;
  private static volatile int initialising;

  private Launcher() {}

  /** Runs {@code program} on a thread with a large stack, and returns its exit status. */
  public static int run(String name, String[] commandLine, Runnable program) {
    programName = name;
    arguments = List.of(commandLine);
    exitStatus = 0;
    Thread thread = new Thread(null, new MainThread(program), "mercury-main", STACK_BYTES);
    running = true;
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException interruption) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      return 1;
    } finally {
      running = false;
    }
    return exitStatus;
  }

  /** Runs the finalisers that are still due, for a program whose {@code main} is in Java. */
  public static void finalise() {
    for (Runnable next = FINALISERS.poll(); next != null; next = FINALISERS.poll()) {
      next.run();
    }
  }

  /** Whether exit actions will run. They do not when Java code is the caller. */
  public static boolean isRunning() {
    return running;
  }

  public static synchronized void beginInitialising() {
    initialising++;
  }

  public static synchronized void endInitialising() {
    initialising--;
  }

  /** Whether the initialisers of some module are running, inside the loading of its class. */
  public static boolean isInitialising() {
    return initialising > 0;
  }

  public static String programName() {
    return programName;
  }

  public static List<String> arguments() {
    return arguments;
  }

  public static int exitStatus() {
    return exitStatus;
  }

  public static void setExitStatus(int status) {
    exitStatus = status;
  }

  /** Adds an action for when {@code main} has returned. */
  public static void addFinaliser(Runnable finaliser) {
    FINALISERS.add(finaliser);
  }

  /** Adds an action for when {@code main} has returned, ahead of every finaliser. */
  public static void beforeFinalisers(Runnable action) {
    FINALISERS.addFirst(action);
  }

  /** Adds an action for however the program ends, to run before any failure is reported. */
  public static void atExit(Runnable action) {
    EXIT_ACTIONS.add(action);
  }

  /** A class and not a lambda, because the first lambda costs a short run much of its time. */
  private static final class MainThread implements Runnable {
    private final Runnable program;

    MainThread(Runnable program) {
      this.program = program;
    }

    @Override
    public void run() {
      Throwable failure = attempt(program);
      while (failure == null && !FINALISERS.isEmpty()) {
        failure = attempt(FINALISERS.remove());
      }
      for (Runnable action : EXIT_ACTIONS) {
        Throwable late = attempt(action);
        failure = failure == null ? late : failure;
      }
      if (failure != null && !(failure instanceof Halt)) {
        exitStatus = 1;
        System.err.writeBytes(FailureReport.of(failure).getBytes(StandardCharsets.UTF_8));
      }
      System.out.flush();
      System.err.flush();
    }

    private static @Nullable Throwable attempt(Runnable action) {
      try {
        action.run();
        return null;
      } catch (ExceptionInInitializerError wrapped) {
        return wrapped.getCause() == null ? wrapped : wrapped.getCause();
      } catch (RuntimeException | Error failure) {
        return failure;
      }
    }
  }
}
