% R-trees: values with regions as keys, found by spatial queries.
:- module rtree.
:- interface.

:- import_module list.

    % The trees, and what they need of a region.
:- type rtree(K, V).
:- typeclass region(K) where [
    pred intersects(K::in, K::in) is semidet,
    pred contains(K::in, K::in) is semidet,
    func size(K) = float,
    func bounding_region(K, K) = K,
    func bounding_region_size(K, K) = float
].

    % Ranges along one, two and three axes, each as its least and its greatest
    % coordinate.
:- type interval
    --->    interval(float, float).
:- type box
    --->    box(float, float, float, float).
:- type box3d
    --->    box3d(float, float, float, float, float, float).
:- instance region(interval).
:- instance region(box).
:- instance region(box3d).

    % Add an entry; drop the one with a value, whose key contains the given
    % key, failing if there is none.
:- func init = (rtree(K, V)::uo) is det <= region(K).
:- pred is_empty(rtree(K, V)::in) is semidet.
:- func insert(K, V, rtree(K, V)) = rtree(K, V) <= region(K).
:- pred insert(K::in, V::in, rtree(K, V)::in, rtree(K, V)::out)
    is det <= region(K).
:- pred delete(K::in, V::in, rtree(K, V)::in, rtree(K, V)::out)
    is semidet <= region(K).

    % The entries whose keys meet a region, contain it, or pass a test that
    % also holds of any larger region.
:- func search_intersects(rtree(K, V), K) = list(V) <= region(K).
:- func search_contains(rtree(K, V), K) = list(V) <= region(K).
:- func search_general(pred(K)::in(pred(in) is semidet),
    pred(V)::in(pred(in) is semidet), rtree(K, V)::in) = (list(V)::out)
    is det.
:- pred search_general_fold(pred(K), pred(K, V, A, A), rtree(K, V),
    A, A).
:- mode search_general_fold(pred(in) is semidet,
    pred(in, in, in, out) is det, in, in, out) is det.
:- mode search_general_fold(pred(in) is semidet,
    pred(in, in, di, uo) is det, in, di, uo) is det.

    % The value of least rank, up to a limit, among those that pass. The rank
    % of a key must not exceed that of anything within it.
:- pred search_first(pred(K, L), pred(V, L), rtree(K, V), L, V, L).
:- mode search_first(pred(in, out) is semidet,
    pred(in, out) is semidet, in, in, out, out) is semidet.

    % Visit all the entries.
:- pred fold(pred(K, V, A, A), rtree(K, V), A, A).
:- mode fold(pred(in, in, in, out) is det, in, in, out) is det.
:- mode fold(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode fold(pred(in, in, in, out) is semidet, in, in, out)
    is semidet.
:- pred map_values(pred(K, V, W), rtree(K, V), rtree(K, W)).
:- mode map_values(pred(in, in, out) is det, in, out) is det.
:- mode map_values(pred(in, in, out) is semidet, in, out)
    is semidet.

:- implementation.

:- import_module assoc_list.
:- import_module float.
:- import_module int.
:- import_module maybe.
:- import_module pair.

    % All the leaves are at one depth. Each subtree is paired with a region
    % that covers its keys.
:- type rtree(K, V)
    --->    leaf(V)
    ;       node(assoc_list(K, rtree(K, V))).

init = node([]).
is_empty(node([])).

:- func fanout = int.

fanout = 8.

    % A node for some entries, with its region; nothing if there are no
    % entries.
:- func enclose(assoc_list(K, rtree(K, V))) = assoc_list(K, rtree(K, V)) <= region(K).

enclose([]) = [].
enclose(Entries @ [First - _ | Others]) =
    [list.foldl(bounding_region, keys(Others), First) - node(Entries)].

insert(Key, Value, Tree) = ( if Roots = [_ - Only] then Only else node(Roots) ) :-
    Roots = add(Key, Value, Tree).
insert(Key, Value, Tree, rtree.insert(Key, Value, Tree)).

    % The one or two nodes that replace a node.
:- func add(K, V, rtree(K, V)) = assoc_list(K, rtree(K, V)) <= region(K).

add(Key, Value, Tree) = ( if length(Entries) > fanout then split(Entries) else enclose(Entries) ) :-
    Old = children(Tree),
    Growth = ( func(Region - _) = {waste(Key, Region), size(Region)} ),
    ( if ranked(Growth, Old) = [_ - (Best @ node(_)) | Others] then
        Entries = add(Key, Value, Best) ++ Others
    else
        Entries = [Key - leaf(Value) | Old]
    ).

    % How much a region must grow to hold a key.
:- func waste(K, K) = float <= region(K).

waste(Key, Region) = bounding_region_size(Region, Key) - size(Region).

:- func children(rtree(K, V)) = assoc_list(K, rtree(K, V)).

children(leaf(_)) = [].
children(node(Entries)) = Entries.

:- func ranked(func(T) = R, list(T)) = list(T).

ranked(Rank, Xs) =
    values(list.sort((func(A - _, B - _) = ordering(A, B)), list.map((func(X) = Rank(X) - X), Xs))).

    % Halve the entries by how much nearer they are to one than to the other of
    % two that are far apart.
:- func split(assoc_list(K, rtree(K, V))) = assoc_list(K, rtree(K, V)) <= region(K).

split(Entries) = enclose(Near) ++ enclose(Far) :-
    Farthest = ( func(From) = det_last(ranked(waste(From), keys(Entries))) ),
    A = Farthest(fst(det_head(Entries))),
    B = Farthest(A),
    Leaning = ( func(Region - _) = (waste(A, Region) - waste(B, Region)) : float ),
    det_split_list(length(Entries) // 2, ranked(Leaning, Entries), Near, Far).

delete(Key, Value, node(Old), node(New)) :- drop_entry(Key, Value, Old, New).

:- pred drop_entry(K::in, V::in, assoc_list(K, rtree(K, V))::in, assoc_list(K, rtree(K, V))::out)
    is semidet <= region(K).

drop_entry(Key, Value, [Region - Tree | Others], Entries) :-
    ( if
        rtree.contains(Key, Region),
        ( Tree = leaf(Value), Rest = []
        ; Tree = node(Inner), drop_entry(Key, Value, Inner, Rest)
        )
    then
        Entries = enclose(Rest) ++ Others
    else
        drop_entry(Key, Value, Others, Later),
        Entries = [Region - Tree | Later]
    ).

:- func matching(pred(K)::in(pred(in) is semidet), rtree(K, V)::in) = (assoc_list(K, V)::out)
    is det.

matching(Test, Tree) = condense(list.map(Within, assoc_list.filter(Test, children(Tree)))) :-
    Within = ( func(Key - Child) =
        ( if Child = leaf(Value) then [Key - Value] else matching(Test, Child) ) ).

search_intersects(Tree, Key) = values(matching(intersects(Key), Tree)).
search_contains(Tree, Key) = values(matching(rtree.contains(Key), Tree)).
search_general(KeyTest, ValueTest, Tree) = list.filter(ValueTest, values(matching(KeyTest, Tree))).
search_general_fold(Test, P, Tree, !A) :- assoc_list.foldl(P, matching(Test, Tree), !A).
fold(P, Tree, !A) :-
    assoc_list.foldl(P, matching((pred(_::in) is semidet :- semidet_true), Tree), !A).

search_first(KeyRank, ValueRank, Tree, Limit, Value, Rank) :-
    improve(KeyRank, ValueRank, Tree, {Limit, no}, {Rank, yes(Value)}).

:- pred improve(pred(K, L)::in(pred(in, out) is semidet), pred(V, L)::in(pred(in, out) is semidet),
    rtree(K, V)::in, {L, maybe(V)}::in, {L, maybe(V)}::out) is det.

improve(_, ValueRank, leaf(Value), !Best) :-
    ( if ValueRank(Value, Rank), !.Best = {Limit, _}, Rank @=< Limit then
        !:Best = {Rank, yes(Value)}
    else
        true
    ).
improve(KeyRank, ValueRank, node(Entries), !Best) :-
    Candidates = list.filter_map((func(Key - Child) = Bound - Child is semidet :-
        KeyRank(Key, Bound)), Entries),
    Try =
        ( pred(Least::in, Subtree::in, Old::in, New::out) is det :-
            ( if Old = {Limit, _}, Least @> Limit then
                New = Old
            else
                improve(KeyRank, ValueRank, Subtree, Old, New)
            )
        ),
    assoc_list.foldl(Try, ranked(fst, Candidates), !Best).

map_values(P, Tree, node(Entries)) :- map_entries(P, children(Tree), Entries).

:- pred map_entries(pred(K, V, W), assoc_list(K, rtree(K, V)), assoc_list(K, rtree(K, W))).
:- mode map_entries(pred(in, in, out) is det, in, out) is det.
:- mode map_entries(pred(in, in, out) is semidet, in, out) is semidet.

map_entries(_, [], []).
map_entries(P, [Key - Old | Olds], [Key - New | News]) :-
    ( Old = leaf(V), P(Key, V, W), New = leaf(W)
    ; Old = node(_), rtree.map_values(P, Old, New)
    ),
    map_entries(P, Olds, News).

%-----------------------------------------------------------------------------%
% Regions

:- instance region(interval) where [
    ( intersects(interval(A, B), interval(C, D)) :- A =< D, C =< B ),
    ( contains(interval(A, B), interval(C, D)) :- C =< A, B =< D ),
    size(interval(A, B)) = B - A,
    bounding_region(interval(A, B), interval(C, D)) = interval(min(A, C), max(B, D)),
    bounding_region_size(X, Y) = size(bounding_region(X, Y))
].

:- instance region(box) where [
    ( intersects(A, B) :- intersects(box_base(A), box_base(B)),
        intersects(box_last(A), box_last(B)) ),
    ( contains(A, B) :- rtree.contains(box_base(A), box_base(B)), rtree.contains(box_last(A),
        box_last(B)) ),
    size(A) = size(box_base(A)) * size(box_last(A)),
    bounding_region(A, B) =
        box_of(bounding_region(box_base(A), box_base(B)), bounding_region(box_last(A),
            box_last(B))),
    bounding_region_size(A, B) = size(bounding_region(A, B))
].

:- func box_base(box) = interval.
:- func box_last(box) = interval.
:- func box_of(interval, interval) = box.

:- instance region(box3d) where [
    ( intersects(A, B) :- intersects(box3d_base(A), box3d_base(B)), intersects(box3d_last(A),
        box3d_last(B)) ),
    ( contains(A, B) :- rtree.contains(box3d_base(A), box3d_base(B)), rtree.contains(box3d_last(A),
        box3d_last(B)) ),
    size(A) = size(box3d_base(A)) * size(box3d_last(A)),
    bounding_region(A, B) =
        box3d_of(bounding_region(box3d_base(A), box3d_base(B)), bounding_region(box3d_last(A),
            box3d_last(B))),
    bounding_region_size(A, B) = size(bounding_region(A, B))
].

:- func box3d_base(box3d) = box.
:- func box3d_last(box3d) = interval.
:- func box3d_of(box, interval) = box3d.

box_base(box(A, B, _, _)) = interval(A, B).
box_last(box(_, _, C, D)) = interval(C, D).
box_of(interval(A, B), interval(C, D)) = box(A, B, C, D).

box3d_base(box3d(A, B, C, D, _, _)) = box(A, B, C, D).
box3d_last(box3d(_, _, _, _, E, F)) = interval(E, F).
box3d_of(box(A, B, C, D), interval(E, F)) = box3d(A, B, C, D, E, F).
