package dev.cinnabar.benchmarks.twins;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The twin of {@code automaton.m}. A set of states is a sorted list of unboxed numbers. */
public final class AutomatonTwin {
  private AutomatonTwin() {}

  public static long states(long distance) {
    LongList start = new LongList(0, null);
    Set<LongList> seen = new TreeSet<>(AutomatonTwin::compare);
    Deque<LongList> pending = new ArrayDeque<>();
    seen.add(start);
    pending.push(start);
    while (!pending.isEmpty()) {
      LongList states = pending.pop();
      for (int bit = 0; bit <= 1; bit++) {
        LongList next = null;
        for (LongList cell = states; cell != null; cell = cell.tail) {
          next = union(moves(distance, cell.head, bit), next);
        }
        if (next != null && seen.add(next)) {
          pending.push(next);
        }
      }
    }
    return seen.size();
  }

  private static @Nullable LongList moves(long distance, long state, int bit) {
    if (state == 0) {
      return new LongList(0, bit == 0 ? null : new LongList(1, null));
    }
    return state < distance ? new LongList(state + 1, null) : null;
  }

  private static @Nullable LongList union(@Nullable LongList first, @Nullable LongList second) {
    LongList before = new LongList(0, null);
    LongList last = before;
    LongList left = first;
    LongList right = second;
    while (left != null && right != null) {
      long least = Math.min(left.head, right.head);
      last = last.append(least);
      left = left.head == least ? left.tail : left;
      right = right.head == least ? right.tail : right;
    }
    last.tail = left == null ? right : left;
    return before.tail;
  }

  private static int compare(LongList first, LongList second) {
    LongList left = first;
    LongList right = second;
    while (left != null && right != null) {
      if (left.head != right.head) {
        return Long.compare(left.head, right.head);
      }
      left = left.tail;
      right = right.tail;
    }
    return Boolean.compare(left != null, right != null);
  }
}
