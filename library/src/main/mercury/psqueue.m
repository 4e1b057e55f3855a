% Priority search queues: keys with priorities, reached by key or by least
% priority in logarithmic time. Ties go to the lesser key. A det_ or lookup
% procedure throws where its namesake fails.
:- module psqueue.
:- interface.

:- import_module assoc_list.

    % The queues.
:- type psqueue(P, K).
:- func init = psqueue(P, K).
:- pred init(psqueue(P, K)::out) is det.
:- func singleton(P, K) = psqueue(P, K).
:- pred singleton(P::in, K::in, psqueue(P, K)::out) is det.
:- pred is_empty(psqueue(P, K)::in) is semidet.
:- func size(psqueue(P, K)) = int.
:- pred size(psqueue(P, K)::in, int::out) is det.

    % By key. insert needs a new key.
:- pred insert(P::in, K::in, psqueue(P, K)::in, psqueue(P, K)::out) is semidet.
:- func det_insert(psqueue(P, K), P, K) = psqueue(P, K).
:- pred det_insert(P::in, K::in, psqueue(P, K)::in, psqueue(P, K)::out) is det.
:- pred adjust((func(P) = P)::in, K::in, psqueue(P, K)::in, psqueue(P, K)::out)
    is semidet.
:- pred remove(P::out, K::in, psqueue(P, K)::in, psqueue(P, K)::out)
    is semidet.
:- pred det_remove(P::out, K::in, psqueue(P, K)::in, psqueue(P, K)::out)
    is det.
:- pred search(psqueue(P, K)::in, K::in, P::out) is semidet.
:- func lookup(psqueue(P, K), K) = P.
:- pred lookup(psqueue(P, K)::in, K::in, P::out) is det.

    % By priority. peek takes constant time.
:- pred peek(psqueue(P, K)::in, P::out, K::out) is semidet.
:- pred det_peek(psqueue(P, K)::in, P::out, K::out) is det.
:- pred remove_least(P::out, K::out, psqueue(P, K)::in, psqueue(P, K)::out)
    is semidet.
:- pred det_remove_least(P::out, K::out, psqueue(P, K)::in, psqueue(P, K)::out)
    is det.
:- func at_most(psqueue(P, K), P) = assoc_list(P, K).
:- pred at_most(psqueue(P, K)::in, P::in, assoc_list(P, K)::out) is det.

    % Conversions; the list made is in ascending order.
:- func to_assoc_list(psqueue(P, K)) = assoc_list(P, K).
:- pred to_assoc_list(psqueue(P, K)::in, assoc_list(P, K)::out) is det.
:- func from_assoc_list(assoc_list(P, K)) = psqueue(P, K).
:- pred from_assoc_list(assoc_list(P, K)::in, psqueue(P, K)::out) is det.

:- implementation.

:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module pair.
:- import_module require.

:- type psqueue(P, K)
    --->    psqueue(
                least       :: maybe(pair(P, K)),
                ranking     :: map(pair(P, K), {}),
                priorities  :: map(K, P)
            ).

:- func make(map(pair(P, K), {}), map(K, P)) = psqueue(P, K).

make(Ranking, Priorities) =
    psqueue(( if Least = min_key(Ranking) then yes(Least) else no ), Ranking, Priorities).

init = make(map.init, map.init).
singleton(P, K) = psqueue.det_insert(psqueue.init, P, K).
is_empty(Queue) :- Queue ^ least = no.
size(Queue) = map.count(Queue ^ priorities).
search(Queue, K, P) :- map.search(Queue ^ priorities, K, P).
lookup(Queue, K) = map.lookup(Queue ^ priorities, K).

insert(P, K, psqueue(_, Ranking, Priorities), Queue) :-
    Queue = make(map.set(Ranking, P - K, {}), map.insert(Priorities, K, P)).
det_insert(P, K, !Queue) :-
    ( if psqueue.insert(P, K, !Queue) then true else unexpected($pred, "key already present") ).

remove(P, K, psqueue(_, Ranking, Priorities), make(map.delete(Ranking, P - K), Rest)) :-
    map.remove(K, P, Priorities, Rest).
det_remove(P, K, !Queue) :-
    ( if psqueue.remove(Found, K, !Queue) then P = Found else unexpected($pred, "key not found") ).

adjust(F, K, !Queue) :- psqueue.remove(P, K, !Queue), psqueue.insert(F(P), K, !Queue).

peek(Queue, P, K) :- Queue ^ least = yes(P - K).
det_peek(Queue, P, K) :-
    P - K = ( if Queue ^ least = yes(Least) then Least else unexpected($pred, "empty queue") ).
remove_least(P, K, !Queue) :- peek(!.Queue, P, K), psqueue.remove(_, K, !Queue).
det_remove_least(P, K, !Queue) :- det_peek(!.Queue, P, K), psqueue.det_remove(_, K, !Queue).

at_most(Queue, Limit) =
    ( if remove_least(P, K, Queue, Rest), P @=< Limit then [P - K | at_most(Rest, Limit)] else [] ).

to_assoc_list(Queue) = map.keys(Queue ^ ranking).
from_assoc_list(Pairs) = Queue :- assoc_list.foldl(psqueue.det_insert, Pairs, psqueue.init, Queue).

det_insert(Queue, P, K) = Result :- psqueue.det_insert(P, K, Queue, Result).
init(psqueue.init).
singleton(P, K, psqueue.singleton(P, K)).
size(Queue, size(Queue)).
lookup(Queue, K, psqueue.lookup(Queue, K)).
at_most(Queue, Limit, at_most(Queue, Limit)).
to_assoc_list(Queue, psqueue.to_assoc_list(Queue)).
from_assoc_list(Pairs, psqueue.from_assoc_list(Pairs)).
