% Maps unify and compare by their entries, whatever steps made them, as sorted lists do.
:- module map_equality.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module assoc_list, deconstruct, float, int, laws, list, map, pair.
:- use_module bag, bimap, hash_table, rbtree, set, set_bbbtree, set_tree234, tree234.

main(!IO) :-
    report("maps", breaks, !IO),
    Up = from_assoc_list(pairs(1 .. 9)),
    Down = from_assoc_list(pairs(reverse(1 .. 9))),
    io.print_line({root(Up), root(Down)}, !IO),
    functor(Up, do_not_allow, Name, Arity),
    io.print_line({Name, Arity}, !IO),
    io.print_line({traced_count(Up), traced_count(Down)}, !IO),
    map.from_assoc_list([1 - 1.0, 2 - (infinity - infinity)], NaN),
    io.print_line(( if same(NaN, NaN) then "NaN equals itself" else "NaN equals nothing" ), !IO).

:- pred same(T::in, T::in) is semidet.

same(X, X).

    % A program can still look at a node in det code.
:- func root(map(int, int)) = list(int).

root(tree234.empty) = [].
root(tree234.two(K, _, _, _)) = [K].
root(tree234.three(K1, _, K2, _, _, _, _)) = [K1, K2].
root(tree234.four(K1, _, K2, _, K3, _, _, _, _, _)) = [K1, K2, K3].

:- func traced_count(map(int, int)) = int.
:- pragma memo(func(traced_count/1)).

traced_count(Map) = map.count(Map) :- trace [io(!IO)] io.print_line("counted", !IO).

    % Values that have equality and no order.
:- type residue ---> residue(int) where equality is same_residue.

:- pred same_residue(residue::in, residue::in) is semidet.

same_residue(A, B) :-
    promise_equivalent_solutions [M, N] ( A = residue(M), B = residue(N) ),
    M mod 7 = N mod 7.

:- func pairs(list(int)) = assoc_list(int, int).

pairs(Keys) = list.map((func(Key) = pair(Key, 3 * Key)), Keys).

:- pred agree(T::in, T::in, U::in, U::in) is semidet.

agree(A, B, ModelA, ModelB) :-
    ordering(A, B) = ordering(ModelA, ModelB),
    ordering(B, A) = ordering(ModelB, ModelA),
    ( A = B <=> ModelA = ModelB ).

:- pred alike(T::in, T::in) is semidet.

alike(A, B) :- agree(A, B, {}, {}).

:- pred breaks(int::in, int::out) is nondet.

breaks(Seed, Line) :-
    Keys = remove_dups(sample(Seed, 1)),
    Others = sample(Seed, 2),
    Sorted = distinct(Keys),
    A = map.from_assoc_list(pairs(Keys)),
    Built = map.from_sorted_assoc_list(pairs(Sorted)),
    Pruned = map.delete_list(from_assoc_list(pairs(Others ++ Keys)), delete_elems(Others, Keys)),
    member(B, [A, Built, Pruned, map.from_assoc_list(pairs(Others)), map.delete(A, pick(Seed)),
        map.set(A, pick(Seed), 0), map.set(Built, final(Sorted), -1),
        map.delete(Pruned, final(Sorted))]),
    As = map.to_assoc_list(A),
    Bs = map.to_assoc_list(B),
    ( Line = $line, not agree(A, B, As, Bs)
    ; Line = $line, not agree([{A}], [{B}], As, Bs)
    ; Line = $line, not ( map.equal(A, B) <=> As = Bs )
    ; Line = $line, not ( map.contains(map.singleton(A, 0), B) <=> As = Bs )
    ; Line = $line, not ( set.count(set.from_list([A, B]), length(distinct([As, Bs]))) )
    ; Line = $line, not ( map_values_only((func(N) = residue(N)), A) =
        map_values_only((func(N) = residue(N + 7)), Built) )
    ; Line = $line, not ( hashed(A) = hashed(Pruned) )
    ; Line = $line, not alike(rbtree.from_assoc_list(pairs(Keys)) : rbtree.rbtree(int, int),
        rbtree.from_assoc_list(As))
    ; Line = $line, not alike(bimap.det_from_assoc_list(pairs(Keys)) : bimap.bimap(int, int),
        bimap.det_from_assoc_list(As))
    ; Line = $line, not alike(bag.from_list(Others) : bag.bag(int), bag.from_list(sort(Others)))
    ; Line = $line, not alike(foldl(func(Key, Set) = set_tree234.insert(Key, Set), Keys,
        set_tree234.init), set_tree234.from_list(Sorted))
    ; Line = $line, not alike(foldl(func(Key, Set) = set_bbbtree.insert(Set, Key), Keys,
        set_bbbtree.init), set_bbbtree.from_list(Sorted))
    ).

:- func hashed(T) = int.

hashed(X) = Hash :- hash_table.generic_hash(X, Hash).
