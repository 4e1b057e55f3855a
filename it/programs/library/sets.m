% Every kind of set.
:- module sets.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module checks.
:- import_module diet.
:- import_module fat_sparse_bitset.
:- import_module int.
:- import_module list.
:- import_module ranges.
:- import_module set.
:- import_module set_bbbtree.
:- import_module set_ctree234.
:- import_module set_ordlist.
:- import_module set_tree234.
:- import_module set_unordlist.
:- import_module sparse_bitset.
:- import_module tree_bitset.

main(!IO) :-
    verify("against lists", [
        always(algebra(set.list_to_set, set.to_sorted_list, set.union, set.intersect,
            set.difference)),
        always(algebra(set_ordlist.list_to_set, set_ordlist.to_sorted_list, set_ordlist.union,
            set_ordlist.intersect, set_ordlist.difference)),
        always(algebra(set_unordlist.list_to_set, set_unordlist.to_sorted_list, set_unordlist.union,
            set_unordlist.intersect, set_unordlist.difference)),
        always(algebra(set_tree234.list_to_set, set_tree234.to_sorted_list, set_tree234.union,
            set_tree234.intersect, set_tree234.difference)),
        always(algebra(set_ctree234.list_to_set, set_ctree234.to_sorted_list, set_ctree234.union,
            set_ctree234.intersect, set_ctree234.difference)),
        always(algebra(set_bbbtree.list_to_set, set_bbbtree.to_sorted_list, set_bbbtree.union,
            set_bbbtree.intersect, set_bbbtree.difference)),
        always(algebra(sparse_bitset.list_to_set, sparse_bitset.to_sorted_list, sparse_bitset.union,
            sparse_bitset.intersect, sparse_bitset.difference)),
        always(algebra(fat_sparse_bitset.list_to_set, fat_sparse_bitset.to_sorted_list,
            fat_sparse_bitset.union, fat_sparse_bitset.intersect, fat_sparse_bitset.difference)),
        always(algebra(tree_bitset.list_to_set, tree_bitset.to_sorted_list, tree_bitset.union,
            tree_bitset.intersect, tree_bitset.difference)),
        always(algebra(diet.list_to_set, diet.to_sorted_list, diet.union, diet.intersect,
            diet.difference)),
        always(algebra(ranges.from_list, ranges.to_sorted_list, ranges.union, intersection,
            ranges.difference))
    ], !IO),
    verify("large and small sets", [
        grown(500) == set.from_list(1 .. 500),
        set.delete_list(grown(500), 3 .. 500) == grown(2),
        set.count(set.union(grown(2), set.from_list(2 .. 900))) == 900,
        set.intersect(grown(900), set.from_list([0, 5])) == set.make_singleton_set(5),
        set.difference(set.from_list([0, 5]), grown(900)) == set.make_singleton_set(0),
        set.count(set.difference(grown(900), grown(3))) == 897,
        ordering(grown(900), set.make_singleton_set(2)) == (<),
        holds(set.is_empty(list.foldl((func(N, Set) = set.delete(Set, N)), 1 .. 99, grown(99))))
    ], !IO),
    verify("particulars", [
        set.from_list([2, 1, 2]) == set.insert(set.make_singleton_set(2), 1),
        fails(((pred) is semidet :- set.remove_list([1, 1], set.from_list([1, 2]), _))),
        sparse_bitset.list_to_set([-70, 5,
            900]) == sparse_bitset.delete(sparse_bitset.list_to_set([900, 64, 5, -70]), 64),
        sparse_bitset.to_sorted_list(sparse_bitset.remove_gt(sparse_bitset.list_to_set([-70, 63, 64,
            900]), 63)) == [-70, 63],
        holds(largest(set_bbbtree.list_to_set([2, 9, 4]), 9)),
        holds(((pred) is semidet :-
            verify_depths(set_ctree234.list_to_set(1 .. 26), [3]))),
        holds(((pred) is semidet :-
            to_sorted_interval_list(diet.from_list([3, 1, 5, 2]), [{1, 3}, {5, 5}]))),
        diet.count(diet.delete(make_interval_set(1, 1000000), 7)) == 999999,
        median(ranges.from_list([1, 2, 8, 9])) == 2,
        ranges.plus(range(1, 2), ranges.from_list([0, 2])) == range(1, 4),
        contraction(range(-5, 5), 2) == range(-2, 2),
        ranges.difference(universe, ranges.difference(universe, range(1, max_int))) == range(1,
            max_int)
    ], !IO).

:- type operation(S) == (func(S, S) = S).

:- func algebra(func(list(int)) = S, func(S) = list(int), operation(S), operation(S), operation(S),
    int) = check.

algebra(From, To, Union, Intersect, Difference, Seed) = each(Checks) :-
    Spread = ( func(N) = (N - 60) * (1 + Seed mod 3 * 50) ),
    As = sort_and_remove_dups(list.map(Spread, numbers(Seed, 90, 120))),
    Bs = list.map(Spread, numbers(-Seed, 90, 120)),
    Checks = [
        To(Union(From(As), From(Bs))) == sort_and_remove_dups(As ++ Bs),
        To(Intersect(From(As), From(Bs))) == list.filter(list.contains(Bs), As),
        To(Difference(From(As), From(Bs))) == delete_elems(As, Bs)
    ].

:- func grown(int) = set(int).

grown(Size) = list.foldr((func(N, Set) = set.insert(Set, N)), 1 .. Size, set.init).
