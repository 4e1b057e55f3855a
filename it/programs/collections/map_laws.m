% Every kind of map and priority queue, against lists of pairs.
:- module map_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module int, laws, list, pair, steps.
:- use_module assoc_list, bimap, hash_table, injection, kv_list, map, maybe, multi_map.
:- use_module one_or_more, one_or_more_map, pqueue, psqueue, rbtree, set, tree234.
:- use_module version_hash_table.

main(!IO) :-
    report("map", map_breaks, !IO),
    report("tree234", tree234_breaks, !IO),
    report("rbtree", rbtree_breaks, !IO),
    report("bimap", bimap_breaks, !IO),
    report("injection", injection_breaks, !IO),
    report("assoc_list", assoc_list_breaks, !IO),
    report("kv_list", kv_list_breaks, !IO),
    report("multi_map", multi_map_breaks, !IO),
    report("one_or_more_map", one_or_more_map_breaks, !IO),
    report("hash_table", hash_table_breaks, !IO),
    report("version_hash_table", version_hash_table_breaks, !IO),
    report("pqueue", pqueue_breaks, !IO),
    report("psqueue", psqueue_breaks, !IO).

:- pred map_breaks(int::in, int::out) is nondet.

map_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Fresh = without(Bs, Keys),
    Rest = without(As, [K]),
    Changed = sort([K - 7 | Rest]),
    Overlaid = sort(Bs ++ without(As, Others)) : pairs,
    Summed = map((func(N) = N - blend(1000 - N, N + 2000)), common(Keys, Others)),
    Lower = final(filter(>=(K), Keys)),
    Upper = first(filter(=<(K), Keys)),
    A = map.from_assoc_list(As),
    B = map.from_assoc_list(Bs),
    ( Line = $line, not ( map.init = like_map(A, []) )
    ; Line = $line, not map.init(like_map(A, []))
    ; Line = $line, not ( map.singleton(K, 7) = like_map(A, [K - 7]) )
    ; Line = $line, not ( map.is_empty(A) <=> As = [] )
    ; Line = $line, not ( map.contains(A, K) <=> member(K, Keys) )
    ; Line = $line, not ( map.search(A, K) = 1000 - K <=> member(K, Keys) )
    ; Line = $line, not ( map.search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => map.lookup(A, K) = 1000 - K )
    ; Line = $line, not ( member(K, Keys) => map.lookup(A, K, 1000 - K) )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- map.inverse_search(A, 1000 - K,
        R1))) = common(Keys, [K]) )
    ; Line = $line, not ( map.lower_bound_search(A, K, Lower, 1000 - Lower) <=> any_true(>=(K),
        Keys) )
    ; Line = $line, not ( any_true(>=(K), Keys) => map.lower_bound_lookup(A, K, Lower,
        1000 - Lower) )
    ; Line = $line, not ( map.upper_bound_search(A, K, Upper, 1000 - Upper) <=> any_true(=<(K),
        Keys) )
    ; Line = $line, not ( any_true(=<(K), Keys) => map.upper_bound_lookup(A, K, Upper,
        1000 - Upper) )
    ; Line = $line, not ( map.max_key(A) = final(Keys) <=> As = [_ | _] )
    ; Line = $line, not ( As = [_ | _] => map.det_max_key(A) = final(Keys) )
    ; Line = $line, not ( map.min_key(A) = first(Keys) <=> As = [_ | _] )
    ; Line = $line, not ( As = [_ | _] => map.det_min_key(A) = first(Keys) )
    ; Line = $line, not ( map.insert(A, K, 7) = with(Changed) <=> ( not member(K, Keys) ) )
    ; Line = $line, not ( map.insert(K, 7, A, with(Changed)) <=> ( not member(K, Keys) ) )
    ; Line = $line, not ( ( not member(K, Keys) ) => map.det_insert(A, K, 7) = with(Changed) )
    ; Line = $line, not ( ( not member(K, Keys) ) => map.det_insert(K, 7, A, with(Changed)) )
    ; Line = $line, not ( Fresh = Bs => map.det_insert_from_corresponding_lists(A, Others, News) =
        with(Overlaid) )
    ; Line = $line, not ( Fresh = Bs => map.det_insert_from_corresponding_lists(Others, News, A,
        with(Overlaid)) )
    ; Line = $line, not ( Fresh = Bs => map.det_insert_from_assoc_list(A, Bs) = with(Overlaid) )
    ; Line = $line, not ( Fresh = Bs => map.det_insert_from_assoc_list(Bs, A, with(Overlaid)) )
    ; Line = $line, not map.search_insert(K, 7, ( if member(K,
        Keys) then maybe.yes(1000 - K) else maybe.no ), A, with(( if member(K,
        Keys) then As else Changed )))
    ; Line = $line, not ( map.update(A, K, 7) = with(Changed) <=> member(K, Keys) )
    ; Line = $line, not ( map.update(K, 7, A, with(Changed)) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => map.det_update(A, K, 7) = with(Changed) )
    ; Line = $line, not ( member(K, Keys) => map.det_update(K, 7, A, with(Changed)) )
    ; Line = $line, not ( map.set(A, K, 7) = with(Changed) )
    ; Line = $line, not map.set(K, 7, A, with(Changed))
    ; Line = $line, not ( map.set_from_corresponding_lists(A, Others, News) = with(Overlaid) )
    ; Line = $line, not map.set_from_corresponding_lists(Others, News, A, with(Overlaid))
    ; Line = $line, not ( map.set_from_assoc_list(A, Bs) = with(Overlaid) )
    ; Line = $line, not map.set_from_assoc_list(Bs, A, with(Overlaid))
    ; Line = $line, not ( map.delete(A, K) = with(Rest) )
    ; Line = $line, not map.delete(K, A, with(Rest))
    ; Line = $line, not ( map.delete_list(A, Others) = with(without(As, Others)) )
    ; Line = $line, not map.delete_list(Others, A, with(without(As, Others)))
    ; Line = $line, not ( map.delete_sorted_list(A, Others) = with(without(As, Others)) )
    ; Line = $line, not map.delete_sorted_list(Others, A, with(without(As, Others)))
    ; Line = $line, not ( map.remove(K, 1000 - K, A, with(Rest)) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => map.det_remove(K, 1000 - K, A, with(Rest)) )
    ; Line = $line, not ( map.remove_smallest(first(Keys), first(Values), A, with(without(As,
        [first(Keys)]))) <=> As = [_ | _] )
    ; Line = $line, not ( map.elem(K, A) = 1000 - K <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => map.det_elem(K, A) = 1000 - K )
    ; Line = $line, not ( map.'elem :='(K, A, 7) = with(Changed) )
    ; Line = $line, not ( member(K, Keys) => map.'det_elem :='(K, A, 7) = with(Changed) )
    ; Line = $line, not ( in_order((pred((R1 - R2)::out) is nondet :- map.member(A, R1, R2))) = As )
    ; Line = $line, not ( map.keys(A) = Keys )
    ; Line = $line, not map.keys(A, Keys)
    ; Line = $line, not ( map.sorted_keys(A) = Keys )
    ; Line = $line, not map.sorted_keys(A, Keys)
    ; Line = $line, not ( map.keys_as_set(A) = set.from_list(Keys) )
    ; Line = $line, not map.keys_as_set(A, set.from_list(Keys))
    ; Line = $line, not ( map.values(A) = Values )
    ; Line = $line, not map.values(A, Values)
    ; Line = $line, not map.keys_and_values(A, Keys, Values)
    ; Line = $line, not ( map.transform_value(p_1_1_0, K, A, with(sort([K - (1001 - K) | Rest])))
        <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => map.det_transform_value(f_1_1_0, K, A) =
        with(sort([K - (1001 - K) | Rest])) )
    ; Line = $line, not ( member(K, Keys) => map.det_transform_value(p_1_1_0, K, A,
        with(sort([K - (1001 - K) | Rest]))) )
    ; Line = $line, not ( map.from_assoc_list(Bs) = like_map(A, Bs) )
    ; Line = $line, not map.from_assoc_list(Bs, like_map(A, Bs))
    ; Line = $line, not ( map.from_sorted_assoc_list(Bs) = like_map(A, Bs) )
    ; Line = $line, not map.from_sorted_assoc_list(Bs, like_map(A, Bs))
    ; Line = $line, not ( map.from_rev_sorted_assoc_list(reverse(Bs)) = like_map(A, Bs) )
    ; Line = $line, not map.from_rev_sorted_assoc_list(reverse(Bs), like_map(A, Bs))
    ; Line = $line, not ( map.from_corresponding_lists(Others, News) = like_map(A, Bs) )
    ; Line = $line, not map.from_corresponding_lists(Others, News, like_map(A, Bs))
    ; Line = $line, not ( map.to_assoc_list(A) = As )
    ; Line = $line, not map.to_assoc_list(A, As)
    ; Line = $line, not ( map.to_sorted_assoc_list(A) = As )
    ; Line = $line, not map.to_sorted_assoc_list(A, As)
    ; Line = $line, not ( map.select(A, set.from_list(Others)) = with(delete_elems(As, without(As,
        Others))) )
    ; Line = $line, not map.select(A, set.from_list(Others), with(delete_elems(As, without(As,
        Others))))
    ; Line = $line, not ( map.select_sorted_list(A, Others) = with(delete_elems(As, without(As,
        Others))) )
    ; Line = $line, not map.select_sorted_list(A, Others, with(delete_elems(As, without(As,
        Others))))
    ; Line = $line, not map.select_unselect(A, set.from_list(Others), with(delete_elems(As,
        without(As, Others))), with(without(As, Others)))
    ; Line = $line, not map.select_unselect_sorted_list(A, Others, with(delete_elems(As, without(As,
        Others))), with(without(As, Others)))
    ; Line = $line, not ( map.apply_to_list(reverse(Keys), A) = reverse(Values) : list(_) )
    ; Line = $line, not map.apply_to_list(reverse(Keys), A, reverse(Values))
    ; Line = $line, not ( Fresh = Bs => map.merge(A, B) = with(Overlaid) )
    ; Line = $line, not ( Fresh = Bs => map.merge(A, B, with(Overlaid)) )
    ; Line = $line, not ( map.overlay(A, B) = with(Overlaid) )
    ; Line = $line, not map.overlay(A, B, with(Overlaid))
    ; Line = $line, not ( map.overlay_large_map(A, B) = with(Overlaid) )
    ; Line = $line, not map.overlay_large_map(A, B, with(Overlaid))
    ; Line = $line, not ( map.common_subset(A, map.from_assoc_list(Changed)) = with(Rest) )
    ; Line = $line, not ( map.intersect(blend, A, B) = with(Summed) )
    ; Line = $line, not map.intersect(blended, A, B, with(Summed))
    ; Line = $line, not ( map.det_intersect(blend_if, A, B) = with(Summed) )
    ; Line = $line, not map.det_intersect(blended_if, A, B, with(Summed))
    ; Line = $line, not map.intersect_list(blended, A, [B], with(Summed))
    ; Line = $line, not ( map.union(blend, A, B) = with(sort(Summed ++ without(As,
        Others) ++ Fresh)) )
    ; Line = $line, not map.union(blended, A, B, with(sort(Summed ++ without(As, Others) ++ Fresh)))
    ; Line = $line, not ( map.det_union(blend_if, A, B) = with(sort(Summed ++ without(As,
        Others) ++ Fresh)) )
    ; Line = $line, not map.det_union(blended_if, A, B, with(sort(Summed ++ without(As,
        Others) ++ Fresh)))
    ; Line = $line, not map.union_list(blended, A, [B], with(sort(Summed ++ without(As,
        Others) ++ Fresh)))
    ; Line = $line, not ( map.count(A) = length(As) : int )
    ; Line = $line, not map.count(A, length(As))
    ; Line = $line, not ( map.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( map.optimize(A) = with(As) )
    ; Line = $line, not map.optimize(A, with(As))
    ; Line = $line, not ( map.foldl(f_2_0_1, A, 1) = digest(blend_each(Keys, Values), 1) )
    ; Line = $line, not map.foldl(p_2_0_1, A, 1, digest(blend_each(Keys, Values), 1))
    ; Line = $line, not map.foldl2(p_2_0_2, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2))
    ; Line = $line, not map.foldl3(p_2_0_3, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3))
    ; Line = $line, not map.foldl4(p_2_0_4, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3), 4,
        digest(blend_each(Keys, Values), 4))
    ; Line = $line, not map.foldl5(p_2_0_5, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3), 4,
        digest(blend_each(Keys, Values), 4), 5, digest(blend_each(Keys, Values), 5))
    ; Line = $line, not map.foldl6(p_2_0_6, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3), 4,
        digest(blend_each(Keys, Values), 4), 5, digest(blend_each(Keys, Values), 5), 6,
        digest(blend_each(Keys, Values), 6))
    ; Line = $line, not map.foldl_values(p_1_0_1, A, 1, digest(Values, 1))
    ; Line = $line, not map.foldl2_values(p_1_0_2, A, 1, digest(Values, 1), 2, digest(Values, 2))
    ; Line = $line, not map.foldl3_values(p_1_0_3, A, 1, digest(Values, 1), 2, digest(Values, 2), 3,
        digest(Values, 3))
    ; Line = $line, not map.foldl4_values(p_1_0_4, A, 1, digest(Values, 1), 2, digest(Values, 2), 3,
        digest(Values, 3), 4, digest(Values, 4))
    ; Line = $line, not map.foldl5_values(p_1_0_5, A, 1, digest(Values, 1), 2, digest(Values, 2), 3,
        digest(Values, 3), 4, digest(Values, 4), 5, digest(Values, 5))
    ; Line = $line, not map.foldl6_values(p_1_0_6, A, 1, digest(Values, 1), 2, digest(Values, 2), 3,
        digest(Values, 3), 4, digest(Values, 4), 5, digest(Values, 5), 6, digest(Values, 6))
    ; Line = $line, not ( map.foldr(f_2_0_1, A, 1) = digest(reverse(blend_each(Keys, Values)), 1) )
    ; Line = $line, not map.foldr(p_2_0_1, A, 1, digest(reverse(blend_each(Keys, Values)), 1))
    ; Line = $line, not map.foldr2(p_2_0_2, A, 1, digest(reverse(blend_each(Keys, Values)), 1), 2,
        digest(reverse(blend_each(Keys, Values)), 2))
    ; Line = $line, not map.foldr3(p_2_0_3, A, 1, digest(reverse(blend_each(Keys, Values)), 1), 2,
        digest(reverse(blend_each(Keys, Values)), 2), 3, digest(reverse(blend_each(Keys, Values)),
        3))
    ; Line = $line, not map.foldr4(p_2_0_4, A, 1, digest(reverse(blend_each(Keys, Values)), 1), 2,
        digest(reverse(blend_each(Keys, Values)), 2), 3, digest(reverse(blend_each(Keys, Values)),
        3), 4, digest(reverse(blend_each(Keys, Values)), 4))
    ; Line = $line, not map.foldr5(p_2_0_5, A, 1, digest(reverse(blend_each(Keys, Values)), 1), 2,
        digest(reverse(blend_each(Keys, Values)), 2), 3, digest(reverse(blend_each(Keys, Values)),
        3), 4, digest(reverse(blend_each(Keys, Values)), 4), 5, digest(reverse(blend_each(Keys,
        Values)), 5))
    ; Line = $line, not map.foldr6(p_2_0_6, A, 1, digest(reverse(blend_each(Keys, Values)), 1), 2,
        digest(reverse(blend_each(Keys, Values)), 2), 3, digest(reverse(blend_each(Keys, Values)),
        3), 4, digest(reverse(blend_each(Keys, Values)), 4), 5, digest(reverse(blend_each(Keys,
        Values)), 5), 6, digest(reverse(blend_each(Keys, Values)), 6))
    ; Line = $line, not ( map.map_values(f_2_1_0, A) = with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))) )
    ; Line = $line, not map.map_values(p_2_1_0, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))))
    ; Line = $line, not ( map.map_values_only(f_1_1_0, A) = with(zipped(Keys, plus_each(Values,
        1))) )
    ; Line = $line, not map.map_values_only(p_1_1_0, A, with(zipped(Keys, plus_each(Values, 1))))
    ; Line = $line, not map.filter_map_values((pred(N::in, _::in, H::out) is semidet :- half(N, H)),
        A, with(zipped(filter(even, Keys), filter_map(half, Keys))))
    ; Line = $line, not map.filter_map_values_only(half, A, with(zipped(filter(even, Keys),
        filter_map(half, Values))))
    ; Line = $line, not map.map_foldl(p_2_1_1, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))), 1, digest(blend_each(Keys, Values), 1))
    ; Line = $line, not map.map_foldl2(p_2_1_2, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))), 1, digest(blend_each(Keys, Values), 1), 2, digest(blend_each(Keys, Values),
        2))
    ; Line = $line, not map.map_foldl3(p_2_1_3, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))), 1, digest(blend_each(Keys, Values), 1), 2, digest(blend_each(Keys, Values),
        2), 3, digest(blend_each(Keys, Values), 3))
    ; Line = $line, not map.map_foldl4(p_2_1_4, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))), 1, digest(blend_each(Keys, Values), 1), 2, digest(blend_each(Keys, Values),
        2), 3, digest(blend_each(Keys, Values), 3), 4, digest(blend_each(Keys, Values), 4))
    ; Line = $line, not map.map_values_foldl(p_1_1_1, A, with(zipped(Keys, plus_each(Values, 1))),
        1, digest(Values, 1))
    ; Line = $line, not map.map_values_foldl2(p_1_1_2, A, with(zipped(Keys, plus_each(Values, 1))),
        1, digest(Values, 1), 2, digest(Values, 2))
    ; Line = $line, not map.map_values_foldl3(p_1_1_3, A, with(zipped(Keys, plus_each(Values, 1))),
        1, digest(Values, 1), 2, digest(Values, 2), 3, digest(Values, 3))
    ; Line = $line, not ( map.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( map.ucount(A) = ulength(As) : uint )
    ; Line = $line, not map.ucount(A, ulength(As))
    ; Line = $line, not ( map.min_key(A, first(Keys)) <=> As = [_ | _] )
    ; Line = $line, not ( map.max_key(A, final(Keys)) <=> As = [_ | _] )
    ; Line = $line, not ( map.sorted_keys_match(A, Others) <=> Keys = Others )
    ; Line = $line, not map.compose_maps(A, map.from_assoc_list(zipped(Values, Keys)),
        with(zipped(Keys, Keys)))
    ; Line = $line, not map.map_values_only_foldl(p_1_1_1, A, with(zipped(Keys, plus_each(Values,
        1))), 1, digest(Values, 1))
    ; Line = $line, not map.map_values_only_foldl2(p_1_1_2, A, with(zipped(Keys, plus_each(Values,
        1))), 1, digest(Values, 1), 2, digest(Values, 2))
    ; Line = $line, not map.map_values_only_foldl3(p_1_1_3, A, with(zipped(Keys, plus_each(Values,
        1))), 1, digest(Values, 1), 2, digest(Values, 2), 3, digest(Values, 3))
    ; Line = $line, not ( map.old_merge(A, B) = with(sort(As ++ Fresh)) )
    ; Line = $line, not map.old_merge(A, B, with(sort(As ++ Fresh)))
    ; Line = $line, not ( map.to_assoc_list(map.reverse_map(A), reverse(map((func(N) =
        (1000 - N) - set.make_singleton_set(N)), Keys))) )
    ; Line = $line, not ( map.from_corresponding_lists(Keys ++ Others, Values ++ News) =
        with(Overlaid) )
    ; Line = $line, not ( map.from_assoc_list(As ++ Bs) = with(Overlaid) )
    ).

:- pred tree234_breaks(int::in, int::out) is nondet.

tree234_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Rest = without(As, [K]),
    Changed = sort([K - 7 | Rest]),
    Lower = final(filter(>=(K), Keys)),
    Upper = first(filter(=<(K), Keys)),
    A = tree234.assoc_list_to_tree234(As),
    B = tree234.assoc_list_to_tree234(Bs),
    ( Line = $line, not ( tree234.init = like_map(A, []) )
    ; Line = $line, not tree234.init(like_map(A, []))
    ; Line = $line, not ( tree234.singleton(K, 7) = like_map(A, [K - 7]) )
    ; Line = $line, not ( tree234.is_empty(A) <=> As = [] )
    ; Line = $line, not ( tree234.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( in_order((pred((R1 - R2)::out) is nondet :- tree234.member(A, R1, R2))) =
        As )
    ; Line = $line, not ( tree234.search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => tree234.lookup(A, K) = 1000 - K )
    ; Line = $line, not ( member(K, Keys) => tree234.lookup(A, K, 1000 - K) )
    ; Line = $line, not ( tree234.lower_bound_search(A, K, Lower, 1000 - Lower) <=> any_true(>=(K),
        Keys) )
    ; Line = $line, not ( any_true(>=(K), Keys) => tree234.lower_bound_lookup(A, K, Lower,
        1000 - Lower) )
    ; Line = $line, not ( tree234.upper_bound_search(A, K, Upper, 1000 - Upper) <=> any_true(=<(K),
        Keys) )
    ; Line = $line, not ( any_true(=<(K), Keys) => tree234.upper_bound_lookup(A, K, Upper,
        1000 - Upper) )
    ; Line = $line, not ( tree234.max_key(A) = final(Keys) <=> As = [_ | _] )
    ; Line = $line, not ( tree234.min_key(A) = first(Keys) <=> As = [_ | _] )
    ; Line = $line, not ( tree234.insert(K, 7, A, with(Changed)) <=> ( not member(K, Keys) ) )
    ; Line = $line, not tree234.search_insert(K, 7, ( if member(K,
        Keys) then maybe.yes(1000 - K) else maybe.no ), A, with(( if member(K,
        Keys) then As else Changed )))
    ; Line = $line, not ( tree234.update(K, 7, A, with(Changed)) <=> member(K, Keys) )
    ; Line = $line, not ( tree234.set(A, K, 7) = with(Changed) )
    ; Line = $line, not tree234.set(K, 7, A, with(Changed))
    ; Line = $line, not ( tree234.transform_value(p_1_1_0, K, A,
        with(sort([K - (1001 - K) | Rest]))) <=> member(K, Keys) )
    ; Line = $line, not ( tree234.delete(A, K) = with(Rest) )
    ; Line = $line, not tree234.delete(K, A, with(Rest))
    ; Line = $line, not ( tree234.remove(K, 1000 - K, A, with(Rest)) <=> member(K, Keys) )
    ; Line = $line, not ( tree234.remove_smallest(first(Keys), first(Values), A, with(without(As,
        [first(Keys)]))) <=> As = [_ | _] )
    ; Line = $line, not ( tree234.keys(A) = Keys )
    ; Line = $line, not tree234.keys(A, Keys)
    ; Line = $line, not ( tree234.values(A) = Values )
    ; Line = $line, not tree234.values(A, Values)
    ; Line = $line, not tree234.keys_and_values(A, Keys, Values)
    ; Line = $line, not ( tree234.count(A) = length(As) : int )
    ; Line = $line, not tree234.count(A, length(As))
    ; Line = $line, not ( tree234.tree234_to_assoc_list(A) = As )
    ; Line = $line, not tree234.tree234_to_assoc_list(A, As)
    ; Line = $line, not ( tree234.assoc_list_to_tree234(Bs) = like_map(A, Bs) )
    ; Line = $line, not tree234.assoc_list_to_tree234(Bs, like_map(A, Bs))
    ; Line = $line, not tree234.from_sorted_assoc_list(Bs, like_map(A, Bs))
    ; Line = $line, not tree234.from_rev_sorted_assoc_list(reverse(Bs), like_map(A, Bs))
    ; Line = $line, not ( tree234.foldl(f_2_0_1, A, 1) = digest(blend_each(Keys, Values), 1) )
    ; Line = $line, not tree234.foldl(p_2_0_1, A, 1, digest(blend_each(Keys, Values), 1))
    ; Line = $line, not tree234.foldl2(p_2_0_2, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2))
    ; Line = $line, not tree234.foldl3(p_2_0_3, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3))
    ; Line = $line, not tree234.foldl4(p_2_0_4, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3), 4,
        digest(blend_each(Keys, Values), 4))
    ; Line = $line, not tree234.foldl5(p_2_0_5, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3), 4,
        digest(blend_each(Keys, Values), 4), 5, digest(blend_each(Keys, Values), 5))
    ; Line = $line, not tree234.foldl6(p_2_0_6, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3), 4,
        digest(blend_each(Keys, Values), 4), 5, digest(blend_each(Keys, Values), 5), 6,
        digest(blend_each(Keys, Values), 6))
    ; Line = $line, not tree234.foldl_values(p_1_0_1, A, 1, digest(Values, 1))
    ; Line = $line, not tree234.foldl2_values(p_1_0_2, A, 1, digest(Values, 1), 2, digest(Values,
        2))
    ; Line = $line, not tree234.foldl3_values(p_1_0_3, A, 1, digest(Values, 1), 2, digest(Values,
        2), 3, digest(Values, 3))
    ; Line = $line, not tree234.foldl4_values(p_1_0_4, A, 1, digest(Values, 1), 2, digest(Values,
        2), 3, digest(Values, 3), 4, digest(Values, 4))
    ; Line = $line, not tree234.foldl5_values(p_1_0_5, A, 1, digest(Values, 1), 2, digest(Values,
        2), 3, digest(Values, 3), 4, digest(Values, 4), 5, digest(Values, 5))
    ; Line = $line, not tree234.foldl6_values(p_1_0_6, A, 1, digest(Values, 1), 2, digest(Values,
        2), 3, digest(Values, 3), 4, digest(Values, 4), 5, digest(Values, 5), 6, digest(Values, 6))
    ; Line = $line, not ( tree234.foldr(f_2_0_1, A, 1) = digest(reverse(blend_each(Keys, Values)),
        1) )
    ; Line = $line, not tree234.foldr(p_2_0_1, A, 1, digest(reverse(blend_each(Keys, Values)), 1))
    ; Line = $line, not tree234.foldr2(p_2_0_2, A, 1, digest(reverse(blend_each(Keys, Values)), 1),
        2, digest(reverse(blend_each(Keys, Values)), 2))
    ; Line = $line, not tree234.foldr3(p_2_0_3, A, 1, digest(reverse(blend_each(Keys, Values)), 1),
        2, digest(reverse(blend_each(Keys, Values)), 2), 3, digest(reverse(blend_each(Keys,
        Values)), 3))
    ; Line = $line, not tree234.foldr4(p_2_0_4, A, 1, digest(reverse(blend_each(Keys, Values)), 1),
        2, digest(reverse(blend_each(Keys, Values)), 2), 3, digest(reverse(blend_each(Keys,
        Values)), 3), 4, digest(reverse(blend_each(Keys, Values)), 4))
    ; Line = $line, not tree234.foldr5(p_2_0_5, A, 1, digest(reverse(blend_each(Keys, Values)), 1),
        2, digest(reverse(blend_each(Keys, Values)), 2), 3, digest(reverse(blend_each(Keys,
        Values)), 3), 4, digest(reverse(blend_each(Keys, Values)), 4), 5,
        digest(reverse(blend_each(Keys, Values)), 5))
    ; Line = $line, not tree234.foldr6(p_2_0_6, A, 1, digest(reverse(blend_each(Keys, Values)), 1),
        2, digest(reverse(blend_each(Keys, Values)), 2), 3, digest(reverse(blend_each(Keys,
        Values)), 3), 4, digest(reverse(blend_each(Keys, Values)), 4), 5,
        digest(reverse(blend_each(Keys, Values)), 5), 6, digest(reverse(blend_each(Keys, Values)),
        6))
    ; Line = $line, not ( tree234.map_values(f_2_1_0, A) = with(zipped(Keys,
        plus_each(blend_each(Keys, Values), 1))) )
    ; Line = $line, not tree234.map_values(p_2_1_0, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))))
    ; Line = $line, not ( tree234.map_values_only(f_1_1_0, A) = with(zipped(Keys, plus_each(Values,
        1))) )
    ; Line = $line, not tree234.map_values_only(p_1_1_0, A, with(zipped(Keys, plus_each(Values,
        1))))
    ; Line = $line, not tree234.map_foldl(p_2_1_1, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))), 1, digest(blend_each(Keys, Values), 1))
    ; Line = $line, not tree234.map_foldl2(p_2_1_2, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))), 1, digest(blend_each(Keys, Values), 1), 2, digest(blend_each(Keys, Values),
        2))
    ; Line = $line, not tree234.map_foldl3(p_2_1_3, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))), 1, digest(blend_each(Keys, Values), 1), 2, digest(blend_each(Keys, Values),
        2), 3, digest(blend_each(Keys, Values), 3))
    ; Line = $line, not tree234.map_foldl4(p_2_1_4, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))), 1, digest(blend_each(Keys, Values), 1), 2, digest(blend_each(Keys, Values),
        2), 3, digest(blend_each(Keys, Values), 3), 4, digest(blend_each(Keys, Values), 4))
    ; Line = $line, not tree234.map_values_foldl(p_1_1_1, A, with(zipped(Keys, plus_each(Values,
        1))), 1, digest(Values, 1))
    ; Line = $line, not tree234.map_values_foldl2(p_1_1_2, A, with(zipped(Keys, plus_each(Values,
        1))), 1, digest(Values, 1), 2, digest(Values, 2))
    ; Line = $line, not tree234.map_values_foldl3(p_1_1_3, A, with(zipped(Keys, plus_each(Values,
        1))), 1, digest(Values, 1), 2, digest(Values, 2), 3, digest(Values, 3))
    ; Line = $line, not tree234.filter_map_values((pred(N::in, _::in, H::out) is semidet :- half(N,
        H)), A, with(zipped(filter(even, Keys), filter_map(half, Keys))))
    ; Line = $line, not tree234.filter_map_values_only(half, A, with(zipped(filter(even, Keys),
        filter_map(half, Values))))
    ; Line = $line, not tree234.well_formed(A, maybe.yes(_))
    ; Line = $line, not ( tree234.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( tree234.ucount(A) = ulength(As) : uint )
    ; Line = $line, not tree234.ucount(A, ulength(As))
    ; Line = $line, not ( tree234.min_key(A, first(Keys)) <=> As = [_ | _] )
    ; Line = $line, not ( tree234.max_key(A, final(Keys)) <=> As = [_ | _] )
    ; Line = $line, not ( tree234.sorted_keys_match(A, Others) <=> Keys = Others )
    ; Line = $line, not tree234.map_values_only_foldl(p_1_1_1, A, with(zipped(Keys,
        plus_each(Values, 1))), 1, digest(Values, 1))
    ; Line = $line, not tree234.map_values_only_foldl2(p_1_1_2, A, with(zipped(Keys,
        plus_each(Values, 1))), 1, digest(Values, 1), 2, digest(Values, 2))
    ; Line = $line, not tree234.map_values_only_foldl3(p_1_1_3, A, with(zipped(Keys,
        plus_each(Values, 1))), 1, digest(Values, 1), 2, digest(Values, 2), 3, digest(Values, 3))
    ; Line = $line, not ( tree234.find_min_size_based_on_depth(A, Size), Size =< length(As),
        length(As) < (Size + 1) * (Size + 1) )
    ).

:- pred rbtree_breaks(int::in, int::out) is nondet.

rbtree_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Rest = without(As, [K]),
    Changed = sort([K - 7 | Rest]),
    Overlaid = sort(Bs ++ without(As, Others)) : pairs,
    Lower = final(filter(>=(K), Keys)),
    Upper = first(filter(=<(K), Keys)),
    A = rbtree.from_assoc_list(As),
    ( Line = $line, not ( rbtree.init = like_map(A, []) )
    ; Line = $line, not rbtree.init(like_map(A, []))
    ; Line = $line, not ( rbtree.singleton(K, 7) = like_map(A, [K - 7]) )
    ; Line = $line, not ( rbtree.is_empty(A) <=> As = [] )
    ; Line = $line, not ( rbtree.count(A) = length(As) : int )
    ; Line = $line, not rbtree.count(A, length(As))
    ; Line = $line, not ( rbtree.insert(K, 7, A, with(Changed)) <=> ( not member(K, Keys) ) )
    ; Line = $line, not ( rbtree.update(K, 7, A, with(Changed)) <=> member(K, Keys) )
    ; Line = $line, not ( rbtree.transform_value(p_1_1_0, K, A,
        with(sort([K - (1001 - K) | Rest]))) <=> member(K, Keys) )
    ; Line = $line, not ( rbtree.set(A, K, 7) = with(Changed) )
    ; Line = $line, not rbtree.set(K, 7, A, with(Changed))
    ; Line = $line, not ( rbtree.insert_duplicate(A, K, 7) = with(merge(ordering_by_key, [K - 7],
        As)) )
    ; Line = $line, not rbtree.insert_duplicate(K, 7, A, with(merge(ordering_by_key, [K - 7], As)))
    ; Line = $line, not ( in_order((pred((R1 - R2)::out) is nondet :- rbtree.member(A, R1, R2))) =
        As )
    ; Line = $line, not ( rbtree.search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( rbtree.lower_bound_search(A, K, Lower, 1000 - Lower) <=> any_true(>=(K),
        Keys) )
    ; Line = $line, not ( rbtree.upper_bound_search(A, K, Upper, 1000 - Upper) <=> any_true(=<(K),
        Keys) )
    ; Line = $line, not ( member(K, Keys) => rbtree.lookup(A, K) = 1000 - K )
    ; Line = $line, not ( member(K, Keys) => rbtree.lookup(A, K, 1000 - K) )
    ; Line = $line, not ( any_true(>=(K), Keys) => rbtree.lower_bound_lookup(A, K, Lower,
        1000 - Lower) )
    ; Line = $line, not ( any_true(=<(K), Keys) => rbtree.upper_bound_lookup(A, K, Upper,
        1000 - Upper) )
    ; Line = $line, not ( rbtree.delete(A, K) = with(Rest) )
    ; Line = $line, not rbtree.delete(K, A, with(Rest))
    ; Line = $line, not ( rbtree.remove(K, 1000 - K, A, with(Rest)) <=> member(K, Keys) )
    ; Line = $line, not ( rbtree.remove_smallest(first(Keys), first(Values), A, with(without(As,
        [first(Keys)]))) <=> As = [_ | _] )
    ; Line = $line, not ( rbtree.remove_largest(final(Keys), final(Values), A, with(without(As,
        [final(Keys)]))) <=> As = [_ | _] )
    ; Line = $line, not ( rbtree.keys(A) = Keys )
    ; Line = $line, not rbtree.keys(A, Keys)
    ; Line = $line, not ( rbtree.values(A) = Values )
    ; Line = $line, not rbtree.values(A, Values)
    ; Line = $line, not ( rbtree.assoc_list_to_rbtree(Bs) = like_map(A, Bs) )
    ; Line = $line, not rbtree.assoc_list_to_rbtree(Bs, like_map(A, Bs))
    ; Line = $line, not ( rbtree.from_assoc_list(Bs) = like_map(A, Bs) )
    ; Line = $line, not ( rbtree.rbtree_to_assoc_list(A) = As )
    ; Line = $line, not rbtree.rbtree_to_assoc_list(A, As)
    ; Line = $line, not ( rbtree.to_assoc_list(A) = As )
    ; Line = $line, not ( rbtree.foldl(f_2_0_1, A, 1) = digest(blend_each(Keys, Values), 1) )
    ; Line = $line, not rbtree.foldl(p_2_0_1, A, 1, digest(blend_each(Keys, Values), 1))
    ; Line = $line, not rbtree.foldl2(p_2_0_2, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2))
    ; Line = $line, not rbtree.foldl3(p_2_0_3, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3))
    ; Line = $line, not rbtree.foldl_values(p_1_0_1, A, 1, digest(Values, 1))
    ; Line = $line, not rbtree.foldl2_values(p_1_0_2, A, 1, digest(Values, 1), 2, digest(Values, 2))
    ; Line = $line, not ( rbtree.map_values(f_2_1_0, A) = with(zipped(Keys,
        plus_each(blend_each(Keys, Values), 1))) )
    ; Line = $line, not rbtree.map_values(p_2_1_0, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))))
    ; Line = $line, not ( rbtree.ucount(A) = ulength(As) : uint )
    ; Line = $line, not rbtree.ucount(A, ulength(As))
    ; Line = $line, not ( rbtree.foldr(f_2_0_1, A, 1) = digest(reverse(blend_each(Keys, Values)),
        1) )
    ; Line = $line, not rbtree.foldr(p_2_0_1, A, 1, digest(reverse(blend_each(Keys, Values)), 1))
    ; Line = $line, not rbtree.foldr2(p_2_0_2, A, 1, digest(reverse(blend_each(Keys, Values)), 1),
        2, digest(reverse(blend_each(Keys, Values)), 2))
    ; Line = $line, not rbtree.foldr_values(p_1_0_1, A, 1, digest(reverse(Values), 1))
    ; Line = $line, not ( rbtree.from_assoc_list(Bs ++ As) = with(Overlaid) )
    ; Line = $line, not ( rbtree.foldl(f_2_0_1, rbtree.insert_duplicate(rbtree.set(rbtree.init, 1,
        2), 1, 3), 0) = digest([blend(1, 3), blend(1, 2)], 0) )
    ; Line = $line, not ( rbtree.foldr(f_2_0_1, rbtree.insert_duplicate(rbtree.set(rbtree.init, 1,
        2), 1, 3), 0) = digest([blend(1, 2), blend(1, 3)], 0) )
    ).

:- pred bimap_breaks(int::in, int::out) is nondet.

bimap_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Fresh = without(Bs, Keys),
    Rest = without(As, [K]),
    Changed = sort([K - 7 | Rest]),
    Overlaid = sort(Bs ++ without(As, Others)) : pairs,
    A = bimap.det_from_assoc_list(As),
    B = bimap.det_from_assoc_list(Bs),
    ( Line = $line, not ( bimap.init = like_map(A, []) )
    ; Line = $line, not bimap.init(like_map(A, []))
    ; Line = $line, not ( bimap.singleton(K, 7) = like_map(A, [K - 7]) )
    ; Line = $line, not ( bimap.is_empty(A) <=> As = [] )
    ; Line = $line, not ( bimap.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( bimap.count(A) = length(As) : int )
    ; Line = $line, not ( bimap.search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( bimap.forward_search(A, K) = 1000 - K <=> member(K, Keys) )
    ; Line = $line, not ( bimap.forward_search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( bimap.reverse_search(A, 1000 - K) = K <=> member(K, Keys) )
    ; Line = $line, not ( bimap.reverse_search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => bimap.lookup(A, K) = 1000 - K )
    ; Line = $line, not ( member(K, Keys) => bimap.lookup(A, K, 1000 - K) )
    ; Line = $line, not ( member(K, Keys) => bimap.reverse_lookup(A, 1000 - K) = K )
    ; Line = $line, not ( member(K, Keys) => bimap.reverse_lookup(A, K, 1000 - K) )
    ; Line = $line, not ( bimap.contains_key(A, K) <=> member(K, Keys) )
    ; Line = $line, not ( bimap.contains_value(A, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( bimap.apply_forward_map_to_list(A, reverse(Keys)) =
        reverse(Values) : list(_) )
    ; Line = $line, not bimap.apply_forward_map_to_list(A, reverse(Keys), reverse(Values))
    ; Line = $line, not ( bimap.apply_reverse_map_to_list(A, Values) = Keys )
    ; Line = $line, not bimap.apply_reverse_map_to_list(A, Values, Keys)
    ; Line = $line, not ( bimap.insert(A, K, 7) = with(Changed) <=> ( not member(K, Keys) ) )
    ; Line = $line, not ( bimap.insert(K, 7, A, with(Changed)) <=> ( not member(K, Keys) ) )
    ; Line = $line, not ( ( not member(K, Keys) ) => bimap.det_insert(A, K, 7) = with(Changed) )
    ; Line = $line, not ( ( not member(K, Keys) ) => bimap.det_insert(K, 7, A, with(Changed)) )
    ; Line = $line, not bimap.search_insert(K, 7, ( if member(K,
        Keys) then maybe.yes(1000 - K) else maybe.no ), A, with(( if member(K,
        Keys) then As else Changed )))
    ; Line = $line, not ( bimap.insert_from_assoc_list(Bs, A) = with(Overlaid) <=> Fresh = Bs )
    ; Line = $line, not ( bimap.insert_from_assoc_list(Bs, A, with(Overlaid)) <=> Fresh = Bs )
    ; Line = $line, not ( Fresh = Bs => bimap.det_insert_from_assoc_list(Bs, A) = with(Overlaid) )
    ; Line = $line, not ( Fresh = Bs => bimap.det_insert_from_assoc_list(Bs, A, with(Overlaid)) )
    ; Line = $line, not ( Fresh = Bs => bimap.det_insert_from_corresponding_lists(Others, News,
        A) = with(Overlaid) )
    ; Line = $line, not ( Fresh = Bs => bimap.det_insert_from_corresponding_lists(Others, News, A,
        with(Overlaid)) )
    ; Line = $line, not ( bimap.set(A, K, 7) = with(Changed) )
    ; Line = $line, not bimap.set(K, 7, A, with(Changed))
    ; Line = $line, not ( bimap.set_from_assoc_list(Bs, A) = with(Overlaid) )
    ; Line = $line, not bimap.set_from_assoc_list(Bs, A, with(Overlaid))
    ; Line = $line, not ( bimap.set_from_corresponding_lists(Others, News, A) = with(Overlaid) )
    ; Line = $line, not bimap.set_from_corresponding_lists(Others, News, A, with(Overlaid))
    ; Line = $line, not ( bimap.overlay(A, B) = with(Overlaid) )
    ; Line = $line, not bimap.overlay(A, B, with(Overlaid))
    ; Line = $line, not ( bimap.delete_key(A, K) = with(Rest) )
    ; Line = $line, not bimap.delete_key(K, A, with(Rest))
    ; Line = $line, not ( bimap.delete_value(A, 1000 - K) = with(Rest) )
    ; Line = $line, not bimap.delete_value(1000 - K, A, with(Rest))
    ; Line = $line, not ( bimap.delete_keys(A, Others) = with(without(As, Others)) )
    ; Line = $line, not bimap.delete_keys(Others, A, with(without(As, Others)))
    ; Line = $line, not ( bimap.delete_values(A, map(minus(1000), Others)) = with(without(As,
        Others)) )
    ; Line = $line, not bimap.delete_values(map(minus(1000), Others), A, with(without(As, Others)))
    ; Line = $line, not ( bimap.ordinates(A) = Keys )
    ; Line = $line, not bimap.ordinates(A, Keys)
    ; Line = $line, not ( bimap.coordinates(A) = reverse(Values) : list(_) )
    ; Line = $line, not bimap.coordinates(A, reverse(Values))
    ; Line = $line, not ( bimap.to_assoc_list(A) = As )
    ; Line = $line, not bimap.to_assoc_list(A, As)
    ; Line = $line, not ( bimap.from_assoc_list(Bs) = like_map(A, Bs) )
    ; Line = $line, not bimap.from_assoc_list(Bs, like_map(A, Bs))
    ; Line = $line, not ( bimap.det_from_assoc_list(Bs) = like_map(A, Bs) )
    ; Line = $line, not bimap.det_from_assoc_list(Bs, like_map(A, Bs))
    ; Line = $line, not ( bimap.from_corresponding_lists(Others, News) = like_map(A, Bs) )
    ; Line = $line, not bimap.from_corresponding_lists(Others, News, like_map(A, Bs))
    ; Line = $line, not ( bimap.det_from_corresponding_lists(Others, News) = like_map(A, Bs) )
    ; Line = $line, not bimap.det_from_corresponding_lists(Others, News, like_map(A, Bs))
    ; Line = $line, not ( bimap.forward_map(A) = with(As) )
    ; Line = $line, not ( bimap.reverse_map(A) = with(sort(zipped(Values, Keys))) )
    ; Line = $line, not ( bimap.map_keys(f_2_1_0, A) = with(sort(zipped(plus_each(blend_each(Values,
        Keys), 1), Values))) )
    ; Line = $line, not bimap.map_keys(p_2_1_0, A, with(sort(zipped(plus_each(blend_each(Values,
        Keys), 1), Values))))
    ; Line = $line, not ( bimap.map_values(f_2_1_0, A) = with(zipped(Keys,
        plus_each(blend_each(Keys, Values), 1))) )
    ; Line = $line, not bimap.map_values(p_2_1_0, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))))
    ; Line = $line, not ( bimap.foldl(f_2_0_1, A, 1) = digest(blend_each(Keys, Values), 1) )
    ; Line = $line, not bimap.foldl(p_2_0_1, A, 1, digest(blend_each(Keys, Values), 1))
    ; Line = $line, not bimap.foldl2(p_2_0_2, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2))
    ; Line = $line, not bimap.foldl3(p_2_0_3, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3))
    ).

:- pred injection_breaks(int::in, int::out) is nondet.

injection_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Fresh = without(Bs, Keys),
    Rest = without(As, [K]),
    Changed = sort([K - 7 | Rest]),
    Overlaid = sort(Bs ++ without(As, Others)) : pairs,
    A = injection.det_insert_from_assoc_list(As, injection.init),
    B = injection.det_insert_from_assoc_list(Bs, injection.init),
    ( Line = $line, not ( injection.init = like_map(A, []) )
    ; Line = $line, not injection.init(like_map(A, []))
    ; Line = $line, not ( injection.singleton(K, 7) = like_map(A, [K - 7]) )
    ; Line = $line, not ( injection.is_empty(A) <=> As = [] )
    ; Line = $line, not ( injection.forward_search(A, K) = 1000 - K <=> member(K, Keys) )
    ; Line = $line, not ( injection.forward_search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( injection.reverse_search(A, 1000 - K) = K <=> member(K, Keys) )
    ; Line = $line, not ( injection.reverse_search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => injection.lookup(A, K) = 1000 - K )
    ; Line = $line, not ( member(K, Keys) => injection.lookup(A, K, 1000 - K) )
    ; Line = $line, not ( member(K, Keys) => injection.reverse_lookup(A, 1000 - K) = K )
    ; Line = $line, not ( member(K, Keys) => injection.reverse_lookup(A, K, 1000 - K) )
    ; Line = $line, not ( injection.contains_key(A, K) <=> member(K, Keys) )
    ; Line = $line, not ( injection.contains_value(A, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( injection.apply_forward_map_to_list(A, reverse(Keys)) =
        reverse(Values) : list(_) )
    ; Line = $line, not injection.apply_forward_map_to_list(A, reverse(Keys), reverse(Values))
    ; Line = $line, not ( injection.apply_reverse_map_to_list(A, Values) = Keys )
    ; Line = $line, not injection.apply_reverse_map_to_list(A, Values, Keys)
    ; Line = $line, not ( injection.keys(A) = Keys )
    ; Line = $line, not injection.keys(A, Keys)
    ; Line = $line, not ( injection.values(A) = reverse(Values) : list(_) )
    ; Line = $line, not injection.values(A, reverse(Values))
    ; Line = $line, not ( injection.forward_map(A) = with(As) )
    ; Line = $line, not injection.forward_map(A, with(As))
    ; Line = $line, not ( injection.reverse_map(A) = with(sort(zipped(Values, Keys))) )
    ; Line = $line, not injection.reverse_map(A, with(sort(zipped(Values, Keys))))
    ; Line = $line, not ( injection.insert(A, K, 7) = with(Changed) <=> ( not member(K, Keys) ) )
    ; Line = $line, not ( injection.insert(A, K, 7, with(Changed)) <=> ( not member(K, Keys) ) )
    ; Line = $line, not ( ( not member(K, Keys) ) => injection.det_insert(A, K, 7) = with(Changed) )
    ; Line = $line, not ( ( not member(K, Keys) ) => injection.det_insert(A, K, 7, with(Changed)) )
    ; Line = $line, not ( injection.insert_from_assoc_list(Bs, A) = with(Overlaid) <=> Fresh = Bs )
    ; Line = $line, not ( injection.insert_from_assoc_list(Bs, A, with(Overlaid)) <=> Fresh = Bs )
    ; Line = $line, not ( Fresh = Bs => injection.det_insert_from_assoc_list(Bs, A) =
        with(Overlaid) )
    ; Line = $line, not ( Fresh = Bs => injection.det_insert_from_assoc_list(Bs, A,
        with(Overlaid)) )
    ; Line = $line, not ( injection.insert_from_corresponding_lists(Others, News, A) =
        with(Overlaid) <=> Fresh = Bs )
    ; Line = $line, not ( injection.insert_from_corresponding_lists(Others, News, A,
        with(Overlaid)) <=> Fresh = Bs )
    ; Line = $line, not ( Fresh = Bs => injection.det_insert_from_corresponding_lists(Others, News,
        A) = with(Overlaid) )
    ; Line = $line, not ( Fresh = Bs => injection.det_insert_from_corresponding_lists(Others, News,
        A, with(Overlaid)) )
    ; Line = $line, not ( injection.update(A, K, 7) = with(Changed) <=> member(K, Keys) )
    ; Line = $line, not ( injection.update(A, K, 7, with(Changed)) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => injection.det_update(A, K, 7) = with(Changed) )
    ; Line = $line, not ( member(K, Keys) => injection.det_update(A, K, 7, with(Changed)) )
    ; Line = $line, not ( injection.set(A, K, 7) = with(Changed) )
    ; Line = $line, not injection.set(A, K, 7, with(Changed))
    ; Line = $line, not ( injection.det_set(A, K, 7) = with(Changed) )
    ; Line = $line, not injection.det_set(A, K, 7, with(Changed))
    ; Line = $line, not ( injection.set_from_assoc_list(Bs, A) = with(Overlaid) )
    ; Line = $line, not injection.set_from_assoc_list(Bs, A, with(Overlaid))
    ; Line = $line, not ( injection.det_set_from_assoc_list(Bs, A) = with(Overlaid) )
    ; Line = $line, not injection.det_set_from_assoc_list(Bs, A, with(Overlaid))
    ; Line = $line, not ( injection.set_from_corresponding_lists(Others, News, A) = with(Overlaid) )
    ; Line = $line, not injection.set_from_corresponding_lists(Others, News, A, with(Overlaid))
    ; Line = $line, not ( injection.det_set_from_corresponding_lists(Others, News, A) =
        with(Overlaid) )
    ; Line = $line, not injection.det_set_from_corresponding_lists(Others, News, A, with(Overlaid))
    ; Line = $line, not ( injection.delete_key(A, K) = with(Rest) )
    ; Line = $line, not injection.delete_key(K, A, with(Rest))
    ; Line = $line, not ( injection.delete_value(A, 7) = with(As) )
    ; Line = $line, not injection.delete_value(7, A, with(As))
    ; Line = $line, not ( injection.delete_keys(A, Others) = with(without(As, Others)) )
    ; Line = $line, not injection.delete_keys(Others, A, with(without(As, Others)))
    ; Line = $line, not ( injection.delete_values(A, News) = with(As) )
    ; Line = $line, not injection.delete_values(News, A, with(As))
    ; Line = $line, not ( Fresh = Bs => injection.merge(A, B) = with(Overlaid) )
    ; Line = $line, not ( Fresh = Bs => injection.merge(A, B, with(Overlaid)) )
    ; Line = $line, not ( injection.overlay(A, B) = with(Overlaid) )
    ; Line = $line, not injection.overlay(A, B, with(Overlaid))
    ; Line = $line, not ( injection.map_keys(f_2_1_0, A) =
        with(sort(zipped(plus_each(blend_each(Values, Keys), 1), Values))) )
    ; Line = $line, not injection.map_keys(p_2_1_0, A, with(sort(zipped(plus_each(blend_each(Values,
        Keys), 1), Values))))
    ; Line = $line, not injection.filter_map_keys((pred(_::in, N::in, H::out) is semidet :- half(N,
        H)), A, with(zipped(filter_map(half, Keys), filter(even, Values))))
    ; Line = $line, not ( injection.map_values(f_2_1_0, A) = with(zipped(Keys,
        plus_each(blend_each(Keys, Values), 1))) )
    ; Line = $line, not injection.map_values(p_2_1_0, A, with(zipped(Keys,
        plus_each(blend_each(Keys, Values), 1))))
    ; Line = $line, not ( member(K, Keys) => ( promise_equivalent_solutions [V] injection.search(A,
        K, V), V = 1000 - K ) )
    ; Line = $line, not ( injection.delete_key(A, -1) = A )
    ).

:- pred assoc_list_breaks(int::in, int::out) is nondet.

assoc_list_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Rest = without(As, [K]),
    Changed = sort([K - 7 | Rest]),
    A = As,
    B = Bs,
    ( Line = $line, not ( assoc_list.from_corresponding_lists(Others, News) = Bs )
    ; Line = $line, not assoc_list.from_corresponding_lists(Others, News, Bs)
    ; Line = $line, not assoc_list.maybe_from_corresponding_lists(Others, News, Bs)
    ; Line = $line, not ( assoc_list.reverse_members(A) = zipped(Values, Keys) )
    ; Line = $line, not assoc_list.reverse_members(A, zipped(Values, Keys))
    ; Line = $line, not ( assoc_list.keys(A) = Keys )
    ; Line = $line, not assoc_list.keys(A, Keys)
    ; Line = $line, not ( assoc_list.values(A) = Values )
    ; Line = $line, not assoc_list.values(A, Values)
    ; Line = $line, not assoc_list.keys_and_values(A, Keys, Values)
    ; Line = $line, not ( assoc_list.search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => assoc_list.lookup(A, K, 1000 - K) )
    ; Line = $line, not ( assoc_list.update(K, 7, A, Changed) <=> member(K, Keys) )
    ; Line = $line, not ( assoc_list.remove(A, K, 1000 - K, Rest) <=> member(K, Keys) )
    ; Line = $line, not ( assoc_list.svremove(K, 1000 - K, A, Rest) <=> member(K, Keys) )
    ; Line = $line, not ( assoc_list.map_keys_only(f_1_1_0, A) = zipped(plus_each(Keys, 1),
        Values) )
    ; Line = $line, not assoc_list.map_keys_only(p_1_1_0, A, zipped(plus_each(Keys, 1), Values))
    ; Line = $line, not ( assoc_list.map_values_only(f_1_1_0, A) = zipped(Keys, plus_each(Values,
        1)) )
    ; Line = $line, not assoc_list.map_values_only(p_1_1_0, A, zipped(Keys, plus_each(Values, 1)))
    ; Line = $line, not ( assoc_list.map_values(f_2_1_0, A) = zipped(Keys,
        plus_each(blend_each(Keys, Values), 1)) )
    ; Line = $line, not assoc_list.map_values(p_2_1_0, A, zipped(Keys, plus_each(blend_each(Keys,
        Values), 1)))
    ; Line = $line, not ( assoc_list.filter(even, A) = without(As, filter(odd, Keys)) )
    ; Line = $line, not assoc_list.filter(even, A, without(As, filter(odd, Keys)))
    ; Line = $line, not ( assoc_list.negated_filter(even, A) = without(As, filter(even, Keys)) )
    ; Line = $line, not assoc_list.negated_filter(even, A, without(As, filter(even, Keys)))
    ; Line = $line, not assoc_list.filter(even, A, without(As, filter(odd, Keys)), without(As,
        filter(even, Keys)))
    ; Line = $line, not ( assoc_list.merge(A, B) = merge(ordering_by_key, As, Bs) )
    ; Line = $line, not assoc_list.merge(A, B, merge(ordering_by_key, As, Bs))
    ; Line = $line, not ( assoc_list.common_subset(A, Changed) = Rest )
    ; Line = $line, not assoc_list.foldl(p_2_0_1, A, 1, digest(blend_each(Keys, Values), 1))
    ; Line = $line, not ( assoc_list.foldl_keys(f_1_0_1, A, 1) = digest(Keys, 1) )
    ; Line = $line, not assoc_list.foldl_keys(p_1_0_1, A, 1, digest(Keys, 1))
    ; Line = $line, not ( assoc_list.foldl_values(f_1_0_1, A, 1) = digest(Values, 1) )
    ; Line = $line, not assoc_list.foldl_values(p_1_0_1, A, 1, digest(Values, 1))
    ; Line = $line, not assoc_list.foldl2(p_2_0_2, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2))
    ; Line = $line, not assoc_list.foldl2_values(p_1_0_2, A, 1, digest(Values, 1), 2, digest(Values,
        2))
    ; Line = $line, not assoc_list.foldl3(p_2_0_3, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3))
    ; Line = $line, not assoc_list.foldl3_values(p_1_0_3, A, 1, digest(Values, 1), 2, digest(Values,
        2), 3, digest(Values, 3))
    ; Line = $line, not ( assoc_list.elem(K, A) = 1000 - K <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => assoc_list.det_elem(K, A) = 1000 - K )
    ).

:- pred kv_list_breaks(int::in, int::out) is nondet.

kv_list_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Rest = without(As, [K]),
    Changed = sort([K - 7 | Rest]),
    A = kv_list.assoc_list_to_kv_list(As),
    B = kv_list.assoc_list_to_kv_list(Bs),
    ( Line = $line, not ( kv_list.assoc_list_to_kv_list(Bs) = like_map(A, Bs) )
    ; Line = $line, not ( kv_list.kv_list_to_assoc_list(A) = As )
    ; Line = $line, not ( kv_list.from_corresponding_lists(Others, News) = like_map(A, Bs) )
    ; Line = $line, not kv_list.from_corresponding_lists(Others, News, like_map(A, Bs))
    ; Line = $line, not ( kv_list.reverse_members(A) = with(zipped(Values, Keys)) )
    ; Line = $line, not kv_list.reverse_members(A, with(zipped(Values, Keys)))
    ; Line = $line, not ( kv_list.keys(A) = Keys )
    ; Line = $line, not kv_list.keys(A, Keys)
    ; Line = $line, not kv_list.keys_and_values(A, Keys, Values)
    ; Line = $line, not ( kv_list.values(A) = Values )
    ; Line = $line, not kv_list.values(A, Values)
    ; Line = $line, not ( kv_list.search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => kv_list.lookup(A, K, 1000 - K) )
    ; Line = $line, not ( kv_list.update(K, 7, A, with(Changed)) <=> member(K, Keys) )
    ; Line = $line, not ( kv_list.remove(A, K, 1000 - K, with(Rest)) <=> member(K, Keys) )
    ; Line = $line, not ( kv_list.svremove(K, 1000 - K, A, with(Rest)) <=> member(K, Keys) )
    ; Line = $line, not ( kv_list.map_keys_only(f_1_1_0, A) = with(zipped(plus_each(Keys, 1),
        Values)) )
    ; Line = $line, not kv_list.map_keys_only(p_1_1_0, A, with(zipped(plus_each(Keys, 1), Values)))
    ; Line = $line, not ( kv_list.map_values_only(f_1_1_0, A) = with(zipped(Keys, plus_each(Values,
        1))) )
    ; Line = $line, not kv_list.map_values_only(p_1_1_0, A, with(zipped(Keys, plus_each(Values,
        1))))
    ; Line = $line, not ( kv_list.map_values(f_2_1_0, A) = with(zipped(Keys,
        plus_each(blend_each(Keys, Values), 1))) )
    ; Line = $line, not kv_list.map_values(p_2_1_0, A, with(zipped(Keys, plus_each(blend_each(Keys,
        Values), 1))))
    ; Line = $line, not ( kv_list.filter(even, A) = with(without(As, filter(odd, Keys))) )
    ; Line = $line, not kv_list.filter(even, A, with(without(As, filter(odd, Keys))))
    ; Line = $line, not ( kv_list.negated_filter(even, A) = with(without(As, filter(even, Keys))) )
    ; Line = $line, not kv_list.negated_filter(even, A, with(without(As, filter(even, Keys))))
    ; Line = $line, not kv_list.filter(even, A, with(without(As, filter(odd, Keys))),
        with(without(As, filter(even, Keys))))
    ; Line = $line, not ( kv_list.merge(A, B) = with(merge(ordering_by_key, As, Bs)) )
    ; Line = $line, not kv_list.merge(A, B, with(merge(ordering_by_key, As, Bs)))
    ; Line = $line, not ( kv_list.foldl(f_2_0_1, A, 1) = digest(blend_each(Keys, Values), 1) )
    ; Line = $line, not kv_list.foldl(p_2_0_1, A, 1, digest(blend_each(Keys, Values), 1))
    ; Line = $line, not ( kv_list.foldl_keys(f_1_0_1, A, 1) = digest(Keys, 1) )
    ; Line = $line, not kv_list.foldl_keys(p_1_0_1, A, 1, digest(Keys, 1))
    ; Line = $line, not ( kv_list.foldl_values(f_1_0_1, A, 1) = digest(Values, 1) )
    ; Line = $line, not kv_list.foldl_values(p_1_0_1, A, 1, digest(Values, 1))
    ; Line = $line, not kv_list.foldl2(p_2_0_2, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2))
    ; Line = $line, not kv_list.foldl2_values(p_1_0_2, A, 1, digest(Values, 1), 2, digest(Values,
        2))
    ; Line = $line, not kv_list.foldl3(p_2_0_3, A, 1, digest(blend_each(Keys, Values), 1), 2,
        digest(blend_each(Keys, Values), 2), 3, digest(blend_each(Keys, Values), 3))
    ; Line = $line, not kv_list.foldl3_values(p_1_0_3, A, 1, digest(Values, 1), 2, digest(Values,
        2), 3, digest(Values, 3))
    ; Line = $line, not ( kv_list.elem(K, A) = 1000 - K <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => kv_list.det_elem(K, A) = 1000 - K )
    ).

:- pred multi_map_breaks(int::in, int::out) is nondet.

multi_map_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Twice = As ++ zipped(Keys, Keys),
    Mine = ( if member(K, Keys) then [1000 - K, K] else [] ),
    Added = sort(ordering_by_key, [K - 7 | Twice]),
    A = multi_map.from_flat_assoc_list(reverse(Twice)),
    B = multi_map.from_flat_assoc_list(Bs),
    ( Line = $line, not ( multi_map.init = flat_two([]) )
    ; Line = $line, not multi_map.init(flat_two([]))
    ; Line = $line, not ( multi_map.is_empty(A) <=> As = [] )
    ; Line = $line, not ( multi_map.optimize(A) = flat_two(sort(ordering_by_key, Twice)) )
    ; Line = $line, not multi_map.optimize(A, flat_two(sort(ordering_by_key, Twice)))
    ; Line = $line, not ( multi_map.contains(A, K) <=> member(K, Keys) )
    ; Line = $line, not ( in_order((pred((R1 - R2)::out) is nondet :- multi_map.member(A, R1,
        R2))) = sort(ordering_by_key, Twice) )
    ; Line = $line, not ( multi_map.search(A, K, two(K)) <=> member(K, Keys) )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- multi_map.nondet_search(A, K,
        R1))) = Mine )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- multi_map.inverse_search(A, 1000 - K,
        R1))) = common(Keys, [K]) )
    ; Line = $line, not ( member(K, Keys) => multi_map.lookup(A, K) = two(K) )
    ; Line = $line, not ( member(K, Keys) => multi_map.lookup(A, K, two(K)) )
    ; Line = $line, not ( multi_map.apply_to_list(Keys, A) = zip(Values, Keys) : list(_) )
    ; Line = $line, not multi_map.apply_to_list(Keys, A, zip(Values, Keys))
    ; Line = $line, not ( multi_map.insert(K, 7, A, flat_two(Added)) <=> ( not member(K, Keys) ) )
    ; Line = $line, not ( ( not member(K, Keys) ) => multi_map.det_insert(A, K, 7) =
        flat_two(Added) )
    ; Line = $line, not ( ( not member(K, Keys) ) => multi_map.det_insert(K, 7, A,
        flat_two(Added)) )
    ; Line = $line, not ( multi_map.update(K, 7, A, flat_two(Added)) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => multi_map.det_update(A, K, 7) = flat_two(Added) )
    ; Line = $line, not ( member(K, Keys) => multi_map.det_update(K, 7, A, flat_two(Added)) )
    ; Line = $line, not ( multi_map.add(A, K, 7) = flat_two(Added) )
    ; Line = $line, not multi_map.add(K, 7, A, flat_two(Added))
    ; Line = $line, not ( multi_map.set(A, K, 7) = flat_two(Added) )
    ; Line = $line, not multi_map.set(K, 7, A, flat_two(Added))
    ; Line = $line, not ( multi_map.reverse_add(A, 7, K) = flat_two(Added) )
    ; Line = $line, not multi_map.reverse_add(7, K, A, flat_two(Added))
    ; Line = $line, not ( multi_map.reverse_set(A, 7, K) = flat_two(Added) )
    ; Line = $line, not multi_map.reverse_set(7, K, A, flat_two(Added))
    ; Line = $line, not ( multi_map.replace(K, [7], A, flat_two(sort(ordering_by_key,
        [K - 7 | without(Twice, [K])]))) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => multi_map.det_replace(A, K, [7]) =
        flat_two(sort(ordering_by_key, [K - 7 | without(Twice, [K])])) )
    ; Line = $line, not ( member(K, Keys) => multi_map.det_replace(K, [7], A,
        flat_two(sort(ordering_by_key, [K - 7 | without(Twice, [K])]))) )
    ; Line = $line, not ( multi_map.delete(A, K) = flat_two(sort(ordering_by_key, without(Twice,
        [K]))) )
    ; Line = $line, not multi_map.delete(K, A, flat_two(sort(ordering_by_key, without(Twice, [K]))))
    ; Line = $line, not ( multi_map.delete(A, K, 1000 - K) = flat_two(sort(ordering_by_key,
        delete_all(Twice, K - (1000 - K)))) )
    ; Line = $line, not multi_map.delete(K, 1000 - K, A, flat_two(sort(ordering_by_key,
        delete_all(Twice, K - (1000 - K)))))
    ; Line = $line, not ( multi_map.remove(K, two(K), A, flat_two(sort(ordering_by_key,
        without(Twice, [K])))) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => multi_map.det_remove(K, two(K), A,
        flat_two(sort(ordering_by_key, without(Twice, [K])))) )
    ; Line = $line, not ( multi_map.remove_smallest(first(Keys), two(first(Keys)), A,
        flat_two(sort(ordering_by_key, without(Twice, [first(Keys)])))) <=> As = [_ | _] )
    ; Line = $line, not ( multi_map.select(A, set.from_list(Others)) =
        flat_two(sort(ordering_by_key, without(Twice, delete_elems(Keys, Others)))) )
    ; Line = $line, not multi_map.select(A, set.from_list(Others), flat_two(sort(ordering_by_key,
        without(Twice, delete_elems(Keys, Others)))))
    ; Line = $line, not ( multi_map.merge(A, B) = flat_two(sort(ordering_by_key, Twice ++ Bs)) )
    ; Line = $line, not multi_map.merge(A, B, flat_two(sort(ordering_by_key, Twice ++ Bs)))
    ; Line = $line, not ( multi_map.to_flat_assoc_list(A) = sort(ordering_by_key, Twice) : list(_) )
    ; Line = $line, not multi_map.to_flat_assoc_list(A, sort(ordering_by_key, Twice))
    ; Line = $line, not ( multi_map.to_assoc_list(A) = map((func(N) = N - two(N)), Keys) )
    ; Line = $line, not multi_map.to_assoc_list(A, map((func(N) = N - two(N)), Keys))
    ; Line = $line, not ( multi_map.from_flat_assoc_list(Bs) = flat_two(Bs) )
    ; Line = $line, not multi_map.from_flat_assoc_list(Bs, flat_two(Bs))
    ; Line = $line, not ( multi_map.from_assoc_list(multi_map.to_assoc_list(A)) =
        flat_two(sort(ordering_by_key, Twice)) )
    ; Line = $line, not multi_map.from_assoc_list(multi_map.to_assoc_list(A),
        flat_two(sort(ordering_by_key, Twice)))
    ; Line = $line, not ( multi_map.from_sorted_assoc_list(multi_map.to_assoc_list(A)) =
        flat_two(sort(ordering_by_key, Twice)) )
    ; Line = $line, not multi_map.from_sorted_assoc_list(multi_map.to_assoc_list(A),
        flat_two(sort(ordering_by_key, Twice)))
    ; Line = $line, not ( multi_map.from_corresponding_lists(Others, News) = flat_two(Bs) )
    ; Line = $line, not multi_map.from_corresponding_lists(Others, News, flat_two(Bs))
    ; Line = $line, not ( multi_map.from_corresponding_list_lists(Keys, map(two, Keys)) =
        flat_two(sort(ordering_by_key, Twice)) )
    ; Line = $line, not multi_map.from_corresponding_list_lists(Keys, map(two, Keys),
        flat_two(sort(ordering_by_key, Twice)))
    ; Line = $line, not ( multi_map.keys(A) = Keys )
    ; Line = $line, not multi_map.keys(A, Keys)
    ; Line = $line, not ( multi_map.sorted_keys(A) = Keys )
    ; Line = $line, not multi_map.sorted_keys(A, Keys)
    ; Line = $line, not ( multi_map.keys_as_set(A) = set.from_list(Keys) )
    ; Line = $line, not multi_map.keys_as_set(A, set.from_list(Keys))
    ; Line = $line, not ( multi_map.values(A) = zip(Values, Keys) : list(_) )
    ; Line = $line, not multi_map.values(A, zip(Values, Keys))
    ; Line = $line, not ( multi_map.count(A) = length(As) : int )
    ; Line = $line, not multi_map.count(A, length(As))
    ; Line = $line, not ( multi_map.all_count(A) = length(Twice) : int )
    ; Line = $line, not multi_map.all_count(A, length(Twice))
    ; Line = $line, not ( multi_map.get_values_for_key(A, K) = Mine )
    ; Line = $line, not ( multi_map.ucount(A) = ulength(As) : uint )
    ; Line = $line, not multi_map.ucount(A, ulength(As))
    ; Line = $line, not ( multi_map.all_ucount(A) = ulength(Twice) : uint )
    ; Line = $line, not multi_map.all_ucount(A, ulength(Twice))
    ; Line = $line, not ( member(K, Keys) => in_order(multi_map.nondet_lookup(A, K)) = Mine )
    ; Line = $line, not ( throws(multi_map.from_corresponding_list_lists([1, 1], [two(1),
        two(2)]) : pred(_)) )
    ).

:- pred one_or_more_map_breaks(int::in, int::out) is nondet.

one_or_more_map_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Twice = As ++ zipped(Keys, Keys),
    Mine = ( if member(K, Keys) then [1000 - K, K] else [] ),
    Added = sort(ordering_by_key, [K - 7 | Twice]),
    A = one_or_more_map.from_flat_assoc_list(reverse(Twice)),
    B = one_or_more_map.from_flat_assoc_list(Bs),
    ( Line = $line, not ( one_or_more_map.init = flat_two_or_more([]) )
    ; Line = $line, not one_or_more_map.init(flat_two_or_more([]))
    ; Line = $line, not ( one_or_more_map.is_empty(A) <=> As = [] )
    ; Line = $line, not ( one_or_more_map.optimize(A) = flat_two_or_more(sort(ordering_by_key,
        Twice)) )
    ; Line = $line, not one_or_more_map.optimize(A, flat_two_or_more(sort(ordering_by_key, Twice)))
    ; Line = $line, not ( one_or_more_map.contains(A, K) <=> member(K, Keys) )
    ; Line = $line, not ( in_order((pred((R1 - R2)::out) is nondet :- one_or_more_map.member(A, R1,
        R2))) = sort(ordering_by_key, Twice) )
    ; Line = $line, not ( one_or_more_map.search(A, K, two_or_more(K)) <=> member(K, Keys) )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- one_or_more_map.nondet_search(A, K,
        R1))) = Mine )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- one_or_more_map.inverse_search(A,
        1000 - K, R1))) = common(Keys, [K]) )
    ; Line = $line, not ( member(K, Keys) => one_or_more_map.lookup(A, K) = two_or_more(K) )
    ; Line = $line, not ( member(K, Keys) => one_or_more_map.lookup(A, K, two_or_more(K)) )
    ; Line = $line, not ( one_or_more_map.apply_to_list(Keys, A) = zip(Values, Keys) : list(_) )
    ; Line = $line, not one_or_more_map.apply_to_list(Keys, A, zip(Values, Keys))
    ; Line = $line, not ( one_or_more_map.insert(K, 7, A, flat_two_or_more(Added))
        <=> ( not member(K, Keys) ) )
    ; Line = $line, not ( ( not member(K, Keys) ) => one_or_more_map.det_insert(A, K, 7) =
        flat_two_or_more(Added) )
    ; Line = $line, not ( ( not member(K, Keys) ) => one_or_more_map.det_insert(K, 7, A,
        flat_two_or_more(Added)) )
    ; Line = $line, not ( one_or_more_map.update(K, 7, A, flat_two_or_more(Added)) <=> member(K,
        Keys) )
    ; Line = $line, not ( member(K, Keys) => one_or_more_map.det_update(A, K, 7) =
        flat_two_or_more(Added) )
    ; Line = $line, not ( member(K, Keys) => one_or_more_map.det_update(K, 7, A,
        flat_two_or_more(Added)) )
    ; Line = $line, not ( one_or_more_map.add(A, K, 7) = flat_two_or_more(Added) )
    ; Line = $line, not one_or_more_map.add(K, 7, A, flat_two_or_more(Added))
    ; Line = $line, not ( one_or_more_map.set(A, K, 7) = flat_two_or_more(Added) )
    ; Line = $line, not one_or_more_map.set(K, 7, A, flat_two_or_more(Added))
    ; Line = $line, not ( one_or_more_map.reverse_set(A, 7, K) = flat_two_or_more(Added) )
    ; Line = $line, not one_or_more_map.reverse_set(7, K, A, flat_two_or_more(Added))
    ; Line = $line, not ( one_or_more_map.replace(K, one_or_more.one_or_more(7, []), A,
        flat_two_or_more(sort(ordering_by_key, [K - 7 | without(Twice, [K])]))) <=> member(K,
        Keys) )
    ; Line = $line, not ( member(K, Keys) => one_or_more_map.det_replace(A, K,
        one_or_more.one_or_more(7, [])) = flat_two_or_more(sort(ordering_by_key,
        [K - 7 | without(Twice, [K])])) )
    ; Line = $line, not ( member(K, Keys) => one_or_more_map.det_replace(K,
        one_or_more.one_or_more(7, []), A, flat_two_or_more(sort(ordering_by_key,
        [K - 7 | without(Twice, [K])]))) )
    ; Line = $line, not ( one_or_more_map.delete(A, K) = flat_two_or_more(sort(ordering_by_key,
        without(Twice, [K]))) )
    ; Line = $line, not one_or_more_map.delete(K, A, flat_two_or_more(sort(ordering_by_key,
        without(Twice, [K]))))
    ; Line = $line, not ( one_or_more_map.delete(A, K, 1000 - K) =
        flat_two_or_more(sort(ordering_by_key, delete_all(Twice, K - (1000 - K)))) )
    ; Line = $line, not one_or_more_map.delete(K, 1000 - K, A,
        flat_two_or_more(sort(ordering_by_key, delete_all(Twice, K - (1000 - K)))))
    ; Line = $line, not ( one_or_more_map.remove(K, two_or_more(K), A,
        flat_two_or_more(sort(ordering_by_key, without(Twice, [K])))) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => one_or_more_map.det_remove(K, two_or_more(K), A,
        flat_two_or_more(sort(ordering_by_key, without(Twice, [K])))) )
    ; Line = $line, not ( one_or_more_map.remove_smallest(first(Keys), two_or_more(first(Keys)), A,
        flat_two_or_more(sort(ordering_by_key, without(Twice, [first(Keys)])))) <=> As = [_ | _] )
    ; Line = $line, not ( one_or_more_map.select(A, set.from_list(Others)) =
        flat_two_or_more(sort(ordering_by_key, without(Twice, delete_elems(Keys, Others)))) )
    ; Line = $line, not one_or_more_map.select(A, set.from_list(Others),
        flat_two_or_more(sort(ordering_by_key, without(Twice, delete_elems(Keys, Others)))))
    ; Line = $line, not ( one_or_more_map.merge(A, B) = flat_two_or_more(sort(ordering_by_key,
        Twice ++ Bs)) )
    ; Line = $line, not one_or_more_map.merge(A, B, flat_two_or_more(sort(ordering_by_key,
        Twice ++ Bs)))
    ; Line = $line, not ( one_or_more_map.to_flat_assoc_list(A) = sort(ordering_by_key,
        Twice) : list(_) )
    ; Line = $line, not one_or_more_map.to_flat_assoc_list(A, sort(ordering_by_key, Twice))
    ; Line = $line, not ( one_or_more_map.to_assoc_list(A) = map((func(N) = N - two_or_more(N)),
        Keys) )
    ; Line = $line, not one_or_more_map.to_assoc_list(A, map((func(N) = N - two_or_more(N)), Keys))
    ; Line = $line, not ( one_or_more_map.from_flat_assoc_list(Bs) = flat_two_or_more(Bs) )
    ; Line = $line, not one_or_more_map.from_flat_assoc_list(Bs, flat_two_or_more(Bs))
    ; Line = $line, not ( one_or_more_map.from_assoc_list(one_or_more_map.to_assoc_list(A)) =
        flat_two_or_more(sort(ordering_by_key, Twice)) )
    ; Line = $line, not one_or_more_map.from_assoc_list(one_or_more_map.to_assoc_list(A),
        flat_two_or_more(sort(ordering_by_key, Twice)))
    ; Line = $line, not ( one_or_more_map.from_sorted_assoc_list(one_or_more_map.to_assoc_list(A))
        = flat_two_or_more(sort(ordering_by_key, Twice)) )
    ; Line = $line, not one_or_more_map.from_sorted_assoc_list(one_or_more_map.to_assoc_list(A),
        flat_two_or_more(sort(ordering_by_key, Twice)))
    ; Line = $line, not ( one_or_more_map.from_corresponding_lists(Others, News) =
        flat_two_or_more(Bs) )
    ; Line = $line, not one_or_more_map.from_corresponding_lists(Others, News, flat_two_or_more(Bs))
    ; Line = $line, not ( one_or_more_map.from_corresponding_list_lists(Keys, map(two_or_more,
        Keys)) = flat_two_or_more(sort(ordering_by_key, Twice)) )
    ; Line = $line, not one_or_more_map.from_corresponding_list_lists(Keys, map(two_or_more, Keys),
        flat_two_or_more(sort(ordering_by_key, Twice)))
    ; Line = $line, not ( one_or_more_map.keys(A) = Keys )
    ; Line = $line, not one_or_more_map.keys(A, Keys)
    ; Line = $line, not ( one_or_more_map.sorted_keys(A) = Keys )
    ; Line = $line, not one_or_more_map.sorted_keys(A, Keys)
    ; Line = $line, not ( one_or_more_map.keys_as_set(A) = set.from_list(Keys) )
    ; Line = $line, not one_or_more_map.keys_as_set(A, set.from_list(Keys))
    ; Line = $line, not ( one_or_more_map.values(A) = zip(Values, Keys) : list(_) )
    ; Line = $line, not one_or_more_map.values(A, zip(Values, Keys))
    ; Line = $line, not ( one_or_more_map.count(A) = length(As) : int )
    ; Line = $line, not one_or_more_map.count(A, length(As))
    ; Line = $line, not ( one_or_more_map.all_count(A) = length(Twice) : int )
    ; Line = $line, not one_or_more_map.all_count(A, length(Twice))
    ; Line = $line, not ( one_or_more_map.get_values_for_key(A, K) = Mine )
    ; Line = $line, not ( one_or_more_map.ucount(A) = ulength(As) : uint )
    ; Line = $line, not one_or_more_map.ucount(A, ulength(As))
    ; Line = $line, not ( one_or_more_map.all_ucount(A) = ulength(Twice) : uint )
    ; Line = $line, not one_or_more_map.all_ucount(A, ulength(Twice))
    ; Line = $line, not ( one_or_more_map.reverse_add(A, 7, K) = flat_two_or_more(Added) )
    ; Line = $line, not one_or_more_map.reverse_add(7, K, A, flat_two_or_more(Added))
    ; Line = $line, not ( member(K, Keys) => in_order(one_or_more_map.nondet_lookup(A, K)) = Mine )
    ; Line = $line, not ( throws(one_or_more_map.from_corresponding_list_lists([1, 1],
        [two_or_more(1), two_or_more(2)]) : pred(_)) )
    ).

:- pred hash_table_breaks(int::in, int::out) is nondet.

hash_table_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Rest = without(As, [K]),
    Changed = sort([K - 7 | Rest]),
    Overlaid = sort(Bs ++ without(As, Others)) : pairs,
    ( Line = $line, not ( hash_table.copy(hash_table.from_assoc_list(int.hash, As)) = hashed(As) )
    ; Line = $line, not ( hash_table.num_occupants(hash_table.from_assoc_list(int.hash, As)) =
        length(As) : int )
    ; Line = $line, not ( hash_table.search(hash_table.from_assoc_list(int.hash, As), K) = 1000 - K
        <=> member(K, Keys) )
    ; Line = $line, not ( hash_table.search(hash_table.from_assoc_list(int.hash, As), K, 1000 - K)
        <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => hash_table.lookup(hash_table.from_assoc_list(int.hash,
        As), K) = 1000 - K )
    ; Line = $line, not ( hash_table.'elem :='(K, hash_table.from_assoc_list(int.hash, As), 7) =
        hashed(Changed) )
    ; Line = $line, not ( member(K, Keys) => hash_table.elem(K, hash_table.from_assoc_list(int.hash,
        As)) = 1000 - K )
    ; Line = $line, not ( hash_table.set(hash_table.from_assoc_list(int.hash, As), K, 7) =
        hashed(Changed) )
    ; Line = $line, not hash_table.set(K, 7, hash_table.from_assoc_list(int.hash, As),
        hashed(Changed))
    ; Line = $line, not ( ( not member(K, Keys) )
        => hash_table.det_insert(hash_table.from_assoc_list(int.hash, As), K, 7) = hashed(Changed) )
    ; Line = $line, not ( ( not member(K, Keys) ) => hash_table.det_insert(K, 7,
        hash_table.from_assoc_list(int.hash, As), hashed(Changed)) )
    ; Line = $line, not ( member(K, Keys)
        => hash_table.det_update(hash_table.from_assoc_list(int.hash, As), K, 7) = hashed(Changed) )
    ; Line = $line, not ( member(K, Keys) => hash_table.det_update(K, 7,
        hash_table.from_assoc_list(int.hash, As), hashed(Changed)) )
    ; Line = $line, not ( hash_table.delete(hash_table.from_assoc_list(int.hash, As), K) =
        hashed(Rest) )
    ; Line = $line, not hash_table.delete(K, hash_table.from_assoc_list(int.hash, As), hashed(Rest))
    ; Line = $line, not ( member(K, Keys) => hash_table.lookup(hash_table.from_assoc_list(int.hash,
        As), K, 1000 - K) )
    ; Line = $line, not ( sort(hash_table.to_assoc_list(hash_table.from_assoc_list(int.hash, 1, 0.5,
        As ++ Bs))) = Overlaid )
    ; Line = $line, not ( hash_table.num_buckets(hash_table.from_assoc_list(int.hash, 1, 0.5,
        As)) >= 2 * length(As) )
    ; Line = $line, not ( hash_table.num_occupants(hash_table.set(hash_table.init(int.hash, 1, 0.5),
        1, 2)) + hash_table.num_occupants(hash_table.set(hash_table.init_default(int.hash), 1,
        2)) = 2 )
    ; Line = $line, not ( T = hash_table.from_assoc_list(int.hash, As), hash_table.fold(f_2_0_1, T,
        1) = digest(blends(hash_table.to_assoc_list(T)), 1) )
    ; Line = $line, not ( T = hash_table.from_assoc_list(int.hash, 9, 0.5, As),
        hash_table.fold(p_2_0_1, T, 1, digest(blends(hash_table.to_assoc_list(T)), 1)) )
    ; Line = $line, not ( T = hash_table.from_assoc_list(int.hash, As), Ns =
        blends(hash_table.to_assoc_list(T)), hash_table.fold2(p_2_0_2, T, 1, digest(Ns, 1), 2,
        digest(Ns, 2)) )
    ; Line = $line, not ( T = hash_table.from_assoc_list(int.hash, As), Ns =
        blends(hash_table.to_assoc_list(T)), hash_table.fold3(p_2_0_3, T, 1, digest(Ns, 1), 2,
        digest(Ns, 2), 3, digest(Ns, 3)) )
    ; Line = $line, not ( Hash = hash_table.hash_pred(hash_table.from_assoc_list(int.hash, As)),
        Hash(K, int.hash(K)) )
    ).

:- pred version_hash_table_breaks(int::in, int::out) is nondet.

version_hash_table_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Bs = zipped(Others, News),
    Rest = without(As, [K]),
    Changed = sort([K - 7 | Rest]),
    Overlaid = sort(Bs ++ without(As, Others)) : pairs,
    ( Line = $line, not ( version_hash_table.copy(version_hash_table.from_assoc_list(int.hash,
        As)) = with(As) )
    ; Line = $line, not ( version_hash_table.equal(version_hash_table.from_assoc_list(int.hash, As),
        version_hash_table.from_assoc_list(int.hash, Bs)) <=> As = Bs )
    ; Line = $line, not ( version_hash_table.num_occupants(version_hash_table.from_assoc_list(
        int.hash, As)) = length(As) : int )
    ; Line = $line, not ( version_hash_table.search(version_hash_table.from_assoc_list(int.hash,
        As), K) = 1000 - K <=> member(K, Keys) )
    ; Line = $line, not ( version_hash_table.search(version_hash_table.from_assoc_list(int.hash,
        As), K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys)
        => version_hash_table.lookup(version_hash_table.from_assoc_list(int.hash, As), K) =
        1000 - K )
    ; Line = $line, not ( member(K, Keys) => version_hash_table.elem(K,
        version_hash_table.from_assoc_list(int.hash, As)) = 1000 - K )
    ; Line = $line, not ( version_hash_table.'elem :='(K,
        version_hash_table.from_assoc_list(int.hash, As), 7) = with(Changed) )
    ; Line = $line, not ( version_hash_table.set(version_hash_table.from_assoc_list(int.hash, As),
        K, 7) = with(Changed) )
    ; Line = $line, not version_hash_table.set(K, 7, version_hash_table.from_assoc_list(int.hash,
        As), with(Changed))
    ; Line = $line, not ( ( not member(K, Keys) )
        => version_hash_table.det_insert(version_hash_table.from_assoc_list(int.hash, As), K, 7) =
        with(Changed) )
    ; Line = $line, not ( ( not member(K, Keys) ) => version_hash_table.det_insert(K, 7,
        version_hash_table.from_assoc_list(int.hash, As), with(Changed)) )
    ; Line = $line, not ( member(K, Keys)
        => version_hash_table.det_update(version_hash_table.from_assoc_list(int.hash, As), K, 7) =
        with(Changed) )
    ; Line = $line, not ( member(K, Keys) => version_hash_table.det_update(K, 7,
        version_hash_table.from_assoc_list(int.hash, As), with(Changed)) )
    ; Line = $line, not ( version_hash_table.delete(version_hash_table.from_assoc_list(int.hash,
        As), K) = with(Rest) )
    ; Line = $line, not version_hash_table.delete(K, version_hash_table.from_assoc_list(int.hash,
        As), with(Rest))
    ; Line = $line, not ( member(K, Keys)
        => version_hash_table.lookup(version_hash_table.from_assoc_list(int.hash, As), K,
        1000 - K) )
    ; Line = $line, not ( sort(version_hash_table.to_assoc_list(version_hash_table.from_assoc_list(
        int.hash, 1, 0.5, As ++ Bs))) = Overlaid )
    ; Line = $line, not ( version_hash_table.num_buckets(version_hash_table.from_assoc_list(
        int.hash, 1, 0.5, As)) >= 2 * length(As) )
    ; Line = $line, not ( version_hash_table.num_occupants(version_hash_table.set(
        version_hash_table.init(int.hash, 1, 0.5), 1,
        2)) + version_hash_table.num_occupants(version_hash_table.set(
        version_hash_table.init_default(int.hash), 1, 2)) = 2 )
    ; Line = $line, not ( T = version_hash_table.from_assoc_list(int.hash, As),
        version_hash_table.fold(f_2_0_1, T, 1) = digest(blends(version_hash_table.to_assoc_list(T)),
        1) )
    ; Line = $line, not ( T = version_hash_table.from_assoc_list(int.hash, 9, 0.5, As),
        version_hash_table.fold(p_2_0_1, T, 1, digest(blends(version_hash_table.to_assoc_list(T)),
        1)) )
    ; Line = $line, not ( version_hash_table.set(version_hash_table.unsafe_init(int.hash, 1, 0.5),
        1, 2) = version_hash_table.set(version_hash_table.unsafe_init_default(int.hash), 1, 2) )
    ).

:- pred pqueue_breaks(int::in, int::out) is nondet.

pqueue_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    News = plus_each(Others, 2000),
    As = zipped(Keys, Values),
    Ranked = reverse(zipped(Values, Keys)),
    A = pqueue.from_assoc_list(zipped(Values, Keys)),
    B = pqueue.from_assoc_list(zipped(News, Others)),
    ( Line = $line, not ( pqueue.init = like_map(A, []) )
    ; Line = $line, not pqueue.init(like_map(A, []))
    ; Line = $line, not ( pqueue.is_empty(A) <=> As = [] )
    ; Line = $line, not ( pqueue.length(A) = length(As) : int )
    ; Line = $line, not ( pqueue.peek(A, final(Values), final(Keys)) <=> As = [_ | _] )
    ; Line = $line, not ( pqueue.peek_key(A, final(Values)) <=> As = [_ | _] )
    ; Line = $line, not ( pqueue.peek_value(A, final(Keys)) <=> As = [_ | _] )
    ; Line = $line, not ( As = [_ | _] => pqueue.det_peek(A, final(Values), final(Keys)) )
    ; Line = $line, not ( As = [_ | _] => pqueue.det_peek_key(A) = final(Values) )
    ; Line = $line, not ( As = [_ | _] => pqueue.det_peek_value(A) = final(Keys) )
    ; Line = $line, not ( pqueue.insert(A, 7, K) = with([7 - K | Ranked]) )
    ; Line = $line, not pqueue.insert(7, K, A, with([7 - K | Ranked]))
    ; Line = $line, not ( pqueue.remove(final(Values), final(Keys), A, with(without(Ranked,
        [final(Values)]))) <=> As = [_ | _] )
    ; Line = $line, not ( As = [_ | _] => pqueue.det_remove(final(Values), final(Keys), A,
        with(without(Ranked, [final(Values)]))) )
    ; Line = $line, not ( pqueue.merge(A, B) = with(Ranked ++ zipped(News, Others)) )
    ; Line = $line, not pqueue.merge(A, B, with(Ranked ++ zipped(News, Others)))
    ; Line = $line, not ( pqueue.to_assoc_list(A) = Ranked )
    ; Line = $line, not pqueue.to_assoc_list(A, Ranked)
    ; Line = $line, not ( pqueue.assoc_list_to_pqueue(reverse(Ranked)) = like_map(A, Ranked) )
    ; Line = $line, not pqueue.assoc_list_to_pqueue(reverse(Ranked), like_map(A, Ranked))
    ; Line = $line, not ( pqueue.from_assoc_list(reverse(Ranked)) = like_map(A, Ranked) )
    ; Line = $line, not pqueue.map_values(f_1_1_0, A, with(reverse(zipped(Values, plus_each(Keys,
        1)))))
    ).

:- pred psqueue_breaks(int::in, int::out) is nondet.

psqueue_breaks(Seed, Line) :-
    Keys = distinct(sample(Seed, 1)),
    Others = distinct(sample(Seed, 2)),
    K = pick(Seed),
    Values = map(minus(1000), Keys),
    As = zipped(Keys, Values),
    Ranked = reverse(zipped(Values, Keys)),
    A = psqueue.from_assoc_list(zipped(Values, Keys)),
    ( Line = $line, not ( psqueue.init = like_map(A, []) )
    ; Line = $line, not psqueue.init(like_map(A, []))
    ; Line = $line, not ( psqueue.singleton(7, K) = like_map(A, [7 - K]) )
    ; Line = $line, not psqueue.singleton(7, K, like_map(A, [7 - K]))
    ; Line = $line, not ( psqueue.is_empty(A) <=> As = [] )
    ; Line = $line, not ( psqueue.size(A) = length(As) : int )
    ; Line = $line, not psqueue.size(A, length(As))
    ; Line = $line, not ( psqueue.insert(7, K, A, with([7 - K | Ranked])) <=> ( not member(K,
        Keys) ) )
    ; Line = $line, not ( ( not member(K, Keys) ) => psqueue.det_insert(A, 7, K) =
        with([7 - K | Ranked]) )
    ; Line = $line, not ( ( not member(K, Keys) ) => psqueue.det_insert(7, K, A,
        with([7 - K | Ranked])) )
    ; Line = $line, not ( psqueue.adjust(times(-1), K, A, with([(K - 1000) - K | without(Ranked,
        [1000 - K])])) <=> member(K, Keys) )
    ; Line = $line, not ( psqueue.remove(1000 - K, K, A, with(without(Ranked, [1000 - K])))
        <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => psqueue.det_remove(1000 - K, K, A, with(without(Ranked,
        [1000 - K]))) )
    ; Line = $line, not ( psqueue.search(A, K, 1000 - K) <=> member(K, Keys) )
    ; Line = $line, not ( member(K, Keys) => psqueue.lookup(A, K) = 1000 - K )
    ; Line = $line, not ( member(K, Keys) => psqueue.lookup(A, K, 1000 - K) )
    ; Line = $line, not ( psqueue.peek(A, final(Values), final(Keys)) <=> As = [_ | _] )
    ; Line = $line, not ( As = [_ | _] => psqueue.det_peek(A, final(Values), final(Keys)) )
    ; Line = $line, not ( psqueue.remove_least(final(Values), final(Keys), A, with(without(Ranked,
        [final(Values)]))) <=> As = [_ | _] )
    ; Line = $line, not ( As = [_ | _] => psqueue.det_remove_least(final(Values), final(Keys), A,
        with(without(Ranked, [final(Values)]))) )
    ; Line = $line, not ( psqueue.at_most(A, 1000 - K) = without(Ranked, (1001 - K) .. 1000) )
    ; Line = $line, not psqueue.at_most(A, 1000 - K, without(Ranked, (1001 - K) .. 1000))
    ; Line = $line, not ( psqueue.to_assoc_list(A) = Ranked )
    ; Line = $line, not psqueue.to_assoc_list(A, Ranked)
    ; Line = $line, not ( psqueue.from_assoc_list(reverse(Ranked)) = like_map(A, Ranked) )
    ; Line = $line, not psqueue.from_assoc_list(reverse(Ranked), like_map(A, Ranked))
    ; Line = $line, not psqueue.is_semi_heap(A)
    ; Line = $line, not psqueue.is_search_tree(A)
    ; Line = $line, not psqueue.has_key_condition(A)
    ; Line = $line, not psqueue.is_finite_map(A)
    ; Line = $line, not ( psqueue.dump_psqueue(psqueue.from_assoc_list([3 - 4, 1 - 2])) =
        "1 - 2\n3 - 4\n" )
    ; Line = $line, not ( psqueue.verify_and_dump_psqueue(psqueue.from_assoc_list([3 - 4,
        1 - 2])) = "1 - 2\n3 - 4\n" )
    ; Line = $line, not ( psqueue.size(foldl((func(N, Old) = ( if psqueue.remove(_, N, Old,
        New) then New else Old )), Others, A)) = length(without(As, Others)) : int )
    ).

:- instance dictionary(tree234.tree234(K, V)) where [entries(C) = map.to_assoc_list(cast(C))].
:- instance dictionary(rbtree.rbtree(K, V)) where [entries(C) = rbtree.to_assoc_list(cast(C))].
:- instance dictionary(bimap.bimap(K, V)) where [entries(C) = bimap.to_assoc_list(cast(C))].
:- instance dictionary(injection.injection(K, V)) where [entries(C) =
    map.to_assoc_list(injection.forward_map(cast(C)))].
:- instance dictionary(kv_list.kv_list(K, V)) where [entries(C) =
    kv_list.kv_list_to_assoc_list(cast(C))].
:- instance dictionary(version_hash_table.version_hash_table(K, V)) where [entries(C) =
    sort(version_hash_table.to_assoc_list(cast(C)))].
:- instance dictionary(pqueue.pqueue(K, V)) where [entries(C) = pqueue.to_assoc_list(cast(C))].
:- instance dictionary(psqueue.psqueue(K, V)) where [entries(C) = psqueue.to_assoc_list(cast(C))].

:- type pairs == list(pair(int)).

    % Patterns for the maps that cannot be instances.
:- func hashed(pairs::out) = (hash_table.hash_table(int, int)::hash_table.hash_table_ui) is det.
:- func flat_two(pairs::out) = (multi_map.multi_map(int, int)::in) is det.
:- func flat_two_or_more(pairs::out) = (one_or_more_map.one_or_more_map(int, int)::in) is det.

hashed(sort(hash_table.to_assoc_list(Table))) = Table.
flat_two(multi_map.to_flat_assoc_list(Map)) = Map.
flat_two_or_more(one_or_more_map.to_flat_assoc_list(Map)) = Map.

    % The values that a key has in the maps with several.
:- func two(int) = list(int).
:- func two_or_more(int) = one_or_more.one_or_more(int).

two(K) = [1000 - K, K].
two_or_more(K) = one_or_more.one_or_more(1000 - K, [K]).

:- func zipped(list(int), list(int)) = pairs.
:- func without(pairs, list(int)) = pairs.
:- func blends(pairs) = list(int).
:- func ordering_by_key(pair(int), pair(int)) = comparison_result.

zipped(Keys, Values) = map_corresponding(pair, Keys, Values).
without(Pairs, Keys) = negated_filter((pred((K - _)::in) is semidet :- member(K, Keys)), Pairs).
blends(Pairs) = map((func(K - V) = blend(K, V)), Pairs).
ordering_by_key(A - _, B - _) = ordering(A, B).

:- func blend_if(int, int) = int is semidet.
:- pred blended(int::in, int::in, int::out) is det.
:- pred blended_if(int::in, int::in, int::out) is semidet.

blend_if(X, Y) = blend(X, Y) :- X < Y.
blended(X, Y, blend(X, Y)).
blended_if(X, Y, blend_if(X, Y)).
