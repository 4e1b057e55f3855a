% Maps and the structures built on them.
:- module maps.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module assoc_list.
:- import_module bag.
:- import_module bimap.
:- import_module checks.
:- import_module eqvclass.
:- import_module hash_table.
:- import_module injection.
:- import_module int.
:- import_module list.
:- import_module map.
:- import_module multi_map.
:- import_module one_or_more.
:- import_module one_or_more_map.
:- import_module pair.
:- import_module pqueue.
:- import_module psqueue.
:- import_module rbtree.
:- import_module set.
:- import_module version_hash_table.

main(!IO) :-
    verify("against a model", [
        always((func(Seed) =
            (map.to_assoc_list(edited(map.set, map.delete, Seed, map.init))
                == model(Seed)))),
        always((func(Seed) =
            (rbtree.to_assoc_list(edited(rbtree.set, rbtree.delete, Seed, rbtree.init))
                == model(Seed)))),
        always((func(Seed) =
            (list.sort(hashed(Seed))
                == model(Seed)))),
        always((func(Seed) =
            (list.sort(version_hash_table.to_assoc_list(Table))
                == model(Seed)) :-
            Empty = version_hash_table.init(int.hash, 1, 0.5),
            Table = edited(version_hash_table.set, version_hash_table.delete, Seed, Empty))),
        always((func(Size) =
            (drained(map.from_sorted_assoc_list(list.map((func(N) = N - N), 1 .. Size)))
                == 1 .. Size))),
        always((func(Seed) =
            (assoc_list.keys(pqueue.to_assoc_list(Queue)) : list(_)
                == list.sort(Ns)) :-
            Ns = numbers(Seed, 80, 40),
            Queue = pqueue.from_assoc_list(list.map((func(N) = N - N), Ns)))),
        always((func(Seed) =
            (bag.to_list(bag.from_list(Ns)) : list(_)
                == list.sort(Ns)) :-
            Ns = numbers(Seed, 80, 10)))
    ], !IO),
    verify("map", [
        holds(map.lower_bound_search(ten, 55, 50, 5)),
        holds(map.upper_bound_search(ten, 55, 60, 6)),
        fails(((pred) is semidet :- map.upper_bound_search(ten, 101, _, _))),
        {det_min_key(ten), det_max_key(ten), map.count(ten)} == {10, 100, 10},
        map.map_values_only((func(N) = N), ten) == ten,
        map.values(map.union(plus, ten, map.singleton(10, 5))) == [6 | 2 .. 10],
        map.keys(map.select(ten, set.from_list([20, 25]))) == [20],
        throws((func) = map.det_insert(ten, 10, 0)),
        throws((func) = map.lookup(ten, 0) : int)
    ], !IO),
    verify("several values", [
        multi_map.to_assoc_list(multi_map.from_flat_assoc_list([1 - 1, 1 - 2])) == [1 - [2, 1]],
        multi_map.count(multi_map.delete(multi_map.add(multi_map.init, 1, 2), 1, 2)) == 0,
        one_or_more_map.lookup(one_or_more_map.from_flat_assoc_list([1 - 1, 1 - 2]),
            1) == one_or_more(2, [1]),
        rbtree.values(insert_duplicate(rbtree.singleton(1, 1), 1, 2)) == [2, 1],
        bag.to_list(bag.intersect(bag([1, 2, 2, 3]), bag([2, 2, 2, 4]))) == [2, 2],
        bag.to_list(least_upper_bound(bag([1, 1, 2]), bag([2, 2]))) == [1, 1, 2, 2],
        fails(((pred) is semidet :- subset_compare(_, bag([1]), bag([2]))))
    ], !IO),
    verify("both ways", [
        bimap.to_assoc_list(bimap.set(det_from_assoc_list([1 - "a", 2 - "b"]), 1, "b")) == [1 - "b"],
        fails(((pred) is semidet :- bimap.insert(2, "a", bimap.singleton(1, "a"), _))),
        injection.reverse_lookup(injection.det_update(injection.singleton(1, "a"), 1, "b"),
            "a") == 1,
        throws((func) = injection.delete_value(injection.singleton(1, "a"), "a")),
        at_most(psqueue.from_assoc_list([3 - "c", 1 - "a", 2 - "b"]), 2) == [1 - "a", 2 - "b"],
        get_minimum_element(ensure_corresponding_equivalences([3, 2], [2, 1], eqvclass.init),
            3) == 1,
        set.count(partition_set(divide_equivalence_classes((func(N) = N mod 2),
            partition_list_to_eqvclass([set.from_list(1 .. 4)])))) == 2
    ], !IO).

    % A seed's edits: a number sets the key that is its half, or deletes that if it is odd.
:- func edited(func(T, int, int) = T, func(T, int) = T, int, T) = T.

edited(Set, Delete, Seed, Empty) = list.foldl(Edit, numbers(Seed, 600, 400), Empty) :-
    Edit = ( func(N, Old) = ( if odd(N) then Delete(Old, N // 2) else Set(Old, N // 2, N) ) ).

:- func model(int) = assoc_list(int, int).

model(Seed) = list.sort(edited(Set, Delete, Seed, [])) :-
    Delete = ( func(Pairs, Key) = assoc_list.negated_filter(unify(Key), Pairs) ),
    Set = ( func(Pairs, Key, Value) = [Key - Value | Delete(Pairs, Key)] ).

:- func hashed(int) = assoc_list(int, int).

hashed(Seed) = hash_table.to_assoc_list(replay(numbers(Seed, 600, 400), Empty)) :-
    Empty = hash_table.init(int.hash, 1, 0.5).

:- func replay(list(int)::in, hash_table(int, int)::hash_table_di) =
    (hash_table(int, int)::hash_table_uo) is det.

replay([], Table) = Table.
replay([N | Ns], Table) =
    ( if odd(N) then
        replay(Ns, hash_table.delete(Table, N // 2))
    else
        replay(Ns, hash_table.set(Table, N // 2, N))
    ).

:- func drained(map(int, int)) = list(int).

drained(Map) = ( if map.remove_smallest(Key, _, Map, Rest) then [Key | drained(Rest)] else [] ).

:- func ten = map(int, int).

ten = map.from_corresponding_lists(list.map(times(10), 1 .. 10), 1 .. 10).
