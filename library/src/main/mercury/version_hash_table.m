% Hash tables that are ordinary values. The newest version is the fastest, as
% for version_array.
:- module version_hash_table.
:- interface.

:- import_module assoc_list.
:- import_module char.

    % The tables, and their hash functions.
:- type version_hash_table(K, V).
:- type hash_pred(K) == (pred(K,  int)).
:- inst hash_pred    == (pred(in, out) is det).

    % A new table. It starts with 2^N buckets, and doubles them when the
    % entries exceed the given fraction of them.
:- func init(hash_pred(K)::in(hash_pred), int::in, float::in) =
    (version_hash_table(K, V)::out) is det.
:- func unsafe_init(hash_pred(K)::in(hash_pred), int::in, float::in) =
   (version_hash_table(K, V)::out) is det.
:- func init_default(hash_pred(K)::in(hash_pred)) =
   (version_hash_table(K, V)::out) is det.
:- func unsafe_init_default(hash_pred(K)::in(hash_pred)) =
   (version_hash_table(K, V)::out) is det.
:- func from_assoc_list(hash_pred(K)::in(hash_pred), int::in, float::in,
        assoc_list(K, V)::in) =
    (version_hash_table(K, V)::out) is det.
:- func from_assoc_list(hash_pred(K)::in(hash_pred), assoc_list(K, V)::in) =
    (version_hash_table(K, V)::out) is det.
:- func copy(version_hash_table(K, V)) = version_hash_table(K, V).

    % Facts about a table.
:- pred equal(version_hash_table(K, V)::in, version_hash_table(K, V)::in)
    is semidet.
:- func num_buckets(version_hash_table(K, V)) = int.
:- func num_occupants(version_hash_table(K, V)) = int.

    % The value of a key; lookup and elem throw where search fails. The field
    % syntax also sets one.
:- func search(version_hash_table(K, V), K) = V is semidet.
:- pred search(version_hash_table(K, V)::in, K::in, V::out) is semidet.
:- func lookup(version_hash_table(K, V), K) = V.
:- func elem(K, version_hash_table(K, V)) = V.
:- func 'elem :='(K, version_hash_table(K, V), V) = version_hash_table(K, V).

    % Change an entry. det_insert throws unless the key is new, and det_update
    % if it is.
:- func set(version_hash_table(K, V), K, V) = version_hash_table(K, V).
:- pred set(K::in, V::in,
    version_hash_table(K, V)::in, version_hash_table(K, V)::out) is det.
:- func det_insert(version_hash_table(K, V), K, V) = version_hash_table(K, V).
:- pred det_insert(K::in, V::in,
    version_hash_table(K, V)::in, version_hash_table(K, V)::out) is det.
:- func det_update(version_hash_table(K, V), K, V) = version_hash_table(K, V).
:- pred det_update(K::in, V::in,
    version_hash_table(K, V)::in, version_hash_table(K, V)::out) is det.
:- func delete(version_hash_table(K, V), K) = version_hash_table(K, V).
:- pred delete(K::in,
    version_hash_table(K, V)::in, version_hash_table(K, V)::out) is det.

    % The entries, in no particular order.
:- func to_assoc_list(version_hash_table(K, V)) = assoc_list(K, V).
:- func fold(func(K, V, T) = T, version_hash_table(K, V), T) = T.
:- pred fold(pred(K, V, T, T), version_hash_table(K, V), T, T).
:- mode fold(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode fold(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode fold(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode fold(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode fold(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode fold(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.

    % Hash functions for the primitive types, and for any type.
:- pred int_hash(int::in, int::out) is det.
:- pragma obsolete(pred(int_hash/2), [int.hash/2]).
:- pred uint_hash(uint::in, int::out) is det.
:- pragma obsolete(pred(uint_hash/2), [uint.hash/2]).
:- pred char_hash(char::in, int::out) is det.
:- pragma obsolete(pred(char_hash/2), [char.hash/2]).
:- pred string_hash(string::in, int::out) is det.
:- pragma obsolete(pred(string_hash/2), [string.hash/2]).
:- pred float_hash(float::in, int::out) is det.
:- pragma obsolete(pred(float_hash/2), [float.hash/2]).
:- pred generic_hash(T::in, int::out) is det.
:- pragma obsolete(pred(generic_hash/2)).

:- pragma later_additions.

    % The function lookup, as a predicate.
:- pred lookup(version_hash_table(K, V)::in, K::in, V::out) is det.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module pair.
:- import_module private_hashing.
:- import_module require.
:- use_module array.
:- use_module float.
:- use_module string.
:- use_module uint.
:- use_module version_array.

    % The number of entries, the number that makes the table grow, the hash
    % function and the buckets.
:- type version_hash_table(K, V)
    --->    ht(int, int, func(K) = int, version_array.version_array(assoc_list(K, V)))
    where equality is equal.

:- pred parts(version_hash_table(K, V)::in, int::out, int::out, (func(K) = int)::out,
    version_array.version_array(assoc_list(K, V))::out) is det.

parts(Table, Count, Limit, Hash, Buckets) :-
    promise_equivalent_solutions [Count, Limit, Hash, Buckets] Table =
        ht(Count, Limit, Hash, Buckets).

init(P, N, Occupancy) = ht(0, Limit, (func(K) = H :- P(K, H)), version_array.init(Size, [])) :-
    dimensions(N, Occupancy, Size, Limit).
unsafe_init(P, N, Occupancy) = init(P, N, Occupancy).
unsafe_init_default(P) = init_default(P).

num_occupants(Table) = Count :- parts(Table, Count, _, _, _).
num_buckets(Table) = version_array.size(Buckets) :- parts(Table, _, _, _, Buckets).
copy(Table) = ht(Count, Limit, Hash, version_array.copy(Buckets)) :-
    parts(Table, Count, Limit, Hash, Buckets).
to_assoc_list(Table) = condense(version_array.to_list(Buckets)) :- parts(Table, _, _, _, Buckets).

equal(A, B) :-
    num_occupants(A) = num_occupants(B),
    InB = ( pred((K - V)::in) is semidet :- version_hash_table.search(B, K, V) ),
    all_true(InB, to_assoc_list(A)).

:- pred find(version_hash_table(K, V)::in, K::in, int::out, assoc_list(K, V)::out) is det.

find(Table, Key, Slot, version_array.lookup(Buckets, Slot)) :-
    parts(Table, _, _, Hash, Buckets),
    Slot = slot(Hash(Key), version_array.size(Buckets)).

    % Replace a bucket, changing the number of entries by so many.
:- func store(version_hash_table(K, V), int, assoc_list(K, V), int) = version_hash_table(K, V).

store(Table, Slot, Bucket, Change) = Result :-
    parts(Table, Count, Limit, Hash, Old),
    version_array.set(Slot, Bucket, Old, New),
    ( if Count + Change > Limit then
        Larger = spread(Hash, 2 * version_array.size(New), version_array.to_list(New)),
        Result = ht(Count + Change, 2 * Limit, Hash, version_array.from_list(array.to_list(Larger)))
    else
        Result = ht(Count + Change, Limit, Hash, New)
    ).

Table ^ elem(Key) = lookup(Table, Key).
lookup(Table, Key, version_hash_table.lookup(Table, Key)).

init_default(P) = version_hash_table.init(P, 7, 0.9).

from_assoc_list(P, Pairs) = set_all(Pairs, init_default(P)).
from_assoc_list(P, N, Occupancy, Pairs) = set_all(Pairs, version_hash_table.init(P, N, Occupancy)).

:- func set_all(assoc_list(K, V)::in, version_hash_table(K, V)::in) =
    (version_hash_table(K, V)::out) is det.

set_all([], Table) = Table.
set_all([Key - Value | Pairs], Table) = set_all(Pairs, version_hash_table.set(Table, Key, Value)).

search(Table, Key, Value) :- find(Table, Key, _, Bucket), assoc_list.search(Bucket, Key, Value).
search(Table, Key) = Result :- version_hash_table.search(Table, Key, Result).
lookup(Table, Key) =
    ( if version_hash_table.search(Table, Key, Value) then
        Value
    else
        func_error("version_hash_table.lookup: key not found")
    ).

set(Key, Value, !Table) :- put(any_key, Key, Value, !Table).
det_insert(Key, Value, !Table) :- put(new_key, Key, Value, !Table).
det_update(Key, Value, !Table) :- put(old_key, Key, Value, !Table).

:- pred put(expected::in, K::in, V::in, version_hash_table(K, V)::in, version_hash_table(K, V)::out)
    is det.

put(Expected, Key, Value, Table, store(Table, Slot, New, Added)) :-
    find(Table, Key, Slot, Old),
    put_in_bucket("version_hash_table", Expected, Key, Value, Added, Old, New).

delete(Key, Table, Result) :-
    find(Table, Key, Slot, Bucket),
    Result = ( if svremove(Key, _, Bucket, Rest) then store(Table, Slot, Rest, -1) else Table ).

set(Table, Key, Value) = Result :- version_hash_table.set(Key, Value, Table, Result).
det_insert(Table, Key, Value) = Result :- det_insert(Key, Value, Table, Result).
det_update(Table, Key, Value) = Result :- det_update(Key, Value, Table, Result).
delete(Table, Key) = Result :- version_hash_table.delete(Key, Table, Result).
'elem :='(Key, Table, Value) = version_hash_table.set(Table, Key, Value).

fold(F, Table, Acc) = fold_pairs(F, to_assoc_list(Table), Acc).

fold(P, Table, !A) :- parts(Table, _, _, _, Buckets), fold_buckets(P, Buckets, 0, !A).

:- pred fold_buckets(pred(K, V, A, A), version_array.version_array(assoc_list(K, V)), int, A, A).
:- mode fold_buckets(pred(in, in, in, out) is det, in, in, in, out) is det.
:- mode fold_buckets(pred(in, in, mdi, muo) is det, in, in, mdi, muo) is det.
:- mode fold_buckets(pred(in, in, di, uo) is det, in, in, di, uo) is det.
:- mode fold_buckets(pred(in, in, in, out) is semidet, in, in, in, out) is semidet.
:- mode fold_buckets(pred(in, in, mdi, muo) is semidet, in, in, mdi, muo) is semidet.
:- mode fold_buckets(pred(in, in, di, uo) is semidet, in, in, di, uo) is semidet.

    % The closure may update the table, which makes this version slow to read.
    % So a walk that does not stop early goes on in a copy.
fold_buckets(P, Buckets, Slot, !A) :-
    ( if Slot < version_array.size(Buckets) then
        assoc_list.foldl(P, version_array.lookup(Buckets, Slot), !A),
        Rest = ( if Slot = 255 then version_array.copy(Buckets) else Buckets ),
        fold_buckets(P, Rest, Slot + 1, !A)
    else
        true
    ).

int_hash(N, int.hash(N)).
uint_hash(N, uint.hash(N)).
float_hash(X, float.hash(X)).
char_hash(Char, char.hash(Char)).
string_hash(Text, string.hash(Text)).
generic_hash(X, structural_hash(X)).
