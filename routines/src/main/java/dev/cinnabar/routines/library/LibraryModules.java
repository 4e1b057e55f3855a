package dev.cinnabar.routines.library;

import dev.cinnabar.frontend.symbol.ModuleName;

/** The modules of the library that only the stages after analysis name. */
public final class LibraryModules {
  public static final ModuleName PRIVATE_ACCUMULATOR = ModuleName.of("private_accumulator");
  public static final ModuleName PRIVATE_CHARS = ModuleName.of("private_chars");
  public static final ModuleName ARRAY = ModuleName.of("array");
  public static final ModuleName INT = ModuleName.of("int");
  public static final ModuleName STRING = ModuleName.of("string");
  public static final ModuleName PRIVATE_BITS = ModuleName.of("private_bits");
  public static final ModuleName PRIVATE_FORMAT = ModuleName.of("private_format");
  public static final ModuleName PRIVATE_MAP_ORDER = ModuleName.of("private_map_order");
  public static final ModuleName PRIVATE_NODES = ModuleName.of("private_nodes");
  public static final ModuleName PRIVATE_PARALLEL = ModuleName.of("private_parallel");

  private LibraryModules() {}
}
