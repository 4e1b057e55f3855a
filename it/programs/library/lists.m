% Lists and the other sequences.
:- module lists.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

:- import_module assoc_list.
:- import_module checks.
:- import_module cord.
:- import_module int.
:- import_module kv_list.
:- import_module list.
:- import_module one_or_more.
:- import_module pair.
:- import_module queue.
:- import_module solutions.
:- import_module stack.

main(!IO) :-
    verify("list", [
        [1, 2] ++ [3] == [1, 2, 3],
        solutions((pred({A, B}::out) is multi :- list.append(A, B, [1]))) == [{[], [1]}, {[1], []}],
        solutions(list.perm([1, 2, 3])) == [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2],
            [3, 2, 1]],
        list.condense([[1], [], [2, 3]]) == [1, 2, 3],
        list.chunk(1 .. 5, 2) == [[1, 2], [3, 4], [5]],
        list.zip([1, 3], [2, 4, 6]) == [1, 2, 3, 4, 6],
        list.remove_dups([2, 1, 2, 3, 1]) == [2, 1, 3],
        list.det_replace_nth([1, 2, 3], 2, 9) == [1, 9, 3],
        list.foldr(list.cons, [1, 2], [3]) == [1, 2, 3],
        list.sort((func(A, B) = ordering(fst(A) : int, fst(B))), [2 - "a", 1 - "b", 2 - "c",
            1 - "d"]) == [1 - "b", 1 - "d", 2 - "a", 2 - "c"],
        throws((func) = list.det_index0([1], 1) : int),
        throws((func) = list.map_corresponding(plus, [1], [])),
        always((func(Seed) =
            (list.sort(Xs) == list.foldl((func(X, Sorted) = list.merge([X], Sorted)), Xs, [])) :-
            Xs = numbers(Seed, 60, 30)))
    ], !IO),
    verify("assoc_list and kv_list", [
        assoc_list.from_corresponding_lists([1, 2], ["a", "b"]) ^ det_elem(2) == "b",
        assoc_list.merge([1 - 1, 3 - 3], [2 - 2]) == [1 - 1, 2 - 2, 3 - 3],
        kv_list.reverse_members(kv_cons(1, "a", kv_nil)) == kv_cons("a", 1, kv_nil),
        kv_list.keys(kv_list.filter(odd, assoc_list_to_kv_list([1 - 0, 2 - 0, 3 - 0]))) == [1, 3],
        holds(kv_list.update(1, 5, kv_cons(1, 2, kv_nil), kv_cons(1, 5, kv_nil)))
    ], !IO),
    verify("one_or_more", [
        one_or_more.sort(one_or_more(3, [1, 2])) == one_or_more(1, [2, 3]),
        one_or_more.filter(even, one_or_more(1, [3])) == [],
        one_or_more.last(one_or_more(1, []) ++ one_or_more(2, [3])) == 3,
        one_or_more.chunk(one_or_more(1, [2, 3]), 2) == one_or_more(one_or_more(1, [2]),
            [one_or_more(3, [])])
    ], !IO),
    verify("cord", [
        cord.list(cord.cons(1, cord.from_list([2, 3])) ++ snoc(cord.init, 4)) == [1, 2, 3, 4],
        rev_cord_list_to_list([cord.singleton(2), cord.singleton(1)]) == [1, 2],
        holds(get_last(cord.from_list([1, 2, 3]), 3)),
        holds(get_first(snoc(cord.from_list([1, 2]), 3), 1)),
        fails(((pred) is semidet :- head_tail(cord.empty : cord(int), _, _)))
    ], !IO),
    verify("queue and stack", [
        queue.to_list(put_on_front(queue.put(queue.from_list([2]), 3), 1)) == [1, 2, 3],
        holds(((pred) is semidet :- get_from_back(3, queue.from_list([1, 2, 3]), _))),
        holds(((pred) is semidet :- queue.get(1, queue.put_list(queue.init, [1, 2]), _))),
        det_top(push_list(stack.init, [1, 2])) == 2,
        throws((func) = det_top(stack.init : stack(int)) : int)
    ], !IO).
