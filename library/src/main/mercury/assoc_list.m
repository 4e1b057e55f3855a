% Lists of Key - Value pairs. Searches and updates act on the first pair with
% the key.
:- module assoc_list.
:- interface.

:- import_module list.
:- import_module pair.

:- type assoc_list(K, V) == list(pair(K, V)).
:- type assoc_list(T) == list(pair(T, T)).

:- inst assoc_list(I1, I2) == list(pair(I1, I2)).
:- inst assoc_list(I) == list(pair(I, I)).

    % Pair up keys and values. Unequal lengths throw, or fail in the maybe_
    % version.
:- func from_corresponding_lists(list(K), list(V)) = assoc_list(K, V).
:- pred from_corresponding_lists(list(K)::in, list(V)::in,
    assoc_list(K, V)::out) is det.
:- pred maybe_from_corresponding_lists(list(K)::in, list(V)::in,
    assoc_list(K, V)::out) is semidet.

    % Exchange each key with its value.
:- func reverse_members(assoc_list(K, V)) = assoc_list(V, K).
:- pred reverse_members(assoc_list(K, V)::in, assoc_list(V, K)::out) is det.

    % The keys, the values or both, in order.
:- func keys(assoc_list(K, V)) = list(K).
:- pred keys(assoc_list(K, V)::in, list(K)::out) is det.
:- func values(assoc_list(K, V)) = list(V).
:- pred values(assoc_list(K, V)::in, list(V)::out) is det.
:- pred keys_and_values(assoc_list(K, V)::in,
    list(K)::out, list(V)::out) is det.

    % A key's value. search and elem fail if it is absent; lookup and det_elem
    % throw.
:- pred search(assoc_list(K, V)::in, K::in, V::out) is semidet.
:- pred lookup(assoc_list(K, V)::in, K::in, V::out) is det.
:- func assoc_list(K, V) ^ elem(K) = V is semidet.
:- func assoc_list(K, V) ^ det_elem(K) = V is det.

    % Give a key a new value; fails if it is absent.
:- pred update(K::in, V::in, assoc_list(K, V)::in, assoc_list(K, V)::out)
    is semidet.

    % Take a key's pair out and return its value; fails if it is absent.
:- pred remove(assoc_list(K, V)::in, K::in, V::out, assoc_list(K, V)::out)
    is semidet.
:- pred svremove(K::in, V::out, assoc_list(K, V)::in, assoc_list(K, V)::out)
    is semidet.

    % Transform each key, or each value with or without sight of its key.
:- func map_keys_only(func(K) = L, assoc_list(K, V)) = assoc_list(L, V).
:- pred map_keys_only(pred(K, L), assoc_list(K, V), assoc_list(L, V)).
:- mode map_keys_only(pred(in, out) is det, in, out) is det.
:- func map_values_only(func(V) = W, assoc_list(K, V)) = assoc_list(K, W).
:- pred map_values_only(pred(V, W), assoc_list(K, V), assoc_list(K, W)).
:- mode map_values_only(pred(in, out) is det, in, out) is det.
:- func map_values(func(K, V) = W, assoc_list(K, V)) = assoc_list(K, W).
:- pred map_values(pred(K, V, W), assoc_list(K, V), assoc_list(K, W)).
:- mode map_values(pred(in, in, out) is det, in, out) is det.

    % The pairs whose keys pass the test, those that fail it, or both.
:- func filter(pred(K)::in(pred(in) is semidet),
    assoc_list(K, V)::in) = (assoc_list(K, V)::out) is det.
:- pred filter(pred(K)::in(pred(in) is semidet),
    assoc_list(K, V)::in, assoc_list(K, V)::out) is det.
:- func negated_filter(pred(K)::in(pred(in) is semidet),
    assoc_list(K, V)::in) = (assoc_list(K, V)::out) is det.
:- pred negated_filter(pred(K)::in(pred(in) is semidet),
    assoc_list(K, V)::in, assoc_list(K, V)::out) is det.
:- pred filter(pred(K)::in(pred(in) is semidet),
    assoc_list(K, V)::in, assoc_list(K, V)::out, assoc_list(K, V)::out) is det.

    % Merge two lists that are sorted by key.
:- func merge(assoc_list(K, V), assoc_list(K, V)) = assoc_list(K, V).
:- pred merge(assoc_list(K, V)::in, assoc_list(K, V)::in,
    assoc_list(K, V)::out) is det.

    % The pairs present in both of two lists whose keys strictly ascend.
:- func common_subset(assoc_list(K, V), assoc_list(K, V)) = assoc_list(K, V).

    % Fold over the pairs, the keys or the values, first to last.
:- pred foldl(pred(K, V, A, A), assoc_list(K, V), A, A).
:- mode foldl(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl(pred(in, in, in, out) is nondet, in, in, out) is nondet.
:- func foldl_keys(func(K, A) = A, assoc_list(K, V), A) = A.
:- pred foldl_keys(pred(K, A, A), assoc_list(K, V), A, A).
:- mode foldl_keys(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl_keys(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl_keys(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl_keys(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl_keys(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl_keys(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- mode foldl_keys(pred(in, in, out) is multi, in, in, out) is multi.
:- mode foldl_keys(pred(in, in, out) is nondet, in, in, out) is nondet.
:- func foldl_values(func(V, A) = A, assoc_list(K, V), A) = A.
:- pred foldl_values(pred(V, A, A), assoc_list(K, V), A, A).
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
:- pred foldl2(pred(K, V, A, A, B, B), assoc_list(K, V), A, A, B, B).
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
:- pred foldl2_values(pred(V, A, A, B, B), assoc_list(K, V),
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
:- pred foldl3(pred(K, V, A, A, B, B, C, C), assoc_list(K, V),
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
:- pred foldl3_values(pred(V, A, A, B, B, C, C), assoc_list(K, V),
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

:- import_module require.

from_corresponding_lists(Keys, Values) =
    ( if maybe_from_corresponding_lists(Keys, Values, Pairs) then
        Pairs
    else
        unexpected($pred, "lists have different lengths")
    ).
from_corresponding_lists(ListA, ListB, from_corresponding_lists(ListA, ListB)).

maybe_from_corresponding_lists([], [], []).
maybe_from_corresponding_lists([K | Ks], [V | Vs], [K - V | Pairs]) :-
    maybe_from_corresponding_lists(Ks, Vs, Pairs).

reverse_members(Pairs) = list.map((func(K - V) = V - K), Pairs).
keys(Pairs) = list.map(fst, Pairs).
values(Pairs) = list.map(snd, Pairs).
reverse_members(Pairs, reverse_members(Pairs)).
keys(Pairs, keys(Pairs)).
values(Pairs, values(Pairs)).
keys_and_values(Pairs, keys(Pairs), values(Pairs)).

search([K - V | Pairs], Key, Value) :-
    ( if K = Key then Value = V else search(Pairs, Key, Value) ).

lookup(Pairs, Key, Value) :-
    ( if search(Pairs, Key, Found) then
        Value = Found
    else
        report_lookup_error("assoc_list.lookup: key not found", Key)
    ).

Pairs ^ elem(Key) = Value :- search(Pairs, Key, Value).
Pairs ^ det_elem(Key) = Value :- lookup(Pairs, Key, Value).

update(Key, Value, [Pair | Pairs], Updated) :-
    ( if fst(Pair) = Key then
        Updated = [Key - Value | Pairs]
    else
        update(Key, Value, Pairs, Rest),
        Updated = [Pair | Rest]
    ).

remove(Pairs, Key, Value, Rest) :-
    take_while((pred((K - _)::in) is semidet :- K \= Key), Pairs, Before, [_ - Value | After]),
    Rest = Before ++ After.

svremove(Key, Value, Pairs, Rest) :- remove(Pairs, Key, Value, Rest).

map_keys_only(F, Pairs) = list.map((func(K - V) = F(K) - V), Pairs).
map_values_only(F, Pairs) = list.map((func(K - V) = K - F(V)), Pairs).
map_values(F, Pairs) = list.map((func(K - V) = K - F(K, V)), Pairs).

map_keys_only(P, Pairs, map_keys_only((func(K) = L :- P(K, L)), Pairs)).
map_values_only(P, Pairs, map_values_only((func(V) = W :- P(V, W)), Pairs)).
map_values(P, Pairs, map_values((func(K, V) = W :- P(K, V, W)), Pairs)).

filter(Test, Pairs) = list.filter(key_passes(Test), Pairs).
filter(Test, Pairs, list.filter(key_passes(Test), Pairs)).
filter(Test, Pairs, Passed, Failed) :-
    list.filter(key_passes(Test), Pairs, Passed, Failed).

negated_filter(Test, Pairs) = list.negated_filter(key_passes(Test), Pairs).
negated_filter(Test, Pairs, list.negated_filter(key_passes(Test), Pairs)).

:- pred key_passes(pred(K)::in(pred(in) is semidet),
    pair(K, V)::in) is semidet.
key_passes(Test, Key - _) :- Test(Key).

merge(As, Bs) = list.merge((func(A - _, B - _) = ordering(A, B)), As, Bs).
merge(As, Bs, assoc_list.merge(As, Bs)).

common_subset(As, Bs) =
    ( if As = [A @ (KeyA - _) | MoreAs], Bs = [B @ (KeyB - _) | MoreBs] then
        ( if A = B then
            [A | common_subset(MoreAs, MoreBs)]
        else if KeyA @< KeyB then
            common_subset(MoreAs, Bs)
        else
            common_subset(As, MoreBs)
        )
    else
        []
    ).

foldl_keys(F, Pairs, Acc) = list.foldl(F, keys(Pairs), Acc).
foldl_values(F, Pairs, Acc) = list.foldl(F, values(Pairs), Acc).

foldl(_, [], !A).
foldl(P, [K - V | Pairs], !A) :-
    P(K, V, !A),
    assoc_list.foldl(P, Pairs, !A).

foldl_keys(_, [], !A).
foldl_keys(P, [K - _ | Pairs], !A) :-
    P(K, !A),
    foldl_keys(P, Pairs, !A).

foldl_values(_, [], !A).
foldl_values(P, [_ - V | Pairs], !A) :-
    P(V, !A),
    foldl_values(P, Pairs, !A).

foldl2(_, [], !A1, !A2).
foldl2(P, [K - V | Pairs], !A1, !A2) :-
    P(K, V, !A1, !A2),
    assoc_list.foldl2(P, Pairs, !A1, !A2).

foldl2_values(_, [], !A1, !A2).
foldl2_values(P, [_ - V | Pairs], !A1, !A2) :-
    P(V, !A1, !A2),
    foldl2_values(P, Pairs, !A1, !A2).

foldl3(_, [], !A1, !A2, !A3).
foldl3(P, [K - V | Pairs], !A1, !A2, !A3) :-
    P(K, V, !A1, !A2, !A3),
    assoc_list.foldl3(P, Pairs, !A1, !A2, !A3).

foldl3_values(_, [], !A1, !A2, !A3).
foldl3_values(P, [_ - V | Pairs], !A1, !A2, !A3) :-
    P(V, !A1, !A2, !A3),
    foldl3_values(P, Pairs, !A1, !A2, !A3).
