% The modes that run a relation backwards, or enumerate it.
:- module reverse_modes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module checks, int, int16, int32, int64, int8, list, pair, solutions, uint, uint16, uint32.
:- import_module uint64, uint8.
:- use_module bimap, calendar, char, diet, digraph, dir, fat_sparse_bitset, injection, one_or_more, set.
:- use_module set_bbbtree, set_ctree234, set_ordlist, set_tree234, set_unordlist, sparse_bitset, string.
:- use_module term, term_io, tree_bitset, type_desc, univ.

main(!IO) :-
    verify("arithmetic", arithmetic, !IO),
    verify("lists", lists, !IO),
    verify("text", text, !IO),
    verify("sets", sets, !IO),
    verify("other relations", relations, !IO).

:- func all_of(pred(T)::in(pred(out) is nondet), list(T)::in) = (check::out) is det.
all_of(Goal, Wanted) = (Found == Wanted) :- solutions(Goal, Found).

:- func arithmetic = list(check).
arithmetic = [
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2 = 5, 2 + B = 5, C - 2 = 1, 5 - D = 2,
        xor(E, 1) = 2, xor(1, F) = 2, semidet_true
    )), [{3, 3, 3, 3, 3, 3}]),
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2u = 5u, 2u + B = 5u, C - 2u = 1u, 5u - D = 2u,
        xor(E, 1u) = 2u, xor(1u, F) = 2u, semidet_true
    )), [{3u, 3u, 3u, 3u, 3u, 3u}]),
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2i8 = 5i8, 2i8 + B = 5i8, C - 2i8 = 1i8, 5i8 - D = 2i8,
        xor(E, 1i8) = 2i8, xor(1i8, F) = 2i8, semidet_true
    )), [{3i8, 3i8, 3i8, 3i8, 3i8, 3i8}]),
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2i16 = 5i16, 2i16 + B = 5i16, C - 2i16 = 1i16, 5i16 - D = 2i16,
        xor(E, 1i16) = 2i16, xor(1i16, F) = 2i16, semidet_true
    )), [{3i16, 3i16, 3i16, 3i16, 3i16, 3i16}]),
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2i32 = 5i32, 2i32 + B = 5i32, C - 2i32 = 1i32, 5i32 - D = 2i32,
        xor(E, 1i32) = 2i32, xor(1i32, F) = 2i32, semidet_true
    )), [{3i32, 3i32, 3i32, 3i32, 3i32, 3i32}]),
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2i64 = 5i64, 2i64 + B = 5i64, C - 2i64 = 1i64, 5i64 - D = 2i64,
        xor(E, 1i64) = 2i64, xor(1i64, F) = 2i64, semidet_true
    )), [{3i64, 3i64, 3i64, 3i64, 3i64, 3i64}]),
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2u8 = 5u8, 2u8 + B = 5u8, C - 2u8 = 1u8, 5u8 - D = 2u8,
        xor(E, 1u8) = 2u8, xor(1u8, F) = 2u8, semidet_true
    )), [{3u8, 3u8, 3u8, 3u8, 3u8, 3u8}]),
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2u16 = 5u16, 2u16 + B = 5u16, C - 2u16 = 1u16, 5u16 - D = 2u16,
        xor(E, 1u16) = 2u16, xor(1u16, F) = 2u16, semidet_true
    )), [{3u16, 3u16, 3u16, 3u16, 3u16, 3u16}]),
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2u32 = 5u32, 2u32 + B = 5u32, C - 2u32 = 1u32, 5u32 - D = 2u32,
        xor(E, 1u32) = 2u32, xor(1u32, F) = 2u32, semidet_true
    )), [{3u32, 3u32, 3u32, 3u32, 3u32, 3u32}]),
    all_of((pred({A, B, C, D, E, F}::out) is nondet :- (
        A + 2u64 = 5u64, 2u64 + B = 5u64, C - 2u64 = 1u64, 5u64 - D = 2u64,
        xor(E, 1u64) = 2u64, xor(1u64, F) = 2u64, semidet_true
    )), [{3u64, 3u64, 3u64, 3u64, 3u64, 3u64}])
].

:- func lists = list(check).
lists = [
    all_of((pred(X::out) is nondet :- append([1], X, [1, 2])), [[2]]),
    all_of((pred(X - Y::out) is nondet :- append(X, Y, [1])), [[] - [1], [1] - []]),
    all_of((pred(I::out) is nondet :- member_index0(7, [7, 8, 7], I)), [0, 2]),
    all_of((pred({I, X}::out) is nondet :- member_index0(X, [7, 8], I)), [{0, 7}, {1, 8}]),
    all_of((pred(X::out) is nondet :- reverse(X, [1, 2])), [[2, 1]]),
    all_of((pred(X::out) is nondet :- insert(0, [1], X)), [[0, 1], [1, 0]]),
    all_of((pred(X::out) is nondet :- insert(0, X, [0, 1, 0])), [[0, 1], [1, 0]]),
    all_of((pred(X - Y::out) is nondet :- insert(X, Y, [1, 2])), [1 - [2], 2 - [1]]),
    all_of((pred(X::out) is nondet :- delete([0, 1, 0], 0, X)), [[0, 1], [1, 0]]),
    all_of((pred(X - Y::out) is nondet :- delete([1, 2], X, Y)), [1 - [2], 2 - [1]]),
    all_of((pred(X::out) is nondet :- delete(X, 0, [1])), [[0, 1], [1, 0]]),
    all_of((pred(X::out) is nondet :- replace([0, 0], 0, 1, X)), [[0, 1], [1, 0]]),
    all_of((pred(X::out) is nondet :- one_or_more.member(X, Both)), [1, 2]),
    all_of((pred({I, X}::out) is nondet :- one_or_more.member_index0(X, Both, I)), [{0, 1}, {1, 2}]),
    holds(one_or_more.append(One, one_or_more.one_or_more(2, []), Both)),
    all_of((pred(X::out) is nondet :- one_or_more.reverse(X, Both)), [one_or_more.one_or_more(2, [1])]),
    all_of((pred(X::out) is nondet :- one_or_more.replace(Both, 2, 3, X)), [one_or_more.one_or_more(1, [3])])
] :-
    One = one_or_more.one_or_more(1, []),
    Both = one_or_more.one_or_more(1, [2]).

:- func text = list(check).
text = [
    all_of((pred(X::out) is nondet :- string.append("a", X, "ab")), ["b"]),
    all_of((pred(X::out) is nondet :- string.append(X, "b", "ab")), ["a"]),
    all_of((pred(X - Y::out) is nondet :- string.append(X, Y, "😀")), ["" - "😀", "😀" - ""]),
    all_of((pred(X - Y::out) is nondet :- string.first_char("😀b", X, Y)), ['😀' - "b"]),
    all_of((pred(X::out) is nondet :- string.first_char("ab", X, "b")), ['a']),
    all_of((pred(X::out) is nondet :- string.first_char("ab", 'a', X)), ["b"]),
    all_of((pred(X::out) is nondet :- string.first_char(X, 'a', "b")), ["ab"]),
    all_of((pred(X::out) is nondet :- string.suffix("ab", X)), ["", "ab", "b"]),
    all_of((pred(X::out) is nondet :- string.to_char_list(X, ['a', 'b'])), ["ab"]),
    all_of((pred(X::out) is nondet :- string.to_rev_char_list(X, ['a', 'b'])), ["ba"]),
    all_of((pred(X::out) is nondet :- string.from_char_list(X, "ab")), [['a', 'b']]),
    all_of((pred(X::out) is nondet :- string.char_to_string(X, "a")), ['a']),
    all_of((pred(X::out) is nondet :- char.to_int(X, 97)), ['a']),
    all_of((pred(X::out) is nondet :- char.lower_upper(X, 'A')), ['a']),
    all_of((pred(X::out) is nondet :- term_io.string_is_escaped_char(X, "\\n")), ['\n']),
    holds((pred) is semidet :- ( dir.is_directory_separator(X), char.to_int(X) = 47 ))
].

:- func sets = list(check).
sets = [
    all_of((pred(X::out) is nondet :- set.member(X, set.list_to_set([2, 1]))), [1, 2]),
    all_of((pred(X::out) is nondet :- set_ordlist.member(X, set_ordlist.list_to_set([2, 1]))), [1, 2]),
    all_of((pred(X::out) is nondet :- set_unordlist.member(X, set_unordlist.list_to_set([2, 1]))), [1, 2]),
    all_of((pred(X::out) is nondet :- set_bbbtree.member(X, set_bbbtree.list_to_set([2, 1]))), [1, 2]),
    all_of((pred(X::out) is nondet :- sparse_bitset.member(X, sparse_bitset.list_to_set([2, 1]))), [1, 2]),
    all_of((pred(X::out) is nondet :- fat_sparse_bitset.member(X, fat_sparse_bitset.list_to_set([2, 1]))), [1, 2]),
    all_of((pred(X::out) is nondet :- tree_bitset.member(X, tree_bitset.list_to_set([2, 1]))), [1, 2]),
    all_of((pred(X::out) is nondet :- diet.member(X, diet.list_to_set([2, 1]))), [1, 2]),
    all_of((pred(X::out) is nondet :- set_tree234.member(X, set_tree234.list_to_set([2, 1]))), [1, 2]),
    all_of((pred(X::out) is nondet :- set_ctree234.member(X, set_ctree234.list_to_set([2, 1]))), [1, 2]),
    holds((pred) is semidet :- ( set.singleton_set(X, set.list_to_set([1])), X > 0 )),
    holds((pred) is semidet :- ( set_ordlist.singleton_set(X, set_ordlist.list_to_set([1])), X > 0 )),
    holds((pred) is semidet :- ( set_unordlist.singleton_set(X, set_unordlist.list_to_set([1])), X > 0 )),
    holds((pred) is semidet :- ( set_bbbtree.singleton_set(X, set_bbbtree.list_to_set([1])), X > 0 )),
    holds((pred) is semidet :- ( set_tree234.singleton_set(X, set_tree234.list_to_set([1])), X > 0 )),
    holds((pred) is semidet :- ( set_ctree234.singleton_set(X, set_ctree234.list_to_set([1])), X > 0 ))
].

:- func relations = list(check).
relations = [
    all_of((pred(K::out) is nondet :- bimap.search(bimap.singleton(1, "v"), K, "v")), [1]),
    all_of((pred(N::out) is nondet :- calendar.int_to_month(N, calendar.march)), [3]),
    all_of((pred(N::out) is nondet :- calendar.int0_to_month(N, calendar.march)), [2]),
    all_of((pred(To::out) is nondet :- (
        digraph.is_edge(Graph, digraph.lookup_key(Graph, 1), Key), To = digraph.lookup_vertex(Graph, Key)
    )), [2, 3]),
    all_of((pred(From::out) is nondet :- (
        digraph.is_edge_rev(Graph, Key, digraph.lookup_key(Graph, 3)), From = digraph.lookup_vertex(Graph, Key)
    )), [1]),
    all_of((pred(Var::out) is nondet :- term.contains_var_list([Term, Term], Var)), [Only]),
    all_of((pred(Var::out) is nondet :- term.contains_var(Term, Var)), [Only]),
    all_of((pred(N::out) is nondet :- univ.type_to_univ(N, univ.univ(4))), [4]),
    all_of((pred(Arguments::out) is nondet :-
        promise_equivalent_solutions [Arguments] type_desc.make_type(_, Arguments) = type_desc.type_of([1])
    ), [[type_desc.type_of(1)]]),
    holds((pred) is semidet :- (
        promise_equivalent_solutions [K] injection.search(injection.singleton(1, "v"), K, "v"), K = 1 ))
] :-
    Graph = digraph.from_assoc_list([1 - 2, 1 - 3]),
    term.create_var(Only, term.init_var_supply, _),
    Term = term.variable(Only, term.context_init) : term.term.
