package dev.cinnabar.library.internal.maps;

import dev.cinnabar.library.internal.Tree234Module.MTree234;
import dev.cinnabar.runtime.internal.TypeInfo;

/** Chooses the form in which a map is searched or updated. */
public final class MapForms {
  private MapForms() {}

  public static MTree234 settled(MTree234 map) {
    return map instanceof HashedMap version ? version.nodes() : map;
  }

  /** An equal map: nodes, or a version that few changes have followed. */
  public static MTree234 forReading(MTree234 map, TypeInfo keyType) {
    return map instanceof HashedMap version && version.isNewest()
        ? version
        : otherForReading(map, keyType);
  }

  private static MTree234 otherForReading(MTree234 map, TypeInfo keyType) {
    if (map instanceof HashedMap old) {
      if (old.isRecent()) {
        return old;
      }
      HashedMap twin = old.twin();
      if (twin != null) {
        return forReading(twin, keyType);
      }
    }
    return Credit.earn(settled(map), keyType);
  }

  /** An equal map: nodes, or a version that this thread may update in place. */
  public static MTree234 forWriting(MTree234 map, TypeInfo keyType) {
    return map instanceof HashedMap version && version.isWritable()
        ? version
        : otherForWriting(map, keyType);
  }

  private static MTree234 otherForWriting(MTree234 map, TypeInfo keyType) {
    if (map instanceof HashedMap old) {
      HashedMap equal = old.revived();
      equal = equal == null ? old.twin() : equal;
      if (equal != null) {
        return equal.isWritable() ? equal : otherForWriting(equal, keyType);
      }
    }
    MTree234 root = settled(map);
    HashedMap revived =
        Credit.earn(root, keyType) instanceof HashedMap bought ? bought.revived() : null;
    return revived == null ? root : revived;
  }

  /** Gives the second tree, which was made from the first, its credit. */
  public static MTree234 heir(MTree234 old, MTree234 root) {
    Credit.bequeath(old, root);
    return root;
  }
}
