package dev.cinnabar.benchmarks.everyday.twins;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The twin of {@code search_tree.m}. */
public final class SearchTreeTwin {
  private static final class Node {
    final long key;
    int count = 1;
    @Nullable Node left;
    @Nullable Node right;

    Node(long key) {
      this.key = key;
    }
  }

  private @Nullable Node root;

  private SearchTreeTwin() {}

  public static List<Long> shape(long[] keys) {
    SearchTreeTwin tree = new SearchTreeTwin();
    for (long key : keys) {
      tree.insert(key);
    }
    return List.of(height(tree.root), digest(tree.root, 0));
  }

  private void insert(long key) {
    Node parent = null;
    for (Node node = root; node != null; node = key < node.key ? node.left : node.right) {
      if (key == node.key) {
        node.count++;
        return;
      }
      parent = node;
    }
    if (parent == null) {
      root = new Node(key);
    } else if (key < parent.key) {
      parent.left = new Node(key);
    } else {
      parent.right = new Node(key);
    }
  }

  private static long height(@Nullable Node node) {
    return node == null ? 0 : 1 + Math.max(height(node.left), height(node.right));
  }

  private static long digest(@Nullable Node node, long hash) {
    return node == null
        ? hash
        : digest(node.right, 31 * digest(node.left, hash) + node.key * node.count);
  }
}
