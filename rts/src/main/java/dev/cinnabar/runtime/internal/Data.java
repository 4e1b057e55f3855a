package dev.cinnabar.runtime.internal;

/** A value of a discriminated union that is not an enumeration. */
public abstract class Data {
  private static final Object[] NO_FIELDS = {};

  protected Data() {}

  /** The place of the value's constructor in the definition of its type. */
  public abstract int ordinal();

  /** Any hidden type_infos, then any hidden dictionaries, then the arguments, all boxed. */
  public Object[] fields() {
    return NO_FIELDS;
  }

  /** A hash for {@link KeyHashes}. A record has a quicker one of its own. */
  public long hash(int budget) {
    return KeyHashes.ofAll(ordinal(), fields(), budget);
  }
}
