package dev.cinnabar.frontend.diagnostic;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the diagnostics of one compilation. The same one reported twice counts once. */
public final class Diagnostics {
  private final Set<Diagnostic> reported = new LinkedHashSet<>();
  private int errorCount;
  private int inherited;

  public void report(Diagnostic diagnostic) {
    if (!diagnostic.equals(Rejection.CONSEQUENCE)) {
      reported.add(diagnostic);
    }
    if (diagnostic.isError()) {
      errorCount++;
    }
  }

  /** Runs one step, and reports its rejection. Returns whether it went without any error. */
  public boolean attempt(Runnable step) {
    int before = errorCount;
    try {
      step.run();
    } catch (Rejection rejection) {
      report(rejection.diagnostic());
    }
    return errorCount == before;
  }

  /** A collector for work on another thread. It knows whether there have been errors so far. */
  public Diagnostics fork() {
    Diagnostics fork = new Diagnostics();
    fork.errorCount = errorCount;
    fork.inherited = errorCount;
    return fork;
  }

  public void join(Diagnostics fork) {
    reported.addAll(fork.reported);
    errorCount += fork.errorCount - fork.inherited;
  }

  /** Grows with every error reported, so a pass can tell whether one step of it failed. */
  public int errorCount() {
    return errorCount;
  }

  public boolean hasErrors() {
    return errorCount > 0;
  }

  /** Everything reported, in the order of the source. */
  public List<Diagnostic> sorted() {
    return reported.stream()
        .sorted(
            Comparator.comparing((Diagnostic each) -> each.span().file().name())
                .thenComparingInt(each -> each.span().start()))
        .toList();
  }
}
