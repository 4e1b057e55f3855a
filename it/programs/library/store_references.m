% References to fields behave as addresses do, and cost the same at any depth.
:- module store_references.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module checks, int, list, store.

main(!IO) :- verify("references", [appended(200000) == 1 .. 200000, addresses, shared | cycles], !IO).

:- type ints(S) == generic_ref(list(int), S).

:- pred fresh(T::in, generic_ref(T, S)::out, S::di, S::uo) is det <= store(S).

fresh(X, Ref, !S) :- copy(X, Copy), new_ref(Copy, Ref, !S).

:- func appended(int) = list(int).

appended(Count) = List :-
    some [!S] (
        store.init(!:S),
        fresh([], Head, !S),
        fold_up2(add, 1, Count, Head, _, !S),
        extract_ref_value(!.S, Head, List)
    ).

:- pred add(int::in, ints(S)::in, ints(S)::out, S::di, S::uo) is det <= store(S).

add(N, End, Next, !S) :- copy([N], Last), set_ref_value(End, Last, !S), arg_ref(End, 1, Next, !S).

    % A field belongs to the term that it was taken from, wherever that term goes.
:- func addresses = check.

addresses = ({Replaced, Moved, Again} == {[7], [5, 2], First}) :-
    some [!S] (
        store.init(!:S),
        fresh([1, 2], One, !S),
        fresh([], Other, !S),
        set_ref(Other, One, !S),
        arg_ref(One, 0, First, !S),
        arg_ref(Other, 0, Again, !S),
        set_ref_value(One, [7], !S),
        set_ref_value(First, 5, !S),
        copy_ref_value(One, Replaced, !S),
        extract_ref_value(!.S, Other, Moved)
    ).

:- type tree
    --->    tip
    ;       fork(tree, tree).

    % A tree of 2^60 tips, in 60 nodes.
:- func shared = check.

shared = holds((pred) is semidet :- Tree = fork(fork(_, _), fork(_, _))) :-
    some [!S] (
        store.init(!:S),
        fresh(tip, Tip, !S),
        fold_up2(double, 1, 60, Tip, Root, !S),
        extract_ref_value(!.S, Root, Tree)
    ).

:- pred double(int::in, generic_ref(tree, S)::in, generic_ref(tree, S)::out, S::di, S::uo) is det
    <= store(S).

double(_, Half, Whole, !S) :-
    fresh(fork(tip, tip), Whole, !S),
    arg_ref(Whole, 0, Left, !S), set_ref(Left, Half, !S),
    arg_ref(Whole, 1, Right, !S), set_ref(Right, Half, !S).

:- func cycles = list(check).

cycles = [round(0) == 1, throws((func) = round(1) : list(int))].

    % A field of the second cell of a list whose first cell is its own tail.
:- func round(int) = T.

round(Index) = X :-
    some [!S] (
        store.init(!:S),
        fresh([1, 2], Head, !S),
        arg_ref(Head, 1, Tail, !S),
        set_ref(Tail, Head, !S),
        arg_ref(Tail, Index, Field, !S),
        extract_ref_value(!.S, Field, X)
    ).
