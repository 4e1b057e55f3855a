% Random access lists: sequences whose front is reached in constant time, and
% any other element in logarithmic time. Equal lists unify.
:- module ra_list.
:- interface.

:- import_module list.

:- pragma later_additions.

:- type ra_list(T).

    % Make lists.
:- pred init(ra_list(T)::uo) is det.
:- func singleton(T) = ra_list(T).
:- pred cons(T::in, ra_list(T)::in, ra_list(T)::out) is det.
:- pred list_to_ra_list(list(T)::in, ra_list(T)::out) is det.

    % The first element and the rest.
:- pred head(ra_list(T)::in, T::out) is semidet.
:- pred tail(ra_list(T)::in, ra_list(T)::out) is semidet.
:- pred head_tail(ra_list(T)::in, T::out, ra_list(T)::out) is semidet.

    % Tests of the length, and the length, which takes logarithmic time.
:- pred is_empty(ra_list(T)::in) is semidet.
:- pred is_non_empty(ra_list(T)::in) is semidet.
:- pred is_not_empty(ra_list(T)::in) is semidet.
:- pred is_singleton(ra_list(T)::in, T::out) is semidet.
:- func length(ra_list(T)) = int.
:- pred length(ra_list(T)::in, int::out) is det.

    % The element at a position, counting from 0 or from 1. Where there is none
    % they fail, or in the det_ versions throw.
:- pred index0(ra_list(T)::in, int::in, T::out) is semidet.
:- pred index1(ra_list(T)::in, int::in, T::out) is semidet.
:- pred det_index0(ra_list(T)::in, int::in, T::out) is det.
:- pred det_index1(ra_list(T)::in, int::in, T::out) is det.

    % Replace the element at a position, counting from 0.
:- pred update(int::in, T::in, ra_list(T)::in, ra_list(T)::out) is semidet.

    % Join two lists, in time linear in the length of the first.
:- pred append(ra_list(T)::in, ra_list(T)::in, ra_list(T)::out) is det.

    % What follows so many elements, if there are enough. A negative number
    % drops none.
:- pred drop(int::in, ra_list(T)::in, ra_list(T)::out) is semidet.

    % The elements in order.
:- pred ra_list_to_list(ra_list(T)::in, list(T)::out) is det.

    % As for lists.
:- func map(func(T1) = T2, ra_list(T1)) = ra_list(T2).
:- pred map(pred(T1, T2), ra_list(T1), ra_list(T2)).
:- mode map(in(pred(in, out) is det), in, out) is det.
:- mode map(in(pred(in, out) is cc_multi), in, out) is cc_multi.
:- mode map(in(pred(in, out) is semidet), in, out) is semidet.
:- mode map(in(pred(in, out) is multi), in, out) is multi.
:- mode map(in(pred(in, out) is nondet), in, out) is nondet.
:- mode map(in(pred(in, in) is semidet), in, in) is semidet.
:- func foldl(func(T, A) = A, ra_list(T), A) = A.
:- pred foldl(pred(T, A, A), ra_list(T), A, A).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldl(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldl(in(pred(in, mdi, muo) is nondet), in, mdi, muo) is nondet.
:- mode foldl(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldl(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- func foldr(func(T, A) = A, ra_list(T), A) = A.
:- pred foldr(pred(T, A, A), ra_list(T), A, A).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldr(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldr(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldr(in(pred(in, mdi, muo) is nondet), in, mdi, muo) is nondet.
:- mode foldr(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldr(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.

:- implementation.

:- import_module int.
:- import_module require.

    % Perfect trees with their sizes, which ascend. Only the first two can be
    % equal. The elements of a tree are in preorder.
:- type ra_list(T)
    --->    nil
    ;       trees(int, tree(T), ra_list(T)).

:- type tree(T)
    --->    leaf(T)
    ;       node(T, tree(T), tree(T)).

init(nil).
singleton(X) = trees(1, leaf(X), nil).

cons(X, List, Longer) :-
    ( if List = trees(Size, Left, trees(Size, Right, Rest)) then
        Longer = trees(2 * Size + 1, node(X, Left, Right), Rest)
    else
        Longer = trees(1, leaf(X), List)
    ).

head_tail(trees(_, leaf(X), Rest), X, Rest).
head_tail(trees(Size, node(X, Left, Right), Rest), X, Tail) :-
    Tail = trees(Size // 2, Left, trees(Size // 2, Right, Rest)).

head(List, X) :- head_tail(List, X, _).
tail(List, Tail) :- head_tail(List, _, Tail).

is_empty(nil).
is_non_empty(trees(_, _, _)).
is_not_empty(trees(_, _, _)).
is_singleton(trees(_, leaf(X), nil), X).

length(nil) = 0.
length(trees(Size, _, Rest)) = Size + ra_list.length(Rest).
length(List, ra_list.length(List)).

index0(trees(Size, Tree, Rest), At, X) :-
    ( if At < Size then
        At >= 0,
        X = element(Tree, Size, At)
    else
        ra_list.index0(Rest, At - Size, X)
    ).

index1(List, At, X) :- ra_list.index0(List, At - 1, X).
det_index1(List, At, X) :- ra_list.det_index0(List, At - 1, X).
det_index0(List, At, X) :-
    ( if ra_list.index0(List, At, Found) then
        X = Found
    else
        unexpected($pred, "index out of range")
    ).

:- func element(tree(T), int, int) = T.

element(leaf(X), _, _) = X.
element(node(X, Left, Right), Size, At) =
    ( if At = 0 then X
    else if At =< Size // 2 then element(Left, Size // 2, At - 1)
    else element(Right, Size // 2, At - 1 - Size // 2)
    ).

update(At, X, trees(Size, Tree, Rest), Updated) :-
    ( if At < Size then
        At >= 0,
        Updated = trees(Size, replaced(Tree, Size, At, X), Rest)
    else
        ra_list.update(At - Size, X, Rest, Later),
        Updated = trees(Size, Tree, Later)
    ).

:- func replaced(tree(T), int, int, T) = tree(T).

replaced(leaf(_), _, _, New) = leaf(New).
replaced(node(X, Left, Right), Size, At, New) =
    ( if At = 0 then node(New, Left, Right)
    else if At =< Size // 2 then node(X, replaced(Left, Size // 2, At - 1, New), Right)
    else node(X, Left, replaced(Right, Size // 2, At - 1 - Size // 2, New))
    ).

drop(Count, List, Rest) :-
    ( if Count =< 0 then
        Rest = List
    else if List = trees(Size, _, Later), Size =< Count then
        ra_list.drop(Count - Size, Later, Rest)
    else
        ra_list.tail(List, Tail),
        ra_list.drop(Count - 1, Tail, Rest)
    ).

append(Front, Back, Whole) :- ra_list.foldr(ra_list.cons, Front, Back, Whole).
list_to_ra_list(Xs, List) :- list.foldr(ra_list.cons, Xs, nil, List).
ra_list_to_list(List, reverse(Xs)) :- ra_list.foldl(list.cons, List, [], Xs).

map(F, List) = Mapped :- ra_list.map((pred(X::in, Y::out) is det :- Y = F(X)), List, Mapped).

map(_, nil, nil).
map(P, trees(Size, Tree, Rest), trees(Size, NewTree, NewRest)) :-
    map_tree(P, Tree, NewTree),
    ra_list.map(P, Rest, NewRest).

:- pred map_tree(pred(S, T), tree(S), tree(T)).
:- mode map_tree(pred(in, out) is det, in, out) is det.
:- mode map_tree(pred(in, out) is cc_multi, in, out) is cc_multi.
:- mode map_tree(pred(in, out) is semidet, in, out) is semidet.
:- mode map_tree(pred(in, out) is multi, in, out) is multi.
:- mode map_tree(pred(in, out) is nondet, in, out) is nondet.
:- mode map_tree(pred(in, in) is semidet, in, in) is semidet.

map_tree(P, leaf(X), leaf(Y)) :- P(X, Y).
map_tree(P, node(X, Left, Right), node(Y, NewLeft, NewRight)) :-
    P(X, Y),
    map_tree(P, Left, NewLeft),
    map_tree(P, Right, NewRight).

foldl(F, List, Start) = End :-
    P = ( pred(X::in, Acc::in, Next::out) is det :- Next = F(X, Acc) ),
    ra_list.foldl(P, List, Start, End).
foldr(F, List, Start) = End :-
    P = ( pred(X::in, Acc::in, Next::out) is det :- Next = F(X, Acc) ),
    ra_list.foldr(P, List, Start, End).

foldl(P, List, !A) :-
    ( if head_tail(List, X, Tail) then
        P(X, !A),
        ra_list.foldl(P, Tail, !A)
    else
        true
    ).

    % Only the recursion on a tree's halves, and on the few trees, takes stack.
foldr(_, nil, !A).
foldr(P, trees(Size, Tree, Rest), !A) :-
    ra_list.foldr(P, Rest, !A),
    (
        Tree = leaf(X)
    ;
        Tree = node(X, Left, Right),
        ra_list.foldr(P, trees(Size // 2, Left, trees(Size // 2, Right, nil)), !A)
    ),
    P(X, !A).
