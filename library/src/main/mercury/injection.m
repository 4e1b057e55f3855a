% Maps whose values lead back to their keys. A value that a key used to have
% still leads to that key. A det_ or lookup procedure throws where its namesake
% fails.
:- module injection.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module map.

    % The maps.
:- type injection(K, V).
:- func init = injection(K, V).
:- pred init(injection(K, V)::out) is det.
:- func singleton(K, V) = injection(K, V).
:- pred is_empty(injection(K, V)::in) is semidet.

    % From a key to its value, or in reverse.
:- func forward_search(injection(K, V), K) = V is semidet.
:- pred forward_search(injection(K, V)::in, K::in, V::out)
    is semidet.
:- func reverse_search(injection(K, V), V) = K is semidet.
:- pred reverse_search(injection(K, V)::in, K::out, V::in)
    is semidet.
:- pred search(injection(K, V), K, V).
:- mode search(in, in, out) is cc_nondet.
:- mode search(in, out, in) is semidet.
:- func lookup(injection(K, V), K) = V.
:- pred lookup(injection(K, V)::in, K::in, V::out) is det.
:- func reverse_lookup(injection(K, V), V) = K.
:- pred reverse_lookup(injection(K, V)::in, K::out, V::in) is det.
:- pred contains_key(injection(K, V)::in, K::in) is semidet.
:- pred contains_value(injection(K, V)::in, V::in) is semidet.
:- func apply_forward_map_to_list(injection(K, V), list(K)) = list(V).
:- pred apply_forward_map_to_list(injection(K, V)::in, list(K)::in,
    list(V)::out) is det.
:- func apply_reverse_map_to_list(injection(K, V), list(V)) = list(K).
:- pred apply_reverse_map_to_list(injection(K, V)::in, list(V)::in,
    list(K)::out) is det.
:- func keys(injection(K, V)) = list(K).
:- pred keys(injection(K, V)::in, list(K)::out) is det.
:- func values(injection(K, V)) = list(V).
:- pred values(injection(K, V)::in, list(V)::out) is det.
:- func forward_map(injection(K, V)) = map(K, V).
:- pred forward_map(injection(K, V)::in, map(K, V)::out) is det.
:- func reverse_map(injection(K, V)) = map(V, K).
:- pred reverse_map(injection(K, V)::in, map(V, K)::out) is det.

    % Give a value to a new key, an old one or either. The value must be new,
    % unless set finds that it is already the key's.
:- func insert(injection(K, V), K, V) = injection(K, V) is semidet.
:- pred insert(injection(K, V)::in, K::in, V::in,
    injection(K, V)::out) is semidet.
:- func det_insert(injection(K, V), K, V) = injection(K, V).
:- pred det_insert(injection(K, V)::in, K::in, V::in,
    injection(K, V)::out) is det.
:- func insert_from_assoc_list(assoc_list(K, V), injection(K, V)) =
    injection(K, V) is semidet.
:- pred insert_from_assoc_list(assoc_list(K, V)::in,
    injection(K, V)::in, injection(K, V)::out) is semidet.
:- func det_insert_from_assoc_list(assoc_list(K, V),
    injection(K, V)) = injection(K, V).
:- pred det_insert_from_assoc_list(assoc_list(K, V)::in,
    injection(K, V)::in, injection(K, V)::out) is det.
:- func insert_from_corresponding_lists(list(K), list(V),
    injection(K, V)) = injection(K, V) is semidet.
:- pred insert_from_corresponding_lists(list(K)::in, list(V)::in,
    injection(K, V)::in, injection(K, V)::out) is semidet.
:- func det_insert_from_corresponding_lists(list(K), list(V),
    injection(K, V)) = injection(K, V).
:- pred det_insert_from_corresponding_lists(list(K)::in, list(V)::in,
    injection(K, V)::in, injection(K, V)::out) is det.
:- func update(injection(K, V), K, V) = injection(K, V) is semidet.
:- pred update(injection(K, V)::in, K::in, V::in,
    injection(K, V)::out) is semidet.
:- func det_update(injection(K, V), K, V) = injection(K, V).
:- pred det_update(injection(K, V)::in, K::in, V::in,
    injection(K, V)::out) is det.
:- func set(injection(K, V), K, V) = injection(K, V) is semidet.
:- pred set(injection(K, V)::in, K::in, V::in,
    injection(K, V)::out) is semidet.
:- func det_set(injection(K, V), K, V) = injection(K, V).
:- pred det_set(injection(K, V)::in, K::in, V::in,
    injection(K, V)::out) is det.
:- func set_from_assoc_list(assoc_list(K, V), injection(K, V)) =
    injection(K, V) is semidet.
:- pred set_from_assoc_list(assoc_list(K, V)::in,
    injection(K, V)::in, injection(K, V)::out) is semidet.
:- func det_set_from_assoc_list(assoc_list(K, V), injection(K, V)) =
    injection(K, V).
:- pred det_set_from_assoc_list(assoc_list(K, V)::in,
    injection(K, V)::in, injection(K, V)::out) is det.
:- func set_from_corresponding_lists(list(K), list(V),
    injection(K, V)) = injection(K, V) is semidet.
:- pred set_from_corresponding_lists(list(K)::in, list(V)::in,
    injection(K, V)::in, injection(K, V)::out) is semidet.
:- func det_set_from_corresponding_lists(list(K), list(V),
    injection(K, V)) = injection(K, V).
:- pred det_set_from_corresponding_lists(list(K)::in, list(V)::in,
    injection(K, V)::in, injection(K, V)::out) is det.

    % Drop a key with all its values, or a value that is no key's present one.
:- func delete_key(injection(K, V), K) = injection(K, V).
:- pred delete_key(K::in, injection(K, V)::in, injection(K, V)::out) is det.
:- func delete_value(injection(K, V), V) = injection(K, V).
:- pred delete_value(V::in, injection(K, V)::in, injection(K, V)::out) is det.
:- func delete_keys(injection(K, V), list(K)) = injection(K, V).
:- pred delete_keys(list(K)::in,
    injection(K, V)::in, injection(K, V)::out) is det.
:- func delete_values(injection(K, V), list(V)) = injection(K, V).
:- pred delete_values(list(V)::in,
    injection(K, V)::in, injection(K, V)::out) is det.

    % Combine maps that share no values. For overlay they may share keys, and
    % the second map wins.
:- func merge(injection(K, V), injection(K, V)) = injection(K, V).
:- pred merge(injection(K, V)::in, injection(K, V)::in, injection(K, V)::out)
    is det.
:- func overlay(injection(K, V), injection(K, V)) = injection(K, V).
:- pred overlay(injection(K, V)::in, injection(K, V)::in, injection(K, V)::out)
    is det.

    % Change the keys or the values. Of keys that become equal the greater
    % wins; values of different keys must stay distinct.
:- func map_keys(func(V, K) = L, injection(K, V)) = injection(L, V).
:- pred map_keys(pred(V, K, L)::in(pred(in, in, out) is det),
    injection(K, V)::in, injection(L, V)::out) is det.
:- pred filter_map_keys(pred(V, K, L)::in(pred(in, in, out) is semidet),
    injection(K, V)::in, injection(L, V)::out) is det.
:- func map_values(func(K, V) = W, injection(K, V)) = injection(K, W).
:- pred map_values(pred(K, V, W)::in(pred(in, in, out) is det),
    injection(K, V)::in, injection(K, W)::out) is det.

:- implementation.

:- import_module pair.
:- import_module require.

:- type injection(K, V)
    --->    injection(map(K, V), map(V, K)).

init = injection(map.init, map.init).
singleton(K, V) = injection(map.singleton(K, V), map.singleton(V, K)).
forward_map(injection(Forward, _)) = Forward.
reverse_map(injection(_, Backward)) = Backward.
is_empty(Map) :- map.is_empty(forward_map(Map)).
keys(Map) = map.keys(forward_map(Map)).
values(Map) = map.keys(injection.reverse_map(Map)).

:- pragma promise_equivalent_clauses(search/3).
search(Map::in, K::in, V::out) :- forward_search(Map, K, Found), cc_multi_equal(Found, V).
search(Map::in, K::out, V::in) :- reverse_search(Map, K, V).

forward_search(Map, K) = map.search(forward_map(Map), K).
lookup(Map, K) = map.lookup(forward_map(Map), K).
contains_key(Map, K) :- map.contains(forward_map(Map), K).
apply_forward_map_to_list(Map, Keys) = map.apply_to_list(Keys, forward_map(Map)).

reverse_search(injection(_, Owners), V) = map.search(Owners, V).
reverse_lookup(injection(_, Owners), V) = map.lookup(Owners, V).
reverse_search(Map, reverse_search(Map, V), V).
reverse_lookup(Map, reverse_lookup(Map, V), V).
contains_value(injection(_, Owners), V) :- map.contains(Owners, V).
apply_reverse_map_to_list(injection(_, Owners), Values) = map.apply_to_list(Values, Owners).

insert(injection(Forward, Owners), K, V) =
    injection(map.insert(Forward, K, V), map.insert(Owners, V, K)).
update(injection(Forward, Owners), K, V) =
    injection(map.update(Forward, K, V), map.insert(Owners, V, K)).
set(injection(Forward, Owners), K, V) = injection(map.set(Forward, K, V), claim(V, K, Owners)).

:- func claim(V, K, map(V, K)) = map(V, K) is semidet.

claim(V, K, Owners) = map.set(Owners, V, K) :- not ( map.search(Owners, V, Owner), Owner \= K ).

det_insert(Map, K, V) =
    ( if New = injection.insert(Map, K, V) then
        New
    else
        unexpected($pred, "conflicting key or value")
    ).
insert(Map, K, V, injection.insert(Map, K, V)).
det_insert(Map, K, V, injection.det_insert(Map, K, V)).

det_update(Map, K, V) =
    ( if New = injection.update(Map, K, V) then
        New
    else
        unexpected($pred, "conflicting key or value")
    ).
update(Map, K, V, injection.update(Map, K, V)).
det_update(Map, K, V, injection.det_update(Map, K, V)).

det_set(Map, K, V) =
    ( if New = injection.set(Map, K, V) then
        New
    else
        unexpected($pred, "conflicting key or value")
    ).
set(Map, K, V, injection.set(Map, K, V)).
det_set(Map, K, V, injection.det_set(Map, K, V)).

insert_from_assoc_list([], Map) = Map.
insert_from_assoc_list([K - V | Pairs], Map) =
    injection.insert_from_assoc_list(Pairs, injection.insert(Map, K, V)).
insert_from_corresponding_lists(Keys, Values, Map) =
    injection.insert_from_assoc_list(assoc_list.from_corresponding_lists(Keys, Values), Map).
insert_from_assoc_list(Pairs, Map, injection.insert_from_assoc_list(Pairs, Map)).
insert_from_corresponding_lists(Keys, Values, Old, New) :-
    New = injection.insert_from_corresponding_lists(Keys, Values, Old).

det_insert_from_assoc_list([], Map) = Map.
det_insert_from_assoc_list([K - V | Pairs], Map) =
    injection.det_insert_from_assoc_list(Pairs, injection.det_insert(Map, K, V)).
det_insert_from_corresponding_lists(Keys, Values, Map) =
    injection.det_insert_from_assoc_list(assoc_list.from_corresponding_lists(Keys, Values), Map).
det_insert_from_assoc_list(Pairs, Map, injection.det_insert_from_assoc_list(Pairs, Map)).
det_insert_from_corresponding_lists(Keys, Values, Map,
    injection.det_insert_from_corresponding_lists(Keys, Values, Map)).

set_from_assoc_list([], Map) = Map.
set_from_assoc_list([K - V | Pairs], Map) =
    injection.set_from_assoc_list(Pairs, injection.set(Map, K, V)).
set_from_corresponding_lists(Keys, Values, Map) =
    injection.set_from_assoc_list(assoc_list.from_corresponding_lists(Keys, Values), Map).
set_from_assoc_list(Pairs, Map, injection.set_from_assoc_list(Pairs, Map)).
set_from_corresponding_lists(Keys, Values, Old, New) :-
    New = injection.set_from_corresponding_lists(Keys, Values, Old).

det_set_from_assoc_list([], Map) = Map.
det_set_from_assoc_list([K - V | Pairs], Map) =
    injection.det_set_from_assoc_list(Pairs, injection.det_set(Map, K, V)).
det_set_from_corresponding_lists(Keys, Values, Map) =
    injection.det_set_from_assoc_list(assoc_list.from_corresponding_lists(Keys, Values), Map).
det_set_from_assoc_list(Pairs, Map, injection.det_set_from_assoc_list(Pairs, Map)).
det_set_from_corresponding_lists(Keys, Values, Old, New) :-
    New = injection.det_set_from_corresponding_lists(Keys, Values, Old).

delete_key(K, !Map) :- delete_keys([K], !Map).
delete_keys(Keys, Map @ injection(Forward, Owners), Rest) :-
    ( if list.any_true(map.contains(Forward), Keys) then
        Kept = map.delete_list(Forward, Keys),
        Remains = ( pred(K::in, K::out) is semidet :- map.contains(Kept, K) ),
        filter_map_values_only(Remains, Owners, StillOwned),
        Rest = injection(Kept, StillOwned)
    else
        Rest = Map
    ).

delete_value(V, injection(Forward, Owners), injection(Forward, Rest)) :-
    ( if map.search(Owners, V, K), map.search(Forward, K, V) then
        unexpected($pred, "value is associated with a key")
    else
        Rest = map.delete(Owners, V)
    ).
delete_values(Values, !Map) :- list.foldl(delete_value, Values, !Map).

merge(injection(A, OwnersA), injection(B, OwnersB)) =
    injection(map.merge(A, B), map.merge(OwnersA, OwnersB)).
overlay(injection(A, OwnersA), injection(B, OwnersB)) =
    injection(map.overlay(A, B), map.merge(OwnersA, OwnersB)).

map_keys(F, !.Map) = !:Map :-
    filter_map_keys((pred(V::in, K::in, L::out) is semidet :- semidet_true, L = F(V, K)), !Map).
map_keys(P, Map, map_keys((func(V, K) = L :- P(V, K, L)), Map)).

filter_map_keys(P, injection(Forward, Owners), injection(NewForward, NewOwners)) :-
    Move = ( func(K, V, Moved) = ( if P(V, K, L) then map.set(Moved, L, V) else Moved ) ),
    NewForward = map.foldl(Move, Forward, map.init),
    Follow = ( pred(V::in, K::in, L::out) is semidet :- P(V, K, L), map.contains(NewForward, L) ),
    filter_map_values(Follow, Owners, NewOwners).

map_values(F, injection(Forward, Owners)) = injection(NewForward, NewOwners) :-
    NewForward = map.map_values(F, Forward),
    Claim =
        ( func(V, K, Old) =
            ( if New = claim(F(K, V), K, Old) then
                New
            else
                unexpected($pred, "merged two values with different keys")
            )
        ),
    NewOwners = map.foldl(Claim, Owners, map.init).
map_values(P, Map, injection.map_values((func(K, V) = W :- P(K, V, W)), Map)).

delete_key(Map, K) = Result :- delete_key(K, Map, Result).
delete_value(Map, V) = Result :- delete_value(V, Map, Result).
delete_keys(Map, Keys) = Result :- delete_keys(Keys, Map, Result).
delete_values(Map, Values) = Result :- delete_values(Values, Map, Result).
init(injection.init).
forward_search(Map, K, forward_search(Map, K)).
lookup(Map, K, injection.lookup(Map, K)).
keys(Map, injection.keys(Map)).
values(Map, injection.values(Map)).
forward_map(Map, forward_map(Map)).
reverse_map(Map, injection.reverse_map(Map)).
apply_forward_map_to_list(Map, Keys, apply_forward_map_to_list(Map, Keys)).
apply_reverse_map_to_list(Map, Values, apply_reverse_map_to_list(Map, Values)).
merge(A, B, injection.merge(A, B)).
overlay(A, B, injection.overlay(A, B)).
