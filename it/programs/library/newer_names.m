% The development version's additions to the numbers, strings, dates and services.
:- module newer_names.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.

:- import_module bool, calendar, char, checks, construct, enum, getopt_io, int, int16, int32, int64.
:- import_module int8, list, map, maybe, string, string.builder, thread, time, type_desc, uint.
:- import_module uint16, uint32, uint64, uint8, univ.
:- use_module array, deconstruct, getopt, one_or_more, pretty_printer, tree234, version_array.

main(!IO) :-
    verify("numbers", numbers, !IO),
    verify("strings", strings, !IO),
    verify("dates", dates, !IO),
    verify("options", options, !IO),
    verify("documents", documents, !IO),
    pretty_printer.write_doc_formatted({1, "a"}, !IO),
    pretty_printer.write_doc_formatted(stdout_stream, ['b'], !IO),
    nl(!IO),
    reflection(Reflection),
    verify("reflection", Reflection, !IO),
    threads(Threads, !IO),
    verify("threads", Threads, !IO).

:- func numbers = list(check).

numbers = [
    list.map(int.clamp(-1, 2), -2 .. 3) == [-1, -1, 0, 1, 2, 2],
    throws((func) = clamp(1, 0, 1)),
    {clamp(1i8, 2i8, 3i8), clamp(1i16, 2i16, 0i16), clamp(1i32, 3i32, 2i32),
        clamp(1i64, 1i64, 0i64)}
        == {2i8, 1i16, 2i32, 1i64},
    {clamp(1u, 2u, max_uint), clamp(1u8, 2u8, 255u8), clamp(1u16, 2u16, 0u16),
        clamp(1u32, 3u32, 2u32), clamp(1u64, 2u64, max_uint64)} == {2u, 2u8, 1u16, 2u32, 2u64},
    shifts(64, -77, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    shifts(8, -77i8, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    shifts(16, -77i16, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    shifts(32, -77i32, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    shifts(64, -77i64, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    shifts(64, 201u, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    shifts(8, 201u8, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    shifts(16, 201u16, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    shifts(32, 201u32, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    shifts(64, 201u64, (<<), (>>), '<<u', '>>u', unchecked_left_ushift, unchecked_right_ushift),
    {1 <<u 3u, 255u8 >>u 4u} == {8, 15u8},
    {ubits_per_int, ubits_per_uint} == {64u, 64u},
    holds((pred) is semidet :- ubits_per_int(64u)),
    det_from_int64(-2147483648i64) == min_int32,
    throws((func) = det_from_int64(2147483648i64)),
    {uint32.det_to_int(max_uint32), uint64.det_to_int(9223372036854775807u64)}
        == {4294967295, max_int},
    holds(uint32.to_int(7u32, 7)),
    throws((func) = uint64.det_to_int(9223372036854775808u64)),
    {char.to_uint('é'), char.det_from_uint(97u)} == {0xe9u, 'a'},
    fails((pred) is semidet :- ( char.from_uint(0x110000u, _) ; char.from_uint(max_uint, _) )),
    each([numbered('a', 97u), numbered(-1, max_uint), numbered(5u, 5u)])
].

:- func shifts(int, T, func(T, int) = T, func(T, int) = T, func(T, uint) = T, func(T, uint) = T,
    func(T, uint) = T, func(T, uint) = T) = check.

shifts(Width, X, Left, Right, ULeft, URight, FastLeft, FastRight) =
    each([throws((func) = ULeft(X, uint.det_from_int(Width))), throws((func) = URight(X, max_uint))
        | list.map(Agree, 0 .. Width - 1)]) :-
    Agree =
        ( func(N) = ([ULeft(X, U), URight(X, U), FastLeft(X, U), FastRight(X, U)] == Two ++ Two) :-
            U = uint.det_from_int(N),
            Two = [Left(X, N), Right(X, N)]
        ).

:- func numbered(T, uint) = check <= uenum(T).

numbered(X, N) = ({enum.to_uint(X), enum.det_from_uint(N)} == {N, X}).

:- func strings = list(check).

strings = [
    internal_string_encoding == utf16,
    {count_code_points(Text), left_by_code_point(Text, 2), right_by_code_point(Text, 1),
        between_code_points(Text, 1, 3)} == {4, "a𐀀", "𐀀", "𐀀a"},
    holds((pred) is semidet :- (
        count_code_points(Text, 4), left_by_code_point(Text, 1, "a"),
        right_by_code_point(Text, 2, "a𐀀"), between_code_points(Text, 2, 9, "a𐀀"),
        split_by_code_point(Text, 2, "a𐀀", "a𐀀"),
        code_point_offset(Text, 2, 3), code_point_offset(Text, 1, 2, 4)
    )),
    holds((pred) is semidet :- (
        find_first_char(Text, '𐀀', 1), find_last_char(Text, '𐀀', 4),
        find_first_char_start(Text, a, 1, 3), unsafe_find_first_char_start(Text, a, 0, 0)
    )),
    fails((pred) is semidet :- (
        find_first_char_start(Text, a, -1, _) ; find_first_char_start(Text, a, 4, _)
    ;   find_first_char_start(Text, a, 1 << 32, _) ; find_last_char(Text, b, _)
    ;   find_first_char(Text, char.det_from_int(0xd800), _)
    ;   contains_match(is_surrogate, Broken) ; contains_match(is_digit, Text)
    )),
    holds(contains_match(is_lower, Broken)),
    holds((pred) is semidet :- check_well_formedness(Text, well_formed)),
    holds((pred) is semidet :- check_well_formedness(Broken, ill_formed(4))),
    add_prefix("a", "b") == "ab",
    holds((pred) is semidet :- replace_all_sv("a", "bb", "cac", "cbbc")),
    {builder.to_string(Built), total_num_code_points(Built)} == {"𐀀abcd, e 7", 10},
    holds(total_num_code_points_is_at_most(Built, 10)),
    fails(total_num_code_points_is_at_most(Built, 9)),
    finished(builder.to_string) == ""
] :-
    Text = "a𐀀a𐀀",
    Broken = string.left(Text, 5),
    some [!State] (
        !:State = builder.init,
        append_char('𐀀', !State),
        append_string("a", !State),
        append_strings(["b", "c"], !State),
        append_strings_sep(", ", ["d", "e"], !State),
        builder.format("%2d", [i(7)], !.State, Built)
    ).

    % A caller may still ask for the mode that destroys the state.
:- func finished((func(builder.state) = string)::in(func(di) = uo is det)) = (string::out) is det.

finished(Finish) = Finish(builder.init).

:- func dates = list(check).

dates = [
    list.map(days_in_month(2024), [january, february, april]) == [31, 29, 30],
    list.filter(is_leap_year, [-4, 0, 1900, 2000, 2023, 2024]) == [-4, 0, 2000, 2024],
    date_time_to_string(Start) == "2023-01-31 01:02:60.000004",
    holds((pred) is semidet :- unpack_date_time(Start, 2023, january, 31, 1, 2, 60, 4)),
    fails((pred) is semidet :- init_date_time(2023, may, 1, 0, 0, 61, 0, _)),
    fails((pred) is semidet :- date_time_from_string("2023-05-01 00:00:61", _)),
    duration_to_string(duration_between(January, March)) == "P1M2D",
    duration_to_string(fixed_duration_between(January, March)) == "P33D",
    {clock_t_to_int(5), clock_t_to_int64(5)} == {5, 5i64}
] :-
    Start = det_init_date_time(2023, january, 31, 1, 2, 60, 4),
    January = det_date_time_from_string("2023-01-10 00:00:00"),
    March = det_date_time_from_string("2023-02-12 00:00:00").

:- pred short(char::in, string::out) is semidet.

short(v, "verbose").

:- pred long(string::in, string::out) is semidet.

long("verbose", "verbose").

:- func options = list(check).

options = [
    {First, Before, Kept} == {found_option_error(unrecognized_option("-x")), [Verbose], ["a"]},
    {Errors, Values, Operands}
        == {[unrecognized_option("-x"), unrecognized_option("--y")], [Verbose, Verbose],
            ["a", "b"]},
    Result == ok(map.singleton("verbose", bool(yes))),
    Plain == getopt.ok(map.singleton("verbose", getopt.bool(yes)))
] :-
    Table = map.singleton("verbose", bool(no)),
    Verbose = ov_bool("verbose", "-v", yes),
    Args = ["a", "-v", "-x", "b", "--y", "-v"],
    recognize_options(short, long, Table, Args, First, Before, _, Kept),
    recognize_all_options(short, long, Table, Args, Errors, Values, _, Operands),
    process_options(option_ops_default_map(short, long, Table), ["-v"], _, Result),
    Ops = getopt.option_ops_default_map(short, long, map.singleton("verbose", getopt.bool(no))),
    getopt.process_options(Ops, ["--verbose"], _, Plain).

:- func documents = list(check).

documents = [
    list.map(laid_out, [
        pretty_printer.char_to_doc(a), pretty_printer.string_to_doc("s"),
        pretty_printer.float_to_doc(0.5), pretty_printer.int_to_doc(1),
        pretty_printer.int8_to_doc(2i8), pretty_printer.int16_to_doc(3i16),
        pretty_printer.int32_to_doc(4i32), pretty_printer.int64_to_doc(5i64),
        pretty_printer.uint_to_doc(6u), pretty_printer.uint8_to_doc(7u8),
        pretty_printer.uint16_to_doc(8u16), pretty_printer.uint32_to_doc(9u32),
        pretty_printer.uint64_to_doc(10u64)
    ]) == ["'a'", "\"s\"", "0.5" | list.map(string.from_int, 1 .. 10)],
    list.map(laid_out, [
        pretty_printer.list_to_doc([1]), pretty_printer.array_to_doc(array.from_list([1])),
        pretty_printer.version_array_to_doc(version_array.from_list([1])),
        pretty_printer.tree234_to_doc(tree234.singleton(1, 2)),
            pretty_printer.one_or_more_to_doc(One)
    ]) == ["[1]", "array([1])", "version_array([1])", "map([(1 -> 2)])",
        laid_out(one_or_more.one_or_more_to_doc(One))],
    pretty_printer.get_formatter_map_entry_types(Formatters)
        == [pretty_printer.formatter_map_entry("m", "t", 2)]
] :-
    One = one_or_more.one_or_more(1, []),
    pretty_printer.set_formatter("m", "t", 2, (func(_, _) = pretty_printer.nl),
        pretty_printer.new_formatter_map, Formatters).

:- func laid_out(pretty_printer.doc) = string.

laid_out(Doc) = builder.to_string(State) :-
    pretty_printer.put_doc(builder.handle, deconstruct.canonicalize,
        pretty_printer.new_formatter_map,
        pretty_printer.pp_params(80, 9, pretty_printer.linear(99)), Doc, builder.init, State).

:- pred reflection(list(check)::out) is cc_multi.

reflection([
    holds(num_functors(Bool, 2)),
    fails((pred) is semidet :- num_functors(type_of(1), _)),
    holds((pred) is semidet :- ( get_functor_lex(Bool, 1, N), construct(Bool, N, [], univ(yes)) )),
    holds(pseudo_type_ctor(Pseudo, Ctor)),
    holds(pseudo_type_args(Pseudo, [type_desc_to_pseudo_type_desc(Bool)])),
    holds((pred) is semidet :- ( make_type(Ctor, Arguments, Made), Made = Bools ))
]) :-
    Bool = type_of(no : bool),
    Bools = type_of([] : list(bool)),
    Pseudo = type_desc_to_pseudo_type_desc(Bools),
    make_type(Ctor, Arguments, Bools).

:- pred threads(list(check)::out, io::di, io::uo) is cc_multi.

threads([Joined == ok(5050)], !IO) :-
    Sum =
        ( pred(_::in, N::out, !.S::di, !:S::uo) is cc_multi :-
            cc_multi_equal(list.foldl(int.plus, 1 .. 100, 0), N)
        ),
    spawn_native_joinable(Sum, init_thread_options, Spawned, !IO),
    ( Spawned = ok(Thread), join_thread(Thread, Joined, !IO)
    ; Spawned = error(Why), Joined = error(Why)
    ).
