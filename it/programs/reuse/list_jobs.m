:- module list_jobs.
:- interface.
:- import_module list.

:- type tree
    --->    leaf
    ;       node(tree, int, int, tree).

:- func quicksort(list(int)) = list(int).
:- func visit(int, tree) = tree.
:- func visits(tree) = int.

:- implementation.
:- import_module int.

quicksort([]) = [].
quicksort([Pivot | Xs]) = quicksort(Low) ++ [Pivot | quicksort(High)] :-
    partition(Xs, Pivot, Low, High).

:- pred partition(list(int)::in, int::in, list(int)::out, list(int)::out) is det.
partition([], _, [], []).
partition([X | Xs], Pivot, Low, High) :-
    partition(Xs, Pivot, Lower, Higher),
    ( if X =< Pivot then
        Low = [X | Lower],
        High = Higher
    else
        Low = Lower,
        High = [X | Higher]
    ).

visit(New, leaf) = node(leaf, New, 1, leaf).
visit(New, node(Left, Key, Count, Right)) =
    ( if New < Key then
        node(visit(New, Left), Key, Count, Right)
    else if New > Key then
        node(Left, Key, Count, visit(New, Right))
    else
        node(Left, Key, Count + 1, Right)
    ).

visits(leaf) = 0.
visits(node(Left, _, Count, Right)) = visits(Left) + Count + visits(Right).
