% Random edits of a hash table, against a map for its contents and against version_hash_table, whose
% buckets are lists, for its order. The hash functions range from good to constant.
:- module hash_chains.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module float, hash_table, int, laws, list, pair, string.
:- use_module map, version_hash_table.

main(!IO) :-
    report("ints", breaks(func(N) = N, int.hash), !IO),
    report("ints with equal low bits", breaks(func(N) = N, shifted), !IO),
    report("strings in three chains", breaks(string.from_int, by_length), !IO),
    report("floats in one chain", breaks(func(N) = float(N), constant), !IO),
    report("keys without order in one chain", breaks(func(N) = unordered(N), constant), !IO).

:- pred shifted(int::in, int::out) is det.
:- pred by_length(string::in, int::out) is det.
:- pred constant(T::in, int::out) is det.

shifted(N, N << 7).
by_length(Text, string.length(Text)).
constant(_, -5).

:- type unordered ---> unordered(int) where equality is same_number.

:- pred same_number(unordered::in, unordered::in) is semidet.

same_number(A, B) :-
    promise_equivalent_solutions [M, N] ( A = unordered(M), B = unordered(N) ),
    M = N.

:- type model(K) == version_hash_table.version_hash_table(K, int).

:- pred breaks((func(int) = K)::in, hash_pred(K)::in(hash_pred), int::in, int::out) is nondet.

breaks(KeyOf, Hash, Seed, Line) :-
    Occupancy = det_index0([0.5, 0.9, 60.0], Seed mod 3),
    Edits = sample(Seed, 1) ++ sample(Seed, 2) ++ sample(Seed, 3),
    edit(KeyOf, Edits, 1, hash_table.init(Hash, 1, Occupancy), Table,
        version_hash_table.init(Hash, 1, Occupancy), Model, map.init, Contents),
    Pairs = version_hash_table.to_assoc_list(Model),
    Copy = hash_table.set(hash_table.copy(Table), KeyOf(pick(Seed)), -1),
    ( Line = $line, not hash_table.to_assoc_list(Table) = Pairs
    ; Line = $line, not hash_table.fold((func(K, V, Later) = [K - V | Later]), Table, []) =
        reverse(Pairs)
    ; Line = $line, not num_occupants(Table) = map.count(Contents)
    ; Line = $line, not num_buckets(Table) = version_hash_table.num_buckets(Model)
    ; Line = $line, not hash_table.search(Copy, KeyOf(pick(Seed)), -1)
    ; Line = $line, member(N, Edits),
        ( if hash_table.search(Table, KeyOf(N), Value) then
            not map.search(Contents, N, Value)
        else
            map.contains(Contents, N)
        )
    ).

:- pred edit((func(int) = K)::in, list(int)::in, int::in,
    hash_table(K, int)::hash_table_di, hash_table(K, int)::hash_table_uo,
    model(K)::in, model(K)::out, map.map(int, int)::in, map.map(int, int)::out) is det.

edit(_, [], _, !Table, !Model, !Contents).
edit(KeyOf, [N | Ns], Turn, !Table, !Model, !Contents) :-
    ( if int.hash(Turn) mod 3 = 0 then
        hash_table.delete(KeyOf(N), !Table),
        version_hash_table.delete(KeyOf(N), !Model),
        map.delete(N, !Contents)
    else
        hash_table.set(KeyOf(N), Turn, !Table),
        version_hash_table.set(KeyOf(N), Turn, !Model),
        map.set(N, Turn, !Contents)
    ),
    edit(KeyOf, Ns, Turn + 1, !Table, !Model, !Contents).
