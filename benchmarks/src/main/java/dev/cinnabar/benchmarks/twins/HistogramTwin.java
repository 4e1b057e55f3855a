package dev.cinnabar.benchmarks.twins;

import org.jspecify.annotations.Nullable;

/** The twin of {@code histogram.m}. Its map is persistent too: an AVL tree of unboxed entries. */
public final class HistogramTwin {
  private record Node(long key, long count, int height, @Nullable Node left, @Nullable Node right) {
    Node with(@Nullable Node newLeft, @Nullable Node newRight) {
      return new Node(
          key, count, 1 + Math.max(heightOf(newLeft), heightOf(newRight)), newLeft, newRight);
    }
  }

  private HistogramTwin() {}

  public static long collisions(@Nullable LongList numbers) {
    Node counts = null;
    for (LongList cell = numbers; cell != null; cell = cell.tail) {
      long key = cell.head % 2000;
      counts = put(counts, key, get(counts, key) + 1);
    }
    long sum = 0;
    for (LongList cell = numbers; cell != null; cell = cell.tail) {
      sum += get(counts, cell.head % 2000);
    }
    return sum;
  }

  private static long get(@Nullable Node root, long key) {
    Node node = root;
    while (node != null && node.key != key) {
      node = key < node.key ? node.left : node.right;
    }
    return node == null ? 0 : node.count;
  }

  private static Node put(@Nullable Node node, long key, long count) {
    if (node == null) {
      return new Node(key, count, 1, null, null);
    } else if (key == node.key) {
      return new Node(key, count, node.height, node.left, node.right);
    }
    return key < node.key
        ? balance(node, put(node.left, key, count), node.right)
        : balance(node, node.left, put(node.right, key, count));
  }

  private static Node balance(Node top, @Nullable Node left, @Nullable Node right) {
    if (left != null && left.height > heightOf(right) + 1) {
      Node inner = left.right;
      return inner != null && inner.height > heightOf(left.left)
          ? inner.with(left.with(left.left, inner.left), top.with(inner.right, right))
          : left.with(left.left, top.with(inner, right));
    } else if (right != null && right.height > heightOf(left) + 1) {
      Node inner = right.left;
      return inner != null && inner.height > heightOf(right.right)
          ? inner.with(top.with(left, inner.left), right.with(inner.right, right.right))
          : right.with(top.with(left, inner), right.right);
    }
    return top.with(left, right);
  }

  private static int heightOf(@Nullable Node node) {
    return node == null ? 0 : node.height;
  }
}
