package dev.cinnabar.library.internal.maps;

import dev.cinnabar.runtime.internal.Ordering;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the entries of a table by their keys. It is a merge sort that passes over what is in order
 * already, as the entries that came from a tree are.
 */
final class KeyOrder {
  private static final int SHORT_RUN = 8;
  private static final int LARGEST_BYTE = 0xff;

  /** The entries that have a value, in ascending order. */
  static int[] of(Table table, @Nullable Object[] values) {
    int[] entries = new int[values.length];
    long[] ranks = new long[values.length];
    int count = 0;
    for (int entry = 0; entry < values.length; entry++) {
      if (values[entry] != null) {
        entries[count++] = entry;
        ranks[entry] = table.hasIntKeys ? table.code(entry) : rank(table.key(entry));
      }
    }
    entries = count < entries.length ? Arrays.copyOf(entries, count) : entries;
    new KeyOrder(table, ranks, entries).sort(0, count);
    return entries;
  }

  /** The first characters of a string, packed so that a lesser rank means a lesser string. */
  private static long rank(Object key) {
    long rank = 0;
    if (key instanceof String text) {
      int packed = 0;
      for (int at = 0; at < Math.min(text.length(), Long.BYTES) && packed < LARGEST_BYTE; at++) {
        packed = Math.min(text.charAt(at), LARGEST_BYTE);
        rank |= (long) packed << (Long.SIZE - Byte.SIZE * (at + 1));
      }
    }
    return rank + Long.MIN_VALUE;
  }

  private final Table table;

  /** For each entry, a number that decides most comparisons without a look at the key. */
  private final long[] ranks;

  private final int[] entries;
  private final int[] spare;

  private KeyOrder(Table table, long[] ranks, int[] entries) {
    this.table = table;
    this.ranks = ranks;
    this.entries = entries;
    this.spare = new int[entries.length / 2 + 1];
  }

  private boolean precedes(int left, int right) {
    return ranks[left] == ranks[right]
        ? table.keyType.compare(table.key(left), table.key(right)) == Ordering.LESS
        : ranks[left] < ranks[right];
  }

  private void sort(int start, int end) {
    if (end - start <= SHORT_RUN) {
      for (int next = start + 1; next < end; next++) {
        int entry = entries[next];
        int at = next;
        for (; at > start && precedes(entry, entries[at - 1]); at--) {
          entries[at] = entries[at - 1];
        }
        entries[at] = entry;
      }
      return;
    }
    int middle = (start + end) >>> 1;
    sort(start, middle);
    sort(middle, end);
    if (precedes(entries[middle], entries[middle - 1])) {
      merge(start, middle, end);
    }
  }

  private void merge(int start, int middle, int end) {
    int length = middle - start;
    System.arraycopy(entries, start, spare, 0, length);
    int left = 0;
    int right = middle;
    int to = start;
    while (left < length && right < end) {
      entries[to++] = precedes(entries[right], spare[left]) ? entries[right++] : spare[left++];
    }
    System.arraycopy(spare, left, entries, to, length - left);
  }
}
