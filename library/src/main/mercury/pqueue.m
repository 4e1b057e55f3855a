% Priority queues, held as leftist heaps. Entries with equal keys come out in
% no particular order. A det_ procedure throws on an empty queue.
:- module pqueue.
:- interface.

:- import_module assoc_list.

    % The queues.
:- type pqueue(K, V).
:- func init = pqueue(K, V).
:- pred init(pqueue(K, V)::out) is det.
:- pred is_empty(pqueue(K, V)::in) is semidet.
:- func length(pqueue(K, V)) = int.

    % The entry with the least key, in constant time.
:- pred peek(pqueue(K, V)::in, K::out, V::out) is semidet.
:- pred peek_key(pqueue(K, V)::in, K::out) is semidet.
:- pred peek_value(pqueue(K, V)::in, V::out) is semidet.
:- pred det_peek(pqueue(K, V)::in, K::out, V::out) is det.
:- func det_peek_key(pqueue(K, V)) = K.
:- func det_peek_value(pqueue(K, V)) = V.

    % Add an entry, take the least, or join two queues, in logarithmic time.
:- func insert(pqueue(K, V), K, V) = pqueue(K, V).
:- pred insert(K::in, V::in, pqueue(K, V)::in, pqueue(K, V)::out)
    is det.
:- pred remove(K::out, V::out, pqueue(K, V)::in, pqueue(K, V)::out)
    is semidet.
:- pred det_remove(K::out, V::out, pqueue(K, V)::in, pqueue(K, V)::out)
    is det.
:- func merge(pqueue(K, V), pqueue(K, V)) = pqueue(K, V).
:- pred merge(pqueue(K, V)::in, pqueue(K, V)::in, pqueue(K, V)::out)
    is det.

    % Conversions; the list made is in ascending order.
:- func to_assoc_list(pqueue(K, V)) = assoc_list(K, V).
:- pred to_assoc_list(pqueue(K, V)::in, assoc_list(K, V)::out)
    is det.
:- func assoc_list_to_pqueue(assoc_list(K, V)) = pqueue(K, V).
:- pred assoc_list_to_pqueue(assoc_list(K, V)::in, pqueue(K, V)::out)
    is det.
:- func from_assoc_list(assoc_list(K, V)) = pqueue(K, V).

:- pragma later_additions.

    % Apply a function to the values. They come out in the order in which they
    % would have.
:- pred map_values((func(V1) = V2)::in, pqueue(K, V1)::in, pqueue(K, V2)::out) is det.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module pair.
:- import_module require.

    % The int is the length of the shortest path, which keeps to the first
    % subheap. The other comes last, where unifying and comparing take no stack.
:- type pqueue(K, V)
    --->    empty
    ;       heap(int, K, V, pqueue(K, V), pqueue(K, V)).

:- func rank(pqueue(K, V)) = int.

rank(empty) = 0.
rank(heap(Rank, _, _, _, _)) = Rank.

    % A node with a new subheap. The other has at least the old rank less one,
    % so it mostly need not be looked at.
:- func make(int, K, V, pqueue(K, V), pqueue(K, V)) = pqueue(K, V).
:- pragma inline(func(make/5)).

make(OldRank, K, V, Long, New) = Heap :-
    NewRank = rank(New),
    ( if NewRank >= OldRank, rank(Long) < NewRank then
        Heap = heap(rank(Long) + 1, K, V, Long, New)
    else
        Heap = heap(NewRank + 1, K, V, New, Long)
    ).

merge(A, B) =
    ( if A = heap(RankA, KA, VA, ShortA, LongA), B = heap(RankB, KB, VB, ShortB, LongB) then
        ( if KB @< KA then
            make(RankB, KB, VB, LongB, pqueue.merge(A, ShortB))
        else
            make(RankA, KA, VA, LongA, pqueue.merge(ShortA, B))
        )
    else if A = empty then
        B
    else
        A
    ).

init = empty.
is_empty(empty).
insert(K, V, Queue, pqueue.merge(Queue, heap(1, K, V, empty, empty))).
remove(K, V, heap(_, K, V, Short, Long), pqueue.merge(Long, Short)).
det_remove(K, V, !Queue) :-
    det_peek(!.Queue, K, V), ( if pqueue.remove(_, _, !Queue) then true else true ).

peek(heap(_, K, V, _, _), K, V).
peek_key(Queue, K) :- peek(Queue, K, _).
peek_value(Queue, V) :- peek(Queue, _, V).
det_peek(heap(_, K, V, _, _), K, V).
det_peek(empty, _, _) :- unexpected($pred, "empty priority queue").
det_peek_key(Queue) = K :- det_peek(Queue, K, _).
det_peek_value(Queue) = V :- det_peek(Queue, _, V).

length(Queue) = count([Queue], 0).

:- func count(list(pqueue(K, V)), int) = int.

count([], N) = N.
count([empty | Queues], N) = count(Queues, N).
count([heap(_, _, _, Short, Long) | Queues], N) = count([Short, Long | Queues], N + 1).

to_assoc_list(Queue) =
    ( if pqueue.remove(K, V, Queue, Rest) then [K - V | to_assoc_list(Rest)] else [] ).
from_assoc_list(Pairs) = Queue :- assoc_list.foldl(pqueue.insert, Pairs, empty, Queue).
assoc_list_to_pqueue(Pairs) = from_assoc_list(Pairs).

insert(Queue, K, V) = Result :- pqueue.insert(K, V, Queue, Result).
init(init).
merge(A, B, pqueue.merge(A, B)).
to_assoc_list(Queue, to_assoc_list(Queue)).
assoc_list_to_pqueue(Pairs, assoc_list_to_pqueue(Pairs)).

map_values(_, empty, empty).
map_values(F, heap(Rank, K, V, Short, Long), heap(Rank, K, W, NewShort, NewLong)) :-
    W = F(V),
    pqueue.map_values(F, Short, NewShort),
    pqueue.map_values(F, Long, NewLong).
