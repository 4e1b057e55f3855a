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

:- pragma later_additions.

    % What holds of every queue that this module makes: peek gives the least
    % entry; the entries are held in order; a key has the same priority however
    % it is reached; and no key has two entries.
:- pred is_semi_heap(psqueue(P, K)::in) is semidet.
:- pred is_search_tree(psqueue(P, K)::in) is semidet.
:- pred has_key_condition(psqueue(P, K)::in) is semidet.
:- pred is_finite_map(psqueue(P, K)::in) is semidet.

    % The entries as text, one to a line. The second throws unless all of the
    % above hold.
:- func dump_psqueue(psqueue(P, K)) = string.
:- func verify_and_dump_psqueue(psqueue(P, K)) = string.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module pair.
:- import_module require.
:- use_module string.

    % A large queue knows its size. A small one is counted when that is needed,
    % as is a large one that the first release stored.
:- type psqueue(P, K)
    --->    psqueue(maybe(pair(P, K)), ranking(P, K), map(K, P))
    ;       counted(int, maybe(pair(P, K)), ranking(P, K), map(K, P)).

:- type ranking(P, K) == map(pair(P, K), {}).

    % The least entry, all entries in order, and the priority of each key.
:- pred parts(psqueue(P, K)::in, maybe(pair(P, K))::out, ranking(P, K)::out, map(K, P)::out) is det.

parts(psqueue(Least, Ranking, Priorities), Least, Ranking, Priorities).
parts(counted(_, Least, Ranking, Priorities), Least, Ranking, Priorities).

    % The queue that has these maps, and so many more entries than another.
:- func changed(psqueue(P, K), int, ranking(P, K), map(K, P)) = psqueue(P, K).

changed(Old, Change, Ranking, Priorities) = Queue :-
    Least = ( if Entry = min_key(Ranking) then yes(Entry) else no ),
    Size = size(Old) + Change,
    ( if Size =< 62 then
        Queue = psqueue(Least, Ranking, Priorities)
    else
        Queue = counted(Size, Least, Ranking, Priorities)
    ).

init = psqueue(no, map.init, map.init).
singleton(P, K) = psqueue.det_insert(psqueue.init, P, K).
is_empty(Queue) :- parts(Queue, no, _, _).

size(psqueue(_, _, Priorities)) = map.count(Priorities).
size(counted(Size, _, _, _)) = Size.

search(Queue, K, P) :- parts(Queue, _, _, Priorities), map.search(Priorities, K, P).
lookup(Queue, K) = map.lookup(Priorities, K) :- parts(Queue, _, _, Priorities).

insert(P, K, Queue, changed(Queue, 1, map.set(Ranking, P - K, {}), Wider)) :-
    parts(Queue, _, Ranking, Priorities),
    map.insert(K, P, Priorities, Wider).

det_insert(P, K, !Queue) :-
    ( if psqueue.insert(P, K, !Queue) then true else unexpected($pred, "key already present") ).

remove(P, K, Queue, changed(Queue, -1, map.delete(Ranking, P - K), Rest)) :-
    parts(Queue, _, Ranking, Priorities),
    map.remove(K, P, Priorities, Rest).

det_remove(P, K, !Queue) :-
    ( if psqueue.remove(Found, K, !Queue) then P = Found else unexpected($pred, "key not found") ).

adjust(F, K, !Queue) :- psqueue.remove(P, K, !Queue), psqueue.insert(F(P), K, !Queue).

peek(Queue, P, K) :- parts(Queue, yes(P - K), _, _).
det_peek(Queue, P, K) :-
    P - K =
        ( if parts(Queue, yes(Least), _, _) then Least else unexpected($pred, "empty queue") ).
remove_least(P, K, !Queue) :- peek(!.Queue, P, K), psqueue.remove(_, K, !Queue).
det_remove_least(P, K, !Queue) :- det_peek(!.Queue, P, K), psqueue.det_remove(_, K, !Queue).

at_most(Queue, Limit) =
    ( if remove_least(P, K, Queue, Rest), P @=< Limit then [P - K | at_most(Rest, Limit)] else [] ).

to_assoc_list(Queue) = map.keys(Ranking) :- parts(Queue, _, Ranking, _).
from_assoc_list(Pairs) = Queue :- assoc_list.foldl(psqueue.det_insert, Pairs, psqueue.init, Queue).

det_insert(Queue, P, K) = Result :- psqueue.det_insert(P, K, Queue, Result).
init(psqueue.init).
singleton(P, K, psqueue.singleton(P, K)).
size(Queue, size(Queue)).
lookup(Queue, K, psqueue.lookup(Queue, K)).
at_most(Queue, Limit, at_most(Queue, Limit)).
to_assoc_list(Queue, psqueue.to_assoc_list(Queue)).
from_assoc_list(Pairs, psqueue.from_assoc_list(Pairs)).

%-----------------------------------------------------------------------------%
% Invariants

is_semi_heap(Queue) :-
    parts(Queue, Least, _, _),
    Least = ( if sort(psqueue.to_assoc_list(Queue)) = [Entry | _] then yes(Entry) else no ).

is_search_tree(Queue) :-
    parts(Queue, _, Ranking, Priorities),
    sort(map.keys(Ranking), map.keys(Ranking)),
    sort(map.keys(Priorities), map.keys(Priorities)).

has_key_condition(Queue) :-
    parts(Queue, _, Ranking, Priorities),
    sort(reverse_members(map.keys(Ranking)), map.to_assoc_list(Priorities)).

is_finite_map(Queue) :-
    length(sort_and_remove_dups(assoc_list.values(psqueue.to_assoc_list(Queue))), size(Queue)).

dump_psqueue(Queue) = string.append_list(list.map(Line, psqueue.to_assoc_list(Queue))) :-
    Line = ( func(Entry) = string.append(string.string(Entry), "\n") ).

verify_and_dump_psqueue(Queue) =
    ( if
        is_semi_heap(Queue), is_search_tree(Queue), has_key_condition(Queue), is_finite_map(Queue)
    then
        dump_psqueue(Queue)
    else
        unexpected($pred, "the queue is damaged")
    ).
