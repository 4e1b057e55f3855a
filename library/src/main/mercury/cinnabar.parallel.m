% Searching and mapping on all cores, with the results of doing so in sequence.
:- module cinnabar.parallel.
:- interface.

:- import_module list.

    % solutions(Top, Rest) is solutions.solutions of `Top(A), Rest(A, X)`:
    % sorted, and without duplicates. Top runs first, to its end, and then the
    % searches below its alternatives run in parallel. It should have several
    % times as many alternatives as there are workers.
:- func solutions(pred(A), pred(A, T)) = list(T).
:- mode solutions(pred(out) is nondet, pred(in, out) is nondet) = out is det.
:- mode solutions(pred(out) is nondet, pred(in, out) is multi) = out is det.
:- mode solutions(pred(out) is multi, pred(in, out) is nondet) = out is det.
:- mode solutions(pred(out) is multi, pred(in, out) is multi) = out is det.

    % list.map, with the calls made in parallel.
:- func map(func(A) = B, list(A)) = list(B).

:- implementation.

:- import_module int.
:- use_module solutions.

    % Alternatives stay in the order of the search, which decides whose
    % exception is thrown. They are never compared, so they can hold closures.
solutions(Top, Rest) = Sorted :-
    Below = ( func(A) = solutions.solutions(pred(X::out) is nondet :- Rest(A, X)) ),
    promise_equivalent_solutions [Sorted] (
        solutions.unsorted_aggregate(Top, list.cons, [], LatestFirst),
        Sorted = merge_all(parallel.map(Below, reverse(LatestFirst)))
    ).

:- func merge_all(list(list(T))) = list(T).

merge_all([]) = [].
merge_all([Only]) = Only.
merge_all(Lists @ [_, _ | _]) = merge_and_remove_dups(Left, Right) :-
    det_split_list(length(Lists) / 2, Lists, Front, Back),
    ( Left = merge_all(Front) & Right = merge_all(Back) ).

map(_, []) = [].
map(F, [X | Xs]) = [Y | Ys] :- Y = F(X) & Ys = parallel.map(F, Xs).
