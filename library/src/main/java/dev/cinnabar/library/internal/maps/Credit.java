package dev.cinnabar.library.internal.maps;

import dev.cinnabar.library.internal.Tree234Module.MTree234;
import dev.cinnabar.runtime.internal.HashableTypes;
import dev.cinnabar.runtime.internal.TypeInfo;

/**
 * Counts the searches and updates of a tree and its forebears, until they would have paid for a
 * table. Only the first tree that is made from another inherits it, so branches cannot each spend
 * it. Threads may race to count, which only moves the moment of a conversion.
 *
 * <p>The note of a root is null, its credit, the {@link HashedMap} that it bought, or a {@link
 * Refusal}.
 */
final class Credit {
  /** A table has a fixed cost too, which takes this many uses to repay. */
  private static final int LEAST_USES = 48;

  /**
   * From this many uses on, each pays for two entries, and before that for half of one. A small
   * tree is quick, so one that is only filled and then listed is best left as it is.
   */
  private static final int MANY_USES = 8 * LEAST_USES;

  private static final int MOST_USES = 1 << 30;

  /** A single node is as quick as a table, and far smaller. */
  private static final int FEWEST_ENTRIES = 4;

  private static final int BACK_OFF = 4;
  private static final int MOST_PATIENCE = 1 << 20;

  /** Ends the counting, so that threads which share a map stop writing to it. */
  private enum Refusal {
    /** This tree is too small, but the next may not be. */
    FOR_NOW,
    /** The keys cannot be hashed, or too many of them collide. */
    FOR_GOOD
  }

  /** How many times the usual price is asked, after tables that did not repay theirs. */
  private final int patience;

  /** The uses that there will have been at the next review. */
  private int uses;

  private int untilReview;

  private Credit(int patience, int uses, int untilReview) {
    this.patience = patience;
    this.uses = uses;
    this.untilReview = untilReview;
  }

  private static Credit none(int patience) {
    int uses = LEAST_USES * patience;
    return new Credit(patience, uses, uses);
  }

  /** The credit of a tree that was made from a table, whose uses may pay for the next one. */
  static Credit after(Table table) {
    return table.isPaidFor()
        ? new Credit(1, LEAST_USES + 2 * table.size, 1)
        : none(Math.min(BACK_OFF * table.patience, MOST_PATIENCE));
  }

  /** Counts a use of a tree, and gives the tree or else a recent version with its entries. */
  static MTree234 earn(MTree234 root, TypeInfo keyType) {
    Object note = root.note;
    if (note instanceof Credit credit) {
      return --credit.untilReview > 0 ? root : credit.review(root, keyType);
    } else if (note instanceof HashedMap version && version.serves(keyType)) {
      return version;
    } else if (!(note instanceof Refusal) && root != MTree234.EMPTY) {
      root.note = none(1);
    }
    return root;
  }

  static void bequeath(MTree234 old, MTree234 root) {
    Object note = old.note;
    if (note instanceof Credit) {
      old.note = null;
    } else if (note != Refusal.FOR_GOOD) {
      return;
    }
    if (root != MTree234.EMPTY) {
      root.note = note;
    }
  }

  private MTree234 review(MTree234 root, TypeInfo keyType) {
    int paid = Math.min(uses / patience, Table.MOST_ENTRIES / 4);
    int affordable = paid < MANY_USES ? paid / 2 : 2 * paid;
    untilReview = uses;
    uses = 2 * Math.min(uses, MOST_USES / 2);
    if (!HashableTypes.include(keyType)) {
      root.note = Refusal.FOR_GOOD;
      return root;
    }
    int size = Trees.countUpTo(root, affordable + 1);
    if (size < FEWEST_ENTRIES) {
      root.note = Refusal.FOR_NOW;
    } else if (size <= affordable) {
      Table table = Table.of(keyType, Trees.keysAndValues(root, size), patience);
      if (table != null) {
        HashedMap version = new HashedMap(table, root);
        root.note = version;
        return version;
      }
      root.note = Refusal.FOR_GOOD;
    }
    return root;
  }
}
