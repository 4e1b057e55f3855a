% Entries with equal keys leave a pqueue in the order that a plain leftist heap gives them, also when
% old versions are used again.
:- module priority_ties.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module assoc_list, int, list, pair, string.
:- use_module pqueue.

:- type model ---> nothing ; node(int, int, model, model).
:- type version == pair(pqueue.pqueue(int, int), model).

main(!IO) :-
    Versions = foldl(edit, 1 .. 1500, [pqueue.init - nothing]),
    Differs = (pred((Queue - Model)::in) is semidet :- pqueue.to_assoc_list(Queue) \= drain(Model)),
    Longest = foldl(func(Queue - _, Most) = max(Most, pqueue.length(Queue)), Versions, 0),
    io.format("%d of %d differ; the longest has %d entries\n",
        [i(length(filter(Differs, Versions))), i(length(Versions)), i(Longest)], !IO).

:- func edit(int, list(version)) = list(version).
edit(N, Versions) = [New | Versions] :-
    Draw = (func(K, Bound) = int.hash(4 * N + K) mod Bound),
    Queue - Model = det_index0(Versions, min(Draw(0, 3), length(Versions) - 1)),
    ( if Draw(1, 3) = 0, pqueue.remove(_, _, Queue, Rest), Model = node(_, _, Left, Right) then
        New = Rest - meld(Left, Right)
    else if Draw(1, 50) = 1 then
        Other - OtherModel = det_index0(Versions, length(Versions) * 49 // 50),
        New = pqueue.merge(Queue, Other) - meld(Model, OtherModel)
    else
        New = pqueue.insert(Queue, Draw(2, 5), N) - meld(Model, node(Draw(2, 5), N, nothing, nothing))
    ).

:- func meld(model, model) = model.
meld(nothing, B) = B.
meld(A @ node(_, _, _, _), nothing) = A.
meld(A @ node(KA, VA, LeftA, RightA), B @ node(KB, VB, LeftB, RightB)) =
    ( if KB < KA then lean(KB, VB, LeftB, meld(A, RightB)) else lean(KA, VA, LeftA, meld(RightA, B)) ).

:- func lean(int, int, model, model) = model.
lean(K, V, A, B) = ( if spine(A) < spine(B) then node(K, V, B, A) else node(K, V, A, B) ).

:- func spine(model) = int.
spine(nothing) = 0.
spine(node(_, _, _, Right)) = 1 + spine(Right).

:- func drain(model) = assoc_list(int, int).
drain(nothing) = [].
drain(node(K, V, Left, Right)) = [K - V | drain(meld(Left, Right))].
