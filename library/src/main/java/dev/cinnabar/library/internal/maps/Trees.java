package dev.cinnabar.library.internal.maps;

import dev.cinnabar.library.internal.Private_NodesModule;
import dev.cinnabar.library.internal.Tree234Module.MTree234;
import dev.cinnabar.runtime.internal.TypeInfo;
import org.jspecify.annotations.Nullable;

/** What tables need of trees: to count, list, build and edit them. */
final class Trees {
  private Trees() {}

  /** The number of entries, or else some number from the limit up. */
  static int countUpTo(MTree234 node, int limit) {
    if (limit <= 0) {
      return 0;
    } else if (node instanceof MTree234.Two two) {
      return more(more(1, two.arg3, limit), two.arg4, limit);
    } else if (node instanceof MTree234.Three three) {
      return more(more(more(2, three.arg5, limit), three.arg6, limit), three.arg7, limit);
    } else if (node instanceof MTree234.Four four) {
      int half = more(more(3, four.arg7, limit), four.arg8, limit);
      return more(more(half, four.arg9, limit), four.arg10, limit);
    }
    return 0;
  }

  private static int more(int count, MTree234 child, int limit) {
    return child == MTree234.EMPTY ? count : count + countUpTo(child, limit - count);
  }

  /** The least key, its value, the next key and so on. */
  static Object[] keysAndValues(MTree234 root, int size) {
    Object[] found = new Object[2 * size];
    gather(root, found, 0);
    return found;
  }

  private static int gather(MTree234 node, Object[] found, int start) {
    int at = start;
    if (node instanceof MTree234.Two two) {
      at = gather(two.arg3, two.arg1, two.arg2, found, at);
      return gather(two.arg4, found, at);
    } else if (node instanceof MTree234.Three three) {
      at = gather(three.arg5, three.arg1, three.arg2, found, at);
      at = gather(three.arg6, three.arg3, three.arg4, found, at);
      return gather(three.arg7, found, at);
    } else if (node instanceof MTree234.Four four) {
      at = gather(four.arg7, four.arg1, four.arg2, found, at);
      at = gather(four.arg8, four.arg3, four.arg4, found, at);
      at = gather(four.arg9, four.arg5, four.arg6, found, at);
      return gather(four.arg10, found, at);
    }
    return at;
  }

  private static int gather(MTree234 before, Object key, Object value, Object[] found, int start) {
    int at = before == MTree234.EMPTY ? start : gather(before, found, start);
    found[at] = key;
    found[at + 1] = value;
    return at + 2;
  }

  /** The tree of some entries in ascending order, shaped as {@code from_sorted_assoc_list} does. */
  static MTree234 build(Table table, @Nullable Object[] values, int[] order) {
    int capacity = 1;
    while (capacity <= order.length) {
      capacity *= 3;
    }
    return build(table, values, order, 0, order.length + 1, capacity);
  }

  /** A tree with this many leaves, as high as one of three-way nodes with {@code capacity}. */
  private static MTree234 build(
      Table table, @Nullable Object[] values, int[] order, int start, int leaves, int capacity) {
    if (capacity == 1) {
      return MTree234.EMPTY;
    }
    int below = capacity / 3;
    if (leaves <= 2 * below) {
      int second = start + leaves / 2;
      int entry = order[second - 1];
      return new MTree234.Two(
          table.key(entry),
          values[entry],
          build(table, values, order, start, leaves / 2, below),
          build(table, values, order, second, (leaves + 1) / 2, below));
    }
    int second = start + leaves / 3;
    int third = second + (leaves + 1) / 3;
    return new MTree234.Three(
        table.key(order[second - 1]),
        values[order[second - 1]],
        table.key(order[third - 1]),
        values[order[third - 1]],
        build(table, values, order, start, leaves / 3, below),
        build(table, values, order, second, (leaves + 1) / 3, below),
        build(table, values, order, third, (leaves + 2) / 3, below));
  }

  /** The value of a key, or null. */
  static @Nullable Object search(TypeInfo keyType, MTree234 root, Object key) {
    return Private_NodesModule.find(keyType, root, key);
  }

  /** Sets a key's value, or deletes the key if that is null. */
  static MTree234 put(TypeInfo keyType, MTree234 root, Object key, @Nullable Object value) {
    return value == null
        ? Private_NodesModule.without(keyType, root, key)
        : Private_NodesModule.with(keyType, root, key, value);
  }
}
