% Parts of the two kinds of hash table. Not for use outside the library.
:- module private_hashing.
:- interface.

:- import_module array.
:- import_module assoc_list.
:- import_module list.

    % From the logarithm of the size and the greatest occupancy: the size, and
    % the most entries before growing.
:- pred dimensions(int::in, float::in, int::out, int::out) is det.

    % The bucket of a hash among a number of buckets that is a power of two.
:- func slot(int, int) = int.

    % The entries of some buckets, spread over this many.
:- func spread(func(K) = int, int, list(assoc_list(K, V))) = array(assoc_list(K, V)).

:- type expected
    --->    any_key
    ;       new_key
    ;       old_key.

    % Set a key's value, and say how many entries that adds. The string names
    % the caller's module.
:- pred put_in_bucket(string::in, expected::in, K::in, V::in, int::out, assoc_list(K, V)::in,
    assoc_list(K, V)::out) is det.

:- func fold_pairs(func(K, V, A) = A, assoc_list(K, V), A) = A.
:- mode fold_pairs(func(in, in, in) = out is det, in, in) = out is det.
:- mode fold_pairs(func(in, in, di) = uo is det, in, di) = uo is det.

:- func structural_hash(T) = int.

:- implementation.

:- import_module deconstruct.
:- import_module float.
:- import_module int.
:- import_module pair.
:- import_module require.
:- import_module string.
:- import_module type_desc.
:- import_module univ.

dimensions(N, Occupancy, Size, ceiling_to_int(float(Size) * Occupancy)) :-
    ( if N < 1 ; N > 30 then unexpected($pred, "the logarithm of the size must be from 1 to 30")
    else if Occupancy =< 0.0 then unexpected($pred, "the occupancy must be positive")
    else Size = 1 << N
    ).

slot(Hash, Size) = Hash /\ (Size - 1).

spread(Hash, Size, Buckets) = list.foldl(Place, condense(Buckets), array.init(Size, [])) :-
    Place = ( func(Entry, Array) = array.set(Array, Slot, [Entry | Array ^ elem(Slot)]) :- Slot =
        slot(Hash(fst(Entry)), Size) ).

put_in_bucket(Module, Expected, Key, Value, Added, !Bucket) :-
    ( if assoc_list.update(Key, Value, !Bucket) then
        Added =
            ( if Expected = new_key then
                func_error(Module ++ ".det_insert: key already present")
            else
                0
            )
    else
        !:Bucket = [Key - Value | !.Bucket],
        Added =
            ( if Expected = old_key then func_error(Module ++ ".det_update: key not found") else 1 )
    ).

fold_pairs(_, [], Acc) = Acc.
fold_pairs(F, [K - V | Pairs], Acc) = fold_pairs(F, Pairs, F(K, V, Acc)).

structural_hash(X) = int.hash(mix([univ(X)], 0)).

:- func mix(list(univ), int) = int.

mix([], Hash) = Hash.
mix([Univ | Univs], Hash) = Result :-
    ( if Univ = univ(N) then
        Result = mix(Univs, 31 * Hash + N)
    else if Univ = univ(X) then
        Result = mix(Univs, 31 * Hash + float.hash(X))
    else
        deconstruct(univ_value(Univ), canonicalize, Functor, Arity, Arguments),
        ( if type_ctor_name_and_arity(type_ctor(univ_type(Univ)), "tree234", "tree234", 2) then
            det_split_list(Arity // 3 * 2, Arguments, Entries, Subtrees),
            Result = mix(in_order(Subtrees, Entries) ++ Univs, Hash)
        else
            Result = mix(Arguments ++ Univs, 31 * Hash + string.hash(Functor))
        )
    ).

    % Equal maps can have different trees, so only the order of the entries counts.
:- func in_order(list(univ), list(univ)) = list(univ).

in_order(Subtrees, Entries) =
    ( if Subtrees = [Subtree | OtherSubtrees], Entries = [Key, Value | OtherEntries] then
        [Subtree, Key, Value | in_order(OtherSubtrees, OtherEntries)]
    else
        Subtrees
    ).
