% Balanced search trees with one to three entries in a node. They implement
% map, whose interface describes each operation more fully.
:- module tree234.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module pretty_printer.
:- import_module term.

:- import_module maybe.

    % A finite map from K to V.
:- type tree234(K, V).

    % The trees of no entries and of one.
:- func init = tree234(K, V).
:- pred init(tree234(K, V)::uo) is det.
:- func singleton(K, V) = tree234(K, V).
:- pred is_empty(tree234(K, V)::in) is semidet.

    % Whether two trees have the same entries, whatever their shapes.
:- pred equal(tree234(K, V)::in, tree234(K, V)::in) is semidet.

    % Each entry, in ascending order of key.
:- pred member(tree234(K, V)::in, K::out, V::out) is nondet.

    % The value of a key; lookup throws where search fails.
:- pred search(tree234(K, V)::in, K::in, V::out) is semidet.
:- func lookup(tree234(K, V), K) = V.
:- pred lookup(tree234(K, V)::in, K::in, V::out) is det.

    % The entry of a key, or else the nearest below it, or above it.
:- pred lower_bound_search(tree234(K, V)::in, K::in, K::out, V::out)
    is semidet.
:- pred lower_bound_lookup(tree234(K, V)::in, K::in, K::out, V::out)
    is det.
:- pred upper_bound_search(tree234(K, V)::in, K::in, K::out, V::out)
    is semidet.
:- pred upper_bound_lookup(tree234(K, V)::in, K::in, K::out, V::out)
    is det.

    % The extreme keys.
:- func max_key(tree234(K, V)) = K is semidet.
:- func min_key(tree234(K, V)) = K is semidet.

    % Add or change an entry. insert needs a new key; update and
    % transform_value need an old one.
:- pred insert(K::in, V::in, tree234(K, V)::in, tree234(K, V)::out)
    is semidet.
:- pred search_insert(K::in, V::in, maybe(V)::out,
    tree234(K, V)::in, tree234(K, V)::out) is det.
:- pred update(K::in, V::in, tree234(K, V)::in, tree234(K, V)::out)
    is semidet.
:- func set(tree234(K, V), K, V) = tree234(K, V).
:- pred set(K::in, V::in, tree234(K, V)::in, tree234(K, V)::out) is det.
:- pred transform_value(pred(V, V)::in(pred(in, out) is det), K::in,
    tree234(K, V)::in, tree234(K, V)::out) is semidet.

    % Drop an entry. remove fails when there is none.
:- func delete(tree234(K, V), K) = tree234(K, V).
:- pred delete(K::in, tree234(K, V)::in, tree234(K, V)::out) is det.
:- pred remove(K, V, tree234(K, V), tree234(K, V)).
:- mode remove(in, out, in, out) is semidet.
:- pred remove_smallest(K, V, tree234(K, V), tree234(K, V)).
:- mode remove_smallest(out, out, in, out) is semidet.

    % The contents, in ascending order of key.
:- func keys(tree234(K, V)) = list(K).
:- pred keys(tree234(K, V)::in, list(K)::out) is det.
:- func values(tree234(K, V)) = list(V).
:- pred values(tree234(K, V)::in, list(V)::out) is det.
:- pred keys_and_values(tree234(K, V)::in, list(K)::out, list(V)::out) is det.
:- func count(tree234(K, V)) = int.
:- pred count(tree234(K, V)::in, int::out) is det.
:- func tree234_to_assoc_list(tree234(K, V)) = assoc_list(K, V).
:- pred tree234_to_assoc_list(tree234(K, V)::in,
    assoc_list(K, V)::out) is det.

    % Build a tree. From pairs that are already in order this takes linear
    % time.
:- func assoc_list_to_tree234(assoc_list(K, V)) = tree234(K, V).
:- pred assoc_list_to_tree234(assoc_list(K, V)::in,
    tree234(K, V)::out) is det.
:- pred from_sorted_assoc_list(assoc_list(K, V)::in,
    tree234(K, V)::out) is det.
:- pred from_rev_sorted_assoc_list(assoc_list(K, V)::in,
    tree234(K, V)::out) is det.

    % Visit the entries upwards, or downwards.
:- func foldl(func(K, V, A) = A, tree234(K, V), A) = A.
:- pred foldl(pred(K, V, A, A), tree234(K, V), A, A).
:- mode foldl(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl(pred(in, in, in, out) is cc_multi, in, in, out) is cc_multi.
:- mode foldl(pred(in, in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- mode foldl(pred(in, in, mdi, muo) is cc_multi, in, mdi, muo) is cc_multi.
:- pred foldl2(pred(K, V, A, A, B, B), tree234(K, V), A, A, B, B).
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
:- pred foldl3(pred(K, V, A, A, B, B, C, C), tree234(K, V),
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
:- pred foldl4(pred(K, V, A, A, B, B, C, C, D, D), tree234(K, V),
    A, A, B, B, C, C, D, D).
:- mode foldl4(pred(in, in, in, out, in, out, in, out, in, out)
    is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, mdi, muo)
    is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(pred(in, in, in, out, in, out, di, uo, di, uo) is det,
    in, in, out, in, out, di, uo, di, uo) is det.
:- mode foldl4(pred(in, in, in, out, di, uo, di, uo, di, uo) is det,
    in, in, out, di, uo, di, uo, di, uo) is det.
:- mode foldl4(pred(in, in, di, uo, di, uo, di, uo, di, uo) is det,
    in, di, uo, di, uo, di, uo, di, uo) is det.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, in, out)
    is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(pred(in, in, in, out, in, out, in, out, di, uo)
    is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(pred(K, V, A, A, B, B, C, C, D, D, E, E), tree234(K, V),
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
:- mode foldl5(pred(in, in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl5(pred(in, in, in, out, in, out, in, out, in, out, di, uo)
    is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6(pred(K, V, A, A, B, B, C, C, D, D, E, E, F, F), tree234(K, V),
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
:- mode foldl6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl6(pred(in, in, in, out, in, out, in, out, in, out,
    in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl_values(pred(V, A, A), tree234(K, V), A, A).
:- mode foldl_values(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl_values(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl_values(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl_values(pred(in, in, out) is semidet, in, in, out)
    is semidet.
:- mode foldl_values(pred(in, mdi, muo) is semidet, in, mdi, muo)
    is semidet.
:- mode foldl_values(pred(in, di, uo) is semidet, in, di, uo)
    is semidet.
:- mode foldl_values(pred(in, in, out) is cc_multi, in, in, out)
    is cc_multi.
:- mode foldl_values(pred(in, di, uo) is cc_multi, in, di, uo)
    is cc_multi.
:- mode foldl_values(pred(in, mdi, muo) is cc_multi, in, mdi, muo)
    is cc_multi.
:- pred foldl2_values(pred(V, A, A, B, B), tree234(K, V), A, A, B, B).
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
:- pred foldl3_values(pred(V, A, A, B, B, C, C), tree234(K, V),
    A, A, B, B, C, C).
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out) is det.
:- mode foldl3_values(pred(in, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, mdi, muo) is det.
:- mode foldl3_values(pred(in, in, out, in, out, di, uo) is det,
    in, in, out, in, out, di, uo) is det.
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out) is semidet.
:- mode foldl3_values(pred(in, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_values(pred(in, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, di, uo) is semidet.
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is cc_multi,
    in, in, out, in, out, in, out) is cc_multi.
:- mode foldl3_values(pred(in, in, out, in, out, mdi, muo) is cc_multi,
    in, in, out, in, out, mdi, muo) is cc_multi.
:- mode foldl3_values(pred(in, in, out, in, out, di, uo) is cc_multi,
    in, in, out, in, out, di, uo) is cc_multi.
:- pred foldl4_values(pred(V, A, A, B, B, C, C, D, D), tree234(K, V),
    A, A, B, B, C, C, D, D).
:- mode foldl4_values(pred(in, in, out, in, out, in, out, in, out)
    is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, mdi, muo)
    is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4_values(pred(in, in, out, in, out, di, uo, di, uo) is det,
    in, in, out, in, out, di, uo, di, uo) is det.
:- mode foldl4_values(pred(in, in, out, di, uo, di, uo, di, uo) is det,
    in, in, out, di, uo, di, uo, di, uo) is det.
:- mode foldl4_values(pred(in, di, uo, di, uo, di, uo, di, uo) is det,
    in, di, uo, di, uo, di, uo, di, uo) is det.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, in, out)
    is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4_values(pred(in, in, out, in, out, in, out, di, uo)
    is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5_values(pred(V, A, A, B, B, C, C, D, D, E, E), tree234(K, V),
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
:- mode foldl5_values(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl5_values(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6_values(pred(V, A, A, B, B, C, C, D, D, E, E, F, F),
    tree234(K, V), A, A, B, B, C, C, D, D, E, E, F, F).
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
:- mode foldl6_values(pred(in, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl6_values(pred(in, in, out, in, out, in, out, in, out,
    in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- func foldr(func(K, V, A) = A, tree234(K, V), A) = A.
:- pred foldr(pred(K, V, A, A), tree234(K, V), A, A).
:- mode foldr(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldr(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldr(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldr(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode foldr(pred(in, in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldr(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldr(pred(in, in, in, out) is cc_multi, in, in, out) is cc_multi.
:- mode foldr(pred(in, in, di, uo) is cc_multi, in, di, uo) is cc_multi.
:- mode foldr(pred(in, in, mdi, muo) is cc_multi, in, mdi, muo) is cc_multi.
:- pred foldr2(pred(K, V, A, A, B, B), tree234(K, V), A, A, B, B).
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
:- pred foldr3(pred(K, V, A, A, B, B, C, C), tree234(K, V),
    A, A, B, B, C, C).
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
:- pred foldr4(pred(K, V, A, A, B, B, C, C, D, D), tree234(K, V),
    A, A, B, B, C, C, D, D).
:- mode foldr4(pred(in, in, in, out, in, out, in, out, in, out)
    is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, mdi, muo)
    is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldr4(pred(in, in, in, out, in, out, di, uo, di, uo) is det,
    in, in, out, in, out, di, uo, di, uo) is det.
:- mode foldr4(pred(in, in, in, out, di, uo, di, uo, di, uo) is det,
    in, in, out, di, uo, di, uo, di, uo) is det.
:- mode foldr4(pred(in, in, di, uo, di, uo, di, uo, di, uo) is det,
    in, di, uo, di, uo, di, uo, di, uo) is det.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, in, out)
    is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr4(pred(in, in, in, out, in, out, in, out, di, uo)
    is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldr5(pred(K, V, A, A, B, B, C, C, D, D, E, E), tree234(K, V),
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
:- pred foldr6(pred(K, V, A, A, B, B, C, C, D, D, E, E, F, F), tree234(K, V),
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

    % Compute new values, in ascending order of key.
:- func map_values(func(K, V) = W, tree234(K, V)) = tree234(K, W).
:- pred map_values(pred(K, V, W), tree234(K, V), tree234(K, W)).
:- mode map_values(pred(in, in, out) is det, in, out) is det.
:- mode map_values(pred(in, in, out) is semidet, in, out) is semidet.
:- func map_values_only(func(V) = W, tree234(K, V)) = tree234(K, W).
:- pred map_values_only(pred(V, W), tree234(K, V), tree234(K, W)).
:- mode map_values_only(pred(in, out) is det, in, out) is det.
:- mode map_values_only(pred(in, out) is semidet, in, out) is semidet.
:- pred map_foldl(pred(K, V, W, A, A),
    tree234(K, V), tree234(K, W), A, A).
:- mode map_foldl(pred(in, in, out, in, out) is det,
    in, out, in, out) is det.
:- mode map_foldl(pred(in, in, out, mdi, muo) is det,
    in, out, mdi, muo) is det.
:- mode map_foldl(pred(in, in, out, di, uo) is det,
    in, out, di, uo) is det.
:- mode map_foldl(pred(in, in, out, in, out) is semidet,
    in, out, in, out) is semidet.
:- mode map_foldl(pred(in, in, out, mdi, muo) is semidet,
    in, out, mdi, muo) is semidet.
:- mode map_foldl(pred(in, in, out, di, uo) is semidet,
    in, out, di, uo) is semidet.
:- mode map_foldl(in(pred(in, in, out, in, out) is cc_multi), in, out, in, out) is cc_multi.
:- mode map_foldl(in(pred(in, in, out, mdi, muo) is cc_multi), in, out, mdi, muo) is cc_multi.
:- mode map_foldl(in(pred(in, in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pred map_foldl2(pred(K, V, W, A, A, B, B),
    tree234(K, V), tree234(K, W), A, A, B, B).
:- mode map_foldl2(pred(in, in, out, in, out, in, out) is det,
    in, out, in, out, in, out) is det.
:- mode map_foldl2(pred(in, in, out, in, out, mdi, muo) is det,
    in, out, in, out, mdi, muo) is det.
:- mode map_foldl2(pred(in, in, out, di, uo, di, uo) is det,
    in, out, di, uo, di, uo) is det.
:- mode map_foldl2(pred(in, in, out, in, out, di, uo) is det,
    in, out, in, out, di, uo) is det.
:- mode map_foldl2(pred(in, in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out) is semidet.
:- mode map_foldl2(pred(in, in, out, in, out, mdi, muo) is semidet,
    in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl2(pred(in, in, out, in, out, di, uo) is semidet,
    in, out, in, out, di, uo) is semidet.
:- mode map_foldl2(in(pred(in, in, out, in, out, in, out) is cc_multi), in, out, in, out, in, out)
    is cc_multi.
:- mode map_foldl2(in(pred(in, in, out, in, out, mdi, muo) is cc_multi), in, out, in, out, mdi,
    muo) is cc_multi.
:- mode map_foldl2(in(pred(in, in, out, in, out, di, uo) is cc_multi), in, out, in, out, di, uo)
    is cc_multi.
:- pred map_foldl3(pred(K, V, W, A, A, B, B, C, C),
    tree234(K, V), tree234(K, W), A, A, B, B, C, C).
:- mode map_foldl3(pred(in, in, out, in, out, in, out, in, out) is det,
    in, out, in, out, in, out, in, out) is det.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, mdi, muo) is det,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode map_foldl3(pred(in, in, out, di, uo, di, uo, di, uo) is det,
    in, out, di, uo, di, uo, di, uo) is det.
:- mode map_foldl3(pred(in, in, out, in, out, di, uo, di, uo) is det,
    in, out, in, out, di, uo, di, uo) is det.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, in, out)
    is semidet,
    in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, mdi, muo)
    is semidet,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl3(pred(in, in, out, in, out, in, out, di, uo)
    is semidet,
    in, out, in, out, in, out, di, uo) is semidet.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, in, out) is cc_multi), in, out, in, out,
    in, out, in, out) is cc_multi.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, mdi, muo) is cc_multi), in, out, in, out,
    in, out, mdi, muo) is cc_multi.
:- mode map_foldl3(in(pred(in, in, out, di, uo, di, uo, di, uo) is cc_multi), in, out, di, uo, di,
    uo, di, uo) is cc_multi.
:- pred map_foldl4(pred(K, V, W, A, A, B, B, C, C, D, D),
    tree234(K, V), tree234(K, W), A, A, B, B, C, C, D, D).
:- mode map_foldl4(pred(in, in, out, in, out, in, out, in, out, in, out)
    is det,
    in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_foldl4(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is det,
    in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode map_foldl4(pred(in, in, out, in, out, di, uo, di, uo, di, uo) is det,
    in, out, in, out, di, uo, di, uo, di, uo) is det.
:- mode map_foldl4(pred(in, in, out, in, out, in, out, di, uo, di, uo) is det,
    in, out, in, out, in, out, di, uo, di, uo) is det.
:- mode map_foldl4(pred(in, in, out, in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, in, out, di, uo) is det.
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
:- pred map_values_foldl(pred(V, W, A, A),
    tree234(K, V), tree234(K, W), A, A).
:- mode map_values_foldl(pred(in, out, di, uo) is det,
    in, out, di, uo) is det.
:- mode map_values_foldl(pred(in, out, in, out) is det,
    in, out, in, out) is det.
:- mode map_values_foldl(pred(in, out, in, out) is semidet,
    in, out, in, out) is semidet.
:- mode map_values_foldl(in(pred(in, out, in, out) is cc_multi), in, out, in, out) is cc_multi.
:- mode map_values_foldl(in(pred(in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pred map_values_foldl2(pred(V, W, A, A, B, B),
    tree234(K, V), tree234(K, W), A, A, B, B).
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
    tree234(K, V), tree234(K, W), A, A, B, B, C, C).
:- mode map_values_foldl3(
    pred(in, out, di, uo, di, uo, di, uo) is det,
    in, out, di, uo, di, uo, di, uo) is det.
:- mode map_values_foldl3(
    pred(in, out, in, out, di, uo, di, uo) is det,
    in, out, in, out, di, uo, di, uo) is det.
:- mode map_values_foldl3(
    pred(in, out, in, out, in, out, di, uo) is det,
    in, out, in, out, in, out, di, uo) is det.
:- mode map_values_foldl3(
    pred(in, out, in, out, in, out, in, out) is det,
    in, out, in, out, in, out, in, out) is det.
:- mode map_values_foldl3(
    pred(in, out, in, out, in, out, in, out) is semidet,
    in, out, in, out, in, out, in, out) is semidet.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, in, out) is cc_multi), in, out, in,
    out, in, out, in, out) is cc_multi.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, di, uo) is cc_multi), in, out, in,
    out, in, out, di, uo) is cc_multi.
:- pred filter_map_values(pred(K, V, W)::in(pred(in, in, out) is semidet),
    tree234(K, V)::in, tree234(K, W)::out) is det.
:- pred filter_map_values_only(pred(V, W)::in(pred(in, out) is semidet),
    tree234(K, V)::in, tree234(K, W)::out) is det.

    % The form that the pretty printer shows.
:- func tree234_to_doc(tree234(K, V)) = pretty_printer.doc.

    % Not in the library reference, but used by existing programs: the height,
    % if all the leaves are at one depth.
:- pred well_formed(tree234(K, V)::in, maybe(int)::out) is det.

:- pragma later_additions.

:- use_module private_map_order.

    % The nodes. Every path from the root to empty has the same length. Trees
    % compare by their entries, yet a pattern can look at a node in det code.
:- type tree234(K, V)
    --->    empty
    ;       two(K, V, tree234(K, V), tree234(K, V))
    ;       three(K, V, K, V, tree234(K, V), tree234(K, V), tree234(K, V))
    ;       four(K, V, K, V, K, V,
                tree234(K, V), tree234(K, V), tree234(K, V), tree234(K, V))
    where equality is private_map_order.same_entries,
        comparison is private_map_order.compare_entries.

    % Trees whose nodes are unique, and their modes.
:- inst uniq_tree234(K, V) for tree234/2 ==
    unique((
        empty
    ;   two(K, V, uniq_tree234(K, V), uniq_tree234(K, V))
    ;   three(K, V, K, V, uniq_tree234(K, V), uniq_tree234(K, V),
            uniq_tree234(K, V))
    ;   four(K, V, K, V, K, V, uniq_tree234(K, V), uniq_tree234(K, V),
            uniq_tree234(K, V), uniq_tree234(K, V))
    )).
:- inst uniq_tree234_gg for tree234/2 ==
    unique((
        empty
    ;   two(ground, ground, uniq_tree234_gg, uniq_tree234_gg)
    ;   three(ground, ground, ground, ground,
            uniq_tree234_gg, uniq_tree234_gg, uniq_tree234_gg)
    ;   four(ground, ground, ground, ground, ground, ground,
            uniq_tree234_gg, uniq_tree234_gg, uniq_tree234_gg, uniq_tree234_gg)
    )).
:- mode di_tree234(K, V) == uniq_tree234(K, V) >> dead.
:- mode di_tree234       == uniq_tree234(ground, ground) >> dead.
:- mode uo_tree234(K, V) == free >> uniq_tree234(K, V).
:- mode uo_tree234       == free >> uniq_tree234(ground, ground).

    % A lower bound on the number of entries, found without counting them.
:- pred find_min_size_based_on_depth(tree234(K, V)::in, int::out) is det.

    % Whether there are entries, how many, and the extreme keys.
:- pred is_non_empty(tree234(K, V)::in) is semidet.
:- func ucount(tree234(K, V)) = uint.
:- pred ucount(tree234(K, V)::in, uint::out) is det.
:- pred min_key(tree234(K, V)::in, K::out) is semidet.
:- pred max_key(tree234(K, V)::in, K::out) is semidet.

    % Whether a list is that of the keys. It stops at the first difference.
:- pred sorted_keys_match(tree234(K, V)::in, list(K)::in) is semidet.

    % Other names for map_values_foldl and its like.
:- pred map_values_only_foldl(pred(V, W, A, A), tree234(K, V), tree234(K, W), A, A).
:- mode map_values_only_foldl(in(pred(in, out, in, out) is det), in, out, in, out) is det.
:- mode map_values_only_foldl(in(pred(in, out, di, uo) is det), in, out, di, uo) is det.
:- mode map_values_only_foldl(in(pred(in, out, in, out) is semidet), in, out, in, out) is semidet.
:- mode map_values_only_foldl(in(pred(in, out, in, out) is cc_multi), in, out, in, out) is cc_multi.
:- mode map_values_only_foldl(in(pred(in, out, di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pred map_values_only_foldl2(pred(V, W, A, A, B, B), tree234(K, V), tree234(K, W), A, A, B, B).
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is det), in, out, in, out, in,
    out) is det.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, di, uo) is det), in, out, in, out, di, uo)
    is det.
:- mode map_values_only_foldl2(in(pred(in, out, di, uo, di, uo) is det), in, out, di, uo, di, uo)
    is det.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is semidet), in, out, in, out,
    in, out) is semidet.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is cc_multi), in, out, in, out,
    in, out) is cc_multi.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, di, uo) is cc_multi), in, out, in, out,
    di, uo) is cc_multi.
:- pred map_values_only_foldl3(pred(V, W, A, A, B, B, C, C), tree234(K, V), tree234(K, W), A, A, B,
    B, C, C).
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in, out) is det), in, out, in,
    out, in, out, in, out) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, di, uo) is det), in, out, in,
    out, in, out, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, di, uo, di, uo) is det), in, out, in, out,
    di, uo, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, di, uo, di, uo, di, uo) is det), in, out, di, uo,
    di, uo, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in, out) is semidet), in, out,
    in, out, in, out, in, out) is semidet.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in, out) is cc_multi), in, out,
    in, out, in, out, in, out) is cc_multi.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, di, uo) is cc_multi), in, out,
    in, out, in, out, di, uo) is cc_multi.

:- implementation.

:- import_module int.
:- import_module pair.
:- import_module private_hashed.
:- import_module private_nodes.
:- import_module private_tree.
:- import_module require.
:- use_module private_docs.
:- use_module uint.

init = empty.
init(empty).
singleton(Key, Value) = two(Key, Value, empty, empty).
is_empty(empty).
equal(A, B) :- A = B.
tree234_to_doc(Tree) = private_docs.map_doc(tree234_to_assoc_list(Tree)).
well_formed(Tree, Height) :- even_height(settled(Tree), Height).

%-----------------------------------------------------------------------------%
% Searching

search(Tree, Key, Value) :-
    Form = for_reading(Tree),
    ( if is_hashed(Form) then
        Value = value_of(Form, entry_of(Form, Key))
    else
        find(Form, Key, Value)
    ).

lookup(Tree, Key) = Value :-
    ( if tree234.search(Tree, Key, Found) then
        Value = Found
    else
        report_lookup_error("tree234.lookup: key not found.", Key, Value)
    ).
lookup(Tree, Key, tree234.lookup(Tree, Key)).

lower_bound_search(Tree, Key, K, V) :- nearest(-1, settled(Tree), Key, K, V).
upper_bound_search(Tree, Key, K, V) :- nearest(1, settled(Tree), Key, K, V).

lower_bound_lookup(Tree, Key, K, V) :-
    ( if lower_bound_search(Tree, Key, FoundK, FoundV) then
        K = FoundK,
        V = FoundV
    else
        report_lookup_error("tree234.lower_bound_lookup: key not found.", Key, V)
    ).

upper_bound_lookup(Tree, Key, K, V) :-
    ( if upper_bound_search(Tree, Key, FoundK, FoundV) then
        K = FoundK,
        V = FoundV
    else
        report_lookup_error("tree234.upper_bound_lookup: key not found.", Key, V)
    ).

min_key(Tree) = least(settled(Tree)).
max_key(Tree) = greatest(settled(Tree)).

member(Tree, Key, Value) :-
    branch(Tree, Left, K, V, Rest),
    ( tree234.member(Left, Key, Value)
    ; Key = K, Value = V
    ; tree234.member(Rest, Key, Value)
    ).

%-----------------------------------------------------------------------------%
% Adding and changing entries

set(Tree, Key, Value) = Result :-
    Form = for_writing(Tree),
    ( if Entry = claim(Form, Key) then
        Result = stored(Form, Entry, Value)
    else
        Old = settled(Form),
        Result = heir(Old, with(Old, Key, Value))
    ).
set(Key, Value, Tree, tree234.set(Tree, Key, Value)).

insert(Key, Value, Tree, Result) :-
    Form = for_writing(Tree),
    ( if Entry = claim(Form, Key) then
        is_vacant(Form, Entry),
        Result = stored(Form, Entry, Value)
    else
        Old = settled(Form),
        add(Key, Value, Old, New),
        Result = heir(Old, New)
    ).

search_insert(Key, Value, Old, !Tree) :-
    ( if tree234.search(!.Tree, Key, Found) then
        Old = yes(Found)
    else
        Old = no,
        tree234.set(Key, Value, !Tree)
    ).

update(Key, Value, Tree, Result) :-
    Form = for_writing(Tree),
    ( if is_hashed(Form) then
        Result = stored(Form, entry_of(Form, Key), Value)
    else
        change((pred(_::in, Given::out) is det :- Given = Value), Key, Form, New),
        Result = heir(Form, New)
    ).

transform_value(P, Key, Tree, Result) :-
    Form = for_writing(Tree),
    ( if is_hashed(Form) then
        Entry = entry_of(Form, Key),
        P(value_of(Form, Entry), Value),
        Result = stored(Form, Entry, Value)
    else
        change(P, Key, Form, New),
        Result = heir(Form, New)
    ).

%-----------------------------------------------------------------------------%
% Removing entries

delete(Tree, Key) = ( if tree234.remove(Key, _, Tree, Rest) then Rest else Tree ).
delete(Key, Tree, tree234.delete(Tree, Key)).

remove(Key, Value, Tree, Result) :-
    Form = for_writing(Tree),
    ( if is_hashed(Form) then
        Entry = entry_of(Form, Key),
        Value = value_of(Form, Entry),
        Result = vacated(Form, Entry)
    else
        extract(Key, Value, Form, New),
        Result = heir(Form, New)
    ).

    % The rest inherits no credit, so a map that serves as a queue stays a tree.
remove_smallest(Key, Value, Tree, Rest) :- extract_least(Key, Value, settled(Tree), Rest).

%-----------------------------------------------------------------------------%
% Lists

keys(Tree) = tree234.foldr((func(K, _, Keys) = [K | Keys]), Tree, []).
values(Tree) = tree234.foldr((func(_, V, Values) = [V | Values]), Tree, []).
tree234_to_assoc_list(Tree) = tree234.foldr((func(K, V, Pairs) = [K - V | Pairs]), Tree, []).
assoc_list_to_tree234(Pairs) =
    list.foldl((func(K - V, Tree) = tree234.set(Tree, K, V)), Pairs, empty).
keys_and_values(Tree, tree234.keys(Tree), tree234.values(Tree)).

count(Tree) = ( if Size = known_size(Tree) then Size else size(settled(Tree)) ).

keys(Tree, tree234.keys(Tree)).
values(Tree, tree234.values(Tree)).
count(Tree, count(Tree)).
tree234_to_assoc_list(Tree, tree234_to_assoc_list(Tree)).
assoc_list_to_tree234(Pairs, assoc_list_to_tree234(Pairs)).

from_rev_sorted_assoc_list(Pairs, Tree) :- from_sorted_assoc_list(reverse(Pairs), Tree).

from_sorted_assoc_list(Pairs, Tree) :-
    Leaves = length(Pairs) + 1,
    build(Leaves, capacity(Leaves, 1), Tree, Pairs, _).

:- func capacity(int, int) = int.

capacity(Leaves, Power) = ( if Power < Leaves then capacity(Leaves, 3 * Power) else Power ).

    % A tree with this many empty subtrees, as high as a tree of three-way
    % nodes that has Capacity of them.
:- pred build(int::in, int::in, tree234(K, V)::out, assoc_list(K, V)::in, assoc_list(K, V)::out)
    is det.

build(Leaves, Capacity, Tree, !Pairs) :-
    Below = Capacity // 3,
    ( if Capacity = 1 then
        Tree = empty
    else if Leaves =< 2 * Below then
        build(Leaves // 2, Below, A, !Pairs),
        det_head_tail(!.Pairs, K - V, !:Pairs),
        build((Leaves + 1) // 2, Below, B, !Pairs),
        Tree = two(K, V, A, B)
    else
        build(Leaves // 3, Below, A, !Pairs),
        det_head_tail(!.Pairs, K1 - V1, !:Pairs),
        build((Leaves + 1) // 3, Below, B, !Pairs),
        det_head_tail(!.Pairs, K2 - V2, !:Pairs),
        build((Leaves + 2) // 3, Below, C, !Pairs),
        Tree = three(K1, V1, K2, V2, A, B, C)
    ).

%-----------------------------------------------------------------------------%
% Traversals

foldl(F, Tree, Start) = End :-
    P = ( pred(K::in, V::in, Acc0::in, Acc::out) is det :- Acc = F(K, V, Acc0) ),
    tree234.foldl(P, Tree, Start, End).

foldr(F, Tree, Acc) = descend(F, settled(Tree), Acc).
foldl(P, Tree, !Acc) :- ascend(P, settled(Tree), !Acc).

foldr(P, Tree, !A) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldr(P, Right, !A),
        P(K, V, !A),
        tree234.foldr(P, Left, !A)
    else
        true
    ).

foldl_values(P, Tree, !A) :-
    ( if branch(Tree, Left, _, V, Right) then
        tree234.foldl_values(P, Left, !A),
        P(V, !A),
        tree234.foldl_values(P, Right, !A)
    else
        true
    ).

foldl2(P, Tree, !A1, !A2) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldl2(P, Left, !A1, !A2),
        P(K, V, !A1, !A2),
        tree234.foldl2(P, Right, !A1, !A2)
    else
        true
    ).

foldr2(P, Tree, !A1, !A2) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldr2(P, Right, !A1, !A2),
        P(K, V, !A1, !A2),
        tree234.foldr2(P, Left, !A1, !A2)
    else
        true
    ).

foldl2_values(P, Tree, !A1, !A2) :-
    ( if branch(Tree, Left, _, V, Right) then
        tree234.foldl2_values(P, Left, !A1, !A2),
        P(V, !A1, !A2),
        tree234.foldl2_values(P, Right, !A1, !A2)
    else
        true
    ).

foldl3(P, Tree, !A1, !A2, !A3) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldl3(P, Left, !A1, !A2, !A3),
        P(K, V, !A1, !A2, !A3),
        tree234.foldl3(P, Right, !A1, !A2, !A3)
    else
        true
    ).

foldr3(P, Tree, !A1, !A2, !A3) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldr3(P, Right, !A1, !A2, !A3),
        P(K, V, !A1, !A2, !A3),
        tree234.foldr3(P, Left, !A1, !A2, !A3)
    else
        true
    ).

foldl3_values(P, Tree, !A1, !A2, !A3) :-
    ( if branch(Tree, Left, _, V, Right) then
        tree234.foldl3_values(P, Left, !A1, !A2, !A3),
        P(V, !A1, !A2, !A3),
        tree234.foldl3_values(P, Right, !A1, !A2, !A3)
    else
        true
    ).

foldl4(P, Tree, !A1, !A2, !A3, !A4) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldl4(P, Left, !A1, !A2, !A3, !A4),
        P(K, V, !A1, !A2, !A3, !A4),
        tree234.foldl4(P, Right, !A1, !A2, !A3, !A4)
    else
        true
    ).

foldr4(P, Tree, !A1, !A2, !A3, !A4) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldr4(P, Right, !A1, !A2, !A3, !A4),
        P(K, V, !A1, !A2, !A3, !A4),
        tree234.foldr4(P, Left, !A1, !A2, !A3, !A4)
    else
        true
    ).

foldl4_values(P, Tree, !A1, !A2, !A3, !A4) :-
    ( if branch(Tree, Left, _, V, Right) then
        tree234.foldl4_values(P, Left, !A1, !A2, !A3, !A4),
        P(V, !A1, !A2, !A3, !A4),
        tree234.foldl4_values(P, Right, !A1, !A2, !A3, !A4)
    else
        true
    ).

foldl5(P, Tree, !A1, !A2, !A3, !A4, !A5) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldl5(P, Left, !A1, !A2, !A3, !A4, !A5),
        P(K, V, !A1, !A2, !A3, !A4, !A5),
        tree234.foldl5(P, Right, !A1, !A2, !A3, !A4, !A5)
    else
        true
    ).

foldr5(P, Tree, !A1, !A2, !A3, !A4, !A5) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldr5(P, Right, !A1, !A2, !A3, !A4, !A5),
        P(K, V, !A1, !A2, !A3, !A4, !A5),
        tree234.foldr5(P, Left, !A1, !A2, !A3, !A4, !A5)
    else
        true
    ).

foldl5_values(P, Tree, !A1, !A2, !A3, !A4, !A5) :-
    ( if branch(Tree, Left, _, V, Right) then
        tree234.foldl5_values(P, Left, !A1, !A2, !A3, !A4, !A5),
        P(V, !A1, !A2, !A3, !A4, !A5),
        tree234.foldl5_values(P, Right, !A1, !A2, !A3, !A4, !A5)
    else
        true
    ).

foldl6(P, Tree, !A1, !A2, !A3, !A4, !A5, !A6) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldl6(P, Left, !A1, !A2, !A3, !A4, !A5, !A6),
        P(K, V, !A1, !A2, !A3, !A4, !A5, !A6),
        tree234.foldl6(P, Right, !A1, !A2, !A3, !A4, !A5, !A6)
    else
        true
    ).

foldr6(P, Tree, !A1, !A2, !A3, !A4, !A5, !A6) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.foldr6(P, Right, !A1, !A2, !A3, !A4, !A5, !A6),
        P(K, V, !A1, !A2, !A3, !A4, !A5, !A6),
        tree234.foldr6(P, Left, !A1, !A2, !A3, !A4, !A5, !A6)
    else
        true
    ).

foldl6_values(P, Tree, !A1, !A2, !A3, !A4, !A5, !A6) :-
    ( if branch(Tree, Left, _, V, Right) then
        tree234.foldl6_values(P, Left, !A1, !A2, !A3, !A4, !A5, !A6),
        P(V, !A1, !A2, !A3, !A4, !A5, !A6),
        tree234.foldl6_values(P, Right, !A1, !A2, !A3, !A4, !A5, !A6)
    else
        true
    ).

map_values(F, Tree) = Result :-
    tree234.map_values((pred(K::in, V::in, W::out) is det :- W = F(K, V)), Tree, Result).
map_values_only(F, Tree) = tree234.map_values((func(_, V) = F(V)), Tree).

filter_map_values(P, Tree, Result) :-
    Transform = ( pred((K - V)::in, (K - W)::out) is semidet :- P(K, V, W) ),
    list.filter_map(Transform, tree234_to_assoc_list(Tree), Kept),
    from_sorted_assoc_list(Kept, Result).
filter_map_values_only(P, !Tree) :-
    filter_map_values((pred(_::in, V::in, W::out) is semidet :- P(V, W)),
        !Tree).

map_values(P, Tree, Result) :- revalue(P, settled(Tree), Result).

map_values_only(P, Tree, Result) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.map_values_only(P, Left, NewLeft),
        P(V, W),
        tree234.map_values_only(P, Right, NewRight),
        Result = rejoin(settled(Tree), NewLeft, K, W, NewRight)
    else
        Result = tree234.init
    ).

map_foldl(P, Tree, Result, !A) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.map_foldl(P, Left, NewLeft, !A),
        P(K, V, W, !A),
        tree234.map_foldl(P, Right, NewRight, !A),
        Result = rejoin(settled(Tree), NewLeft, K, W, NewRight)
    else
        Result = tree234.init
    ).

map_foldl2(P, Tree, Result, !A, !B) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.map_foldl2(P, Left, NewLeft, !A, !B),
        P(K, V, W, !A, !B),
        tree234.map_foldl2(P, Right, NewRight, !A, !B),
        Result = rejoin(settled(Tree), NewLeft, K, W, NewRight)
    else
        Result = tree234.init
    ).

map_foldl3(P, Tree, Result, !A, !B, !C) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.map_foldl3(P, Left, NewLeft, !A, !B, !C),
        P(K, V, W, !A, !B, !C),
        tree234.map_foldl3(P, Right, NewRight, !A, !B, !C),
        Result = rejoin(settled(Tree), NewLeft, K, W, NewRight)
    else
        Result = tree234.init
    ).

map_foldl4(P, Tree, Result, !A, !B, !C, !D) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.map_foldl4(P, Left, NewLeft, !A, !B, !C, !D),
        P(K, V, W, !A, !B, !C, !D),
        tree234.map_foldl4(P, Right, NewRight, !A, !B, !C, !D),
        Result = rejoin(settled(Tree), NewLeft, K, W, NewRight)
    else
        Result = tree234.init
    ).

map_values_foldl(P, Tree, Result, !A) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.map_values_foldl(P, Left, NewLeft, !A),
        P(V, W, !A),
        tree234.map_values_foldl(P, Right, NewRight, !A),
        Result = rejoin(settled(Tree), NewLeft, K, W, NewRight)
    else
        Result = tree234.init
    ).

map_values_foldl2(P, Tree, Result, !A, !B) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.map_values_foldl2(P, Left, NewLeft, !A, !B),
        P(V, W, !A, !B),
        tree234.map_values_foldl2(P, Right, NewRight, !A, !B),
        Result = rejoin(settled(Tree), NewLeft, K, W, NewRight)
    else
        Result = tree234.init
    ).

map_values_foldl3(P, Tree, Result, !A, !B, !C) :-
    ( if branch(Tree, Left, K, V, Right) then
        tree234.map_values_foldl3(P, Left, NewLeft, !A, !B, !C),
        P(V, W, !A, !B, !C),
        tree234.map_values_foldl3(P, Right, NewRight, !A, !B, !C),
        Result = rejoin(settled(Tree), NewLeft, K, W, NewRight)
    else
        Result = tree234.init
    ).

find_min_size_based_on_depth(Tree, Size) :-
    Size = ( if Known = known_size(Tree) then Known else (1 << height(settled(Tree))) - 1 ).

is_non_empty(Tree) :- Tree \= empty.
ucount(Tree) = uint.cast_from_int(count(Tree)).
ucount(Tree, tree234.ucount(Tree)).
min_key(Tree, min_key(Tree)).
max_key(Tree, max_key(Tree)).

sorted_keys_match(Tree, Keys) :-
    tree234.foldl((pred(Key::in, _::in, [Key | Later]::in, Later::out) is semidet), Tree, Keys, []).

map_values_only_foldl(P, Tree, Result, !A) :- map_values_foldl(P, Tree, Result, !A).
map_values_only_foldl2(P, Tree, Result, !A1, !A2) :- map_values_foldl2(P, Tree, Result, !A1, !A2).
map_values_only_foldl3(P, Tree, Result, !A1, !A2, !A3) :-
    map_values_foldl3(P, Tree, Result, !A1, !A2, !A3).
