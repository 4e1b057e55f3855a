package dev.cinnabar.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * The base of {@code tree234}. A map is either nodes, or a stand-in for them that the library
 * defines. A stand-in is never empty and never part of a node, and it answers for its nodes when it
 * is asked for its constructor and fields.
 */
public abstract class MapValue extends Data {
  /** What the library has learnt of this map. Threads race to write it. */
  public @Nullable Object note;

  protected MapValue() {}

  /** The root of the map's tree, which is the same each time. */
  public MapValue nodes() {
    return this;
  }
}
