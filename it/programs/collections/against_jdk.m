% Replays edits on the collections, for a Java caller that makes the same ones on the JDK's.
:- module against_jdk.
:- interface.

:- import_module list.

    % An edit is a number. Its remainder by 4 chooses an operation, and its quotient is the operand.
    % The result has the collection's contents after each edit.
:- func replay(string, list(int)) = list(list(int)).

:- func sorted(list(int)) = list(int).
:- func sorted_by_last_digit(list(int)) = list(int).
:- func sorted_strings(list(string)) = list(string).

:- implementation.

:- import_module assoc_list, int, pair, require.
:- use_module bitmap, cord, diet, map, pqueue, psqueue, queue, ra_list, ranges, rbtree, set.
:- use_module set_tree234, sparse_bitset, version_hash_table.

replay(Kind, Edits) = States :-
    ( if Kind = "set" then
        States = as_set(set.insert, set.delete, set.to_sorted_list, set.init, Edits)
    else if Kind = "set_tree234" then
        States = as_set(swapped(set_tree234.insert), swapped(set_tree234.delete),
            set_tree234.to_sorted_list, set_tree234.init, Edits)
    else if Kind = "sparse_bitset" then
        States = as_set(sparse_bitset.insert, sparse_bitset.delete, sparse_bitset.to_sorted_list,
            sparse_bitset.init, Edits)
    else if Kind = "diet" then
        States = as_set(diet.insert, diet.delete, diet.to_sorted_list, diet.init, Edits)
    else if Kind = "ranges" then
        States = as_set(swapped(ranges.insert), swapped(ranges.delete), ranges.to_sorted_list,
            ranges.empty, Edits)
    else if Kind = "bitmap" then
        Ones = ( func(Bits) = filter(bitmap.is_set(Bits), 0 .. 299) ),
        States = as_set(bitmap.set, bitmap.clear, Ones, bitmap.init(300), Edits)
    else if Kind = "map" then
        States = as_map(map.set, map.delete, map.to_assoc_list, map.init, Edits)
    else if Kind = "rbtree" then
        States = as_map(rbtree.set, rbtree.delete, rbtree.to_assoc_list, rbtree.init, Edits)
    else if Kind = "version_hash_table" then
        States = as_map(version_hash_table.set, version_hash_table.delete,
            version_hash_table.to_assoc_list, version_hash_table.init(int.hash, 1, 0.5), Edits)
    else if Kind = "psqueue" then
        Drop = ( func(Q, K) = ( if psqueue.remove(_, K, Q, Rest) then Rest else Q ) ),
        Put = ( func(Q, K, P) = psqueue.det_insert(Drop(Q, K), P, K) ),
        States = as_map(Put, Drop, (func(Q) = reverse_members(psqueue.to_assoc_list(Q))),
            psqueue.init, Edits)
    else if Kind = "queue" then
        States = history(edit_queue, queue.to_list, queue.init, Edits)
    else if Kind = "cord" then
        States = history(edit_cord, cord.list, cord.init, Edits)
    else if Kind = "ra_list" then
        ra_list.init(Empty),
        States = history(edit_ra_list, (func(List) = ra_list.foldr(cons, List, [])), Empty, Edits)
    else if Kind = "pqueue" then
        States = history(edit_pqueue, (func(Q) = keys(pqueue.to_assoc_list(Q))), pqueue.init, Edits)
    else
        unexpected($pred, Kind)
    ).

:- func history(func(int, int, C) = C, func(C) = list(int), C, list(int)) = list(list(int)).

history(_, _, _, []) = [].
history(Apply, Show, Old, [Edit | Edits]) = [Shown | history(Apply, Show, New, Edits)] :-
    New = Apply(Edit mod 4, Edit // 4, Old),
    Shown = Show(New).

:- func swapped(func(int, C) = C, C, int) = C.

swapped(F, Collection, N) = F(N, Collection).

    % Operation 0 deletes, and the others add.
:- func as_set(func(C, int) = C, func(C, int) = C, func(C) = list(int), C, list(int)) =
    list(list(int)).

as_set(Insert, Delete, Show, Empty, Edits) = history(Apply, Show, Empty, Edits) :-
    Apply = ( func(Op, N, Set) = ( if Op = 0 then Delete(Set, N) else Insert(Set, N) ) ).

    % Likewise, with the operation as the value. An entry is shown as the edit that made it.
:- func as_map(func(C, int, int) = C, func(C, int) = C, func(C) = assoc_list(int, int), C,
    list(int)) = list(list(int)).

as_map(Put, Delete, Entries, Empty, Edits) = history(Apply, Show, Empty, Edits) :-
    Apply = ( func(Op, Key, Map) = ( if Op = 0 then Delete(Map, Key) else Put(Map, Key, Op) ) ),
    Show = ( func(Map) = sort(map((func(Key - Value) = 4 * Key + Value), Entries(Map))) ).

    % Take from the front or the back, or add there.
:- func edit_queue(int, int, queue.queue(int)) = queue.queue(int).
:- func edit_cord(int, int, cord.cord(int)) = cord.cord(int).

edit_queue(Op, N, Queue) =
    ( if Op = 0, queue.get(_, Queue, Rest) then Rest
    else if Op = 1, queue.get_from_back(_, Queue, Rest) then Rest
    else if Op = 2 then queue.put_on_front(Queue, N)
    else queue.put_list(Queue, [N, N + 1])
    ).

edit_cord(Op, N, Cord) =
    ( if Op = 0, cord.head_tail(Cord, _, Rest) then Rest
    else if Op = 1, cord.split_last(Cord, Rest, _) then Rest
    else if Op = 2 then cord.cons(N, Cord)
    else cord.snoc_list(Cord, [N, N + 1])
    ).

    % Drop the first element, replace one, or add one in front.
:- func edit_ra_list(int, int, ra_list.ra_list(int)) = ra_list.ra_list(int).

edit_ra_list(Op, N, !.List) = !:List :-
    ( if Op = 0, ra_list.drop(1, !List) then true
    else if Op = 1, ra_list.update(N, -N, !List) then true
    else ra_list.cons(N, !List)
    ).

:- func edit_pqueue(int, int, pqueue.pqueue(int, int)) = pqueue.pqueue(int, int).

edit_pqueue(Op, N, Queue) =
    ( if Op = 0, pqueue.remove(_, _, Queue, Rest) then Rest else pqueue.insert(Queue, N, N) ).

sorted(Ns) = sort(Ns).
sorted_by_last_digit(Ns) = sort((func(M, N) = ordering(M mod 10, N mod 10)), Ns).
sorted_strings(Strings) = sort(Strings).
