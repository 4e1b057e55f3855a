package dev.cinnabar.benchmarks.twins;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The twin of {@code ledger.m}. */
public final class LedgerTwin {
  private LedgerTwin() {}

  public static long roundTrip(@Nullable LongList amounts) {
    List<String> lines = new ArrayList<>();
    for (LongList cell = amounts; cell != null; cell = cell.tail) {
      lines.add(
          (cell.head % 2 == 0 ? "debit" : "credit") + "-" + cell.head % 100 + ": " + cell.head);
    }
    long balance = 0;
    for (String line : String.join("\n", lines).split("\n", -1)) {
      int colon = line.indexOf(": ");
      if (colon >= 0) {
        long amount = Long.parseLong(line.substring(colon + 2));
        balance += line.startsWith("debit") ? -amount : amount;
      }
    }
    return balance;
  }
}
