% Association lists with the key and the value in each cell. Each procedure
% does what its namesake in assoc_list does.
:- module kv_list.
:- interface.

:- import_module assoc_list.
:- import_module list.

    % The lists, and conversions.
:- type kv_list(K, V)
    --->    kv_nil
    ;       kv_cons(K, V, kv_list(K, V)).
:- func assoc_list_to_kv_list(assoc_list(K, V)) = kv_list(K, V).
:- func kv_list_to_assoc_list(kv_list(K, V)) = assoc_list(K, V).
:- func from_corresponding_lists(list(K), list(V)) = kv_list(K, V).
:- pred from_corresponding_lists(list(K)::in, list(V)::in,
    kv_list(K, V)::out) is det.
:- func reverse_members(kv_list(K, V)) = kv_list(V, K).
:- pred reverse_members(kv_list(K, V)::in, kv_list(V, K)::out) is det.
:- func keys(kv_list(K, V)) = list(K).
:- pred keys(kv_list(K, V)::in, list(K)::out) is det.
:- pred keys_and_values(kv_list(K, V)::in, list(K)::out, list(V)::out) is det.
:- func values(kv_list(K, V)) = list(V).
:- pred values(kv_list(K, V)::in, list(V)::out) is det.

    % The first entry with a key.
:- pred search(kv_list(K, V)::in, K::in, V::out) is semidet.
:- pred lookup(kv_list(K, V)::in, K::in, V::out) is det.
:- func kv_list(K, V) ^ elem(K) = V is semidet.
:- func kv_list(K, V) ^ det_elem(K) = V is det.
:- pred update(K::in, V::in, kv_list(K, V)::in, kv_list(K, V)::out)
    is semidet.
:- pred remove(kv_list(K, V)::in, K::in, V::out, kv_list(K, V)::out)
    is semidet.
:- pred svremove(K::in, V::out, kv_list(K, V)::in, kv_list(K, V)::out)
    is semidet.

    % Traversals.
:- func map_keys_only(func(K) = L, kv_list(K, V)) = kv_list(L, V).
:- pred map_keys_only(pred(K, L), kv_list(K, V), kv_list(L, V)).
:- mode map_keys_only(pred(in, out) is det, in, out) is det.
:- func map_values_only(func(V) = W, kv_list(K, V)) = kv_list(K, W).
:- pred map_values_only(pred(V, W), kv_list(K, V), kv_list(K, W)).
:- mode map_values_only(pred(in, out) is det, in, out) is det.
:- func map_values(func(K, V) = W, kv_list(K, V)) = kv_list(K, W).
:- pred map_values(pred(K, V, W), kv_list(K, V), kv_list(K, W)).
:- mode map_values(pred(in, in, out) is det, in, out) is det.
:- func filter(pred(K)::in(pred(in) is semidet),
    kv_list(K, V)::in) = (kv_list(K, V)::out) is det.
:- pred filter(pred(K)::in(pred(in) is semidet),
    kv_list(K, V)::in, kv_list(K, V)::out) is det.
:- func negated_filter(pred(K)::in(pred(in) is semidet),
    kv_list(K, V)::in) = (kv_list(K, V)::out) is det.
:- pred negated_filter(pred(K)::in(pred(in) is semidet),
    kv_list(K, V)::in, kv_list(K, V)::out) is det.
:- pred filter(pred(K)::in(pred(in) is semidet),
    kv_list(K, V)::in, kv_list(K, V)::out, kv_list(K, V)::out) is det.
:- func merge(kv_list(K, V), kv_list(K, V)) = kv_list(K, V).
:- pred merge(kv_list(K, V)::in, kv_list(K, V)::in,
    kv_list(K, V)::out) is det.
:- func foldl(func(K, V, A) = A, kv_list(K, V), A) = A.
:- pred foldl(pred(K, V, A, A), kv_list(K, V), A, A).
:- mode foldl(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl(pred(in, in, in, out) is nondet, in, in, out) is nondet.
:- func foldl_keys(func(K, A) = A, kv_list(K, V), A) = A.
:- pred foldl_keys(pred(K, A, A), kv_list(K, V), A, A).
:- mode foldl_keys(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl_keys(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl_keys(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl_keys(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl_keys(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl_keys(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl_keys(pred(in, in, out) is multi, in, in, out) is multi.
:- mode foldl_keys(pred(in, in, out) is nondet, in, in, out) is nondet.
:- func foldl_values(func(V, A) = A, kv_list(K, V), A) = A.
:- pred foldl_values(pred(V, A, A), kv_list(K, V), A, A).
:- mode foldl_values(pred(in, in, out) is det, in,
    in, out) is det.
:- mode foldl_values(pred(in, mdi, muo) is det, in,
    mdi, muo) is det.
:- mode foldl_values(pred(in, di, uo) is det, in,
    di, uo) is det.
:- mode foldl_values(pred(in, in, out) is semidet, in,
    in, out) is semidet.
:- mode foldl_values(pred(in, mdi, muo) is semidet, in,
    mdi, muo) is semidet.
:- mode foldl_values(pred(in, di, uo) is semidet, in,
    di, uo) is semidet.
:- mode foldl_values(pred(in, in, out) is multi, in,
    in, out) is multi.
:- mode foldl_values(pred(in, in, out) is nondet, in,
    in, out) is nondet.
:- pred foldl2(pred(K, V, A, A, B, B), kv_list(K, V), A, A, B, B).
:- mode foldl2(pred(in, in, in, out, in, out) is det, in, in, out,
    in, out) is det.
:- mode foldl2(pred(in, in, in, out, mdi, muo) is det, in, in, out,
    mdi, muo) is det.
:- mode foldl2(pred(in, in, in, out, di, uo) is det, in, in, out,
    di, uo) is det.
:- mode foldl2(pred(in, in, in, out, in, out) is semidet, in, in, out,
    in, out) is semidet.
:- mode foldl2(pred(in, in, in, out, mdi, muo) is semidet, in,in, out,
    mdi, muo) is semidet.
:- mode foldl2(pred(in, in, in, out, di, uo) is semidet, in, in, out,
    di, uo) is semidet.
:- mode foldl2(pred(in, in, in, out, in, out) is nondet, in, in, out,
    in, out) is nondet.
:- pred foldl2_values(pred(V, A, A, B, B), kv_list(K, V),
    A, A, B, B).
:- mode foldl2_values(pred(in, in, out, in, out) is det, in,
    in, out, in, out) is det.
:- mode foldl2_values(pred(in, in, out, mdi, muo) is det, in,
    in, out, mdi, muo) is det.
:- mode foldl2_values(pred(in, in, out, di, uo) is det, in,
    in, out, di, uo) is det.
:- mode foldl2_values(pred(in, in, out, in, out) is semidet, in,
    in, out, in, out) is semidet.
:- mode foldl2_values(pred(in, in, out, mdi, muo) is semidet, in,
    in, out, mdi, muo) is semidet.
:- mode foldl2_values(pred(in, in, out, di, uo) is semidet, in,
    in, out, di, uo) is semidet.
:- mode foldl2_values(pred(in, in, out, in, out) is multi, in,
    in, out, in, out) is multi.
:- mode foldl2_values(pred(in, in, out, in, out) is nondet, in,
    in, out, in, out) is nondet.
:- pred foldl3(pred(K, V, A, A, B, B, C, C), kv_list(K, V),
    A, A, B, B, C, C).
:- mode foldl3(pred(in, in, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out) is det.
:- mode foldl3(pred(in, in, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, mdi, muo) is det.
:- mode foldl3(pred(in, in, in, out, in, out, di, uo) is det, in,
    in, out, in, out, di, uo) is det.
:- mode foldl3(pred(in, in, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out) is semidet.
:- mode foldl3(pred(in, in, in, out, in, out, mdi, muo) is semidet, in,
        in, out, in, out, mdi, muo) is semidet.
:- mode foldl3(pred(in, in, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, di, uo) is semidet.
:- mode foldl3(pred(in, in, in, out, in, out, in, out) is nondet, in,
    in, out, in, out, in, out) is nondet.
:- pred foldl3_values(pred(V, A, A, B, B, C, C), kv_list(K, V),
    A, A, B, B, C, C).
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out) is det.
:- mode foldl3_values(pred(in, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, mdi, muo) is det.
:- mode foldl3_values(pred(in, in, out, in, out, di, uo) is det,
    in, in, out, in, out, di, uo) is det.
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out) is semidet.
:- mode foldl3_values(pred(in, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_values(pred(in, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, di, uo) is semidet.
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is multi,
    in, in, out, in, out, in, out) is multi.
:- mode foldl3_values(pred(in, in, out, in, out, in, out) is nondet,
    in, in, out, in, out, in, out) is nondet.

:- implementation.

:- import_module pair.
:- import_module require.

assoc_list_to_kv_list([]) = kv_nil.
assoc_list_to_kv_list([K - V | Pairs]) = kv_cons(K, V, assoc_list_to_kv_list(Pairs)).

kv_list_to_assoc_list(kv_nil) = [].
kv_list_to_assoc_list(kv_cons(K, V, Rest)) = [K - V | kv_list_to_assoc_list(Rest)].

:- func kv(assoc_list(K, V)) = kv_list(K, V).

kv(Pairs) = assoc_list_to_kv_list(Pairs).

:- func pairs(kv_list(K, V)) = assoc_list(K, V).

pairs(List) = kv_list_to_assoc_list(List).

search(kv_cons(K, V, Rest), Key, Value) :-
    ( if K = Key then Value = V else kv_list.search(Rest, Key, Value) ).
lookup(List, Key, Value) :-
    ( if kv_list.search(List, Key, Found) then
        Value = Found
    else
        report_lookup_error("kv_list.lookup: key not found", Key)
    ).
List ^ elem(Key) = Value :- kv_list.search(List, Key, Value).
List ^ det_elem(Key) = Value :- kv_list.lookup(List, Key, Value).

update(Key, Value, kv_cons(K, V, Rest), Updated) :-
    ( if K = Key then
        Updated = kv_cons(Key, Value, Rest)
    else
        kv_list.update(Key, Value, Rest, Later),
        Updated = kv_cons(K, V, Later)
    ).

remove(List, Key, Value, without(List, Key)) :- kv_list.search(List, Key, Value).

:- func without(kv_list(K, V), K) = kv_list(K, V).

without(kv_nil, _) = kv_nil.
without(kv_cons(K, V, Rest), Key) = ( if K = Key then Rest else kv_cons(K, V, without(Rest, Key)) ).

svremove(Key, Value, List, Rest) :- kv_list.remove(List, Key, Value, Rest).

from_corresponding_lists(Keys, Values) = kv(assoc_list.from_corresponding_lists(Keys, Values)).
reverse_members(List) = kv(assoc_list.reverse_members(pairs(List))).
keys(List) = assoc_list.keys(pairs(List)).
values(List) = assoc_list.values(pairs(List)).
keys_and_values(List, kv_list.keys(List), kv_list.values(List)).
merge(A, B) = kv(assoc_list.merge(pairs(A), pairs(B))).
from_corresponding_lists(Keys, Values, kv_list.from_corresponding_lists(Keys, Values)).
reverse_members(List, kv_list.reverse_members(List)).
keys(List, kv_list.keys(List)).
values(List, kv_list.values(List)).
merge(A, B, kv_list.merge(A, B)).

map_keys_only(F, List) = kv(assoc_list.map_keys_only(F, pairs(List))).
map_keys_only(P, List, kv(New)) :- assoc_list.map_keys_only(P, pairs(List), New).
map_values_only(F, List) = kv(assoc_list.map_values_only(F, pairs(List))).
map_values_only(P, List, kv(New)) :- assoc_list.map_values_only(P, pairs(List), New).
map_values(F, List) = kv(assoc_list.map_values(F, pairs(List))).
map_values(P, List, kv(New)) :- assoc_list.map_values(P, pairs(List), New).
filter(F, List) = kv(assoc_list.filter(F, pairs(List))).
filter(P, List, kv(New)) :- assoc_list.filter(P, pairs(List), New).
negated_filter(F, List) = kv(assoc_list.negated_filter(F, pairs(List))).
negated_filter(P, List, kv(New)) :- assoc_list.negated_filter(P, pairs(List), New).
filter(Test, List, kv(Passed), kv(Failed)) :- assoc_list.filter(Test, pairs(List), Passed, Failed).

foldl(F, List, Acc) = list.foldl((func(K - V, Old) = F(K, V, Old)), pairs(List), Acc).
foldl_keys(F, List, Acc) = list.foldl(F, kv_list.keys(List), Acc).
foldl_values(F, List, Acc) = list.foldl(F, kv_list.values(List), Acc).

foldl(_, kv_nil, !A).
foldl(P, kv_cons(K, V, Rest), !A) :-
    P(K, V, !A),
    kv_list.foldl(P, Rest, !A).

foldl_keys(_, kv_nil, !A).
foldl_keys(P, kv_cons(K, _, Rest), !A) :-
    P(K, !A),
    kv_list.foldl_keys(P, Rest, !A).

foldl_values(_, kv_nil, !A).
foldl_values(P, kv_cons(_, V, Rest), !A) :-
    P(V, !A),
    kv_list.foldl_values(P, Rest, !A).

foldl2(_, kv_nil, !A1, !A2).
foldl2(P, kv_cons(K, V, Rest), !A1, !A2) :-
    P(K, V, !A1, !A2),
    kv_list.foldl2(P, Rest, !A1, !A2).

foldl2_values(_, kv_nil, !A1, !A2).
foldl2_values(P, kv_cons(_, V, Rest), !A1, !A2) :-
    P(V, !A1, !A2),
    kv_list.foldl2_values(P, Rest, !A1, !A2).

foldl3(_, kv_nil, !A1, !A2, !A3).
foldl3(P, kv_cons(K, V, Rest), !A1, !A2, !A3) :-
    P(K, V, !A1, !A2, !A3),
    kv_list.foldl3(P, Rest, !A1, !A2, !A3).

foldl3_values(_, kv_nil, !A1, !A2, !A3).
foldl3_values(P, kv_cons(_, V, Rest), !A1, !A2, !A3) :-
    P(V, !A1, !A2, !A3),
    kv_list.foldl3_values(P, Rest, !A1, !A2, !A3).
