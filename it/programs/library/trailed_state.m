% References, arrays and stores that backtracking restores, and backjumping.
:- module trailed_state.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module backjump, checks, cinnabar, cinnabar.trailed_array, cinnabar.trailed_ref.
:- import_module cinnabar.trailed_store, int, list, solutions.

main(!IO) :-
    verify("state", [
        solutions(by_reference) == [11, 12],
        solutions(by_store) == [11, 12],
        solutions(by_array) == [[0, 0, 7], [0, 7, 0], [7, 0, 0]],
        after_failure == [1, 2, 9],
        holds((pred) is semidet :- ( trailed_array.from_list([] : list(int), A), size(A, 0) )),
        holds((pred) is semidet :- (
            trailed_array.from_list([1, 1], A), trailed_array.init(2, 1, B), A = B, not A @< B )),
        throws((func) = X :- ( trailed_array.init(2, 0, A), lookup(A, 2, X) )),
        throws((func) = N :- ( trailed_array.init(-1, 0, A), size(A, N) ))
    ], !IO),
    verify("backjumping", [
        solutions(jumping) == [{1, 1, 1}, {2, 1, 1}, {2, 2, 2}, {2, 3, 3}],
        holds((pred) is semidet :- promise_pure (
            impure get_choice_id(A), impure get_choice_id(B), to_int(A) < to_int(B) )),
        throws((func) = 0 :- promise_pure (
            solutions(pred(Id::out) is multi :- promise_pure impure get_choice_id(Id)) = [Stale | _],
            impure backjump(Stale) ))
    ], !IO).

:- pred by_reference(int::out) is multi.
:- pragma promise_pure(by_reference/1).
by_reference(Total) :-
    impure trailed_ref.init(10, Ref),
    ( N = 1 ; N = 2 ),
    semipure get(Ref, Old),
    impure set(Ref, Old + N),
    semipure get(Ref, Total).

:- pred by_store(int::out) is multi.
by_store(Total) :-
    some [!S] (
        trailed_store.init(!:S),
        new_mutvar(10, Cell, !S),
        ( N = 1 ; N = 2 ),
        get_mutvar(Cell, Old, !S),
        set_mutvar(Cell, Old + N, !S),
        get_mutvar(Cell, Total, !.S, _)
    ).

:- pred by_array(list(int)::out) is nondet.
by_array(List) :-
    trailed_array.init(3, 0, Blank),
    member(Index, [0, 1, 2]),
    trailed_array.set(Index, 7, Blank, Marked),
    to_list(Marked, List).

:- func after_failure = list(int).
after_failure = List :-
    some [!A] (
        trailed_array.from_list([1, 2, 3], !:A),
        ( if set(0, 5, !A), lookup(!.A, 0, First), First > 5 then true else set(2, 9, !A) ),
        to_list(!.A, List)
    ).

    % With X = 1, the jump at Y = 2 passes a try goal and skips Y = 3.
:- pred jumping({int, int, int}::out) is nondet.
:- pragma promise_pure(jumping/1).
jumping({X, Y, Total}) :-
    impure trailed_ref.init(0, Ref),
    member(X, [1, 2]),
    impure get_choice_id(AfterX),
    member(Y, [1, 2, 3]),
    semipure get(Ref, Old),
    impure set(Ref, Old + Y),
    promise_equivalent_solutions [] (
        try [] ( if X = 1, Y = 2 then impure backjump(AfterX) else true ) then true catch_any _ -> true
    ),
    semipure get(Ref, Total).
