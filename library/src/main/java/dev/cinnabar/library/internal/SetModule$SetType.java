package dev.cinnabar.library.internal;

import dev.cinnabar.runtime.internal.TypeConstructor;

/** Sets that the first release serialised give this class's name as their type. */
public final class SetModule$SetType {
  public static final TypeConstructor MOVED_TO = Set_OrdlistModule.SetOrdlistType.INFO;

  private SetModule$SetType() {}
}
