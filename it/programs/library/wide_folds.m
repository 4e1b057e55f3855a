% Folds with many accumulators, unchecked string operations, and the printer's defaults.
:- module wide_folds.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module checks.
:- import_module digraph.
:- import_module int.
:- import_module list.
:- import_module map.
:- import_module one_or_more.
:- import_module pair.
:- import_module pretty_printer.
:- import_module string.
:- import_module tree234.
:- import_module type_desc.

main(!IO) :-
    folds(!IO),
    strings(!IO),
    digraph.traverse(digraph.from_assoc_list([1 - 2]), io.write_int, write_edge, !IO),
    nl(!IO),
    printer(!IO).

:- pred write_edge(int::in, int::in, io::di, io::uo) is det.

write_edge(From, To, !IO) :- io.format("(%d>%d)", [i(From), i(To)], !IO).

:- pred folds(io::di, io::uo) is det.

folds(!IO) :-
    One = ( pred(X::in, -X::out, A::in, 10 * A + X::out) is det ),
    Two = ( pred(X::in, -X::out, A::in, 10 * A + X::out, B::in, B + 1::out) is det ),
    Three = ( pred(X::in, Y::out, !.A::in, !:A::out, !.B::in, !:B::out, C::in, 2 * C::out) is det :-
        Two(X, Y, !A, !B) ),
    Five = ( pred(X::in, Y::out, !.A::in, !:A::out, !.B::in, !:B::out, !.C::in, !:C::out,
        !.D::in, !:D::out, !.E::in, !:E::out) is det :-
        Three(X, Y, !A, !B, !C), Two(X, _, !D, !E) ),
    Six = ( pred(X::in, Y::out, !.A::in, !:A::out, !.B::in, !:B::out, !.C::in, !:C::out,
        !.D::in, !:D::out, !.E::in, !:E::out, !.F::in, !:F::out) is det :-
        Three(X, Y, !A, !B, !C), Three(X, _, !D, !E, !F) ),
    Pairs = ( pred(X::in, X::out, Y::out, !.A::in, !:A::out, !.B::in, !:B::out) is det :-
        Two(X, Y, !A, !B) ),
    Triples = ( pred(X::in, 0::out, Y::out, Z::out, !.A::in, !:A::out, !.B::in, !:B::out) is det :-
        Pairs(X, Y, Z, !A, !B) ),
    Map = map.from_assoc_list(['a' - 1, 'b' - 2]),
    Some = one_or_more(1, [2]),
    map.map_values_foldl(One, Map, M1, 0, A1),
    map.map_values_foldl2(Two, Map, M2, 0, A2, 0, B2),
    map.map_values_foldl3(Three, Map, M3, 0, A3, 0, B3, 1, C3),
    tree234.map_values_foldl(One, Map, T1, 0, _),
    tree234.map_values_foldl2(Two, Map, T2, 0, _, 0, _),
    tree234.map_values_foldl3(Three, Map, T3, 0, _, 0, _, 1, _),
    list.map_foldl5(Five, [1, 2], L5, 0, _, 0, _, 1, _, 3, D5, 5, E5),
    list.map_foldl6(Six, [1, 2], L6, 0, _, 0, _, 1, _, 3, _, 5, _, 2, F6),
    list.map2_foldl2(Pairs, [1, 2], Ys, Zs, 0, A4, 0, _),
    list.map3_foldl2(Triples, [1, 2], Zeros, _, _, 0, _, 0, B4),
    one_or_more.map_foldl5(Five, Some, S5, 0, _, 0, _, 1, _, 3, _, 5, _),
    one_or_more.map_foldl6(Six, Some, S6, 0, _, 0, _, 1, _, 3, _, 5, _, 2, _),
    one_or_more.map2_foldl2(Pairs, Some, _, S2, 0, _, 0, _),
    one_or_more.map3_foldl2(Triples, Some, _, _, S3, 0, _, 0, _),
    verify("folds", [
        list.map((func(M) = map.values(M)), [M1, M2, M3, T1, T2, T3]) ==
            list.duplicate(6, [-1, -2]),
        [A1, A2, A3, A4, B2, B3, B4, C3, D5, E5, F6] == [12, 12, 12, 12, 2, 2, 2, 4, 312, 7, 8],
        [L5, L6, Zs, Ys, Zeros] == [[-1, -2], [-1, -2], [-1, -2], [1, 2], [0, 0]],
        [S5, S6, S2, S3] == list.duplicate(4, one_or_more(-1, [-2]))
    ], !IO).

:- pred strings(io::di, io::uo) is det.

strings(!IO) :-
    unsafe_append_string_pieces([substring("abcd", 1, 3), string("!")], Joined),
    unsafe_compare_substrings(Order, "xab", 1, "ac", 0, 2),
    Collect = ( pred(C::in, Cs::in, [C | Cs]::out, N::in, N + 1::out) is det ),
    foldl2_between(Collect, "abcd", 1, 3, [], Chars, 0, Count),
    has_type(Witness, type_of("text")),
    verify("strings", [
        {Joined, Order, Chars, Count} == {"bc!", (<), ['c', 'b'], 2},
        unsafe_between("abcd", 1, 3) == "bc",
        holds(((pred) is semidet :- unsafe_sub_string_search_start("abab", "ab", 1, 2))),
        type_name(type_of(Witness)) == "string"
    ], !IO).

:- type secret
    --->    secret(int).

:- pred printer(io::di, io::uo) is det.

printer(!IO) :-
    get_default_formatter_map(Formatters, !IO),
    set_default_formatter("wide_folds", "secret", 0, (func(_, _) = str("***")), !IO),
    write_doc(pretty_printer.format([secret(1)]), !IO),
    set_formatter("wide_folds", "secret", 0, (func(_, _) = str("?")), Formatters, Changed),
    set_default_formatter_map(Changed, !IO),
    get_default_params(Params, !IO),
    set_default_params(Params ^ pp_line_width := 8, !IO),
    write_doc(pretty_printer.format(list.map((func(N) = secret(N)), 1 .. 5)), !IO),
    nl(!IO).
