package dev.cinnabar.library.internal.maps;

import dev.cinnabar.library.internal.ListModule.MList;
import dev.cinnabar.library.internal.Set_OrdlistModule.MSetOrdlist;
import dev.cinnabar.library.internal.Tree234Module.MTree234;
import dev.cinnabar.runtime.internal.KeyHashes;

/** Hashes a set or a map by its least members or entries, however it holds them. */
public final class ContentHashes {
  /** Each member has this fraction of the budget. */
  private static final int SHARES = 4;

  public static long of(MSetOrdlist set, int budget) {
    if (set instanceof MSetOrdlist.Edited edited) {
      return new ContentHashes(budget, false).visit(edited.arg2.nodes()).hash;
    }
    MList members =
        set instanceof MSetOrdlist.Small small ? small.arg2 : ((MSetOrdlist.Listed) set).arg2;
    long hash = 1;
    for (int left = budget; left > 0 && members != MList.NIL; left--) {
      hash = KeyHashes.join(hash, KeyHashes.of(members.head(), budget / SHARES));
      members = members.tail;
    }
    return hash;
  }

  public static long of(MTree234 map, int budget) {
    return new ContentHashes(budget, true).visit(map.nodes()).hash;
  }

  private final int share;
  private final boolean hasValues;
  private int entriesLeft;
  private long hash = 1;

  private ContentHashes(int budget, boolean hasValues) {
    this.share = budget / SHARES;
    this.hasValues = hasValues;
    this.entriesLeft = budget;
  }

  private ContentHashes visit(Object tree) {
    if (entriesLeft == 0) {
      return this;
    } else if (tree instanceof MTree234.Two two) {
      return visit(two.arg3).add(two.arg1, two.arg2).visit(two.arg4);
    } else if (tree instanceof MTree234.Three three) {
      visit(three.arg5).add(three.arg1, three.arg2);
      return visit(three.arg6).add(three.arg3, three.arg4).visit(three.arg7);
    } else if (tree instanceof MTree234.Four four) {
      visit(four.arg7).add(four.arg1, four.arg2).visit(four.arg8).add(four.arg3, four.arg4);
      return visit(four.arg9).add(four.arg5, four.arg6).visit(four.arg10);
    }
    return this;
  }

  private ContentHashes add(Object key, Object value) {
    if (entriesLeft > 0) {
      entriesLeft--;
      hash = KeyHashes.join(hash, KeyHashes.of(key, share));
      hash = hasValues ? KeyHashes.join(hash, KeyHashes.of(value, share)) : hash;
    }
    return this;
  }
}
