% All the solutions of a nondeterministic closure.
:- module solutions.
:- interface.

:- import_module bool.
:- import_module list.
:- import_module set.

    % The solutions in ascending order, without duplicates.
:- pred solutions(pred(T), list(T)).
:- mode solutions(pred(out) is multi, out(non_empty_list)) is det.
:- mode solutions(pred(out) is nondet, out) is det.
:- func solutions(pred(T)) = list(T).
:- mode solutions(pred(out) is multi) = out(non_empty_list) is det.
:- mode solutions(pred(out) is nondet) = out is det.
:- func solutions_set(pred(T)) = set(T).
:- mode solutions_set(pred(out) is multi) = out is det.
:- mode solutions_set(pred(out) is nondet) = out is det.
:- pred solutions_set(pred(T), set(T)).
:- mode solutions_set(pred(out) is multi, out) is det.
:- mode solutions_set(pred(out) is nondet, out) is det.

    % The solutions in no particular order, with any duplicates.
:- pred unsorted_solutions(pred(T), list(T)).
:- mode unsorted_solutions(pred(out) is multi, out(non_empty_list))
    is cc_multi.
:- mode unsorted_solutions(pred(out) is nondet, out)
    is cc_multi.

    % Fold over the sorted solutions.
:- func aggregate(pred(T), func(T, U) = U, U) = U.
:- mode aggregate(pred(out) is multi, func(in, in) = out is det, in)
    = out is det.
:- mode aggregate(pred(out) is nondet, func(in, in) = out is det, in)
    = out is det.
:- pred aggregate(pred(T), pred(T, U, U), U, U).
:- mode aggregate(pred(out) is multi, pred(in, in, out) is det,
    in, out) is det.
:- mode aggregate(pred(out) is multi, pred(in, di, uo) is det,
    di, uo) is det.
:- mode aggregate(pred(out) is nondet, pred(in, di, uo) is det,
    di, uo) is det.
:- mode aggregate(pred(out) is nondet, pred(in, in, out) is det,
    in, out) is det.
:- pred aggregate2(pred(T), pred(T, U, U, V, V), U, U, V, V).
:- mode aggregate2(pred(out) is multi, pred(in, in, out, in, out) is det,
    in, out, in, out) is det.
:- mode aggregate2(pred(out) is multi, pred(in, in, out, di, uo) is det,
    in, out, di, uo) is det.
:- mode aggregate2(pred(out) is nondet, pred(in, in, out, di, uo) is det,
    in, out, di, uo) is det.
:- mode aggregate2(pred(out) is nondet, pred(in, in, out, in, out) is det,
    in, out, in, out) is det.

    % Fold over the solutions as they are found, without keeping them.
:- pred unsorted_aggregate(pred(T), pred(T, U, U), U, U).
:- mode unsorted_aggregate(pred(out) is multi, pred(in, in, out) is det,
    in, out) is cc_multi.
:- mode unsorted_aggregate(pred(out) is multi, pred(in, in, out) is cc_multi,
    in, out) is cc_multi.
:- mode unsorted_aggregate(pred(out) is multi, pred(in, di, uo) is det,
    di, uo) is cc_multi.
:- mode unsorted_aggregate(pred(out) is multi, pred(in, di, uo) is cc_multi,
    di, uo) is cc_multi.
:- mode unsorted_aggregate(pred(muo) is multi, pred(mdi, di, uo) is det,
    di, uo) is cc_multi.
:- mode unsorted_aggregate(pred(out) is nondet, pred(in, di, uo) is det,
    di, uo) is cc_multi.
:- mode unsorted_aggregate(pred(out) is nondet, pred(in, di, uo) is cc_multi,
    di, uo) is cc_multi.
:- mode unsorted_aggregate(pred(out) is nondet, pred(in, in, out) is det,
    in, out) is cc_multi.
:- mode unsorted_aggregate(pred(out) is nondet, pred(in, in, out) is cc_multi,
    in, out) is cc_multi.
:- mode unsorted_aggregate(pred(muo) is nondet, pred(mdi, di, uo) is det,
    di, uo) is cc_multi.
:- pred unsorted_aggregate2(pred(T), pred(T, U, U, V, V), U, U, V, V).
:- mode unsorted_aggregate2(pred(out) is multi,
    pred(in, in, out, in, out) is det, in, out, in, out) is cc_multi.
:- mode unsorted_aggregate2(pred(out) is multi,
    pred(in, in, out, in, out) is cc_multi, in, out, in, out) is cc_multi.
:- mode unsorted_aggregate2(pred(out) is multi,
    pred(in, in, out, di, uo) is det, in, out, di, uo) is cc_multi.
:- mode unsorted_aggregate2(pred(out) is multi,
    pred(in, in, out, di, uo) is cc_multi, in, out, di, uo) is cc_multi.
:- mode unsorted_aggregate2(pred(out) is nondet,
    pred(in, in, out, in, out) is det, in, out, in, out) is cc_multi.
:- mode unsorted_aggregate2(pred(out) is nondet,
    pred(in, in, out, in, out) is cc_multi, in, out, in, out) is cc_multi.
:- mode unsorted_aggregate2(pred(out) is nondet,
    pred(in, in, out, di, uo) is det, in, out, di, uo) is cc_multi.
:- mode unsorted_aggregate2(pred(out) is nondet,
    pred(in, in, out, di, uo) is cc_multi, in, out, di, uo) is cc_multi.

    % The same, but stop when the closure answers no.
:- pred do_while(pred(T), pred(T, bool, T2, T2), T2, T2).
:- mode do_while(pred(out) is multi, pred(in, out, in, out) is det,
    in, out) is cc_multi.
:- mode do_while(pred(out) is multi, pred(in, out, di, uo) is det,
    di, uo) is cc_multi.
:- mode do_while(pred(out) is multi, pred(in, out, di, uo) is cc_multi,
    di, uo) is cc_multi.
:- mode do_while(pred(out) is nondet, pred(in, out, in, out) is det,
    in, out) is cc_multi.
:- mode do_while(pred(out) is nondet, pred(in, out, di, uo) is det,
    di, uo) is cc_multi.
:- mode do_while(pred(out) is nondet, pred(in, out, di, uo) is cc_multi,
    di, uo) is cc_multi.

:- implementation.

:- import_module mutvar.
:- import_module require.

    % The interface allows for less determinism than this implementation has.
:- pragma no_determinism_warning(pred(unsorted_solutions/2)).
:- pragma no_determinism_warning(pred(unsorted_aggregate/4)).
:- pragma no_determinism_warning(pred(unsorted_aggregate2/6)).

:- pragma promise_equivalent_clauses(pred(solutions/2)).
solutions(Goal::(pred(out) is multi), List::out(non_empty_list)) :-
    List = non_empty(sort_and_remove_dups(latest_first(Goal))).
solutions(Goal::(pred(out) is nondet), List::out) :-
    List = sort_and_remove_dups(latest_first(Goal)).

solutions(Goal) = List :- solutions(Goal, List).

solutions_set(Goal) = list_to_set(latest_first(Goal)).
solutions_set(Goal, solutions_set(Goal)).

:- pragma promise_equivalent_clauses(unsorted_solutions/2).
unsorted_solutions(Goal::(pred(out) is multi), List::out(non_empty_list)) :-
    List = non_empty(latest_first(Goal)).
unsorted_solutions(Goal::(pred(out) is nondet), List::out) :-
    List = latest_first(Goal).

:- func non_empty(list(T)::in) = (list(T)::out(non_empty_list)) is det.

non_empty([]) = unexpected($pred, "no solutions").
non_empty([X | Xs]) = [X | Xs].

    % The order depends on the search, so callers either sort or are cc_multi.
:- func latest_first(pred(T)) = list(T).
:- mode latest_first(pred(out) is multi) = out is det.
:- mode latest_first(pred(out) is nondet) = out is det.
:- pragma promise_pure(latest_first/1).

latest_first(Goal) = List :-
    impure new_mutvar([], Cell),
    (
        Goal(X),
        impure get_mutvar(Cell, Earlier),
        impure set_mutvar(Cell, [X | Earlier]),
        fail
    ;
        true
    ),
    impure get_mutvar(Cell, List).

aggregate(Goal, F, Acc) = list.foldl(F, solutions(Goal), Acc).
aggregate(Goal, P, !A) :- list.foldl(P, solutions(Goal), !A).
aggregate2(Goal, P, !A, !B) :- list.foldl2(P, solutions(Goal), !A, !B).

:- pragma promise_pure(unsorted_aggregate/4).

unsorted_aggregate(Goal, P, !Acc) :-
    impure new_mutvar(!.Acc, Cell),
    (
        Goal(X),
        impure get_mutvar(Cell, Old),
        promise_equivalent_solutions [New] P(X, Old, New),
        impure set_mutvar(Cell, New),
        fail
    ;
        true
    ),
    impure get_mutvar(Cell, !:Acc).

:- pragma promise_pure(unsorted_aggregate2/6).

unsorted_aggregate2(Goal, P, !A, !B) :-
    impure new_mutvar(!.A, CellA),
    impure new_mutvar(!.B, CellB),
    (
        Goal(X),
        impure get_mutvar(CellA, OldA),
        impure get_mutvar(CellB, OldB),
        promise_equivalent_solutions [NewA, NewB] P(X, OldA, NewA, OldB, NewB),
        impure set_mutvar(CellA, NewA),
        impure set_mutvar(CellB, NewB),
        fail
    ;
        true
    ),
    impure get_mutvar(CellA, !:A),
    impure get_mutvar(CellB, !:B).

:- pragma promise_pure(do_while/4).

do_while(Goal, P, !Acc) :-
    impure new_mutvar(!.Acc, Cell),
    ( if
        Goal(X),
        impure get_mutvar(Cell, Old),
        promise_equivalent_solutions [More, New] P(X, More, Old, New),
        impure set_mutvar(Cell, New),
        More = no
    then
        true
    else
        true
    ),
    impure get_mutvar(Cell, !:Acc).
