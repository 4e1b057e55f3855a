package dev.cinnabar.routines.library;

import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;

/** The predicates and functions of the library that the compiler calls, or replaces. */
public enum LibraryPredicate {
  UNIFY(ModuleName.BUILTIN, "unify", 2),
  COMPARE(ModuleName.BUILTIN, "compare", 3),
  COMPARE_REPRESENTATION(ModuleName.BUILTIN, "compare_representation", 3),
  UNSAFE_PROMISE_UNIQUE(ModuleName.BUILTIN, "unsafe_promise_unique", 2),
  UNSAFE_CAST(ModuleName.PRIVATE_BUILTIN, "unsafe_cast", 2),

  FORMAT_INTERPRET(CallableKind.FUNCTION, LibraryModules.PRIVATE_FORMAT, "interpret", 2),
  FORMAT_CONVERTED(CallableKind.FUNCTION, LibraryModules.PRIVATE_FORMAT, "converted", 5),

  SETTLE_MAP(LibraryModules.PRIVATE_NODES, "settle", 2),

  INT_MIN(CallableKind.FUNCTION, LibraryModules.INT, "min", 2),
  INT_MAX(CallableKind.FUNCTION, LibraryModules.INT, "max", 2),
  IS_INDEX(LibraryModules.PRIVATE_BITS, "is_index", 2),
  ARRAY_SIZE(LibraryModules.ARRAY, "size", 2),
  ARRAY_MAX(LibraryModules.ARRAY, "max", 2),
  ARRAY_BOXED_AT(LibraryModules.ARRAY, "boxed_at", 3),
  ARRAY_SET_BOXED(LibraryModules.ARRAY, "set_boxed", 4),
  STRING_LENGTH(LibraryModules.STRING, "length", 2),
  STRING_COUNT_CODE_UNITS(LibraryModules.STRING, "count_code_units", 2),
  STRING_UNSAFE_INDEX(LibraryModules.STRING, "unsafe_index", 3),
  TRAIL_OPEN(ModuleName.PRIVATE_TRAIL, "open", 1),
  TRAIL_BACKTRACK(ModuleName.PRIVATE_TRAIL, "backtrack", 1),
  TRAIL_UNWIND(ModuleName.PRIVATE_TRAIL, "unwind", 1),
  TRAIL_SOLVE(ModuleName.PRIVATE_TRAIL, "solve", 1),
  TRAIL_COMMIT(ModuleName.PRIVATE_TRAIL, "commit", 1),
  TRAIL_RELEASE(ModuleName.PRIVATE_TRAIL, "release", 1),
  TRAIL_GUARD(ModuleName.PRIVATE_TRAIL, "guard", 2),
  TRAIL_GUARD_SEARCH(ModuleName.PRIVATE_TRAIL, "guard_search", 2),

  TABLE_BEGIN(ModuleName.PRIVATE_TABLING, "begin", 6),
  TABLE_INPUTS(ModuleName.PRIVATE_TABLING, "inputs", 2),
  TABLE_OUTPUTS(ModuleName.PRIVATE_TABLING, "outputs", 2),
  TABLE_PUT_INT8(ModuleName.PRIVATE_TABLING, "put_int8", 3),
  TABLE_PUT_INT16(ModuleName.PRIVATE_TABLING, "put_int16", 3),
  TABLE_PUT_INT32(ModuleName.PRIVATE_TABLING, "put_int32", 3),
  TABLE_PUT_INT(ModuleName.PRIVATE_TABLING, "put_int", 3),
  TABLE_PUT_FLOAT(ModuleName.PRIVATE_TABLING, "put_float", 3),
  TABLE_PUT_TERM(ModuleName.PRIVATE_TABLING, "put_term", 3),
  TABLE_PUT_ADDRESS(ModuleName.PRIVATE_TABLING, "put_address", 3),
  TABLE_PUT_TYPE(ModuleName.PRIVATE_TABLING, "put_type", 3),
  TABLE_GET_INT8(ModuleName.PRIVATE_TABLING, "get_int8", 3),
  TABLE_GET_INT16(ModuleName.PRIVATE_TABLING, "get_int16", 3),
  TABLE_GET_INT32(ModuleName.PRIVATE_TABLING, "get_int32", 3),
  TABLE_GET_INT(ModuleName.PRIVATE_TABLING, "get_int", 3),
  TABLE_GET_FLOAT(ModuleName.PRIVATE_TABLING, "get_float", 3),
  TABLE_GET_TERM(ModuleName.PRIVATE_TABLING, "get_term", 3),
  TABLE_SUSPENSIONS(ModuleName.PRIVATE_TABLING, "suspensions", 1),
  TABLE_REQUIRE_COMPLETE(ModuleName.PRIVATE_TABLING, "require_complete", 1),

  PARALLEL_HAS_ROOM(LibraryModules.PRIVATE_PARALLEL, "has_room", 0),
  PARALLEL_NEW_FORK(LibraryModules.PRIVATE_PARALLEL, "new_fork", 1),
  PARALLEL_ADD_TASK(LibraryModules.PRIVATE_PARALLEL, "add_task", 2),
  PARALLEL_DEFINE(LibraryModules.PRIVATE_PARALLEL, "define", 2),
  PARALLEL_RUN_ALL(LibraryModules.PRIVATE_PARALLEL, "run_all", 1),
  PARALLEL_NEW_LOOP(LibraryModules.PRIVATE_PARALLEL, "new_loop", 3),
  PARALLEL_START(LibraryModules.PRIVATE_PARALLEL, "start", 2),
  PARALLEL_DEFER(LibraryModules.PRIVATE_PARALLEL, "defer", 2),
  PARALLEL_NEW_FUTURE(LibraryModules.PRIVATE_PARALLEL, "new_future", 2),
  PARALLEL_READY(LibraryModules.PRIVATE_PARALLEL, "ready", 2),
  PARALLEL_SIGNAL(LibraryModules.PRIVATE_PARALLEL, "signal", 2),
  PARALLEL_AWAIT(LibraryModules.PRIVATE_PARALLEL, "await", 2),
  PARALLEL_AWAIT_TURN(LibraryModules.PRIVATE_PARALLEL, "await_turn", 0);

  private final PredicateId id;

  LibraryPredicate(ModuleName module, String name, int arity) {
    this(CallableKind.PREDICATE, module, name, arity);
  }

  LibraryPredicate(CallableKind kind, ModuleName module, String name, int arity) {
    this.id = new PredicateId(kind, new Symbol(module, name, arity));
  }

  public PredicateId id() {
    return id;
  }
}
