% Facts about this library.
:- module library.
:- interface.

    % The version of Mercury that it follows, and the platform.
:- pred library.version(string::out, string::out) is det.

:- pragma later_additions.

    % The modules of Mercury 22.01.8's library, for tools that read Mercury. Its
    % reference describes those marked doc. Cinnabar lacks most of the others.
:- type doc_or_undoc
    --->    doc
    ;       undoc.
:- pred mercury_std_library_module(string::in) is semidet.
:- pred stdlib_module_doc_undoc(string, doc_or_undoc).
:- mode stdlib_module_doc_undoc(in, out) is semidet.
:- mode stdlib_module_doc_undoc(out, out) is multi.

    % The two results of version, and the version of the package, which is the
    % same.
:- func mercury_version = string.
:- func architecture = string.
:- func package_version = string.

:- implementation.

:- import_module list.

version(mercury_version, architecture).
mercury_version = "22.01.8".
package_version = mercury_version.

:- pragma foreign_proc("Java",
    architecture = (Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = dev.cinnabar.library.internal.jdk.Processes.platform();").

mercury_std_library_module(Name) :- stdlib_module_doc_undoc(Name, _).

:- pragma promise_equivalent_clauses(stdlib_module_doc_undoc/2).
stdlib_module_doc_undoc(Name::in, Kind::out) :-
    ( if member(Name, documented) then Kind = doc else member(Name, undocumented), Kind = undoc ).
stdlib_module_doc_undoc(Name::out, Kind::out) :-
    documented = [First | Others],
    ( ( Name = First ; member(Name, Others) ), Kind = doc
    ; member(Name, undocumented), Kind = undoc
    ).

:- func documented = (list(string)::out(non_empty_list)) is det.

documented = [
    "array", "array2d", "assoc_list", "bag", "benchmarking", "bimap", "bit_buffer",
    "bit_buffer.read", "bit_buffer.write", "bitmap", "bool", "bt_array", "builtin", "calendar",
    "char", "construct", "cord", "counter", "deconstruct", "diet", "digraph", "dir", "edit_seq",
    "enum", "eqvclass", "exception", "fat_sparse_bitset", "float", "gc", "getopt", "getopt_io",
    "hash_table", "injection", "int", "int16", "int32", "int64", "int8", "integer", "io", "kv_list",
    "lazy", "library", "list", "map", "math", "maybe", "mercury_term_lexer", "mercury_term_parser",
    "multi_map", "mutvar", "one_or_more", "one_or_more_map", "ops", "pair", "parsing_utils",
    "pprint", "pqueue", "pretty_printer", "prolog", "psqueue", "queue", "random", "random.sfc16",
    "random.sfc32", "random.sfc64", "random.system_rng", "ranges", "rational", "rbtree", "require",
    "rtree", "set", "set_bbbtree", "set_ctree234", "set_ordlist", "set_tree234", "set_unordlist",
    "solutions", "sparse_bitset", "stack", "std_util", "store", "stream", "stream.string_writer",
    "string", "string.builder", "table_statistics", "term", "term_conversion", "term_io",
    "term_to_xml", "thread", "thread.barrier", "thread.channel", "thread.closeable_channel",
    "thread.future", "thread.mvar", "thread.semaphore", "time", "tree234", "tree_bitset",
    "type_desc", "uint", "uint16", "uint32", "uint64", "uint8", "unit", "univ", "varset",
    "version_array", "version_array2d", "version_bitmap", "version_hash_table", "version_store"
].

:- func undocumented = list(string).

undocumented = [
    "backjump", "par_builtin", "private_builtin", "profiling_builtin", "region_builtin", "robdd",
    "rtti_implementation", "stm_builtin", "string.format", "string.parse_runtime",
    "string.parse_util", "string.to_string", "table_builtin", "term_size_prof_builtin",
    "test_bitset"
].
