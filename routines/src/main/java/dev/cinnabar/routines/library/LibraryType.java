package dev.cinnabar.routines.library;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/** The types of the library that the compiler treats specially, or makes variables of. */
public enum LibraryType {
  BITMAP("bitmap", 0),
  BOOL("bool", 0),
  CORD("cord", 1),
  FAT_SPARSE_BITSET("fat_sparse_bitset", 1),
  INTEGER("integer", 0),
  LIST("list", 1),
  MAYBE("maybe", 1),
  PAIR("pair", 2),
  SET_BBBTREE("set_bbbtree", 1),
  SET_CTREE234("set_ctree234", 1),
  SET_ORDLIST("set_ordlist", 1),
  SET_TREE234("set_tree234", 1),
  SET_UNORDLIST("set_unordlist", 1),
  SPARSE_BITSET("sparse_bitset", 1),
  TREE234("tree234", 2),
  TREE_BITSET("tree_bitset", 1),
  UNIT("unit", 0),

  COMPARISON_RESULT(ModuleName.BUILTIN, "comparison_result", 0),
  POLY_TYPE(ModuleName.of("string"), "poly_type", 0),

  TRAIL_MARK(ModuleName.PRIVATE_TRAIL, "mark", 0),
  TABLE(ModuleName.PRIVATE_TABLING, "table", 0),
  TABLE_COLUMNS(ModuleName.PRIVATE_TABLING, "columns", 0),
  TABLE_WITNESS(ModuleName.PRIVATE_TABLING, "witness", 1),
  PARALLEL_FORK(LibraryModules.PRIVATE_PARALLEL, "fork", 0),
  PARALLEL_TASK(LibraryModules.PRIVATE_PARALLEL, "task", 0),
  PARALLEL_FUTURE(LibraryModules.PRIVATE_PARALLEL, "future", 0);

  private final Symbol symbol;

  /** A type that has the name of its module. */
  LibraryType(String name, int arity) {
    this(ModuleName.of(name), name, arity);
  }

  LibraryType(ModuleName module, String name, int arity) {
    this.symbol = new Symbol(module, name, arity);
  }

  public Symbol symbol() {
    return symbol;
  }

  public Type of(Type... arguments) {
    return new Type.Named(symbol, List.of(arguments));
  }

  /** Whether a type is this one, applied to any arguments. */
  public boolean matches(Type type) {
    return type instanceof Type.Named named && named.symbol().equals(symbol);
  }
}
