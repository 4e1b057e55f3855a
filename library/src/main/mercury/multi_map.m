% Maps from a key to a list of values, the latest first. A det_ or lookup
% procedure throws where its namesake fails.
:- module multi_map.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module map.
:- import_module set.

    % The maps, and the empty one.
:- type multi_map(K, V) == map(K, list(V)).
:- func init = multi_map(_K, _V).
:- pred init(multi_map(_K, _V)::uo) is det.
:- pred is_empty(multi_map(_K, _V)::in) is semidet.
:- func optimize(multi_map(K, V)) = multi_map(K, V).
:- pred optimize(multi_map(K, V)::in, multi_map(K, V)::out) is det.

    % The values of a key, together or one at a time; inverse_search gives the
    % keys of a value.
:- pred contains(multi_map(K, _V)::in, K::in) is semidet.
:- pred member(multi_map(K, V)::in, K::out, V::out) is nondet.
:- pred search(multi_map(K, V)::in, K::in, list(V)::out) is semidet.
:- pred nondet_search(multi_map(K, V)::in, K::in, V::out) is nondet.
:- pred inverse_search(multi_map(K, V)::in, V::in, K::out) is nondet.
:- func lookup(multi_map(K, V), K) = list(V).
:- pred lookup(multi_map(K, V)::in, K::in, list(V)::out) is det.
:- pred nondet_lookup(multi_map(K, V)::in, K::in, V::out) is nondet.
:- func apply_to_list(list(K), multi_map(K, V)) = list(V).
:- pred apply_to_list(list(K)::in, multi_map(K, V)::in, list(V)::out) is det.

    % Add a value: to a new key, to an old one, or to either. The reverse
    % versions take the value first.
:- pred insert(K::in, V::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is semidet.
:- func det_insert(multi_map(K, V), K, V) = multi_map(K, V).
:- pred det_insert(K::in, V::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.
:- pred update(K::in, V::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is semidet.
:- func det_update(multi_map(K, V), K, V) = multi_map(K, V).
:- pred det_update(K::in, V::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.
:- func add(multi_map(K, V), K, V) = multi_map(K, V).
:- pred add(K::in, V::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.
:- func set(multi_map(K, V), K, V) = multi_map(K, V).
:- pred set(K::in, V::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.
:- func reverse_add(multi_map(K, V), V, K) = multi_map(K, V).
:- pred reverse_add(V::in, K::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.
:- func reverse_set(multi_map(K, V), V, K) = multi_map(K, V).
:- pred reverse_set(V::in, K::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.

    % Replace or drop all the values of a key, or drop one value.
:- pred replace(K::in, list(V)::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is semidet.
:- func det_replace(multi_map(K, V), K, list(V)) = multi_map(K, V).
:- pred det_replace(K::in, list(V)::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.
:- func delete(multi_map(K, V), K) = multi_map(K, V).
:- pred delete(K::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.
:- func delete(multi_map(K, V), K, V) = multi_map(K, V).
:- pred delete(K::in, V::in,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.
:- pred remove(K::in, list(V)::out,
    multi_map(K, V)::in, multi_map(K, V)::out) is semidet.
:- pred det_remove(K::in, list(V)::out,
    multi_map(K, V)::in, multi_map(K, V)::out) is det.
:- pred remove_smallest(K::out, list(V)::out,
    multi_map(K, V)::in, multi_map(K, V)::out) is semidet.
:- func select(multi_map(K, V), set(K)) = multi_map(K, V).
:- pred select(multi_map(K, V)::in, set(K)::in, multi_map(K, V)::out) is det.

    % All the values of both maps.
:- func merge(multi_map(K, V), multi_map(K, V))
    = multi_map(K, V).
:- pred merge(multi_map(K, V)::in, multi_map(K, V)::in,
    multi_map(K, V)::out) is det.

    % Between maps and lists; a flat list has a pair for each value.
:- func to_flat_assoc_list(multi_map(K, V)) = assoc_list(K, V).
:- pred to_flat_assoc_list(multi_map(K, V)::in,
    assoc_list(K, V)::out) is det.
:- func to_assoc_list(multi_map(K, V)) = assoc_list(K, list(V)).
:- pred to_assoc_list(multi_map(K, V)::in,
    assoc_list(K, list(V))::out) is det.
:- func from_flat_assoc_list(assoc_list(K, V)) = multi_map(K, V).
:- pred from_flat_assoc_list(assoc_list(K, V)::in,
    multi_map(K, V)::out) is det.
:- func from_assoc_list(assoc_list(K, list(V))) = multi_map(K, V).
:- pred from_assoc_list(assoc_list(K, list(V))::in,
    multi_map(K, V)::out) is det.
:- func from_sorted_assoc_list(assoc_list(K, list(V)))
    = multi_map(K, V).
:- pred from_sorted_assoc_list(assoc_list(K, list(V))::in,
    multi_map(K, V)::out) is det.
:- func from_corresponding_lists(list(K), list(V))
    = multi_map(K, V).
:- pred from_corresponding_lists(list(K)::in, list(V)::in,
    multi_map(K, V)::out) is det.
:- func from_corresponding_list_lists(list(K), list(list(V)))
    = multi_map(K, V).
:- pred from_corresponding_list_lists(list(K)::in, list(list(V))::in,
    multi_map(K, V)::out) is det.

    % The contents. count counts keys, and all_count values.
:- func keys(multi_map(K, V)) = list(K).
:- pred keys(multi_map(K, V)::in, list(K)::out) is det.
:- func sorted_keys(multi_map(K, V)) = list(K).
:- pred sorted_keys(multi_map(K, V)::in, list(K)::out) is det.
:- func keys_as_set(multi_map(K, V)) = set(K).
:- pred keys_as_set(multi_map(K, V)::in, set(K)::out) is det.
:- func values(multi_map(K, V)) = list(V).
:- pred values(multi_map(K, V)::in, list(V)::out) is det.
:- func count(multi_map(K, V)) = int.
:- pred count(multi_map(K, V)::in, int::out) is det.
:- func all_count(multi_map(K, V)) = int.
:- pred all_count(multi_map(K, V)::in, int::out) is det.

:- pragma later_additions.

    % The values of a key, which are none if it is absent.
:- func get_values_for_key(multi_map(K, V), K) = list(V).

    % count and all_count, unsigned.
:- func ucount(multi_map(K, V)) = uint.
:- pred ucount(multi_map(K, V)::in, uint::out) is det.
:- func all_ucount(multi_map(K, V)) = uint.
:- pred all_ucount(multi_map(K, V)::in, uint::out) is det.

:- implementation.

:- import_module pair.
:- use_module int.
:- use_module uint.

init = map.init.
init(Map) :- map.init(Map).
is_empty(Map) :- map.is_empty(Map).
optimize(Map) = map.optimize(Map).
optimize(!Map) :- map.optimize(!Map).
contains(Map, Key) :- map.contains(Map, Key).
search(Map, Key, List) :- map.search(Map, Key, List).
lookup(Map, Key) = map.lookup(Map, Key).
lookup(Map, Key, List) :- map.lookup(Map, Key, List).
remove(Key, List, !Map) :- map.remove(Key, List, !Map).
det_remove(Key, List, !Map) :- map.det_remove(Key, List, !Map).
remove_smallest(Key, List, !Map) :- map.remove_smallest(Key, List, !Map).
select(Map, Set) = map.select(Map, Set).
select(MapA, Set, MapB) :- map.select(MapA, Set, MapB).
keys(Map) = map.keys(Map).
keys(Map, List) :- map.keys(Map, List).
sorted_keys(Map) = map.sorted_keys(Map).
sorted_keys(Map, List) :- map.sorted_keys(Map, List).
keys_as_set(Map) = map.keys_as_set(Map).
keys_as_set(Map, Set) :- map.keys_as_set(Map, Set).
count(Map) = map.count(Map).
count(Map, N) :- map.count(Map, N).
to_assoc_list(Map) = map.to_assoc_list(Map).
to_assoc_list(Map, Pairs) :- map.to_assoc_list(Map, Pairs).
from_assoc_list(Pairs) = map.from_assoc_list(Pairs).
from_assoc_list(Pairs, Map) :- map.from_assoc_list(Pairs, Map).
from_sorted_assoc_list(Pairs) = map.from_sorted_assoc_list(Pairs).
from_sorted_assoc_list(Pairs, Map) :- map.from_sorted_assoc_list(Pairs, Map).
replace(Key, List, !Map) :- map.update(Key, List, !Map).
det_replace(Map, Key, List) = map.det_update(Map, Key, List).
det_replace(Key, List, !Map) :- map.det_update(Key, List, !Map).
from_corresponding_list_lists(Keys, Lists) =
    map.det_insert_from_corresponding_lists(map.init, Keys, Lists).
from_corresponding_list_lists(Keys, Lists, from_corresponding_list_lists(Keys, Lists)).
delete(Map, Key) = map.delete(Map, Key).
delete(Key, !Map) :- map.delete(Key, !Map).

member(Map, Key, Value) :- map.member(Map, Key, Values), list.member(Value, Values).
nondet_search(Map, Key, Value) :- map.search(Map, Key, Values), list.member(Value, Values).
nondet_lookup(Map, Key, Value) :- list.member(Value, map.lookup(Map, Key)).
inverse_search(Map, Value, Key) :- map.member(Map, Key, Values), list.member(Value, Values).

insert(Key, Value, !Map) :- map.insert(Key, [Value], !Map).
det_insert(Key, Value, !Map) :- map.det_insert(Key, [Value], !Map).
update(Key, Value, !Map) :- map.update(Key, cons(Value, map.search(!.Map, Key)), !Map).
det_update(Key, Value, !Map) :- map.det_update(Key, cons(Value, map.lookup(!.Map, Key)), !Map).

add(Key, Value, !Map) :-
    ( if multi_map.update(Key, Value, !Map) then true else map.set(Key, [Value], !Map) ).
set(Key, Value, !Map) :- add(Key, Value, !Map).
reverse_set(Value, Key, !Map) :- add(Key, Value, !Map).
reverse_add(Value, Key, !Map) :- add(Key, Value, !Map).
reverse_add(Map, Value, Key) = Result :- reverse_add(Value, Key, Map, Result).

delete(Key, Value, !Map) :-
    ( if map.search(!.Map, Key, Values), delete_all(Values, Value) = [First | Rest] then
        map.set(Key, [First | Rest], !Map)
    else
        map.delete(Key, !Map)
    ).

det_insert(Map, Key, Value) = Result :- multi_map.det_insert(Key, Value, Map, Result).
det_update(Map, Key, Value) = Result :- multi_map.det_update(Key, Value, Map, Result).
add(Map, Key, Value) = Result :- add(Key, Value, Map, Result).
set(Map, Key, Value) = Result :- multi_map.set(Key, Value, Map, Result).
reverse_set(Map, Value, Key) = Result :- reverse_set(Value, Key, Map, Result).
delete(Map, Key, Value) = Result :- multi_map.delete(Key, Value, Map, Result).

merge(A, B) = map.union((func(Xs, Ys) = Xs ++ Ys), A, B).
values(Map) = condense(map.values(Map)).
all_count(Map) = map.foldl((func(_, Values, N) = int.plus(N, length(Values))), Map, 0).
apply_to_list(Keys, Map) = condense(map.apply_to_list(Keys, Map)).

to_flat_assoc_list(Map) = map.foldr(Flatten, Map, []) :-
    Flatten = ( func(Key, Values, Later) = list.map(pair(Key), Values) ++ Later ).
from_flat_assoc_list(Pairs) =
    list.foldl((func(Key - Value, Map) = add(Map, Key, Value)), Pairs, map.init).
from_corresponding_lists(Keys, Values) =
    from_flat_assoc_list(assoc_list.from_corresponding_lists(Keys, Values)).

merge(A, B, multi_map.merge(A, B)).
values(Map, multi_map.values(Map)).
all_count(Map, all_count(Map)).
apply_to_list(Keys, Map, multi_map.apply_to_list(Keys, Map)).
to_flat_assoc_list(Map, to_flat_assoc_list(Map)).
from_flat_assoc_list(Pairs, from_flat_assoc_list(Pairs)).
from_corresponding_lists(Keys, Values, multi_map.from_corresponding_lists(Keys, Values)).

get_values_for_key(Map, Key) = ( if map.search(Map, Key, Values) then Values else [] ).
ucount(Map) = map.ucount(Map).
ucount(Map, map.ucount(Map)).
all_ucount(Map) = uint.cast_from_int(all_count(Map)).
all_ucount(Map, all_ucount(Map)).
