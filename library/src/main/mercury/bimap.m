% One-to-one maps, which are searched from either side in logarithmic time. A
% det_ or lookup procedure throws where its namesake fails.
:- module bimap.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module map.
:- import_module maybe.

    % The maps.
:- type bimap(K, V).
:- func init = bimap(K, V).
:- pred init(bimap(K, V)::out) is det.
:- func singleton(K, V) = bimap(K, V).
:- pred is_empty(bimap(K, V)::in) is semidet.
:- pred equal(bimap(K, V)::in, bimap(K, V)::in) is semidet.
:- func count(bimap(K, V)) = int.

    % From a key to its value, or in reverse.
:- pred search(bimap(K, V), K, V).
:- mode search(in, in, out) is semidet.
:- mode search(in, out, in) is semidet.
:- func forward_search(bimap(K, V), K) = V is semidet.
:- pred forward_search(bimap(K, V)::in, K::in, V::out) is semidet.
:- func reverse_search(bimap(K, V), V) = K is semidet.
:- pred reverse_search(bimap(K, V)::in, K::out, V::in) is semidet.
:- func lookup(bimap(K, V), K) = V.
:- pred lookup(bimap(K, V)::in, K::in, V::out) is det.
:- func reverse_lookup(bimap(K, V), V) = K.
:- pred reverse_lookup(bimap(K, V)::in, K::out, V::in) is det.
:- pred contains_key(bimap(K, V)::in, K::in) is semidet.
:- pred contains_value(bimap(K, V)::in, V::in) is semidet.
:- func apply_forward_map_to_list(bimap(K, V), list(K)) = list(V).
:- pred apply_forward_map_to_list(bimap(K, V)::in, list(K)::in,
    list(V)::out) is det.
:- func apply_reverse_map_to_list(bimap(K, V), list(V)) = list(K).
:- pred apply_reverse_map_to_list(bimap(K, V)::in, list(V)::in,
    list(K)::out) is det.

    % Add pairs whose keys and values are both new. search_insert gives the old
    % value of a key that is not.
:- func insert(bimap(K, V), K, V) = bimap(K, V) is semidet.
:- pred insert(K::in, V::in, bimap(K, V)::in, bimap(K, V)::out)
    is semidet.
:- func det_insert(bimap(K, V), K, V) = bimap(K, V).
:- pred det_insert(K::in, V::in, bimap(K, V)::in, bimap(K, V)::out)
    is det.
:- pred search_insert(K::in, V::in, maybe(V)::out,
    bimap(K, V)::in, bimap(K, V)::out) is det.
:- func insert_from_assoc_list(assoc_list(K, V), bimap(K, V)) =
    bimap(K, V) is semidet.
:- pred insert_from_assoc_list(assoc_list(K, V)::in,
    bimap(K, V)::in, bimap(K, V)::out) is semidet.
:- func det_insert_from_assoc_list(assoc_list(K, V), bimap(K, V))
    = bimap(K, V).
:- pred det_insert_from_assoc_list(assoc_list(K, V)::in,
    bimap(K, V)::in, bimap(K, V)::out) is det.
:- func det_insert_from_corresponding_lists(list(K), list(V),
    bimap(K, V)) = bimap(K, V).
:- pred det_insert_from_corresponding_lists(list(K)::in, list(V)::in,
    bimap(K, V)::in, bimap(K, V)::out) is det.

    % Add pairs, dropping those that have the same key or value.
:- func set(bimap(K, V), K, V) = bimap(K, V).
:- pred set(K::in, V::in, bimap(K, V)::in, bimap(K, V)::out) is det.
:- func set_from_assoc_list(assoc_list(K, V), bimap(K, V))
    = bimap(K, V).
:- pred set_from_assoc_list(assoc_list(K, V)::in,
    bimap(K, V)::in, bimap(K, V)::out) is det.
:- func set_from_corresponding_lists(list(K), list(V),
    bimap(K, V)) = bimap(K, V).
:- pred set_from_corresponding_lists(list(K)::in, list(V)::in,
    bimap(K, V)::in, bimap(K, V)::out) is det.
:- func overlay(bimap(K, V), bimap(K, V)) = bimap(K, V).
:- pred overlay(bimap(K, V)::in, bimap(K, V)::in, bimap(K, V)::out)
    is det.

    % Drop pairs by key or by value.
:- func delete_key(bimap(K, V), K) = bimap(K, V).
:- pred delete_key(K::in, bimap(K, V)::in, bimap(K, V)::out) is det.
:- func delete_value(bimap(K, V), V) = bimap(K, V).
:- pred delete_value(V::in, bimap(K, V)::in, bimap(K, V)::out) is det.
:- func delete_keys(bimap(K, V), list(K)) = bimap(K, V).
:- pred delete_keys(list(K)::in, bimap(K, V)::in, bimap(K, V)::out)
    is det.
:- func delete_values(bimap(K, V), list(V)) = bimap(K, V).
:- pred delete_values(list(V)::in, bimap(K, V)::in, bimap(K, V)::out)
    is det.

    % The keys, the values, and conversions.
:- func ordinates(bimap(K, V)) = list(K).
:- pred ordinates(bimap(K, V)::in, list(K)::out) is det.
:- func coordinates(bimap(K, V)) = list(V).
:- pred coordinates(bimap(K, V)::in, list(V)::out) is det.
:- func to_assoc_list(bimap(K, V)) = assoc_list(K, V).
:- pred to_assoc_list(bimap(K, V)::in, assoc_list(K, V)::out) is det.
:- func from_assoc_list(assoc_list(K, V)) = bimap(K, V) is semidet.
:- pred from_assoc_list(assoc_list(K, V)::in, bimap(K, V)::out)
    is semidet.
:- func det_from_assoc_list(assoc_list(K, V)) = bimap(K, V).
:- pred det_from_assoc_list(assoc_list(K, V)::in, bimap(K, V)::out)
    is det.
:- func from_corresponding_lists(list(K), list(V)) = bimap(K, V)
    is semidet.
:- pred from_corresponding_lists(list(K)::in, list(V)::in,
    bimap(K, V)::out) is semidet.
:- func det_from_corresponding_lists(list(K), list(V)) = bimap(K, V).
:- pred det_from_corresponding_lists(list(K)::in, list(V)::in,
    bimap(K, V)::out) is det.
:- func forward_map(bimap(K, V)) = map(K, V).
:- func reverse_map(bimap(K, V)) = map(V, K).

    % Change the keys or the values, which must stay distinct; visit the pairs
    % in order of key.
:- func map_keys(func(V, K) = L, bimap(K, V)) = bimap(L, V).
:- pred map_keys(pred(V, K, L)::in(pred(in, in, out) is det),
    bimap(K, V)::in, bimap(L, V)::out) is det.
:- func map_values(func(K, V) = W, bimap(K, V)) = bimap(K, W).
:- pred map_values(pred(K, V, W)::in(pred(in, in, out) is det),
    bimap(K, V)::in, bimap(K, W)::out) is det.
:- func foldl(func(K, V, A) = A, bimap(K, V), A) = A.
:- pred foldl(pred(K, V, A, A), bimap(K, V), A, A).
:- mode foldl(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldl2(pred(K, V, A, A, B, B), bimap(K, V), A, A, B, B).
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
:- pred foldl3(pred(K, V, A, A, B, B, C, C), bimap(K, V),
    A, A, B, B, C, C).
:- mode foldl3(pred(in, in, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out) is det.
:- mode foldl3(pred(in, in, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, mdi, muo) is det.
:- mode foldl3(pred(in, in, in, out, in, out, di, uo) is det,
    in, in, out, in, out, di, uo) is det.
:- mode foldl3(pred(in, in, in, out, di, uo, di, uo) is det,
    in, in, out, di, uo, di, uo) is det.
:- mode foldl3(pred(in, in, di, uo, di, uo, di, uo) is det,
    in, di, uo, di, uo, di, uo) is det.
:- mode foldl3(pred(in, in, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out) is semidet.
:- mode foldl3(pred(in, in, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3(pred(in, in, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, di, uo) is semidet.

:- implementation.

:- import_module pair.
:- import_module require.

:- type bimap(K, V)
    --->    bimap(map(K, V), map(V, K)).

init = bimap(map.init, map.init).
singleton(K, V) = bimap(map.singleton(K, V), map.singleton(V, K)).
forward_map(bimap(Forward, _)) = Forward.
reverse_map(bimap(_, Backward)) = Backward.
is_empty(bimap(Forward, _)) :- map.is_empty(Forward).
equal(bimap(A, _), bimap(B, _)) :- map.equal(A, B).
count(bimap(Forward, _)) = map.count(Forward).

:- pragma promise_equivalent_clauses(search/3).
search(Map::in, K::in, V::out) :- forward_search(Map, K, V).
search(Map::in, K::out, V::in) :- reverse_search(Map, K, V).

forward_search(bimap(Forward, _), K) = map.search(Forward, K).
reverse_search(bimap(_, Backward), V) = map.search(Backward, V).
lookup(bimap(Forward, _), K) = map.lookup(Forward, K).
reverse_lookup(bimap(_, Backward), V) = map.lookup(Backward, V).
reverse_search(Map, reverse_search(Map, V), V).
reverse_lookup(Map, reverse_lookup(Map, V), V).
contains_key(bimap(Forward, _), K) :- map.contains(Forward, K).
contains_value(bimap(_, Backward), V) :- map.contains(Backward, V).
apply_forward_map_to_list(bimap(Forward, _), Keys) = map.apply_to_list(Keys, Forward).
apply_reverse_map_to_list(bimap(_, Backward), Values) = map.apply_to_list(Values, Backward).
ordinates(bimap(Forward, _)) = map.keys(Forward).
coordinates(bimap(_, Backward)) = map.keys(Backward).
to_assoc_list(bimap(Forward, _)) = map.to_assoc_list(Forward).

insert(K, V, bimap(Forward, Backward), bimap(map.insert(Forward, K, V),
    map.insert(Backward, V, K))).
det_insert(K, V, !Map) :-
    ( if bimap.insert(K, V, !Map) then
        true
    else
        unexpected($pred, "key or value already present")
    ).

search_insert(K, V, Old, !Map) :-
    ( if forward_search(!.Map, K, Found) then
        Old = yes(Found)
    else
        Old = no, bimap.det_insert(K, V, !Map)
    ).

set(K, V, !Map) :- delete_key(K, !Map), delete_value(V, !Map), bimap.det_insert(K, V, !Map).
overlay(Under, Over, Map) :- bimap.foldl(bimap.set, Over, Under, Map).

delete_key(K, Map @ bimap(Forward, Backward), Rest) :-
    Rest =
        ( if map.remove(K, V, Forward, Smaller) then
            bimap(Smaller, map.delete(Backward, V))
        else
            Map
        ).
delete_value(V, !Map) :- ( if reverse_search(!.Map, K, V) then delete_key(K, !Map) else true ).
delete_keys(Keys, !Map) :- list.foldl(delete_key, Keys, !Map).
delete_values(Values, !Map) :- list.foldl(delete_value, Values, !Map).

insert_from_assoc_list(Pairs, !Map) :- assoc_list.foldl(bimap.insert, Pairs, !Map).
insert_from_assoc_list(Pairs, Map) = Result :- bimap.insert_from_assoc_list(Pairs, Map, Result).
insert(Map, K, V) = Result :- bimap.insert(K, V, Map, Result).
det_insert_from_assoc_list(Pairs, !Map) :- assoc_list.foldl(bimap.det_insert, Pairs, !Map).
det_insert_from_assoc_list(Pairs, Map) = Result :-
    bimap.det_insert_from_assoc_list(Pairs, Map, Result).
det_insert(Map, K, V) = Result :- bimap.det_insert(K, V, Map, Result).
set_from_assoc_list(Pairs, !Map) :- assoc_list.foldl(bimap.set, Pairs, !Map).
set_from_assoc_list(Pairs, Map) = Result :- bimap.set_from_assoc_list(Pairs, Map, Result).
set(Map, K, V) = Result :- bimap.set(K, V, Map, Result).
det_insert_from_corresponding_lists(Keys, Values, !Map) :-
    foldl_corresponding(bimap.det_insert, Keys, Values, !Map).
det_insert_from_corresponding_lists(Keys, Values, Map) = Result :-
    bimap.det_insert_from_corresponding_lists(Keys, Values, Map, Result).
set_from_corresponding_lists(Keys, Values, !Map) :-
    foldl_corresponding(bimap.set, Keys, Values, !Map).
set_from_corresponding_lists(Keys, Values, Map) = Result :-
    bimap.set_from_corresponding_lists(Keys, Values, Map, Result).

from_assoc_list(Pairs) = insert_from_assoc_list(Pairs, bimap.init).
det_from_assoc_list(Pairs) = bimap.det_insert_from_assoc_list(Pairs, bimap.init).
from_corresponding_lists(Keys, Values) = bimap.from_assoc_list(Pairs) :-
    maybe_from_corresponding_lists(Keys, Values, Pairs).
det_from_corresponding_lists(Keys, Values) =
    det_from_assoc_list(assoc_list.from_corresponding_lists(Keys, Values)).

map_keys(F, Map) =
    det_from_assoc_list(list.map((func(K - V) = F(V, K) - V), bimap.to_assoc_list(Map))).
map_values(F, Map) = det_from_assoc_list(assoc_list.map_values(F, bimap.to_assoc_list(Map))).
map_keys(P, Map, map_keys((func(V, K) = L :- P(V, K, L)), Map)).
map_values(P, Map, bimap.map_values((func(K, V) = W :- P(K, V, W)), Map)).

foldl(F, bimap(Forward, _), Acc) = map.foldl(F, Forward, Acc).
foldl(P, bimap(Forward, _), !A) :- map.foldl(P, Forward, !A).
foldl2(P, bimap(Forward, _), !A1, !A2) :- map.foldl2(P, Forward, !A1, !A2).
foldl3(P, bimap(Forward, _), !A1, !A2, !A3) :- map.foldl3(P, Forward, !A1, !A2, !A3).

overlay(Under, Over) = Result :- bimap.overlay(Under, Over, Result).
delete_key(Map, K) = Result :- delete_key(K, Map, Result).
delete_value(Map, V) = Result :- delete_value(V, Map, Result).
delete_keys(Map, Keys) = Result :- delete_keys(Keys, Map, Result).
delete_values(Map, Values) = Result :- delete_values(Values, Map, Result).
init(bimap.init).
forward_search(Map, K, forward_search(Map, K)).
lookup(Map, K, bimap.lookup(Map, K)).
apply_forward_map_to_list(Map, Keys, apply_forward_map_to_list(Map, Keys)).
apply_reverse_map_to_list(Map, Values, apply_reverse_map_to_list(Map, Values)).
ordinates(Map, ordinates(Map)).
coordinates(Map, coordinates(Map)).
to_assoc_list(Map, bimap.to_assoc_list(Map)).
from_assoc_list(Pairs, bimap.from_assoc_list(Pairs)).
det_from_assoc_list(Pairs, det_from_assoc_list(Pairs)).
from_corresponding_lists(Keys, Values, bimap.from_corresponding_lists(Keys, Values)).
det_from_corresponding_lists(Keys, Values, det_from_corresponding_lists(Keys, Values)).
