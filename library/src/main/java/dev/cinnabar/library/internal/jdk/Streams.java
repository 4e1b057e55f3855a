package dev.cinnabar.library.internal.jdk;

import dev.cinnabar.runtime.internal.Halt;
import dev.cinnabar.runtime.internal.Launcher;
import dev.cinnabar.runtime.internal.ThreadLocalMutable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The standard streams, each thread's current streams, and when buffered output is flushed. */
public final class Streams {
  /** A thread's current stream of one kind, which new threads inherit. */
  public static final class Current<S> {
    private final Class<S> kind;
    private final ThreadLocalMutable held = new ThreadLocalMutable();

    private Current(Class<S> kind, S standard) {
      this.kind = kind;
      held.set(standard);
    }

    public S get() {
      return kind.cast(held.get());
    }

    /** Makes a stream current and returns the one that was. */
    public S swap(S stream) {
      S old = get();
      held.set(stream);
      return old;
    }
  }

  private static final Set<Sink> OPEN_FILES = ConcurrentHashMap.newKeySet();

  public static final Source STDIN = new Source("<standard input>", System.in);
  public static final Sink STDOUT =
      new Sink("<standard output>", new StandardOutput(System.out), outputFlushing());
  public static final Sink STDERR =
      new Sink("<standard error>", new StandardError(System.err), Sink.Flushing.EACH_WRITE);

  public static final Current<Source> INPUT = new Current<>(Source.class, STDIN);
  public static final Current<Source> BINARY_INPUT = new Current<>(Source.class, STDIN);
  public static final Current<Sink> OUTPUT = new Current<>(Sink.class, STDOUT);
  public static final Current<Sink> BINARY_OUTPUT = new Current<>(Sink.class, STDOUT);

  static {
    if (Launcher.isRunning()) {
      Redirection redirection = new Redirection(System.out);
      System.setOut(new PrintStream(redirection, false, StandardCharsets.UTF_8));
      Launcher.atExit(redirection);
    }
  }

  private Streams() {}

  /** Within a Java application there is no exit to wait for, so nothing is held back. */
  @SuppressWarnings(
      "SystemConsoleNull") // Where there is always a console, lines are only flushed more often.
  private static Sink.Flushing outputFlushing() {
    if (!Launcher.isRunning()) {
      return Sink.Flushing.EACH_WRITE;
    }
    return System.console() == null ? Sink.Flushing.ON_REQUEST : Sink.Flushing.EACH_LINE;
  }

  static void opened(Sink file) {
    OPEN_FILES.add(file);
  }

  static void closed(Sink file) {
    OPEN_FILES.remove(file);
  }

  /** A prompt must be seen before its answer is awaited. */
  static void beforeReading(Source source) {
    if (source.equals(STDIN)) {
      flushOrReport(STDOUT);
    }
  }

  static void flushAll() {
    for (Sink file : OPEN_FILES) {
      flushOrReport(file);
    }
    flushOrReport(STDOUT);
  }

  /** The program did not ask for this flush, so it is not there to catch an exception. */
  private static void flushOrReport(Sink sink) {
    String problem = sink.flush();
    if (!problem.isEmpty()) {
      System.err.println("error writing to " + sink.name() + ": " + problem);
      Launcher.setExitStatus(1);
    }
  }

  private abstract static class BlockOutput extends OutputStream {
    @Override
    public final void write(int unit) throws IOException {
      write(new byte[] {(byte) unit}, 0, 1);
    }

    @Override
    public abstract void write(byte[] bytes, int offset, int count) throws IOException;
  }

  private static final class StandardOutput extends BlockOutput {
    private final PrintStream out;

    StandardOutput(PrintStream out) {
      this.out = out;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
      out.write(bytes, offset, count);
      if (out.checkError()) {
        // A PrintStream hides what went wrong; trying the descriptor itself tells.
        try {
          new FileOutputStream(FileDescriptor.out).write(bytes, offset, count);
        } catch (IOException failure) {
          if (Launcher.isRunning() && Problems.describe(failure).contains("pipe")) {
            throw new Halt();
          }
          throw failure;
        }
      }
    }
  }

  /** Keeps the two outputs in order when they go to one place. */
  private static final class StandardError extends BlockOutput {
    private final PrintStream err;

    StandardError(PrintStream err) {
      this.err = err;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
      flushOrReport(STDOUT);
      err.write(bytes, offset, count);
      err.flush();
    }
  }

  /** Until the exit, what foreign code prints joins the same buffer and so stays in order. */
  private static final class Redirection extends BlockOutput implements Runnable {
    private final PrintStream original;

    Redirection(PrintStream original) {
      this.original = original;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
      String problem = STDOUT.writeBytes(bytes, offset, count);
      if (!problem.isEmpty()) {
        throw new IOException(problem);
      }
    }

    @Override
    public void flush() {
      flushOrReport(STDOUT);
    }

    @Override
    public void run() {
      System.setOut(original);
      flushAll();
    }
  }
}
