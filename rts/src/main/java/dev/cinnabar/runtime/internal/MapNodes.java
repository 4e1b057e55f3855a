package dev.cinnabar.runtime.internal;

import java.util.ArrayList;
import java.util.List;

/** Reads the nodes of a map, each of which has some keys and values and then one more subtree. */
final class MapNodes {
  private MapNodes() {}

  /** The first key, its value, the second key and so on, as Mercury holds them. */
  static List<Object> keysAndValues(Object map) {
    List<Object> found = new ArrayList<>();
    gather((Data) map, found);
    return found;
  }

  /** The fields for a new node, with no stand-in for a subtree. */
  static Object[] settled(Object[] fields) {
    Object[] settled = fields.clone();
    for (int index = fields.length / 3 * 2; index < fields.length; index++) {
      settled[index] = ((MapValue) fields[index]).nodes();
    }
    return settled;
  }

  private static void gather(Data node, List<Object> found) {
    Object[] fields = node.fields();
    int firstSubtree = fields.length / 3 * 2;
    for (int index = firstSubtree; index < fields.length; index++) {
      gather((Data) fields[index], found);
      int key = 2 * (index - firstSubtree);
      if (key < firstSubtree) {
        found.add(fields[key]);
        found.add(fields[key + 1]);
      }
    }
  }
}
