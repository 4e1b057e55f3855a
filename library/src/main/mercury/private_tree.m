% Walks over the nodes of a tree234, for the collections that are built on one.
% None makes a list first, so one that fails early costs little. Not for use
% outside the library.
:- module private_tree.
:- interface.

:- import_module list.
:- import_module tree234.

    % private_nodes.split, for any map.
:- pred branch(tree234(K, V)::in, tree234(K, V)::out, K::out, V::out, tree234(K, V)::out)
    is semidet.

    % The tree of a strictly ascending list of keys.
:- func from_keys(list(K)) = tree234(K, {}).

    % The keys that do not exceed a limit, in front of a list.
:- func keys_up_to(K, tree234(K, V), list(K)) = list(K).

:- pred all_keys(pred(K)::in(pred(in) is semidet), tree234(K, V)::in) is semidet.

    % Folds over the keys in ascending order.
:- pred fold_keys(pred(K, A, A), tree234(K, V), A, A).
:- mode fold_keys(pred(in, in, out) is det, in, in, out) is det.
:- mode fold_keys(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode fold_keys(pred(in, di, uo) is det, in, di, uo) is det.
:- mode fold_keys(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode fold_keys(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode fold_keys(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred fold_keys2(pred(K, A, A, B, B), tree234(K, V), A, A, B, B).
:- mode fold_keys2(pred(in, in, out, in, out) is det, in, in, out, in, out) is det.
:- mode fold_keys2(pred(in, in, out, mdi, muo) is det, in, in, out, mdi, muo) is det.
:- mode fold_keys2(pred(in, in, out, di, uo) is det, in, in, out, di, uo) is det.
:- mode fold_keys2(pred(in, in, out, in, out) is semidet, in, in, out, in, out) is semidet.
:- mode fold_keys2(pred(in, in, out, mdi, muo) is semidet, in, in, out, mdi, muo) is semidet.
:- mode fold_keys2(pred(in, in, out, di, uo) is semidet, in, in, out, di, uo) is semidet.
:- pred fold_keys3(pred(K, A, A, B, B, C, C), tree234(K, V), A, A, B, B, C, C).
:- mode fold_keys3(pred(in, in, out, in, out, in, out) is det, in, in, out, in, out, in, out)
    is det.
:- mode fold_keys3(pred(in, in, out, in, out, mdi, muo) is det, in, in, out, in, out, mdi, muo)
    is det.
:- mode fold_keys3(pred(in, in, out, in, out, di, uo) is det, in, in, out, in, out, di, uo) is det.
:- mode fold_keys3(pred(in, in, out, in, out, in, out) is semidet, in, in, out, in, out, in, out)
    is semidet.
:- mode fold_keys3(pred(in, in, out, in, out, mdi, muo) is semidet, in, in, out, in, out, mdi, muo)
    is semidet.
:- mode fold_keys3(pred(in, in, out, in, out, di, uo) is semidet, in, in, out, in, out, di, uo)
    is semidet.
:- pred fold_keys4(pred(K, A, A, B, B, C, C, D, D), tree234(K, V), A, A, B, B, C, C, D, D).
:- mode fold_keys4(pred(in, in, out, in, out, in, out, in, out) is det, in, in, out, in, out, in,
    out, in, out) is det.
:- mode fold_keys4(pred(in, in, out, in, out, in, out, mdi, muo) is det, in, in, out, in, out, in,
    out, mdi, muo) is det.
:- mode fold_keys4(pred(in, in, out, in, out, in, out, di, uo) is det, in, in, out, in, out, in,
    out, di, uo) is det.
:- mode fold_keys4(pred(in, in, out, in, out, in, out, in, out) is semidet, in, in, out, in, out,
    in, out, in, out) is semidet.
:- mode fold_keys4(pred(in, in, out, in, out, in, out, mdi, muo) is semidet, in, in, out, in, out,
    in, out, mdi, muo) is semidet.
:- mode fold_keys4(pred(in, in, out, in, out, in, out, di, uo) is semidet, in, in, out, in, out,
    in, out, di, uo) is semidet.
:- pred fold_keys5(pred(K, A, A, B, B, C, C, D, D, E, E), tree234(K, V), A, A, B, B, C, C, D, D, E,
    E).
:- mode fold_keys5(pred(in, in, out, in, out, in, out, in, out, in, out) is det, in, in, out, in,
    out, in, out, in, out, in, out) is det.
:- mode fold_keys5(pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det, in, in, out, in,
    out, in, out, in, out, mdi, muo) is det.
:- mode fold_keys5(pred(in, in, out, in, out, in, out, in, out, di, uo) is det, in, in, out, in,
    out, in, out, in, out, di, uo) is det.
:- mode fold_keys5(pred(in, in, out, in, out, in, out, in, out, in, out) is semidet, in, in, out,
    in, out, in, out, in, out, in, out) is semidet.
:- mode fold_keys5(pred(in, in, out, in, out, in, out, in, out, mdi, muo) is semidet, in, in, out,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold_keys5(pred(in, in, out, in, out, in, out, in, out, di, uo) is semidet, in, in, out,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred fold_keys6(pred(K, A, A, B, B, C, C, D, D, E, E, F, F), tree234(K, V), A, A, B, B, C, C, D,
    D, E, E, F, F).
:- mode fold_keys6(pred(in, in, out, in, out, in, out, in, out, in, out, in, out) is det, in, in,
    out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode fold_keys6(pred(in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is det, in, in,
    out, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode fold_keys6(pred(in, in, out, in, out, in, out, in, out, in, out, di, uo) is det, in, in,
    out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode fold_keys6(pred(in, in, out, in, out, in, out, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode fold_keys6(pred(in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold_keys6(pred(in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.

:- implementation.

:- import_module pair.
:- import_module private_nodes.

:- pragma inline(pred(branch/5)).

branch(Tree, Left, K, V, Rest) :- split(settled(Tree), Left, K, V, Rest).

from_keys(Keys) = Tree :- from_sorted_assoc_list(list.map((func(Key) = Key - {}), Keys), Tree).

keys_up_to(Limit, Tree, Later) =
    ( if branch(Tree, Left, Key, _, Right) then
        ( if Key @> Limit then
            keys_up_to(Limit, Left, Later)
        else
            tree234.foldr((func(K, _, Keys) = [K | Keys]), Left,
                [Key | keys_up_to(Limit, Right, Later)])
        )
    else
        Later
    ).

all_keys(Test, Tree) :-
    ( if branch(Tree, Left, Key, _, Right) then
        all_keys(Test, Left),
        Test(Key),
        all_keys(Test, Right)
    else
        true
    ).

fold_keys(P, Tree, !A) :-
    ( if branch(Tree, Left, Key, _, Right) then
        fold_keys(P, Left, !A),
        P(Key, !A),
        fold_keys(P, Right, !A)
    else
        true
    ).

fold_keys2(P, Tree, !A1, !A2) :-
    ( if branch(Tree, Left, Key, _, Right) then
        fold_keys2(P, Left, !A1, !A2),
        P(Key, !A1, !A2),
        fold_keys2(P, Right, !A1, !A2)
    else
        true
    ).

fold_keys3(P, Tree, !A1, !A2, !A3) :-
    ( if branch(Tree, Left, Key, _, Right) then
        fold_keys3(P, Left, !A1, !A2, !A3),
        P(Key, !A1, !A2, !A3),
        fold_keys3(P, Right, !A1, !A2, !A3)
    else
        true
    ).

fold_keys4(P, Tree, !A1, !A2, !A3, !A4) :-
    ( if branch(Tree, Left, Key, _, Right) then
        fold_keys4(P, Left, !A1, !A2, !A3, !A4),
        P(Key, !A1, !A2, !A3, !A4),
        fold_keys4(P, Right, !A1, !A2, !A3, !A4)
    else
        true
    ).

fold_keys5(P, Tree, !A1, !A2, !A3, !A4, !A5) :-
    ( if branch(Tree, Left, Key, _, Right) then
        fold_keys5(P, Left, !A1, !A2, !A3, !A4, !A5),
        P(Key, !A1, !A2, !A3, !A4, !A5),
        fold_keys5(P, Right, !A1, !A2, !A3, !A4, !A5)
    else
        true
    ).

fold_keys6(P, Tree, !A1, !A2, !A3, !A4, !A5, !A6) :-
    ( if branch(Tree, Left, Key, _, Right) then
        fold_keys6(P, Left, !A1, !A2, !A3, !A4, !A5, !A6),
        P(Key, !A1, !A2, !A3, !A4, !A5, !A6),
        fold_keys6(P, Right, !A1, !A2, !A3, !A4, !A5, !A6)
    else
        true
    ).
