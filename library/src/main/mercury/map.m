% Finite maps, ordered by the standard ordering of their keys. An operation on
% one key takes logarithmic time.
%
% A det_ or lookup procedure throws where its namesake fails. Maps unify and
% compare as their ascending lists of entries do.
:- module map.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module maybe.
:- import_module set.
:- use_module tree234.

:- type map(K, V) == tree234.tree234(K, V).

    % The maps of no entries and of one.
:- func init = (map(K, V)::uo) is det.
:- pred init(map(_, _)::uo) is det.
:- func singleton(K, V) = map(K, V).
:- pred is_empty(map(_, _)::in) is semidet.

    % Whether a key is present, and its value.
:- pred contains(map(K, _V)::in, K::in) is semidet.
:- func search(map(K, V), K) = V is semidet.
:- pred search(map(K, V)::in, K::in, V::out) is semidet.
:- func lookup(map(K, V), K) = V.
:- pred lookup(map(K, V)::in, K::in, V::out) is det.

    % Each key that has the value.
:- pred inverse_search(map(K, V)::in, V::in, K::out) is nondet.

    % The entry for the key, or else the nearest one below (lower) or above
    % (upper).
:- pred lower_bound_search(map(K, V)::in, K::in, K::out, V::out)
    is semidet.
:- pred lower_bound_lookup(map(K, V)::in, K::in, K::out, V::out) is det.
:- pred upper_bound_search(map(K, V)::in, K::in, K::out, V::out)
    is semidet.
:- pred upper_bound_lookup(map(K, V)::in, K::in, K::out, V::out) is det.

    % The extreme keys.
:- func max_key(map(K, V)) = K is semidet.
:- func det_max_key(map(K, V)) = K.
:- func min_key(map(K,V)) = K is semidet.
:- func det_min_key(map(K, V)) = K.

    % Add entries whose keys must be new.
:- func insert(map(K, V), K, V) = map(K, V) is semidet.
:- pred insert(K::in, V::in, map(K, V)::in, map(K, V)::out) is semidet.
:- func det_insert(map(K, V), K, V) = map(K, V).
:- pred det_insert(K::in, V::in, map(K, V)::in, map(K, V)::out) is det.
:- func det_insert_from_corresponding_lists(map(K, V), list(K), list(V))
    = map(K, V).
:- pred det_insert_from_corresponding_lists(list(K)::in,
    list(V)::in, map(K, V)::in, map(K, V)::out) is det.
:- func det_insert_from_assoc_list(map(K, V), assoc_list(K, V)) = map(K, V).
:- pred det_insert_from_assoc_list(assoc_list(K, V)::in,
    map(K, V)::in, map(K, V)::out) is det.

    % The key's value if it has one; otherwise add the entry.
:- pred search_insert(K::in, V::in, maybe(V)::out,
    map(K, V)::in, map(K, V)::out) is det.

    % Change the value of a key that must be present.
:- func update(map(K, V), K, V) = map(K, V) is semidet.
:- pred update(K::in, V::in, map(K, V)::in, map(K, V)::out) is semidet.
:- func det_update(map(K, V), K, V) = map(K, V).
:- pred det_update(K::in, V::in, map(K, V)::in, map(K, V)::out) is det.

    % Add or replace entries.
:- func set(map(K, V), K, V) = map(K, V).
:- pred set(K::in, V::in, map(K, V)::in, map(K, V)::out) is det.
:- func set_from_corresponding_lists(map(K, V), list(K), list(V)) = map(K, V).
:- pred set_from_corresponding_lists(list(K)::in, list(V)::in,
    map(K, V)::in, map(K, V)::out) is det.
:- func set_from_assoc_list(map(K, V), assoc_list(K, V)) = map(K, V).
:- pred set_from_assoc_list(assoc_list(K, V)::in,
    map(K, V)::in, map(K, V)::out) is det.

    % Drop keys, whether or not they are present.
:- func delete(map(K, V), K) = map(K, V).
:- pred delete(K::in, map(K, V)::in, map(K, V)::out) is det.
:- func delete_list(map(K, V), list(K)) = map(K, V).
:- pred delete_list(list(K)::in, map(K, V)::in, map(K, V)::out) is det.
:- func delete_sorted_list(map(K, V), list(K)) = map(K, V).
:- pred delete_sorted_list(list(K)::in, map(K, V)::in, map(K, V)::out) is det.

    % Take out an entry that must be present.
:- pred remove(K::in, V::out, map(K, V)::in, map(K, V)::out) is semidet.
:- pred det_remove(K::in, V::out, map(K, V)::in, map(K, V)::out) is det.
:- pred remove_smallest(K::out, V::out, map(K, V)::in, map(K, V)::out)
    is semidet.

    % Field syntax for search, lookup, set and det_update.
:- func elem(K, map(K, V)) = V is semidet.
:- func det_elem(K, map(K, V)) = V.
:- func 'elem :='(K, map(K, V), V) = map(K, V).
:- func 'det_elem :='(K, map(K, V), V) = map(K, V).

    % The entries, keys or values, in the order of the keys.
:- pred member(map(K, V)::in, K::out, V::out) is nondet.
:- func keys(map(K, _V)) = list(K).
:- pred keys(map(K, _V)::in, list(K)::out) is det.
:- func sorted_keys(map(K, _V)) = list(K).
:- pred sorted_keys(map(K, _V)::in, list(K)::out) is det.
:- func keys_as_set(map(K, _V)) = set(K).
:- pred keys_as_set(map(K, _V)::in, set(K)::out) is det.
:- func values(map(_K, V)) = list(V).
:- pred values(map(_K, V)::in, list(V)::out) is det.
:- pred keys_and_values(map(K, V)::in, list(K)::out, list(V)::out) is det.

    % Apply a closure to the value of a key that must be present.
:- pred transform_value(pred(V, V)::in(pred(in, out) is det), K::in,
    map(K, V)::in, map(K, V)::out) is semidet.
:- func det_transform_value(func(V) = V, K, map(K, V)) = map(K, V).
:- pred det_transform_value(pred(V, V)::in(pred(in, out) is det), K::in,
    map(K, V)::in, map(K, V)::out) is det.

    % Build a map; the last pair for a key wins. The sorted versions take
    % linear time and need distinct keys.
:- func from_assoc_list(assoc_list(K, V)) = map(K, V).
:- pred from_assoc_list(assoc_list(K, V)::in, map(K, V)::out) is det.
:- func from_sorted_assoc_list(assoc_list(K, V)) = map(K, V).
:- pred from_sorted_assoc_list(assoc_list(K, V)::in, map(K, V)::out) is det.
:- func from_rev_sorted_assoc_list(assoc_list(K, V)) = map(K, V).
:- pred from_rev_sorted_assoc_list(assoc_list(K, V)::in, map(K, V)::out)
    is det.
:- func from_corresponding_lists(list(K), list(V)) = map(K, V).
:- pred from_corresponding_lists(list(K)::in, list(V)::in, map(K, V)::out)
    is det.

    % The entries in the order of their keys.
:- func to_assoc_list(map(K, V)) = assoc_list(K, V).
:- pred to_assoc_list(map(K, V)::in, assoc_list(K, V)::out) is det.
:- func to_sorted_assoc_list(map(K, V)) = assoc_list(K, V).
:- pred to_sorted_assoc_list(map(K, V)::in, assoc_list(K, V)::out) is det.

    % For each value, the keys that have it.
:- func reverse_map(map(K, V)) = map(V, set(K)).

    % The entries with the given keys, and perhaps the others.
:- func select(map(K, V), set(K)) = map(K, V).
:- pred select(map(K, V)::in, set(K)::in, map(K, V)::out) is det.
:- func select_sorted_list(map(K, V), list(K)) = map(K, V).
:- pred select_sorted_list(map(K, V)::in, list(K)::in, map(K, V)::out) is det.
:- pred select_unselect(map(K, V)::in, set(K)::in,
    map(K, V)::out, map(K, V)::out) is det.
:- pred select_unselect_sorted_list(map(K, V)::in, list(K)::in,
    map(K, V)::out, map(K, V)::out) is det.

    % lookup for each key.
:- func apply_to_list(list(K), map(K, V)) = list(V).
:- pred apply_to_list(list(K)::in, map(K, V)::in, list(V)::out) is det.

    % The entries of both maps. Throws if they share a key.
:- func merge(map(K, V), map(K, V)) = map(K, V).
:- pred merge(map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.

    % The entries of both maps, preferring the second. overlay walks the second
    % map, and overlay_large_map the first.
:- func overlay(map(K, V), map(K, V)) = map(K, V).
:- pred overlay(map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.
:- func overlay_large_map(map(K, V), map(K, V)) = map(K, V).
:- pred overlay_large_map(map(K, V)::in, map(K, V)::in, map(K, V)::out)
    is det.

    % The entries that the maps agree on.
:- func common_subset(map(K, V), map(K, V)) = map(K, V).

    % The shared keys, with their values combined by the closure.
:- func intersect(func(V, V) = V, map(K, V), map(K, V)) = map(K, V).
:- pred intersect(pred(V, V, V), map(K, V), map(K, V), map(K, V)).
:- mode intersect(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode intersect(pred(in, in, out) is det, in, in, out) is det.
:- func det_intersect((func(V, V) = V)::in(func(in, in) = out is semidet),
    map(K, V)::in, map(K, V)::in) = (map(K, V)::out) is det.
:- pred det_intersect((pred(V, V, V))::in(pred(in, in, out) is semidet),
    map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.
:- pred intersect_list(pred(V, V, V), map(K, V), list(map(K, V)), map(K, V)).
:- mode intersect_list(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode intersect_list(pred(in, in, out) is det, in, in, out) is det.

    % All the keys, with the values of shared ones combined by the closure.
:- func union(func(V, V) = V, map(K, V), map(K, V)) = map(K, V).
:- pred union(pred(V, V, V), map(K, V), map(K, V), map(K, V)).
:- mode union(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode union(pred(in, in, out) is det, in, in, out) is det.
:- func det_union((func(V, V) = V)::in(func(in, in) = out is semidet),
    map(K, V)::in, map(K, V)::in) = (map(K, V)::out) is det.
:- pred det_union(pred(V, V, V)::in(pred(in, in, out) is semidet),
    map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.
:- pred union_list(pred(V, V, V), map(K, V), list(map(K, V)), map(K, V)).
:- mode union_list(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode union_list(pred(in, in, out) is det, in, in, out) is det.

    % The number of entries, in linear time.
:- func count(map(K, V)) = int.
:- pred count(map(K, V)::in, int::out) is det.

    % Whether the maps have the same entries.
:- pred equal(map(K, V)::in, map(K, V)::in) is semidet.

    % The same map: it is always balanced.
:- func optimize(map(K, V)) = map(K, V).
:- pred optimize(map(K, V)::in, map(K, V)::out) is det.

    % Fold over the entries, or only the values, in ascending order of key.
:- func foldl(func(K, V, A) = A, map(K, V), A) = A.
:- pred foldl(pred(K, V, A, A), map(K, V), A, A).
:- mode foldl(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl(pred(in, in, in, out) is cc_multi, in, in, out) is cc_multi.
:- mode foldl(pred(in, in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- mode foldl(pred(in, in, mdi, muo) is cc_multi, in, mdi, muo) is cc_multi.
:- pred foldl2(pred(K, V, A, A, B, B), map(K, V), A, A, B, B).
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
:- mode foldl2(pred(in, in, in, out, in, out) is cc_multi,
    in, in, out, in, out) is cc_multi.
:- mode foldl2(pred(in, in, in, out, mdi, muo) is cc_multi,
    in, in, out, mdi, muo) is cc_multi.
:- mode foldl2(pred(in, in, in, out, di, uo) is cc_multi,
    in, in, out, di, uo) is cc_multi.
:- mode foldl2(pred(in, in, di, uo, di, uo) is cc_multi,
    in, di, uo, di, uo) is cc_multi.
:- pred foldl3(pred(K, V, A, A, B, B, C, C), map(K, V), A, A, B, B, C, C).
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
:- pred foldl4(pred(K, V, A, A, B, B, C, C, D, D), map(K, V),
    A, A, B, B, C, C, D, D).
:- mode foldl4(pred(in, in, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(pred(in, in, in, out, in, out, di, uo, di, uo) is det,
    in, in, out, in, out, di, uo, di, uo) is det.
:- mode foldl4(pred(in, in, in, out, di, uo, di, uo, di, uo) is det,
    in, in, out, di, uo, di, uo, di, uo) is det.
:- mode foldl4(pred(in, in, di, uo, di, uo, di, uo, di, uo) is det,
    in, di, uo, di, uo, di, uo, di, uo) is det.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(pred(K, V, A, A, B, B, C, C, D, D, E, E), map(K, V),
    A, A, B, B, C, C, D, D, E, E).
:- mode foldl5(pred(in, in, in, out, in, out, in, out, in, out, in, out)
    is det,
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(pred(in, in, in, out, in, out, in, out, in, out, mdi, muo)
    is det,
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(pred(in, in, in, out, in, out, in, out, in, out, di, uo)
    is det,
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(pred(in, in, in, out, in, out, in, out, in, out, in, out)
    is semidet,
    in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl5(pred(in, in,in, out,  in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl5(pred(in, in, in, out, in, out, in, out, in, out, di, uo)
    is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6(pred(K, V, A, A, B, B, C, C, D, D, E, E, F, F), map(K, V),
    A, A, B, B, C, C, D, D, E, E, F, F).
:- mode foldl6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl6(pred(in, in,in, out,  in, out, in, out, in, out,
    in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl_values(pred(V, A, A), map(K, V), A, A).
:- mode foldl_values(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl_values(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl_values(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl_values(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl_values(pred(in, mdi, muo) is semidet, in, mdi, muo)
    is semidet.
:- mode foldl_values(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl_values(pred(in, in, out) is cc_multi, in, in, out)
    is cc_multi.
:- mode foldl_values(pred(in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- mode foldl_values(pred(in, mdi, muo) is cc_multi, in, mdi, muo)
    is cc_multi.
:- pred foldl2_values(pred(V, A, A, B, B), map(K, V), A, A, B, B).
:- mode foldl2_values(pred(in, in, out, in, out) is det, in,
    in, out, in, out) is det.
:- mode foldl2_values(pred(in, in, out, mdi, muo) is det, in,
    in, out, mdi, muo) is det.
:- mode foldl2_values(pred(in, in, out, di, uo) is det, in,
    in, out, di, uo) is det.
:- mode foldl2_values(pred(in, in, out, in, out) is semidet, in,
    in, out, in, out) is semidet.
:- mode foldl2_values(pred(in, in, out, mdi, muo) is semidet, in,
    in, out, mdi, muo) is semidet.
:- mode foldl2_values(pred(in, in, out, di, uo) is semidet, in,
    in, out, di, uo) is semidet.
:- mode foldl2_values(pred(in, in, out, in, out) is cc_multi, in,
    in, out, in, out) is cc_multi.
:- mode foldl2_values(pred(in, in, out, mdi, muo) is cc_multi, in,
    in, out, mdi, muo) is cc_multi.
:- mode foldl2_values(pred(in, in, out, di, uo) is cc_multi, in,
    in, out, di, uo) is cc_multi.
:- pred foldl3_values(pred(V, A, A, B, B, C, C), map(K, V),
    A, A, B, B, C, C).
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out) is det.
:- mode foldl3_values(pred(in, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, mdi, muo) is det.
:- mode foldl3_values(pred(in, in, out, in, out, di, uo) is det, in,
    in, out, in, out, di, uo) is det.
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out) is semidet.
:- mode foldl3_values(pred(in, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_values(pred(in, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, di, uo) is semidet.
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is cc_multi, in,
    in, out, in, out, in, out) is cc_multi.
:- mode foldl3_values(pred(in, in, out, in, out, mdi, muo) is cc_multi, in,
    in, out, in, out, mdi, muo) is cc_multi.
:- mode foldl3_values(pred(in, in, out, in, out, di, uo) is cc_multi, in,
    in, out, in, out, di, uo) is cc_multi.
:- pred foldl4_values(pred(V, A, A, B, B, C, C, D, D), map(K, V),
    A, A, B, B, C, C, D, D).
:- mode foldl4_values(pred(in, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4_values(pred(in, in, out, in, out, di, uo, di, uo) is det,
    in, in, out, in, out, di, uo, di, uo) is det.
:- mode foldl4_values(pred(in, in, out, di, uo, di, uo, di, uo) is det,
    in, in, out, di, uo, di, uo, di, uo) is det.
:- mode foldl4_values(pred(in, di, uo, di, uo, di, uo, di, uo) is det,
    in, di, uo, di, uo, di, uo, di, uo) is det.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5_values(pred(V, A, A, B, B, C, C, D, D, E, E), map(K, V),
    A, A, B, B, C, C, D, D, E, E).
:- mode foldl5_values(pred(in, in, out, in, out, in, out, in, out, in, out)
    is det,
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5_values(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is det,
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5_values(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is det,
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5_values(pred(in, in, out, in, out, in, out, in, out, in, out)
    is semidet,
    in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl5_values(pred(in,in, out,  in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl5_values(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6_values(pred(V, A, A, B, B, C, C, D, D, E, E, F, F), map(K, V),
    A, A, B, B, C, C, D, D, E, E, F, F).
:- mode foldl6_values(pred(in, in, out, in, out, in, out, in, out,
    in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl6_values(pred(in, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl6_values(pred(in, in, out, in, out, in, out, in, out,
    in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl6_values(pred(in, in, out, in, out, in, out, in, out,
    in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl6_values(pred(in,in, out,  in, out, in, out, in, out,
    in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl6_values(pred(in, in, out, in, out, in, out, in, out,
    in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.

    % Fold over the entries in descending order of key.
:- func foldr(func(K, V, A) = A, map(K, V), A) = A.
:- pred foldr(pred(K, V, A, A), map(K, V), A, A).
:- mode foldr(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldr(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldr(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldr(pred(in, in, in, out) is cc_multi, in, in, out) is cc_multi.
:- mode foldr(pred(in, in, mdi, muo) is cc_multi, in, mdi, muo)
    is cc_multi.
:- mode foldr(pred(in, in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- pred foldr2(pred(K, V, A, A, B, B), map(K, V), A, A, B, B).
:- mode foldr2(pred(in, in, in, out, in, out) is det,
    in, in, out, in, out) is det.
:- mode foldr2(pred(in, in, in, out, mdi, muo) is det,
    in, in, out, mdi, muo) is det.
:- mode foldr2(pred(in, in, in, out, di, uo) is det,
    in, in, out, di, uo) is det.
:- mode foldr2(pred(in, in, di, uo, di, uo) is det,
    in, di, uo, di, uo) is det.
:- mode foldr2(pred(in, in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode foldr2(pred(in, in, in, out, mdi, muo) is semidet,
    in, in, out, mdi, muo) is semidet.
:- mode foldr2(pred(in, in, in, out, di, uo) is semidet,
    in, in, out, di, uo) is semidet.
:- pred foldr3(pred(K, V, A, A, B, B, C, C), map(K, V), A, A, B, B, C, C).
:- mode foldr3(pred(in, in, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out) is det.
:- mode foldr3(pred(in, in, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, mdi, muo) is det.
:- mode foldr3(pred(in, in, in, out, in, out, di, uo) is det,
    in, in, out, in, out, di, uo) is det.
:- mode foldr3(pred(in, in, in, out, di, uo, di, uo) is det,
    in, in, out, di, uo, di, uo) is det.
:- mode foldr3(pred(in, in, di, uo, di, uo, di, uo) is det,
    in, di, uo, di, uo, di, uo) is det.
:- mode foldr3(pred(in, in, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out) is semidet.
:- mode foldr3(pred(in, in, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, mdi, muo) is semidet.
:- mode foldr3(pred(in, in, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, di, uo) is semidet.
:- pred foldr4(pred(K, V, A, A, B, B, C, C, D, D), map(K, V),
    A, A, B, B, C, C, D, D).
:- mode foldr4(pred(in, in, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldr4(pred(in, in, in, out, in, out, di, uo, di, uo) is det,
    in, in, out, in, out, di, uo, di, uo) is det.
:- mode foldr4(pred(in, in, in, out, di, uo, di, uo, di, uo) is det,
    in, in, out, di, uo, di, uo, di, uo) is det.
:- mode foldr4(pred(in, in, di, uo, di, uo, di, uo, di, uo) is det,
    in, di, uo, di, uo, di, uo, di, uo) is det.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldr5(pred(K, V, A, A, B, B, C, C, D, D, E, E), map(K, V),
    A, A, B, B, C, C, D, D, E, E).
:- mode foldr5(pred(in, in, in, out, in, out, in, out, in, out, in, out)
    is det,
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldr5(pred(in, in, in, out, in, out, in, out, in, out, mdi, muo)
    is det,
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr5(pred(in, in, in, out, in, out, in, out, in, out, di, uo)
    is det,
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldr5(pred(in, in, in, out, in, out, in, out, in, out, in, out)
    is semidet,
    in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr5(pred(in, in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr5(pred(in, in, in, out, in, out, in, out, in, out, di, uo)
    is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldr6(pred(K, V, A, A, B, B, C, C, D, D, E, E, F, F), map(K, V),
    A, A, B, B, C, C, D, D, E, E, F, F).
:- mode foldr6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldr6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldr6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.

    % Transform each value, with or without sight of its key.
:- func map_values(func(K, V) = W, map(K, V)) = map(K, W).
:- pred map_values(pred(K, V, W), map(K, V), map(K, W)).
:- mode map_values(pred(in, in, out) is det, in, out) is det.
:- mode map_values(pred(in, in, out) is semidet, in, out) is semidet.
:- func map_values_only(func(V) = W, map(K, V)) = map(K, W).
:- pred map_values_only(pred(V, W), map(K, V), map(K, W)).
:- mode map_values_only(pred(in, out) is det, in, out) is det.
:- mode map_values_only(pred(in, out) is semidet, in, out) is semidet.

    % Likewise, dropping the entries where the closure fails.
:- pred filter_map_values(pred(K, V, W)::in(pred(in, in, out) is semidet),
    map(K, V)::in, map(K, W)::out) is det.
:- pred filter_map_values_only(pred(V, W)::in(pred(in, out) is semidet),
    map(K, V)::in, map(K, W)::out) is det.

    % Transform each value while threading accumulators, in ascending order of
    % key.
:- pred map_foldl(pred(K, V, W, A, A), map(K, V), map(K, W), A, A).
:- mode map_foldl(pred(in, in, out, in, out) is det, in, out, in, out)
    is det.
:- mode map_foldl(pred(in, in, out, mdi, muo) is det, in, out, mdi, muo)
    is det.
:- mode map_foldl(pred(in, in, out, di, uo) is det, in, out, di, uo)
    is det.
:- mode map_foldl(pred(in, in, out, in, out) is semidet, in, out,
    in, out) is semidet.
:- mode map_foldl(pred(in, in, out, mdi, muo) is semidet, in, out,
    mdi, muo) is semidet.
:- mode map_foldl(pred(in, in, out, di, uo) is semidet, in, out,
    di, uo) is semidet.
:- mode map_foldl(in(pred(in, in, out, in, out) is cc_multi), in, out, in, out) is cc_multi.
:- mode map_foldl(in(pred(in, in, out, mdi, muo) is cc_multi), in, out, mdi, muo) is cc_multi.
:- mode map_foldl(in(pred(in, in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pred map_foldl2(pred(K, V, W, A, A, B, B), map(K, V), map(K, W),
    A, A, B, B).
:- mode map_foldl2(pred(in, in, out, in, out, in, out) is det,
    in, out, in, out, in, out) is det.
:- mode map_foldl2(pred(in, in, out, in, out, mdi, muo) is det,
    in, out, in, out, mdi, muo) is det.
:- mode map_foldl2(pred(in, in, out, in, out, di, uo) is det,
    in, out, in, out, di, uo) is det.
:- mode map_foldl2(pred(in, in, out, di, uo, di, uo) is det,
    in, out, di, uo, di, uo) is det.
:- mode map_foldl2(pred(in, in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out) is semidet.
:- mode map_foldl2(pred(in, in, out, in, out, mdi, muo) is semidet,
    in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl2(pred(in, in, out, in, out, di, uo) is semidet,
    in, out, in, out, di, uo) is semidet.
:- mode map_foldl2(in(pred(in, in, out, in, out, in, out) is cc_multi), in, out, in, out, in, out)
    is cc_multi.
:- mode map_foldl2(in(pred(in, in, out, in, out, mdi, muo) is cc_multi), in, out, in, out, mdi, muo)
    is cc_multi.
:- mode map_foldl2(in(pred(in, in, out, in, out, di, uo) is cc_multi), in, out, in, out, di, uo)
    is cc_multi.
:- pred map_foldl3(pred(K, V, W, A, A, B, B, C, C), map(K, V), map(K, W),
    A, A, B, B, C, C).
:- mode map_foldl3(pred(in, in, out, in, out, in, out, in, out) is det,
    in, out, in, out, in, out, in, out) is det.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, mdi, muo) is det,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode map_foldl3(pred(in, in, out, di, uo, di, uo, di, uo) is det,
    in, out, di, uo, di, uo, di, uo) is det.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl3(pred(in, in, out, in, out, di, uo, di, uo) is det,
    in, out, in, out, di, uo, di, uo) is det.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, di, uo) is semidet,
    in, out, in, out, in, out, di, uo) is semidet.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, in, out) is cc_multi), in, out, in, out,
    in, out, in, out) is cc_multi.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, mdi, muo) is cc_multi), in, out, in, out,
    in, out, mdi, muo) is cc_multi.
:- mode map_foldl3(in(pred(in, in, out, di, uo, di, uo, di, uo) is cc_multi), in, out, di, uo, di,
    uo, di, uo) is cc_multi.
:- pred map_foldl4(pred(K, V, W, A, A, B, B, C, C, D, D), map(K, V), map(K, W),
    A, A, B, B, C, C, D, D).
:- mode map_foldl4(pred(in, in, out, in, out, in, out, in, out, in, out)
    is det,
    in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_foldl4(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is det,
    in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode map_foldl4(pred(in, in, out, in, out, di, uo, di, uo, di, uo) is det,
    in, out, in, out, di, uo, di, uo, di, uo) is det.
:- mode map_foldl4(pred(in, in, out, in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl4(pred(in, in, out, in, out, in, out, di, uo, di, uo) is det,
    in, out, in, out, in, out, di, uo, di, uo) is det.
:- mode map_foldl4(pred(in, in, out, in, out, in, out, in, out, in, out)
    is semidet,
    in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl4(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl4(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is semidet,
    in, out, in, out, in, out, in, out, di, uo) is semidet.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, in, out) is cc_multi), in, out,
    in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, mdi, muo) is cc_multi), in, out,
    in, out, in, out, in, out, mdi, muo) is cc_multi.
:- mode map_foldl4(in(pred(in, in, out, in, out, di, uo, di, uo, di, uo) is cc_multi), in, out, in,
    out, di, uo, di, uo, di, uo) is cc_multi.
:- pred map_values_foldl(pred(V, W, A, A), map(K, V), map(K, W), A, A).
:- mode map_values_foldl(pred(in, out, di, uo) is det,
    in, out, di, uo) is det.
:- mode map_values_foldl(pred(in, out, in, out) is det,
    in, out, in, out) is det.
:- mode map_values_foldl(pred(in, out, in, out) is semidet,
    in, out, in, out) is semidet.
:- mode map_values_foldl(in(pred(in, out, in, out) is cc_multi), in, out, in, out) is cc_multi.
:- mode map_values_foldl(in(pred(in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pred map_values_foldl2(pred(V, W, A, A, B, B), map(K, V), map(K, W),
    A, A, B, B).
:- mode map_values_foldl2(pred(in, out, di, uo, di, uo) is det,
    in, out, di, uo, di, uo) is det.
:- mode map_values_foldl2(pred(in, out, in, out, di, uo) is det,
    in, out, in, out, di, uo) is det.
:- mode map_values_foldl2(pred(in, out, in, out, in, out) is det,
    in, out, in, out, in, out) is det.
:- mode map_values_foldl2(pred(in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out) is semidet.
:- mode map_values_foldl2(in(pred(in, out, in, out, in, out) is cc_multi), in, out, in, out, in,
    out) is cc_multi.
:- mode map_values_foldl2(in(pred(in, out, in, out, di, uo) is cc_multi), in, out, in, out, di, uo)
    is cc_multi.
:- pred map_values_foldl3(pred(V, W, A, A, B, B, C, C),
    map(K, V), map(K, W), A, A, B, B, C, C).
:- mode map_values_foldl3(pred(in, out, di, uo, di, uo, di, uo) is det,
    in, out, di, uo, di, uo, di, uo) is det.
:- mode map_values_foldl3(pred(in, out, in, out, di, uo, di, uo) is det,
    in, out, in, out, di, uo, di, uo) is det.
:- mode map_values_foldl3(pred(in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, di, uo) is det.
:- mode map_values_foldl3(pred(in, out, in, out, in, out, in, out) is det,
    in, out, in, out, in, out, in, out) is det.
:- mode map_values_foldl3(
    pred(in, out, in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out, in, out) is semidet.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, in, out) is cc_multi), in, out, in,
    out, in, out, in, out) is cc_multi.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, di, uo) is cc_multi), in, out, in, out,
    in, out, di, uo) is cc_multi.

:- pragma later_additions.

    % Whether there are entries, how many, and the extreme keys.
:- pred is_non_empty(map(_, _)::in) is semidet.
:- func ucount(map(K, V)) = uint.
:- pred ucount(map(K, V)::in, uint::out) is det.
:- pred min_key(map(K, V)::in, K::out) is semidet.
:- pred max_key(map(K, V)::in, K::out) is semidet.

    % Whether a list is that of the keys. It stops at the first difference.
:- pred sorted_keys_match(map(K, V)::in, list(K)::in) is semidet.

    % The first map, with each value replaced by the second's value for it. It
    % throws if there is none.
:- pred compose_maps(map(A, B)::in, map(B, C)::in, map(A, C)::out) is det.

    % Other names for map_values_foldl and its like.
:- pred map_values_only_foldl(pred(V, W, A, A), map(K, V), map(K, W), A, A).
:- mode map_values_only_foldl(in(pred(in, out, in, out) is det), in, out, in, out) is det.
:- mode map_values_only_foldl(in(pred(in, out, di, uo) is det), in, out, di, uo) is det.
:- mode map_values_only_foldl(in(pred(in, out, in, out) is semidet), in, out, in, out) is semidet.
:- mode map_values_only_foldl(in(pred(in, out, in, out) is cc_multi), in, out, in, out) is cc_multi.
:- mode map_values_only_foldl(in(pred(in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pred map_values_only_foldl2(pred(V, W, A, A, B, B), map(K, V), map(K, W), A, A, B, B).
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is det), in, out, in, out, in,
    out) is det.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, di, uo) is det), in, out, in, out, di, uo)
    is det.
:- mode map_values_only_foldl2(in(pred(in, out, di, uo, di, uo) is det), in, out, di, uo, di, uo)
    is det.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is semidet), in, out, in, out, in,
    out) is semidet.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is cc_multi), in, out, in, out,
    in, out) is cc_multi.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, di, uo) is cc_multi), in, out, in, out, di,
    uo) is cc_multi.
:- pred map_values_only_foldl3(pred(V, W, A, A, B, B, C, C), map(K, V), map(K, W), A, A, B, B, C,
    C).
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in, out) is det), in, out, in,
    out, in, out, in, out) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, di, uo) is det), in, out, in, out,
    in, out, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, di, uo, di, uo) is det), in, out, in, out,
    di, uo, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, di, uo, di, uo, di, uo) is det), in, out, di, uo,
    di, uo, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in, out) is semidet), in, out, in,
    out, in, out, in, out) is semidet.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in, out) is cc_multi), in, out,
    in, out, in, out, in, out) is cc_multi.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, di, uo) is cc_multi), in, out, in,
    out, in, out, di, uo) is cc_multi.

    % merge, except that a key may be in both maps. The first map then gives its
    % value.
:- func old_merge(map(K, V), map(K, V)) = map(K, V).
:- pred old_merge(map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.

:- implementation.

:- import_module int.
:- import_module pair.
:- import_module require.

init = Map :- tree234.init(Map).
init(Map) :- tree234.init(Map).
singleton(Key, Value) = tree234.singleton(Key, Value).
is_empty(Map) :- tree234.is_empty(Map).

%-----------------------------------------------------------------------------%
% Searching

contains(Map, Key) :- tree234.search(Map, Key, _).
search(Map, Key) = Value :- tree234.search(Map, Key, Value).
search(Map, Key, Value) :- tree234.search(Map, Key, Value).

lookup(Map, Key) = Value :-
    ( if tree234.search(Map, Key, Found) then
        Value = Found
    else
        report_lookup_error("map.lookup: key not found", Key, Value)
    ).
lookup(Map, Key, map.lookup(Map, Key)).

apply_to_list(Keys, Map) = list.map((func(Key) = map.lookup(Map, Key)), Keys).
apply_to_list(List, Map, apply_to_list(List, Map)).

member(Map, Key, Value) :- tree234.member(Map, Key, Value).
inverse_search(Map, Value, Key) :-
    tree234.member(Map, Key, Found), Found = Value.

lower_bound_search(Map, Key, K, V) :-
    tree234.lower_bound_search(Map, Key, K, V).

lower_bound_lookup(Map, Key, K, V) :-
    ( if tree234.lower_bound_search(Map, Key, FoundK, FoundV) then
        K = FoundK,
        V = FoundV
    else
        report_lookup_error("map.lower_bound_lookup: key not found", Key, V)
    ).

upper_bound_search(Map, Key, K, V) :-
    tree234.upper_bound_search(Map, Key, K, V).

upper_bound_lookup(Map, Key, K, V) :-
    ( if tree234.upper_bound_search(Map, Key, FoundK, FoundV) then
        K = FoundK,
        V = FoundV
    else
        report_lookup_error("map.upper_bound_lookup: key not found", Key, V)
    ).

max_key(Map) = tree234.max_key(Map).
det_max_key(Map) = ( if Key = max_key(Map) then Key else func_error($pred, "empty map") ).

min_key(Map) = tree234.min_key(Map).
det_min_key(Map) = ( if Key = min_key(Map) then Key else func_error($pred, "empty map") ).

%-----------------------------------------------------------------------------%
% Changing entries

insert(Map, Key, Value) = Result :- tree234.insert(Key, Value, Map, Result).
insert(Key, Value, !Map) :- tree234.insert(Key, Value, !Map).

det_insert(Map, Key, Value) = Result :- det_insert(Key, Value, Map, Result).
det_insert(Key, Value, !Map) :-
    ( if tree234.insert(Key, Value, !Map) then
        true
    else
        report_lookup_error("map.det_insert: key already present", Key, Value)
    ).

search_insert(Key, Value, Old, !Map) :-
    tree234.search_insert(Key, Value, Old, !Map).

update(Map, Key, Value) = Result :- tree234.update(Key, Value, Map, Result).
update(Key, Value, !Map) :- tree234.update(Key, Value, !Map).

det_update(Map, Key, Value) = Result :- det_update(Key, Value, Map, Result).
det_update(Key, Value, !Map) :-
    ( if tree234.update(Key, Value, !Map) then
        true
    else
        report_lookup_error("map.det_update: key not found", Key, Value)
    ).

set(Map, Key, Value) = tree234.set(Map, Key, Value).
set(Key, Value, Map, tree234.set(Map, Key, Value)).

det_insert_from_assoc_list(Map, Pairs) = Result :-
    det_insert_from_assoc_list(Pairs, Map, Result).
det_insert_from_assoc_list(Pairs, !Map) :-
    assoc_list.foldl(map.det_insert, Pairs, !Map).
det_insert_from_corresponding_lists(Map, Keys, Values) = Result :-
    det_insert_from_corresponding_lists(Keys, Values, Map, Result).
det_insert_from_corresponding_lists(Keys, Values, !Map) :-
    foldl_corresponding(map.det_insert, Keys, Values, !Map).

set_from_assoc_list(Map, Pairs) = Result :-
    set_from_assoc_list(Pairs, Map, Result).
set_from_assoc_list(Pairs, !Map) :- assoc_list.foldl(map.set, Pairs, !Map).
set_from_corresponding_lists(Map, Keys, Values) = Result :-
    set_from_corresponding_lists(Keys, Values, Map, Result).
set_from_corresponding_lists(Keys, Values, !Map) :-
    foldl_corresponding(map.set, Keys, Values, !Map).

delete(Map, Key) = tree234.delete(Map, Key).
delete(Key, Map, tree234.delete(Map, Key)).
delete_list(Map, Keys) = list.foldl((func(Key, Rest) = tree234.delete(Rest, Key)), Keys, Map).
delete_list(Keys, Map, map.delete_list(Map, Keys)).
delete_sorted_list(Map, Keys) = map.delete_list(Map, Keys).
delete_sorted_list(Keys, Map, map.delete_list(Map, Keys)).

remove(Key, Value, !Map) :- tree234.remove(Key, Value, !Map).
remove_smallest(Key, Value, !Map) :- tree234.remove_smallest(Key, Value, !Map).

det_remove(Key, Value, !Map) :-
    ( if tree234.remove(Key, Found, !Map) then
        Value = Found
    else
        report_lookup_error("map.det_remove: key not found", Key, Value)
    ).

transform_value(P, Key, !Map) :- tree234.transform_value(P, Key, !Map).

det_transform_value(F, Key, Map) = Result :-
    det_transform_value((pred(Old::in, New::out) is det :- New = F(Old)), Key, Map, Result).
det_transform_value(P, Key, !Map) :-
    ( if tree234.transform_value(P, Key, !Map) then
        true
    else
        report_lookup_error("map.det_transform_value: key not found", Key)
    ).

elem(Key, Map) = Value :- tree234.search(Map, Key, Value).
det_elem(Key, Map) = map.lookup(Map, Key).
'elem :='(Key, Map, Value) = tree234.set(Map, Key, Value).
'det_elem :='(Key, Map, Value) = det_update(Map, Key, Value).

%-----------------------------------------------------------------------------%
% Lists and sets

keys(Map) = tree234.keys(Map).
values(Map) = tree234.values(Map).
count(Map) = tree234.count(Map).
keys(Map, tree234.keys(Map)).
values(Map, tree234.values(Map)).
count(Map, tree234.count(Map)).
keys_and_values(Map, tree234.keys(Map), tree234.values(Map)).

sorted_keys(Map) = tree234.keys(Map).
keys_as_set(Map) = sorted_list_to_set(tree234.keys(Map)).
to_assoc_list(Map) = tree234.tree234_to_assoc_list(Map).
to_sorted_assoc_list(Map) = to_assoc_list(Map).
from_assoc_list(Pairs) = tree234.assoc_list_to_tree234(Pairs).
optimize(Map) = Map.
sorted_keys(Map, sorted_keys(Map)).
keys_as_set(Map, keys_as_set(Map)).
to_assoc_list(Map, to_assoc_list(Map)).
to_sorted_assoc_list(Map, to_sorted_assoc_list(Map)).
from_assoc_list(Pairs, from_assoc_list(Pairs)).
optimize(Map, optimize(Map)).

from_sorted_assoc_list(Pairs, Map) :-
    tree234.from_sorted_assoc_list(Pairs, Map).
from_rev_sorted_assoc_list(Pairs, Map) :-
    tree234.from_rev_sorted_assoc_list(Pairs, Map).
from_sorted_assoc_list(Pairs) = Result :-
    from_sorted_assoc_list(Pairs, Result).
from_rev_sorted_assoc_list(Pairs) = Result :-
    from_rev_sorted_assoc_list(Pairs, Result).

from_corresponding_lists(Keys, Values) = set_from_corresponding_lists(map.init, Keys, Values).
from_corresponding_lists(Keys, Values, map.from_corresponding_lists(Keys, Values)).

    % Visiting the keys downwards puts each at the front of its set.
reverse_map(Map) = map.foldr(add_holder, Map, map.init).

:- func add_holder(K, V, map(V, set(K))) = map(V, set(K)).
add_holder(Key, Value, Holders) = tree234.set(Holders, Value, set.insert(Others, Key)) :-
    Others = ( if tree234.search(Holders, Value, Keys) then Keys else set.init ).

select(Map, Keys) = select_sorted_list(Map, to_sorted_list(Keys)).
select_sorted_list(Map, Keys) =
    from_sorted_assoc_list(list.filter_map(entry(Map), Keys)).
select(Map, Set, select(Map, Set)).
select_sorted_list(Map, List, select_sorted_list(Map, List)).

:- func entry(map(K, V), K) = pair(K, V) is semidet.
entry(Map, Key) = Key - Value :- tree234.search(Map, Key, Value).

select_unselect(Map, Keys, Chosen, Others) :-
    select_unselect_sorted_list(Map, to_sorted_list(Keys), Chosen, Others).
select_unselect_sorted_list(Map, Keys, select_sorted_list(Map, Keys), map.delete_list(Map, Keys)).

%-----------------------------------------------------------------------------%
% Two or more maps

equal(A, B) :- tree234.equal(A, B).

merge(A, B, Merged) :- map.foldl(map.det_insert, B, A, Merged).
merge(A, B) = Merged :- map.merge(A, B, Merged).

overlay(Under, Over, Map) :- map.foldl(map.set, Over, Under, Map).
overlay_large_map(Under, Over, Map) :-
    map.foldl(insert_if_new, Under, Over, Map).
overlay(MapA, MapB) = Result :- overlay(MapA, MapB, Result).
overlay_large_map(MapA, MapB) = Result :-
    overlay_large_map(MapA, MapB, Result).

:- pred insert_if_new(K::in, V::in, map(K, V)::in, map(K, V)::out) is det.
insert_if_new(Key, Value, !Map) :- tree234.search_insert(Key, Value, _, !Map).

common_subset(A, B) =
    from_sorted_assoc_list(assoc_list.common_subset(to_assoc_list(A), to_assoc_list(B))).

intersect(P, A, B, from_sorted_assoc_list(Pairs)) :-
    combine(shared_keys, P, to_assoc_list(A), to_assoc_list(B), Pairs).
union(P, A, B, from_sorted_assoc_list(Pairs)) :-
    combine(all_keys, P, to_assoc_list(A), to_assoc_list(B), Pairs).

:- type wanted
    --->    shared_keys
    ;       all_keys.

:- pred combine(wanted, pred(V, V, V), assoc_list(K, V), assoc_list(K, V),
    assoc_list(K, V)).
:- mode combine(in, pred(in, in, out) is det, in, in, out) is det.
:- mode combine(in, pred(in, in, out) is semidet, in, in, out) is semidet.
combine(Wanted, P, As, Bs, Pairs) :-
    ( if As = [A @ (KeyA - ValueA) | MoreAs], Bs = [B @ (KeyB - ValueB) | MoreBs] then
        compare(Order, KeyA, KeyB),
        NextAs = ( if Order = (>) then As else MoreAs ),
        NextBs = ( if Order = (<) then Bs else MoreBs ),
        ( if Order = (=) then
            P(ValueA, ValueB, Value),
            Pair = KeyA - Value,
            combine(Wanted, P, NextAs, NextBs, Rest),
            Pairs = [Pair | Rest]
        else if Wanted = all_keys then
            Pair = ( if Order = (<) then A else B ),
            combine(Wanted, P, NextAs, NextBs, Rest),
            Pairs = [Pair | Rest]
        else
            combine(Wanted, P, NextAs, NextBs, Pairs)
        )
    else
        Pairs = ( if Wanted = all_keys then As ++ Bs else [] )
    ).

intersect(F, A, B) = Map :-
    map.intersect((pred(X::in, Y::in, Z::out) is det :- Z = F(X, Y)), A, B, Map).

det_intersect(F, A, B) = Map :-
    det_intersect((pred(X::in, Y::in, Z::out) is semidet :- Z = F(X, Y)), A, B, Map).
det_intersect(P, A, B, Map) :-
    Map =
        ( if map.intersect(P, A, B, Both) then
            Both
        else
            unexpected($pred, "map.intersect failed")
        ).

intersect_list(P, First, Others, Map) :-
    (
        Others = [],
        Map = First
    ;
        Others = [Second | Rest],
        det_split_list(length(Rest) // 2, Rest, Front, Back),
        intersect_list(P, First, Front, A),
        intersect_list(P, Second, Back, B),
        map.intersect(P, A, B, Map)
    ).

union(F, A, B) = Map :-
    map.union((pred(X::in, Y::in, Z::out) is det :- Z = F(X, Y)), A, B, Map).

det_union(F, A, B) = Map :-
    det_union((pred(X::in, Y::in, Z::out) is semidet :- Z = F(X, Y)), A, B, Map).
det_union(P, A, B, Map) :-
    Map = ( if map.union(P, A, B, Both) then Both else unexpected($pred, "map.union failed") ).

union_list(P, First, Others, Map) :-
    (
        Others = [],
        Map = First
    ;
        Others = [Second | Rest],
        det_split_list(length(Rest) // 2, Rest, Front, Back),
        union_list(P, First, Front, A),
        union_list(P, Second, Back, B),
        map.union(P, A, B, Map)
    ).

%-----------------------------------------------------------------------------%
% Traversals

foldl(F, Map, A) = tree234.foldl(F, Map, A).
foldl(P, Map, !A) :- tree234.foldl(P, Map, !A).
foldl2(P, Map, !A, !B) :- tree234.foldl2(P, Map, !A, !B).
foldl3(P, Map, !A, !B, !C) :- tree234.foldl3(P, Map, !A, !B, !C).
foldl4(P, Map, !A, !B, !C, !D) :- tree234.foldl4(P, Map, !A, !B, !C, !D).
foldl5(P, Map, !A, !B, !C, !D, !E) :- tree234.foldl5(P, Map, !A, !B, !C, !D, !E).
foldl6(P, Map, !A, !B, !C, !D, !E, !F) :- tree234.foldl6(P, Map, !A, !B, !C, !D, !E, !F).
foldl_values(P, Map, !A) :- tree234.foldl_values(P, Map, !A).
foldl2_values(P, Map, !A, !B) :- tree234.foldl2_values(P, Map, !A, !B).
foldl3_values(P, Map, !A, !B, !C) :- tree234.foldl3_values(P, Map, !A, !B, !C).
foldl4_values(P, Map, !A, !B, !C, !D) :- tree234.foldl4_values(P, Map, !A, !B, !C, !D).
foldl5_values(P, Map, !A, !B, !C, !D, !E) :- tree234.foldl5_values(P, Map, !A, !B, !C, !D, !E).
foldl6_values(P, Map, !A, !B, !C, !D, !E, !F) :-
    tree234.foldl6_values(P, Map, !A, !B, !C, !D, !E, !F).
foldr(F, Map, A) = tree234.foldr(F, Map, A).
foldr(P, Map, !A) :- tree234.foldr(P, Map, !A).
foldr2(P, Map, !A, !B) :- tree234.foldr2(P, Map, !A, !B).
foldr3(P, Map, !A, !B, !C) :- tree234.foldr3(P, Map, !A, !B, !C).
foldr4(P, Map, !A, !B, !C, !D) :- tree234.foldr4(P, Map, !A, !B, !C, !D).
foldr5(P, Map, !A, !B, !C, !D, !E) :- tree234.foldr5(P, Map, !A, !B, !C, !D, !E).
foldr6(P, Map, !A, !B, !C, !D, !E, !F) :- tree234.foldr6(P, Map, !A, !B, !C, !D, !E, !F).
map_values(F, Map) = tree234.map_values(F, Map).
map_values(P, MapA, MapB) :- tree234.map_values(P, MapA, MapB).
map_values_only(F, Map) = tree234.map_values_only(F, Map).
map_values_only(P, MapA, MapB) :- tree234.map_values_only(P, MapA, MapB).
map_foldl(P, MapA, MapB, !A) :- tree234.map_foldl(P, MapA, MapB, !A).
map_foldl2(P, MapA, MapB, !A, !B) :- tree234.map_foldl2(P, MapA, MapB, !A, !B).
map_foldl3(P, MapA, MapB, !A, !B, !C) :- tree234.map_foldl3(P, MapA, MapB, !A, !B, !C).
map_foldl4(P, MapA, MapB, !A, !B, !C, !D) :- tree234.map_foldl4(P, MapA, MapB, !A, !B, !C, !D).
map_values_foldl(P, MapA, MapB, !A) :- tree234.map_values_foldl(P, MapA, MapB, !A).
map_values_foldl2(P, MapA, MapB, !A, !B) :- tree234.map_values_foldl2(P, MapA, MapB, !A, !B).
map_values_foldl3(P, MapA, MapB, !A, !B, !C) :-
    tree234.map_values_foldl3(P, MapA, MapB, !A, !B, !C).
filter_map_values(P, MapA, MapB) :- tree234.filter_map_values(P, MapA, MapB).
filter_map_values_only(P, MapA, MapB) :- tree234.filter_map_values_only(P, MapA, MapB).

%-----------------------------------------------------------------------------%
% Later additions

is_non_empty(Map) :- tree234.is_non_empty(Map).
ucount(Map) = tree234.ucount(Map).
ucount(Map, tree234.ucount(Map)).
min_key(Map, tree234.min_key(Map)).
max_key(Map, tree234.max_key(Map)).
sorted_keys_match(Map, Keys) :- tree234.sorted_keys_match(Map, Keys).
compose_maps(First, Second, tree234.map_values_only((func(B) = map.lookup(Second, B)), First)).

map_values_only_foldl(P, !Map, !A) :- tree234.map_values_foldl(P, !Map, !A).
map_values_only_foldl2(P, !Map, !A, !B) :- tree234.map_values_foldl2(P, !Map, !A, !B).
map_values_only_foldl3(P, !Map, !A, !B, !C) :- tree234.map_values_foldl3(P, !Map, !A, !B, !C).

old_merge(A, B) = overlay_large_map(B, A).
old_merge(A, B, old_merge(A, B)).
