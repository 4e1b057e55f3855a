% Every kind of set, against ascending lists.
:- module set_laws.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module bool, int, laws, list, pair, steps.
:- use_module assoc_list, bag, diet, eqvclass, fat_sparse_bitset, fatter_sparse_bitset, ranges.
:- use_module set, set_bbbtree, set_ctree234, set_ordlist, set_tree234, set_unordlist.
:- use_module sparse_bitset, tree_bitset.

main(!IO) :-
    report("set", set_breaks, !IO),
    report("set_ordlist", set_ordlist_breaks, !IO),
    report("set_tree234", set_tree234_breaks, !IO),
    report("set_ctree234", set_ctree234_breaks, !IO),
    report("set_bbbtree", set_bbbtree_breaks, !IO),
    report("set_unordlist", set_unordlist_breaks, !IO),
    report("sparse_bitset", sparse_bitset_breaks, !IO),
    report("fat_sparse_bitset", fat_sparse_bitset_breaks, !IO),
    report("fatter_sparse_bitset", fatter_sparse_bitset_breaks, !IO),
    report("tree_bitset", tree_bitset_breaks, !IO),
    report("diet", diet_breaks, !IO),
    report("ranges", ranges_breaks, !IO),
    report("bag", bag_breaks, !IO),
    report("eqvclass", eqvclass_breaks, !IO).

:- pred set_breaks(int::in, int::out) is nondet.

set_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = set.list_to_set(Xs),
    B = set.list_to_set(Ys),
    C = set.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( set.init = like(A, []) )
    ; Line = $line, not set.init(like(A, []))
    ; Line = $line, not set.singleton_set(X, like(A, [X]))
    ; Line = $line, not ( set.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( set.is_empty(A) <=> As = [] )
    ; Line = $line, not ( set.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( set.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( set.member(X, A) <=> member(X, As) )
    ; Line = $line, not set.is_member(X, A, pred_to_bool(contains(As, X)))
    ; Line = $line, not ( set.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( set.insert(A, X) = of(distinct([X | As])) )
    ; Line = $line, not set.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( set.insert_new(X, A, of(distinct([X | As]))) <=> ( not member(X, As) ) )
    ; Line = $line, not ( set.insert_list(A, Ys) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set.delete(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not set.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( set.delete_list(A, Ys) = of(OnlyA) )
    ; Line = $line, not set.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( set.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( member(X, As) => set.det_remove(X, A, of(delete_all(As, X))) )
    ; Line = $line, not ( set.remove_list(Ys, A, of(OnlyA)) <=> sort(Ys) = Both )
    ; Line = $line, not ( sort(Ys) = Both => set.det_remove_list(Ys, A, of(OnlyA)) )
    ; Line = $line, not ( set.remove_least(first(As), A, of(delete_all(As, first(As)))) <=> As =
        [_ | _] )
    ; Line = $line, not ( set.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( set.subset(A, B) <=> As = Both )
    ; Line = $line, not ( set.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( set.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set.union_list([A, B, C]) = like(A, distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not ( set.power_union(set.list_to_set([A, B, C])) = like(A,
        distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not set.power_union(set.list_to_set([A, B, C]), like(A,
        distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( set.intersect(A, B) = of(Both) )
    ; Line = $line, not set.intersect(A, B, of(Both))
    ; Line = $line, not ( set.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not ( set.power_intersect(set.list_to_set([A, B, C])) = like(A, common(Both,
        Cs)) )
    ; Line = $line, not set.power_intersect(set.list_to_set([A, B, C]), like(A, common(Both, Cs)))
    ; Line = $line, not ( set.difference(A, B) = of(OnlyA) )
    ; Line = $line, not set.difference(A, B, of(OnlyA))
    ; Line = $line, not set.intersection_and_differences(A, B, of(Both), of(OnlyA),
        of(delete_elems(Bs, As)))
    ; Line = $line, not set.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not set.divide_by_set(A, B, of(Both), of(delete_elems(Bs, As)))
    ; Line = $line, not ( set.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not set.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( set.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( set.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not set.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not ( set.rev_sorted_list_to_set(reverse(Bs)) = like(A, Bs) )
    ; Line = $line, not set.rev_sorted_list_to_set(reverse(Bs), like(A, Bs))
    ; Line = $line, not ( set.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( set.to_sorted_list(A) = As )
    ; Line = $line, not set.to_sorted_list(A, As)
    ; Line = $line, not ( set.count(A) = length(As) : int )
    ; Line = $line, not set.count(A, length(As))
    ; Line = $line, not ( set.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( set.filter(even, A) = of(Evens) )
    ; Line = $line, not set.filter(even, A, of(Evens))
    ; Line = $line, not set.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( set.filter_map(half, A) = of(filter_map(half, As)) )
    ; Line = $line, not set.filter_map(half, A, of(filter_map(half, As)))
    ; Line = $line, not ( set.map(f_1_1_0, A) = of(plus_each(As, 1)) )
    ; Line = $line, not set.map(p_1_1_0, A, of(plus_each(As, 1)))
    ; Line = $line, not set.map_fold(p_1_1_1, A, of(plus_each(As, 1)), 1, digest(As, 1))
    ; Line = $line, not ( set.fold(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not ( set.foldl(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not set.fold(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not set.foldl(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not set.fold2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not set.foldl2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not set.fold3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As, 3))
    ; Line = $line, not set.foldl3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As, 3))
    ; Line = $line, not set.fold4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As, 3),
        4, digest(As, 4))
    ; Line = $line, not set.foldl4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As, 3),
        4, digest(As, 4))
    ; Line = $line, not set.fold5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As, 3),
        4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not set.foldl5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As, 3),
        4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not set.fold6(p_1_0_6, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As, 3),
        4, digest(As, 4), 5, digest(As, 5), 6, digest(As, 6))
    ; Line = $line, not set.foldl6(p_1_0_6, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As, 3),
        4, digest(As, 4), 5, digest(As, 5), 6, digest(As, 6))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- set.nondet_member(A, R1))) = As )
    ; Line = $line, not ( set.ucount(A) = ulength(As) : uint )
    ; Line = $line, not set.ucount(A, ulength(As))
    ; Line = $line, not set.map2_fold(p_1_2_1, A, of(plus_each(As, 1)), of(plus_each(As, 2)), 1,
        digest(As, 1))
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- set.member(R, A))) = As )
    ).

:- pred set_ordlist_breaks(int::in, int::out) is nondet.

set_ordlist_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = set_ordlist.list_to_set(Xs),
    B = set_ordlist.list_to_set(Ys),
    C = set_ordlist.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( set_ordlist.init = like(A, []) )
    ; Line = $line, not set_ordlist.init(like(A, []))
    ; Line = $line, not set_ordlist.singleton_set(X, like(A, [X]))
    ; Line = $line, not ( set_ordlist.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( set_ordlist.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( set_ordlist.is_empty(A) <=> As = [] )
    ; Line = $line, not ( set_ordlist.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( set_ordlist.member(X, A) <=> member(X, As) )
    ; Line = $line, not set_ordlist.is_member(X, A, pred_to_bool(contains(As, X)))
    ; Line = $line, not ( set_ordlist.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( set_ordlist.insert(A, X) = of(distinct([X | As])) )
    ; Line = $line, not set_ordlist.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( set_ordlist.insert_new(X, A, of(distinct([X | As]))) <=> ( not member(X,
        As) ) )
    ; Line = $line, not ( set_ordlist.insert_list(A, Ys) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_ordlist.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_ordlist.delete(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not set_ordlist.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( set_ordlist.delete_list(A, Ys) = of(OnlyA) )
    ; Line = $line, not set_ordlist.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( set_ordlist.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( member(X, As) => set_ordlist.det_remove(X, A, of(delete_all(As, X))) )
    ; Line = $line, not ( set_ordlist.remove_list(Ys, A, of(OnlyA)) <=> sort(Ys) = Both )
    ; Line = $line, not ( sort(Ys) = Both => set_ordlist.det_remove_list(Ys, A, of(OnlyA)) )
    ; Line = $line, not ( set_ordlist.remove_least(first(As), A, of(delete_all(As, first(As))))
        <=> As = [_ | _] )
    ; Line = $line, not ( set_ordlist.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( set_ordlist.subset(A, B) <=> As = Both )
    ; Line = $line, not ( set_ordlist.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( set_ordlist.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_ordlist.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_ordlist.union_list([A, B, C]) = like(A, distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not set_ordlist.union_list([A, B, C], like(A, distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( set_ordlist.power_union(set_ordlist.list_to_set([A, B, C])) = like(A,
        distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not set_ordlist.power_union(set_ordlist.list_to_set([A, B, C]), like(A,
        distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( set_ordlist.intersect(A, B) = of(Both) )
    ; Line = $line, not set_ordlist.intersect(A, B, of(Both))
    ; Line = $line, not ( set_ordlist.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not set_ordlist.intersect_list([A, B, C], like(A, common(Both, Cs)))
    ; Line = $line, not ( set_ordlist.power_intersect(set_ordlist.list_to_set([A, B, C])) = like(A,
        common(Both, Cs)) )
    ; Line = $line, not set_ordlist.power_intersect(set_ordlist.list_to_set([A, B, C]), like(A,
        common(Both, Cs)))
    ; Line = $line, not set_ordlist.intersection_and_differences(A, B, of(Both), of(OnlyA),
        of(delete_elems(Bs, As)))
    ; Line = $line, not ( set_ordlist.difference(A, B) = of(OnlyA) )
    ; Line = $line, not set_ordlist.difference(A, B, of(OnlyA))
    ; Line = $line, not set_ordlist.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not set_ordlist.divide_by_set(A, B, of(Both), of(delete_elems(Bs, As)))
    ; Line = $line, not ( set_ordlist.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not set_ordlist.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( set_ordlist.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( set_ordlist.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not set_ordlist.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not ( set_ordlist.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( set_ordlist.rev_sorted_list_to_set(reverse(Bs)) = like(A, Bs) )
    ; Line = $line, not set_ordlist.rev_sorted_list_to_set(reverse(Bs), like(A, Bs))
    ; Line = $line, not ( set_ordlist.to_sorted_list(A) = As )
    ; Line = $line, not set_ordlist.to_sorted_list(A, As)
    ; Line = $line, not ( set_ordlist.count(A) = length(As) : int )
    ; Line = $line, not set_ordlist.count(A, length(As))
    ; Line = $line, not ( set_ordlist.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( set_ordlist.filter(even, A) = of(Evens) )
    ; Line = $line, not set_ordlist.filter(even, A, of(Evens))
    ; Line = $line, not set_ordlist.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( set_ordlist.filter_map(half, A) = of(filter_map(half, As)) )
    ; Line = $line, not set_ordlist.filter_map(half, A, of(filter_map(half, As)))
    ; Line = $line, not ( set_ordlist.map(f_1_1_0, A) = of(plus_each(As, 1)) )
    ; Line = $line, not ( set_ordlist.fold(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not set_ordlist.fold(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not ( set_ordlist.foldl(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not set_ordlist.foldl(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not set_ordlist.fold2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not set_ordlist.foldl2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not set_ordlist.fold3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3))
    ; Line = $line, not set_ordlist.foldl3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3))
    ; Line = $line, not set_ordlist.fold4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4))
    ; Line = $line, not set_ordlist.foldl4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4))
    ; Line = $line, not set_ordlist.fold5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not set_ordlist.foldl5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not set_ordlist.fold6(p_1_0_6, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5), 6, digest(As, 6))
    ; Line = $line, not set_ordlist.foldl6(p_1_0_6, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5), 6, digest(As, 6))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- set_ordlist.nondet_member(A, R1))) =
        As )
    ; Line = $line, not ( set_ordlist.ucount(A) = ulength(As) : uint )
    ; Line = $line, not set_ordlist.ucount(A, ulength(As))
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- set_ordlist.member(R, A))) = As )
    ).

:- pred set_tree234_breaks(int::in, int::out) is nondet.

set_tree234_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = set_tree234.list_to_set(Xs),
    B = set_tree234.list_to_set(Ys),
    C = set_tree234.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( set_tree234.init = like(A, []) )
    ; Line = $line, not set_tree234.singleton_set(X, like(A, [X]))
    ; Line = $line, not ( set_tree234.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( set_tree234.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( set_tree234.is_empty(A) <=> As = [] )
    ; Line = $line, not ( set_tree234.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( set_tree234.member(X, A) <=> member(X, As) )
    ; Line = $line, not ( set_tree234.is_member(A, X) = pred_to_bool(contains(As, X)) )
    ; Line = $line, not set_tree234.is_member(A, X, pred_to_bool(contains(As, X)))
    ; Line = $line, not ( set_tree234.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( set_tree234.insert(X, A) = of(distinct([X | As])) )
    ; Line = $line, not set_tree234.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( set_tree234.insert_new(X, A, of(distinct([X | As]))) <=> ( not member(X,
        As) ) )
    ; Line = $line, not ( set_tree234.insert_list(Ys, A) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_tree234.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_tree234.delete(X, A) = of(delete_all(As, X)) )
    ; Line = $line, not set_tree234.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( set_tree234.delete_list(Ys, A) = of(OnlyA) )
    ; Line = $line, not set_tree234.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( set_tree234.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( member(X, As) => set_tree234.det_remove(X, A, of(delete_all(As, X))) )
    ; Line = $line, not ( set_tree234.remove_list(Ys, A, of(OnlyA)) <=> sort(Ys) = Both )
    ; Line = $line, not ( sort(Ys) = Both => set_tree234.det_remove_list(Ys, A, of(OnlyA)) )
    ; Line = $line, not ( set_tree234.remove_least(first(As), A, of(delete_all(As, first(As))))
        <=> As = [_ | _] )
    ; Line = $line, not ( set_tree234.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( set_tree234.subset(A, B) <=> As = Both )
    ; Line = $line, not ( set_tree234.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( set_tree234.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_tree234.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_tree234.union_list([A, B, C]) = like(A, distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not set_tree234.union_list([A, B, C], like(A, distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( set_tree234.power_union(set_tree234.list_to_set([A, B, C])) = like(A,
        distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not set_tree234.power_union(set_tree234.list_to_set([A, B, C]), like(A,
        distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( set_tree234.intersect(A, B) = of(Both) )
    ; Line = $line, not set_tree234.intersect(A, B, of(Both))
    ; Line = $line, not ( set_tree234.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not set_tree234.intersect_list([A, B, C], like(A, common(Both, Cs)))
    ; Line = $line, not ( set_tree234.power_intersect(set_tree234.list_to_set([A, B, C])) = like(A,
        common(Both, Cs)) )
    ; Line = $line, not set_tree234.power_intersect(set_tree234.list_to_set([A, B, C]), like(A,
        common(Both, Cs)))
    ; Line = $line, not set_tree234.intersection_and_differences(A, B, of(Both), of(OnlyA),
        of(delete_elems(Bs, As)))
    ; Line = $line, not ( set_tree234.difference(A, B) = of(OnlyA) )
    ; Line = $line, not set_tree234.difference(A, B, of(OnlyA))
    ; Line = $line, not set_tree234.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not set_tree234.divide_by_set(A, B, of(Both), of(delete_elems(Bs, As)))
    ; Line = $line, not ( set_tree234.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not set_tree234.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( set_tree234.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not set_tree234.from_list(Ys, like(A, Bs))
    ; Line = $line, not ( set_tree234.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not set_tree234.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not ( set_tree234.rev_sorted_list_to_set(reverse(Bs)) = like(A, Bs) )
    ; Line = $line, not set_tree234.rev_sorted_list_to_set(reverse(Bs), like(A, Bs))
    ; Line = $line, not ( set_tree234.to_sorted_list(A) = As )
    ; Line = $line, not set_tree234.to_sorted_list(A, As)
    ; Line = $line, not ( set_tree234.from_set(set.from_list(Ys)) = like(A, Bs) )
    ; Line = $line, not ( set_tree234.to_set(A) = set.from_list(As) )
    ; Line = $line, not ( set_tree234.count(A) = length(As) : int )
    ; Line = $line, not ( set_tree234.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( set_tree234.filter(even, A) = of(Evens) )
    ; Line = $line, not set_tree234.filter(even, A, of(Evens))
    ; Line = $line, not set_tree234.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( set_tree234.filter_map(half, A) = of(filter_map(half, As)) )
    ; Line = $line, not set_tree234.filter_map(half, A, of(filter_map(half, As)))
    ; Line = $line, not ( set_tree234.map(f_1_1_0, A) = of(plus_each(As, 1)) )
    ; Line = $line, not set_tree234.map(p_1_1_0, A, of(plus_each(As, 1)))
    ; Line = $line, not ( set_tree234.fold(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not set_tree234.fold(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not ( set_tree234.foldl(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not set_tree234.foldl(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not set_tree234.fold2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not set_tree234.foldl2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not set_tree234.fold3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3))
    ; Line = $line, not set_tree234.foldl3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3))
    ; Line = $line, not set_tree234.fold4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4))
    ; Line = $line, not set_tree234.foldl4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4))
    ; Line = $line, not set_tree234.fold5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not set_tree234.foldl5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not set_tree234.fold6(p_1_0_6, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5), 6, digest(As, 6))
    ; Line = $line, not set_tree234.foldl6(p_1_0_6, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5), 6, digest(As, 6))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- set_tree234.nondet_member(A, R1))) =
        As )
    ; Line = $line, not ( set_tree234.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( set_tree234.ucount(A) = ulength(As) : uint )
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- set_tree234.member(R, A))) = As )
    ).

:- pred set_ctree234_breaks(int::in, int::out) is nondet.

set_ctree234_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = set_ctree234.list_to_set(Xs),
    B = set_ctree234.list_to_set(Ys),
    C = set_ctree234.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( set_ctree234.init = like(A, []) )
    ; Line = $line, not set_ctree234.singleton_set(X, like(A, [X]))
    ; Line = $line, not ( set_ctree234.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( set_ctree234.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( set_ctree234.is_empty(A) <=> As = [] )
    ; Line = $line, not ( set_ctree234.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( set_ctree234.member(X, A) <=> member(X, As) )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- set_ctree234.one_member(A, R1))) =
        As )
    ; Line = $line, not ( set_ctree234.is_member(A, X) = pred_to_bool(contains(As, X)) )
    ; Line = $line, not set_ctree234.is_member(A, X, pred_to_bool(contains(As, X)))
    ; Line = $line, not ( set_ctree234.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( set_ctree234.insert(X, A) = of(distinct([X | As])) )
    ; Line = $line, not set_ctree234.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( set_ctree234.insert_new(X, A, of(distinct([X | As]))) <=> ( not member(X,
        As) ) )
    ; Line = $line, not ( set_ctree234.insert_list(Ys, A) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_ctree234.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_ctree234.delete(X, A) = of(delete_all(As, X)) )
    ; Line = $line, not set_ctree234.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( set_ctree234.delete_list(Ys, A) = of(OnlyA) )
    ; Line = $line, not set_ctree234.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( set_ctree234.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( member(X, As) => set_ctree234.det_remove(X, A, of(delete_all(As, X))) )
    ; Line = $line, not ( set_ctree234.remove_list(Ys, A, of(OnlyA)) <=> sort(Ys) = Both )
    ; Line = $line, not ( sort(Ys) = Both => set_ctree234.det_remove_list(Ys, A, of(OnlyA)) )
    ; Line = $line, not ( set_ctree234.remove_least(first(As), A, of(delete_all(As, first(As))))
        <=> As = [_ | _] )
    ; Line = $line, not ( set_ctree234.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( set_ctree234.subset(A, B) <=> As = Both )
    ; Line = $line, not ( set_ctree234.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( set_ctree234.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_ctree234.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_ctree234.union_list([A, B, C]) = like(A, distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not set_ctree234.union_list([A, B, C], like(A, distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( set_ctree234.power_union(set_ctree234.list_to_set([A, B, C])) = like(A,
        distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not set_ctree234.power_union(set_ctree234.list_to_set([A, B, C]), like(A,
        distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( set_ctree234.intersect(A, B) = of(Both) )
    ; Line = $line, not set_ctree234.intersect(A, B, of(Both))
    ; Line = $line, not ( set_ctree234.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not ( set_ctree234.power_intersect(set_ctree234.list_to_set([A, B, C])) =
        like(A, common(Both, Cs)) )
    ; Line = $line, not set_ctree234.intersection_and_differences(A, B, of(Both), of(OnlyA),
        of(delete_elems(Bs, As)))
    ; Line = $line, not ( set_ctree234.difference(A, B) = of(OnlyA) )
    ; Line = $line, not set_ctree234.difference(A, B, of(OnlyA))
    ; Line = $line, not set_ctree234.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not set_ctree234.divide_by_set(A, B, of(Both), of(delete_elems(Bs, As)))
    ; Line = $line, not ( set_ctree234.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not ( set_ctree234.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( set_ctree234.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not ( set_ctree234.rev_sorted_list_to_set(reverse(Bs)) = like(A, Bs) )
    ; Line = $line, not ( set_ctree234.to_sorted_list(A) = As )
    ; Line = $line, not ( set_ctree234.count(A) = length(As) : int )
    ; Line = $line, not ( set_ctree234.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not set_ctree234.filter(even, A, of(Evens))
    ; Line = $line, not set_ctree234.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( set_ctree234.filter_map(half, A) = of(filter_map(half, As)) )
    ; Line = $line, not set_ctree234.filter_map(half, A, of(filter_map(half, As)))
    ; Line = $line, not ( set_ctree234.map(f_1_1_0, A) = of(plus_each(As, 1)) )
    ; Line = $line, not set_ctree234.map(p_1_1_0, A, of(plus_each(As, 1)))
    ; Line = $line, not ( set_ctree234.fold(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not set_ctree234.fold(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not set_ctree234.fold2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not set_ctree234.fold3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3))
    ; Line = $line, not set_ctree234.fold4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4))
    ; Line = $line, not set_ctree234.fold5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not set_ctree234.fold6(p_1_0_6, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5), 6, digest(As, 6))
    ; Line = $line, not set_ctree234.verify_depths(A, [_])
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- set_ctree234.nondet_member(A,
        R1))) = As )
    ; Line = $line, not ( set_ctree234.ucount(A) = ulength(As) : uint )
    ; Line = $line, not ( set_ctree234.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not set_ctree234.power_intersect(set_ctree234.list_to_set([A, B, C]), like(A,
        common(Both, Cs)))
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- set_ctree234.member(R, A))) = As )
    ).

:- pred set_bbbtree_breaks(int::in, int::out) is nondet.

set_bbbtree_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = set_bbbtree.list_to_set(Xs),
    B = set_bbbtree.list_to_set(Ys),
    C = set_bbbtree.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( set_bbbtree.least(A, first(As)) <=> As = [_ | _] )
    ; Line = $line, not ( set_bbbtree.largest(A, final(As)) <=> As = [_ | _] )
    ; Line = $line, not ( set_bbbtree.init = like(A, []) )
    ; Line = $line, not set_bbbtree.init(like(A, []))
    ; Line = $line, not set_bbbtree.singleton_set(X, like(A, [X]))
    ; Line = $line, not ( set_bbbtree.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( set_bbbtree.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( set_bbbtree.is_empty(A) <=> As = [] )
    ; Line = $line, not ( set_bbbtree.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( set_bbbtree.member(X, A) <=> member(X, As) )
    ; Line = $line, not set_bbbtree.is_member(X, A, pred_to_bool(contains(As, X)))
    ; Line = $line, not ( set_bbbtree.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( set_bbbtree.insert(A, X) = of(distinct([X | As])) )
    ; Line = $line, not set_bbbtree.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( set_bbbtree.insert_new(X, A, of(distinct([X | As]))) <=> ( not member(X,
        As) ) )
    ; Line = $line, not ( set_bbbtree.insert_list(A, Ys) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_bbbtree.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_bbbtree.delete(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not set_bbbtree.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( set_bbbtree.delete_list(A, Ys) = of(OnlyA) )
    ; Line = $line, not set_bbbtree.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( set_bbbtree.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( member(X, As) => set_bbbtree.det_remove(X, A, of(delete_all(As, X))) )
    ; Line = $line, not ( set_bbbtree.remove_list(Ys, A, of(OnlyA)) <=> sort(Ys) = Both )
    ; Line = $line, not ( sort(Ys) = Both => set_bbbtree.det_remove_list(Ys, A, of(OnlyA)) )
    ; Line = $line, not ( set_bbbtree.remove_least(first(As), A, of(delete_all(As, first(As))))
        <=> As = [_ | _] )
    ; Line = $line, not ( set_bbbtree.remove_largest(final(As), A, of(delete_all(As, final(As))))
        <=> As = [_ | _] )
    ; Line = $line, not ( set_bbbtree.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( set_bbbtree.subset(A, B) <=> As = Both )
    ; Line = $line, not ( set_bbbtree.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( set_bbbtree.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_bbbtree.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_bbbtree.union_list([A, B, C]) = like(A, distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not ( set_bbbtree.power_union(set_bbbtree.list_to_set([A, B, C])) = like(A,
        distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not set_bbbtree.power_union(set_bbbtree.list_to_set([A, B, C]), like(A,
        distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( set_bbbtree.intersect(A, B) = of(Both) )
    ; Line = $line, not set_bbbtree.intersect(A, B, of(Both))
    ; Line = $line, not ( set_bbbtree.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not ( set_bbbtree.power_intersect(set_bbbtree.list_to_set([A, B, C])) = like(A,
        common(Both, Cs)) )
    ; Line = $line, not set_bbbtree.power_intersect(set_bbbtree.list_to_set([A, B, C]), like(A,
        common(Both, Cs)))
    ; Line = $line, not ( set_bbbtree.difference(A, B) = of(OnlyA) )
    ; Line = $line, not set_bbbtree.difference(A, B, of(OnlyA))
    ; Line = $line, not ( set_bbbtree.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not set_bbbtree.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( set_bbbtree.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( set_bbbtree.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not set_bbbtree.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not set_bbbtree.sorted_list_to_set_len(Bs, like(A, Bs), length(Bs))
    ; Line = $line, not ( set_bbbtree.rev_sorted_list_to_set(reverse(Bs)) = like(A, Bs) )
    ; Line = $line, not set_bbbtree.rev_sorted_list_to_set(reverse(Bs), like(A, Bs))
    ; Line = $line, not set_bbbtree.rev_sorted_list_to_set_len(reverse(Bs), like(A, Bs), length(Bs))
    ; Line = $line, not ( set_bbbtree.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( set_bbbtree.to_sorted_list(A) = As )
    ; Line = $line, not set_bbbtree.to_sorted_list(A, As)
    ; Line = $line, not ( set_bbbtree.count(A) = length(As) : int )
    ; Line = $line, not set_bbbtree.count(A, length(As))
    ; Line = $line, not ( set_bbbtree.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not set_bbbtree.filter(even, A, of(Evens))
    ; Line = $line, not set_bbbtree.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( set_bbbtree.filter_map(half, A) = of(filter_map(half, As)) )
    ; Line = $line, not ( set_bbbtree.map(f_1_1_0, A) = of(plus_each(As, 1)) )
    ; Line = $line, not ( set_bbbtree.fold(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not set_bbbtree.fold(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not set_bbbtree.fold2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not set_bbbtree.fold3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3))
    ; Line = $line, not set_bbbtree.fold4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4))
    ; Line = $line, not set_bbbtree.fold5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not set_bbbtree.fold6(p_1_0_6, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5), 6, digest(As, 6))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- set_bbbtree.nondet_member(A, R1))) =
        As )
    ; Line = $line, not ( set_bbbtree.ucount(A) = ulength(As) : uint )
    ; Line = $line, not set_bbbtree.ucount(A, ulength(As))
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- set_bbbtree.member(R, A))) = As )
    ).

:- pred set_unordlist_breaks(int::in, int::out) is nondet.

set_unordlist_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = set_unordlist.list_to_set(Xs),
    B = set_unordlist.list_to_set(Ys),
    C = set_unordlist.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( set_unordlist.init = like(A, []) )
    ; Line = $line, not set_unordlist.init(like(A, []))
    ; Line = $line, not set_unordlist.singleton_set(X, like(A, [X]))
    ; Line = $line, not ( set_unordlist.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( set_unordlist.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( set_unordlist.is_empty(A) <=> As = [] )
    ; Line = $line, not ( set_unordlist.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( set_unordlist.member(X, A) <=> member(X, As) )
    ; Line = $line, not set_unordlist.is_member(X, A, pred_to_bool(contains(As, X)))
    ; Line = $line, not ( set_unordlist.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( set_unordlist.insert(A, X) = of(distinct([X | As])) )
    ; Line = $line, not set_unordlist.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( set_unordlist.insert_new(X, A, of(distinct([X | As]))) <=> ( not member(X,
        As) ) )
    ; Line = $line, not ( set_unordlist.insert_list(A, Ys) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_unordlist.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_unordlist.delete(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not set_unordlist.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( set_unordlist.delete_list(A, Ys) = of(OnlyA) )
    ; Line = $line, not set_unordlist.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( set_unordlist.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( member(X, As) => set_unordlist.det_remove(X, A, of(delete_all(As, X))) )
    ; Line = $line, not ( set_unordlist.remove_list(Ys, A, of(OnlyA)) <=> sort(Ys) = Both )
    ; Line = $line, not ( sort(Ys) = Both => set_unordlist.det_remove_list(Ys, A, of(OnlyA)) )
    ; Line = $line, not ( set_unordlist.remove_least(first(As), A, of(delete_all(As, first(As))))
        <=> As = [_ | _] )
    ; Line = $line, not ( set_unordlist.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( set_unordlist.subset(A, B) <=> As = Both )
    ; Line = $line, not ( set_unordlist.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( set_unordlist.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not set_unordlist.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( set_unordlist.union_list([A, B, C]) = like(A, distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not ( set_unordlist.power_union(set_unordlist.list_to_set([A, B, C])) = like(A,
        distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not set_unordlist.power_union(set_unordlist.list_to_set([A, B, C]), like(A,
        distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( set_unordlist.intersect(A, B) = of(Both) )
    ; Line = $line, not set_unordlist.intersect(A, B, of(Both))
    ; Line = $line, not ( set_unordlist.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not ( set_unordlist.power_intersect(set_unordlist.list_to_set([A, B, C])) =
        like(A, common(Both, Cs)) )
    ; Line = $line, not set_unordlist.power_intersect(set_unordlist.list_to_set([A, B, C]), like(A,
        common(Both, Cs)))
    ; Line = $line, not ( set_unordlist.difference(A, B) = of(OnlyA) )
    ; Line = $line, not set_unordlist.difference(A, B, of(OnlyA))
    ; Line = $line, not set_unordlist.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( set_unordlist.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not set_unordlist.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( set_unordlist.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( set_unordlist.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not set_unordlist.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not ( set_unordlist.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( set_unordlist.rev_sorted_list_to_set(reverse(Bs)) = like(A, Bs) )
    ; Line = $line, not set_unordlist.rev_sorted_list_to_set(reverse(Bs), like(A, Bs))
    ; Line = $line, not ( set_unordlist.to_sorted_list(A) = As )
    ; Line = $line, not set_unordlist.to_sorted_list(A, As)
    ; Line = $line, not ( set_unordlist.count(A) = length(As) : int )
    ; Line = $line, not set_unordlist.count(A, length(As))
    ; Line = $line, not ( set_unordlist.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not set_unordlist.filter(even, A, of(Evens))
    ; Line = $line, not set_unordlist.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( set_unordlist.filter_map(half, A) = of(filter_map(half, As)) )
    ; Line = $line, not ( set_unordlist.map(f_1_1_0, A) = of(plus_each(As, 1)) )
    ; Line = $line, not ( set_unordlist.fold(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not set_unordlist.fold(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not set_unordlist.fold2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not set_unordlist.fold3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3))
    ; Line = $line, not set_unordlist.fold4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4))
    ; Line = $line, not set_unordlist.fold5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not set_unordlist.fold6(p_1_0_6, A, 1, digest(As, 1), 2, digest(As, 2), 3,
        digest(As, 3), 4, digest(As, 4), 5, digest(As, 5), 6, digest(As, 6))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- set_unordlist.nondet_member(A,
        R1))) = As )
    ; Line = $line, not ( set_unordlist.ucount(A) = ulength(As) : uint )
    ; Line = $line, not set_unordlist.ucount(A, ulength(As))
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- set_unordlist.member(R, A))) = As )
    ).

:- pred sparse_bitset_breaks(int::in, int::out) is nondet.

sparse_bitset_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = sparse_bitset.list_to_set(Xs),
    B = sparse_bitset.list_to_set(Ys),
    C = sparse_bitset.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( sparse_bitset.init = like(A, []) )
    ; Line = $line, not sparse_bitset.init(like(A, []))
    ; Line = $line, not sparse_bitset.singleton_set(like(A, [X]), X)
    ; Line = $line, not ( sparse_bitset.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( sparse_bitset.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( sparse_bitset.is_empty(A) <=> As = [] )
    ; Line = $line, not ( sparse_bitset.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( sparse_bitset.member(X, A) <=> member(X, As) )
    ; Line = $line, not ( sparse_bitset.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( sparse_bitset.insert(A, X) = of(distinct([X | As])) )
    ; Line = $line, not sparse_bitset.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( sparse_bitset.insert_new(X, A, of(distinct([X | As]))) <=> ( not member(X,
        As) ) )
    ; Line = $line, not ( sparse_bitset.insert_list(A, Ys) = of(distinct(As ++ Bs)) )
    ; Line = $line, not sparse_bitset.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( sparse_bitset.delete(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not sparse_bitset.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( sparse_bitset.delete_list(A, Ys) = of(OnlyA) )
    ; Line = $line, not sparse_bitset.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( sparse_bitset.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( sparse_bitset.remove_list(Ys, A, of(OnlyA)) <=> Bs = Both )
    ; Line = $line, not ( sparse_bitset.remove_leq(A, X) = of(filter(<(X), As)) )
    ; Line = $line, not sparse_bitset.remove_leq(X, A, of(filter(<(X), As)))
    ; Line = $line, not ( sparse_bitset.remove_gt(A, X) = of(filter(>=(X), As)) )
    ; Line = $line, not sparse_bitset.remove_gt(X, A, of(filter(>=(X), As)))
    ; Line = $line, not ( sparse_bitset.remove_least(first(As), A, of(delete_all(As, first(As))))
        <=> As = [_ | _] )
    ; Line = $line, not ( sparse_bitset.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( sparse_bitset.subset(A, B) <=> As = Both )
    ; Line = $line, not ( sparse_bitset.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( sparse_bitset.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not sparse_bitset.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( sparse_bitset.union_list([A, B, C]) = like(A, distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not sparse_bitset.union_list([A, B, C], like(A, distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( sparse_bitset.intersect(A, B) = of(Both) )
    ; Line = $line, not sparse_bitset.intersect(A, B, of(Both))
    ; Line = $line, not ( sparse_bitset.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not sparse_bitset.intersect_list([A, B, C], like(A, common(Both, Cs)))
    ; Line = $line, not ( sparse_bitset.difference(A, B) = of(OnlyA) )
    ; Line = $line, not sparse_bitset.difference(A, B, of(OnlyA))
    ; Line = $line, not sparse_bitset.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not sparse_bitset.divide_by_set(A, B, of(Both), of(delete_elems(Bs, As)))
    ; Line = $line, not ( sparse_bitset.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not sparse_bitset.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( sparse_bitset.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not sparse_bitset.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not ( sparse_bitset.to_sorted_list(A) = As )
    ; Line = $line, not sparse_bitset.to_sorted_list(A, As)
    ; Line = $line, not ( sparse_bitset.from_set(set.from_list(Ys)) = like(A, Bs) )
    ; Line = $line, not ( sparse_bitset.to_set(A) = set.from_list(As) )
    ; Line = $line, not ( sparse_bitset.count(A) = length(As) : int )
    ; Line = $line, not ( sparse_bitset.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( sparse_bitset.filter(even, A) = of(Evens) )
    ; Line = $line, not sparse_bitset.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( sparse_bitset.foldl(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not sparse_bitset.foldl(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not sparse_bitset.foldl2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not ( sparse_bitset.foldr(f_1_0_1, A, 1) = digest(reverse(As), 1) )
    ; Line = $line, not sparse_bitset.foldr(p_1_0_1, A, 1, digest(reverse(As), 1))
    ; Line = $line, not sparse_bitset.foldr2(p_1_0_2, A, 1, digest(reverse(As), 1), 2,
        digest(reverse(As), 2))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- sparse_bitset.nondet_member(A,
        R1))) = As )
    ; Line = $line, not ( sparse_bitset.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( sparse_bitset.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( sparse_bitset.ucount(A) = ulength(As) : uint )
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- sparse_bitset.member(R, A))) = As )
    ).

:- pred fat_sparse_bitset_breaks(int::in, int::out) is nondet.

fat_sparse_bitset_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = fat_sparse_bitset.list_to_set(Xs),
    B = fat_sparse_bitset.list_to_set(Ys),
    C = fat_sparse_bitset.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( fat_sparse_bitset.init = like(A, []) )
    ; Line = $line, not fat_sparse_bitset.init(like(A, []))
    ; Line = $line, not fat_sparse_bitset.singleton_set(like(A, [X]), X)
    ; Line = $line, not ( fat_sparse_bitset.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( fat_sparse_bitset.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( fat_sparse_bitset.is_empty(A) <=> As = [] )
    ; Line = $line, not ( fat_sparse_bitset.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( fat_sparse_bitset.member(X, A) <=> member(X, As) )
    ; Line = $line, not ( fat_sparse_bitset.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( fat_sparse_bitset.insert(A, X) = of(distinct([X | As])) )
    ; Line = $line, not fat_sparse_bitset.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( fat_sparse_bitset.insert_new(X, A, of(distinct([X | As])))
        <=> ( not member(X, As) ) )
    ; Line = $line, not ( fat_sparse_bitset.insert_list(A, Ys) = of(distinct(As ++ Bs)) )
    ; Line = $line, not fat_sparse_bitset.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( fat_sparse_bitset.delete(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not fat_sparse_bitset.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( fat_sparse_bitset.delete_list(A, Ys) = of(OnlyA) )
    ; Line = $line, not fat_sparse_bitset.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( fat_sparse_bitset.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( fat_sparse_bitset.remove_list(Ys, A, of(OnlyA)) <=> Bs = Both )
    ; Line = $line, not ( fat_sparse_bitset.remove_leq(A, X) = of(filter(<(X), As)) )
    ; Line = $line, not fat_sparse_bitset.remove_leq(X, A, of(filter(<(X), As)))
    ; Line = $line, not ( fat_sparse_bitset.remove_gt(A, X) = of(filter(>=(X), As)) )
    ; Line = $line, not fat_sparse_bitset.remove_gt(X, A, of(filter(>=(X), As)))
    ; Line = $line, not ( fat_sparse_bitset.remove_least(first(As), A, of(delete_all(As,
        first(As)))) <=> As = [_ | _] )
    ; Line = $line, not ( fat_sparse_bitset.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( fat_sparse_bitset.subset(A, B) <=> As = Both )
    ; Line = $line, not ( fat_sparse_bitset.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( fat_sparse_bitset.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not fat_sparse_bitset.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( fat_sparse_bitset.union_list([A, B, C]) = like(A,
        distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not fat_sparse_bitset.union_list([A, B, C], like(A, distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( fat_sparse_bitset.intersect(A, B) = of(Both) )
    ; Line = $line, not fat_sparse_bitset.intersect(A, B, of(Both))
    ; Line = $line, not ( fat_sparse_bitset.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not fat_sparse_bitset.intersect_list([A, B, C], like(A, common(Both, Cs)))
    ; Line = $line, not ( fat_sparse_bitset.difference(A, B) = of(OnlyA) )
    ; Line = $line, not fat_sparse_bitset.difference(A, B, of(OnlyA))
    ; Line = $line, not fat_sparse_bitset.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not fat_sparse_bitset.divide_by_set(A, B, of(Both), of(delete_elems(Bs, As)))
    ; Line = $line, not ( fat_sparse_bitset.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not fat_sparse_bitset.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( fat_sparse_bitset.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not fat_sparse_bitset.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not ( fat_sparse_bitset.to_sorted_list(A) = As )
    ; Line = $line, not fat_sparse_bitset.to_sorted_list(A, As)
    ; Line = $line, not ( fat_sparse_bitset.from_set(set.from_list(Ys)) = like(A, Bs) )
    ; Line = $line, not ( fat_sparse_bitset.to_set(A) = set.from_list(As) )
    ; Line = $line, not ( fat_sparse_bitset.count(A) = length(As) : int )
    ; Line = $line, not ( fat_sparse_bitset.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( fat_sparse_bitset.filter(even, A) = of(Evens) )
    ; Line = $line, not fat_sparse_bitset.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( fat_sparse_bitset.foldl(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not fat_sparse_bitset.foldl(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not fat_sparse_bitset.foldl2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not ( fat_sparse_bitset.foldr(f_1_0_1, A, 1) = digest(reverse(As), 1) )
    ; Line = $line, not fat_sparse_bitset.foldr(p_1_0_1, A, 1, digest(reverse(As), 1))
    ; Line = $line, not fat_sparse_bitset.foldr2(p_1_0_2, A, 1, digest(reverse(As), 1), 2,
        digest(reverse(As), 2))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- fat_sparse_bitset.nondet_member(A,
        R1))) = As )
    ; Line = $line, not ( fat_sparse_bitset.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( fat_sparse_bitset.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( fat_sparse_bitset.ucount(A) = ulength(As) : uint )
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- fat_sparse_bitset.member(R, A))) =
        As )
    ).

:- pred fatter_sparse_bitset_breaks(int::in, int::out) is nondet.

fatter_sparse_bitset_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = fatter_sparse_bitset.list_to_set(Xs),
    B = fatter_sparse_bitset.list_to_set(Ys),
    C = fatter_sparse_bitset.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( fatter_sparse_bitset.init = like(A, []) )
    ; Line = $line, not fatter_sparse_bitset.init(like(A, []))
    ; Line = $line, not fatter_sparse_bitset.singleton_set(like(A, [X]), X)
    ; Line = $line, not ( fatter_sparse_bitset.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( fatter_sparse_bitset.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( fatter_sparse_bitset.is_empty(A) <=> As = [] )
    ; Line = $line, not ( fatter_sparse_bitset.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( fatter_sparse_bitset.member(X, A) <=> member(X, As) )
    ; Line = $line, not ( fatter_sparse_bitset.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- fatter_sparse_bitset.nondet_member(A,
        R1))) = As )
    ; Line = $line, not ( fatter_sparse_bitset.insert(A, X) = of(distinct([X | As])) )
    ; Line = $line, not fatter_sparse_bitset.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( fatter_sparse_bitset.insert_new(X, A, of(distinct([X | As])))
        <=> ( not member(X, As) ) )
    ; Line = $line, not ( fatter_sparse_bitset.insert_list(A, Ys) = of(distinct(As ++ Bs)) )
    ; Line = $line, not fatter_sparse_bitset.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( fatter_sparse_bitset.delete(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not fatter_sparse_bitset.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( fatter_sparse_bitset.delete_list(A, Ys) = of(OnlyA) )
    ; Line = $line, not fatter_sparse_bitset.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( fatter_sparse_bitset.remove(X, A, of(delete_all(As, X))) <=> member(X,
        As) )
    ; Line = $line, not ( fatter_sparse_bitset.remove_list(Ys, A, of(OnlyA)) <=> Bs = Both )
    ; Line = $line, not ( fatter_sparse_bitset.remove_leq(A, X) = of(filter(<(X), As)) )
    ; Line = $line, not fatter_sparse_bitset.remove_leq(X, A, of(filter(<(X), As)))
    ; Line = $line, not ( fatter_sparse_bitset.remove_gt(A, X) = of(filter(>=(X), As)) )
    ; Line = $line, not fatter_sparse_bitset.remove_gt(X, A, of(filter(>=(X), As)))
    ; Line = $line, not ( fatter_sparse_bitset.remove_least(first(As), A, of(delete_all(As,
        first(As)))) <=> As = [_ | _] )
    ; Line = $line, not ( fatter_sparse_bitset.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( fatter_sparse_bitset.subset(A, B) <=> As = Both )
    ; Line = $line, not ( fatter_sparse_bitset.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( fatter_sparse_bitset.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not fatter_sparse_bitset.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( fatter_sparse_bitset.union_list([A, B, C]) = like(A,
        distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not fatter_sparse_bitset.union_list([A, B, C], like(A,
        distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( fatter_sparse_bitset.intersect(A, B) = of(Both) )
    ; Line = $line, not fatter_sparse_bitset.intersect(A, B, of(Both))
    ; Line = $line, not ( fatter_sparse_bitset.intersect_list([A, B, C]) = like(A, common(Both,
        Cs)) )
    ; Line = $line, not fatter_sparse_bitset.intersect_list([A, B, C], like(A, common(Both, Cs)))
    ; Line = $line, not ( fatter_sparse_bitset.difference(A, B) = of(OnlyA) )
    ; Line = $line, not fatter_sparse_bitset.difference(A, B, of(OnlyA))
    ; Line = $line, not fatter_sparse_bitset.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not fatter_sparse_bitset.divide_by_set(A, B, of(Both), of(delete_elems(Bs, As)))
    ; Line = $line, not ( fatter_sparse_bitset.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not fatter_sparse_bitset.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( fatter_sparse_bitset.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( fatter_sparse_bitset.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not fatter_sparse_bitset.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not ( fatter_sparse_bitset.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( fatter_sparse_bitset.to_sorted_list(A) = As )
    ; Line = $line, not fatter_sparse_bitset.to_sorted_list(A, As)
    ; Line = $line, not ( fatter_sparse_bitset.from_set(set.from_list(Ys)) = like(A, Bs) )
    ; Line = $line, not ( fatter_sparse_bitset.to_set(A) = set.from_list(As) )
    ; Line = $line, not ( fatter_sparse_bitset.count(A) = length(As) : int )
    ; Line = $line, not ( fatter_sparse_bitset.ucount(A) = ulength(As) : uint )
    ; Line = $line, not ( fatter_sparse_bitset.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( fatter_sparse_bitset.filter(even, A) = of(Evens) )
    ; Line = $line, not fatter_sparse_bitset.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( fatter_sparse_bitset.foldl(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not fatter_sparse_bitset.foldl(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not fatter_sparse_bitset.foldl2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not ( fatter_sparse_bitset.foldr(f_1_0_1, A, 1) = digest(reverse(As), 1) )
    ; Line = $line, not fatter_sparse_bitset.foldr(p_1_0_1, A, 1, digest(reverse(As), 1))
    ; Line = $line, not fatter_sparse_bitset.foldr2(p_1_0_2, A, 1, digest(reverse(As), 1), 2,
        digest(reverse(As), 2))
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- fatter_sparse_bitset.member(R, A))) =
        As )
    ).

:- pred tree_bitset_breaks(int::in, int::out) is nondet.

tree_bitset_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = tree_bitset.list_to_set(Xs),
    B = tree_bitset.list_to_set(Ys),
    C = tree_bitset.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( tree_bitset.init = like(A, []) )
    ; Line = $line, not ( tree_bitset.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( tree_bitset.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( tree_bitset.is_empty(A) <=> As = [] )
    ; Line = $line, not ( tree_bitset.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( tree_bitset.member(X, A) <=> member(X, As) )
    ; Line = $line, not ( tree_bitset.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( tree_bitset.insert(A, X) = of(distinct([X | As])) )
    ; Line = $line, not tree_bitset.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( tree_bitset.insert_new(X, A, of(distinct([X | As]))) <=> ( not member(X,
        As) ) )
    ; Line = $line, not ( tree_bitset.insert_list(A, Ys) = of(distinct(As ++ Bs)) )
    ; Line = $line, not tree_bitset.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( tree_bitset.delete(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not tree_bitset.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( tree_bitset.delete_list(A, Ys) = of(OnlyA) )
    ; Line = $line, not tree_bitset.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( tree_bitset.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( tree_bitset.remove_list(Ys, A, of(OnlyA)) <=> Bs = Both )
    ; Line = $line, not ( tree_bitset.remove_leq(A, X) = of(filter(<(X), As)) )
    ; Line = $line, not ( tree_bitset.remove_gt(A, X) = of(filter(>=(X), As)) )
    ; Line = $line, not ( tree_bitset.remove_least(first(As), A, of(delete_all(As, first(As))))
        <=> As = [_ | _] )
    ; Line = $line, not ( tree_bitset.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( tree_bitset.subset(A, B) <=> As = Both )
    ; Line = $line, not ( tree_bitset.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( tree_bitset.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not tree_bitset.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( tree_bitset.union_list([A, B, C]) = like(A, distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not tree_bitset.union_list([A, B, C], like(A, distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( tree_bitset.intersect(A, B) = of(Both) )
    ; Line = $line, not tree_bitset.intersect(A, B, of(Both))
    ; Line = $line, not ( tree_bitset.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not tree_bitset.intersect_list([A, B, C], like(A, common(Both, Cs)))
    ; Line = $line, not ( tree_bitset.difference(A, B) = of(OnlyA) )
    ; Line = $line, not tree_bitset.difference(A, B, of(OnlyA))
    ; Line = $line, not tree_bitset.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not tree_bitset.divide_by_set(A, B, of(Both), of(delete_elems(Bs, As)))
    ; Line = $line, not ( tree_bitset.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not tree_bitset.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( tree_bitset.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not tree_bitset.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not ( tree_bitset.to_sorted_list(A) = As )
    ; Line = $line, not tree_bitset.to_sorted_list(A, As)
    ; Line = $line, not ( tree_bitset.from_set(set.from_list(Ys)) = like(A, Bs) )
    ; Line = $line, not ( tree_bitset.to_set(A) = set.from_list(As) )
    ; Line = $line, not ( tree_bitset.count(A) = length(As) : int )
    ; Line = $line, not ( tree_bitset.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( tree_bitset.filter(even, A) = of(Evens) )
    ; Line = $line, not tree_bitset.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not ( tree_bitset.foldl(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not tree_bitset.foldl(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not tree_bitset.foldl2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not ( tree_bitset.foldr(f_1_0_1, A, 1) = digest(reverse(As), 1) )
    ; Line = $line, not tree_bitset.foldr(p_1_0_1, A, 1, digest(reverse(As), 1))
    ; Line = $line, not tree_bitset.foldr2(p_1_0_2, A, 1, digest(reverse(As), 1), 2,
        digest(reverse(As), 2))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- tree_bitset.nondet_member(A, R1))) =
        As )
    ; Line = $line, not ( tree_bitset.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( tree_bitset.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( tree_bitset.ucount(A) = ulength(As) : uint )
    ; Line = $line, not tree_bitset.remove_leq(X, A, of(filter(<(X), As)))
    ; Line = $line, not tree_bitset.remove_gt(X, A, of(filter(>=(X), As)))
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- tree_bitset.member(R, A))) = As )
    ).

:- pred diet_breaks(int::in, int::out) is nondet.

diet_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    Cs = distinct(sample(Seed, 3)),
    A = diet.list_to_set(Xs),
    B = diet.list_to_set(Ys),
    C = diet.list_to_set(Cs),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Evens = filter(even, As),
    Odds = filter(odd, As),
    ( Line = $line, not ( diet.init = like(A, []) )
    ; Line = $line, not diet.init(like(A, []))
    ; Line = $line, not ( diet.is_empty(A) <=> As = [] )
    ; Line = $line, not ( diet.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( diet.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( diet.make_interval_set(X, X + 3) = like(A, X .. X + 3) )
    ; Line = $line, not ( diet.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( diet.member(X, A) <=> member(X, As) )
    ; Line = $line, not ( diet.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( diet.insert(A, X) = of(distinct([X | As])) )
    ; Line = $line, not diet.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not diet.insert_interval(X, X + 3, A, of(distinct(As ++ (X .. X + 3))))
    ; Line = $line, not ( diet.insert_new(X, A, of(distinct([X | As]))) <=> ( not member(X, As) ) )
    ; Line = $line, not ( diet.insert_list(A, Ys) = of(distinct(As ++ Bs)) )
    ; Line = $line, not diet.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( diet.delete(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not diet.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( diet.delete_list(A, Ys) = of(OnlyA) )
    ; Line = $line, not diet.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( diet.remove(X, A, of(delete_all(As, X))) <=> member(X, As) )
    ; Line = $line, not ( diet.remove_list(Ys, A, of(OnlyA)) <=> Bs = Both )
    ; Line = $line, not ( diet.remove_least(first(As), A, of(delete_all(As, first(As)))) <=> As =
        [_ | _] )
    ; Line = $line, not ( diet.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( diet.subset(A, B) <=> As = Both )
    ; Line = $line, not ( diet.superset(A, B) <=> Bs = Both )
    ; Line = $line, not ( diet.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not diet.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ( diet.union_list([A, B, C]) = like(A, distinct(As ++ Bs ++ Cs)) )
    ; Line = $line, not diet.union_list([A, B, C], like(A, distinct(As ++ Bs ++ Cs)))
    ; Line = $line, not ( diet.intersect(A, B) = of(Both) )
    ; Line = $line, not diet.intersect(A, B, of(Both))
    ; Line = $line, not ( diet.intersect_list([A, B, C]) = like(A, common(Both, Cs)) )
    ; Line = $line, not diet.intersect_list([A, B, C], like(A, common(Both, Cs)))
    ; Line = $line, not ( diet.difference(A, B) = of(OnlyA) )
    ; Line = $line, not diet.difference(A, B, of(OnlyA))
    ; Line = $line, not diet.split(X, A, of(filter(>(X), As)), pred_to_bool(contains(As, X)),
        of(filter(<(X), As)))
    ; Line = $line, not diet.divide(even, A, of(Evens), of(Odds))
    ; Line = $line, not diet.divide_by_set(A, B, of(Both), of(delete_elems(Bs, As)))
    ; Line = $line, not ( diet.list_to_set(Ys) = like(A, Bs) )
    ; Line = $line, not diet.list_to_set(Ys, like(A, Bs))
    ; Line = $line, not ( diet.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not diet.from_list(Ys, like(A, Bs))
    ; Line = $line, not diet.from_interval_list(reverse(runs(As)), like(A, As))
    ; Line = $line, not ( diet.sorted_list_to_set(Bs) = like(A, Bs) )
    ; Line = $line, not diet.sorted_list_to_set(Bs, like(A, Bs))
    ; Line = $line, not ( diet.to_sorted_list(A) = As )
    ; Line = $line, not diet.to_sorted_list(A, As)
    ; Line = $line, not diet.to_sorted_interval_list(A, runs(As))
    ; Line = $line, not ( diet.count(A) = length(As) : int )
    ; Line = $line, not ( diet.all_true(even, A) <=> Odds = [] )
    ; Line = $line, not ( diet.filter(even, A) = of(Evens) )
    ; Line = $line, not diet.filter(even, A, of(Evens), of(Odds))
    ; Line = $line, not diet.foldl_intervals(p_2_0_1, A, 1, digest(ends(As), 1))
    ; Line = $line, not diet.foldr_intervals(p_2_0_1, A, 1, digest(reverse(ends(As)), 1))
    ; Line = $line, not ( diet.foldl(f_1_0_1, A, 1) = digest(As, 1) )
    ; Line = $line, not diet.foldl(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not diet.foldl2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not diet.foldl3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As,
        3))
    ; Line = $line, not diet.foldl4(p_1_0_4, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As,
        3), 4, digest(As, 4))
    ; Line = $line, not diet.foldl5(p_1_0_5, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As,
        3), 4, digest(As, 4), 5, digest(As, 5))
    ; Line = $line, not ( diet.foldr(f_1_0_1, A, 1) = digest(reverse(As), 1) )
    ; Line = $line, not diet.foldr(p_1_0_1, A, 1, digest(reverse(As), 1))
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- diet.nondet_member(A, R1))) = As )
    ; Line = $line, not ( diet.from_sorted_list(Bs) = like(A, Bs) )
    ; Line = $line, not ( diet.ucount(A) = ulength(As) : uint )
    ; Line = $line, not ( in_order((pred(R::out) is nondet :- diet.member(R, A))) = As )
    ).

:- pred ranges_breaks(int::in, int::out) is nondet.

ranges_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = distinct(Xs),
    Bs = distinct(Ys),
    A = ranges.from_list(Xs),
    B = ranges.from_list(Ys),
    Both = common(As, Bs),
    OnlyA = delete_elems(As, Bs),
    Above = first(delete_elems(X .. 300, As)),
    Below = final(delete_elems(-1 .. X, As)),
    Top = first(delete_elems(first(As) .. 300, As)) - 1,
    ( Line = $line, not ( ranges.empty = like(A, []) )
    ; Line = $line, not ( ranges.range(X, 9) = like(A, X .. 9) )
    ; Line = $line, not ( ranges.is_empty(A) <=> As = [] )
    ; Line = $line, not ( ranges.is_non_empty(A) <=> As = [_ | _] )
    ; Line = $line, not ( ranges.split(A, first(As), Top, of(filter(<(Top), As))) <=> As = [_ | _] )
    ; Line = $line, not ( ranges.is_contiguous(A, first(As), final(As)) <=> runs(As) = [_] )
    ; Line = $line, not ( in_order((pred((R1 - R2)::out) is nondet :- ranges.range_member(R1, R2,
        A))) = map((func({L, H}) = pair(L, H)), runs(As)) )
    ; Line = $line, not ( ranges.insert(X, A) = of(distinct([X | As])) )
    ; Line = $line, not ranges.insert(X, A, of(distinct([X | As])))
    ; Line = $line, not ( ranges.delete(X, A) = of(delete_all(As, X)) )
    ; Line = $line, not ( ranges.member(X, A) <=> member(X, As) )
    ; Line = $line, not ( in_order((pred(R1::out) is nondet :- ranges.nondet_member(R1, A))) = As )
    ; Line = $line, not ( ranges.size(A) = length(As) : int )
    ; Line = $line, not ( As = [_ | _] => ranges.median(A) = first(filter(=<(det_index0(As,
        (length(As) - 1) // 2)), As)) )
    ; Line = $line, not ( ranges.least(A, first(As)) <=> As = [_ | _] )
    ; Line = $line, not ( ranges.greatest(A, final(As)) <=> As = [_ | _] )
    ; Line = $line, not ( ranges.next(A, X, first(filter(<(X), As))) <=> X < final(As) )
    ; Line = $line, not ( ranges.subset(A, B) <=> As = Both )
    ; Line = $line, not ( ranges.disjoint(A, B) <=> Both = [] )
    ; Line = $line, not ( ranges.union(A, B) = of(distinct(As ++ Bs)) )
    ; Line = $line, not ( ranges.intersection(A, B) = of(Both) )
    ; Line = $line, not ( ranges.difference(A, B) = of(OnlyA) )
    ; Line = $line, not ( ranges.restrict_min(X, A) = of(filter(=<(X), As)) )
    ; Line = $line, not ( ranges.restrict_max(X, A) = of(filter(>=(X), As)) )
    ; Line = $line, not ( ranges.restrict_range(X, X + 9, A) = of(common(As, X .. X + 9)) )
    ; Line = $line, not ranges.prune_to_next_non_member(A, of(filter(<(Above), As)), X, Above)
    ; Line = $line, not ranges.prune_to_prev_non_member(A, of(filter(>(Below), As)), X, Below)
    ; Line = $line, not ( ranges.negate(A) = of(sort(map(times(-1), As))) )
    ; Line = $line, not ( ranges.plus(A, B) = of(distinct(condense(map(plus_each(As), Bs)))) )
    ; Line = $line, not ( ranges.shift(A, X) = of(plus_each(As, X)) )
    ; Line = $line, not ( ranges.dilation(A, X - 2) = of(distinct(map(times(X - 2), As))) )
    ; Line = $line, not ( ranges.contraction(A, 2) = of(filter_map(half, As)) )
    ; Line = $line, not ( ranges.to_sorted_list(A) = As )
    ; Line = $line, not ( ranges.from_list(Ys) = like(A, Bs) )
    ; Line = $line, not ( ranges.from_set(set.from_list(Ys)) = like(A, Bs) )
    ; Line = $line, not ranges.foldl(p_1_0_1, A, 1, digest(As, 1))
    ; Line = $line, not ranges.foldl2(p_1_0_2, A, 1, digest(As, 1), 2, digest(As, 2))
    ; Line = $line, not ranges.foldl3(p_1_0_3, A, 1, digest(As, 1), 2, digest(As, 2), 3, digest(As,
        3))
    ; Line = $line, not ranges.foldr(p_1_0_1, A, 1, digest(reverse(As), 1))
    ; Line = $line, not ranges.range_foldl(p_2_0_1, A, 1, digest(ends(As), 1))
    ; Line = $line, not ranges.range_foldl2(p_2_0_2, A, 1, digest(ends(As), 1), 2, digest(ends(As),
        2))
    ; Line = $line, not ranges.range_foldr(p_2_0_1, A, 1, digest(reverse(ends(As)), 1))
    ; Line = $line, not ( ranges.make_singleton_set(X) = like(A, [X]) )
    ; Line = $line, not ( ranges.is_singleton(A, first(As)) <=> As = [_] )
    ; Line = $line, not ( ranges.contains(A, X) <=> member(X, As) )
    ; Line = $line, not ( in_order((pred((R1 - R2)::out) is nondet :- ranges.nondet_range_member(A,
        R1, R2))) = map((func({L, H}) = pair(L, H)), runs(As)) )
    ; Line = $line, not ( ranges.search_range(X, A, Below + 1, Above - 1) <=> member(X, As) )
    ; Line = $line, not ( ranges.insert_list(Ys, A) = of(distinct(As ++ Bs)) )
    ; Line = $line, not ranges.insert_list(Ys, A, of(distinct(As ++ Bs)))
    ; Line = $line, not ( ranges.delete_list(Ys, A) = of(OnlyA) )
    ; Line = $line, not ranges.delete_list(Ys, A, of(OnlyA))
    ; Line = $line, not ( ranges.intersect(A, B) = of(Both) )
    ; Line = $line, not ranges.intersect(A, B, of(Both))
    ; Line = $line, not ( ranges.list_to_ranges(Ys) = like(A, Bs) )
    ; Line = $line, not ranges.list_to_ranges(Ys, like(A, Bs))
    ; Line = $line, not ( ranges.set_to_ranges(set.from_list(Ys)) = like(A, Bs) )
    ; Line = $line, not ranges.set_to_ranges(set.from_list(Ys), like(A, Bs))
    ; Line = $line, not ( ranges.count(A) = length(As) : int )
    ; Line = $line, not ( ranges.ucount(A) = ulength(As) : uint )
    ; Line = $line, not ranges.delete(X, A, of(delete_all(As, X)))
    ; Line = $line, not ranges.union(A, B, of(distinct(As ++ Bs)))
    ; Line = $line, not ranges.difference(A, B, of(OnlyA))
    ; Line = $line, not ranges.restrict_min(X, A, of(filter(=<(X), As)))
    ; Line = $line, not ranges.restrict_max(X, A, of(filter(>=(X), As)))
    ; Line = $line, not ranges.restrict_range(X, X + 9, A, of(common(As, X .. X + 9)))
    ; Line = $line, not ( ranges.compare_lex(Order, A, B), Order = ordering(As, Bs) )
    ; Line = $line, not ( ranges.difference(ranges.universe, ranges.difference(ranges.universe,
        A)) = A )
    ; Line = $line, not ( ranges.union(A, ranges.universe) = ranges.universe )
    ; Line = $line, not ( ranges.union(A, B) = ranges.from_list(Xs ++ Ys) )
    ).

:- pred bag_breaks(int::in, int::out) is nondet.

bag_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    Ys = sample(Seed, 2),
    X = pick(Seed),
    As = sort(Xs),
    Counts = map((func(Y) = length(common(Xs, [Y]))), distinct(Xs)),
    A = bag.from_list(Xs),
    B = bag.from_list(Ys),
    ( Line = $line, not ( bag.init = like(A, []) )
    ; Line = $line, not bag.init(like(A, []))
    ; Line = $line, not ( bag.singleton(X) = like(A, [X]) )
    ; Line = $line, not ( bag.is_empty(A) <=> Xs = [] )
    ; Line = $line, not ( bag.bag(Ys) = like(A, sort(Ys)) )
    ; Line = $line, not ( bag.from_list(Ys) = like(A, sort(Ys)) )
    ; Line = $line, not bag.from_list(Ys, like(A, sort(Ys)))
    ; Line = $line, not ( bag.from_sorted_list(As) = like(A, As) )
    ; Line = $line, not bag.from_sorted_list(As, like(A, As))
    ; Line = $line, not ( bag.from_set(set.from_list(Ys)) = like(A, distinct(Ys)) )
    ; Line = $line, not bag.from_set(set.from_list(Ys), like(A, distinct(Ys)))
    ; Line = $line, not ( bag.contains(A, X) <=> member(X, Xs) )
    ; Line = $line, not ( bag.count_value(A, X) = length(common(Xs, [X])) : int )
    ; Line = $line, not bag.count_value(A, X, length(common(Xs, [X])))
    ; Line = $line, not ( bag.member(X, A) <=> member(X, Xs) )
    ; Line = $line, not ( in_order((pred((R1 - elements(R2))::out) is nondet :- bag.member(R1, A,
        R2))) = map((func(Y) = Y - less(As, [Y])), As) )
    ; Line = $line, not ( bag.count(A) = length(Xs) : int )
    ; Line = $line, not ( bag.count_unique(A) = length(distinct(Xs)) : int )
    ; Line = $line, not ( bag.insert(A, X) = of(sort([X | Xs])) )
    ; Line = $line, not bag.insert(X, A, of(sort([X | Xs])))
    ; Line = $line, not ( bag.insert_list(A, Ys) = of(sort(Xs ++ Ys)) )
    ; Line = $line, not bag.insert_list(Ys, A, of(sort(Xs ++ Ys)))
    ; Line = $line, not bag.insert_duplicates(2, X, A, of(sort([X, X | Xs])))
    ; Line = $line, not ( bag.det_insert_duplicates(A, 2, X) = of(sort([X, X | Xs])) )
    ; Line = $line, not bag.det_insert_duplicates(2, X, A, of(sort([X, X | Xs])))
    ; Line = $line, not ( bag.insert_set(A, set.from_list(Ys)) = of(sort(Xs ++ distinct(Ys))) )
    ; Line = $line, not bag.insert_set(set.from_list(Ys), A, of(sort(Xs ++ distinct(Ys))))
    ; Line = $line, not ( bag.remove_smallest(first(As), A, of(less(As, [first(As)]))) <=> Xs =
        [_ | _] )
    ; Line = $line, not ( bag.remove(X, A, of(less(As, [X]))) <=> member(X, Xs) )
    ; Line = $line, not ( member(X, Xs) => bag.det_remove(A, X) = of(less(As, [X])) )
    ; Line = $line, not ( member(X, Xs) => bag.det_remove(X, A, of(less(As, [X]))) )
    ; Line = $line, not ( bag.remove_list(Ys, A, of(less(As, Ys))) <=> less(Ys, Xs) = [] )
    ; Line = $line, not ( less(Ys, Xs) = [] => bag.det_remove_list(A, Ys) = of(less(As, Ys)) )
    ; Line = $line, not ( less(Ys, Xs) = [] => bag.det_remove_list(Ys, A, of(less(As, Ys))) )
    ; Line = $line, not ( bag.remove_set(set.from_list(Ys), A, of(less(As, distinct(Ys))))
        <=> delete_elems(Ys, Xs) = [] )
    ; Line = $line, not ( delete_elems(Ys, Xs) = [] => bag.det_remove_set(A, set.from_list(Ys)) =
        of(less(As, distinct(Ys))) )
    ; Line = $line, not ( delete_elems(Ys, Xs) = [] => bag.det_remove_set(set.from_list(Ys), A,
        of(less(As, distinct(Ys)))) )
    ; Line = $line, not ( bag.remove_all(X, A, of(delete_all(As, X))) <=> member(X, Xs) )
    ; Line = $line, not ( bag.delete(A, X) = of(less(As, [X])) )
    ; Line = $line, not bag.delete(X, A, of(less(As, [X])))
    ; Line = $line, not ( bag.delete_all(A, X) = of(delete_all(As, X)) )
    ; Line = $line, not bag.delete_all(X, A, of(delete_all(As, X)))
    ; Line = $line, not ( bag.to_list(A) = As )
    ; Line = $line, not bag.to_list(A, As)
    ; Line = $line, not ( bag.to_assoc_list(A) = assoc_list.from_corresponding_lists(distinct(Xs),
        Counts) : list(_) )
    ; Line = $line, not bag.to_assoc_list(A, assoc_list.from_corresponding_lists(distinct(Xs),
        Counts))
    ; Line = $line, not ( bag.to_list_without_duplicates(A) = distinct(Xs) )
    ; Line = $line, not bag.to_list_without_duplicates(A, distinct(Xs))
    ; Line = $line, not ( bag.to_list_only_duplicates(A) = distinct(less(Xs, distinct(Xs))) )
    ; Line = $line, not bag.to_list_only_duplicates(A, distinct(less(Xs, distinct(Xs))))
    ; Line = $line, not ( bag.to_set(A) = set.from_list(Xs) )
    ; Line = $line, not ( bag.subtract(A, B) = of(less(As, Ys)) )
    ; Line = $line, not bag.subtract(A, B, of(less(As, Ys)))
    ; Line = $line, not ( bag.subtract_small(A, B) = of(less(As, Ys)) )
    ; Line = $line, not bag.subtract_small(A, B, of(less(As, Ys)))
    ; Line = $line, not ( bag.least_upper_bound(A, B) = of(sort(Xs ++ less(Ys, Xs))) )
    ; Line = $line, not bag.least_upper_bound(A, B, of(sort(Xs ++ less(Ys, Xs))))
    ; Line = $line, not ( bag.least_upper_bound_small(A, B) = of(sort(Xs ++ less(Ys, Xs))) )
    ; Line = $line, not bag.least_upper_bound_small(A, B, of(sort(Xs ++ less(Ys, Xs))))
    ; Line = $line, not ( bag.union(A, B) = of(sort(Xs ++ Ys)) )
    ; Line = $line, not bag.union(A, B, of(sort(Xs ++ Ys)))
    ; Line = $line, not ( bag.union_small(A, B) = of(sort(Xs ++ Ys)) )
    ; Line = $line, not bag.union_small(A, B, of(sort(Xs ++ Ys)))
    ; Line = $line, not ( bag.intersect(A, B) = of(less(As, less(Xs, Ys))) )
    ; Line = $line, not bag.intersect(A, B, of(less(As, less(Xs, Ys))))
    ; Line = $line, not ( bag.intersect_small(A, B) = of(less(As, less(Xs, Ys))) )
    ; Line = $line, not bag.intersect_small(A, B, of(less(As, less(Xs, Ys))))
    ; Line = $line, not ( bag.intersect(A, B) <=> common(Xs, Ys) = [_ | _] )
    ; Line = $line, not ( bag.is_subbag(A, B) <=> less(Xs, Ys) = [] )
    ; Line = $line, not ( bag.subset_compare(ordering(length(Xs) : int, length(Ys)), A, B)
        <=> ( less(Xs, Ys) = [] ; less(Ys, Xs) = [] ) )
    ; Line = $line, not bag.foldl(p_2_0_1, A, 1, digest(blend_each(distinct(Xs), Counts), 1))
    ; Line = $line, not bag.foldl2(p_2_0_2, A, 1, digest(blend_each(distinct(Xs), Counts), 1), 2,
        digest(blend_each(distinct(Xs), Counts), 2))
    ; Line = $line, not ( bag.ucount(A) = ulength(Xs) : uint )
    ; Line = $line, not ( bag.ucount_unique(A) = ulength(distinct(Xs)) : uint )
    ; Line = $line, not ( bag.ucount_value(A, X) = ulength(common(Xs, [X])) : uint )
    ; Line = $line, not bag.ucount_value(A, X, ulength(common(Xs, [X])))
    ; Line = $line, not ( bag.from_sorted_list_without_duplicates(distinct(Xs)) = like(A,
        distinct(Xs)) )
    ; Line = $line, not bag.from_sorted_list_without_duplicates(distinct(Xs), like(A, distinct(Xs)))
    ).

:- pred eqvclass_breaks(int::in, int::out) is nondet.

eqvclass_breaks(Seed, Line) :-
    Xs = sample(Seed, 1),
    X = pick(Seed),
    Y = final(Xs),
    Class = ( if member(X, Xs) then alike(Xs, X) else [X] ),
    Classes = distinct(map((func(N) = set.from_list(alike(Xs, N))), Xs)),
    A = eqvclass.ensure_corresponding_equivalences(Xs, map((func(N) = final(alike(Xs, N))), Xs),
        eqvclass.init),
    ( Line = $line, not ( eqvclass.init = like(A, []) )
    ; Line = $line, not eqvclass.init(like(A, []))
    ; Line = $line, not ( eqvclass.is_member(A, X) <=> member(X, Xs) )
    ; Line = $line, not ( eqvclass.same_eqvclass(A, X, Y) <=> ( member(X, Xs), member(Y, Class) ) )
    ; Line = $line, not ( eqvclass.same_eqvclass_list(A, [X, Y, X]) <=> ( member(X, Xs), member(Y,
        Class) ) )
    ; Line = $line, not ( eqvclass.get_equivalent_elements(A, X) = set.from_list(Class) )
    ; Line = $line, not ( eqvclass.get_minimum_element(A, X) = first(Class) )
    ; Line = $line, not ( eqvclass.ensure_element(A, X) = of(distinct([X | Xs])) )
    ; Line = $line, not eqvclass.ensure_element(X, A, of(distinct([X | Xs])))
    ; Line = $line, not ( ( not member(X, Xs) ) => eqvclass.new_element(A, X) =
        of(distinct([X | Xs])) )
    ; Line = $line, not ( ( not member(X, Xs) ) => eqvclass.new_element(X, A,
        of(distinct([X | Xs]))) )
    ; Line = $line, not ( eqvclass.partition_set(A) = set.from_list(Classes) )
    ; Line = $line, not eqvclass.partition_set(A, set.from_list(Classes))
    ; Line = $line, not ( eqvclass.partition_set_to_eqvclass(set.from_list(Classes)) = like(A,
        distinct(Xs)) )
    ; Line = $line, not eqvclass.partition_set_to_eqvclass(set.from_list(Classes), like(A,
        distinct(Xs)))
    ; Line = $line, not ( eqvclass.partition_list_to_eqvclass(Classes) = like(A, distinct(Xs)) )
    ; Line = $line, not eqvclass.partition_list_to_eqvclass(Classes, like(A, distinct(Xs)))
    ; Line = $line, not ( eqvclass.remove_equivalent_elements(A, X) = of(delete_elems(distinct(Xs),
        Class)) )
    ; Line = $line, not eqvclass.remove_equivalent_elements(X, A, of(delete_elems(distinct(Xs),
        Class)))
    ; Line = $line, not ( sort(eqvclass.partition_list(A)) = Classes, eqvclass.partition_list(A,
        eqvclass.partition_list(A)) )
    ; Line = $line, not ( eqvclass.ensure_element_partition_id(X, Id, A, E),
        eqvclass.partition_id(E, X, Id) )
    ; Line = $line, not ( eqvclass.ensure_equivalence(X, -1, A, E),
        eqvclass.get_equivalent_elements(E, -1) = set.from_list([-1 | Class]) )
    ; Line = $line, not ( eqvclass.new_equivalence(X, -1, A, E), eqvclass.get_minimum_element(E,
        X) = -1 )
    ; Line = $line, not ( eqvclass.same_eqvclass(eqvclass.ensure_equivalence(A, X, Y), Y, X) )
    ; Line = $line, not ( eqvclass.same_eqvclass(eqvclass.new_equivalence(A, X, -1), -1, X) )
    ; Line = $line, not ( eqvclass.ensure_corresponding_equivalences([X], [Y], A, E),
        eqvclass.same_eqvclass(E, X, Y) )
    ; Line = $line, not ( eqvclass.partition_set(eqvclass.divide_equivalence_classes(plus(0), A)) =
        set.from_list(map((func(N) = set.make_singleton_set(N)), Xs)) )
    ).

:- instance collection(set_ordlist.set_ordlist(T)) where [elements(C) =
    set_ordlist.to_sorted_list(cast(C))].
:- instance collection(set_tree234.set_tree234(T)) where [elements(C) =
    set_tree234.to_sorted_list(cast(C))].
:- instance collection(set_ctree234.set_ctree234(T)) where [elements(C) =
    set_ctree234.to_sorted_list(cast(C))].
:- instance collection(set_bbbtree.set_bbbtree(T)) where [elements(C) =
    set_bbbtree.to_sorted_list(cast(C))].
:- instance collection(set_unordlist.set_unordlist(T)) where [elements(C) =
    set_unordlist.to_sorted_list(cast(C))].
:- instance collection(sparse_bitset.sparse_bitset(T)) where [elements(C) =
    sparse_bitset.to_sorted_list(cast(C))].
:- instance collection(fat_sparse_bitset.fat_sparse_bitset(T)) where [elements(C) =
    fat_sparse_bitset.to_sorted_list(cast(C))].
:- instance collection(fatter_sparse_bitset.fatter_sparse_bitset(T)) where [elements(C) =
    fatter_sparse_bitset.to_sorted_list(cast(C))].
:- instance collection(tree_bitset.tree_bitset(T)) where [elements(C) =
    tree_bitset.to_sorted_list(cast(C))].
:- instance collection(diet.diet(T)) where [elements(C) = diet.to_sorted_list(cast(C))].
:- instance collection(ranges.ranges) where [elements(C) = ranges.to_sorted_list(C)].
:- instance collection(bag.bag(T)) where [elements(C) = bag.to_list(cast(C))].
:- instance collection(eqvclass.eqvclass(T)) where [elements(C) =
    set.to_sorted_list(set.power_union(eqvclass.partition_set(cast(C))))].

    % The runs of consecutive numbers in an ascending list, and each run's ends as one number.
:- func runs(list(int)) = list({int, int}).
:- func ends(list(int)) = list(int).

runs([]) = [].
runs([X | Xs]) = ( if Later = [{X + 1, High} | Rest] then [{X, High} | Rest] else [{X,
    X} | Later] ) :- Later = runs(Xs).

ends(Xs) = map((func({Low, High}) = blend(Low, High)), runs(Xs)).

    % The first list without one occurrence of each element of the second.
:- func less(list(int), list(int)) = list(int).

less(Xs, []) = Xs.
less(Xs, [Y | Ys]) = less(( if delete_first(Xs, Y, Rest) then Rest else Xs ), Ys).

    % The numbers that leave the same remainder by 3 as another.
:- func alike(list(int), int) = list(int).

alike(Xs, X) = distinct(filter((pred(Y::in) is semidet :- (X - Y) mod 3 = 0), Xs)).
