% Sequences that are joined, and extended at either end, in constant time.
% Cords with the same elements need not unify, unless they are empty: use
% equal.
:- module cord.
:- interface.

:- import_module list.

    % Making cords.
:- type cord(T).
:- func init = cord(T).
:- func empty = cord(T).
:- pred is_empty(cord(T)::in) is semidet.
:- func singleton(T) = cord(T).
:- func from_list(list(T)) = cord(T).

    % The elements.
:- func list(cord(T)) = list(T).
:- func to_list(cord(T)) = list(T).
:- func rev_list(cord(T)) = list(T).
:- func to_rev_list(cord(T)) = list(T).
:- func length(cord(T)) = int.
:- pred member(T::out, cord(T)::in) is nondet.
:- pred equal(cord(T)::in, cord(T)::in) is semidet.

    % Joining; the rev versions take the cords in reverse order.
:- func cons(T, cord(T)) = cord(T).
:- pred cons(T::in, cord(T)::in, cord(T)::out) is det.
:- func snoc(cord(T), T) = cord(T).
:- pred snoc(T::in, cord(T)::in, cord(T)::out) is det.
:- func cord(T) ++ cord(T) = cord(T).
:- func condense(cord(cord(T))) = cord(T).
:- func cord_list_to_cord(list(cord(T))) = cord(T).
:- func rev_cord_list_to_cord(list(cord(T))) = cord(T).
:- func cord_list_to_list(list(cord(T))) = list(T).
:- func rev_cord_list_to_list(list(cord(T))) = list(T).

    % The two ends. Going through a whole cord from one end takes constant time
    % for each element.
:- pred head_tail(cord(T)::in, T::out, cord(T)::out) is semidet.
:- pred split_last(cord(T)::in, cord(T)::out, T::out) is semidet.
:- pred get_first(cord(T)::in, T::out) is semidet.
:- pred get_last(cord(T)::in, T::out) is semidet.

    % As for lists.
:- func map(func(T) = U, cord(T)) = cord(U).
:- pred map_pred(pred(T, U)::in(pred(in, out) is det),
    cord(T)::in, cord(U)::out) is det.
:- pred map_foldl(pred(A, B, C, C), cord(A), cord(B), C, C).
:- mode map_foldl(in(pred(in, out, in, out) is det), in, out, in, out)
    is det.
:- mode map_foldl(in(pred(in, out, mdi, muo) is det), in, out, mdi, muo)
    is det.
:- mode map_foldl(in(pred(in, out, di, uo) is det), in, out, di, uo)
    is det.
:- mode map_foldl(in(pred(in, out, in, out) is semidet), in, out, in, out)
    is semidet.
:- mode map_foldl(in(pred(in, out, mdi, muo) is semidet), in, out, mdi, muo)
    is semidet.
:- mode map_foldl(in(pred(in, out, di, uo) is semidet), in, out, di, uo)
    is semidet.
:- pred map_foldl2(pred(A, B, C, C, D, D)::
    in(pred(in, out, in, out, in, out) is det),
    cord(A)::in, cord(B)::out, C::in, C::out, D::in, D::out) is det.
:- pred map_foldl3(pred(A, B, C, C, D, D, E, E)::
    in(pred(in, out, in, out, in, out, in, out) is det),
    cord(A)::in, cord(B)::out, C::in, C::out, D::in, D::out, E::in, E::out)
    is det.
:- pred filter(pred(T)::in(pred(in) is semidet),
    cord(T)::in, cord(T)::out) is det.
:- pred filter(pred(T)::in(pred(in) is semidet),
    cord(T)::in, cord(T)::out, cord(T)::out) is det.
:- func foldl(func(T, A) = A, cord(T), A) = A.
:- pred foldl_pred(pred(T, A, A), cord(T), A, A).
:- mode foldl_pred(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_pred(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_pred(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_pred(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl_pred(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl_pred(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(T, A, A, B, B), cord(T), A, A, B, B).
:- mode foldl2(in(pred(in, in, out, in, out) is det),
    in, in, out, in, out) is det.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is det),
    in, in, out, mdi, muo) is det.
:- mode foldl2(in(pred(in, in, out, di, uo) is det),
    in, in, out, di, uo) is det.
:- mode foldl2(in(pred(in, in, out, in, out) is semidet),
    in, in, out, in, out) is semidet.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is semidet),
    in, in, out, mdi, muo) is semidet.
:- mode foldl2(in(pred(in, in, out, di, uo) is semidet),
    in, in, out, di, uo) is semidet.
:- pred foldl3(pred(T, A, A, B, B, C, C), cord(T), A, A, B, B, C, C).
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is det),
    in, in, out, in, out, in, out) is det.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is det),
    in, in, out, in, out, mdi, muo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is det),
    in, in, out, in, out, di, uo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is semidet),
    in, in, out, in, out, in, out) is semidet.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is semidet),
    in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is semidet),
    in, in, out, in, out, di, uo) is semidet.
:- func foldr(func(T, A) = A, cord(T), A) = A.
:- pred foldr_pred(pred(T, A, A), cord(T), A, A).
:- mode foldr_pred(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr_pred(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr_pred(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr_pred(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr_pred(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr_pred(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred find_first_match(pred(X)::in(pred(in) is semidet),
    cord(X)::in, X::out) is semidet.

:- pragma later_additions.

    % Put a list before or after a cord, in constant time.
:- func cons_list(list(T), cord(T)) = cord(T).
:- pred cons_list(list(T)::in, cord(T)::in, cord(T)::out) is det.
:- func snoc_list(cord(T), list(T)) = cord(T).
:- pred snoc_list(list(T)::in, cord(T)::in, cord(T)::out) is det.

    % Tests for some elements and for exactly one.
:- pred is_non_empty(cord(T)::in) is semidet.
:- pred is_singleton(cord(T)::in, T::out) is semidet.

    % Another name for get_first.
:- pred head(cord(T)::in, T::out) is semidet.

    % The length, unsigned.
:- func ulength(cord(T)) = uint.

    % foldr_pred with more accumulators.
:- pred foldr2(pred(T, A, A, B, B), cord(T), A, A, B, B).
:- mode foldr2(in(pred(in, in, out, in, out) is det), in, in, out, in, out) is det.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo) is det.
:- mode foldr2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo) is det.
:- mode foldr2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out) is semidet.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi, muo) is semidet.
:- mode foldr2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo) is semidet.
:- pred foldr3(pred(T, A, A, B, B, C, C), cord(T), A, A, B, B, C, C).
:- mode foldr3(in(pred(in, in, out, in, out, in, out) is det), in, in, out, in, out, in, out)
    is det.
:- mode foldr3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, out, in, out, mdi, muo)
    is det.
:- mode foldr3(in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in, out, di, uo) is det.
:- mode foldr3(in(pred(in, in, out, in, out, in, out) is semidet), in, in, out, in, out, in, out)
    is semidet.
:- mode foldr3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldr3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, out, in, out, di, uo)
    is semidet.

:- implementation.

:- import_module int.
:- use_module uint.

:- type cord(T)
    --->    empty_cord
    ;       nonempty_cord(node(T)).

:- type node(T)
    --->    unit_node(T)
    ;       list_node(T, list(T))
    ;       branch_node(node(T), node(T)).

init = empty_cord.
empty = empty_cord.
is_empty(empty_cord).
singleton(X) = nonempty_cord(unit_node(X)).
from_list([]) = empty_cord.
from_list([X | Xs]) = nonempty_cord(list_node(X, Xs)).

A ++ B =
    ( if A = nonempty_cord(Left), B = nonempty_cord(Right) then
        nonempty_cord(branch_node(Left, Right))
    else if A = empty_cord then
        B
    else
        A
    ).

cons(X, Cord) = singleton(X) ++ Cord.
snoc(Cord, X) = Cord ++ singleton(X).
cons(X, Cord, singleton(X) ++ Cord).
snoc(X, Cord, Cord ++ singleton(X)).

rev_cord_list_to_cord(Cords) = list.foldl((func(Cord, Later) = Cord ++ Later), Cords, empty_cord).
cord_list_to_cord(Cords) = rev_cord_list_to_cord(reverse(Cords)).
cord_list_to_list(Cords) = list(cord_list_to_cord(Cords)).
rev_cord_list_to_list(Cords) = list(rev_cord_list_to_cord(Cords)).
condense(Cords) = cord_list_to_cord(list(Cords)).

list(empty_cord) = [].
list(nonempty_cord(Node)) = flatten(Node, [], []).

    % The nodes to the left are kept in a list, nearest first, because a cord may
    % be very deep. One that was made by snoc needs none.
:- func flatten(node(T), list(node(T)), list(T)) = list(T).

flatten(Node, Earlier, Later) = List :-
    (
        Node = branch_node(Left, Right),
        ( if Right = unit_node(X) then
            List = flatten(Left, Earlier, [X | Later])
        else
            List = flatten(Right, [Left | Earlier], Later)
        )
    ;
        (
            Node = unit_node(X),
            Done = [X | Later]
        ;
            Node = list_node(X, Xs),
            Done = [X | ( if Later = [] then Xs else list.append(Xs, Later) )]
        ),
        List = ( if Earlier = [Next | Others] then flatten(Next, Others, Done) else Done )
    ).

to_list(Cord) = list(Cord).
rev_list(Cord) = reverse(list(Cord)).
to_rev_list(Cord) = rev_list(Cord).
length(empty_cord) = 0.
length(nonempty_cord(Node)) = count([Node], 0).

:- func count(list(node(T)), int) = int.

count([], N) = N.
count([unit_node(_) | Nodes], N) = count(Nodes, N + 1).
count([list_node(_, Xs) | Nodes], N) = count(Nodes, N + 1 + list.length(Xs)).
count([branch_node(Left, Right) | Nodes], N) = count([Right, Left | Nodes], N).

member(X, nonempty_cord(Node)) :-
    first_leaf(Node, Xs, Rest),
    ( list.member(X, Xs) ; cord.member(X, Rest) ).

equal(A, B) :- list(A) = list(B).

head_tail(nonempty_cord(Node), X, Rest) :- take_first(Node, empty_cord, X, Rest).
split_last(nonempty_cord(Node), Rest, X) :- take_last(empty_cord, Node, Rest, X).
get_first(nonempty_cord(Node), leftmost(Node)).
get_last(nonempty_cord(Node), rightmost(Node)).

:- func leftmost(node(T)) = T.

leftmost(unit_node(X)) = X.
leftmost(list_node(X, _)) = X.
leftmost(branch_node(Left, _)) = leftmost(Left).

:- func rightmost(node(T)) = T.

rightmost(unit_node(X)) = X.
rightmost(list_node(X, Xs)) = det_last([X | Xs]).
rightmost(branch_node(_, Right)) = rightmost(Right).

    % The elements of the leaf at one end, from that end inwards, and the rest.
    % A walk that goes a leaf at a time can stop early, and needs no stack.
:- pred first_leaf(node(T)::in, list(T)::out, cord(T)::out) is det.
:- pred last_leaf(node(T)::in, list(T)::out, cord(T)::out) is det.

first_leaf(unit_node(X), [X], empty_cord).
first_leaf(list_node(X, Xs), [X | Xs], empty_cord).
first_leaf(branch_node(Left, Right), Xs, Rest) :-
    ( if Left = branch_node(Outer, Inner) then
        first_leaf(branch_node(Outer, branch_node(Inner, Right)), Xs, Rest)
    else
        first_leaf(Left, Xs, _),
        Rest = nonempty_cord(Right)
    ).

last_leaf(unit_node(X), [X], empty_cord).
last_leaf(list_node(X, Xs), reverse([X | Xs]), empty_cord).
last_leaf(branch_node(Left, Right), Xs, Rest) :-
    ( if Right = branch_node(Inner, Outer) then
        last_leaf(branch_node(branch_node(Left, Inner), Outer), Xs, Rest)
    else
        last_leaf(Right, Xs, _),
        Rest = nonempty_cord(Left)
    ).

:- pred take_first(node(T)::in, cord(T)::in, T::out, cord(T)::out) is det.

take_first(unit_node(X), After, X, After).
take_first(list_node(X, Xs), After, X, from_list(Xs) ++ After).
take_first(branch_node(Left, Right), After, X, Rest) :-
    take_first(Left, nonempty_cord(Right) ++ After, X, Rest).

:- pred take_last(cord(T)::in, node(T)::in, cord(T)::out, T::out) is det.

take_last(Before, unit_node(X), Before, X).
take_last(Before, list_node(First, Xs), Rest, X) :-
    Extend = ( func(Y, Node) = branch_node(Node, unit_node(Y)) ),
    take_last(Before, list.foldl(Extend, Xs, unit_node(First)), Rest, X).
take_last(Before, branch_node(Left, Right), Rest, X) :-
    take_last(Before ++ nonempty_cord(Left), Right, Rest, X).

map(F, Cord) = from_list(list.map(F, list(Cord))).
map_pred(P, Cord, from_list(Ys)) :- list.map(P, list(Cord), Ys).
filter(Test, Cord, from_list(list.filter(Test, list(Cord)))).
filter(Test, Cord, from_list(Passed), from_list(Failed)) :-
    list.filter(Test, list(Cord), Passed, Failed).

find_first_match(Test, nonempty_cord(Node), X) :-
    first_leaf(Node, Xs, Rest),
    ( if list.find_first_match(Test, Xs, Found) then
        X = Found
    else
        cord.find_first_match(Test, Rest, X)
    ).


foldl(F, Cord, Acc) = list.foldl(F, list(Cord), Acc).
foldr(F, Cord, Acc) = list.foldr(F, list(Cord), Acc).

foldl_pred(_, empty_cord, !A).
foldl_pred(P, nonempty_cord(Node), !A) :- foldl_nodes(P, Node, [], !A).

    % The nodes still to come are kept in a list, as in flatten.
:- pred foldl_nodes(pred(T, A, A), node(T), list(node(T)), A, A).
:- mode foldl_nodes(in(pred(in, in, out) is det), in, in, in, out) is det.
:- mode foldl_nodes(in(pred(in, mdi, muo) is det), in, in, mdi, muo) is det.
:- mode foldl_nodes(in(pred(in, di, uo) is det), in, in, di, uo) is det.
:- mode foldl_nodes(in(pred(in, in, out) is semidet), in, in, in, out) is semidet.
:- mode foldl_nodes(in(pred(in, mdi, muo) is semidet), in, in, mdi, muo) is semidet.
:- mode foldl_nodes(in(pred(in, di, uo) is semidet), in, in, di, uo) is semidet.

foldl_nodes(P, Node, Later, !A) :-
    (
        Node = branch_node(Left, Right),
        foldl_nodes(P, Left, [Right | Later], !A)
    ;
        ( Node = unit_node(X), Xs = [] ; Node = list_node(X, Xs) ),
        P(X, !A),
        list.foldl(P, Xs, !A),
        ( if Later = [Next | Others] then foldl_nodes(P, Next, Others, !A) else true )
    ).

foldl2(_, empty_cord, !A1, !A2).
foldl2(P, nonempty_cord(Node), !A1, !A2) :- foldl2_nodes(P, Node, [], !A1, !A2).

:- pred foldl2_nodes(pred(T, A, A, B, B), node(T), list(node(T)), A, A, B, B).
:- mode foldl2_nodes(in(pred(in, in, out, in, out) is det), in, in, in, out, in, out) is det.
:- mode foldl2_nodes(in(pred(in, in, out, mdi, muo) is det), in, in, in, out, mdi, muo) is det.
:- mode foldl2_nodes(in(pred(in, in, out, di, uo) is det), in, in, in, out, di, uo) is det.
:- mode foldl2_nodes(in(pred(in, in, out, in, out) is semidet),
    in, in, in, out, in, out) is semidet.
:- mode foldl2_nodes(in(pred(in, in, out, mdi, muo) is semidet),
    in, in, in, out, mdi, muo) is semidet.
:- mode foldl2_nodes(in(pred(in, in, out, di, uo) is semidet), in, in, in, out, di, uo) is semidet.

foldl2_nodes(P, Node, Later, !A1, !A2) :-
    (
        Node = branch_node(Left, Right),
        foldl2_nodes(P, Left, [Right | Later], !A1, !A2)
    ;
        ( Node = unit_node(X), Xs = [] ; Node = list_node(X, Xs) ),
        P(X, !A1, !A2),
        list.foldl2(P, Xs, !A1, !A2),
        ( if Later = [Next | Others] then foldl2_nodes(P, Next, Others, !A1, !A2) else true )
    ).

foldl3(_, empty_cord, !A1, !A2, !A3).
foldl3(P, nonempty_cord(Node), !A1, !A2, !A3) :-
    first_leaf(Node, Xs, Rest),
    list.foldl3(P, Xs, !A1, !A2, !A3),
    cord.foldl3(P, Rest, !A1, !A2, !A3).

foldr_pred(_, empty_cord, !A).
foldr_pred(P, nonempty_cord(Node), !A) :-
    last_leaf(Node, Xs, Rest),
    list.foldl(P, Xs, !A),
    cord.foldr_pred(P, Rest, !A).

foldr2(_, empty_cord, !A1, !A2).
foldr2(P, nonempty_cord(Node), !A1, !A2) :-
    last_leaf(Node, Xs, Rest),
    list.foldl2(P, Xs, !A1, !A2),
    cord.foldr2(P, Rest, !A1, !A2).

foldr3(_, empty_cord, !A1, !A2, !A3).
foldr3(P, nonempty_cord(Node), !A1, !A2, !A3) :-
    last_leaf(Node, Xs, Rest),
    list.foldl3(P, Xs, !A1, !A2, !A3),
    cord.foldr3(P, Rest, !A1, !A2, !A3).

map_foldl(P, Cord, from_list(Ys), !A) :- list.map_foldl(P, list(Cord), Ys, !A).
map_foldl2(P, Cord, from_list(Ys), !A1, !A2) :- list.map_foldl2(P, list(Cord), Ys, !A1, !A2).
map_foldl3(P, Cord, from_list(Ys), !A1, !A2, !A3) :-
    list.map_foldl3(P, list(Cord), Ys, !A1, !A2, !A3).

cons_list(Xs, Cord) = from_list(Xs) ++ Cord.
snoc_list(Cord, Xs) = Cord ++ from_list(Xs).
cons_list(Xs, Cord, cons_list(Xs, Cord)).
snoc_list(Xs, Cord, snoc_list(Cord, Xs)).
is_non_empty(nonempty_cord(_)).
is_singleton(nonempty_cord(unit_node(X)), X).
is_singleton(nonempty_cord(list_node(X, [])), X).
head(Cord, X) :- get_first(Cord, X).
ulength(Cord) = uint.cast_from_int(cord.length(Cord)).
