% A psqueue that is large enough to be held with its size. The first release stored it without.
:- module kept_large_queue.
:- interface.

:- import_module psqueue.

:- func sample = psqueue(int, int).
:- func written(psqueue(int, int)) = string.
:- func read(string) = psqueue(int, int).

    % The size before and after some changes, and the entries then.
:- func describe(psqueue(int, int)) = string.

:- implementation.

:- import_module int, io, list, pair, require, string.

sample = psqueue.from_assoc_list(map((func(N) = pair((N * N) mod 17, N)), 1 .. 100)).

written(Queue) = string(Queue) ++ ".".

read(Text) = Queue :-
    io.read_from_string("stored", Text, string.length(Text), Result, posn(1, 0, 0), _),
    Queue = ( if Result = ok(Found) then Found else func_error(string(Result)) ).

describe(Queue) = string({psqueue.size(Queue) : int, psqueue.size(Changed) : int, Entries}) :-
    det_remove_least(_, _, det_insert(det_insert(Queue, 5, 101), 6, 102), Changed),
    psqueue.to_assoc_list(Changed, Entries).
