% The methods of the library's classes, its generators with state, and small services.
:- module services.
:- interface.
:- import_module io.
:- impure pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module array, benchmarking, bool, char, checks, cinnabar, cinnabar.logic_var, deconstruct.
:- import_module diet, enum, exception, float, hash_table, int, lazy, list, map, maybe, one_or_more.
:- import_module ops, parsing_utils, random, random.sfc16, random.sfc32, random.sfc64, require, rtree.
:- import_module string, string.builder, table_statistics, term_to_xml, thread, thread.future.
:- import_module thread.mvar, thread.semaphore, type_desc, uint, unit, univ.
:- use_module gc, pprint, stream, tree234, tree_bitset, version_array, version_bitmap, version_store.

main(!IO) :-
    impure capture_errors,
    verify("methods", methods, !IO),
    verify("generators", generators, !IO),
    verify("parsers with state", parsers, !IO),
    verify("collections", collections, !IO),
    impure control(Control, !IO), verify("control", Control, !IO),
    reflection(Reflection), verify("reflection", Reflection, !IO),
    threads(Threads, !IO), verify("threads", Threads, !IO),
    impure reports(Reports, !IO), verify("reports", Reports, !IO).

:- type note ---> note(string).
:- instance xmlable(note) where [to_xml(note(Text)) = elem("note", [], [data(Text)])].

:- instance attribute(note, string) where [
    ( on_binding(note(Text), Value) :- impure impure_true, Text = Value ),
    ( on_aliasing(A, B, _) :- impure impure_true, A = B )
].

:- func methods = list(check).
methods = [
    {enum.to_int('a'), successor(1), predecessor(1)} == {97, 2, 0},
    holds((pred) is semidet :- ( enum.from_int(97) = 'a', less_than(1, 2) )),
    holds((pred) is semidet :- ( intersects(Low, High), not rtree.contains(Low, High) )),
    {rtree.size(Low), bounding_region(Low, High), bounding_region_size(Low, High)}
        == {2.0, interval(0.0, 3.0), 3.0},
    holds((pred) is semidet :- (
        lookup_infix_op(Ops, "+", 500, y, x), lookup_prefix_op(Ops, "not", 900, y),
        lookup_binary_prefix_op(Ops, "some", 950, x, y), not lookup_postfix_op(Ops, "+", _, _),
        lookup_op(Ops, "mod"), lookup_op_infos(Ops, "-", _, [_]), lookup_operator_term(Ops, 120, y, x) )),
    {max_priority(Ops), arg_priority(Ops)} == {1200, 999},
    stream.error_message(make_io_error("why")) == "why",
    pprint.to_string(80, pprint.doc(5, 12)) == "12",
    to_xml(note("n")) == elem("note", [], [data("n")]),
    holds((pred) is semidet :- promise_pure (
        impure on_binding(note("n"), "n"), impure on_aliasing(note("n"), note("n"), value("n")) ))
] :-
    Ops = init_mercury_op_table,
    Low = interval(0.0, 2.0),
    High = interval(1.0, 3.0).

:- pred widths({uint8, uint16, uint32, uint64}::out, R::in, R::out) is det <= random(R).
widths({A, B, C, D}, !R) :-
    random.generate_uint8(A, !R), random.generate_uint16(B, !R),
    random.generate_uint32(C, !R), random.generate_uint64(D, !R).

:- pred widths(P::in, {uint8, uint16, uint32, uint64}::out, S::di, S::uo) is det <= urandom(P, S).
widths(P, {A, B, C, D}, !S) :-
    random.generate_uint8(P, A, !S), random.generate_uint16(P, B, !S),
    random.generate_uint32(P, C, !S), random.generate_uint64(P, D, !S).

    % A generator gives the same numbers directly, by its class, and in the guise of the other class.
:- func generators = list(check).
generators = [
    {A1, B1, C1, D1} == By32, {A2, B2, C2, D2} == By64, ByValue == ByState, ByCopy == ByState,
    Found == Wanted, Range == 5, holds(float.'<'(Unit, 1.0)), holds(int.'=<'(0, Any))
] :-
    some [!S] (
        sfc32.init(P32, !:S),
        sfc32.generate_uint8(P32, A1, !S), sfc32.generate_uint16(P32, B1, !S),
        sfc32.generate_uint32(P32, C1, !S), sfc32.generate_uint64(P32, D1, !.S, _)
    ),
    sfc32.init(_, S32), widths(P32, By32, S32, _),
    some [!S] (
        sfc64.seed(1u64, 2u64, 3u64, P64, !:S),
        sfc64.generate_uint8(P64, A2, !S), sfc64.generate_uint16(P64, B2, !S),
        sfc64.generate_uint32(P64, C2, !S), sfc64.generate_uint64(P64, D2, !.S, _)
    ),
    sfc64.seed(1u64, 2u64, 3u64, _, S64), widths(P64, By64, S64, _),
    some [!R, !S] (
        !:R = sfc16.init,
        make_urandom(!.R, P, !:S),
        urandom_dup(!S, Copy),
        widths(P, ByCopy, Copy, _),
        widths(ByValue, !R), widths(P, ByState, !S),
        uniform_uint_in_range(3u, 9u, N, !R), uniform_uint_in_range(P, 3u, 9u, M, !S),
        uniform_float_in_range(1.0, 2.0, F1, !R), uniform_float_in_range(P, 1.0, 2.0, G1, !S),
        uniform_float_around_mid(1.0, 2.0, F2, !R), uniform_float_around_mid(P, 1.0, 2.0, G2, !S),
        uniform_float_in_01(Unit, !R), uniform_float_in_01(P, G3, !S),
        normal_floats(F4, F5, !R), normal_floats(P, G4, G5, !S),
        normal_floats(1.0, 2.0, F6, F7, !R), normal_floats(P, 1.0, 2.0, G6, G7, !S),
        shuffle_list(1 .. 9, L1, !R), shuffle_list(P, 1 .. 9, L2, !S),
        shuffle_array(array(1 .. 9), X1, !.R, _), shuffle_array(P, array(1 .. 9), X2, !.S, _),
        Wanted = {N, [F1, F2, Unit, F4, F5, F6, F7], L1, X1},
        Found = {M, [G1, G2, G3, G4, G5, G6, G7], L2, X2}
    ),
    random.init(1, Supply), random.random(Any, Supply, Next), random.random(5, 1, Range, Next, _).

:- pred counted(src::in, int::out, int::in, int::out, ps::in, ps::out) is semidet.
counted(Src, N, Count, Count + 1, !PS) :- int_literal(Src, N, !PS).

:- pred yields(string::in, parser_with_state(T, int)::in(parser_with_state), T::in, int::in) is semidet.
yields(Text, Parser, Result, Count) :-
    new_src_and_ps(Text, whitespace, Src, PS),
    Parser(Src, Result, 0, Count, PS, _).

:- func parsers = list(check).
parsers = [
    holds(yields("7", optional(counted), yes(7), 1)),
    holds(yields("x", zero_or_more(counted), [], 0)),
    holds(yields("1 2", parsing_utils.one_or_more(counted), [1, 2], 2)),
    holds(yields("<1>", brackets("<", ">", counted), 1, 1)),
    holds(yields("1; 2", separated_list(";", counted), [1, 2], 2)),
    holds(yields("1, 2, 3", comma_separated_list(counted), [1, 2, 3], 3)),
    holds((pred) is semidet :- (
        new_src_and_ps("  a\nbc", Src, PS), get_skip_whitespace_pred(Src, Skip), Skip(Src, _, PS, Later),
        current_offset(Src, 2, Later, _), offset_to_line_number_and_position(src_to_line_numbers(Src), 5, 2, 2) ))
].

:- pred three(int::in, int::out, int::in, int::out, int::in, int::out, list(int)::in, list(int)::out)
    is det.
three(X, -X, A, A + X, B, B * X, C, [X | C]).

:- pred four(int::in, int::out, int::in, int::out, int::in, int::out, list(int)::in, list(int)::out,
    int::in, int::out) is det.
four(X, Y, !A, !B, !C, _, X) :- three(X, Y, !A, !B, !C).

:- pred two(T::in, list(T)::in, list(T)::out, int::in, int::out) is det.
two(X, Xs, [X | Xs], N, N + 1).

:- func collections = list(check).
collections = [
    holds((pred) is semidet :- list.map_foldl3(three, [2, 3], [-2, -3], 0, 5, 1, 6, [], [3, 2])),
    holds((pred) is semidet :- list.map_foldl4(four, [2, 3], [-2, -3], 0, 5, 1, 6, [], [3, 2], 0, 3)),
    holds((pred) is semidet :-
        one_or_more.map_foldl3(three, Both, one_or_more(-2, [-3]), 0, 5, 1, 6, [], [3, 2])),
    holds((pred) is semidet :- one_or_more.map_foldl4(four, Both, _, 0, 5, 1, 6, [], [3, 2], 0, 3)),
    holds((pred) is semidet :- (
        tree_bitset.foldl2(two, Bits, [], [3, 2], 0, 2), tree_bitset.foldr2(two, Bits, [], [2, 3], 0, 2),
        tree_bitset.foldr(list.cons, Bits, [], [2, 3]) )),
    holds((pred) is semidet :- (
        string.foldl(list.cons, "ab", [], ['b', 'a']), string.foldl2(two, "ab", [], ['b', 'a'], 0, 2),
        unsafe_between("abc", 1, 2, "b") )),
    holds((pred) is semidet :- tree234.well_formed(tree234.singleton(1, 2), yes(1))),
    holds((pred) is semidet :- (
        Hash = hash_pred(hash_table.init_default((pred(K::in, K + 1::out) is det)) : hash_table(int, int)),
        call_hash(Hash, 1, 2) )),
    holds((pred) is semidet :- (
        Old = version_array.init(1, 0), version_array.set(0, 1, Old, _),
        version_array.unsafe_rewind(Old, Rewound), version_array.lookup(Rewound, 0) = 0 )),
    holds((pred) is semidet :- (
        version_bitmap.unsafe_rewind(version_bitmap.init(1, yes), Map), version_bitmap.is_set(Map, 0) )),
    holds((pred) is semidet :- (
        version_store.new_mutvar(1, Cell, version_store.init, Before),
        version_store.elem(Cell, version_store.'elem :='(Cell, Before, 2)) = 2,
        version_store.unsafe_rewind(Before, Again), version_store.elem(Cell, Again) = 1 ))
] :-
    Both = one_or_more(2, [3]),
    Bits = tree_bitset.list_to_set([2, 3]).

:- pred call_hash(hash_pred(int)::in(hash_pred), int::in, int::out) is det.
call_hash(Hash, Key, Code) :- Hash(Key, Code).

:- impure pred control(list(check)::out, io::di, io::uo) is det.
control(Checks, !IO) :-
    promise_only_solution_io((pred(X::out, I::di, I::uo) is cc_multi :- cc_multi_equal(2, X)), Two, !IO),
    semipure semipure_true,
    impure gc.garbage_collect,
    impure throw_if_near_stack_limits,
    Lazy = delay((func) = 3),
    Before = ( if promise_pure impure read_if_val(Lazy, _) then yes else no ),
    Three = force(Lazy),
    ( if impure read_if_val(Lazy, Kept) then After = Kept else After = 0 ),
    make_temp_directory(".", "pre", "post", Made, !IO),
    make_temp_file(Temporary, !IO),
    ( Temporary = ok(Name), remove_file(Name, Removed, !IO) ; Temporary = error(E), Removed = error(E) ),
    set_environment_var("CINNABAR_NOTE", "n", Set, !IO),
    get_environment_var("CINNABAR_NOTE", Got, !IO),
    Checks = [
        {Two, Before, Three, After, Removed, Set, Got} == {2, no, 3, 3, ok, ok, yes("n")},
        promise_only_solution(pred(X::out) is cc_multi :- cc_multi_equal(1, X)) == 1,
        fails((pred) is semidet :- ( semidet_true, builtin.false )),
        throws((func) = (rethrow(exception(univ(1)) : exception_result(int)) : int)),
        holds((pred) is semidet :- ( Made = ok(Folder), suffix(Folder, "post") ))
    ].

:- func pointer = (c_pointer::out) is det.
:- pragma foreign_proc("Java", pointer = (P::out), [promise_pure, thread_safe], "P = \"pointer\";").

:- pred reflection(list(check)::out) is cc_multi.
reflection(Checks) :-
    compare_representation(Order, 1, 2),
    c_pointer_to_string(pointer, Address),
    string_ops_noncanon(canonicalize, init_mercury_op_table, [1], Shown),
    write_xml_doc_general_cc(handle, note("n"), simple, no_stylesheet, no_dtd, _, builder.init, Xml),
    write_dtd_from_type(handle, type_of(note("")), simple, Made, builder.init, Dtd),
    Checks = [
        {Order, Shown, Made} == {(<), "[1]", ok},
        [c_pointer_to_string(pointer), from_c_pointer(pointer)] == [Address, Address],
        holds((pred) is semidet :- ( arg(note("n"), canonicalize, 0, Field), string(Field) = """n""" )),
        mentions(builder.to_string(Xml), ">n</String>"),
        mentions(builder.to_string(Dtd), "<!ELEMENT note ((String))>")
    ].

:- func mentions(string, string) = check.
mentions(Text, Part) = ( if sub_string_search(Text, Part, _) then Part == Part else Text == Part ).

:- pred threads(list(check)::out, io::di, io::uo) is cc_multi.
threads([{Sum, Taken} == {3, 4}], !IO) :-
    future.init(First, !IO), future.init(Second, !IO), semaphore.init(1, Gate, !IO),
    thread.spawn(provide(First, 1), _, !IO),
    thread.spawn_native(provide(Second, 2), _, !IO),
    future.wait(First, A, !IO), future.wait(Second, B, !IO), semaphore.wait(Gate, !IO),
    Sum = A + B,
    promise_pure ( impure Box = mvar.impure_init ),
    mvar.put(Box, 4, !IO), mvar.take(Box, Taken, !IO).

:- pred provide(future_io(int)::in, int::in, thread::in, io::di, io::uo) is cc_multi.
provide(Future, N, _, !IO) :- cc_multi_equal(N, Value), future.signal(Future, Value, !IO).

    % The figures vary, so the reports are only counted.
:- impure pred reports(list(check)::out, io::di, io::uo) is det.
reports([Silent == 0, Standard == 5, holds(int.'<'(3, Memory)), Tabling == 2, Refused, Difference], !IO) :-
    report_memory_attribution("", no, !IO), impure report_memory_attribution("", no),
    impure report_memory_attribution(""),
    impure turn_off_profiling, impure turn_on_profiling,
    impure turn_off_call_profiling, impure turn_on_call_profiling,
    impure turn_off_time_profiling, impure turn_on_time_profiling,
    impure turn_off_heap_profiling, impure turn_on_heap_profiling,
    lines_written(Silent, !IO),
    Errors = stderr_stream,
    impure benchmarking.report_stats, report_standard_stats(!IO), report_standard_stats(Errors, !IO),
    io.report_stats("standard", !IO), io.report_stats(Errors, "standard", !IO),
    lines_written(Standard, !IO),
    impure benchmarking.report_full_memory_stats, io.report_full_memory_stats(!IO),
    io.report_full_memory_stats(Errors, !IO), io.report_stats("full_memory_stats", !IO),
    lines_written(Memory, !IO),
    report_tabling_statistics(!IO), report_tabling_statistics(Errors, !IO),
    lines_written(Tabling, !IO),
    write_out_trace_counts("counts", Why, !IO),
    Refused = fails(unify(Why, no)),
    None = dummy_proc_table_statistics ^ call_table_stats ^ current_stats,
    Some = table_stats_difference(table_stats(5, 2, []), None),
    write_table_stats(stdout_stream, Some, !IO),
    Difference = (Some == table_stats(5, 2, [])).

:- pragma foreign_code("Java", "static final java.io.ByteArrayOutputStream ERRORS = new java.io.ByteArrayOutputStream();").

:- impure pred capture_errors is det.
:- pragma foreign_proc("Java", capture_errors, [thread_safe],
    "System.setErr(new java.io.PrintStream(ERRORS));").

:- pred lines_written(int::out, io::di, io::uo) is det.
:- pragma foreign_proc("Java", lines_written(Count::out, _IO0::di, _IO::uo), [promise_pure, thread_safe],
    "Count = (int) ERRORS.toString().lines().count(); ERRORS.reset();").
