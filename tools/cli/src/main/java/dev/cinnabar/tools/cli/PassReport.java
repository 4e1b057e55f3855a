package dev.cinnabar.tools.cli;

import dev.cinnabar.driver.pipeline.Observer;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** What a command shows of the passes: dumps, timings, and progress while a terminal waits. */
final class PassReport implements Observer {
  /** Less than this is not worth a line that flickers. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final String ERASE_LINE = "\r\033[K";

  private final Terminal terminal;
  private final Set<String> dumpAfter;
  private final boolean timed;
  private final boolean explainsReuse;
  private Duration elapsed = Duration.ZERO;
  private boolean showsProgress;

  PassReport(Terminal terminal, Set<String> dumpAfter, boolean timed, boolean explainsReuse) {
    this.terminal = terminal;
    this.dumpAfter = dumpAfter;
    this.timed = timed;
    this.explainsReuse = explainsReuse;
  }

  @Override
  public boolean wantsReuseNotes() {
    return explainsReuse;
  }

  @Override
  public void note(Diagnostic note) {
    clear();
    terminal.show(note);
  }

  @Override
  public boolean wantsForm(String pass) {
    return dumpAfter.contains(pass);
  }

  @Override
  public void starting(String pass) {
    if (terminal.coloured() && elapsed.compareTo(PATIENCE) >= 0) {
      terminal.err().printf("cinnabar: %s (%d s so far)", pass, elapsed.toSeconds()).flush();
      showsProgress = true;
    }
  }

  @Override
  public void finished(String pass, Duration time, Supplier<String> form) {
    elapsed = elapsed.plus(time);
    clear();
    if (timed) {
      terminal.err().printf(Locale.ROOT, "%-12s %6d ms%n", pass, time.toMillis()).flush();
    }
    if (dumpAfter.contains(pass)) {
      terminal.out().append(form.get()).flush();
    }
  }

  /** Takes the line of progress away, so that a message can be written. */
  void clear() {
    if (showsProgress) {
      terminal.err().append(ERASE_LINE).flush();
      showsProgress = false;
    }
  }
}
