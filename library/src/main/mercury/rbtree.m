% Ordered maps in which a key may occur more than once. An operation on one key
% takes logarithmic time, and concerns its latest entry. A lookup throws where
% the search fails.
:- module rbtree.
:- interface.

:- import_module assoc_list.
:- import_module list.

    % The maps.
:- type rbtree(Key, Value).
:- func init = rbtree(K, V).
:- pred init(rbtree(K, V)::uo) is det.
:- func singleton(K, V) = rbtree(K, V).
:- pred is_empty(rbtree(K, V)::in) is semidet.
:- func count(rbtree(K, V)) = int.
:- pred count(rbtree(K, V)::in, int::out) is det.

    % Add or change an entry. insert needs a new key; update and
    % transform_value need an old one.
:- pred insert(K::in, V::in, rbtree(K, V)::in, rbtree(K, V)::out) is semidet.
:- pred update(K::in, V::in, rbtree(K, V)::in, rbtree(K, V)::out) is semidet.
:- pred transform_value(pred(V, V)::in(pred(in, out) is det), K::in,
    rbtree(K, V)::in, rbtree(K, V)::out) is semidet.
:- func set(rbtree(K, V), K, V) = rbtree(K, V).
:- pred set(K::in, V::in, rbtree(K, V)::in, rbtree(K, V)::out) is det.
:- func insert_duplicate(rbtree(K, V), K, V) = rbtree(K, V).
:- pred insert_duplicate(K::in, V::in,
    rbtree(K, V)::in, rbtree(K, V)::out) is det.

    % Each entry, that of a key, or else the nearest below or above.
:- pred member(rbtree(K, V)::in, K::out, V::out) is nondet.
:- pred search(rbtree(K, V)::in, K::in, V::out) is semidet.
:- pred lower_bound_search(rbtree(K, V)::in, K::in, K::out, V::out)
    is semidet.
:- pred upper_bound_search(rbtree(K, V)::in, K::in, K::out, V::out)
    is semidet.
:- func lookup(rbtree(K, V), K) = V.
:- pred lookup(rbtree(K, V)::in, K::in, V::out) is det.
:- pred lower_bound_lookup(rbtree(K, V)::in, K::in, K::out, V::out) is det.
:- pred upper_bound_lookup(rbtree(K, V)::in, K::in, K::out, V::out) is det.

    % Drop an entry. remove fails when there is none.
:- func delete(rbtree(K, V), K) = rbtree(K, V).
:- pred delete(K::in, rbtree(K, V)::in, rbtree(K, V)::out) is det.
:- pred remove(K::in, V::out, rbtree(K, V)::in, rbtree(K, V)::out)
    is semidet.
:- pred remove_smallest(K::out, V::out,
    rbtree(K, V)::in, rbtree(K, V)::out) is semidet.
:- pred remove_largest(K::out, V::out,
    rbtree(K, V)::in, rbtree(K, V)::out) is semidet.

    % The entries in ascending order of key.
:- func keys(rbtree(K, V)) = list(K).
:- pred keys(rbtree(K, V)::in, list(K)::out) is det.
:- func values(rbtree(K, V)) = list(V).
:- pred values(rbtree(K, V)::in, list(V)::out) is det.
:- func assoc_list_to_rbtree(assoc_list(K, V)) = rbtree(K, V).
:- pred assoc_list_to_rbtree(assoc_list(K, V)::in, rbtree(K, V)::out) is det.
:- func from_assoc_list(assoc_list(K, V)) = rbtree(K, V).
:- func rbtree_to_assoc_list(rbtree(K, V)) = assoc_list(K, V).
:- pred rbtree_to_assoc_list(rbtree(K, V)::in, assoc_list(K, V)::out)
    is det.
:- func to_assoc_list(rbtree(K, V)) = assoc_list(K, V).
:- func foldl(func(K, V, T) = T, rbtree(K, V), T) = T.
:- pred foldl(pred(K, V, T, T), rbtree(K, V), T, T).
:- mode foldl(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, in, out) is semidet, in, in, out)
    is semidet.
:- mode foldl(pred(in, in, mdi, muo) is semidet, in, mdi, muo)
    is semidet.
:- mode foldl(pred(in, in, di, uo) is semidet, in, di, uo)
    is semidet.
:- pred foldl2(pred(K, V, T, T, U, U), rbtree(K, V), T, T, U, U).
:- mode foldl2(pred(in, in, in, out, in, out) is det,
    in, in, out, in, out) is det.
:- mode foldl2(pred(in, in, in, out, mdi, muo) is det,
    in, in, out, mdi, muo) is det.
:- mode foldl2(pred(in, in, in, out, di, uo) is det,
    in, in, out, di, uo) is det.
:- mode foldl2(pred(in, in, di, uo, di, uo) is det,
    in, di, uo, di, uo) is det.
:- mode foldl2(pred(in, in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode foldl2(pred(in, in, in, out, mdi, muo) is semidet,
    in, in, out, mdi, muo) is semidet.
:- mode foldl2(pred(in, in, in, out, di, uo) is semidet,
    in, in, out, di, uo) is semidet.
:- pred foldl3(pred(K, V, T, T, U, U, W, W), rbtree(K, V),
    T, T, U, U, W, W).
:- mode foldl3(pred(in, in, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out) is det.
:- mode foldl3(pred(in, in, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out) is semidet.
:- mode foldl3(pred(in, in, in, out, in, out, di, uo) is det,
    in, in, out, in, out, di, uo) is det.
:- mode foldl3(pred(in, in, in, out, di, uo, di, uo) is det,
    in, in, out, di, uo, di, uo) is det.
:- mode foldl3(pred(in, in, di, uo, di, uo, di, uo) is det,
    in, di, uo, di, uo, di, uo) is det.
:- pred foldl_values(pred(V, A, A), rbtree(K, V), A, A).
:- mode foldl_values(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl_values(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl_values(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl_values(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl_values(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl_values(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldl2_values(pred(V, A, A, B, B), rbtree(K, V), A, A, B, B).
:- mode foldl2_values(pred(in, in, out, in, out) is det, in, in, out,
    in, out) is det.
:- mode foldl2_values(pred(in, in, out, mdi, muo) is det, in, in, out,
    mdi, muo) is det.
:- mode foldl2_values(pred(in, in, out, di, uo) is det, in, in, out,
    di, uo) is det.
:- mode foldl2_values(pred(in, in, out, in, out) is semidet, in, in, out,
    in, out) is semidet.
:- mode foldl2_values(pred(in, in, out, mdi, muo) is semidet, in, in, out,
    mdi, muo) is semidet.
:- mode foldl2_values(pred(in, in, out, di, uo) is semidet, in, in, out,
    di, uo) is semidet.
:- func map_values(func(K, V) = W, rbtree(K, V)) = rbtree(K, W).
:- pred map_values(pred(K, V, W), rbtree(K, V), rbtree(K, W)).
:- mode map_values(pred(in, in, out) is det, in, out) is det.
:- mode map_values(pred(in, in, out) is semidet, in, out) is semidet.

:- pragma later_additions.

    % The number of entries.
:- func ucount(rbtree(K, V)) = uint.
:- pred ucount(rbtree(K, V)::in, uint::out) is det.

    % Folds over the entries in descending order.
:- func foldr(func(K, V, A) = A, rbtree(K, V), A) = A.
:- pred foldr(pred(K, V, A, A), rbtree(K, V), A, A).
:- mode foldr(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldr2(pred(K, V, A, A, B, B), rbtree(K, V), A, A, B, B).
:- mode foldr2(in(pred(in, in, in, out, in, out) is det), in, in, out, in, out) is det.
:- mode foldr2(in(pred(in, in, in, out, mdi, muo) is det), in, in, out, mdi, muo) is det.
:- mode foldr2(in(pred(in, in, in, out, di, uo) is det), in, in, out, di, uo) is det.
:- mode foldr2(in(pred(in, in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode foldr2(in(pred(in, in, in, out, in, out) is semidet), in, in, out, in, out) is semidet.
:- mode foldr2(in(pred(in, in, in, out, mdi, muo) is semidet), in, in, out, mdi, muo) is semidet.
:- mode foldr2(in(pred(in, in, in, out, di, uo) is semidet), in, in, out, di, uo) is semidet.
:- pred foldr_values(pred(V, A, A), rbtree(K, V), A, A).
:- mode foldr_values(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr_values(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr_values(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr_values(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr_values(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr_values(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.

:- implementation.

:- use_module map.
:- use_module multi_map.
:- use_module private_tree.
:- use_module tree234.

:- type rbtree(K, V)
    --->    rbtree(multi_map.multi_map(K, V)).

init = rbtree(map.init).
init(rbtree(map.init)).
singleton(K, V) = rbtree(map.singleton(K, [V])).
is_empty(rbtree(Map)) :- map.is_empty(Map).
count(rbtree(Map)) = multi_map.all_count(Map).

insert(K, V, rbtree(Old), rbtree(New)) :- multi_map.insert(K, V, Old, New).
insert_duplicate(K, V, rbtree(Map), rbtree(multi_map.add(Map, K, V))).
set(K, V, !Tree) :- ( if rbtree.update(K, V, !Tree) then true else insert_duplicate(K, V, !Tree) ).
update(K, V, !Tree) :- transform_value((pred(_::in, New::out) is det :- New = V), K, !Tree).
transform_value(P, K, rbtree(Map), rbtree(map.set(Map, K, [New | Older]))) :-
    map.search(Map, K, [Old | Older]),
    P(Old, New).

member(rbtree(Map), K, V) :- multi_map.member(Map, K, V).
search(rbtree(Map), K, V) :- map.search(Map, K, [V | _]).
lookup(rbtree(Map), K) = det_head(map.lookup(Map, K)).
lower_bound_search(rbtree(Map), Key, K, V) :- map.lower_bound_search(Map, Key, K, [V | _]).
lower_bound_lookup(rbtree(Map), Key, K, det_head(Values)) :-
    map.lower_bound_lookup(Map, Key, K, Values).
upper_bound_search(rbtree(Map), Key, K, V) :- map.upper_bound_search(Map, Key, K, [V | _]).
upper_bound_lookup(rbtree(Map), Key, K, det_head(Values)) :-
    map.upper_bound_lookup(Map, Key, K, Values).

remove(K, V, rbtree(Old), rbtree(New)) :-
    map.search(Old, K, [V | Older]),
    New = ( if Older = [] then map.delete(Old, K) else map.set(Old, K, Older) ).
delete(K, !Tree) :- ( if rbtree.remove(K, _, !Tree) then true else true ).
remove_smallest(K, V, Tree @ rbtree(Map), Rest) :-
    K = map.min_key(Map), rbtree.remove(K, V, Tree, Rest).
remove_largest(K, V, Tree @ rbtree(Map), Rest) :-
    K = map.max_key(Map), rbtree.remove(K, V, Tree, Rest).

to_assoc_list(rbtree(Map)) = multi_map.to_flat_assoc_list(Map).
rbtree_to_assoc_list(Tree) = to_assoc_list(Tree).
from_assoc_list(Pairs) = Tree :-
    assoc_list.foldl(rbtree.set, reverse(Pairs), rbtree.init, Tree).
assoc_list_to_rbtree(Pairs) = from_assoc_list(Pairs).
keys(Tree) = assoc_list.keys(to_assoc_list(Tree)).
values(Tree) = assoc_list.values(to_assoc_list(Tree)).

    % A tree as its first entry at the root, and what lies on either side. The
    % rest is not balanced, and good only for walking.
:- pred branch(rbtree(K, V)::in, rbtree(K, V)::out, K::out, V::out, rbtree(K, V)::out) is semidet.

branch(rbtree(Map), rbtree(Left), K, V, rbtree(Rest)) :-
    private_tree.branch(Map, Left, K, [V | Older], Right),
    Rest = ( if Older = [] then Right else tree234.two(K, Older, tree234.empty, Right) ).

    % The same for a walk to the left. The root's entries come as a tree of
    % their own, in reverse.
:- pred back_branch(rbtree(K, V)::in, rbtree(K, V)::out, rbtree(K, V)::out, rbtree(K, V)::out)
    is semidet.

back_branch(rbtree(Map), rbtree(Left), rbtree(map.singleton(K, reverse(Values))), rbtree(Right)) :-
    private_tree.branch(Map, Left, K, Values, Right).

foldl(F, Tree, Start) = End :-
    P = ( pred(K::in, V::in, Acc::in, Next::out) is det :- Next = F(K, V, Acc) ),
    rbtree.foldl(P, Tree, Start, End).
foldr(F, Tree, Start) = End :-
    P = ( pred(K::in, V::in, Acc::in, Next::out) is det :- Next = F(K, V, Acc) ),
    rbtree.foldr(P, Tree, Start, End).

foldl(P, Tree, !A) :-
    ( if branch(Tree, Left, K, V, Rest) then
        rbtree.foldl(P, Left, !A),
        P(K, V, !A),
        rbtree.foldl(P, Rest, !A)
    else
        true
    ).

foldl2(P, Tree, !A1, !A2) :-
    ( if branch(Tree, Left, K, V, Rest) then
        rbtree.foldl2(P, Left, !A1, !A2),
        P(K, V, !A1, !A2),
        rbtree.foldl2(P, Rest, !A1, !A2)
    else
        true
    ).

foldl3(P, Tree, !A1, !A2, !A3) :-
    ( if branch(Tree, Left, K, V, Rest) then
        rbtree.foldl3(P, Left, !A1, !A2, !A3),
        P(K, V, !A1, !A2, !A3),
        rbtree.foldl3(P, Rest, !A1, !A2, !A3)
    else
        true
    ).

foldl_values(P, Tree, !A) :-
    ( if branch(Tree, Left, _, V, Rest) then
        rbtree.foldl_values(P, Left, !A),
        P(V, !A),
        rbtree.foldl_values(P, Rest, !A)
    else
        true
    ).

foldl2_values(P, Tree, !A1, !A2) :-
    ( if branch(Tree, Left, _, V, Rest) then
        rbtree.foldl2_values(P, Left, !A1, !A2),
        P(V, !A1, !A2),
        rbtree.foldl2_values(P, Rest, !A1, !A2)
    else
        true
    ).

foldr(P, Tree, !A) :-
    ( if back_branch(Tree, Left, Root, Right) then
        rbtree.foldr(P, Right, !A),
        rbtree.foldl(P, Root, !A),
        rbtree.foldr(P, Left, !A)
    else
        true
    ).

foldr2(P, Tree, !A1, !A2) :-
    ( if back_branch(Tree, Left, Root, Right) then
        rbtree.foldr2(P, Right, !A1, !A2),
        rbtree.foldl2(P, Root, !A1, !A2),
        rbtree.foldr2(P, Left, !A1, !A2)
    else
        true
    ).

foldr_values(P, Tree, !A) :-
    ( if back_branch(Tree, Left, Root, Right) then
        rbtree.foldr_values(P, Right, !A),
        rbtree.foldl_values(P, Root, !A),
        rbtree.foldr_values(P, Left, !A)
    else
        true
    ).

map_values(F, rbtree(Map)) =
    rbtree(map.map_values((func(K, Values) = list.map((func(V) = F(K, V)), Values)), Map)).

    % A map that is good only for traversal, since its keys may repeat.
:- func entries(rbtree(K, V)) = map.map(K, V).

entries(Tree) = map.from_sorted_assoc_list(to_assoc_list(Tree)).

map_values(P, Tree, rbtree(multi_map.from_flat_assoc_list(reverse(map.to_assoc_list(Mapped))))) :-
    map.map_values(P, entries(Tree), Mapped).

set(Tree, K, V) = Result :- rbtree.set(K, V, Tree, Result).
insert_duplicate(Tree, K, V) = Result :- insert_duplicate(K, V, Tree, Result).
delete(Tree, K) = Result :- rbtree.delete(K, Tree, Result).
count(Tree, count(Tree)).
lookup(Tree, K, rbtree.lookup(Tree, K)).
keys(Tree, rbtree.keys(Tree)).
values(Tree, rbtree.values(Tree)).
rbtree_to_assoc_list(Tree, rbtree_to_assoc_list(Tree)).
assoc_list_to_rbtree(Pairs, assoc_list_to_rbtree(Pairs)).

ucount(rbtree(Map)) = multi_map.all_ucount(Map).
ucount(Tree, rbtree.ucount(Tree)).
