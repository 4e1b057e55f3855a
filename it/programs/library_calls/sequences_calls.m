% Calls the procedures of these modules that need no I/O, each once on small arguments. A name that
% ends in = is a function.
:- module sequences_calls.
:- interface.

:- use_module io.

:- pred main(io.io::di, io.io::uo) is cc_multi.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module outcomes.
:- use_module assoc_list.
:- use_module cord.
:- use_module kv_list.
:- use_module one_or_more.
:- use_module pair.
:- use_module pqueue.
:- use_module pretty_printer.
:- use_module psqueue.
:- use_module queue.
:- use_module stack.

main(!IO) :-
    list_calls(!IO),
    one_or_more_calls(!IO),
    assoc_list_calls(!IO),
    kv_list_calls(!IO),
    cord_calls(!IO),
    queue_calls(!IO),
    stack_calls(!IO),
    pqueue_calls(!IO),
    psqueue_calls(!IO).

:- pred list_calls(io.io::di, io.io::uo) is cc_multi.

list_calls(!IO) :-
    show("list.is_empty/1", (pred({}::out) is nondet :- list.is_empty([1, 2, 3])), !IO),
    show("list.is_not_empty/1", (pred({}::out) is nondet :- list.is_not_empty([1, 2, 3])), !IO),
    show("list.head/1=", (pred(A::out) is nondet :- A : int = list.head([1, 2, 3])), !IO),
    show("list.det_head/1=", (pred(A::out) is nondet :- A : int = list.det_head([1, 2, 3])), !IO),
    show("list.tail/1=", (pred(A::out) is nondet :- A : list.list(int) = list.tail([1, 2, 3])), !IO),
    show("list.det_tail/1=", (pred(A::out) is nondet :-
        A : list.list(int) = list.det_tail([1, 2, 3])), !IO),
    show("list.det_head_tail/3", (pred({A, B}::out) is nondet :-
        list.det_head_tail([1, 2, 3], A, B)), !IO),
    show("list.cons/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.cons(1, [1, 2, 3])), !IO),
    show("list.cons/3", (pred(A::out) is nondet :- list.cons(1, [1, 2, 3], A)), !IO),
    show("list.append/3", (pred(A::out) is nondet :- list.append([1, 2, 3], [2, 3, 4], A)), !IO),
    show("list.append/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.append([1, 2, 3], [2, 3, 4])), !IO),
    show("list.++/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.'++'([1, 2, 3], [2, 3, 4])), !IO),
    show("list.remove_suffix/3", (pred(A::out) is nondet :-
        list.remove_suffix([1, 2, 3], [2, 3, 4], A)), !IO),
    show("list.length/1=", (pred(A::out) is nondet :- A : int = list.length([1, 2, 3])), !IO),
    show("list.length/2", (pred(A::out) is nondet :- list.length([1, 2, 3], A)), !IO),
    show("list.same_length/2", (pred({}::out) is nondet :-
        list.same_length([1, 2, 3], [2, 3, 4])), !IO),
    show("list.same_length3/3", (pred({}::out) is nondet :-
        list.same_length3([1, 2, 3], [2, 3, 4], [1, 3, 4])), !IO),
    show("list.member/2", (pred({}::out) is nondet :- list.member(1, [1, 2, 3])), !IO),
    show("list.member/3", (pred({A, B}::out) is nondet :- list.member(A, [1, 2, 3], B)), !IO),
    show("list.member_index0/3", (pred({}::out) is nondet :-
        list.member_index0(1, [1, 2, 3], 2)), !IO),
    show("list.member_indexes0/3", (pred(A::out) is nondet :-
        list.member_indexes0(1, [1, 2, 3], A)), !IO),
    show("list.contains/2", (pred({}::out) is nondet :- list.contains([1, 2, 3], 1)), !IO),
    show("list.index0/3", (pred(A::out) is nondet :- list.index0([1, 2, 3], 1, A)), !IO),
    show("list.index1/3", (pred(A::out) is nondet :- list.index1([1, 2, 3], 1, A)), !IO),
    show("list.det_index0/2=", (pred(A::out) is nondet :-
        A : int = list.det_index0([1, 2, 3], 1)), !IO),
    show("list.det_index0/3", (pred(A::out) is nondet :- list.det_index0([1, 2, 3], 1, A)), !IO),
    show("list.det_index1/2=", (pred(A::out) is nondet :-
        A : int = list.det_index1([1, 2, 3], 1)), !IO),
    show("list.det_index1/3", (pred(A::out) is nondet :- list.det_index1([1, 2, 3], 1, A)), !IO),
    show("list.nth_member_search/3", (pred(A::out) is nondet :-
        list.nth_member_search([1, 2, 3], 1, A)), !IO),
    show("list.nth_member_lookup/3", (pred(A::out) is nondet :-
        list.nth_member_lookup([1, 2, 3], 1, A)), !IO),
    show("list.index0_of_first_occurrence/3", (pred(A::out) is nondet :-
        list.index0_of_first_occurrence([1, 2, 3], 1, A)), !IO),
    show("list.index1_of_first_occurrence/3", (pred(A::out) is nondet :-
        list.index1_of_first_occurrence([1, 2, 3], 1, A)), !IO),
    show("list.det_index0_of_first_occurrence/2=", (pred(A::out) is nondet :-
        A : int = list.det_index0_of_first_occurrence([1, 2, 3], 1)), !IO),
    show("list.det_index1_of_first_occurrence/2=", (pred(A::out) is nondet :-
        A : int = list.det_index1_of_first_occurrence([1, 2, 3], 1)), !IO),
    show("list.reverse/2", (pred(A::out) is nondet :- list.reverse([1, 2, 3], A)), !IO),
    show("list.reverse/1=", (pred(A::out) is nondet :-
        A : list.list(int) = list.reverse([1, 2, 3])), !IO),
    show("list.reverse_prepend/3", (pred(A::out) is nondet :-
        list.reverse_prepend([1, 2, 3], [2, 3, 4], A)), !IO),
    show("list.reverse_prepend/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.reverse_prepend([1, 2, 3], [2, 3, 4])), !IO),
    show("list.insert/3", (pred({}::out) is nondet :- list.insert(1, [1, 2, 3], [2, 3, 4])), !IO),
    show("list.delete/3", (pred({}::out) is nondet :- list.delete([1, 2, 3], 1, [2, 3, 4])), !IO),
    show("list.delete_first/3", (pred(A::out) is nondet :- list.delete_first([1, 2, 3], 1, A)), !IO),
    show("list.delete_all/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.delete_all([1, 2, 3], 1)), !IO),
    show("list.delete_all/3", (pred(A::out) is nondet :- list.delete_all([1, 2, 3], 1, A)), !IO),
    show("list.delete_nth/3", (pred(A::out) is nondet :- list.delete_nth([1, 2, 3], 1, A)), !IO),
    show("list.delete_elems/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.delete_elems([1, 2, 3], [2, 3, 4])), !IO),
    show("list.delete_elems/3", (pred(A::out) is nondet :-
        list.delete_elems([1, 2, 3], [2, 3, 4], A)), !IO),
    show("list.sublist/2", (pred({}::out) is nondet :- list.sublist([1, 2, 3], [2, 3, 4])), !IO),
    show("list.replace/4", (pred({}::out) is nondet :-
        list.replace([1, 2, 3], 1, 2, [2, 3, 4])), !IO),
    show("list.replace_first/4", (pred(A::out) is nondet :-
        list.replace_first([1, 2, 3], 1, 2, A)), !IO),
    show("list.replace_all/3=", (pred(A::out) is nondet :-
        A : list.list(int) = list.replace_all([1, 2, 3], 1, 2)), !IO),
    show("list.replace_all/4", (pred(A::out) is nondet :-
        list.replace_all([1, 2, 3], 1, 2, A)), !IO),
    show("list.replace_nth/4", (pred(A::out) is nondet :-
        list.replace_nth([1, 2, 3], 1, 2, A)), !IO),
    show("list.det_replace_nth/3=", (pred(A::out) is nondet :-
        A : list.list(int) = list.det_replace_nth([1, 2, 3], 1, 2)), !IO),
    show("list.det_replace_nth/4", (pred(A::out) is nondet :-
        list.det_replace_nth([1, 2, 3], 1, 2, A)), !IO),
    show("list.../2=", (pred(A::out) is nondet :- A : list.list(int) = list.'..'(1, 2)), !IO),
    show("list.series/3=", (pred(A::out) is nondet :-
        A : list.list(int) = list.series(1, (pred(X1::in) is semidet :- int.odd(X1)),
            (func(X1) = X1 + 1))), !IO),
    show("list.remove_dups/1=", (pred(A::out) is nondet :-
        A : list.list(int) = list.remove_dups([1, 2, 3])), !IO),
    show("list.remove_dups/2", (pred(A::out) is nondet :- list.remove_dups([1, 2, 3], A)), !IO),
    show("list.remove_adjacent_dups/1=", (pred(A::out) is nondet :-
        A : list.list(int) = list.remove_adjacent_dups([1, 2, 3])), !IO),
    show("list.remove_adjacent_dups/2", (pred(A::out) is nondet :-
        list.remove_adjacent_dups([1, 2, 3], A)), !IO),
    show("list.remove_adjacent_dups/3", (pred(A::out) is nondet :-
        list.remove_adjacent_dups((pred(A::in, B::in, ordering(A, B)::out) is det), [1, 2, 3], A)),
            !IO),
    show("list.merge/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.merge([1, 2, 3], [2, 3, 4])), !IO),
    show("list.merge/3", (pred(A::out) is nondet :- list.merge([1, 2, 3], [2, 3, 4], A)), !IO),
    show("list.merge/3=", (pred(A::out) is nondet :-
        A : list.list(int) = list.merge(ordering, [1, 2, 3], [2, 3, 4])), !IO),
    show("list.merge/4", (pred(A::out) is nondet :-
        list.merge((pred(A::in, B::in, ordering(A, B)::out) is det), [1, 2, 3], [2, 3, 4], A)), !IO),
    show("list.merge_and_remove_dups/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.merge_and_remove_dups([1, 2, 3], [2, 3, 4])), !IO),
    show("list.merge_and_remove_dups/3", (pred(A::out) is nondet :-
        list.merge_and_remove_dups([1, 2, 3], [2, 3, 4], A)), !IO),
    show("list.merge_and_remove_dups/3=", (pred(A::out) is nondet :-
        A : list.list(int) = list.merge_and_remove_dups(ordering, [1, 2, 3], [2, 3, 4])), !IO),
    show("list.merge_and_remove_dups/4", (pred(A::out) is nondet :-
        list.merge_and_remove_dups((pred(A::in, B::in, ordering(A, B)::out) is det), [1, 2, 3],
            [2, 3, 4], A)), !IO),
    show("list.sort/1=", (pred(A::out) is nondet :- A : list.list(int) = list.sort([1, 2, 3])), !IO),
    show("list.sort/2", (pred(A::out) is nondet :- list.sort([1, 2, 3], A)), !IO),
    show("list.sort_and_remove_dups/1=", (pred(A::out) is nondet :-
        A : list.list(int) = list.sort_and_remove_dups([1, 2, 3])), !IO),
    show("list.sort_and_remove_dups/2", (pred(A::out) is nondet :-
        list.sort_and_remove_dups([1, 2, 3], A)), !IO),
    show("list.sort/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.sort(ordering, [1, 2, 3])), !IO),
    show("list.sort/3", (pred(A::out) is nondet :-
        list.sort((pred(A::in, B::in, ordering(A, B)::out) is det), [1, 2, 3], A)), !IO),
    show("list.sort_and_remove_dups/3", (pred(A::out) is nondet :-
        list.sort_and_remove_dups((pred(A::in, B::in, ordering(A, B)::out) is det), [1, 2, 3], A)),
            !IO),
    show("list.split_list/4", (pred({A, B}::out) is nondet :-
        list.split_list(1, [1, 2, 3], A, B)), !IO),
    show("list.det_split_list/4", (pred({A, B}::out) is nondet :-
        list.det_split_list(1, [1, 2, 3], A, B)), !IO),
    show("list.split_upto/4", (pred({A, B}::out) is nondet :-
        list.split_upto(1, [1, 2, 3], A, B)), !IO),
    show("list.last/2", (pred(A::out) is nondet :- list.last([1, 2, 3], A)), !IO),
    show("list.det_last/1=", (pred(A::out) is nondet :- A : int = list.det_last([1, 2, 3])), !IO),
    show("list.det_last/2", (pred(A::out) is nondet :- list.det_last([1, 2, 3], A)), !IO),
    show("list.split_last/3", (pred({A, B}::out) is nondet :-
        list.split_last([1, 2, 3], A, B)), !IO),
    show("list.det_split_last/3", (pred({A, B}::out) is nondet :-
        list.det_split_last([1, 2, 3], A, B)), !IO),
    show("list.take/3", (pred(A::out) is nondet :- list.take(1, [1, 2, 3], A)), !IO),
    show("list.det_take/3", (pred(A::out) is nondet :- list.det_take(1, [1, 2, 3], A)), !IO),
    show("list.take_upto/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.take_upto(1, [1, 2, 3])), !IO),
    show("list.take_upto/3", (pred(A::out) is nondet :- list.take_upto(1, [1, 2, 3], A)), !IO),
    show("list.drop/3", (pred(A::out) is nondet :- list.drop(1, [1, 2, 3], A)), !IO),
    show("list.det_drop/3", (pred(A::out) is nondet :- list.det_drop(1, [1, 2, 3], A)), !IO),
    show("list.take_while/4", (pred({A, B}::out) is nondet :-
        list.take_while((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3], A, B)), !IO),
    show("list.take_while/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.take_while((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3])),
            !IO),
    show("list.take_while/3", (pred(A::out) is nondet :-
        list.take_while((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3], A)), !IO),
    show("list.drop_while/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.drop_while((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3])),
            !IO),
    show("list.drop_while/3", (pred(A::out) is nondet :-
        list.drop_while((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3], A)), !IO),
    show("list.duplicate/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.duplicate(1, 2)), !IO),
    show("list.duplicate/3", (pred(A::out) is nondet :- list.duplicate(1, 2, A)), !IO),
    show("list.all_same/1", (pred({}::out) is nondet :- list.all_same([1, 2, 3])), !IO),
    show("list.condense/1=", (pred(A::out) is nondet :-
        A : list.list(int) = list.condense([[1, 2, 3], [2, 3, 4], [1, 3, 4]])), !IO),
    show("list.condense/2", (pred(A::out) is nondet :-
        list.condense([[1, 2, 3], [2, 3, 4], [1, 3, 4]], A)), !IO),
    show("list.chunk/2=", (pred(A::out) is nondet :-
        A : list.list(list.list(int)) = list.chunk([1, 2, 3], 1)), !IO),
    show("list.chunk/3", (pred(A::out) is nondet :- list.chunk([1, 2, 3], 1, A)), !IO),
    show("list.zip/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.zip([1, 2, 3], [2, 3, 4])), !IO),
    show("list.zip/3", (pred(A::out) is nondet :- list.zip([1, 2, 3], [2, 3, 4], A)), !IO),
    show("list.perm/2", (pred(A::out) is nondet :- list.perm([1, 2, 3], A)), !IO),
    show("list.list_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = list.list_to_doc([1, 2, 3])), !IO),
    show("list.find_first_match/3", (pred(A::out) is nondet :-
        list.find_first_match((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3], A)), !IO),
    show("list.any_true/2", (pred({}::out) is nondet :-
        list.any_true((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3])), !IO),
    show("list.any_false/2", (pred({}::out) is nondet :-
        list.any_false((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3])), !IO),
    show("list.all_true/2", (pred({}::out) is nondet :-
        list.all_true((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3])), !IO),
    show("list.all_false/2", (pred({}::out) is nondet :-
        list.all_false((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3])), !IO),
    show("list.all_true_corresponding/3", (pred({}::out) is nondet :-
        list.all_true_corresponding((pred(X1::in, _::in) is semidet :- int.odd(X1)), [1, 2, 3],
            [2, 3, 4])), !IO),
    show("list.all_false_corresponding/3", (pred({}::out) is nondet :-
        list.all_false_corresponding((pred(X1::in, _::in) is semidet :- int.odd(X1)), [1, 2, 3],
            [2, 3, 4])), !IO),
    show("list.filter/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.filter((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3])), !IO),
    show("list.filter/3", (pred(A::out) is nondet :-
        list.filter((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3], A)), !IO),
    show("list.filter/4", (pred({A, B}::out) is nondet :-
        list.filter((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3], A, B)), !IO),
    show("list.negated_filter/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.negated_filter((pred(X1::in) is semidet :- int.odd(X1)),
            [1, 2, 3])), !IO),
    show("list.negated_filter/3", (pred(A::out) is nondet :-
        list.negated_filter((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3], A)), !IO),
    show("list.filter_map/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.filter_map((func(X1) = X1 + 1 is semidet :- int.odd(X1)),
            [1, 2, 3])), !IO),
    show("list.filter_map/3", (pred(A::out) is nondet :-
        list.filter_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)), [1, 2, 3], A)), !IO),
    show("list.filter_map/4", (pred({A, B}::out) is nondet :-
        list.filter_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)), [1, 2, 3], A, B)),
            !IO),
    show("list.find_first_map/3", (pred(A::out) is nondet :-
        list.find_first_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)), [1, 2, 3], A)),
            !IO),
    show("list.find_first_map2/4", (pred({A, B}::out) is nondet :-
        list.find_first_map2((pred(X1::in, X1 + 1::out, X1 + 1::out) is semidet :- int.odd(X1)),
            [1, 2, 3], A, B)), !IO),
    show("list.find_first_map3/5", (pred({A, B, C}::out) is nondet :-
        list.find_first_map3((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out) is semidet :-
            int.odd(X1)), [1, 2, 3], A, B, C)), !IO),
    show("list.find_index_of_match/4", (pred(A::out) is nondet :-
        list.find_index_of_match((pred(X1::in) is semidet :- int.odd(X1)), [1, 2, 3], 1, A)), !IO),
    show("list.map/2=", (pred(A::out) is nondet :-
        A : list.list(int) = list.map((func(X1) = X1 + 1), [1, 2, 3])), !IO),
    show("list.map/3", (pred(A::out) is nondet :-
        list.map((pred(X1::in, X1 + 1::out) is det), [1, 2, 3], A)), !IO),
    show("list.map2/4", (pred({A, B}::out) is nondet :-
        list.map2((pred(X1::in, X1 + 1::out, X1 + 1::out) is det), [1, 2, 3], A, B)), !IO),
    show("list.map3/5", (pred({A, B, C}::out) is nondet :-
        list.map3((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out) is det), [1, 2, 3], A, B,
            C)), !IO),
    show("list.map4/6", (pred({A, B, C, D}::out) is nondet :-
        list.map4((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out) is det),
            [1, 2, 3], A, B, C, D)), !IO),
    show("list.map5/7", (pred({A, B, C, D, E}::out) is nondet :-
        list.map5((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out)
            is det), [1, 2, 3], A, B, C, D, E)), !IO),
    show("list.map6/8", (pred({A, B, C, D, E, F}::out) is nondet :-
        list.map6((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out,
            X1 + 1::out) is det), [1, 2, 3], A, B, C, D, E, F)), !IO),
    show("list.map7/9", (pred({A, B, C, D, E, F, G}::out) is nondet :-
        list.map7((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out,
            X1 + 1::out, X1 + 1::out) is det), [1, 2, 3], A, B, C, D, E, F, G)), !IO),
    show("list.map8/10", (pred({A, B, C, D, E, F, G, H}::out) is nondet :-
        list.map8((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out,
            X1 + 1::out, X1 + 1::out, X1 + 1::out) is det), [1, 2, 3], A, B, C, D, E, F, G, H)),
            !IO),
    show("list.map_corresponding/3=", (pred(A::out) is nondet :-
        A : list.list(int) = list.map_corresponding((func(X1, X2) = 2 * X2 + X1), [1, 2, 3],
            [2, 3, 4])), !IO),
    show("list.map_corresponding/4", (pred(A::out) is nondet :-
        list.map_corresponding((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), [1, 2, 3],
            [2, 3, 4], A)), !IO),
    show("list.map_corresponding3/4=", (pred(A::out) is nondet :-
        A : list.list(int) = list.map_corresponding3((func(X1, _, X3) = 2 * X3 + X1), [1, 2, 3],
            [2, 3, 4], [1, 3, 4])), !IO),
    show("list.map_corresponding3/5", (pred(A::out) is nondet :-
        list.map_corresponding3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det), [1, 2, 3],
            [2, 3, 4], [1, 3, 4], A)), !IO),
    show("list.filter_map_corresponding/3=", (pred(A::out) is nondet :-
        A : list.list(int) = list.filter_map_corresponding((func(X1, X2) = 2 * X2 + X1 is semidet :-
            int.odd(X1)), [1, 2, 3], [2, 3, 4])), !IO),
    show("list.filter_map_corresponding/4", (pred(A::out) is nondet :-
        list.filter_map_corresponding((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :-
            int.odd(X1)), [1, 2, 3], [2, 3, 4], A)), !IO),
    show("list.filter_map_corresponding3/4=", (pred(A::out) is nondet :-
        A : list.list(int) = list.filter_map_corresponding3((func(X1, _, X3) = 2 * X3 + X1
            is semidet :- int.odd(X1)), [1, 2, 3], [2, 3, 4], [1, 3, 4])), !IO),
    show("list.filter_map_corresponding3/5", (pred(A::out) is nondet :-
        list.filter_map_corresponding3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is semidet :-
            int.odd(X1)), [1, 2, 3], [2, 3, 4], [1, 3, 4], A)), !IO),
    show("list.foldl/3=", (pred(A::out) is nondet :-
        A : int = list.foldl((func(X1, X2) = 2 * X2 + X1), [1, 2, 3], 1)), !IO),
    show("list.foldl/4", (pred(A::out) is nondet :-
        list.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), [1, 2, 3], 1, A)), !IO),
    show("list.foldl2/6", (pred({A, B}::out) is nondet :-
        list.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            [1, 2, 3], 1, A, 2, B)), !IO),
    show("list.foldl3/8", (pred({A, B, C}::out) is nondet :-
        list.foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), [1, 2, 3], 1, A, 2, B, 3, C)), !IO),
    show("list.foldl4/10", (pred({A, B, C, D}::out) is nondet :-
        list.foldl4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), [1, 2, 3], 1, A, 2, B, 3, C, 4,
            D)), !IO),
    show("list.foldl5/12", (pred({A, B, C, D, E}::out) is nondet :-
        list.foldl5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            [1, 2, 3], 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("list.foldl6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        list.foldl6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), [1, 2, 3], 1, A, 2, B, 3, C, 4, D, 5, E, 6, F)), !IO),
    show("list.foldl7/16", (pred({A, B, C, D, E, F, G}::out) is nondet :-
        list.foldl7((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out, X14::in, 2 * X14 + X1::out) is det), [1, 2, 3], 1, A, 2, B, 3, C, 4,
            D, 5, E, 6, F, 7, G)), !IO),
    show("list.foldl8/18", (pred({A, B, C, D, E, F, G, H}::out) is nondet :-
        list.foldl8((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out, X14::in, 2 * X14 + X1::out, X16::in, 2 * X16 + X1::out) is det),
            [1, 2, 3], 1, A, 2, B, 3, C, 4, D, 5, E, 6, F, 7, G, 8, H)), !IO),
    show("list.foldr/3=", (pred(A::out) is nondet :-
        A : int = list.foldr((func(X1, X2) = 2 * X2 + X1), [1, 2, 3], 1)), !IO),
    show("list.foldr/4", (pred(A::out) is nondet :-
        list.foldr((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), [1, 2, 3], 1, A)), !IO),
    show("list.foldr2/6", (pred({A, B}::out) is nondet :-
        list.foldr2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            [1, 2, 3], 1, A, 2, B)), !IO),
    show("list.foldr3/8", (pred({A, B, C}::out) is nondet :-
        list.foldr3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), [1, 2, 3], 1, A, 2, B, 3, C)), !IO),
    show("list.foldl_corresponding/5", (pred(A::out) is nondet :-
        list.foldl_corresponding((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det), [1, 2, 3],
            [2, 3, 4], 1, A)), !IO),
    show("list.foldl_corresponding/4=", (pred(A::out) is nondet :-
        A : int = list.foldl_corresponding((func(X1, _, X3) = 2 * X3 + X1), [1, 2, 3], [2, 3, 4],
            1)), !IO),
    show("list.foldl2_corresponding/7", (pred({A, B}::out) is nondet :-
        list.foldl2_corresponding((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), [1, 2, 3], [2, 3, 4], 1, A, 2, B)), !IO),
    show("list.foldl3_corresponding/9", (pred({A, B, C}::out) is nondet :-
        list.foldl3_corresponding((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out, X7::in, 2 * X7 + X1::out) is det), [1, 2, 3], [2, 3, 4], 1, A, 2, B,
            3, C)), !IO),
    show("list.foldl4_corresponding/11", (pred({A, B, C, D}::out) is nondet :-
        list.foldl4_corresponding((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out, X7::in, 2 * X7 + X1::out, X9::in, 2 * X9 + X1::out) is det),
            [1, 2, 3], [2, 3, 4], 1, A, 2, B, 3, C, 4, D)), !IO),
    show("list.foldl_corresponding3/6", (pred(A::out) is nondet :-
        list.foldl_corresponding3((pred(X1::in, _::in, _::in, X4::in, 2 * X4 + X1::out) is det),
            [1, 2, 3], [2, 3, 4], [1, 3, 4], 1, A)), !IO),
    show("list.foldl2_corresponding3/8", (pred({A, B}::out) is nondet :-
        list.foldl2_corresponding3((pred(X1::in, _::in, _::in, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), [1, 2, 3], [2, 3, 4], [1, 3, 4], 1, A, 2, B)), !IO),
    show("list.foldl3_corresponding3/10", (pred({A, B, C}::out) is nondet :-
        list.foldl3_corresponding3((pred(X1::in, _::in, _::in, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), [1, 2, 3], [2, 3, 4], [1, 3, 4], 1,
            A, 2, B, 3, C)), !IO),
    show("list.foldl4_corresponding3/12", (pred({A, B, C, D}::out) is nondet :-
        list.foldl4_corresponding3((pred(X1::in, _::in, _::in, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            [1, 2, 3], [2, 3, 4], [1, 3, 4], 1, A, 2, B, 3, C, 4, D)), !IO),
    show("list.map_foldl/5", (pred({A, B}::out) is nondet :-
        list.map_foldl((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out) is det), [1, 2, 3],
            A, 1, B)), !IO),
    show("list.map_foldl2/7", (pred({A, B, C}::out) is nondet :-
        list.map_foldl2((pred(X1::in, X1 + 1::out, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), [1, 2, 3], A, 1, B, 2, C)), !IO),
    show("list.map2_foldl/6", (pred({A, B, C}::out) is nondet :-
        list.map2_foldl((pred(X1::in, 2 * X4 + X1::out, 2 * X4 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), [1, 2, 3], A, B, 1, C)), !IO),
    show("list.map2_foldl3/10", (pred({A, B, C, D, E}::out) is nondet :-
        list.map2_foldl3((pred(X1::in, X1 + 1::out, X1 + 1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), [1, 2, 3], A, B, 1, C, 2, D, 3,
            E)), !IO),
    show("list.map2_foldl4/12", (pred({A, B, C, D, E, F}::out) is nondet :-
        list.map2_foldl4((pred(X1::in, X1 + 1::out, X1 + 1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            [1, 2, 3], A, B, 1, C, 2, D, 3, E, 4, F)), !IO),
    show("list.map3_foldl/7", (pred({A, B, C, D}::out) is nondet :-
        list.map3_foldl((pred(X1::in, 2 * X5 + X1::out, 2 * X5 + X1::out, 2 * X5 + X1::out, X5::in,
            2 * X5 + X1::out) is det), [1, 2, 3], A, B, C, 1, D)), !IO),
    show("list.map4_foldl/8", (pred({A, B, C, D, E}::out) is nondet :-
        list.map4_foldl((pred(X1::in, 2 * X6 + X1::out, 2 * X6 + X1::out, 2 * X6 + X1::out,
            2 * X6 + X1::out, X6::in, 2 * X6 + X1::out) is det), [1, 2, 3], A, B, C, D, 1, E)), !IO),
    show("list.map_foldr/5", (pred({A, B}::out) is nondet :-
        list.map_foldr((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out) is det), [1, 2, 3],
            A, 1, B)), !IO),
    show("list.map_corresponding_foldl/6", (pred({A, B}::out) is nondet :-
        list.map_corresponding_foldl((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in,
            2 * X4 + X1::out) is det), [1, 2, 3], [2, 3, 4], A, 1, B)), !IO),
    show("list.map_corresponding_foldl2/8", (pred({A, B, C}::out) is nondet :-
        list.map_corresponding_foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in,
            2 * X4 + X1::out, X6::in, 2 * X6 + X1::out) is det), [1, 2, 3], [2, 3, 4], A, 1, B, 2,
            C)), !IO),
    show("list.map_corresponding_foldl3/10", (pred({A, B, C, D}::out) is nondet :-
        list.map_corresponding_foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in,
            2 * X4 + X1::out, X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det),
            [1, 2, 3], [2, 3, 4], A, 1, B, 2, C, 3, D)), !IO),
    show("list.map_corresponding3_foldl/7", (pred({A, B}::out) is nondet :-
        list.map_corresponding3_foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), [1, 2, 3], [2, 3, 4], [1, 3, 4], A, 1, B)), !IO),
    show("list.filter_map_foldl/5", (pred({A, B}::out) is nondet :-
        list.filter_map_foldl((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out)
            is semidet :- int.odd(X1)), [1, 2, 3], A, 1, B)), !IO).

:- pred one_or_more_calls(io.io::di, io.io::uo) is cc_multi.

one_or_more_calls(!IO) :-
    show("one_or_more.one_or_more_to_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.one_or_more_to_list(one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.list_to_one_or_more/2", (pred(A::out) is nondet :-
        one_or_more.list_to_one_or_more([1, 2, 3], A)), !IO),
    show("one_or_more.det_list_to_one_or_more/2", (pred(A::out) is nondet :-
        one_or_more.det_list_to_one_or_more([1, 2, 3], A)), !IO),
    show("one_or_more.head/1=", (pred(A::out) is nondet :-
        A : int = one_or_more.head(one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.tail/1=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.tail(one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.cons/2=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.cons(1, one_or_more.one_or_more(1, [2]))),
            !IO),
    show("one_or_more.cons/3", (pred(A::out) is nondet :-
        one_or_more.cons(1, one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.append/3", (pred(A::out) is nondet :-
        one_or_more.append(one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), A)),
            !IO),
    show("one_or_more.++/2=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.'++'(one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.append_one_or_more_list/3", (pred(A::out) is nondet :-
        one_or_more.append_one_or_more_list(one_or_more.one_or_more(1, [2]), [1, 2, 3], A)), !IO),
    show("one_or_more.append_list_one_or_more/3", (pred(A::out) is nondet :-
        one_or_more.append_list_one_or_more([1, 2, 3], one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.length/1=", (pred(A::out) is nondet :-
        A : int = one_or_more.length(one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.length/2", (pred(A::out) is nondet :-
        one_or_more.length(one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.same_length/2", (pred({}::out) is nondet :-
        one_or_more.same_length(one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]))),
            !IO),
    show("one_or_more.same_length3/3", (pred({}::out) is nondet :-
        one_or_more.same_length3(one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]),
            one_or_more.one_or_more(3, [4]))), !IO),
    show("one_or_more.member/2", (pred({}::out) is nondet :-
        one_or_more.member(1, one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.member_index0/3", (pred({}::out) is nondet :-
        one_or_more.member_index0(1, one_or_more.one_or_more(1, [2]), 2)), !IO),
    show("one_or_more.member_indexes0/3", (pred(A::out) is nondet :-
        one_or_more.member_indexes0(1, one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.contains/2", (pred({}::out) is nondet :-
        one_or_more.contains(one_or_more.one_or_more(1, [2]), 1)), !IO),
    show("one_or_more.index0/3", (pred(A::out) is nondet :-
        one_or_more.index0(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.index1/3", (pred(A::out) is nondet :-
        one_or_more.index1(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.det_index0/2=", (pred(A::out) is nondet :-
        A : int = one_or_more.det_index0(one_or_more.one_or_more(1, [2]), 1)), !IO),
    show("one_or_more.det_index0/3", (pred(A::out) is nondet :-
        one_or_more.det_index0(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.det_index1/2=", (pred(A::out) is nondet :-
        A : int = one_or_more.det_index1(one_or_more.one_or_more(1, [2]), 1)), !IO),
    show("one_or_more.det_index1/3", (pred(A::out) is nondet :-
        one_or_more.det_index1(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.nth_member_search/3", (pred(A::out) is nondet :-
        one_or_more.nth_member_search(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.nth_member_lookup/3", (pred(A::out) is nondet :-
        one_or_more.nth_member_lookup(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.index0_of_first_occurrence/3", (pred(A::out) is nondet :-
        one_or_more.index0_of_first_occurrence(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.index1_of_first_occurrence/3", (pred(A::out) is nondet :-
        one_or_more.index1_of_first_occurrence(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.det_index0_of_first_occurrence/2=", (pred(A::out) is nondet :-
        A : int = one_or_more.det_index0_of_first_occurrence(one_or_more.one_or_more(1, [2]), 1)),
            !IO),
    show("one_or_more.det_index1_of_first_occurrence/2=", (pred(A::out) is nondet :-
        A : int = one_or_more.det_index1_of_first_occurrence(one_or_more.one_or_more(1, [2]), 1)),
            !IO),
    show("one_or_more.reverse/1=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.reverse(one_or_more.one_or_more(1, [2]))),
            !IO),
    show("one_or_more.reverse/2", (pred(A::out) is nondet :-
        one_or_more.reverse(one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.delete/3", (pred(A::out) is nondet :-
        one_or_more.delete(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.delete_first/3", (pred(A::out) is nondet :-
        one_or_more.delete_first(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.delete_all/2=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.delete_all(one_or_more.one_or_more(1, [2]), 1)), !IO),
    show("one_or_more.delete_all/3", (pred(A::out) is nondet :-
        one_or_more.delete_all(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.delete_elems/2=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.delete_elems(one_or_more.one_or_more(1, [2]), [1, 2, 3])),
            !IO),
    show("one_or_more.delete_elems/3", (pred(A::out) is nondet :-
        one_or_more.delete_elems(one_or_more.one_or_more(1, [2]), [1, 2, 3], A)), !IO),
    show("one_or_more.sublist/2", (pred({}::out) is nondet :-
        one_or_more.sublist(one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.replace/4", (pred({}::out) is nondet :-
        one_or_more.replace(one_or_more.one_or_more(1, [2]), 1, 2, one_or_more.one_or_more(2,
            [3]))), !IO),
    show("one_or_more.replace_first/4", (pred(A::out) is nondet :-
        one_or_more.replace_first(one_or_more.one_or_more(1, [2]), 1, 2, A)), !IO),
    show("one_or_more.replace_all/3=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.replace_all(one_or_more.one_or_more(1, [2]),
            1, 2)), !IO),
    show("one_or_more.replace_all/4", (pred(A::out) is nondet :-
        one_or_more.replace_all(one_or_more.one_or_more(1, [2]), 1, 2, A)), !IO),
    show("one_or_more.replace_nth/4", (pred(A::out) is nondet :-
        one_or_more.replace_nth(one_or_more.one_or_more(1, [2]), 1, 2, A)), !IO),
    show("one_or_more.det_replace_nth/3=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.det_replace_nth(one_or_more.one_or_more(1,
            [2]), 1, 2)), !IO),
    show("one_or_more.det_replace_nth/4", (pred(A::out) is nondet :-
        one_or_more.det_replace_nth(one_or_more.one_or_more(1, [2]), 1, 2, A)), !IO),
    show("one_or_more.remove_dups/1=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.remove_dups(one_or_more.one_or_more(1,
            [2]))), !IO),
    show("one_or_more.remove_dups/2", (pred(A::out) is nondet :-
        one_or_more.remove_dups(one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.remove_adjacent_dups/1=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) =
            one_or_more.remove_adjacent_dups(one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.remove_adjacent_dups/2", (pred(A::out) is nondet :-
        one_or_more.remove_adjacent_dups(one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.remove_adjacent_dups/3", (pred(A::out) is nondet :-
        one_or_more.remove_adjacent_dups((pred(A::in, B::in, ordering(A, B)::out) is det),
            one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.merge/2=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.merge(one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.merge/3", (pred(A::out) is nondet :-
        one_or_more.merge(one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), A)),
            !IO),
    show("one_or_more.merge/3=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.merge(ordering, one_or_more.one_or_more(1,
            [2]), one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.merge/4", (pred(A::out) is nondet :-
        one_or_more.merge((pred(A::in, B::in, ordering(A, B)::out) is det),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), A)), !IO),
    show("one_or_more.merge_and_remove_dups/2=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) =
            one_or_more.merge_and_remove_dups(one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.merge_and_remove_dups/3", (pred(A::out) is nondet :-
        one_or_more.merge_and_remove_dups(one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]), A)), !IO),
    show("one_or_more.merge_and_remove_dups/3=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.merge_and_remove_dups(ordering,
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.merge_and_remove_dups/4", (pred(A::out) is nondet :-
        one_or_more.merge_and_remove_dups((pred(A::in, B::in, ordering(A, B)::out) is det),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), A)), !IO),
    show("one_or_more.sort/1=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.sort(one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.sort/2", (pred(A::out) is nondet :-
        one_or_more.sort(one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.sort_and_remove_dups/1=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) =
            one_or_more.sort_and_remove_dups(one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.sort_and_remove_dups/2", (pred(A::out) is nondet :-
        one_or_more.sort_and_remove_dups(one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.sort/2=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.sort(ordering, one_or_more.one_or_more(1,
            [2]))), !IO),
    show("one_or_more.sort/3", (pred(A::out) is nondet :-
        one_or_more.sort((pred(A::in, B::in, ordering(A, B)::out) is det),
            one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.sort_and_remove_dups/3", (pred(A::out) is nondet :-
        one_or_more.sort_and_remove_dups((pred(A::in, B::in, ordering(A, B)::out) is det),
            one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.split_list/4", (pred({A, B}::out) is nondet :-
        one_or_more.split_list(1, one_or_more.one_or_more(1, [2]), A, B)), !IO),
    show("one_or_more.det_split_list/4", (pred({A, B}::out) is nondet :-
        one_or_more.det_split_list(1, one_or_more.one_or_more(1, [2]), A, B)), !IO),
    show("one_or_more.split_upto/4", (pred({A, B}::out) is nondet :-
        one_or_more.split_upto(1, one_or_more.one_or_more(1, [2]), A, B)), !IO),
    show("one_or_more.last/1=", (pred(A::out) is nondet :-
        A : int = one_or_more.last(one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.last/2", (pred(A::out) is nondet :-
        one_or_more.last(one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.split_last/3", (pred({A, B}::out) is nondet :-
        one_or_more.split_last(one_or_more.one_or_more(1, [2]), A, B)), !IO),
    show("one_or_more.all_same/1", (pred({}::out) is nondet :-
        one_or_more.all_same(one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.condense/1=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.condense([one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]), one_or_more.one_or_more(3, [4])])), !IO),
    show("one_or_more.condense/2", (pred(A::out) is nondet :-
        one_or_more.condense([one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]),
            one_or_more.one_or_more(3, [4])], A)), !IO),
    show("one_or_more.chunk/2=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(one_or_more.one_or_more(int)) =
            one_or_more.chunk(one_or_more.one_or_more(1, [2]), 1)), !IO),
    show("one_or_more.chunk/3", (pred(A::out) is nondet :-
        one_or_more.chunk(one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.zip/2=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.zip(one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.zip/3", (pred(A::out) is nondet :-
        one_or_more.zip(one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), A)), !IO),
    show("one_or_more.perm/2", (pred(A::out) is nondet :-
        one_or_more.perm(one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.one_or_more_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = one_or_more.one_or_more_to_doc(one_or_more.one_or_more(1, [2]))),
            !IO),
    show("one_or_more.find_first_match/3", (pred(A::out) is nondet :-
        one_or_more.find_first_match((pred(X1::in) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.any_true/2", (pred({}::out) is nondet :-
        one_or_more.any_true((pred(X1::in) is semidet :- int.odd(X1)), one_or_more.one_or_more(1,
            [2]))), !IO),
    show("one_or_more.any_false/2", (pred({}::out) is nondet :-
        one_or_more.any_false((pred(X1::in) is semidet :- int.odd(X1)), one_or_more.one_or_more(1,
            [2]))), !IO),
    show("one_or_more.all_true/2", (pred({}::out) is nondet :-
        one_or_more.all_true((pred(X1::in) is semidet :- int.odd(X1)), one_or_more.one_or_more(1,
            [2]))), !IO),
    show("one_or_more.all_false/2", (pred({}::out) is nondet :-
        one_or_more.all_false((pred(X1::in) is semidet :- int.odd(X1)), one_or_more.one_or_more(1,
            [2]))), !IO),
    show("one_or_more.all_true_corresponding/3", (pred({}::out) is nondet :-
        one_or_more.all_true_corresponding((pred(X1::in, _::in) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.all_false_corresponding/3", (pred({}::out) is nondet :-
        one_or_more.all_false_corresponding((pred(X1::in, _::in) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.filter/2=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.filter((pred(X1::in) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.filter/3", (pred(A::out) is nondet :-
        one_or_more.filter((pred(X1::in) is semidet :- int.odd(X1)), one_or_more.one_or_more(1,
            [2]), A)), !IO),
    show("one_or_more.filter/4", (pred({A, B}::out) is nondet :-
        one_or_more.filter((pred(X1::in) is semidet :- int.odd(X1)), one_or_more.one_or_more(1,
            [2]), A, B)), !IO),
    show("one_or_more.negated_filter/2=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.negated_filter((pred(X1::in) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.negated_filter/3", (pred(A::out) is nondet :-
        one_or_more.negated_filter((pred(X1::in) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.filter_map/2=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.filter_map((func(X1) = X1 + 1 is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.filter_map/3", (pred(A::out) is nondet :-
        one_or_more.filter_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.filter_map/4", (pred({A, B}::out) is nondet :-
        one_or_more.filter_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]), A, B)), !IO),
    show("one_or_more.find_first_map/3", (pred(A::out) is nondet :-
        one_or_more.find_first_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]), A)), !IO),
    show("one_or_more.find_first_map2/4", (pred({A, B}::out) is nondet :-
        one_or_more.find_first_map2((pred(X1::in, X1 + 1::out, X1 + 1::out) is semidet :-
            int.odd(X1)), one_or_more.one_or_more(1, [2]), A, B)), !IO),
    show("one_or_more.find_first_map3/5", (pred({A, B, C}::out) is nondet :-
        one_or_more.find_first_map3((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out)
            is semidet :- int.odd(X1)), one_or_more.one_or_more(1, [2]), A, B, C)), !IO),
    show("one_or_more.find_index_of_match/4", (pred(A::out) is nondet :-
        one_or_more.find_index_of_match((pred(X1::in) is semidet :- int.odd(X1)),
            one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.map/2=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) = one_or_more.map((func(X1) = X1 + 1),
            one_or_more.one_or_more(1, [2]))), !IO),
    show("one_or_more.map/3", (pred(A::out) is nondet :-
        one_or_more.map((pred(X1::in, X1 + 1::out) is det), one_or_more.one_or_more(1, [2]), A)),
            !IO),
    show("one_or_more.map2/4", (pred({A, B}::out) is nondet :-
        one_or_more.map2((pred(X1::in, X1 + 1::out, X1 + 1::out) is det), one_or_more.one_or_more(1,
            [2]), A, B)), !IO),
    show("one_or_more.map3/5", (pred({A, B, C}::out) is nondet :-
        one_or_more.map3((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out) is det),
            one_or_more.one_or_more(1, [2]), A, B, C)), !IO),
    show("one_or_more.map4/6", (pred({A, B, C, D}::out) is nondet :-
        one_or_more.map4((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out) is det),
            one_or_more.one_or_more(1, [2]), A, B, C, D)), !IO),
    show("one_or_more.map5/7", (pred({A, B, C, D, E}::out) is nondet :-
        one_or_more.map5((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out,
            X1 + 1::out) is det), one_or_more.one_or_more(1, [2]), A, B, C, D, E)), !IO),
    show("one_or_more.map6/8", (pred({A, B, C, D, E, F}::out) is nondet :-
        one_or_more.map6((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out,
            X1 + 1::out, X1 + 1::out) is det), one_or_more.one_or_more(1, [2]), A, B, C, D, E, F)),
            !IO),
    show("one_or_more.map7/9", (pred({A, B, C, D, E, F, G}::out) is nondet :-
        one_or_more.map7((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out,
            X1 + 1::out, X1 + 1::out, X1 + 1::out) is det), one_or_more.one_or_more(1, [2]), A, B,
            C, D, E, F, G)), !IO),
    show("one_or_more.map8/10", (pred({A, B, C, D, E, F, G, H}::out) is nondet :-
        one_or_more.map8((pred(X1::in, X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out,
            X1 + 1::out, X1 + 1::out, X1 + 1::out, X1 + 1::out) is det), one_or_more.one_or_more(1,
            [2]), A, B, C, D, E, F, G, H)), !IO),
    show("one_or_more.map_corresponding/3=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) =
            one_or_more.map_corresponding((func(X1, X2) = 2 * X2 + X1), one_or_more.one_or_more(1,
            [2]), one_or_more.one_or_more(2, [3]))), !IO),
    show("one_or_more.map_corresponding/4", (pred(A::out) is nondet :-
        one_or_more.map_corresponding((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), A)), !IO),
    show("one_or_more.map_corresponding3/4=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) =
            one_or_more.map_corresponding3((func(X1, _, X3) = 2 * X3 + X1),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]),
            one_or_more.one_or_more(3, [4]))), !IO),
    show("one_or_more.map_corresponding3/5", (pred(A::out) is nondet :-
        one_or_more.map_corresponding3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]),
            one_or_more.one_or_more(3, [4]), A)), !IO),
    show("one_or_more.filter_map_corresponding/3=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.filter_map_corresponding((func(X1, X2) = 2 * X2 + X1
            is semidet :- int.odd(X1)), one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2,
            [3]))), !IO),
    show("one_or_more.filter_map_corresponding/4", (pred(A::out) is nondet :-
        one_or_more.filter_map_corresponding((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :-
            int.odd(X1)), one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), A)),
            !IO),
    show("one_or_more.filter_map_corresponding3/4=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more.filter_map_corresponding3((func(X1, _, X3) = 2 * X3 + X1
            is semidet :- int.odd(X1)), one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2,
            [3]), one_or_more.one_or_more(3, [4]))), !IO),
    show("one_or_more.filter_map_corresponding3/5", (pred(A::out) is nondet :-
        one_or_more.filter_map_corresponding3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out)
            is semidet :- int.odd(X1)), one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2,
            [3]), one_or_more.one_or_more(3, [4]), A)), !IO),
    show("one_or_more.foldl/3=", (pred(A::out) is nondet :-
        A : int = one_or_more.foldl((func(X1, X2) = 2 * X2 + X1), one_or_more.one_or_more(1, [2]),
            1)), !IO),
    show("one_or_more.foldl/4", (pred(A::out) is nondet :-
        one_or_more.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.foldl2/6", (pred({A, B}::out) is nondet :-
        one_or_more.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), one_or_more.one_or_more(1, [2]), 1, A, 2, B)), !IO),
    show("one_or_more.foldl3/8", (pred({A, B, C}::out) is nondet :-
        one_or_more.foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), one_or_more.one_or_more(1, [2]), 1, A, 2, B, 3, C)), !IO),
    show("one_or_more.foldl4/10", (pred({A, B, C, D}::out) is nondet :-
        one_or_more.foldl4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), one_or_more.one_or_more(1, [2]), 1,
            A, 2, B, 3, C, 4, D)), !IO),
    show("one_or_more.foldl5/12", (pred({A, B, C, D, E}::out) is nondet :-
        one_or_more.foldl5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("one_or_more.foldl6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        one_or_more.foldl6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), one_or_more.one_or_more(1, [2]), 1, A, 2, B, 3, C, 4, D, 5,
            E, 6, F)), !IO),
    show("one_or_more.foldr/3=", (pred(A::out) is nondet :-
        A : int = one_or_more.foldr((func(X1, X2) = 2 * X2 + X1), one_or_more.one_or_more(1, [2]),
            1)), !IO),
    show("one_or_more.foldr/4", (pred(A::out) is nondet :-
        one_or_more.foldr((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), 1, A)), !IO),
    show("one_or_more.foldr2/6", (pred({A, B}::out) is nondet :-
        one_or_more.foldr2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), one_or_more.one_or_more(1, [2]), 1, A, 2, B)), !IO),
    show("one_or_more.foldr3/8", (pred({A, B, C}::out) is nondet :-
        one_or_more.foldr3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), one_or_more.one_or_more(1, [2]), 1, A, 2, B, 3, C)), !IO),
    show("one_or_more.foldl_corresponding/5", (pred(A::out) is nondet :-
        one_or_more.foldl_corresponding((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), 1, A)), !IO),
    show("one_or_more.foldl_corresponding/4=", (pred(A::out) is nondet :-
        A : int = one_or_more.foldl_corresponding((func(X1, _, X3) = 2 * X3 + X1),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), 1)), !IO),
    show("one_or_more.foldl2_corresponding/7", (pred({A, B}::out) is nondet :-
        one_or_more.foldl2_corresponding((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2,
            [3]), 1, A, 2, B)), !IO),
    show("one_or_more.foldl3_corresponding/9", (pred({A, B, C}::out) is nondet :-
        one_or_more.foldl3_corresponding((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out, X7::in, 2 * X7 + X1::out) is det), one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]), 1, A, 2, B, 3, C)), !IO),
    show("one_or_more.foldl_corresponding3/6", (pred(A::out) is nondet :-
        one_or_more.foldl_corresponding3((pred(X1::in, _::in, _::in, X4::in, 2 * X4 + X1::out)
            is det), one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]),
            one_or_more.one_or_more(3, [4]), 1, A)), !IO),
    show("one_or_more.foldl2_corresponding3/8", (pred({A, B}::out) is nondet :-
        one_or_more.foldl2_corresponding3((pred(X1::in, _::in, _::in, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out) is det), one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]), one_or_more.one_or_more(3, [4]), 1, A, 2, B)), !IO),
    show("one_or_more.foldl3_corresponding3/10", (pred({A, B, C}::out) is nondet :-
        one_or_more.foldl3_corresponding3((pred(X1::in, _::in, _::in, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), one_or_more.one_or_more(1,
            [2]), one_or_more.one_or_more(2, [3]), one_or_more.one_or_more(3, [4]), 1, A, 2, B, 3,
            C)), !IO),
    show("one_or_more.foldl4_corresponding3/12", (pred({A, B, C, D}::out) is nondet :-
        one_or_more.foldl4_corresponding3((pred(X1::in, _::in, _::in, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]),
            one_or_more.one_or_more(3, [4]), 1, A, 2, B, 3, C, 4, D)), !IO),
    show("one_or_more.map_foldl/5", (pred({A, B}::out) is nondet :-
        one_or_more.map_foldl((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), A, 1, B)), !IO),
    show("one_or_more.map_foldl2/7", (pred({A, B, C}::out) is nondet :-
        one_or_more.map_foldl2((pred(X1::in, X1 + 1::out, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), one_or_more.one_or_more(1, [2]), A, 1, B, 2, C)), !IO),
    show("one_or_more.map2_foldl/6", (pred({A, B, C}::out) is nondet :-
        one_or_more.map2_foldl((pred(X1::in, 2 * X4 + X1::out, 2 * X4 + X1::out, X4::in,
            2 * X4 + X1::out) is det), one_or_more.one_or_more(1, [2]), A, B, 1, C)), !IO),
    show("one_or_more.map2_foldl3/10", (pred({A, B, C, D, E}::out) is nondet :-
        one_or_more.map2_foldl3((pred(X1::in, X1 + 1::out, X1 + 1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), one_or_more.one_or_more(1,
            [2]), A, B, 1, C, 2, D, 3, E)), !IO),
    show("one_or_more.map2_foldl4/12", (pred({A, B, C, D, E, F}::out) is nondet :-
        one_or_more.map2_foldl4((pred(X1::in, X1 + 1::out, X1 + 1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), A, B, 1, C, 2, D, 3, E, 4, F)), !IO),
    show("one_or_more.map3_foldl/7", (pred({A, B, C, D}::out) is nondet :-
        one_or_more.map3_foldl((pred(X1::in, 2 * X5 + X1::out, 2 * X5 + X1::out, 2 * X5 + X1::out,
            X5::in, 2 * X5 + X1::out) is det), one_or_more.one_or_more(1, [2]), A, B, C, 1, D)),
            !IO),
    show("one_or_more.map4_foldl/8", (pred({A, B, C, D, E}::out) is nondet :-
        one_or_more.map4_foldl((pred(X1::in, 2 * X6 + X1::out, 2 * X6 + X1::out, 2 * X6 + X1::out,
            2 * X6 + X1::out, X6::in, 2 * X6 + X1::out) is det), one_or_more.one_or_more(1, [2]), A,
            B, C, D, 1, E)), !IO),
    show("one_or_more.map_foldr/5", (pred({A, B}::out) is nondet :-
        one_or_more.map_foldr((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), A, 1, B)), !IO),
    show("one_or_more.map_corresponding_foldl/6", (pred({A, B}::out) is nondet :-
        one_or_more.map_corresponding_foldl((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in,
            2 * X4 + X1::out) is det), one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2,
            [3]), A, 1, B)), !IO),
    show("one_or_more.map_corresponding_foldl2/8", (pred({A, B, C}::out) is nondet :-
        one_or_more.map_corresponding_foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in,
            2 * X4 + X1::out, X6::in, 2 * X6 + X1::out) is det), one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]), A, 1, B, 2, C)), !IO),
    show("one_or_more.map_corresponding_foldl3/10", (pred({A, B, C, D}::out) is nondet :-
        one_or_more.map_corresponding_foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in,
            2 * X4 + X1::out, X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det),
            one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]), A, 1, B, 2, C, 3, D)),
            !IO),
    show("one_or_more.map_corresponding3_foldl/7", (pred({A, B}::out) is nondet :-
        one_or_more.map_corresponding3_foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2,
            [3]), one_or_more.one_or_more(3, [4]), A, 1, B)), !IO),
    show("one_or_more.filter_map_foldl/5", (pred({A, B}::out) is nondet :-
        one_or_more.filter_map_foldl((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out)
            is semidet :- int.odd(X1)), one_or_more.one_or_more(1, [2]), A, 1, B)), !IO).

:- pred assoc_list_calls(io.io::di, io.io::uo) is cc_multi.

assoc_list_calls(!IO) :-
    show("assoc_list.from_corresponding_lists/2=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) = assoc_list.from_corresponding_lists([1, 2, 3],
            [2, 3, 4])), !IO),
    show("assoc_list.from_corresponding_lists/3", (pred(A::out) is nondet :-
        assoc_list.from_corresponding_lists([1, 2, 3], [2, 3, 4], A)), !IO),
    show("assoc_list.maybe_from_corresponding_lists/3", (pred(A::out) is nondet :-
        assoc_list.maybe_from_corresponding_lists([1, 2, 3], [2, 3, 4], A)), !IO),
    show("assoc_list.reverse_members/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            assoc_list.reverse_members([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("assoc_list.reverse_members/2", (pred(A::out) is nondet :-
        assoc_list.reverse_members([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("assoc_list.keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = assoc_list.keys([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])),
            !IO),
    show("assoc_list.keys/2", (pred(A::out) is nondet :-
        assoc_list.keys([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("assoc_list.values/1=", (pred(A::out) is nondet :-
        A : list.list(int) = assoc_list.values([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("assoc_list.values/2", (pred(A::out) is nondet :-
        assoc_list.values([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("assoc_list.keys_and_values/3", (pred({A, B}::out) is nondet :-
        assoc_list.keys_and_values([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A, B)), !IO),
    show("assoc_list.search/3", (pred(A::out) is nondet :-
        assoc_list.search([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1, A)), !IO),
    show("assoc_list.lookup/3", (pred(A::out) is nondet :-
        assoc_list.lookup([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1, A)), !IO),
    show("assoc_list.elem/2=", (pred(A::out) is nondet :-
        A : int = assoc_list.elem(1, [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("assoc_list.det_elem/2=", (pred(A::out) is nondet :-
        A : int = assoc_list.det_elem(1, [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("assoc_list.update/4", (pred(A::out) is nondet :-
        assoc_list.update(1, 2, [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("assoc_list.remove/4", (pred({A, B}::out) is nondet :-
        assoc_list.remove([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1, A, B)), !IO),
    show("assoc_list.svremove/4", (pred({A, B}::out) is nondet :-
        assoc_list.svremove(1, A, [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], B)), !IO),
    show("assoc_list.map_keys_only/2=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) = assoc_list.map_keys_only((func(X1) = X1 + 1),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("assoc_list.map_keys_only/3", (pred(A::out) is nondet :-
        assoc_list.map_keys_only((pred(X1::in, X1 + 1::out) is det),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("assoc_list.map_values_only/2=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) = assoc_list.map_values_only((func(X1) = X1 + 1),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("assoc_list.map_values_only/3", (pred(A::out) is nondet :-
        assoc_list.map_values_only((pred(X1::in, X1 + 1::out) is det),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("assoc_list.map_values/2=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) = assoc_list.map_values((func(X1, X2) = 2 * X2 + X1),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("assoc_list.map_values/3", (pred(A::out) is nondet :-
        assoc_list.map_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("assoc_list.filter/2=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            assoc_list.filter((pred(X1::in) is semidet :- int.odd(X1)),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("assoc_list.filter/3", (pred(A::out) is nondet :-
        assoc_list.filter((pred(X1::in) is semidet :- int.odd(X1)),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("assoc_list.negated_filter/2=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) = assoc_list.negated_filter((pred(X1::in) is semidet :-
            int.odd(X1)), [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("assoc_list.negated_filter/3", (pred(A::out) is nondet :-
        assoc_list.negated_filter((pred(X1::in) is semidet :- int.odd(X1)),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("assoc_list.filter/4", (pred({A, B}::out) is nondet :-
        assoc_list.filter((pred(X1::in) is semidet :- int.odd(X1)),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A, B)), !IO),
    show("assoc_list.merge/2=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) = assoc_list.merge([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)], [pair.pair(2, 3), pair.pair(3, 4), pair.pair(4, 5)])), !IO),
    show("assoc_list.merge/3", (pred(A::out) is nondet :-
        assoc_list.merge([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            [pair.pair(2, 3), pair.pair(3, 4), pair.pair(4, 5)], A)), !IO),
    show("assoc_list.common_subset/2=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            assoc_list.common_subset([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            [pair.pair(2, 3), pair.pair(3, 4), pair.pair(4, 5)])), !IO),
    show("assoc_list.foldl/4", (pred(A::out) is nondet :-
        assoc_list.foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1, A)), !IO),
    show("assoc_list.foldl_keys/3=", (pred(A::out) is nondet :-
        A : int = assoc_list.foldl_keys((func(X1, X2) = 2 * X2 + X1),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1)), !IO),
    show("assoc_list.foldl_keys/4", (pred(A::out) is nondet :-
        assoc_list.foldl_keys((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1, A)), !IO),
    show("assoc_list.foldl_values/3=", (pred(A::out) is nondet :-
        A : int = assoc_list.foldl_values((func(X1, X2) = 2 * X2 + X1),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1)), !IO),
    show("assoc_list.foldl_values/4", (pred(A::out) is nondet :-
        assoc_list.foldl_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1, A)), !IO),
    show("assoc_list.foldl2/6", (pred({A, B}::out) is nondet :-
        assoc_list.foldl2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out)
            is det), [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1, A, 2, B)), !IO),
    show("assoc_list.foldl2_values/6", (pred({A, B}::out) is nondet :-
        assoc_list.foldl2_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], 1, A, 2, B)), !IO),
    show("assoc_list.foldl3/8", (pred({A, B, C}::out) is nondet :-
        assoc_list.foldl3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out) is det), [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            1, A, 2, B, 3, C)), !IO),
    show("assoc_list.foldl3_values/8", (pred({A, B, C}::out) is nondet :-
        assoc_list.foldl3_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out) is det), [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            1, A, 2, B, 3, C)), !IO).

:- pred kv_list_calls(io.io::di, io.io::uo) is cc_multi.

kv_list_calls(!IO) :-
    show("kv_list.from_corresponding_lists/2=", (pred(A::out) is nondet :-
        A : kv_list.kv_list(int, int) = kv_list.from_corresponding_lists([1, 2, 3], [2, 3, 4])),
            !IO),
    show("kv_list.from_corresponding_lists/3", (pred(A::out) is nondet :-
        kv_list.from_corresponding_lists([1, 2, 3], [2, 3, 4], A)), !IO),
    show("kv_list.assoc_list_to_kv_list/1=", (pred(A::out) is nondet :-
        A : kv_list.kv_list(int, int) =
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])),
            !IO),
    show("kv_list.kv_list_to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            kv_list.kv_list_to_assoc_list(kv_list.assoc_list_to_kv_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("kv_list.reverse_members/1=", (pred(A::out) is nondet :-
        A : kv_list.kv_list(int, int) =
            kv_list.reverse_members(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("kv_list.reverse_members/2", (pred(A::out) is nondet :-
        kv_list.reverse_members(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("kv_list.keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = kv_list.keys(kv_list.assoc_list_to_kv_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("kv_list.keys/2", (pred(A::out) is nondet :-
        kv_list.keys(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("kv_list.values/1=", (pred(A::out) is nondet :-
        A : list.list(int) = kv_list.values(kv_list.assoc_list_to_kv_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("kv_list.values/2", (pred(A::out) is nondet :-
        kv_list.values(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("kv_list.keys_and_values/3", (pred({A, B}::out) is nondet :-
        kv_list.keys_and_values(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A, B)), !IO),
    show("kv_list.search/3", (pred(A::out) is nondet :-
        kv_list.search(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A)), !IO),
    show("kv_list.lookup/3", (pred(A::out) is nondet :-
        kv_list.lookup(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A)), !IO),
    show("kv_list.elem/2=", (pred(A::out) is nondet :-
        A : int = kv_list.elem(1, kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("kv_list.det_elem/2=", (pred(A::out) is nondet :-
        A : int = kv_list.det_elem(1,
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))),
            !IO),
    show("kv_list.update/4", (pred(A::out) is nondet :-
        kv_list.update(1, 2, kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("kv_list.remove/4", (pred({A, B}::out) is nondet :-
        kv_list.remove(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("kv_list.svremove/4", (pred({A, B}::out) is nondet :-
        kv_list.svremove(1, A, kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), B)), !IO),
    show("kv_list.map_keys_only/2=", (pred(A::out) is nondet :-
        A : kv_list.kv_list(int, int) = kv_list.map_keys_only((func(X1) = X1 + 1),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))),
            !IO),
    show("kv_list.map_keys_only/3", (pred(A::out) is nondet :-
        kv_list.map_keys_only((pred(X1::in, X1 + 1::out) is det),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("kv_list.map_values_only/2=", (pred(A::out) is nondet :-
        A : kv_list.kv_list(int, int) = kv_list.map_values_only((func(X1) = X1 + 1),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))),
            !IO),
    show("kv_list.map_values_only/3", (pred(A::out) is nondet :-
        kv_list.map_values_only((pred(X1::in, X1 + 1::out) is det),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("kv_list.map_values/2=", (pred(A::out) is nondet :-
        A : kv_list.kv_list(int, int) = kv_list.map_values((func(X1, X2) = 2 * X2 + X1),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))),
            !IO),
    show("kv_list.map_values/3", (pred(A::out) is nondet :-
        kv_list.map_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("kv_list.filter/2=", (pred(A::out) is nondet :-
        A : kv_list.kv_list(int, int) = kv_list.filter((pred(X1::in) is semidet :- int.odd(X1)),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))),
            !IO),
    show("kv_list.filter/3", (pred(A::out) is nondet :-
        kv_list.filter((pred(X1::in) is semidet :- int.odd(X1)),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("kv_list.negated_filter/2=", (pred(A::out) is nondet :-
        A : kv_list.kv_list(int, int) = kv_list.negated_filter((pred(X1::in) is semidet :-
            int.odd(X1)), kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("kv_list.negated_filter/3", (pred(A::out) is nondet :-
        kv_list.negated_filter((pred(X1::in) is semidet :- int.odd(X1)),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("kv_list.filter/4", (pred({A, B}::out) is nondet :-
        kv_list.filter((pred(X1::in) is semidet :- int.odd(X1)),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A,
            B)), !IO),
    show("kv_list.merge/2=", (pred(A::out) is nondet :-
        A : kv_list.kv_list(int, int) =
            kv_list.merge(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), kv_list.assoc_list_to_kv_list([pair.pair(4, 5), pair.pair(5, 6)]))),
            !IO),
    show("kv_list.merge/3", (pred(A::out) is nondet :-
        kv_list.merge(kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), kv_list.assoc_list_to_kv_list([pair.pair(4, 5), pair.pair(5, 6)]),
            A)), !IO),
    show("kv_list.foldl/3=", (pred(A::out) is nondet :-
        A : int = kv_list.foldl((func(X1, _, X3) = 2 * X3 + X1),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)),
            !IO),
    show("kv_list.foldl/4", (pred(A::out) is nondet :-
        kv_list.foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1,
            A)), !IO),
    show("kv_list.foldl_keys/3=", (pred(A::out) is nondet :-
        A : int = kv_list.foldl_keys((func(X1, X2) = 2 * X2 + X1),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)),
            !IO),
    show("kv_list.foldl_keys/4", (pred(A::out) is nondet :-
        kv_list.foldl_keys((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1,
            A)), !IO),
    show("kv_list.foldl_values/3=", (pred(A::out) is nondet :-
        A : int = kv_list.foldl_values((func(X1, X2) = 2 * X2 + X1),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)),
            !IO),
    show("kv_list.foldl_values/4", (pred(A::out) is nondet :-
        kv_list.foldl_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1,
            A)), !IO),
    show("kv_list.foldl2/6", (pred({A, B}::out) is nondet :-
        kv_list.foldl2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out)
            is det), kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B)), !IO),
    show("kv_list.foldl2_values/6", (pred({A, B}::out) is nondet :-
        kv_list.foldl2_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B)), !IO),
    show("kv_list.foldl3/8", (pred({A, B, C}::out) is nondet :-
        kv_list.foldl3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out) is det),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1,
            A, 2, B, 3, C)), !IO),
    show("kv_list.foldl3_values/8", (pred({A, B, C}::out) is nondet :-
        kv_list.foldl3_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out) is det),
            kv_list.assoc_list_to_kv_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1,
            A, 2, B, 3, C)), !IO).

:- pred cord_calls(io.io::di, io.io::uo) is cc_multi.

cord_calls(!IO) :-
    show("cord.init/0=", (pred(A::out) is nondet :- A : cord.cord(int) = cord.init), !IO),
    show("cord.empty/0=", (pred(A::out) is nondet :- A : cord.cord(int) = cord.empty), !IO),
    show("cord.is_empty/1", (pred({}::out) is nondet :-
        cord.is_empty(cord.from_list([1, 2, 3]))), !IO),
    show("cord.singleton/1=", (pred(A::out) is nondet :-
        A : cord.cord(int) = cord.singleton(1)), !IO),
    show("cord.from_list/1=", (pred(A::out) is nondet :-
        A : cord.cord(int) = cord.from_list([1, 2, 3])), !IO),
    show("cord.list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = cord.list(cord.from_list([1, 2, 3]))), !IO),
    show("cord.to_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = cord.to_list(cord.from_list([1, 2, 3]))), !IO),
    show("cord.rev_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = cord.rev_list(cord.from_list([1, 2, 3]))), !IO),
    show("cord.to_rev_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = cord.to_rev_list(cord.from_list([1, 2, 3]))), !IO),
    show("cord.condense/1=", (pred(A::out) is nondet :-
        A : cord.cord(int) = cord.condense(cord.from_list([cord.from_list([1, 2, 3]),
            cord.from_list([2, 3, 4]), cord.from_list([1, 3, 4])]))), !IO),
    show("cord.cons/2=", (pred(A::out) is nondet :-
        A : cord.cord(int) = cord.cons(1, cord.from_list([1, 2, 3]))), !IO),
    show("cord.cons/3", (pred(A::out) is nondet :- cord.cons(1, cord.from_list([1, 2, 3]), A)), !IO),
    show("cord.snoc/2=", (pred(A::out) is nondet :-
        A : cord.cord(int) = cord.snoc(cord.from_list([1, 2, 3]), 1)), !IO),
    show("cord.snoc/3", (pred(A::out) is nondet :- cord.snoc(1, cord.from_list([1, 2, 3]), A)), !IO),
    show("cord.++/2=", (pred(A::out) is nondet :-
        A : cord.cord(int) = cord.'++'(cord.from_list([1, 2, 3]), cord.from_list([2, 3, 4]))), !IO),
    show("cord.cord_list_to_cord/1=", (pred(A::out) is nondet :-
        A : cord.cord(int) = cord.cord_list_to_cord([cord.from_list([1, 2, 3]),
            cord.from_list([2, 3, 4]), cord.from_list([1, 3, 4])])), !IO),
    show("cord.rev_cord_list_to_cord/1=", (pred(A::out) is nondet :-
        A : cord.cord(int) = cord.rev_cord_list_to_cord([cord.from_list([1, 2, 3]),
            cord.from_list([2, 3, 4]), cord.from_list([1, 3, 4])])), !IO),
    show("cord.cord_list_to_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = cord.cord_list_to_list([cord.from_list([1, 2, 3]),
            cord.from_list([2, 3, 4]), cord.from_list([1, 3, 4])])), !IO),
    show("cord.rev_cord_list_to_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = cord.rev_cord_list_to_list([cord.from_list([1, 2, 3]),
            cord.from_list([2, 3, 4]), cord.from_list([1, 3, 4])])), !IO),
    show("cord.head_tail/3", (pred({A, B}::out) is nondet :-
        cord.head_tail(cord.from_list([1, 2, 3]), A, B)), !IO),
    show("cord.split_last/3", (pred({A, B}::out) is nondet :-
        cord.split_last(cord.from_list([1, 2, 3]), A, B)), !IO),
    show("cord.get_first/2", (pred(A::out) is nondet :-
        cord.get_first(cord.from_list([1, 2, 3]), A)), !IO),
    show("cord.get_last/2", (pred(A::out) is nondet :-
        cord.get_last(cord.from_list([1, 2, 3]), A)), !IO),
    show("cord.length/1=", (pred(A::out) is nondet :-
        A : int = cord.length(cord.from_list([1, 2, 3]))), !IO),
    show("cord.member/2", (pred(A::out) is nondet :-
        cord.member(A, cord.from_list([1, 2, 3]))), !IO),
    show("cord.map/2=", (pred(A::out) is nondet :-
        A : cord.cord(int) = cord.map((func(X1) = X1 + 1), cord.from_list([1, 2, 3]))), !IO),
    show("cord.map_pred/3", (pred(A::out) is nondet :-
        cord.map_pred((pred(X1::in, X1 + 1::out) is det), cord.from_list([1, 2, 3]), A)), !IO),
    show("cord.filter/3", (pred(A::out) is nondet :-
        cord.filter((pred(X1::in) is semidet :- int.odd(X1)), cord.from_list([1, 2, 3]), A)), !IO),
    show("cord.filter/4", (pred({A, B}::out) is nondet :-
        cord.filter((pred(X1::in) is semidet :- int.odd(X1)), cord.from_list([1, 2, 3]), A, B)),
            !IO),
    show("cord.foldl/3=", (pred(A::out) is nondet :-
        A : int = cord.foldl((func(X1, X2) = 2 * X2 + X1), cord.from_list([1, 2, 3]), 1)), !IO),
    show("cord.foldl_pred/4", (pred(A::out) is nondet :-
        cord.foldl_pred((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), cord.from_list([1, 2, 3]),
            1, A)), !IO),
    show("cord.foldl2/6", (pred({A, B}::out) is nondet :-
        cord.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            cord.from_list([1, 2, 3]), 1, A, 2, B)), !IO),
    show("cord.foldl3/8", (pred({A, B, C}::out) is nondet :-
        cord.foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), cord.from_list([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("cord.foldr/3=", (pred(A::out) is nondet :-
        A : int = cord.foldr((func(X1, X2) = 2 * X2 + X1), cord.from_list([1, 2, 3]), 1)), !IO),
    show("cord.foldr_pred/4", (pred(A::out) is nondet :-
        cord.foldr_pred((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), cord.from_list([1, 2, 3]),
            1, A)), !IO),
    show("cord.map_foldl/5", (pred({A, B}::out) is nondet :-
        cord.map_foldl((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out) is det),
            cord.from_list([1, 2, 3]), A, 1, B)), !IO),
    show("cord.map_foldl2/7", (pred({A, B, C}::out) is nondet :-
        cord.map_foldl2((pred(X1::in, X1 + 1::out, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), cord.from_list([1, 2, 3]), A, 1, B, 2, C)), !IO),
    show("cord.map_foldl3/9", (pred({A, B, C, D}::out) is nondet :-
        cord.map_foldl3((pred(X1::in, X1 + 1::out, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out, X7::in, 2 * X7 + X1::out) is det), cord.from_list([1, 2, 3]), A, 1, B,
            2, C, 3, D)), !IO),
    show("cord.find_first_match/3", (pred(A::out) is nondet :-
        cord.find_first_match((pred(X1::in) is semidet :- int.odd(X1)), cord.from_list([1, 2, 3]),
            A)), !IO),
    show("cord.equal/2", (pred({}::out) is nondet :-
        cord.equal(cord.from_list([1, 2, 3]), cord.from_list([2, 3, 4]))), !IO).

:- pred queue_calls(io.io::di, io.io::uo) is cc_multi.

queue_calls(!IO) :-
    show("queue.init/0=", (pred(A::out) is nondet :- A : queue.queue(int) = queue.init), !IO),
    show("queue.init/1", (pred(A::out) is nondet :- queue.init(A : queue.queue(int))), !IO),
    show("queue.equal/2", (pred({}::out) is nondet :-
        queue.equal(queue.from_list([1, 2, 3]), queue.from_list([2, 3, 4]))), !IO),
    show("queue.is_empty/1", (pred({}::out) is nondet :-
        queue.is_empty(queue.from_list([1, 2, 3]))), !IO),
    show("queue.is_full/1", (pred({}::out) is nondet :-
        queue.is_full(queue.from_list([1, 2, 3]))), !IO),
    show("queue.put/2=", (pred(A::out) is nondet :-
        A : queue.queue(int) = queue.put(queue.from_list([1, 2, 3]), 1)), !IO),
    show("queue.put/3", (pred(A::out) is nondet :-
        queue.put(1, queue.from_list([1, 2, 3]), A)), !IO),
    show("queue.put_list/2=", (pred(A::out) is nondet :-
        A : queue.queue(int) = queue.put_list(queue.from_list([1, 2, 3]), [1, 2, 3])), !IO),
    show("queue.put_list/3", (pred(A::out) is nondet :-
        queue.put_list([1, 2, 3], queue.from_list([1, 2, 3]), A)), !IO),
    show("queue.first/2", (pred(A::out) is nondet :-
        queue.first(queue.from_list([1, 2, 3]), A)), !IO),
    show("queue.get/3", (pred({A, B}::out) is nondet :-
        queue.get(A, queue.from_list([1, 2, 3]), B)), !IO),
    show("queue.length/1=", (pred(A::out) is nondet :-
        A : int = queue.length(queue.from_list([1, 2, 3]))), !IO),
    show("queue.length/2", (pred(A::out) is nondet :-
        queue.length(queue.from_list([1, 2, 3]), A)), !IO),
    show("queue.list_to_queue/1=", (pred(A::out) is nondet :-
        A : queue.queue(int) = queue.list_to_queue([1, 2, 3])), !IO),
    show("queue.list_to_queue/2", (pred(A::out) is nondet :-
        queue.list_to_queue([1, 2, 3], A)), !IO),
    show("queue.from_list/1=", (pred(A::out) is nondet :-
        A : queue.queue(int) = queue.from_list([1, 2, 3])), !IO),
    show("queue.to_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = queue.to_list(queue.from_list([1, 2, 3]))), !IO),
    show("queue.delete_all/2=", (pred(A::out) is nondet :-
        A : queue.queue(int) = queue.delete_all(queue.from_list([1, 2, 3]), 1)), !IO),
    show("queue.delete_all/3", (pred(A::out) is nondet :-
        queue.delete_all(1, queue.from_list([1, 2, 3]), A)), !IO),
    show("queue.put_on_front/2=", (pred(A::out) is nondet :-
        A : queue.queue(int) = queue.put_on_front(queue.from_list([1, 2, 3]), 1)), !IO),
    show("queue.put_on_front/3", (pred(A::out) is nondet :-
        queue.put_on_front(1, queue.from_list([1, 2, 3]), A)), !IO),
    show("queue.put_list_on_front/2=", (pred(A::out) is nondet :-
        A : queue.queue(int) = queue.put_list_on_front(queue.from_list([1, 2, 3]), [1, 2, 3])), !IO),
    show("queue.put_list_on_front/3", (pred(A::out) is nondet :-
        queue.put_list_on_front([1, 2, 3], queue.from_list([1, 2, 3]), A)), !IO),
    show("queue.get_from_back/3", (pred({A, B}::out) is nondet :-
        queue.get_from_back(A, queue.from_list([1, 2, 3]), B)), !IO).

:- pred stack_calls(io.io::di, io.io::uo) is cc_multi.

stack_calls(!IO) :-
    show("stack.init/0=", (pred(A::out) is nondet :- A : stack.stack(int) = stack.init), !IO),
    show("stack.init/1", (pred(A::out) is nondet :- stack.init(A : stack.stack(int))), !IO),
    show("stack.is_empty/1", (pred({}::out) is nondet :-
        stack.is_empty(stack.push_list(stack.init, [1, 2, 3]))), !IO),
    show("stack.is_full/1", (pred({}::out) is nondet :-
        stack.is_full(stack.push_list(stack.init, [1, 2, 3]))), !IO),
    show("stack.push/2=", (pred(A::out) is nondet :-
        A : stack.stack(int) = stack.push(stack.push_list(stack.init, [1, 2, 3]), 1)), !IO),
    show("stack.push/3", (pred(A::out) is nondet :-
        stack.push(1, stack.push_list(stack.init, [1, 2, 3]), A)), !IO),
    show("stack.push_list/2=", (pred(A::out) is nondet :-
        A : stack.stack(int) = stack.push_list(stack.push_list(stack.init, [1, 2, 3]), [1, 2, 3])),
            !IO),
    show("stack.push_list/3", (pred(A::out) is nondet :-
        stack.push_list([1, 2, 3], stack.push_list(stack.init, [1, 2, 3]), A)), !IO),
    show("stack.top/2", (pred(A::out) is nondet :-
        stack.top(stack.push_list(stack.init, [1, 2, 3]), A)), !IO),
    show("stack.det_top/1=", (pred(A::out) is nondet :-
        A : int = stack.det_top(stack.push_list(stack.init, [1, 2, 3]))), !IO),
    show("stack.det_top/2", (pred(A::out) is nondet :-
        stack.det_top(stack.push_list(stack.init, [1, 2, 3]), A)), !IO),
    show("stack.pop/3", (pred({A, B}::out) is nondet :-
        stack.pop(A, stack.push_list(stack.init, [1, 2, 3]), B)), !IO),
    show("stack.det_pop/3", (pred({A, B}::out) is nondet :-
        stack.det_pop(A, stack.push_list(stack.init, [1, 2, 3]), B)), !IO),
    show("stack.depth/1=", (pred(A::out) is nondet :-
        A : int = stack.depth(stack.push_list(stack.init, [1, 2, 3]))), !IO),
    show("stack.depth/2", (pred(A::out) is nondet :-
        stack.depth(stack.push_list(stack.init, [1, 2, 3]), A)), !IO).

:- pred pqueue_calls(io.io::di, io.io::uo) is cc_multi.

pqueue_calls(!IO) :-
    show("pqueue.init/0=", (pred(A::out) is nondet :-
        A : pqueue.pqueue(int, int) = pqueue.init), !IO),
    show("pqueue.init/1", (pred(A::out) is nondet :- pqueue.init(A : pqueue.pqueue(int, int))), !IO),
    show("pqueue.is_empty/1", (pred({}::out) is nondet :-
        pqueue.is_empty(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("pqueue.peek/3", (pred({A, B}::out) is nondet :-
        pqueue.peek(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A,
            B)), !IO),
    show("pqueue.peek_key/2", (pred(A::out) is nondet :-
        pqueue.peek_key(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("pqueue.peek_value/2", (pred(A::out) is nondet :-
        pqueue.peek_value(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("pqueue.det_peek/3", (pred({A, B}::out) is nondet :-
        pqueue.det_peek(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A, B)), !IO),
    show("pqueue.det_peek_key/1=", (pred(A::out) is nondet :-
        A : int = pqueue.det_peek_key(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("pqueue.det_peek_value/1=", (pred(A::out) is nondet :-
        A : int = pqueue.det_peek_value(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("pqueue.insert/3=", (pred(A::out) is nondet :-
        A : pqueue.pqueue(int, int) =
            pqueue.insert(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 11, 12)), !IO),
    show("pqueue.insert/4", (pred(A::out) is nondet :-
        pqueue.insert(11, 12, pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("pqueue.remove/4", (pred({A, B, C}::out) is nondet :-
        pqueue.remove(A, B, pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), C)), !IO),
    show("pqueue.det_remove/4", (pred({A, B, C}::out) is nondet :-
        pqueue.det_remove(A, B, pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), C)), !IO),
    show("pqueue.merge/2=", (pred(A::out) is nondet :-
        A : pqueue.pqueue(int, int) =
            pqueue.merge(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), pqueue.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("pqueue.merge/3", (pred(A::out) is nondet :-
        pqueue.merge(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            pqueue.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]), A)), !IO),
    show("pqueue.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            pqueue.to_assoc_list(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("pqueue.to_assoc_list/2", (pred(A::out) is nondet :-
        pqueue.to_assoc_list(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("pqueue.assoc_list_to_pqueue/1=", (pred(A::out) is nondet :-
        A : pqueue.pqueue(int, int) = pqueue.assoc_list_to_pqueue([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("pqueue.assoc_list_to_pqueue/2", (pred(A::out) is nondet :-
        pqueue.assoc_list_to_pqueue([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("pqueue.from_assoc_list/1=", (pred(A::out) is nondet :-
        A : pqueue.pqueue(int, int) = pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("pqueue.length/1=", (pred(A::out) is nondet :-
        A : int = pqueue.length(pqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO).

:- pred psqueue_calls(io.io::di, io.io::uo) is cc_multi.

psqueue_calls(!IO) :-
    show("psqueue.init/0=", (pred(A::out) is nondet :-
        A : psqueue.psqueue(int, int) = psqueue.init), !IO),
    show("psqueue.init/1", (pred(A::out) is nondet :-
        psqueue.init(A : psqueue.psqueue(int, int))), !IO),
    show("psqueue.is_empty/1", (pred({}::out) is nondet :-
        psqueue.is_empty(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("psqueue.singleton/2=", (pred(A::out) is nondet :-
        A : psqueue.psqueue(int, int) = psqueue.singleton(1, 2)), !IO),
    show("psqueue.singleton/3", (pred(A::out) is nondet :- psqueue.singleton(1, 2, A)), !IO),
    show("psqueue.insert/4", (pred(A::out) is nondet :-
        psqueue.insert(11, 12, psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("psqueue.det_insert/3=", (pred(A::out) is nondet :-
        A : psqueue.psqueue(int, int) =
            psqueue.det_insert(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 11, 12)), !IO),
    show("psqueue.det_insert/4", (pred(A::out) is nondet :-
        psqueue.det_insert(11, 12, psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("psqueue.peek/3", (pred({A, B}::out) is nondet :-
        psqueue.peek(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A, B)), !IO),
    show("psqueue.det_peek/3", (pred({A, B}::out) is nondet :-
        psqueue.det_peek(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A, B)), !IO),
    show("psqueue.remove_least/4", (pred({A, B, C}::out) is nondet :-
        psqueue.remove_least(A, B, psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), C)), !IO),
    show("psqueue.det_remove_least/4", (pred({A, B, C}::out) is nondet :-
        psqueue.det_remove_least(A, B, psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), C)), !IO),
    show("psqueue.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            psqueue.to_assoc_list(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("psqueue.to_assoc_list/2", (pred(A::out) is nondet :-
        psqueue.to_assoc_list(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("psqueue.from_assoc_list/1=", (pred(A::out) is nondet :-
        A : psqueue.psqueue(int, int) = psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("psqueue.from_assoc_list/2", (pred(A::out) is nondet :-
        psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("psqueue.remove/4", (pred({A, B}::out) is nondet :-
        psqueue.remove(A, 1, psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), B)), !IO),
    show("psqueue.det_remove/4", (pred({A, B}::out) is nondet :-
        psqueue.det_remove(A, 1, psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), B)), !IO),
    show("psqueue.adjust/4", (pred(A::out) is nondet :-
        psqueue.adjust((func(X1) = X1 + 1), 1,
            psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("psqueue.search/3", (pred(A::out) is nondet :-
        psqueue.search(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            1, A)), !IO),
    show("psqueue.lookup/2=", (pred(A::out) is nondet :-
        A : int = psqueue.lookup(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("psqueue.lookup/3", (pred(A::out) is nondet :-
        psqueue.lookup(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            1, A)), !IO),
    show("psqueue.at_most/2=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            psqueue.at_most(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("psqueue.at_most/3", (pred(A::out) is nondet :-
        psqueue.at_most(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A)), !IO),
    show("psqueue.size/1=", (pred(A::out) is nondet :-
        A : int = psqueue.size(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("psqueue.size/2", (pred(A::out) is nondet :-
        psqueue.size(psqueue.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO).
