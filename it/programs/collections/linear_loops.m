% Loops that take a moment if each step is cheap, and minutes if a step visits a whole collection.
:- module linear_loops.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module assoc_list, bool, int, list, pair, require, string, time.
:- use_module array, bag, bitmap, cord, diet, eqvclass, hash_table, kv_list, psqueue, ranges.
:- use_module rbtree.
:- use_module set, set_tree234, sparse_bitset, version_array, version_hash_table.

:- func size = int.

size = 200000.

main(!IO) :-
    Ns = 1 .. size,
    Evens = map(times(2), Ns),
    Pairs = map((func(N) = N - N), Ns),
    Array = array.from_list(Ns),
    Versions = version_array.from_list(Ns),
    Cord = cord.from_list(Ns),
    Runs = diet.from_list(Evens),
    Ranges = ranges.from_list(Evens),
    Bag = bag.from_list(Ns),
    Tree = rbtree.from_assoc_list(Pairs),
    Cells = kv_list.assoc_list_to_kv_list(Pairs),
    Table = hash_table.from_assoc_list(int.hash, Pairs),
    Tables = version_hash_table.from_assoc_list(int.hash, Pairs),
    Balanced = set_tree234.from_list(Ns),
    Bits = sparse_bitset.list_to_set(Ns),
    Queue = psqueue.from_assoc_list(Pairs),

    stops("array.foldl2", (pred(N::in) is semidet :- array.foldl2(stop2, Array, N, _, N, _)), !IO),
    stops("array.foldl_corresponding", (pred(N::in) is semidet :-
        array.foldl_corresponding(stop_at_pair, Array, Array, N, _)), !IO),
    stops("version_array.all_true", (pred(N::in) is semidet :-
        version_array.all_true(<(N), Versions)), !IO),
    stops("cord.find_first_match", (pred(N::in) is semidet :-
        not cord.find_first_match(>=(N), Cord, _)), !IO),
    stops("cord.member", (pred(N::in) is semidet :- not ( cord.member(X, Cord), X =< N )), !IO),
    stops("cord.list", (pred(N::in) is semidet :- cord.list(cord.cons(N, Cord)) = [0 | _]), !IO),
    stops("cord.foldl_pred", (pred(N::in) is semidet :- cord.foldl_pred(stop, Cord, N, _)), !IO),
    stops("diet.foldr", (pred(N::in) is semidet :- diet.foldr(stop, Runs, N, _)), !IO),
    stops("diet.all_true", (pred(N::in) is semidet :- diet.all_true(<(N + 1), Runs)), !IO),
    stops("diet.subset", (pred(N::in) is semidet :-
        diet.subset(diet.make_singleton_set(2 * N + 1), Runs)), !IO),
    stops("diet.difference", (pred(N::in) is semidet :-
        diet.is_non_empty(diet.difference(diet.make_singleton_set(2 * N), Runs))), !IO),
    stops("ranges.foldl", (pred(N::in) is semidet :- ranges.foldl(stop, ranges.universe, N, _)),
        !IO),
    stops("ranges.insert", (pred(N::in) is semidet :- ranges.is_empty(ranges.insert(-N, Ranges))),
        !IO),
    stops("ranges.subset", (pred(N::in) is semidet :- ranges.subset(Ranges, ranges.range(-N, 0))),
        !IO),
    stops("bag.union", (pred(N::in) is semidet :- bag.is_empty(bag.union(bag.singleton(N), Bag))),
        !IO),
    stops("bag.intersect", (pred(N::in) is semidet :- bag.intersect(bag.singleton(-N), Bag)), !IO),
    stops("rbtree.foldl", (pred(N::in) is semidet :- rbtree.foldl(stop_at_pair, Tree, N, _)), !IO),
    stops("kv_list.update", (pred(N::in) is semidet :- not kv_list.update(1, N, Cells, _)), !IO),
    stops("kv_list.foldl", (pred(N::in) is semidet :- kv_list.foldl(stop_at_pair, Cells, N, _)),
        !IO),
    stops("assoc_list.foldl_keys", (pred(N::in) is semidet :- foldl_keys(stop, Pairs, N, _)), !IO),
    stops("hash_table.fold", (pred(N::in) is semidet :- hash_table.fold(stop_at_pair, Table, N, _)),
        !IO),
    stops("version_hash_table.fold", (pred(N::in) is semidet :-
        version_hash_table.fold(stop_at_pair, Tables, N, _)), !IO),
    stops("set_tree234.fold", (pred(N::in) is semidet :- set_tree234.fold(stop, Balanced, N, _)),
        !IO),
    stops("sparse_bitset.all_true", (pred(N::in) is semidet :- sparse_bitset.all_true(<(N), Bits)),
        !IO),
    stops("psqueue.size", (pred(N::in) is semidet :-
        psqueue.size(psqueue.det_insert(Queue, N, -N)) \= size + 1), !IO),

    Drain = ( func(_, Set) = set.delete(Set, det_head(set.to_sorted_list(Set))) ),
    repeats("set.delete", Drain, set.from_list(Ns), !IO),
    repeats("array.resize", (func(N, Old) = array.resize(Old, size, N)), array.copy(Array), !IO),
    repeats("array.shrink", (func(_, Old) = array.shrink(Old, size)), array.copy(Array), !IO),
    repeats("bitmap.resize", (func(_, Old) = bitmap.resize(Old, 64 * size, yes)),
        bitmap.init(64 * size), !IO),
    Join = ( func(N, Old) = eqvclass.ensure_equivalence(Old, N, eqvclass.get_minimum_element(Old,
        1)) ),
    repeats("eqvclass.get_minimum_element", Join, eqvclass.init, !IO).

:- pred stop(int::in, int::in, int::out) is semidet.
:- pred stop2(int::in, int::in, int::out, int::in, int::out) is semidet.
:- pred stop_at_pair(int::in, int::in, int::in, int::out) is semidet.

stop(_, N, N) :- N < 0.
stop2(X, !A, !B) :- stop(X, !A).
stop_at_pair(X, _, !A) :- stop(X, !A).

    % A goal that fails at once, for each of many numbers.
:- pred stops(string::in, pred(int)::in(pred(in) is semidet), io::di, io::uo) is det.

stops(Title, Goal, !IO) :-
    Step = ( func(N, Same) = ( if Goal(N) then func_error(Title) else Same ) ),
    repeats(Title, Step, {}, !IO).

:- pred repeats(string::in, (func(int, T) = T)::in, T::in, io::di, io::uo) is det.

repeats(Title, Step, Start, !IO) :-
    clock(Before, !IO),
    repeat_from(1, Before + 10 * clocks_per_sec, Step, Start, Verdict, !IO),
    io.format("%s %s\n", [s(Title), s(Verdict)], !IO).

    % The limit is on this thread's own time, so a busy machine does not reach it.
:- pred repeat_from(int::in, clock_t::in, (func(int, T) = T)::in, T::in, string::out, io::di,
    io::uo)
    is det.

repeat_from(N, Limit, Step, State, Verdict, !IO) :-
    clock(Now, !IO),
    ( if N > size then
        Verdict = "is quick"
    else if Now > Limit then
        Verdict = "is slow"
    else
        repeat_from(N + 1000, Limit, Step, foldl(Step, N .. N + 999, State), Verdict, !IO)
    ).
