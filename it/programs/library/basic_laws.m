% The smallest modules against their definitions, and edit_seq against edit_distance.
:- module basic_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.

:- import_module bool, checks, deconstruct, edit_seq, exception, int, lazy, list, maybe, pair.
:- import_module require, seeded, solutions, std_util, string, univ.
:- use_module edit_distance, library, prolog, set, uint.

main(!IO) :-
    verify("builtin", [law(orders), law(truth), law(closures)], !IO),
    verify("maybe", [law(maybes)], !IO),
    unsorted_aggregate(nondet_int_in_range(1, 4), list.cons, [], Unsorted),
    unsorted_aggregate2(nondet_int_in_range(1, 4), two, 0, Sum, 0, Count),
    verify("solutions", [law(aggregates), sort(Unsorted) == 1 .. 4, {Sum, Count} == {10, 4}], !IO),
    library.version(Version, Platform),
    verify("library", [[Version, Version, Platform]
        == [library.mercury_version, library.package_version, library.architecture]], !IO),
    verify("edit_seq", [law(edits)], !IO),
    list.map(message, [
        (func) = func_error("M"), (func) = func_error("W", "M"),
        (func) = sorry("W", "M"), (func) = sorry("W", "P", "M"),
        (func) = unexpected("W", "M"), (func) = unexpected("W", "P", "M"),
        ((func) = 0 :- require(semidet_false, "M")),
        ((func) = 0 :- expect(semidet_fail, "W", "M")),
        ((func) = 0 :- expect(semidet_false, "W", "P", "M")),
        ((func) = 0 :- expect_not(semidet_succeed, "W", "M")),
        ((func) = 0 :- expect_not(semidet_true, "W", "P", "M")),
        ((func) = 0 :- report_lookup_error("M", 1)),
        ((func) = 0 :- report_lookup_error("M", 1, "v"))
    ], Messages),
    message((func) = 0 :- ( expect(semidet_true, "W", "M"), require(semidet_true, "M") ), None),
    verify("require", [None == "" | map((func(Text) = holds(contains_char(Text, 'M'))), Messages)], !IO),
    try_all((pred(N::out) is nondet :- ( member(N, [1, 2]) ; throw(3) )), Thrown, Found),
    verify("exception", [{Thrown, Found} == {yes(univ(3)), [1, 2]}], !IO),
    arg_cc(yes(1), 0, ByIndex),
    named_arg_cc(yes(1), "absent", ByName),
    limited_deconstruct_cc(val(1), 0, Limited),
    verify("deconstruct", [
        holds((pred) is semidet :- ( ByIndex = arg(One), univ(One) = univ(1), ByName = no_arg )),
        Limited == no
    ], !IO).

    % The text of the software_error that a function throws, or nothing.
:- pred message(((func) = int)::in, string::out) is cc_multi.

message(F, Text) :-
    try((pred(N::out) is det :- N = apply(F)), Result),
    Text = ( if Result = exception(univ(software_error(Message))) then Message else "" ).

:- pred orders(int::in) is semidet.

orders(Seed) :-
    A = ranged(Seed, 1, 0, 2),
    B = ranged(Seed, 2, 0, 2),
    compare(Order, [A], [B]), ordering(A, B) =
        Order, compare_values(Order, val(A), delay((func) = B)),
    ( Order = (<) <=> A < B ), ( Order = (>) <=> A > B ),
    ( A @< B <=> A < B ), ( A @=< B <=> A =< B ), ( A @> B <=> A > B ), ( A @>= B <=> A >= B ),
    ( unify(A, B) <=> Order = (=) ), ( equal_values(val(A), delay((func) = B)) <=> A = B ),
    ( prolog.'=:='(A, B) <=> A = B ), ( prolog.'=\\='(A, B) <=> A \= B ),
    ( prolog.'=='(A, B) <=> A = B ), ( prolog.'\\=='(A, B) <=> A \= B ),
    prolog.is(Sum, A + B), Sum - B = A,
    prolog.'=..'(yes(A), Parts), string(Parts) = format("\"yes\" - [univ_cons(%d)]", [i(A)]),
    prolog.det_arg(2, {A, B}, univ(B)),
    copy([A], [A]), dynamic_cast([A], [A] : list(int)), not dynamic_cast(A, _ : string).

    % Bits are the model.
:- pred truth(int::in) is semidet.

truth(Seed) :-
    Truth = ( func(Bit) = pred_to_bool(odd(Bit)) ),
    A = bits(Seed, 1),
    B = bits(Seed, 2),
    bool.not(Truth(A), Truth(\ A)), bool.xor(Truth(A), Truth(B)) = Truth(xor(A, B)),
    bool.and(Truth(A), Truth(B), Truth(A /\ B)), bool.or(Truth(A), Truth(B), Truth(A \/ B)),
    Bits = numbers(Seed, 3, 2),
    and_list(map(Truth, Bits), Truth(foldl((/\), Bits, 1))),
    or_list(map(Truth, Bits), Truth(foldl((\/), Bits, 0))).

:- pred closures(int::in) is semidet.

closures(N) :-
    compose(int.times(2), int.plus(1), N) = 2 * (N + 1),
    converse(int.minus, 1, N) = N - 1,
    std_util.pow(int.plus(2), N, id(1)) = 2 * N + 1,
    ( isnt(even, N) <=> odd(N) ), ( negate(even(N)) <=> odd(N) ).

:- pred two(int::in, int::in, int::out, int::in, int::out) is det.

two(X, Sum, Sum + X, Count, Count + 1).

    % A list of at most one element is the model.
:- pred maybes(int::in) is semidet.

maybes(Seed) :-
    Xs = numbers(Seed, 1, 99),
    M = pred_to_maybe(pred(X::out) is semidet :- Xs = [X]),
    func_to_maybe((func) = head(Xs) is semidet) = M,
    ( maybe_is_yes(M, _) <=> Xs = [_] ),
    S = foldl(int.plus, Xs, 0),
    N = length(Xs),
    maybe_default(0, M) = S, fold_maybe(int.plus, M, 1) = S + 1,
    Negated = map_maybe((func(X) = -X), M), maybe_default(0, Negated) = -S,
    fold2_maybe(two, M, 0, S, 0, N),
    fold3_maybe((pred(X::in, A::in, A + X::out, B::in, B + X::out, C::in, C + X::out) is det),
        M, 1, S + 1, 2, S + 2, 3, S + 3),
    fold4_maybe((pred(X::in, A::in, A + X::out, B::in, B + X::out, C::in, C + X::out,
        D::in, D + X::out) is det),
        M, 1, S + 1, 2, S + 2, 3, S + 3, 4, S + 4),
    fold5_maybe((pred(X::in, A::in, A + X::out, B::in, B + X::out, C::in, C + X::out,
        D::in, D + X::out, E::in, E + X::out) is det),
        M, 1, S + 1, 2, S + 2, 3, S + 3, 4, S + 4, 5, S + 5),
    map_fold_maybe((pred(X::in, -X::out, A::in, A + X::out) is det),
        M, Negated, 1, S + 1),
    map_fold2_maybe((pred(X::in, -X::out, A::in, A + X::out, B::in, B + X::out) is det),
        M, Negated, 1, S + 1, 2, S + 2),
    map_fold3_maybe((pred(X::in, -X::out, A::in, A + X::out, B::in, B + X::out, C::in,
        C + X::out) is det),
        M, Negated, 1, S + 1, 2, S + 2, 3, S + 3),
    map_fold4_maybe((pred(X::in, -X::out, A::in, A + X::out, B::in, B + X::out, C::in, C + X::out,
        D::in, D + X::out) is det),
        M, Negated, 1, S + 1, 2, S + 2, 3, S + 3, 4, S + 4),
    map_fold5_maybe((pred(X::in, -X::out, A::in, A + X::out, B::in, B + X::out, C::in, C + X::out,
        D::in, D + X::out, E::in, E + X::out) is det),
        M, Negated, 1, S + 1, 2, S + 2, 3, S + 3, 4, S + 4, 5, S + 5),
    fst(pair(S, M), S), snd(pair(S, M), M).

:- pred aggregates(int::in) is semidet.

aggregates(Seed) :-
    Xs = numbers(Seed, 9, 5),
    Member = ( pred(X::out) is nondet :- member(X, Xs) ),
    sort_and_remove_dups(Xs, Sorted),
    solutions(Member, Sorted), solutions_set(Member, set.from_list(Xs)),
    aggregate(Member, list.cons, [], reverse(Sorted)),
    aggregate2(Member, two, 0, aggregate(Member, int.plus, 0), 0, length(Sorted)).

:- pred edits(int::in) is semidet.

edits(Seed) :-
    Old = numbers(Seed, 9, 3),
    New = numbers(-Seed, 9, 3),
    find_shortest_edit_seq(edit_params(1, 1, 1), Old, New, Edits),
    Costs = edit_distance.edit_params(1u, 1u, (func(_, _) = 1u), 2u),
    edit_distance.find_edit_distance(Costs, Old, New, uint.det_from_int(length(Edits))),
    find_diff_seq(Old, Edits, Diffs),
    filter_map(old_item, Diffs, Old), filter_map(new_item, Diffs, New),
    find_change_hunks(1, Diffs, Hunks),
    ( Hunks = [] <=> Old = New ),
    all [AtOld, OldLength, AtNew, NewLength, Part] (
        member(change_hunk(AtOld, OldLength, AtNew, NewLength, Part), Hunks)
    =>
        ( drop(AtOld - 1, Old, FromOld), take(OldLength, FromOld, Removed),
            drop(AtNew - 1, New, FromNew), take(NewLength, FromNew, Added),
            filter_map(old_item, Part, Removed), filter_map(new_item, Part, Added) )
    ).

:- pred old_item(diff(T)::in, T::out) is semidet.
:- pred new_item(diff(T)::in, T::out) is semidet.

old_item(Diff, X) :- ( Diff = unchanged(X) ; Diff = deleted(X) ).
new_item(Diff, X) :- ( Diff = unchanged(X) ; Diff = inserted(X) ).
