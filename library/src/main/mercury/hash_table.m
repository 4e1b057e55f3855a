% Hash tables that are updated in place. As with arrays, the program must not
% look at a table after passing it as hash_table_di.
%
% If many keys collide, an operation takes logarithmic time, provided that keys
% hold no float, closure, foreign type or type with an equality of its own.
:- module hash_table.
:- interface.

:- import_module array.
:- import_module assoc_list.
:- import_module char.

    % The tables, and their hash functions.
:- type hash_table(K, V).
:- inst hash_table for hash_table/2
    == bound(ht(ground, ground, hash_pred, array, array, array, array, ground)).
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
:- use_module map.
:- use_module string.
:- use_module uint.

    % The entries are numbered from 0 without gaps, and those of a bucket are a
    % chain that is linked both ways. Ints and floats are held unboxed.
    %
    % The last cell of the keys and of the values is never an entry. It holds
    % what fills unused cells, so that deleted values can be collected.
:- type hash_table(K, V)
    --->    ht(
                int,            % the number of entries
                int,            % the number beyond which the buckets double
                hash_pred(K),
                array(entry),   % the first entry of each bucket
                array(entry),   % for each entry, the next and the previous
                array(K),
                array(V),
                index(K)
            ).

    % Negative for none. Before the first entry of a bucket comes \ Bucket.
:- type entry == int.

    % Once a chain has grown long, keys are found in a tree instead.
:- type index(K)
    --->    by_chains
    ;       by_tree(map.map(K, entry)).

:- func none = entry.

none = -1.

:- func next(array(entry), entry) = entry.
:- func previous(array(entry), entry) = entry.

next(Links, At) = Links ^ unsafe_elem(2 * At).
previous(Links, At) = Links ^ unsafe_elem(2 * At + 1).

init(P, N, Occupancy) = ht(0, Limit, P, array.init(Size, none), make_empty_array, make_empty_array,
        make_empty_array, by_chains) :-
    dimensions(N, Occupancy, Size, Limit).

hash_pred(ht(_, _, P, _, _, _, _, _)) = P.
num_occupants(ht(Count, _, _, _, _, _, _, _)) = Count.
num_buckets(ht(_, _, _, Heads, _, _, _, _)) = size(Heads).
copy(ht(Count, Limit, P, Heads, Links, Keys, Values, Index)) = ht(Count, Limit, P,
    array.copy(Heads), array.copy(Links), array.copy(Keys), array.copy(Values), Index).

%-----------------------------------------------------------------------------%
% Finding entries

:- func bucket(hash_table(K, V)::hash_table_ui, K::in) = (int::out) is det.

bucket(ht(_, _, P, Heads, _, _, _, _), Key) = slot(Hash, size(Heads)) :- P(Key, Hash).

:- func find(hash_table(K, V)::hash_table_ui, int::in, K::in) = (entry::out) is det.

find(ht(_, _, _, Heads, Links, Keys, _, Index), Bucket, Key) = At :-
    ( Index = by_chains, At = find_in_chain(Links, Keys, Key, Heads ^ unsafe_elem(Bucket))
    ; Index = by_tree(Tree), At = find_in_tree(Tree, Key)
    ).

:- func find_in_chain(array(entry), array(K), K, entry) = entry.

find_in_chain(Links, Keys, Key, At) =
    ( if At >= 0, Keys ^ unsafe_elem(At) \= Key then
        find_in_chain(Links, Keys, Key, next(Links, At))
    else
        At
    ).

:- func find_in_tree(map.map(K, entry), K) = entry.
:- pragma no_inline(func(find_in_tree/2)).

find_in_tree(Tree, Key) = ( if map.search(Tree, Key, At) then At else none ).

search(Table @ ht(_, _, _, _, _, _, Values, _), Key, Value) :-
    At = find(Table, bucket(Table, Key), Key),
    At >= 0,
    array.unsafe_lookup(Values, At, Value).

%-----------------------------------------------------------------------------%
% Changing entries

:- pred put(expected::in, K::in, V::in, hash_table(K, V)::hash_table_di,
    hash_table(K, V)::hash_table_uo) is det.

put(Expected, Key, Value, Table @ ht(_, _, _, _, _, _, Values, _), Result) :-
    Bucket = bucket(Table, Key),
    At = find(Table, Bucket, Key),
    ( if At >= 0 then
        ( if Expected = new_key then
            error("hash_table.det_insert: key already present")
        else
            Result = holding(Table, Values ^ unsafe_elem(At) := Value)
        )
    else if Expected = old_key then
        error("hash_table.det_update: key not found")
    else
        Result = add(Table, Bucket, Key, Value)
    ).

    % The table whose array of values has just been changed in place.
:- func holding(hash_table(K, V)::hash_table_di, array(V)::array_di) =
    (hash_table(K, V)::hash_table_uo) is det.
:- pragma foreign_proc("Java",
    holding(Table::hash_table_di, _Values::array_di) = (Same::hash_table_uo),
    [promise_pure, will_not_call_mercury, thread_safe],
    "Same = Table;").

:- func add(hash_table(K, V)::hash_table_di, int::in, K::in, V::in) =
    (hash_table(K, V)::hash_table_uo) is det.
:- pragma no_inline(func(add/4)).

add(ht(At, Limit, P, !.Heads, !.Links, !.Keys, !.Values, !.Index), Bucket, Key, Value) = Table :-
    ( if At + 1 >= size(!.Keys) then
        Room = max(8, 2 * size(!.Keys)),
        array.resize(2 * Room, none, !Links),
        array.resize(Room, Key, !Keys),
        array.resize(Room, Value, !Values)
    else
        true
    ),
    array.unsafe_set(At, Key, !Keys),
    array.unsafe_set(At, Value, !Values),
    push(Bucket, At, !Heads, !Links),
    ( if !.Index = by_tree(Tree) then
        !:Index = by_tree(map.det_insert(Tree, Key, At))
    else if goes_on(!.Links, At, most_in_chain), has_total_order(Key) then
        Enter = ( func(Each, Map) = map.det_insert(Map, !.Keys ^ unsafe_elem(Each), Each) ),
        !:Index = by_tree(int.fold_up(Enter, 0, At, map.init))
    else
        true
    ),
    ( if At < Limit then
        Table = ht(At + 1, Limit, P, !.Heads, !.Links, !.Keys, !.Values, !.Index)
    else
        Wider = array.init(2 * size(!.Heads), none),
        rechain(P, !.Keys, !.Heads, -1, none, Wider, !:Heads, !Links),
        Table = ht(At + 1, 2 * Limit, P, !.Heads, !.Links, !.Keys, !.Values, !.Index)
    ).

:- func most_in_chain = int.

most_in_chain = 32.

    % Whether a chain has more than so many entries.
:- pred goes_on(array(entry)::in, entry::in, int::in) is semidet.

goes_on(Links, At, Count) :-
    At >= 0,
    ( if Count = 0 then true else goes_on(Links, next(Links, At), Count - 1) ).

:- pred has_total_order(K::in) is semidet.
:- pragma foreign_proc("Java",
    has_total_order(_Key::in),
    [promise_pure, will_not_call_mercury, thread_safe],
    "SUCCESS_INDICATOR = dev.cinnabar.library.internal.jdk.Values.hasTotalOrder(TypeInfo_for_K);").

    % Put an entry at the front of a bucket.
:- pred push(int::in, entry::in, array(entry)::array_di, array(entry)::array_uo,
    array(entry)::array_di, array(entry)::array_uo) is det.
:- pragma inline(pred(push/6)).

push(Bucket, At, !Heads, !Links) :-
    join(At, !.Heads ^ unsafe_elem(Bucket), !Heads, !Links),
    join(\ Bucket, At, !Heads, !Links).

    % Make one entry follow another, or the start of a bucket.
:- pred join(entry::in, entry::in, array(entry)::array_di, array(entry)::array_uo,
    array(entry)::array_di, array(entry)::array_uo) is det.
:- pragma inline(pred(join/6)).

join(Before, After, !Heads, !Links) :-
    ( if Before >= 0 then
        array.unsafe_set(2 * Before, After, !Links)
    else
        array.unsafe_set(\ Before, After, !Heads)
    ),
    ( if After >= 0 then array.unsafe_set(2 * After + 1, Before, !Links) else true ).

    % Move an entry, the rest of its chain and the later buckets to new buckets.
:- pred rechain(hash_pred(K)::in(hash_pred), array(K)::in, array(entry)::in, int::in, entry::in,
    array(entry)::array_di, array(entry)::array_uo,
    array(entry)::array_di, array(entry)::array_uo) is det.

rechain(P, Keys, Old, Bucket, At, !Heads, !Links) :-
    ( if At >= 0 then
        Next = next(!.Links, At),
        P(Keys ^ unsafe_elem(At), Hash),
        push(slot(Hash, size(!.Heads)), At, !Heads, !Links),
        rechain(P, Keys, Old, Bucket, Next, !Heads, !Links)
    else if Bucket + 1 < size(Old) then
        rechain(P, Keys, Old, Bucket + 1, Old ^ unsafe_elem(Bucket + 1), !Heads, !Links)
    else
        true
    ).

delete(Key, Table, Result) :-
    At = find(Table, bucket(Table, Key), Key),
    Result = ( if At >= 0 then remove(Table, At) else Table ).

    % The last entry takes the number of the one that goes.
:- func remove(hash_table(K, V)::hash_table_di, entry::in) = (hash_table(K, V)::hash_table_uo)
    is det.
:- pragma no_inline(func(remove/2)).

remove(ht(Count, Limit, P, !.Heads, !.Links, !.Keys, !.Values, !.Index), At) = Table :-
    Last = Count - 1,
    ( if !.Index = by_tree(Tree) then
        Renumbered = map.set(Tree, !.Keys ^ unsafe_elem(Last), At),
        !:Index = by_tree(map.delete(Renumbered, !.Keys ^ unsafe_elem(At)))
    else
        true
    ),
    join(previous(!.Links, At), next(!.Links, At), !Heads, !Links),
    ( if At = Last then
        true
    else
        join(previous(!.Links, Last), At, !Heads, !Links),
        join(At, next(!.Links, Last), !Heads, !Links)
    ),
    move(Last, At, !Keys),
    move(Last, At, !Values),
    Table = ht(Last, Limit, P, !.Heads, !.Links, !.Keys, !.Values, !.Index).

:- pred move(entry::in, entry::in, array(T)::array_di, array(T)::array_uo) is det.

move(From, To, !Cells) :-
    array.unsafe_set(To, !.Cells ^ unsafe_elem(From), !Cells),
    array.unsafe_set(From, !.Cells ^ unsafe_elem(max(!.Cells)), !Cells).

%-----------------------------------------------------------------------------%
% Other forms of those

elem(Key, Table) = hash_table.lookup(Table, Key).
lookup(Table, Key, hash_table.lookup(Table, Key)).

init_default(P) = hash_table.init(P, 7, 0.9).

from_assoc_list(P, Pairs) = set_all(Pairs, init_default(P)).
from_assoc_list(P, N, Occupancy, Pairs) = set_all(Pairs, hash_table.init(P, N, Occupancy)).

:- func set_all(assoc_list(K, V)::in, hash_table(K, V)::hash_table_di) =
    (hash_table(K, V)::hash_table_uo) is det.

set_all([], Table) = Table.
set_all([Key - Value | Pairs], Table) = set_all(Pairs, hash_table.set(Table, Key, Value)).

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

set(Table, Key, Value) = Result :- hash_table.set(Key, Value, Table, Result).
det_insert(Table, Key, Value) = Result :- det_insert(Key, Value, Table, Result).
det_update(Table, Key, Value) = Result :- det_update(Key, Value, Table, Result).
delete(Table, Key) = Result :- hash_table.delete(Key, Table, Result).
'elem :='(Key, Table, Value) = hash_table.set(Table, Key, Value).

%-----------------------------------------------------------------------------%
% Traversals, each from an entry through its chain and then the later buckets

to_assoc_list(Table) = list_from(Table, -1, none).

:- func list_from(hash_table(K, V), int, entry) = assoc_list(K, V).

list_from(Table @ ht(_, _, _, Heads, Links, Keys, Values, _), Bucket, At) = Pairs :-
    ( if At >= 0 then
        Pair = Keys ^ unsafe_elem(At) - Values ^ unsafe_elem(At),
        Pairs = [Pair | list_from(Table, Bucket, next(Links, At))]
    else if Bucket + 1 < size(Heads) then
        Pairs = list_from(Table, Bucket + 1, Heads ^ unsafe_elem(Bucket + 1))
    else
        Pairs = []
    ).

fold(F, Table, Acc) = fold_from(F, Table, -1, none, Acc).

:- func fold_from(func(K, V, A) = A, hash_table(K, V), int, entry, A) = A.
:- mode fold_from(func(in, in, in) = out is det, in, in, in, in) = out is det.
:- mode fold_from(func(in, in, di) = uo is det, in, in, in, di) = uo is det.

fold_from(F, Table @ ht(_, _, _, Heads, Links, Keys, Values, _), Bucket, At, Acc) =
    ( if At >= 0 then
        fold_from(F, Table, Bucket, next(Links, At),
            F(Keys ^ unsafe_elem(At), Values ^ unsafe_elem(At), Acc))
    else if Bucket + 1 < size(Heads) then
        fold_from(F, Table, Bucket + 1, Heads ^ unsafe_elem(Bucket + 1), Acc)
    else
        Acc
    ).

fold(P, Table, !A) :- fold_from(P, Table, -1, none, !A).

:- pred fold_from(pred(K, V, A, A), hash_table(K, V), int, entry, A, A).
:- mode fold_from(pred(in, in, in, out) is det, in, in, in, in, out) is det.
:- mode fold_from(pred(in, in, mdi, muo) is det, in, in, in, mdi, muo) is det.
:- mode fold_from(pred(in, in, di, uo) is det, in, in, in, di, uo) is det.
:- mode fold_from(pred(in, in, in, out) is semidet, in, in, in, in, out) is semidet.
:- mode fold_from(pred(in, in, mdi, muo) is semidet, in, in, in, mdi, muo) is semidet.
:- mode fold_from(pred(in, in, di, uo) is semidet, in, in, in, di, uo) is semidet.

fold_from(P, Table @ ht(_, _, _, Heads, Links, Keys, Values, _), Bucket, At, !A) :-
    ( if At >= 0 then
        P(Keys ^ unsafe_elem(At), Values ^ unsafe_elem(At), !A),
        fold_from(P, Table, Bucket, next(Links, At), !A)
    else if Bucket + 1 < size(Heads) then
        fold_from(P, Table, Bucket + 1, Heads ^ unsafe_elem(Bucket + 1), !A)
    else
        true
    ).

fold2(P, Table, !A1, !A2) :- fold_from2(P, Table, -1, none, !A1, !A2).

:- pred fold_from2(pred(K, V, A, A, B, B), hash_table(K, V), int, entry, A, A, B, B).
:- mode fold_from2(pred(in, in, in, out, in, out) is det, in, in, in, in, out, in, out) is det.
:- mode fold_from2(pred(in, in, in, out, mdi, muo) is det, in, in, in, in, out, mdi, muo) is det.
:- mode fold_from2(pred(in, in, in, out, di, uo) is det, in, in, in, in, out, di, uo) is det.
:- mode fold_from2(pred(in, in, in, out, in, out) is semidet,
    in, in, in, in, out, in, out) is semidet.
:- mode fold_from2(pred(in, in, in, out, mdi, muo) is semidet,
    in, in, in, in, out, mdi, muo) is semidet.
:- mode fold_from2(pred(in, in, in, out, di, uo) is semidet,
    in, in, in, in, out, di, uo) is semidet.

fold_from2(P, Table @ ht(_, _, _, Heads, Links, Keys, Values, _), Bucket, At, !A1, !A2) :-
    ( if At >= 0 then
        P(Keys ^ unsafe_elem(At), Values ^ unsafe_elem(At), !A1, !A2),
        fold_from2(P, Table, Bucket, next(Links, At), !A1, !A2)
    else if Bucket + 1 < size(Heads) then
        fold_from2(P, Table, Bucket + 1, Heads ^ unsafe_elem(Bucket + 1), !A1, !A2)
    else
        true
    ).

fold3(P, Table, !A1, !A2, !A3) :- fold_from3(P, Table, -1, none, !A1, !A2, !A3).

:- pred fold_from3(pred(K, V, A, A, B, B, C, C), hash_table(K, V), int, entry, A, A, B, B, C, C).
:- mode fold_from3(pred(in, in, in, out, in, out, in, out) is det,
    in, in, in, in, out, in, out, in, out) is det.
:- mode fold_from3(pred(in, in, in, out, in, out, mdi, muo) is det,
    in, in, in, in, out, in, out, mdi, muo) is det.
:- mode fold_from3(pred(in, in, in, out, in, out, di, uo) is det,
    in, in, in, in, out, in, out, di, uo) is det.
:- mode fold_from3(pred(in, in, in, out, in, out, in, out) is semidet,
    in, in, in, in, out, in, out, in, out) is semidet.
:- mode fold_from3(pred(in, in, in, out, in, out, mdi, muo) is semidet,
    in, in, in, in, out, in, out, mdi, muo) is semidet.
:- mode fold_from3(pred(in, in, in, out, in, out, di, uo) is semidet,
    in, in, in, in, out, in, out, di, uo) is semidet.

fold_from3(P, Table @ ht(_, _, _, Heads, Links, Keys, Values, _), Bucket, At, !A1, !A2, !A3) :-
    ( if At >= 0 then
        P(Keys ^ unsafe_elem(At), Values ^ unsafe_elem(At), !A1, !A2, !A3),
        fold_from3(P, Table, Bucket, next(Links, At), !A1, !A2, !A3)
    else if Bucket + 1 < size(Heads) then
        fold_from3(P, Table, Bucket + 1, Heads ^ unsafe_elem(Bucket + 1), !A1, !A2, !A3)
    else
        true
    ).

int_hash(N, int.hash(N)).
uint_hash(N, uint.hash(N)).
float_hash(X, float.hash(X)).
char_hash(Char, char.hash(Char)).
string_hash(Text, string.hash(Text)).
generic_hash(X, structural_hash(X)).
