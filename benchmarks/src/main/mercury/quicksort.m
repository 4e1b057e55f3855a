    % Quicksort on lists, with an accumulator in place of appending.
:- module quicksort.
:- interface.
:- import_module list.

:- func quicksort(list(int)) = list(int).

:- implementation.
:- import_module int.

quicksort(Xs) = sort_onto(Xs, []).

:- func sort_onto(list(int), list(int)) = list(int).
sort_onto([], Sorted) = Sorted.
sort_onto([Pivot | Xs], Sorted) = sort_onto(Low, [Pivot | sort_onto(High, Sorted)]) :-
    partition(Xs, Pivot, Low, High).

:- pred partition(list(int)::in, int::in, list(int)::out, list(int)::out) is det.
partition([], _, [], []).
partition([X | Xs], Pivot, Low, High) :-
    ( if X =< Pivot then
        partition(Xs, Pivot, Low0, High),
        Low = [X | Low0]
    else
        partition(Xs, Pivot, Low, High0),
        High = [X | High0]
    ).
