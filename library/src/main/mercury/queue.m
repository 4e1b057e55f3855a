% First-in, first-out queues, whose put and get take constant amortised time.
:- module queue.
:- interface.

:- import_module list.

    % Queues, which are never full. Those with the same elements need not
    % unify.
:- type queue(T).
:- func init = queue(T).
:- pred init(queue(T)::out) is det.
:- pred is_empty(queue(T)::in) is semidet.
:- pred is_full(queue(T)::in) is semidet.
:- pred equal(queue(T)::in, queue(T)::in) is semidet.
:- func length(queue(T)) = int.
:- pred length(queue(T)::in, int::out) is det.

    % Add at the back, and take from the front.
:- func put(queue(T), T) = queue(T).
:- pred put(T::in, queue(T)::in, queue(T)::out) is det.
:- func put_list(queue(T), list(T)) = queue(T).
:- pred put_list(list(T)::in, queue(T)::in, queue(T)::out) is det.
:- pred first(queue(T)::in, T::out) is semidet.
:- pred get(T::out, queue(T)::in, queue(T)::out) is semidet.

    % The same at the other ends.
:- func put_on_front(queue(T), T) = queue(T).
:- pred put_on_front(T::in, queue(T)::in, queue(T)::out) is det.
:- func put_list_on_front(queue(T), list(T)) = queue(T).
:- pred put_list_on_front(list(T)::in, queue(T)::in, queue(T)::out)
    is det.
:- pred get_from_back(T::out, queue(T)::in, queue(T)::out) is semidet.

    % The elements, front first.
:- func list_to_queue(list(T)) = queue(T).
:- pred list_to_queue(list(T)::in, queue(T)::out) is det.
:- func from_list(list(T)) = queue(T).
:- func to_list(queue(T)) = list(T).
:- func delete_all(queue(T), T) = queue(T).
:- pred delete_all(T::in, queue(T)::in, queue(T)::out) is det.

:- implementation.

:- import_module int.

    % The front in order, which is empty only if the queue is, and the back in
    % reverse.
:- type queue(T)
    --->    queue(list(T), list(T)).

:- func settle(list(T), list(T)) = queue(T).

settle(Front, Back) = ( if Front = [] then queue(reverse(Back), []) else queue(Front, Back) ).

init = queue([], []).
is_empty(queue([], _)).
is_full(_) :- semidet_false.
equal(A, B) :- to_list(A) = to_list(B).
length(queue(Front, Back)) = list.length(Front) + list.length(Back).

    % A get of the last element of the front turns the back round. A caller that
    % only looks, and then puts into the old queue, would pay for that each time.
put(X, queue(Front, Back), Queue) :-
    ( if Front = [Only], drop(8, Back, _) then
        Queue = queue([Only | reverse(Back)], [X])
    else
        Queue = settle(Front, [X | Back])
    ).

put_list(Xs, queue(Front, Back), settle(Front, reverse_prepend(Xs, Back))).
first(queue([X | _], _), X).
get(X, queue([X | Front], Back), settle(Front, Back)).

put_on_front(X, queue(Front, Back), queue([X | Front], Back)).
put_list_on_front(Xs, queue(Front, Back), queue(Xs ++ Front, Back)).

get_from_back(X, queue(Front, Back), Rest) :-
    ( if Back = [Last | Others] then
        X = Last,
        Rest = queue(Front, Others)
    else
        split_list(list.length(Front) // 2, Front, Kept, Moved),
        reverse(Moved) = [X | Others],
        Rest = settle(Kept, Others)
    ).

from_list(Xs) = queue(Xs, []).
list_to_queue(Xs) = queue(Xs, []).
to_list(queue(Front, Back)) = Front ++ reverse(Back).
delete_all(X, Queue, from_list(list.delete_all(to_list(Queue), X))).

put(Queue, X) = Result :- put(X, Queue, Result).
put_list(Queue, Xs) = Result :- put_list(Xs, Queue, Result).
put_on_front(Queue, X) = Result :- put_on_front(X, Queue, Result).
put_list_on_front(Queue, Xs) = Result :- put_list_on_front(Xs, Queue, Result).
delete_all(Queue, X) = Result :- queue.delete_all(X, Queue, Result).
init(init).
length(Queue, queue.length(Queue)).
list_to_queue(Xs, list_to_queue(Xs)).
