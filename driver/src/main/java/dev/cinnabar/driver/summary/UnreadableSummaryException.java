package dev.cinnabar.driver.summary;

/** Bytes that are not a summary which this compiler can read. The message says why. */
public final class UnreadableSummaryException extends Exception {
  private static final long serialVersionUID = 1L;

  UnreadableSummaryException(String reason) {
    super(reason);
  }
}
