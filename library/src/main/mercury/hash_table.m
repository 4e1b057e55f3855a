% Hash tables that are updated in place. As with arrays, the program must not
% look at a table after passing it as hash_table_di.
:- module hash_table.
:- interface.

:- import_module array.
:- import_module assoc_list.
:- import_module char.

    % The tables, and their hash functions.
:- type hash_table(K, V).
:- inst hash_table for hash_table/2
    == bound(ht(ground, ground, hash_pred, array)).
:- mode hash_table_ui == in(hash_table).
:- mode hash_table_di == di(hash_table).
:- mode hash_table_uo == out(hash_table).
:- type hash_pred(K) == ( pred(K, int) ).
:- inst hash_pred    == ( pred(in, out) is det ).

    % A new table. It starts with 2^N buckets, and doubles them when the
    % entries exceed the given fraction of them.
:- func init(hash_pred(K), int, float) = hash_table(K, V).
:- mode init(in(hash_pred), in, in) = hash_table_uo is det.
:- func init_default(hash_pred(K)) = hash_table(K, V).
:- mode init_default(in(hash_pred)) = hash_table_uo is det.
:- func from_assoc_list(hash_pred(K), int, float, assoc_list(K, V)) =
    hash_table(K, V).
:- mode from_assoc_list(in(hash_pred), in, in, in) = hash_table_uo is det.
:- func from_assoc_list(hash_pred(K)::in(hash_pred), assoc_list(K, V)::in) =
    (hash_table(K, V)::hash_table_uo) is det.
:- func copy(hash_table(K, V)) = hash_table(K, V).
:- mode copy(hash_table_ui) = hash_table_uo is det.

    % Facts about a table.
:- func hash_pred(hash_table(K, V)) = hash_pred(K).
:- mode hash_pred(hash_table_ui) = out(hash_pred) is det.
:- func num_buckets(hash_table(K, V)) = int.
:- mode num_buckets(hash_table_ui) = out is det.
:- func num_occupants(hash_table(K, V)) = int.
:- mode num_occupants(hash_table_ui) = out is det.

    % The value of a key; lookup and elem throw where search fails. The field
    % syntax also sets one.
:- func search(hash_table(K, V), K) = V.
:- mode search(hash_table_ui, in) = out is semidet.
:- pred search(hash_table(K, V), K, V).
:- mode search(hash_table_ui, in, out) is semidet.
:- func lookup(hash_table(K, V), K) = V.
:- mode lookup(hash_table_ui, in) = out is det.
:- func 'elem :='(K, hash_table(K, V), V) = hash_table(K, V).
:- mode 'elem :='(in, hash_table_di, in) = hash_table_uo is det.
:- func elem(K, hash_table(K, V)) = V.
:- mode elem(in, hash_table_ui) = out is det.

    % Change an entry. det_insert throws unless the key is new, and det_update
    % if it is.
:- func set(hash_table(K, V), K, V) = hash_table(K, V).
:- mode set(hash_table_di, in, in) = hash_table_uo is det.
:- pred set(K::in, V::in,
    hash_table(K, V)::hash_table_di, hash_table(K, V)::hash_table_uo) is det.
:- func det_insert(hash_table(K, V), K, V) = hash_table(K, V).
:- mode det_insert(hash_table_di, in, in) = hash_table_uo is det.
:- pred det_insert(K::in, V::in,
    hash_table(K, V)::hash_table_di, hash_table(K, V)::hash_table_uo) is det.
:- func det_update(hash_table(K, V), K, V) = hash_table(K, V).
:- mode det_update(hash_table_di, in, in) = hash_table_uo is det.
:- pred det_update(K::in, V::in,
    hash_table(K, V)::hash_table_di, hash_table(K, V)::hash_table_uo) is det.
:- func delete(hash_table(K, V), K) = hash_table(K, V).
:- mode delete(hash_table_di, in) = hash_table_uo is det.
:- pred delete(K::in,
    hash_table(K, V)::hash_table_di, hash_table(K, V)::hash_table_uo) is det.

    % The entries, in no particular order.
:- func to_assoc_list(hash_table(K, V)) = assoc_list(K, V).
:- mode to_assoc_list(hash_table_ui) = out is det.
:- func fold(func(K, V, T) = T, hash_table(K, V), T) = T.
:- mode fold(func(in, in, in) = out is det, hash_table_ui, in) = out is det.
:- mode fold(func(in, in, di) = uo is det, hash_table_ui, di) = uo is det.
:- pred fold(pred(K, V, A, A), hash_table(K, V), A, A).
:- mode fold(in(pred(in, in, in, out) is det), hash_table_ui,
    in, out) is det.
:- mode fold(in(pred(in, in, mdi, muo) is det), hash_table_ui,
    mdi, muo) is det.
:- mode fold(in(pred(in, in, di, uo) is det), hash_table_ui,
    di, uo) is det.
:- mode fold(in(pred(in, in, in, out) is semidet), hash_table_ui,
    in, out) is semidet.
:- mode fold(in(pred(in, in, mdi, muo) is semidet), hash_table_ui,
    mdi, muo) is semidet.
:- mode fold(in(pred(in, in, di, uo) is semidet), hash_table_ui,
    di, uo) is semidet.
:- pred fold2(pred(K, V, A, A, B, B), hash_table(K, V), A, A, B, B).
:- mode fold2(in(pred(in, in, in, out, in, out) is det), hash_table_ui,
    in, out, in, out) is det.
:- mode fold2(in(pred(in, in, in, out, mdi, muo) is det), hash_table_ui,
    in, out, mdi, muo) is det.
:- mode fold2(in(pred(in, in, in, out, di, uo) is det), hash_table_ui,
    in, out, di, uo) is det.
:- mode fold2(in(pred(in, in, in, out, in, out) is semidet), hash_table_ui,
    in, out, in, out) is semidet.
:- mode fold2(in(pred(in, in, in, out, mdi, muo) is semidet), hash_table_ui,
    in, out, mdi, muo) is semidet.
:- mode fold2(in(pred(in, in, in, out, di, uo) is semidet), hash_table_ui,
    in, out, di, uo) is semidet.
:- pred fold3(pred(K, V, A, A, B, B, C, C), hash_table(K, V), A, A, B, B,
    C, C).
:- mode fold3(in(pred(in, in, in, out, in, out, in, out) is det),
    hash_table_ui, in, out, in, out, in, out) is det.
:- mode fold3(in(pred(in, in, in, out, in, out, mdi, muo) is det),
    hash_table_ui, in, out, in, out, mdi, muo) is det.
:- mode fold3(in(pred(in, in, in, out, in, out, di, uo) is det),
    hash_table_ui, in, out, in, out, di, uo) is det.
:- mode fold3(in(pred(in, in, in, out, in, out, in, out) is semidet),
    hash_table_ui, in, out, in, out, in, out) is semidet.
:- mode fold3(in(pred(in, in, in, out, in, out, mdi, muo) is semidet),
    hash_table_ui, in, out, in, out, mdi, muo) is semidet.
:- mode fold3(in(pred(in, in, in, out, in, out, di, uo) is semidet),
    hash_table_ui, in, out, in, out, di, uo) is semidet.

    % Hash functions for the primitive types, and for any type.
:- pred int_hash(int::in, int::out) is det.
:- pragma obsolete(pred(int_hash/2), [int.hash/2]).
:- pred uint_hash(uint::in, int::out) is det.
:- pragma obsolete(pred(uint_hash/2), [uint.hash/2]).
:- pred float_hash(float::in, int::out) is det.
:- pragma obsolete(pred(float_hash/2), [float.hash/2]).
:- pred char_hash(char::in, int::out) is det.
:- pragma obsolete(pred(char_hash/2), [char.hash/2]).
:- pred string_hash(string::in, int::out) is det.
:- pragma obsolete(pred(string_hash/2), [string.hash/2]).
:- pred generic_hash(T::in, int::out) is det.
:- pragma obsolete(pred(generic_hash/2)).

:- pragma later_additions.

    % The function lookup, as a predicate.
:- pred lookup(hash_table(K, V)::hash_table_ui, K::in, V::out) is det.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module pair.
:- import_module private_hashing.
:- import_module require.
:- use_module float.
:- use_module string.
:- use_module uint.

    % The number of entries, the number that makes the table grow, the hash
    % function and the buckets.
:- type hash_table(K, V)
    --->    ht(int, int, hash_pred(K), array.array(assoc_list(K, V))).

init(P, N, Occupancy) = ht(0, Limit, P, array.init(Size, [])) :-
    dimensions(N, Occupancy, Size, Limit).

hash_pred(ht(_, _, P, _)) = P.
num_occupants(ht(Count, _, _, _)) = Count.
num_buckets(ht(_, _, _, Buckets)) = size(Buckets).
copy(ht(Count, Limit, P, Buckets)) = ht(Count, Limit, P, array.copy(Buckets)).
to_assoc_list(ht(_, _, _, Buckets)) = condense(to_list(Buckets)).

:- pred find(hash_table(K, V)::hash_table_ui, K::in, int::out, assoc_list(K, V)::out) is det.

find(ht(_, _, P, Buckets), Key, Slot, Buckets ^ unsafe_elem(Slot)) :-
    P(Key, Hash), Slot = slot(Hash, size(Buckets)).

    % Replace a bucket, changing the number of entries by so many.
:- func store(hash_table(K, V)::hash_table_di, int::in, assoc_list(K, V)::in, int::in) =
    (hash_table(K, V)::hash_table_uo) is det.

store(ht(Count, Limit, P, Old), Slot, Bucket, Change) = Table :-
    unsafe_set(Slot, Bucket, Old, New),
    ( if Count + Change > Limit then
        Wider = spread((func(K) = H :- P(K, H)), 2 * size(New), to_list(New)),
        Table = ht(Count + Change, 2 * Limit, P, Wider)
    else
        Table = ht(Count + Change, Limit, P, New)
    ).

elem(Key, Table) = hash_table.lookup(Table, Key).
lookup(Table, Key, hash_table.lookup(Table, Key)).

init_default(P) = hash_table.init(P, 7, 0.9).

from_assoc_list(P, Pairs) = set_all(Pairs, init_default(P)).
from_assoc_list(P, N, Occupancy, Pairs) = set_all(Pairs, hash_table.init(P, N, Occupancy)).

:- func set_all(assoc_list(K, V)::in, hash_table(K, V)::hash_table_di) =
    (hash_table(K, V)::hash_table_uo) is det.

set_all([], Table) = Table.
set_all([Key - Value | Pairs], Table) = set_all(Pairs, hash_table.set(Table, Key, Value)).

search(Table, Key, Value) :- find(Table, Key, _, Bucket), assoc_list.search(Bucket, Key, Value).
search(Table, Key) = Result :- hash_table.search(Table, Key, Result).
lookup(Table, Key) =
    ( if hash_table.search(Table, Key, Value) then
        Value
    else
        func_error("hash_table.lookup: key not found")
    ).

set(Key, Value, !Table) :- put(any_key, Key, Value, !Table).
det_insert(Key, Value, !Table) :- put(new_key, Key, Value, !Table).
det_update(Key, Value, !Table) :- put(old_key, Key, Value, !Table).

:- pred put(expected::in, K::in, V::in, hash_table(K, V)::hash_table_di,
    hash_table(K, V)::hash_table_uo) is det.

put(Expected, Key, Value, Table, store(Table, Slot, New, Added)) :-
    find(Table, Key, Slot, Old),
    put_in_bucket("hash_table", Expected, Key, Value, Added, Old, New).

delete(Key, Table, Result) :-
    find(Table, Key, Slot, Bucket),
    Result = ( if svremove(Key, _, Bucket, Rest) then store(Table, Slot, Rest, -1) else Table ).

set(Table, Key, Value) = Result :- hash_table.set(Key, Value, Table, Result).
det_insert(Table, Key, Value) = Result :- det_insert(Key, Value, Table, Result).
det_update(Table, Key, Value) = Result :- det_update(Key, Value, Table, Result).
delete(Table, Key) = Result :- hash_table.delete(Key, Table, Result).
'elem :='(Key, Table, Value) = hash_table.set(Table, Key, Value).

fold(F, ht(_, _, _, Buckets), Acc) = array.foldl(fold_pairs(F), Buckets, Acc).

fold(P, ht(_, _, _, Buckets), !A) :- fold_buckets(P, Buckets, 0, !A).

:- pred fold_buckets(pred(K, V, A, A), array(assoc_list(K, V)), int, A, A).
:- mode fold_buckets(pred(in, in, in, out) is det, in, in, in, out) is det.
:- mode fold_buckets(pred(in, in, mdi, muo) is det, in, in, mdi, muo) is det.
:- mode fold_buckets(pred(in, in, di, uo) is det, in, in, di, uo) is det.
:- mode fold_buckets(pred(in, in, in, out) is semidet, in, in, in, out) is semidet.
:- mode fold_buckets(pred(in, in, mdi, muo) is semidet, in, in, mdi, muo) is semidet.
:- mode fold_buckets(pred(in, in, di, uo) is semidet, in, in, di, uo) is semidet.

fold_buckets(P, Buckets, Slot, !A) :-
    ( if semidet_lookup(Buckets, Slot, Bucket) then
        assoc_list.foldl(P, Bucket, !A),
        fold_buckets(P, Buckets, Slot + 1, !A)
    else
        true
    ).

fold2(P, ht(_, _, _, Buckets), !A1, !A2) :- fold_buckets2(P, Buckets, 0, !A1, !A2).

:- pred fold_buckets2(pred(K, V, A, A, B, B), array(assoc_list(K, V)), int, A, A, B, B).
:- mode fold_buckets2(pred(in, in, in, out, in, out) is det, in, in, in, out, in, out) is det.
:- mode fold_buckets2(pred(in, in, in, out, mdi, muo) is det, in, in, in, out, mdi, muo) is det.
:- mode fold_buckets2(pred(in, in, in, out, di, uo) is det, in, in, in, out, di, uo) is det.
:- mode fold_buckets2(pred(in, in, in, out, in, out) is semidet, in, in, in, out, in, out)
    is semidet.
:- mode fold_buckets2(pred(in, in, in, out, mdi, muo) is semidet, in, in, in, out, mdi, muo)
    is semidet.
:- mode fold_buckets2(pred(in, in, in, out, di, uo) is semidet, in, in, in, out, di, uo) is semidet.

fold_buckets2(P, Buckets, Slot, !A1, !A2) :-
    ( if semidet_lookup(Buckets, Slot, Bucket) then
        assoc_list.foldl2(P, Bucket, !A1, !A2),
        fold_buckets2(P, Buckets, Slot + 1, !A1, !A2)
    else
        true
    ).

fold3(P, ht(_, _, _, Buckets), !A1, !A2, !A3) :- fold_buckets3(P, Buckets, 0, !A1, !A2, !A3).

:- pred fold_buckets3(pred(K, V, A, A, B, B, C, C), array(assoc_list(K, V)), int, A, A, B, B, C, C).
:- mode fold_buckets3(pred(in, in, in, out, in, out, in, out) is det, in, in, in, out, in, out, in,
    out) is det.
:- mode fold_buckets3(pred(in, in, in, out, in, out, mdi, muo) is det, in, in, in, out, in, out,
    mdi, muo) is det.
:- mode fold_buckets3(pred(in, in, in, out, in, out, di, uo) is det, in, in, in, out, in, out, di,
    uo) is det.
:- mode fold_buckets3(pred(in, in, in, out, in, out, in, out) is semidet, in, in, in, out, in, out,
    in, out) is semidet.
:- mode fold_buckets3(pred(in, in, in, out, in, out, mdi, muo) is semidet, in, in, in, out, in, out,
    mdi, muo) is semidet.
:- mode fold_buckets3(pred(in, in, in, out, in, out, di, uo) is semidet, in, in, in, out, in, out,
    di, uo) is semidet.

fold_buckets3(P, Buckets, Slot, !A1, !A2, !A3) :-
    ( if semidet_lookup(Buckets, Slot, Bucket) then
        assoc_list.foldl3(P, Bucket, !A1, !A2, !A3),
        fold_buckets3(P, Buckets, Slot + 1, !A1, !A2, !A3)
    else
        true
    ).

int_hash(N, int.hash(N)).
uint_hash(N, uint.hash(N)).
float_hash(X, float.hash(X)).
char_hash(Char, char.hash(Char)).
string_hash(Text, string.hash(Text)).
generic_hash(X, structural_hash(X)).
